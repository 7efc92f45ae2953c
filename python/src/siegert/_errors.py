"""What goes wrong, and what is doubtful."""

from __future__ import annotations


class SiegertError(Exception):
    """The base of this package's exceptions."""


class InputError(SiegertError, ValueError):
    """The project is wrong, or past a limit. The line is 0 and the key empty where there is none."""

    def __init__(self, message: str, file: str = "", line: int = 0, key: str = "", cause: str = "", cure: str = ""):
        super().__init__(message)
        self.file = file
        self.line = line
        self.key = key
        self.cause = cause
        self.cure = cure


class EngineError(SiegertError, RuntimeError):
    """The product is missing, has died, or has a fault. The next call starts it again if it must."""


class SiegertWarning(UserWarning):
    """The base of this package's warnings."""


class InputWarning(SiegertWarning):
    """The project is valid, but probably not what was meant."""


class ConvergenceWarning(SiegertWarning):
    """A result is incomplete, not within its tolerance, or visibly off because its harmonics are fixed."""
