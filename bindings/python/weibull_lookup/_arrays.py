"""Broadcasting: from a function's arguments to the native lookups, and back."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _native
from ._native import Options

_SOURCES = ("table", "simulation")
CATALOGUE = _native.catalogue()
# The kinds of the arguments that do not broadcast.
_FIXED: dict[str, str] = {
    name: argument["kind"]
    for name, argument in CATALOGUE["arguments"].items()
    if argument["kind"] in ("word", "ranks")
}


@dataclass(frozen=True, slots=True)
class Factor:
    """An answer. Its fields are scalars if every argument was one, and otherwise arrays.

    Attributes:
        value: The factor or, from an inverse, the level.
        error: A bound on the distance from the truth, in the value's own units.
        source: "table" or "simulation".
    """

    value: Any
    error: Any
    source: Any


def floats(name: str, numbers: ArrayLike) -> NDArray[np.float64]:
    """The numbers as native, aligned, contiguous floats, which is all that the native half reads.

    What NumPy would convert with a loss is refused.
    """
    if np.ma.is_masked(numbers):
        raise ValueError(f"{name} has masked entries")
    try:
        array = np.asarray(numbers)
        if array.dtype.kind in "biufO" and numbers is not None:
            return np.require(array, np.float64, ["C", "A"])
    except (TypeError, ValueError, OverflowError) as error:
        raise ValueError(f"{name} must hold real numbers: {error}") from None
    raise ValueError(f"{name} must hold real numbers, not {array.dtype}")


def ask(quantity: str, options: Options | None, arguments: dict[str, Any]) -> Factor:
    """Answers for a quantity's arguments, whatever they hold."""
    if not all(_is_plain(name, x) for name, x in arguments.items()):
        fixed = {name: _fixed(name, x) for name, x in arguments.items() if name in _FIXED}
        arrays = {name: floats(name, x) for name, x in arguments.items() if name not in fixed}
        shape = np.broadcast_shapes(*(array.shape for array in arrays.values()))
        if shape:
            return _many(quantity, options, fixed, arrays, shape)
        arguments = fixed | {name: float(array) for name, array in arrays.items()}
    value, error, simulated = _native.one(quantity, arguments, options)
    return Factor(value, error, _SOURCES[simulated])


def _is_plain(name: str, value: Any) -> bool:
    """Whether the native half takes it as it is."""
    if name in _FIXED:
        return type(value) is str
    return type(value) is float or (type(value) is int and value.bit_length() < 64)


def _fixed(name: str, value: Any) -> str | list[float]:
    if isinstance(value, str) or _FIXED[name] == "word":
        return str(value)
    return [float(rank) for rank in floats(name, value).flat]


def _many(
    quantity: str,
    options: Options | None,
    fixed: dict[str, Any],
    arrays: dict[str, NDArray[np.float64]],
    shape: tuple[int, ...],
) -> Factor:
    columns = {
        name: np.ascontiguousarray(x if x.size == 1 else np.broadcast_to(x, shape)).reshape(-1)
        for name, x in arrays.items()
    }
    values, errors, marks = _native.many(quantity, fixed | columns, math.prod(shape), options)
    sources = np.array(_SOURCES, dtype=object).take(marks.view(np.uint8))
    return Factor(values.reshape(shape), errors.reshape(shape), sources.reshape(shape))
