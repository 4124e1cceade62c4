# Written from the declarations of the options. See analysis/tests/interfaces.

from collections.abc import Mapping, Sequence
from typing import Any, Literal, TypedDict

from numpy.typing import ArrayLike
from typing_extensions import Unpack

from . import _results
from ._arrays import Factor
from ._data import Columns, Data, Sample, Source
from ._native import Options
from ._output import StrPath

__all__ = ["read", "fit", "predict", "forecast", "compare", "regress", "demonstration_plan",
    "precision_plan", "shape", "shape_level", "scale", "scale_level", "tolerance",
    "tolerance_level", "reliability", "reliability_level", "prediction", "prediction_level",
    "unbiasing", "ks", "ks_level", "cvm", "cvm_level", "ad", "ad_level", "shape_ratio",
    "shape_ratio_level", "order_statistic", "order_statistic_level", "r_squared", "r_squared_level",
    "likelihood_ratio", "likelihood_ratio_level", "shape_range", "shape_range_level",
    "tolerance_interval", "tolerance_interval_level", "threshold_ratio", "threshold_ratio_level"]

class _Reading(TypedDict, total=False):
    time: ArrayLike | None
    status: ArrayLike | None
    count: ArrayLike | None
    failed_count: ArrayLike | None
    lower: ArrayLike | None
    from_: ArrayLike | None
    to: ArrayLike | None
    as_of: str | float | None
    limit: ArrayLike | None
    ignore: ArrayLike | Sequence[ArrayLike] | None
    only: str | float | Sequence[str | float] | None
    skip: int | None
    skip_last: int | None
    drop_missing: bool | None
    hidden: Literal["keep", "skip"] | None
    sheet: str | float | None
    suspended: bool | None
    below: str | float | Sequence[str | float] | None
    censored: Literal["left", "right"] | None
    warranty: float | None
    returns: Literal["intervals", "exact"] | None
    run_out: float | None
    inspected: bool | None
    list: bool | None
    decimal: Literal["point", "comma"] | None
    date_order: Literal["dmy", "mdy"] | None

def read(source: Source, *, keep: ArrayLike | Sequence[ArrayLike] | None = ...,
        roles: str | Mapping[Any, Any] | None = ..., upper: ArrayLike | None = ...,
        entry: ArrayLike | None = ..., failed: str | float | Sequence[str | float] | None = ...,
        **reading: Unpack[_Reading]) -> Sample:
    """Reads a text file or a workbook. `help` describes each keyword."""

def fit(times: Data, *,
        data_kind: Literal["life", "strength", "concentration", "other"] | None = ...,
        level: str | float | None = ..., side: Literal["two", "lower", "upper"] | None = ...,
        p: ArrayLike | None = ..., at: ArrayLike | None = ..., given: float | None = ...,
        method: Literal["pivotal", "conditional", "guarded", "likelihood", "rrx", "rry", "wald", "yang", "chen"] | None = ...,
        stopped: Literal["failure", "time"] | None = ...,
        threshold: float | Literal["estimate"] | None = ..., shape: float | None = ...,
        shortest: bool | None = ..., test_mean: float | None = ...,
        content: str | float | None = ..., region: bool | None = ...,
        size_ratio: float | None = ..., cost_ratio: float | None = ...,
        distribution: Literal["weibull", "exponential", "lognormal", "loglogistic", "normal", "all"] | None = ...,
        n: int | None = ..., plot: StrPath | None = ..., plot_region: StrPath | None = ...,
        plot_cost: StrPath | None = ..., band: Literal["pointwise", "simultaneous"] | None = ...,
        modes: ArrayLike | None = ..., upper: ArrayLike | None = ..., entry: ArrayLike | None = ...,
        by: ArrayLike | Sequence[ArrayLike] | None = ...,
        suspensions: Source | Sequence[Source] | None = ..., failed: ArrayLike | None = ...,
        title: str | float | None = ..., subtitle: str | float | None = ...,
        x_label: str | float | None = ..., y_label: str | float | None = ...,
        x_range: tuple[float, float] | None = ..., y_range: tuple[float, float] | None = ...,
        variable: str | float | None = ..., simulate: bool | None = ...,
        no_simulate: bool | None = ..., replicates: int | None = ..., precision: float | None = ...,
        seed: int | None = ..., tables: StrPath | None = ..., strict: bool | None = ...,
        report: StrPath | None = ..., format: str | float | None = ...,
        output: StrPath | None = ..., threads: int | None = ..., options: Options | None = ...,
        counts: ArrayLike | None = ..., **reading: Unpack[_Reading]) -> _results.Fit:
    """Fit a data file: estimates, bounds, tests of fit and plots. `help` describes each keyword."""

