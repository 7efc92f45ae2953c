"""A project, with any changes that have been made to it."""

from __future__ import annotations

import copy
import json
import os
import warnings
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, Callable

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _engine
from ._errors import InputError, InputWarning
from ._plot import Plot, Plots
from ._result import Result

_UNSAVED = "project.siegert.yaml"

# Beyond this a Q is rounding.
_HIGHEST_Q = 1e13


def _plain(value: Any) -> Any:
    """What JSON lacks, as a project writes it."""
    if isinstance(value, (np.ndarray, np.generic)):
        return value.tolist()
    if isinstance(value, complex):
        return [value.real, value.imag]
    if isinstance(value, range):
        return list(value)
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    raise TypeError(f"a project cannot hold a {type(value).__name__}")


def _json(value: Any, indent: int | None = None) -> str:
    return json.dumps(value, default=_plain, ensure_ascii=False, indent=indent)


class Project:
    """A structure and its runs. It never changes: set gives another."""

    def __init__(self, content: Mapping[str, Any], folder: str | os.PathLike[str] = "."):
        """Takes what a project's file would hold, and the folder of the files that it names."""
        self._built = True
        self._read({"file": os.path.abspath(Path(folder, _UNSAVED)), "text": _json({"format": 1, **content}, 1)})

    def _call(self, request: dict[str, Any], progress: _engine.Progress = None) -> dict[str, Any]:
        try:
            return _engine.call(request, progress)
        except InputError as wrong:
            if not self._built or not wrong.line or wrong.file != request["file"]:
                raise
            # The lines of a text that nobody has seen are no help.
            message = f"{wrong.key or 'the project'}: {wrong.cause}. {wrong.cure}"
            raise InputError(message, "", 0, wrong.key, wrong.cause, wrong.cure) from None

    def _read(self, source: dict[str, Any], known: Sequence[str] = ()) -> None:
        reply = self._call({**source, "op": "read"})
        self._source: dict[str, Any] = {"set": [], **source, "text": reply["text"]}
        self._parameters: dict[str, float] = reply["parameters"]
        self._keys: dict[str, list[str]] = reply["runs"]
        self._warnings: list[str] = reply["warnings"]
        for warning in self._warnings:
            if warning not in known:
                warnings.warn(warning, InputWarning, 3)

    @property
    def parameters(self) -> dict[str, float]:
        """The value of each parameter."""
        return dict(self._parameters)

    @property
    def runs(self) -> list[str]:
        """The names of its runs."""
        return list(self._keys)

    def _with(self, changes: Mapping[str, Any]) -> dict[str, Any]:
        settings = [f"{name}={_json(value)}" for name, value in changes.items()]
        return {**self._source, "set": self._source["set"] + settings}

    def set(self, changes: Mapping[str, Any] | None = None, /, **parameters: Any) -> Project:
        """This project with other parameters, or with other keys such as "structure.period". None removes a key."""
        changed = copy.copy(self)
        changed._read(self._with({**(changes or {}), **parameters}), self._warnings)
        return changed

    def run(
        self,
        name: str | None = None,
        /,
        *,
        out: str | os.PathLike[str] | None = None,
        threads: int | None = None,
        progress: _engine.Progress = None,
        **changes: Any,
    ) -> Result:
        """Executes a run, whose name may be left out if there is only one.

        A keyword sets the parameter of its name, or else that key of the run, such as k or tolerance. Files are
        written only if out names a folder, and then as batch writes them. Progress may be print.
        """
        if name is None and len(self._keys) != 1:
            raise InputError(f"name the run: this project has {', '.join(self._keys) or 'none'}")
        name = self.runs[0] if name is None else name
        # A run with a fault has no known keys, and any of them may mend it.
        keys = {"task", *(self._keys.get(name) or filter(str.isidentifier, changes))} - self._parameters.keys()
        source = self._with({f"runs.{name}.{key}" if key in keys else key: value for key, value in changes.items()})
        place = None if out is None else os.path.abspath(out)
        request = {**source, "op": "run", "run": name, "threads": threads}
        result = Result(self._call({**request, "out": place}, progress), request)
        for warning in result.record["warnings"]:
            if not any(warning in known for known in self._warnings):
                warnings.warn(warning, InputWarning, 2)
        result._warn()
        return result

    def objective(
        self,
        run: str,
        names: Sequence[str],
        quantity: str,
        row: int | Callable[[Result], int] = 0,
        maximize: bool = False,
    ) -> Callable[[ArrayLike], tuple[float, NDArray[np.float64]]]:
        """A function of some parameters for scipy.optimize.minimize(..., jac=True, bounds=...).

        It gives a quantity of Result.gradient and its slopes. The row may be a function that picks it from each result.
        An infinite Q counts as 1e13, since an optimiser takes only finite values.
        """
        sign = -1 if maximize else 1

        def function(values: ArrayLike) -> tuple[float, NDArray[np.float64]]:
            changes: dict[str, Any] = {**dict(zip(names, np.ravel(values))), f"runs.{run}.sensitivities": list(names)}
            result = self.run(run, **changes)
            value, gradient = result.gradient(quantity, row(result) if callable(row) else row, names)
            highest = {"q": _HIGHEST_Q, "log_q": np.log(_HIGHEST_Q)}.get(quantity, np.inf)
            return sign * min(value, highest), sign * gradient * (value < highest)

        return function

    @property
    def plots(self) -> Mapping[str, Plot]:
        """Its structure, and on a lattice its top and its zone."""
        return Plots(self._source)

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes a file for the workbench or for batch. Comments are kept, and the tables that it names go along."""
        self._call({**self._source, "op": "save", "to": os.path.abspath(path)})

    def __repr__(self) -> str:
        return f"<Project with the runs {self.runs} and the parameters {self._parameters}>"

    def _repr_svg_(self) -> str:
        return self.plots["structure"]._repr_svg_()


def load(path: str | os.PathLike[str]) -> Project:
    """Reads a project's file."""
    project = Project.__new__(Project)
    project._built = False
    project._read({"file": os.path.abspath(path)})
    return project
