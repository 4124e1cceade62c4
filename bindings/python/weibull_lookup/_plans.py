"""How many units to test, and for how long."""

from ._native import Options
from ._output import Call
from ._results import LifeTestPlan, answer


def demonstration_plan(
    *,
    shape: float,
    reliability: float,
    at: float,
    level: float = 0.95,
    failures: int = 0,
    test_time: float | None = None,
    n: int | None = None,
) -> LifeTestPlan:
    """The test that shows a `reliability` at the age `at`, as `weibull sample-size` plans it.

    The shape is taken as known, and the test passes with at most `failures`. It finds `n` for
    `test_time`, which by default is `at`. Given `n`, it finds the time.
    """
    goal = {"shape": shape, "reliability": reliability, "at": at, "level": level}
    request = goal | {"failures": failures, "test_time": test_time, "n": n}
    return answer(LifeTestPlan, Call("demonstration_plan", request, None))


def precision_plan(
    *,
    shape: float,
    ratio: float,
    p: float = 0.1,
    level: float = 0.95,
    failures: int | None = None,
    n: int | None = None,
    options: Options | None = None,
) -> LifeTestPlan:
    """The test whose bounds on the `p`-quantile are within `ratio` of each other, at this shape.

    It finds `n` for a complete sample, or for a test that stops at `failures`. Given `n`, it finds
    the failure to stop at.
    """
    request = {"shape": shape, "ratio": ratio, "p": p, "level": level, "failures": failures, "n": n}
    return answer(LifeTestPlan, Call("precision_plan", request, options))
