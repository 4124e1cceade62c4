"""Bounds and predictions from a sample."""

from typing import Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._arrays import floats
from ._factors import Statistic
from ._native import Options, Study
from ._results import Fit, Prediction, attributes

Side = Literal["two", "lower", "upper"]
Column = NDArray[np.float64]


def fit(
    times: ArrayLike,
    *,
    failed: ArrayLike | None = None,
    upper: ArrayLike | None = None,
    counts: ArrayLike | None = None,
    level: float = 0.95,
    side: Side = "two",
    p: ArrayLike = (0.1, 0.01),
    at: ArrayLike = (),
    method: Literal["pivotal", "conditional", "wald", "yang", "chen"] | None = None,
    options: Options | None = None,
) -> Fit:
    """Estimates, bounds and tests of fit, as `weibull fit` gives them.

    Args:
        times: A list, array or pandas column. Columns are matched by position, not by index.
        failed: For each time, true or 1 for a failure, and false or 0 for a unit still running.
            By default every unit failed.
        upper: In place of `failed`, the upper end of each lifetime, whose lower end is in `times`.
            Equal ends are a failure, a lower end of 0 a non-detect, and an upper end of infinity a
            unit still running.
        counts: How many units each time stands for.
        level: The confidence level.
        side: Which bounds to give.
        p: The fractions whose quantiles are bounded.
        at: The times at which the reliability is bounded.
        method: By default pivotal for complete and type II data, and otherwise conditional.
        options: The tables and the simulation.

    Raises:
        ValueError: If an argument is bad, or the data have no estimate.
    """
    study = Study(_columns(times, failed, upper, counts), level, side, method, options)
    fractions, ages = floats("p", p).ravel().tolist(), floats("at", at).ravel().tolist()
    return Fit(**attributes(study.fit(fractions, ages)))


def predict(
    times: ArrayLike,
    *,
    failed: ArrayLike | None = None,
    upper: ArrayLike | None = None,
    counts: ArrayLike | None = None,
    at_least: int | None = None,
    of: int | None = None,
    locations: int = 1,
    j: int | None = None,
    statistic: Statistic | None = None,
    level: float = 0.95,
    side: Side = "upper",
    method: Literal["pivotal", "conditional"] | None = None,
    options: Options | None = None,
) -> Prediction:
    """Prediction limits, as `weibull predict` gives them. The sample is given as for `fit`.

    By default the limits are for the next value. With `at_least` and `of`, that many new values
    are within them at each of `locations` sites. With `j`, they are for the `j`-th failure of this
    same test, by one of the statistics of Chiu et al. (2006), "u2" by default.

    Raises:
        ValueError: If an argument is bad, or the data have no estimate.
    """
    study = Study(_columns(times, failed, upper, counts), level, side, method, options)
    if j is not None:
        if (at_least, of, locations, method) != (None, None, 1, None):
            raise ValueError("j does not go with at_least, of, locations or method")
        return Prediction(**attributes(study.later_failure(j, statistic or "u2")))
    if statistic is not None:
        raise ValueError("statistic needs j")
    if at_least is None and of is None:
        at_least = of = 1
    if at_least is None or of is None:
        raise ValueError("at_least and of go together")
    return Prediction(**attributes(study.new_values(at_least, of, locations)))


def _columns(
    times: ArrayLike, failed: ArrayLike | None, upper: ArrayLike | None, counts: ArrayLike | None
) -> tuple[Column, Column, Column]:
    """Each lifetime's lower end, upper end and number of units."""
    lower = floats("times", times)
    if lower.ndim != 1:
        raise ValueError(f"times has the shape {lower.shape}, and must be one column")

    def beside(name: str, numbers: ArrayLike) -> Column:
        column = floats(name, numbers)
        if column.shape != lower.shape:
            raise ValueError(f"{name} has the shape {column.shape}, and times {lower.shape}")
        return column

    if failed is not None and upper is not None:
        raise ValueError("give failed or upper, not both")
    ends = lower if upper is None else beside("upper", upper)
    if failed is not None:
        status = beside("failed", failed)
        if (unclear := np.flatnonzero((status != 0) & (status != 1))).size:
            index = unclear[0]
            raise ValueError(f"failed is {status[index]} at index {index}, and must be 0 or 1")
        ends = np.where(status == 1, lower, np.inf)
    return lower, ends, np.ones_like(lower) if counts is None else beside("counts", counts)
