"""What a run has found."""

from __future__ import annotations

import base64
import html
import io
import json
import os
import warnings
from collections.abc import Mapping, Sequence
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _engine
from ._errors import ConvergenceWarning
from ._plot import Plot, Plots
from ._table import Table

# Each gives the quantity of a complex frequency, and its slopes for those of the frequency.
_OF_A_MODE = {
    "omega": lambda omega, slope: (omega.real, slope.real),
    "decay": lambda omega, slope: (-omega.imag, -slope.imag),
    "wavelength": lambda omega, slope: (2 * np.pi / omega.real, -2 * np.pi / omega.real**2 * slope.real),
    "q": lambda omega, slope: (
        -omega.real / (2 * omega.imag),
        (omega.real * slope.imag - omega.imag * slope.real) / (2 * omega.imag**2),
    ),
    "log_q": lambda omega, slope: (
        np.log(-omega.real / (2 * omega.imag)),
        slope.real / omega.real - slope.imag / omega.imag,
    ),
}
_OF_A_SPECTRUM = ("R", "T", "A")


class Result:
    """The files that a batch run would write, as arrays. Each table is an attribute, such as modes or spectrum."""

    def __init__(self, reply: dict[str, Any], request: dict[str, Any] | None = None):
        self._request = request
        self._truncated: bool = reply["truncated"]
        self._files: dict[str, str] = reply["files"]
        self.record: dict[str, Any] = json.loads(self.file("run.json"))
        """The content of run.json."""
        self.verdict: str = reply["verdict"]
        """The outcome in a few words."""
        self.sound: bool = reply["sound"]
        """Whether nothing is missing and everything is within the tolerance. If not, batch would exit with 3."""
        modes = self.record.get("modes", {})
        self.complete: bool = self.record.get("complete", modes.get("complete", True))
        """Whether the modes that were found are those that were counted."""
        self.converged: bool = self.record.get("converged", self.sound)
        """Whether everything is within the tolerance."""
        self.notes: list[str] = list(dict.fromkeys(self.record.get("notes", []) + modes.get("notes", [])))
        """What you should know about it."""

    def _warn(self) -> None:
        if not self.sound or self._truncated:
            warnings.warn(" ".join([f"{self.record['run']}: {self.verdict}.", *self.notes]), ConvergenceWarning, 3)

    @property
    def files(self) -> list[str]:
        """The names of its files."""
        return list(self._files)

    def file(self, name: str) -> bytes:
        """One of them, such as best.siegert.yaml."""
        return base64.b64decode(self._files[name])

    @cached_property
    def tables(self) -> Mapping[str, Table]:
        """Each CSV file, by its name less the extension."""
        names = [name for name in self._files if name.endswith(".csv") and not name.startswith("plots/")]
        return {Path(name).stem.replace("-", "_"): Table(self.file(name).decode()) for name in names}

    def __getattr__(self, name: str) -> Table:
        if name.startswith("_") or name == "tables" or name not in self.tables:
            known = "" if name.startswith("_") or name == "tables" else ", but it has " + ", ".join(self.tables)
            raise AttributeError(f"this result has no table '{name}'{known}")
        return self.tables[name]

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self.tables]

    @cached_property
    def fields(self) -> Mapping[str, NDArray[Any]]:
        """The axes, such as x and z, and each map, such as mode-1, indexed by component (Ex to Hz), z and x."""
        return {Path(name).stem: np.load(io.BytesIO(self.file(name))) for name in self._files if name.endswith(".npy")}

    @cached_property
    def plots(self) -> Mapping[str, Plot]:
        """Its plots, by their names."""
        files = self._files
        if self._request is not None and "orders.csv" in files and self.record["task"] == "spectrum":
            # Only a plot needs the lines that a spectrum's points step over, so they are sought now.
            files = _engine.call({**self._request, "drawn": True})["files"]
        return Plots({"files": files})

    def gradient(self, quantity: str, row: int, names: Sequence[str]) -> tuple[float, NDArray[np.float64]]:
        """A quantity, and its slope in each of some parameters that the run has among its sensitivities.

        It is omega, decay, wavelength, q or log_q of a row of modes, or R, T or A of a row of spectrum.
        A bound state is the peak of Q, so its q and log_q are infinite, and their slopes are zero.
        """
        if quantity in _OF_A_MODE:
            row = range(self.modes.size)[row]
            slopes = self._slopes("sensitivities", "domega", lambda table: table["mode"] == row + 1, names)
            omega = self.modes["omega"][row]
            if quantity in ("q", "log_q") and omega.imag == 0:
                return np.inf, np.zeros(len(names))
            if quantity == "log_q" and omega.imag > 0:
                raise ValueError("this mode grows, so its Q is negative and has no logarithm. Take 'decay'.")
            value, gradient = _OF_A_MODE[quantity](omega, slopes)  # type: ignore[no-untyped-call]
            return float(value), gradient
        if quantity not in _OF_A_SPECTRUM:
            raise ValueError(f"'{quantity}' is none of {', '.join([*_OF_A_MODE, *_OF_A_SPECTRUM])}")
        row = range(self.spectrum.size)[row]

        def of_a_sum(part: str) -> NDArray[Any]:
            return self._slopes(
                "slopes",
                "slope",
                lambda table: (table["row"] == row + 1) & (table["quantity"] == part) & np.isnan(table["order"]),
                names,
            )

        gradient = -of_a_sum("R") - of_a_sum("T") if quantity == "A" else of_a_sum(quantity)
        return float(self.spectrum[quantity][row]), gradient

    def _slopes(self, name: str, column: str, rows: Any, names: Sequence[str]) -> NDArray[Any]:
        table = self.tables.get(name)
        known = {} if table is None else dict(zip(table["parameter"][rows(table)], table[column][rows(table)]))
        if not set(names) <= set(known):
            raise ValueError(f"this result has no slope in some of {list(names)}. Run it with sensitivities='all'.")
        return np.array([known[name] for name in names])

    def _first(self) -> list[Table]:
        leading = [*self.record.get("tables", []), "bics", "spectrum", "modes"]
        return [self.tables[name] for name in leading if name in self.tables][:1]

    def __repr__(self) -> str:
        return "\n".join([f"{self.record['run']}: {self.verdict}", *map(repr, self._first()), *self.notes])

    def _repr_html_(self) -> str:
        pictures = [plot._repr_svg_() for plot in list(self.plots.values())[:1]]
        return "".join(
            [
                f"<p><b>{html.escape(self.record['run'])}</b>: {html.escape(self.verdict)}</p>",
                *(f"<p>{html.escape(note)}</p>" for note in self.notes),
                *(picture[picture.index("<svg") :] for picture in pictures),
                *(table._repr_html_() for table in self._first()),
            ]
        )


def open_result(folder: str | os.PathLike[str]) -> Result:
    """Reads a stored result, such as filter.results/resonances. A file that has been changed is an InputError."""
    result = Result(_engine.call({"op": "open", "folder": os.path.abspath(folder)}))
    result._warn()
    return result
