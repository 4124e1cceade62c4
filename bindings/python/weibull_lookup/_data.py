"""Samples, from columns or from a file."""

import os
from collections.abc import Sequence
from pathlib import Path
from typing import IO, Any, Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _native
from ._arrays import floats
from ._output import StrPath, warn

Column = NDArray[np.float64]


class Sample:
    """Lifetimes, each of which lies from its `lower` end to its `upper` one.

    Args:
        times: A list, array or pandas column. Columns are matched by position, not by index.
        failed: For each time, true or 1 for a failure, and false or 0 for a unit still running.
            By default every unit failed.
        upper: In place of `failed`, the upper end of each lifetime, whose lower end is in `times`.
            Equal ends are a failure, a lower end of 0 a non-detect, and an upper end of infinity a
            unit still running.
        counts: How many units each time stands for.
        entry: The age at which each unit came under observation, or 0.

    Attributes:
        columns: From `read`, the columns that were kept, by name.
        notes: From `read`, how the file was read.
    """

    def __init__(
        self,
        times: ArrayLike,
        *,
        failed: ArrayLike | None = None,
        upper: ArrayLike | None = None,
        counts: ArrayLike | None = None,
        entry: ArrayLike | None = None,
    ) -> None:
        self.lower: Column = floats("times", times).copy()
        if self.lower.ndim != 1:
            raise ValueError(f"times has the shape {self.lower.shape}, and must be one column")
        if failed is not None and upper is not None:
            raise ValueError("give failed or upper, not both")
        self.upper: Column = self.lower if upper is None else self._beside("upper", upper)
        if failed is not None:
            status = self._beside("failed", failed)
            if (unclear := np.flatnonzero((status != 0) & (status != 1))).size:
                index = unclear[0]
                raise ValueError(f"failed is {status[index]} at index {index}, and must be 0 or 1")
            self.upper = np.where(status == 1, self.lower, np.inf)
        self.counts: Column | None = None if counts is None else self._beside("counts", counts)
        self.entry: Column | None = None if entry is None else self._beside("entry", entry)
        name = getattr(times, "name", None)
        self.variable: str | None = name if isinstance(name, str) else None
        self.columns: dict[str, list[Any]] = {}
        self.notes: list[str] = []

    def __repr__(self) -> str:
        units = self.lower.size if self.counts is None else self.counts.sum()
        return "\n".join([f"<Sample of {units:.0f} units in {self.lower.size} rows>", *self.notes])

    def _beside(self, name: str, numbers: ArrayLike) -> Column:
        column = floats(name, numbers)
        if column.shape != self.lower.shape:
            raise ValueError(f"{name} has the shape {column.shape}, and times {self.lower.shape}")
        return column.copy()


def sample_of(times: ArrayLike | Sample, **columns: ArrayLike | None) -> Sample:
    """A sample as it is, or one made of columns."""
    if not isinstance(times, Sample):
        return Sample(times, **columns)
    if given := [name for name, column in columns.items() if column is not None]:
        raise ValueError(f"a Sample has its own columns, and does not go with {given[0]}")
    return times


def encoded(sample: Sample) -> dict[str, Any]:
    """The sample as a request holds it."""
    upper = None if sample.upper is sample.lower else sample.upper
    columns = {
        "lower": sample.lower,
        "upper": upper,
        "counts": sample.counts,
        "entry": sample.entry,
    }
    return {name: floats(name, column) for name, column in columns.items() if column is not None}


def read(
    source: StrPath | bytes | IO[bytes] | IO[str],
    *,
    keep: str | Sequence[str] = (),
    time: str | None = None,
    status: str | None = None,
    count: str | None = None,
    lower: str | None = None,
    upper: str | None = None,
    from_: str | None = None,
    to: str | None = None,
    as_of: str | None = None,
    entry: str | None = None,
    limit: str | None = None,
    failed: str | Sequence[str] | None = None,
    censored: Literal["left", "right"] | None = None,
    only: str | Sequence[str] | None = None,
    skip: int | None = None,
    drop_missing: bool | None = None,
    sheet: str | None = None,
    **flags: Any,
) -> Sample:
    """Reads a text file or a workbook, as `weibull fit` does.

    The keywords are that command's flags for files, with `from_` for `--from`. Each doubt about
    the reading is a `DataWarning`: to be strict, make that an error.

    Args:
        source: A path, an open file, or a file's bytes.
        keep: Columns to keep beside the lifetimes, as groups or covariates.
        time: This, and those that follow up to `limit`, name the column that has that role.

    Raises:
        OSError: If the file cannot be opened.
        ValueError: If it cannot be read rightly. The message says what to give.
    """
    if isinstance(source, str | os.PathLike):
        name, content = os.fspath(source), Path(source).read_bytes()
    else:
        found = source if isinstance(source, bytes) else source.read()
        name = str(getattr(source, "name", "the data"))
        content = found.encode() if isinstance(found, str) else found
    named = {
        "file": name,
        "keep": keep,
        "time": time,
        "status": status,
        "count": count,
        "lower": lower,
        "upper": upper,
        "from": from_,
        "to": to,
        "as_of": as_of,
        "entry": entry,
        "limit": limit,
        "failed": failed,
        "censored": censored,
        "only": only,
        "skip": skip,
        "drop_missing": drop_missing,
        "sheet": sheet,
    }
    reply, _ = _native.call("read", named | flags, file=content)
    warn(reply)
    columns = reply["sample"]
    if ends := columns.get("upper"):
        columns["upper"] = [np.inf if end is None else end for end in ends]
    sample = Sample(columns.pop("lower"), **columns)
    sample.variable, sample.notes = reply["variable"], reply["notes"]
    sample.columns = {column["name"]: column["values"] for column in reply["kept"]}
    return sample
