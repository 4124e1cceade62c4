"""The lookups. The package's docstring says what they have in common."""

from typing import Literal

from numpy.typing import ArrayLike

from ._arrays import Factor, ask
from ._native import Options

__all__ = [
    "ad",
    "ad_level",
    "cvm",
    "cvm_level",
    "ks",
    "ks_level",
    "likelihood_ratio",
    "likelihood_ratio_level",
    "order_statistic",
    "order_statistic_level",
    "prediction",
    "prediction_level",
    "r_squared",
    "r_squared_level",
    "reliability",
    "reliability_level",
    "scale",
    "scale_level",
    "shape",
    "shape_level",
    "shape_range",
    "shape_range_level",
    "shape_ratio",
    "shape_ratio_level",
    "tolerance",
    "tolerance_interval",
    "tolerance_interval_level",
    "tolerance_level",
    "unbiasing",
]

Statistic = Literal["u1", "u2", "u3", "u4", "ua"]
Estimator = Literal["mle", "rrx", "rry"]


def shape(
    *,
    n: ArrayLike,
    r: ArrayLike | None = None,
    level: ArrayLike,
    estimator: Estimator = "mle",
    options: Options | None = None,
) -> Factor:
    """Factor q for the lower bound `shape / q`."""
    return ask("shape", options, level=level, n=n, r=r, estimator=estimator)


def shape_level(
    *,
    n: ArrayLike,
    r: ArrayLike | None = None,
    value: ArrayLike,
    estimator: Estimator = "mle",
    options: Options | None = None,
) -> Factor:
    """The level at which `shape` equals `value`."""
    return ask("shape", options, value=value, n=n, r=r, estimator=estimator)


def scale(
    *,
    n: ArrayLike,
    r: ArrayLike | None = None,
    level: ArrayLike,
    estimator: Estimator = "mle",
    options: Options | None = None,
) -> Factor:
    """Factor t for the lower bound `scale * exp(-t / shape)`."""
    return ask("scale", options, level=level, n=n, r=r, estimator=estimator)


def scale_level(
    *,
    n: ArrayLike,
    r: ArrayLike | None = None,
    value: ArrayLike,
    estimator: Estimator = "mle",
    options: Options | None = None,
) -> Factor:
    """The level at which `scale` equals `value`."""
    return ask("scale", options, value=value, n=n, r=r, estimator=estimator)


def tolerance(
    *,
    n: ArrayLike,
    r: ArrayLike | None = None,
    p: ArrayLike,
    level: ArrayLike,
    estimator: Estimator = "mle",
    options: Options | None = None,
) -> Factor:
    """Factor k for the lower bound `scale * exp(-k / shape)` on the `p`-quantile.

    The B-basis factor has `p=0.1` and `level=0.95`.
    """
    return ask("tolerance", options, level=level, n=n, r=r, p=p, estimator=estimator)


def tolerance_level(
    *,
    n: ArrayLike,
    r: ArrayLike | None = None,
    p: ArrayLike,
    value: ArrayLike,
    estimator: Estimator = "mle",
    options: Options | None = None,
) -> Factor:
    """The level at which `tolerance` equals `value`."""
    return ask("tolerance", options, value=value, n=n, r=r, p=p, estimator=estimator)


def reliability(
    *,
    n: ArrayLike,
    r: ArrayLike | None = None,
    estimate: ArrayLike,
    level: ArrayLike,
    estimator: Estimator = "mle",
    options: Options | None = None,
) -> Factor:
    """A lower bound on a reliability whose estimate is `estimate`."""
    return ask(
        "reliability", options, level=level, n=n, r=r, estimate=estimate, estimator=estimator
    )


def reliability_level(
    *,
    n: ArrayLike,
    r: ArrayLike | None = None,
    estimate: ArrayLike,
    value: ArrayLike,
    estimator: Estimator = "mle",
    options: Options | None = None,
) -> Factor:
    """The level at which `reliability` equals `value`."""
    return ask(
        "reliability", options, value=value, n=n, r=r, estimate=estimate, estimator=estimator
    )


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
    return ask(
        "prediction",
        options,
        level=level,
        n=n,
        r=r,
        at_least=at_least,
        of=of,
        locations=locations,
        side=side,
    )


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
    return ask(
        "prediction",
        options,
        value=value,
        n=n,
        r=r,
        at_least=at_least,
        of=of,
        locations=locations,
        side=side,
    )


def ks(
    *, n: ArrayLike, r: ArrayLike | None = None, level: ArrayLike, options: Options | None = None
) -> Factor:
    """The critical value of the unmodified Kolmogorov-Smirnov D."""
    return ask("ks", options, level=level, n=n, r=r)


