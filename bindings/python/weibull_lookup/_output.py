"""Results that can be shown in a notebook, saved and plotted."""

import os
import warnings
from dataclasses import dataclass
from pathlib import Path
from types import SimpleNamespace
from typing import Any

from . import _native
from ._native import Options

StrPath = str | os.PathLike[str]


class DataWarning(UserWarning):
    """A doubt about how a file was read, or about a plot. `kind` says which."""

    kind: str = ""


def warn(reply: dict[str, Any], kind: str | None = None, stacklevel: int = 3) -> None:
    """Issues a reply's warnings, or those of one kind."""
    for entry in reply["warnings"]:
        if kind in (None, entry["kind"]):
            warning = DataWarning(entry["message"])
            warning.kind = entry["kind"]
            warnings.warn(warning, stacklevel=stacklevel)


@dataclass(frozen=True)
class Call:
    """A request. The native half keeps no state, so it is made again for a file or a plot."""

    name: str
    request: dict[str, Any]
    options: Options | None
    # What was measured, which names a plot's axis.
    variable: str | None = None

    def make(self, **more: Any) -> tuple[dict[str, Any], dict[str, bytes]]:
        return _native.call(self.name, self.request | more, self.options)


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
        warn(reply, "plot", stacklevel=4)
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
    ) -> Plot:
        """The plot that the command's `--plot` draws.

        Args:
            kind: For a fit "probability" or "region", and for a regression "life" or "residuals".
                The first is the default.
            against: The covariate along a plot of life.
            y_range: On a probability plot, in percent.
        """
        style = {
            "kind": kind,
            "against": against,
            "variable": self._call.variable,
            "title": title,
            "subtitle": subtitle,
            "x_label": x_label,
            "y_label": y_label,
            "x_range": x_range,
            "y_range": y_range,
        }
        return Plot(self._call, style)
