"""The same answers from SciPy, surpyval and R's survreg, each by its fastest route."""

import math
import subprocess
import time
from pathlib import Path

import numpy as np
import scipy.stats
import surpyval
from question import Draws, Floats, N, P, W


def scipy_ad(replicates: int, seed: int) -> Draws:
    """On log times, since `gumbel_l` has a fitter of its own and `weibull_min` a generic one."""
    random, start = np.random.default_rng(seed), time.process_time()
    data = np.log(random.standard_exponential(N))
    test = scipy.stats.goodness_of_fit(
        scipy.stats.gumbel_l, data, statistic="ad", n_mc_samples=replicates, rng=random
    )
    return test.null_distribution, time.process_time() - start


def surpyval_tolerance(replicates: int, seed: int) -> Draws:
    """From surpyval's own starting values, which is faster than giving it the true ones."""
    random, start = np.random.default_rng(seed), time.process_time()
    samples = random.standard_exponential((replicates, N))
    scale, shape = np.array([surpyval.Weibull.fit(x).params for x in samples]).T
    return shape * (np.log(scale) - W), time.process_time() - start


def surpyval_bound(times: Floats) -> float:
    """The 95% Wald bound on the quantile, on the log scale."""
    model = surpyval.Weibull.fit(times)
    scale, shape = model.params
    slope = np.array([1 / scale, -W / shape**2])
    error = math.sqrt(slope @ model.hess_inv @ slope)
    return float(scale * math.exp(W / shape - 1.644854 * error))


def _survreg(task: str, *numbers: float) -> Draws:
    script = Path(__file__).with_name("survreg.R")
    output = subprocess.check_output(["Rscript", script, task, *map(str, numbers)])
    seconds, *answers = map(float, output.split())
    return np.array(answers), seconds


def survreg_tolerance(replicates: int, seed: int) -> Draws:
    return _survreg("pivots", N, P, replicates, seed)


def survreg_bound(times: Floats) -> tuple[float, float]:
    """As `surpyval_bound`, and its seconds."""
    answers, seconds = _survreg("bound", P, *times)
    return float(answers[0]), seconds


def r_versions() -> str:
    words = 'cat("R", format(getRversion()), "with survival", format(packageVersion("survival")))'
    return subprocess.check_output(["Rscript", "-e", words], text=True)
