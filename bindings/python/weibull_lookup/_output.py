"""Results that can be shown in a notebook, saved and plotted."""

import keyword
import os
import warnings
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from types import SimpleNamespace
from typing import Any

from . import _native
from ._native import Options

StrPath = str | os.PathLike[str]


class DataWarning(UserWarning):
    """A doubt about how a file was read, about an argument, or about a plot. `kind` says which.

    Each of its `readings` is one way to read the file: its `meaning`, the `command` to call, and
    all the `options` to give it.
    """

    kind: str = ""
    readings: Sequence[dict[str, Any]] = ()


def _with_readings(message: str, readings: Sequence[dict[str, Any]]) -> str:
    """Adds a line with the call for each way to read a file."""
    for reading in readings:
        given = [f"{k}{'_' * keyword.iskeyword(k)}={x!r}" for k, x in reading["options"].items()]
        words = ", ".join(["file", *given, *(f"{name}=VALUE" for name in reading["needs"])])
        message += f"\n  {reading['meaning']}: {reading['command']}({words})"
    return message


def warn(doubts: list[dict[str, Any]], stacklevel: int) -> None:
    """Issues warnings, each with the fields of its doubt as attributes."""
    for doubt in doubts:
        warning = DataWarning(_with_readings(doubt["message"], doubt.get("readings", ())))
        vars(warning).update(doubt)
        warnings.warn(warning, stacklevel=stacklevel + 1)


@dataclass(frozen=True)
class Call:
    """A request. The native half keeps no state, so it is made again for a file or a plot."""

    name: str
    request: dict[str, Any]
    options: Options | None
    # The contents of the files that it reads, as they were the first time.
    files: dict[str, bytes] = field(default_factory=dict)

    def make(self, **more: Any) -> tuple[dict[str, Any], dict[str, bytes]]:
        try:
            return _native.call(self.name, self.request | more, self.options, self.files)
        except ValueError as error:
            error.args = (_with_readings(str(error), getattr(error, "readings", ())),)
            raise


class Result(SimpleNamespace):
    """The fields of a command's JSON, as attributes. It prints as the command does."""

    # Slots stay out of `vars`, and out of comparisons.
    __slots__ = ("_call", "_html", "_text")
    _call: Call
    _html: str
    _text: str

    def __str__(self) -> str:
        return self._text.rstrip("\n") if hasattr(self, "_text") else repr(self)

    def _repr_html_(self) -> str | None:
        return getattr(self, "_html", None)

    def __reduce__(self) -> tuple[Any, ...]:
        slots = {name: getattr(self, name) for name in Result.__slots__ if hasattr(self, name)}
        return type(self), (), (vars(self), slots)

    def render(self, format: str = "markdown") -> str:
        """Its table as markdown, latex, latex-table, latex-document, html, csv or json."""
        if format.lower() == "xlsx":
            raise ValueError("xlsx is not text: use save")
        return self._export(format).decode()

    def save(self, path: StrPath, format: str | None = None) -> None:
        """Writes its table in a format of `render`, or as xlsx. By default the extension says."""
        Path(path).write_bytes(self._export(format or Path(path).suffix[1:] or "markdown"))

    def _export(self, format: str) -> bytes:
        return self._call.make(formats=[format])[1][format]


class Plot:
    """A plot. A notebook shows it, and `svg` is its text."""

    def __init__(self, call: Call, style: dict[str, Any]) -> None:
        self._call, self._style = call, style
        self.svg: str = self._draw("svg").decode()

    def __repr__(self) -> str:
        return f"<Plot of {self._call.name}: show it in a notebook, or save it>"

    def _repr_svg_(self) -> str:
        return self.svg

    def save(self, path: StrPath) -> None:
        """Writes it as SVG or PNG, by the extension."""
        format = Path(path).suffix[1:].lower()
        if format not in ("svg", "png"):
            raise ValueError(f"a plot is saved as .svg or .png, and not as {os.fspath(path)!r}")
        Path(path).write_bytes(self.svg.encode() if format == "svg" else self._draw(format))

    def _draw(self, format: str) -> bytes:
        reply, files = self._call.make(plot=self._style | {"format": format})
        warn([doubt for doubt in reply["doubts"] if doubt["kind"] == "plot"], stacklevel=3)
        return files[format]


class Plottable(Result):
    """A result that has a plot."""

    def plot(
        self,
        kind: str | None = None,
        *,
        against: str | None = None,
        title: str | None = None,
        subtitle: str | None = None,
        x_label: str | None = None,
        y_label: str | None = None,
        x_range: tuple[float, float] | None = None,
        y_range: tuple[float, float] | None = None,
        **more: Any,
    ) -> Plot:
        """The plot that the command's `--plot` draws.

        Args:
            kind: Another of the command's plots, such as "region" for its `--plot-region`.
            against: The covariate along a plot of life.
            y_range: On a probability plot, in percent.
            more: Any other option of the plot.
        """
        style = {
            "kind": kind,
            "against": against,
            "title": title,
            "subtitle": subtitle,
            "x_label": x_label,
            "y_label": y_label,
            "x_range": x_range,
            "y_range": y_range,
        }
        return Plot(self._call, style | more)
