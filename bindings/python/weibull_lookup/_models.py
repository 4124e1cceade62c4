"""Several samples compared, and life against covariates."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any, Literal, Protocol

import numpy as np
from numpy.typing import ArrayLike

from ._data import Sample, encoded, sample_of
from ._native import Options
from ._output import Call
from ._results import Comparison, Regression, answer
from ._samples import Side, listed, side_of, word

Transform = Literal["linear", "log", "arrhenius", "arrhenius_kelvin", "factor"]


class Columns(Protocol):
    """Columns by name, as in a dictionary or a data frame."""

    def items(self) -> Iterable[tuple[Any, Any]]: ...


def compare(
    times: Mapping[Any, ArrayLike | Sample] | ArrayLike | Sample,
    *,
    group: str | ArrayLike | None = None,
    failed: ArrayLike | None = None,
    upper: ArrayLike | None = None,
    counts: ArrayLike | None = None,
    entry: ArrayLike | None = None,
    baseline: str | float | None = None,
    level: float = 0.95,
    side: Side = "two",
    p: ArrayLike | None = None,
    at: ArrayLike | None = None,
    method: Literal["guarded", "conditional"] | None = None,
    replicates: int | None = None,
    seed: int | None = None,
    options: Options | None = None,
) -> Comparison:
    """Ratios, tests of equality and bounds with a common shape, as `weibull compare` gives them.

    Args:
        times: A dictionary of samples by name, or one sample as for `fit`, with `group`.
        group: Each row's label, or the name of a column that `read` kept.
        baseline: The group that the others are set against. By default it is the first.
        replicates: Samples to simulate, in place of the default effort.

    Raises:
        ValueError: If an argument is bad, or the data have no estimate.
    """
    columns = {"failed": failed, "upper": upper, "counts": counts, "entry": entry}
    request = _questions(level, side, p, at, method, replicates, seed) | {"baseline": baseline}
    if isinstance(times, Mapping):
        if group is not None or any(column is not None for column in columns.values()):
            raise ValueError("samples by name take no other column: make each one a Sample")
        samples = {name: sample_of(one) for name, one in times.items()}
        request["sample"] = [{"name": k, **encoded(one)} for k, one in samples.items()]
        return answer(Comparison, Call("compare", request, options))
    if group is None:
        raise ValueError("give each row's group, or a dictionary of samples by name")
    sample = sample_of(times, **columns)
    if isinstance(group, str):
        if group not in sample.columns:
            raise ValueError(f"the sample has no column {group!r}: read it with keep={group!r}")
        group = sample.columns[group]
    request |= {"sample": encoded(sample), "group": _values("group", group, sample)}
    return answer(Comparison, Call("compare", request, options, sample.variable))


def regress(
    times: ArrayLike | Sample,
    covariates: Columns | None = None,
    *,
    failed: ArrayLike | None = None,
    upper: ArrayLike | None = None,
    counts: ArrayLike | None = None,
    entry: ArrayLike | None = None,
    transforms: Mapping[str, Transform] | None = None,
    baselines: Mapping[str, str | float] | None = None,
    where: Mapping[str, str | float] | Sequence[Mapping[str, str | float]] = (),
    level: float = 0.95,
    side: Side = "two",
    p: ArrayLike | None = None,
    at: ArrayLike | None = None,
    method: Literal["guarded", "conditional"] | None = None,
    replicates: int | None = None,
    seed: int | None = None,
    options: Options | None = None,
) -> Regression:
    """Life against covariates, as `weibull regress` gives it. The sample is given as for `fit`.

    Args:
        covariates: A dictionary of columns, or a data frame. By default, those that `read` kept.
        transforms: By covariate. By default numbers are linear, and text or a pandas category is a
            factor. "arrhenius" takes degrees Celsius.
        baselines: By factor, the level that the others are set against.
        where: The settings at which life is bounded: each a value for every covariate.
        replicates: Samples to simulate, in place of the default effort.

    Raises:
        ValueError: If an argument is bad, or the data have no estimate.
    """
    sample = sample_of(times, failed=failed, upper=upper, counts=counts, entry=entry)
    columns = list((sample.columns if covariates is None else covariates).items())
    transforms, baselines = transforms or {}, baselines or {}
    for name in {*transforms, *baselines} - {name for name, _ in columns}:
        raise ValueError(f"there is no covariate {name!r}")
    if not columns:
        raise ValueError("give covariates, or read the sample with keep")
    terms = [
        {
            "name": str(name),
            "transform": transforms.get(name, "factor" if _is_category(column) else None),
        }
        for name, column in columns
    ]
    settings = [dict(one) for one in ([where] if isinstance(where, Mapping) else where)]
    request = _questions(level, side, p, at, method, replicates, seed)
    kept = [{"name": str(k), "values": _values(str(k), column, sample)} for k, column in columns]
    request |= {"sample": encoded(sample) | {"columns": kept}, "baseline": dict(baselines)}
    request |= {"covariates": terms, "where": settings}
    return answer(Regression, Call("regress", request, options, sample.variable))


def _questions(
    level: float,
    side: Side,
    p: ArrayLike | None,
    at: ArrayLike | None,
    method: str | None,
    replicates: int | None,
    seed: int | None,
) -> dict[str, Any]:
    asked = {"level": level, "side": side_of(side), "p": listed("p", p), "at": listed("at", at)}
    return asked | {"method": word(method), "replicates": replicates, "seed": seed}


def _is_category(column: Any) -> bool:
    return str(getattr(column, "dtype", "")) == "category"


def _values(name: str, column: Any, sample: Sample) -> list[Any]:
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
