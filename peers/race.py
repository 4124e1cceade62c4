"""The time that a program needs to bring a quantile's relative tail error down to 0.1%.

The error is one standard error. The tables say what tail an answer really has.
"""

import math
import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from question import Draws, N, P, R

import weibull_lookup

TARGET = 0.001
# A peer simulates for about this many seconds, and the rest of its time is projected.
BUDGET = 8.0
# Our error is measured over seeds that have about this many replicates together.
ALL_SEEDS = 25_000_000
PILOT = 4096

# The arguments of each tolerance factor that is raced for.
DESIGNS: dict[str, dict[str, Any]] = {
    "tolerance": {"n": N, "p": P},
    "normal": {"n": N, "r": R, "p": P, "distribution": "normal"},
}

# Takes the replicates and a seed.
Simulation = Callable[[int, int], Draws]


@dataclass(frozen=True)
class Run:
    """`seconds` of `replicates` reached `error`. The target takes `needed` seconds."""

    replicates: int
    seconds: float
    error: float
    needed: float

    @property
    def projected(self) -> bool:
        return self.needed > self.seconds


def tail_error(quantity: str, value: float, level: float) -> tuple[float, float]:
    """The relative tail error of an answer, and how well the tables know it."""
    if quantity == "ad":
        truth = weibull_lookup.ad_level(n=N, value=value)
    else:
        truth = weibull_lookup.tolerance_level(**DESIGNS[quantity], value=value)
    return abs(truth.value - level) / (1 - level), truth.error / (1 - level)


def counted_replicates(level: float) -> int:
    """What the binomial distribution asks of a plain simulation."""
    return round(level / (1 - level) / TARGET**2)


def counted(quantity: str, level: float, value: float, replicates: int, seconds: float) -> Run:
    """A plain simulation's run, refused if its answer is five standard errors off."""
    error, doubt = tail_error(quantity, value, level)
    shortfall = counted_replicates(level) / replicates
    if error > 5 * TARGET * math.sqrt(shortfall) + doubt:
        raise SystemExit(f"{replicates} replicates of {quantity} have a tail error of {error:.2%}")
    return Run(replicates, seconds, error, seconds * max(shortfall, 1))


def peer(quantity: str, simulate: Simulation, levels: list[float]) -> list[Run]:
    """One simulation serves every level. Compiling and starting up are not timed."""
    simulate(10, 0)
    pivots, seconds = simulate(200, 1)
    affordable = int(BUDGET * len(pivots) / seconds)
    pivots, seconds = simulate(min(affordable, counted_replicates(min(levels))), 1969)
    runs = []
    for level in levels:
        start = time.process_time()
        value = float(np.quantile(pivots, level))
        spent = seconds + time.process_time() - start
        runs.append(counted(quantity, level, value, len(pivots), spent))
    return runs


def ours_for_ad(level: float) -> Run:
    """A test of fit has no conditional distribution, so this counts pivots as the peers do."""
    replicates, start = counted_replicates(level), time.process_time()
    options = weibull_lookup.Options(simulate="always", replicates=replicates)
    value = weibull_lookup.ad(n=N, level=level, options=options).value
    return counted("ad", level, value, replicates, time.process_time() - start)


def ours_for_tolerance(quantity: str, level: float) -> Run:
    """The mean time and the root-mean-square error over many seeds, with nothing cached.

    The replicates grow until fresh seeds meet the target. The time includes our own error estimate.
    """

    def attempt(replicates: int, first_seed: int) -> Run:
        def answer(seed: int) -> float:
            options = weibull_lookup.Options(simulate="always", replicates=replicates, seed=seed)
            factor = weibull_lookup.tolerance(**DESIGNS[quantity], level=level, options=options)
            return float(factor.value)

        seeds, start = min(ALL_SEEDS // replicates, 3000), time.process_time()
        values = [answer(first_seed + i) for i in range(seeds)]
        seconds = (time.process_time() - start) / seeds
        squares = [tail_error(quantity, value, level)[0] ** 2 for value in values]
        return Run(replicates, seconds, math.sqrt(sum(squares) / seeds), seconds)

    run = attempt(PILOT, 0)
    for turn in range(1, 10):
        wanted = 1.04 * run.replicates * (run.error / TARGET) ** 2
        run = attempt(max(128, math.ceil(wanted)), turn << 32)
        if run.error <= TARGET:
            return run
    raise SystemExit(f"the tail error stays at {run.error:.2%}")