def predict(times: Data, *,
        data_kind: Literal["life", "strength", "concentration", "other"] | None = ...,
        at_least: int | None = ..., of: int | None = ..., locations: int | None = ...,
        smallest_of: int | None = ..., largest_of: int | None = ..., j: int | None = ...,
        statistic: Literal["u1", "u2", "u3", "u4", "ua"] | None = ...,
        observed: ArrayLike | None = ..., n: int | None = ...,
        side: Literal["two", "lower", "upper"] | None = ...,
        method: Literal["pivotal", "conditional", "guarded", "likelihood"] | None = ...,
        distribution: Literal["weibull", "exponential", "lognormal", "loglogistic", "normal"] | None = ...,
        stopped: Literal["failure", "time"] | None = ..., threshold: float | None = ...,
        shape: float | None = ..., level: str | float | None = ...,
        false_positive_rate: str | float | None = ..., wells: int | None = ...,
        constituents: int | None = ..., events: int | None = ..., new: Source | None = ...,
        well: str | float | None = ..., upper: ArrayLike | None = ...,
        entry: ArrayLike | None = ..., by: ArrayLike | Sequence[ArrayLike] | None = ...,
        suspensions: Source | Sequence[Source] | None = ..., failed: ArrayLike | None = ...,
        simulate: bool | None = ..., no_simulate: bool | None = ..., replicates: int | None = ...,
        precision: float | None = ..., seed: int | None = ..., tables: StrPath | None = ...,
        strict: bool | None = ..., report: StrPath | None = ..., format: str | float | None = ...,
        output: StrPath | None = ..., threads: int | None = ..., options: Options | None = ...,
        counts: ArrayLike | None = ..., **reading: Unpack[_Reading]) -> _results.Prediction:
    """Limits for new values, or for a later failure of the same test. `help` describes each keyword."""

def forecast(times: Data, *,
        data_kind: Literal["life", "strength", "concentration", "other"] | None = ...,
        horizon: ArrayLike, period: float | None = ..., ship: ArrayLike | None = ...,
        cost: float | None = ..., side: Literal["two", "lower", "upper"] | None = ...,
        distribution: Literal["weibull", "exponential", "lognormal", "loglogistic", "normal"] | None = ...,
        stopped: Literal["failure", "time"] | None = ..., shape: float | None = ...,
        level: str | float | None = ..., modes: ArrayLike | None = ..., plot: StrPath | None = ...,
        upper: ArrayLike | None = ..., entry: ArrayLike | None = ...,
        by: ArrayLike | Sequence[ArrayLike] | None = ...,
        suspensions: Source | Sequence[Source] | None = ..., failed: ArrayLike | None = ...,
        title: str | float | None = ..., subtitle: str | float | None = ...,
        x_label: str | float | None = ..., y_label: str | float | None = ...,
        x_range: tuple[float, float] | None = ..., y_range: tuple[float, float] | None = ...,
        variable: str | float | None = ..., simulate: bool | None = ...,
        no_simulate: bool | None = ..., replicates: int | None = ..., precision: float | None = ...,
        seed: int | None = ..., tables: StrPath | None = ..., strict: bool | None = ...,
        report: StrPath | None = ..., format: str | float | None = ...,
        output: StrPath | None = ..., threads: int | None = ..., options: Options | None = ...,
        counts: ArrayLike | None = ..., **reading: Unpack[_Reading]) -> _results.Analysis:
    """The failures to come among the units still running, with limits. `help` describes each keyword."""

