"""Tables of factors, for reports."""

import os
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ._arrays import CATALOGUE
from ._native import Options
from ._output import Call, StrPath
from ._results import Table, answer


def table(
    name: str,
    *,
    across: str | None = None,
    digits: int | None = None,
    caption: str | None = None,
    label: str | None = None,
    format: str | None = None,
    output: StrPath | None = None,
    options: Options | None = None,
    **axes: ArrayLike,
) -> Table:
    """A table, as `weibull table` makes it.

    Args:
        name: A quantity, or one of the `presets`.
        across: The argument whose values run across a quantity's columns.
        digits: Decimals, in place of those that the error supports.
        label: The key for LaTeX's `\\ref`.
        format: That of `output`, or else the one in which the table prints.
        output: A file to write it to.
        axes: For each argument its values, or text such as "5..20,25". They are crossed, and
            replace a preset's own.

    Raises:
        ValueError: If an argument is bad.
    """
    request: dict[str, Any] = {"name": name, "across": across, "digits": digits}
    request |= {"caption": caption, "label": label}
    for key, values in axes.items():
        if np.ma.is_masked(values):
            raise ValueError(f"{key} has masked entries")
        request["level_of" if key == "value" else key] = np.ravel(values).tolist()
    outputs = {"format": format, "output": output and os.fspath(output)}
    return answer(Table, Call("table", request, options), outputs)


def presets() -> dict[str, str]:
    """What each table in a published layout is, by its name."""
    return {preset["name"]: preset["about"] for preset in CATALOGUE["presets"]}
