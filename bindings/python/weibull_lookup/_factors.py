"""The lookups. The package's docstring says what they have in common."""

from typing import Literal

from numpy.typing import ArrayLike

from ._arrays import Factor, ask, floats
from ._native import Options, Question

Statistic = Literal["u1", "u2", "u3", "u4", "ua"]


def shape(
    *, n: ArrayLike, r: ArrayLike | None = None, level: ArrayLike, options: Options | None = None
) -> Factor:
    """Factor q for the lower bound `shape / q`."""
    return ask(Question("shape", options), level=level, n=n, r=r)


def shape_level(
    *, n: ArrayLike, r: ArrayLike | None = None, value: ArrayLike, options: Options | None = None
) -> Factor:
    """The level at which `shape` equals `value`."""
    return ask(Question("shape_level", options), value=value, n=n, r=r)


def scale(
    *, n: ArrayLike, r: ArrayLike | None = None, level: ArrayLike, options: Options | None = None
) -> Factor:
    """Factor t for the lower bound `scale * exp(-t / shape)`."""
    return ask(Question("scale", options), level=level, n=n, r=r)


def scale_level(
    *, n: ArrayLike, r: ArrayLike | None = None, value: ArrayLike, options: Options | None = None
) -> Factor:
    """The level at which `scale` equals `value`."""
    return ask(Question("scale_level", options), value=value, n=n, r=r)


def tolerance(
    *,
    n: ArrayLike,
    r: ArrayLike | None = None,
    p: ArrayLike,
    level: ArrayLike,
    options: Options | None = None,
) -> Factor:
    """Factor k for the lower bound `scale * exp(-k / shape)` on the `p`-quantile.

    The B-basis factor has `p=0.1` and `level=0.95`.
    """
    return ask(Question("tolerance", options), level=level, n=n, r=r, p=p)


def tolerance_level(
    *,
    n: ArrayLike,
    r: ArrayLike | None = None,
    p: ArrayLike,
    value: ArrayLike,
    options: Options | None = None,
) -> Factor:
    """The level at which `tolerance` equals `value`."""
    return ask(Question("tolerance_level", options), value=value, n=n, r=r, p=p)


def reliability(
    *,
    n: ArrayLike,
    r: ArrayLike | None = None,
    estimate: ArrayLike,
    level: ArrayLike,
    options: Options | None = None,
) -> Factor:
    """A lower bound on a reliability whose maximum-likelihood estimate is `estimate`."""
    return ask(Question("reliability", options), level=level, n=n, r=r, estimate=estimate)


def reliability_level(
    *,
    n: ArrayLike,
    r: ArrayLike | None = None,
    estimate: ArrayLike,
    value: ArrayLike,
    options: Options | None = None,
) -> Factor:
    """The level at which `reliability` equals `value`."""
    return ask(Question("reliability_level", options), value=value, n=n, r=r, estimate=estimate)


def prediction(
    *,
    n: ArrayLike,
    r: ArrayLike | None = None,
    at_least: ArrayLike,
    of: ArrayLike,
    locations: ArrayLike = 1,
    side: Literal["upper", "lower"] = "upper",
    level: ArrayLike,
    options: Options | None = None,
) -> Factor:
    """Factor u for the prediction limit `scale * exp(u / shape)`.

    At each of `locations` sites, at least `at_least` of `of` future values are within the limit.
    For a lower limit, 95% confidence is `level=0.05`.
    """
    question = Question("prediction", options, side)
    return ask(question, level=level, n=n, r=r, at_least=at_least, of=of, locations=locations)


def prediction_level(
    *,
    n: ArrayLike,
    r: ArrayLike | None = None,
    at_least: ArrayLike,
    of: ArrayLike,
    locations: ArrayLike = 1,
    side: Literal["upper", "lower"] = "upper",
    value: ArrayLike,
    options: Options | None = None,
) -> Factor:
    """The level at which `prediction` equals `value`."""
    question = Question("prediction_level", options, side)
    return ask(question, value=value, n=n, r=r, at_least=at_least, of=of, locations=locations)