def compare(times: Data, *,
        data_kind: Literal["life", "strength", "concentration", "other"] | None = ...,
        group: ArrayLike | None = ..., columns: ArrayLike | Sequence[ArrayLike] | None = ...,
        baseline: str | float | None = ..., plot: StrPath | None = ...,
        distribution: Literal["weibull", "exponential", "lognormal", "loglogistic", "normal"] | None = ...,
        stopped: Literal["failure", "time"] | None = ..., level: str | float | None = ...,
        side: Literal["two", "lower", "upper"] | None = ..., p: ArrayLike | None = ...,
        at: ArrayLike | None = ..., upper: ArrayLike | None = ..., entry: ArrayLike | None = ...,
        by: ArrayLike | Sequence[ArrayLike] | None = ...,
        suspensions: Source | Sequence[Source] | None = ..., failed: ArrayLike | None = ...,
        title: str | float | None = ..., subtitle: str | float | None = ...,
        x_label: str | float | None = ..., y_label: str | float | None = ...,
        x_range: tuple[float, float] | None = ..., y_range: tuple[float, float] | None = ...,
        variable: str | float | None = ..., method: Literal["conditional", "guarded"] | None = ...,
        replicates: int | None = ..., seed: int | None = ..., strict: bool | None = ...,
        report: StrPath | None = ..., format: str | float | None = ...,
        output: StrPath | None = ..., threads: int | None = ..., options: Options | None = ...,
        counts: ArrayLike | None = ..., **reading: Unpack[_Reading]) -> _results.Comparison:
    """Compare samples: ratios, tests of equality, and bounds with a common shape. `help` describes each keyword."""

def regress(times: Data, covariates: Columns | str | Sequence[str] | None = ..., *,
        data_kind: Literal["life", "strength", "concentration", "other"] | None = ...,
        transforms: Mapping[str, str] | None = ...,
        baselines: Mapping[str, str | float] | None = ...,
        interactions: Sequence[str | tuple[str, str]] | None = ...,
        where: str | Mapping[Any, Any] | Sequence[str | Mapping[Any, Any]] | None = ...,
        baseline: str | Mapping[Any, Any] | Sequence[str | Mapping[Any, Any]] | None = ...,
        distribution: Literal["weibull", "exponential", "lognormal", "loglogistic", "normal"] | None = ...,
        stopped: Literal["failure", "time"] | None = ..., level: str | float | None = ...,
        side: Literal["two", "lower", "upper"] | None = ..., p: ArrayLike | None = ...,
        at: ArrayLike | None = ..., plot: StrPath | None = ..., against: ArrayLike | None = ...,
        plot_probability: StrPath | None = ..., plot_residuals: StrPath | None = ...,
        upper: ArrayLike | None = ..., entry: ArrayLike | None = ...,
        by: ArrayLike | Sequence[ArrayLike] | None = ...,
        suspensions: Source | Sequence[Source] | None = ..., failed: ArrayLike | None = ...,
        title: str | float | None = ..., subtitle: str | float | None = ...,
        x_label: str | float | None = ..., y_label: str | float | None = ...,
        x_range: tuple[float, float] | None = ..., y_range: tuple[float, float] | None = ...,
        variable: str | float | None = ..., method: Literal["conditional", "guarded"] | None = ...,
        replicates: int | None = ..., seed: int | None = ..., strict: bool | None = ...,
        report: StrPath | None = ..., format: str | float | None = ...,
        output: StrPath | None = ..., threads: int | None = ..., options: Options | None = ...,
        counts: ArrayLike | None = ..., **reading: Unpack[_Reading]) -> _results.Regression:
    """Fit life against covariates, as in an accelerated test. `help` describes each keyword."""

def demonstration_plan(*, reliability: ArrayLike, at: ArrayLike, shape: ArrayLike,
        level: ArrayLike | None = ..., failures: ArrayLike | None = ...,
        test_time: ArrayLike | None = ..., n: ArrayLike | None = ..., strict: bool | None = ...,
        report: StrPath | None = ..., format: str | float | None = ...,
        output: StrPath | None = ..., threads: int | None = ...,
        options: Options | None = ...) -> _results.LifeTestPlan:
    """A test that shows a reliability, if no more than so many units fail. `help` describes each keyword."""

def precision_plan(*, p: ArrayLike | None = ..., shape: ArrayLike, level: ArrayLike | None = ...,
        ratio: ArrayLike, failures: ArrayLike | None = ..., n: ArrayLike | None = ...,
        simulate: bool | None = ..., no_simulate: bool | None = ..., replicates: int | None = ...,
        precision: float | None = ..., seed: int | None = ..., tables: StrPath | None = ...,
        strict: bool | None = ..., report: StrPath | None = ..., format: str | float | None = ...,
        output: StrPath | None = ..., threads: int | None = ...,
        options: Options | None = ...) -> _results.LifeTestPlan:
    """A test that brings the lower bound on a life close enough to its estimate. `help` describes each keyword."""