def ks_level(
    *, n: ArrayLike, r: ArrayLike | None = None, value: ArrayLike, options: Options | None = None
) -> Factor:
    """The level of an observed statistic. Its p-value is one minus that."""
    return ask("ks", options, value=value, n=n, r=r)


def cvm(
    *, n: ArrayLike, r: ArrayLike | None = None, level: ArrayLike, options: Options | None = None
) -> Factor:
    """The critical value of the unmodified Cramér-von Mises W²."""
    return ask("cvm", options, level=level, n=n, r=r)


def cvm_level(
    *, n: ArrayLike, r: ArrayLike | None = None, value: ArrayLike, options: Options | None = None
) -> Factor:
    """The level of an observed statistic. Its p-value is one minus that."""
    return ask("cvm", options, value=value, n=n, r=r)


def ad(
    *, n: ArrayLike, r: ArrayLike | None = None, level: ArrayLike, options: Options | None = None
) -> Factor:
    """The critical value of the unmodified Anderson-Darling A²."""
    return ask("ad", options, level=level, n=n, r=r)


def ad_level(
    *, n: ArrayLike, r: ArrayLike | None = None, value: ArrayLike, options: Options | None = None
) -> Factor:
    """The level of an observed statistic. Its p-value is one minus that."""
    return ask("ad", options, value=value, n=n, r=r)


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
    return ask("shape_ratio", options, level=level, n=n, r=r, n2=n2, r2=r2)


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
    return ask("shape_ratio", options, value=value, n=n, r=r, n2=n2, r2=r2)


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
    return ask(
        "order_statistic", options, level=level, n=n, j=j, observed=observed, statistic=statistic
    )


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
    return ask(
        "order_statistic", options, value=value, n=n, j=j, observed=observed, statistic=statistic
    )


def unbiasing(
    *, n: ArrayLike, r: ArrayLike | None = None, options: Options | None = None
) -> Factor:
    """The factor that makes the estimated shape unbiased."""
    return ask("unbiasing", options, n=n, r=r)


def r_squared(
    *, n: ArrayLike, r: ArrayLike | None = None, level: ArrayLike, options: Options | None = None
) -> Factor:
    """The critical r² of the probability plot. A lower r² rejects the model at `level`."""
    return ask("r_squared", options, level=level, n=n, r=r)


def r_squared_level(
    *, n: ArrayLike, r: ArrayLike | None = None, value: ArrayLike, options: Options | None = None
) -> Factor:
    """The level of an observed r², which is its p-value."""
    return ask("r_squared", options, value=value, n=n, r=r)


def likelihood_ratio(
    *,
    n: ArrayLike,
    r: ArrayLike | None = None,
    truth: Literal["weibull", "lognormal"],
    level: ArrayLike,
    options: Options | None = None,
) -> Factor:
    """A quantile of ln(L_weibull / L_lognormal) / n, for a complete sample from `truth`."""
    return ask("likelihood_ratio", options, level=level, n=n, r=r, truth=truth)


def likelihood_ratio_level(
    *,
    n: ArrayLike,
    r: ArrayLike | None = None,
    truth: Literal["weibull", "lognormal"],
    value: ArrayLike,
    options: Options | None = None,
) -> Factor:
    """The level at which `likelihood_ratio` equals `value`."""
    return ask("likelihood_ratio", options, value=value, n=n, r=r, truth=truth)


def shape_range(
    *,
    n: ArrayLike,
    r: ArrayLike | None = None,
    groups: ArrayLike,
    level: ArrayLike,
    options: Options | None = None,
) -> Factor:
    """A quantile of the largest of `groups` estimated shapes over the smallest: McCool's test."""
    return ask("shape_range", options, level=level, n=n, r=r, groups=groups)


def shape_range_level(
    *,
    n: ArrayLike,
    r: ArrayLike | None = None,
    groups: ArrayLike,
    value: ArrayLike,
    options: Options | None = None,
) -> Factor:
    """The level of an observed ratio. Its p-value is one minus that."""
    return ask("shape_range", options, value=value, n=n, r=r, groups=groups)


def tolerance_interval(
    *,
    n: ArrayLike,
    r: ArrayLike | None = None,
    content: ArrayLike,
    side: Literal["lower", "upper"],
    level: ArrayLike,
    options: Options | None = None,
) -> Factor:
    """Factor k for the limit `scale * exp(-k / shape)` on one side of a two-sided interval."""
    return ask("tolerance_interval", options, level=level, n=n, r=r, content=content, side=side)


def tolerance_interval_level(
    *,
    n: ArrayLike,
    r: ArrayLike | None = None,
    content: ArrayLike,
    side: Literal["lower", "upper"],
    value: ArrayLike,
    options: Options | None = None,
) -> Factor:
    """The level at which `tolerance_interval` equals `value`."""
    return ask("tolerance_interval", options, value=value, n=n, r=r, content=content, side=side)
