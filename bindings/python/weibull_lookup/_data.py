"""Samples and files, as a request holds them."""

import os
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import IO, Any, Protocol

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._arrays import floats
from ._output import StrPath

Column = NDArray[np.float64]

Source = StrPath | bytes | IO[bytes] | IO[str]


class Columns(Protocol):
    """Columns by name, as in a dictionary or a data frame."""

    def items(self) -> Iterable[tuple[Any, Any]]: ...


class Sample:
    """Lifetimes, each of which lies from its `lower` end to its `upper` one.

    Args:
        times: A list, array or pandas column. Columns are matched by position, not by index.
        failed: For each time, true or 1 for a failure, and false or 0 for a unit still running.
            By default every unit failed.
        upper: In place of `failed`, the upper end of each lifetime, whose lower end is in `times`.
            Equal ends are a failure, a lower end of 0 or of minus infinity a non-detect, and an
            upper end of infinity a unit still running.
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


# What a command takes. Samples by name, and several files, are for `compare`.
Data = ArrayLike | Sample | Source | Columns | Sequence[StrPath]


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
    given = {name: floats(name, column) for name, column in columns.items() if column is not None}
    return given | {"variable": sample.variable}


def values(name: str, column: Any, sample: Sample) -> list[Any]:
    """Numbers or labels, one for each row."""
    if np.ma.is_masked(column):
        raise ValueError(f"{name} has masked entries")
    # Among objects, a missing label stays what it is, and does not become the text "nan".
    array = column if isinstance(column, np.ndarray) else np.array(column, dtype=object)
    if array.shape != sample.lower.shape:
        raise ValueError(f"{name} has the shape {array.shape}, and times {sample.lower.shape}")
    if array.dtype.kind in "mM":
        raise ValueError(f"{name} must hold numbers or text, not {array.dtype}")
    return [value.decode() if isinstance(value, bytes) else value for value in array.tolist()]


def is_file(data: Any) -> bool:
    """Whether it is a path, an open file, a file's bytes, or a data frame to be read as a file."""
    is_frame = hasattr(data, "to_csv") and data.ndim == 2
    return is_frame or isinstance(data, str | bytes | os.PathLike) or hasattr(data, "read")


def add_file(source: Any, files: dict[str, bytes]) -> str:
    """Puts a file's content among `files`, and returns its name there."""
    if isinstance(source, str | os.PathLike):
        name, found = os.fspath(source), Path(source).read_bytes()
    elif hasattr(source, "to_csv"):
        name, found = "the data", source.to_csv(index=False).encode()
    else:
        name = str(getattr(source, "name", "the data"))
        found = source if isinstance(source, bytes) else source.read()
    content = found.encode() if isinstance(found, str) else found
    if files.setdefault(name, content) != content:
        name = f"{name} {len(files) + 1}"
        files[name] = content
    return name