def shape(*,
    distribution: Literal["weibull", "exponential", "lognormal", "loglogistic", "normal"] | None = ...,
    n: ArrayLike, r: ArrayLike | None = ..., estimator: Literal["mle", "rrx", "rry"] | None = ...,
    level: ArrayLike, options: Options | None = ...) -> Factor: ...

def shape_level(*,
    distribution: Literal["weibull", "exponential", "lognormal", "loglogistic", "normal"] | None = ...,
    n: ArrayLike, r: ArrayLike | None = ..., estimator: Literal["mle", "rrx", "rry"] | None = ...,
    value: ArrayLike, options: Options | None = ...) -> Factor: ...

def scale(*,
    distribution: Literal["weibull", "exponential", "lognormal", "loglogistic", "normal"] | None = ...,
    n: ArrayLike, r: ArrayLike | None = ..., estimator: Literal["mle", "rrx", "rry"] | None = ...,
    level: ArrayLike, options: Options | None = ...) -> Factor: ...

def scale_level(*,
    distribution: Literal["weibull", "exponential", "lognormal", "loglogistic", "normal"] | None = ...,
    n: ArrayLike, r: ArrayLike | None = ..., estimator: Literal["mle", "rrx", "rry"] | None = ...,
    value: ArrayLike, options: Options | None = ...) -> Factor: ...

def tolerance(*,
    distribution: Literal["weibull", "exponential", "lognormal", "loglogistic", "normal"] | None = ...,
    n: ArrayLike, r: ArrayLike | None = ..., estimator: Literal["mle", "rrx", "rry"] | None = ...,
    p: ArrayLike, level: ArrayLike, options: Options | None = ...) -> Factor: ...

def tolerance_level(*,
    distribution: Literal["weibull", "exponential", "lognormal", "loglogistic", "normal"] | None = ...,
    n: ArrayLike, r: ArrayLike | None = ..., estimator: Literal["mle", "rrx", "rry"] | None = ...,
    p: ArrayLike, value: ArrayLike, options: Options | None = ...) -> Factor: ...

def reliability(*,
    distribution: Literal["weibull", "exponential", "lognormal", "loglogistic", "normal"] | None = ...,
    n: ArrayLike, r: ArrayLike | None = ..., estimator: Literal["mle", "rrx", "rry"] | None = ...,
    estimate: ArrayLike, level: ArrayLike, options: Options | None = ...) -> Factor: ...

def reliability_level(*,
    distribution: Literal["weibull", "exponential", "lognormal", "loglogistic", "normal"] | None = ...,
    n: ArrayLike, r: ArrayLike | None = ..., estimator: Literal["mle", "rrx", "rry"] | None = ...,
    estimate: ArrayLike, value: ArrayLike, options: Options | None = ...) -> Factor: ...

def prediction(*,
    distribution: Literal["weibull", "exponential", "lognormal", "loglogistic", "normal"] | None = ...,
    n: ArrayLike, r: ArrayLike | None = ..., side: Literal["upper", "lower"] | None = ...,
    locations: ArrayLike | None = ..., at_least: ArrayLike, of: ArrayLike, level: ArrayLike,
    options: Options | None = ...) -> Factor: ...

def prediction_level(*,
    distribution: Literal["weibull", "exponential", "lognormal", "loglogistic", "normal"] | None = ...,
    n: ArrayLike, r: ArrayLike | None = ..., side: Literal["upper", "lower"] | None = ...,
    locations: ArrayLike | None = ..., at_least: ArrayLike, of: ArrayLike, value: ArrayLike,
    options: Options | None = ...) -> Factor: ...

def unbiasing(*, n: ArrayLike, r: ArrayLike | None = ...,
    options: Options | None = ...) -> Factor: ...

def ks(*,
    distribution: Literal["weibull", "exponential", "lognormal", "loglogistic", "normal"] | None = ...,
    n: ArrayLike, r: ArrayLike | None = ..., level: ArrayLike,
    options: Options | None = ...) -> Factor: ...

