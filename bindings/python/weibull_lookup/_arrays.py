"""Broadcasting: from a function's arguments to the native lookups, and back."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._native import Question

_SOURCES = ("table", "simulation")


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


def ask(question: Question, **arguments: Any) -> Factor:
    """Answers for arguments in the native order. An `r` or `r2` of None is its `n` or `n2`."""
    for failures, units in (("r", "n"), ("r2", "n2")):
        if arguments.get(failures, 0) is None:
            arguments[failures] = arguments[units]
    numbers = list(arguments.values())
    if all(type(x) is float or (type(x) is int and x.bit_length() < 64) for x in numbers):
        value, error, simulated = question.one(numbers)
        return Factor(value, error, _SOURCES[simulated])

    arrays = [floats(name, x) for name, x in arguments.items()]
    shape = np.broadcast_shapes(*(array.shape for array in arrays))
    if not shape:
        return ask(question, **{name: float(a) for name, a in zip(arguments, arrays, strict=True)})
    spread = (array if array.size == 1 else np.broadcast_to(array, shape) for array in arrays)
    columns = [np.ascontiguousarray(array).reshape(-1) for array in spread]
    values, errors, marks = question.many(columns, math.prod(shape))
    sources = np.array(_SOURCES, dtype=object).take(marks.view(np.uint8))
    return Factor(values.reshape(shape), errors.reshape(shape), sources.reshape(shape))
