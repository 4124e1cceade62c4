"""Plain simulation of the pivots in NumPy and numba, as a careful user would write it.

Both work in single precision, on blocks that stay in the cache, with a sample in each column. The
shape takes a fixed number of Newton steps from its moment estimate.
"""

import math
import time
from collections.abc import Callable

import numba
import numpy as np
from question import Draws, Floats, N, W

# The fewest that serve: two steps bias the 5% tail by 0.4% of itself, and three by under 0.01%.
STEPS = 3
COLUMNS = 2048
MOMENT = math.pi / math.sqrt(6)


def estimates(y: Floats) -> tuple[Floats, Floats, Floats]:
    """The shape, the location times the shape, and the log times less their mean."""
    mean = y.mean(axis=0)
    y -= mean
    squares = y * y
    shape = MOMENT / np.sqrt(squares.mean(axis=0))
    power = np.empty_like(y)
    for _ in range(STEPS):
        np.exp(np.multiply(y, shape, out=power), out=power)
        total = power.sum(axis=0)
        first = np.einsum("ij,ij->j", power, y) / total
        variance = np.einsum("ij,ij->j", power, squares) / total - first * first
        step = (first - 1 / shape) / (variance + 1 / (shape * shape))
        shape -= step
    # The last step is so short that a Taylor term moves the sum with it.
    return shape, np.log(total / N) - first * step + shape * mean, y + mean


def log_times(random: np.random.Generator) -> Floats:
    """By inversion: with NumPy's vector logarithm that beats its `standard_exponential`."""
    y = random.random((N, COLUMNS), dtype=np.float32)
    np.log(np.maximum(y, 1e-8, out=y), out=y)
    return np.log(np.negative(y, out=y), out=y)


def numpy_tolerance(y: Floats) -> Floats:
    shape, location, _ = estimates(y)
    return location - W * shape


def numpy_ad(y: Floats) -> Floats:
    shape, location, y = estimates(y)
    hazard = np.exp(np.sort(y, axis=0) * shape - location)
    odd = np.arange(1, 2 * N, 2, dtype=np.float32)
    statistic: Floats = -N - (odd @ np.log(-np.expm1(-hazard)) - odd[::-1] @ hazard) / N
    return statistic


def wald_misses(y: Floats) -> Floats:
    """Whether the 95% Wald bound on the log quantile, by the observed information, misses."""
    shape, location, y = estimates(y)
    residual = y * shape - location
    first, second = ((residual**k * np.exp(residual)).sum(axis=0) for k in (1, 2))
    variance = (N + second - 2 * W * first + W * W * N) / (N * (N + second) - first * first)
    missed: Floats = 1.0 * (location - W * shape > 1.644854 * np.sqrt(variance) - W)
    return missed


@numba.njit(fastmath=True, error_model="numpy", inline="always")
def _exp(x: np.float32) -> np.float32:
    """LLVM does not vectorize a call to `exp`, but it does this: a series, squared six times."""
    t, one = x * np.float32(1 / 64), np.float32(1)
    u = np.float32(1 / 24) + t * (np.float32(1 / 120) + t * np.float32(1 / 720))
    less_one = t * (one + t * (np.float32(1 / 2) + t * (np.float32(1 / 6) + t * u)))
    for _ in range(6):
        less_one *= less_one + np.float32(2)
    return less_one + one


@numba.njit(fastmath=True, error_model="numpy")
def numba_tolerance(y: Floats) -> Floats:
    mean, shape, s0, s1, s2, pivot = [np.zeros(COLUMNS, np.float32) for _ in range(6)]
    for i in range(N):
        for j in range(COLUMNS):
            mean[j] += y[i, j] * np.float32(1 / N)
    for i in range(N):
        for j in range(COLUMNS):
            shape[j] += (y[i, j] - mean[j]) * (y[i, j] - mean[j])
    shape[:] = np.float32(MOMENT * math.sqrt(N)) / np.sqrt(shape)
    for _ in range(STEPS):
        s0[:], s1[:], s2[:] = 0, 0, 0
        for i in range(N):
            for j in range(COLUMNS):
                d = y[i, j] - mean[j]
                power = _exp(shape[j] * d)
                s0[j] += power
                s1[j] += power * d
                s2[j] += power * d * d
        for j in range(COLUMNS):
            first, inverse = s1[j] / s0[j], np.float32(1) / shape[j]
            step = (first - inverse) / (s2[j] / s0[j] - first * first + inverse * inverse)
            shape[j] -= step
            pivot[j] = shape[j] * (mean[j] - np.float32(W)) - first * step
    pivot += np.log(s0 * np.float32(1 / N))
    return pivot


def simulate(pivot: Callable[[Floats], Floats], replicates: int, seed: int) -> Draws:
    random, start = np.random.Generator(np.random.SFC64(seed)), time.process_time()
    blocks = [pivot(log_times(random)) for _ in range(0, replicates, COLUMNS)]
    return np.concatenate(blocks), time.process_time() - start