def ks_level(*,
    distribution: Literal["weibull", "exponential", "lognormal", "loglogistic", "normal"] | None = ...,
    n: ArrayLike, r: ArrayLike | None = ..., value: ArrayLike,
    options: Options | None = ...) -> Factor: ...

def cvm(*,
    distribution: Literal["weibull", "exponential", "lognormal", "loglogistic", "normal"] | None = ...,
    n: ArrayLike, r: ArrayLike | None = ..., level: ArrayLike,
    options: Options | None = ...) -> Factor: ...

def cvm_level(*,
    distribution: Literal["weibull", "exponential", "lognormal", "loglogistic", "normal"] | None = ...,
    n: ArrayLike, r: ArrayLike | None = ..., value: ArrayLike,
    options: Options | None = ...) -> Factor: ...

def ad(*,
    distribution: Literal["weibull", "exponential", "lognormal", "loglogistic", "normal"] | None = ...,
    n: ArrayLike, r: ArrayLike | None = ..., level: ArrayLike,
    options: Options | None = ...) -> Factor: ...

def ad_level(*,
    distribution: Literal["weibull", "exponential", "lognormal", "loglogistic", "normal"] | None = ...,
    n: ArrayLike, r: ArrayLike | None = ..., value: ArrayLike,
    options: Options | None = ...) -> Factor: ...

def shape_ratio(*, n: ArrayLike, r: ArrayLike | None = ..., n2: ArrayLike,
    r2: ArrayLike | None = ..., level: ArrayLike, options: Options | None = ...) -> Factor: ...

def shape_ratio_level(*, n: ArrayLike, r: ArrayLike | None = ..., n2: ArrayLike,
    r2: ArrayLike | None = ..., value: ArrayLike, options: Options | None = ...) -> Factor: ...

def order_statistic(*, n: ArrayLike, observed: ArrayLike, j: ArrayLike,
    statistic: Literal["u1", "u2", "u3", "u4", "ua"], level: ArrayLike,
    options: Options | None = ...) -> Factor: ...

def order_statistic_level(*, n: ArrayLike, observed: ArrayLike, j: ArrayLike,
    statistic: Literal["u1", "u2", "u3", "u4", "ua"], value: ArrayLike,
    options: Options | None = ...) -> Factor: ...

def r_squared(*, n: ArrayLike, r: ArrayLike | None = ..., level: ArrayLike,
    options: Options | None = ...) -> Factor: ...

def r_squared_level(*, n: ArrayLike, r: ArrayLike | None = ..., value: ArrayLike,
    options: Options | None = ...) -> Factor: ...

def likelihood_ratio(*, n: ArrayLike, r: ArrayLike | None = ...,
    truth: Literal["weibull", "lognormal"], level: ArrayLike,
    options: Options | None = ...) -> Factor: ...

def likelihood_ratio_level(*, n: ArrayLike, r: ArrayLike | None = ...,
    truth: Literal["weibull", "lognormal"], value: ArrayLike,
    options: Options | None = ...) -> Factor: ...

def shape_range(*, n: ArrayLike, r: ArrayLike | None = ..., groups: ArrayLike, level: ArrayLike,
    options: Options | None = ...) -> Factor: ...

def shape_range_level(*, n: ArrayLike, r: ArrayLike | None = ..., groups: ArrayLike,
    value: ArrayLike, options: Options | None = ...) -> Factor: ...

def tolerance_interval(*, n: ArrayLike, r: ArrayLike | None = ..., content: ArrayLike,
    side: Literal["upper", "lower"], level: ArrayLike, options: Options | None = ...) -> Factor: ...

def tolerance_interval_level(*, n: ArrayLike, r: ArrayLike | None = ..., content: ArrayLike,
    side: Literal["upper", "lower"], value: ArrayLike, options: Options | None = ...) -> Factor: ...

def threshold_ratio(*, n: ArrayLike, r: ArrayLike | None = ..., first: ArrayLike, level: ArrayLike,
    options: Options | None = ...) -> Factor: ...

def threshold_ratio_level(*, n: ArrayLike, r: ArrayLike | None = ..., first: ArrayLike,
    value: ArrayLike, options: Options | None = ...) -> Factor: ...
