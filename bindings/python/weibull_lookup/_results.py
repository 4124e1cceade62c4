"""What `fit` and `predict` return: the fields of the command's JSON, as attributes."""

from types import SimpleNamespace
from typing import Any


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


class Finding(SimpleNamespace):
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
    return kind(**value)
