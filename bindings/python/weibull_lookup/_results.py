"""What the analyses return: the fields of the commands' JSON, as attributes."""

from types import SimpleNamespace
from typing import Any, TypeVar

from ._output import Call, Plottable, Result, warn

R = TypeVar("R", bound=Result)


class Bounds(SimpleNamespace):
    """An estimate and its limits. A limit that was not asked for is None."""

    estimate: float
    lower: float | None
    upper: float | None
    exact: bool


class QuantileBounds(Bounds):
    """Bounds on the time by which the fraction `p` fails."""

    p: float


class ReliabilityBounds(Bounds):
    """Bounds on the fraction that survives the time `at`."""

    at: float


class Analysis(Plottable):
    """The result of any command. The manual describes its fields, which depend on the options."""


class Finding(Analysis):
    """What was found in the sample. `notes` says why the result is exact or not."""

    n: int
    failures: int
    censoring: str
    method: str
    exact: bool
    level: float
    side: str
    notes: list[str]


class Fit(Finding):
    """A fit. `gof`, if not None, has `ks`, `cvm` and `ad`, each a `statistic` and a `p_value`."""

    shape: Bounds
    unbiased_shape: float | None
    scale: Bounds
    mean: Bounds
    quantiles: list[QuantileBounds]
    reliability: list[ReliabilityBounds]
    gof: Any


class Prediction(Finding):
    """Prediction limits. One that was not asked for is None."""

    lower: float | None
    upper: float | None


class Comparison(Finding):
    """Samples compared: each of the `groups`, their common `shape`, and tests of equality."""

    shape: Bounds
    groups: list[Any]
    equal_scales: Any
    equal_shapes: Any
    ratios: Any
    gof: Any


class Regression(Finding):
    """Life against covariates: the `coefficients` of the log scale, and life at each setting."""

    coefficients: list[Any]
    shape: Bounds
    predictions: list[Any]
    gof: Any


class LifeTestPlan(Result):
    """A test that would serve: `n` units, with `failures` allowed or waited for."""

    n: int
    failures: int
    notes: list[str]


class Table(Result):
    """A table of factors. `pandas.DataFrame(table.rows)` makes a data frame of it."""

    caption: str
    columns: list[Any]
    rows: list[dict[str, Any]]
    notes: list[str]


# The type of each command's result. That of any other is `Analysis`.
TYPES: dict[str, type[Result]] = {
    "fit": Fit,
    "predict": Prediction,
    "compare": Comparison,
    "regress": Regression,
    "demonstration_plan": LifeTestPlan,
    "precision_plan": LifeTestPlan,
}


def answer(kind: type[R], call: Call, outputs: dict[str, Any]) -> R:
    """Makes the call, and gives its result that type. Only this first call writes `outputs`."""
    reply, _ = call.make(**outputs)
    warn(reply.get("doubts", []), stacklevel=4)
    result = kind(**(reply["result"] if kind is Table else attributes(reply["result"])))
    result._call, result._text, result._html = call, reply["text"], reply["html"]
    return result


def attributes(fields: dict[str, Any]) -> dict[str, Any]:
    """The fields, with each dictionary inside them made an object."""
    return {name: _typed(value) for name, value in fields.items()}


def _typed(value: Any) -> Any:
    if isinstance(value, list | tuple):
        return [_typed(item) for item in value]
    if not isinstance(value, dict):
        return value
    if "estimate" not in value:
        return SimpleNamespace(**attributes(value))
    kind = QuantileBounds if "p" in value else ReliabilityBounds if "at" in value else Bounds
    return kind(**attributes(value))
