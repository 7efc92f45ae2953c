"""One warm process of the product, spoken to over its standard input and output."""

from __future__ import annotations

import atexit
import contextlib
import itertools
import json
import os
import shutil
import subprocess
import tempfile
import threading
import warnings
from pathlib import Path
from typing import Any, Callable, Optional

from ._errors import EngineError, InputError, SiegertWarning

PROTOCOL = 1

Progress = Optional[Callable[[str], object]]


def _launcher() -> str:
    home = os.environ.get("SIEGERT_HOME")
    folders = os.pathsep.join([os.path.join(home, "bin"), home]) if home else None
    found = shutil.which("siegert", path=folders)
    if found is None:
        cause = f"SIEGERT_HOME is {home}, which has no command 'siegert'" if home else "'siegert' is not on PATH"
        raise EngineError(f"{cause}. Set SIEGERT_HOME to a checkout of Siegert, or to an unpacked archive.")
    return str(Path(found).absolute())


class _Engine:
    def __init__(self) -> None:
        command = [_launcher(), "serve"]
        self._ids = itertools.count(1)
        self._log = tempfile.TemporaryFile()
        # In a session of its own it does not get the terminal's Ctrl-C. It ends when its input does.
        self.process = subprocess.Popen(
            command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=self._log, start_new_session=True
        )
        assert self.process.stdin and self.process.stdout
        self._requests, self._replies = self.process.stdin, self.process.stdout
        self._greeted = False

    def _send(self, request: dict[str, Any]) -> None:
        # The first line end closes whatever an interrupt has left half written. A death shows in the reading.
        with contextlib.suppress(OSError):
            self._requests.write(b"\n" + json.dumps(request).encode() + b"\n")
            self._requests.flush()

    def _receive(self) -> dict[str, Any]:
        for line in self._replies:
            # An interrupt may have taken the start of a line, and Java may print lines of its own.
            with contextlib.suppress(ValueError):
                reply = json.loads(line)
                if isinstance(reply, dict):
                    return reply
        code = self.process.wait()
        self._log.seek(0)
        last = "\n".join(self._log.read().decode(errors="replace").splitlines()[-12:])
        raise EngineError(
            f"The engine has stopped with the code {code}. The next call starts it again.\n{last}".strip()
        )

    def _greet(self) -> None:
        greeting = self._receive()
        if greeting.get("protocol") != PROTOCOL:
            self.stop()
            raise EngineError(
                f"The product speaks the protocol {greeting.get('protocol')}, and this package {PROTOCOL}."
                " Install the package that goes with it."
            )
        self._greeted = True
        for notice in greeting["warnings"]:
            warnings.warn(notice, SiegertWarning)

    def call(self, request: dict[str, Any], progress: Progress) -> dict[str, Any]:
        if not self._greeted:
            self._greet()
        number = str(next(self._ids))
        try:
            # The id comes first, so that the engine can answer even a line that it cannot read.
            self._send({"id": number, **request, "progress": progress is not None})
            while True:
                reply = self._receive()
                if reply.get("id") == number and "progress" not in reply:
                    return reply
                if reply.get("id") == number and progress:
                    progress(reply["progress"])
        except BaseException:
            self._send({"op": "cancel", "id": number})
            raise

    def stop(self) -> None:
        with contextlib.suppress(OSError):
            self._requests.close()
        try:
            self.process.wait(timeout=5)
        except subprocess.TimeoutExpired:
            self.process.kill()
            self.process.wait()
        self._replies.close()
        self._log.close()


# By the process that has started each, since a forked child must not share its parent's.
_engines: dict[int, _Engine] = {}
_locks: dict[int, threading.RLock] = {}


def _current() -> _Engine:
    known = _engines.get(os.getpid())
    if known is None or known.process.poll() is not None:
        stop()
        known = _engines[os.getpid()] = _Engine()
    return known


def call(request: dict[str, Any], progress: Progress = None) -> dict[str, Any]:
    """The result of a request. Calls from several threads take turns."""
    with _locks.setdefault(os.getpid(), threading.RLock()):
        reply = _current().call(request, progress)
    if "result" in reply:
        return dict(reply["result"])
    error = reply["error"]
    if error["kind"] == "input":
        raise InputError(*(error[key] for key in ("message", "file", "line", "key", "cause", "cure")))
    raise {"file": OSError, "memory": MemoryError}.get(error["kind"], EngineError)(error["message"])


@atexit.register
def stop() -> None:
    """Ends the engine and frees its memory. The next call starts another."""
    known = _engines.pop(os.getpid(), None)
    if known is not None:
        known.stop()
