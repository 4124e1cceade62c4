"""Bounds and predictions from a sample."""

from typing import Literal, get_args

from numpy.typing import ArrayLike

from ._arrays import floats
from ._data import Sample, encoded, sample_of
from ._factors import Statistic
from ._native import Options
from ._output import Call
from ._results import Fit, Prediction, answer

Side = Literal["two", "lower", "upper"]
Method = Literal[
    "pivotal", "conditional", "guarded", "likelihood", "wald", "yang", "chen", "rrx", "rry"
]


def listed(name: str, numbers: ArrayLike | None) -> list[float] | None:
    """One number or many, as a list."""
    return None if numbers is None else [float(x) for x in floats(name, numbers).flat]


def word(text: str | None) -> str | None:
    """A choice, in any case."""
    return None if text is None else str(text).lower()


def side_of(side: Side | None) -> str | None:
    """The side, checked."""
    if word(side) not in (None, *get_args(Side)):
        raise ValueError(f'side is {side!r}, and must be one of "two", "lower", "upper"')
    return word(side)


def fit(
    times: ArrayLike | Sample,
    *,
    failed: ArrayLike | None = None,
    upper: ArrayLike | None = None,
    counts: ArrayLike | None = None,
    entry: ArrayLike | None = None,
    n: int | None = None,
    level: float = 0.95,
    side: Side = "two",
    p: ArrayLike = (0.1, 0.01),
    at: ArrayLike = (),
    method: Method | None = None,
    shape: float | None = None,
    given: float | None = None,
    content: float | None = None,
    test_mean: float | None = None,
    shortest: bool = False,
    region: bool = False,
    options: Options | None = None,
) -> Fit:
    """Estimates, bounds and tests of fit, as `weibull fit` gives them.

    Args:
        times: A `Sample`, or with `failed`, `upper`, `counts` and `entry` the columns of one.
        n: The units on test, if the sample lists only the first failures.
        level: The confidence level.
        side: Which bounds to give.
        p: The fractions whose quantiles are bounded.
        at: The times at which the reliability is bounded.
        method: By default it is chosen by the kind of censoring.
        shape: A known shape. With it, no failure is needed.
        given: An age that a unit has reached, for bounds on its further life.
        content: The fraction that a two-sided tolerance interval is to hold.
        test_mean: A mean life to test.
        shortest: Whether a posterior interval is the shortest, in place of equal tails.
        region: Whether to add the joint region of shape and scale.
        options: The tables and the simulation.

    Raises:
        ValueError: If an argument is bad, or the data have no estimate.
    """
    sample = sample_of(times, failed=failed, upper=upper, counts=counts, entry=entry)
    request = {
        "sample": encoded(sample),
        "n": n,
        "level": level,
        "side": side_of(side),
        "p": listed("p", p),
        "at": listed("at", at),
        "method": word(method),
        "shape": shape,
        "given": given,
        "content": content,
        "test_mean": test_mean,
        "shortest": shortest or None,
        "region": region or None,
    }
    return answer(Fit, Call("fit", request, options, sample.variable))


def predict(
    times: ArrayLike | Sample,
    *,
    failed: ArrayLike | None = None,
    upper: ArrayLike | None = None,
    counts: ArrayLike | None = None,
    entry: ArrayLike | None = None,
    n: int | None = None,
    at_least: int | None = None,
    of: int | None = None,
    locations: int = 1,
    smallest_of: int | None = None,
    largest_of: int | None = None,
    j: int | None = None,
    statistic: Statistic | None = None,
    observed: ArrayLike | None = None,
    level: float = 0.95,
    side: Side | None = None,
    method: Method | None = None,
    shape: float | None = None,
    options: Options | None = None,
) -> Prediction:
    """Prediction limits, as `weibull predict` gives them. The sample is given as for `fit`.

    By default the limit is an upper one for the next value. With `at_least` and `of`, that many new
    values are within it at each of `locations` sites. `smallest_of`, whose limit is a lower one,
    and `largest_of` are for an extreme of so many. With `j`, it is for the `j`-th failure of this
    same test, by one of the statistics of Chiu et al. (2006), "u2" by default. `observed` then
    gives the ranks of the failures, if some were missed.

    Raises:
        ValueError: If an argument is bad, or the data have no estimate.
    """
    sample = sample_of(times, failed=failed, upper=upper, counts=counts, entry=entry)
    if j is not None and (at_least, of, locations, method) != (None, None, 1, None):
        raise ValueError("j does not go with at_least, of, locations or method")
    if j is None and statistic is not None:
        raise ValueError("statistic needs j")
    if (at_least is None) != (of is None):
        raise ValueError("at_least and of go together")
    if locations != 1 and (of, smallest_of, largest_of) == (None, None, None):
        at_least = of = 1
    request = {
        "sample": encoded(sample),
        "n": n,
        "at_least": at_least,
        "of": of,
        "locations": None if locations == 1 else locations,
        "smallest_of": smallest_of,
        "largest_of": largest_of,
        "j": j,
        "statistic": word(statistic),
        "observed": listed("observed", observed),
        "level": level,
        "side": side_of(side),
        "method": word(method),
        "shape": shape,
    }
    return answer(Prediction, Call("predict", request, options))