def ks(
    *, n: ArrayLike, r: ArrayLike | None = None, level: ArrayLike, options: Options | None = None
) -> Factor:
    """The critical value of the unmodified Kolmogorov-Smirnov D."""
    return ask(Question("ks", options), level=level, n=n, r=r)


def ks_level(
    *, n: ArrayLike, r: ArrayLike | None = None, value: ArrayLike, options: Options | None = None
) -> Factor:
    """The level of an observed statistic. Its p-value is one minus that."""
    return ask(Question("ks_level", options), value=value, n=n, r=r)


def cvm(
    *, n: ArrayLike, r: ArrayLike | None = None, level: ArrayLike, options: Options | None = None
) -> Factor:
    """The critical value of the unmodified Cramér-von Mises W²."""
    return ask(Question("cvm", options), level=level, n=n, r=r)


def cvm_level(
    *, n: ArrayLike, r: ArrayLike | None = None, value: ArrayLike, options: Options | None = None
) -> Factor:
    """The level of an observed statistic. Its p-value is one minus that."""
    return ask(Question("cvm_level", options), value=value, n=n, r=r)


def ad(
    *, n: ArrayLike, r: ArrayLike | None = None, level: ArrayLike, options: Options | None = None
) -> Factor:
    """The critical value of the unmodified Anderson-Darling A²."""
    return ask(Question("ad", options), level=level, n=n, r=r)


def ad_level(
    *, n: ArrayLike, r: ArrayLike | None = None, value: ArrayLike, options: Options | None = None
) -> Factor:
    """The level of an observed statistic. Its p-value is one minus that."""
    return ask(Question("ad_level", options), value=value, n=n, r=r)


def shape_ratio(
    *,
    n: ArrayLike,
    r: ArrayLike | None = None,
    n2: ArrayLike,
    r2: ArrayLike | None = None,
    level: ArrayLike,
    options: Options | None = None,
) -> Factor:
    """Factor q for the lower bound `shape / shape2 / q` on the ratio of two shapes."""
    return ask(Question("shape_ratio", options), level=level, n=n, r=r, n2=n2, r2=r2)


def shape_ratio_level(
    *,
    n: ArrayLike,
    r: ArrayLike | None = None,
    n2: ArrayLike,
    r2: ArrayLike | None = None,
    value: ArrayLike,
    options: Options | None = None,
) -> Factor:
    """The level at which `shape_ratio` equals `value`."""
    return ask(Question("shape_ratio_level", options), value=value, n=n, r=r, n2=n2, r2=r2)


def order_statistic(
    *,
    n: ArrayLike,
    observed: ArrayLike,
    j: ArrayLike,
    statistic: Statistic,
    level: ArrayLike,
    options: Options | None = None,
) -> Factor:
    """Factor u for the upper limit `last * exp(u * W)` on the `j`-th failure of the same test.

    `observed` holds the ranks seen, from 1, and does not broadcast. W is the spread of the log
    times that `statistic` names, as in Chiu et al. (2006).
    """
    question = Question(
        "order_statistic", options, statistic, floats("observed", observed).ravel().tolist()
    )
    return ask(question, level=level, n=n, j=j)


def order_statistic_level(
    *,
    n: ArrayLike,
    observed: ArrayLike,
    j: ArrayLike,
    statistic: Statistic,
    value: ArrayLike,
    options: Options | None = None,
) -> Factor:
    """The level at which `order_statistic` equals `value`."""
    question = Question(
        "order_statistic_level", options, statistic, floats("observed", observed).ravel().tolist()
    )
    return ask(question, value=value, n=n, j=j)


def unbiasing(
    *, n: ArrayLike, r: ArrayLike | None = None, options: Options | None = None
) -> Factor:
    """The factor that makes the estimated shape unbiased."""
    return ask(Question("unbiasing", options), unused=0.0, n=n, r=r)
