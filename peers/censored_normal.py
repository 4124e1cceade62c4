"""Plain simulation of the censored normal tolerance pivot, as a careful numba user would write it.

The estimates depend on a sample only through its mean, its deviation and one ratio (Cohen, 1961),
so the likelihood equations are solved beforehand and interpolated. NumPy draws and sorts, in single
precision and on blocks that stay in the cache, since it does both faster than numba.
"""

import math
import time

import numba
import numpy as np
from question import Draws, Floats, N, P, R
from scipy.stats import norm

W = float(norm.ppf(P))
ROWS = 2048
# Nodes in the ratio, which is at most the root of R - 1.
NODES = 1024
STEP = math.sqrt(R) / NODES


def estimates() -> tuple[Floats, Floats]:
    """The location and spread for a mean of 0 and a deviation of 1, at each node of the ratio."""
    last = np.linspace(-3, 6, 20_000)
    # The two equations give the ratio for each standardized last value.
    mean = -(N - R) / R * norm.pdf(last) / norm.sf(last)
    variance = 1 + mean * (last - mean)
    last, mean, deviation = last[variance > 0], mean[variance > 0], np.sqrt(variance[variance > 0])
    ratios, nodes = (last - mean) / deviation, STEP * np.arange(NODES + 1)
    return np.interp(nodes, ratios, -mean / deviation), np.interp(nodes, ratios, 1 / deviation)


LOCATIONS, SPREADS = estimates()


@numba.njit(fastmath=True, error_model="numpy")
def pivots(y: Floats) -> Floats:
    out = np.empty(ROWS, np.float32)
    for i in range(ROWS):
        total, squares = np.float32(0), np.float32(0)
        for j in range(R):
            total += y[i, j]
            squares += y[i, j] * y[i, j]
        mean = total / R
        deviation = math.sqrt(squares / R - mean * mean)
        place = (y[i, R - 1] - mean) / deviation / STEP
        node = min(int(place), NODES - 1)
        share = place - node
        location = LOCATIONS[node] + share * (LOCATIONS[node + 1] - LOCATIONS[node])
        spread = SPREADS[node] + share * (SPREADS[node + 1] - SPREADS[node])
        out[i] = ((mean - W) / deviation + location) / spread
    return out


def simulate(replicates: int, seed: int) -> Draws:
    random, start = np.random.Generator(np.random.SFC64(seed)), time.process_time()
    blocks = []
    for _ in range(0, replicates, ROWS):
        y = random.standard_normal((ROWS, N), dtype=np.float32)
        y.sort(axis=1)
        blocks.append(pivots(y))
    return np.concatenate(blocks), time.process_time() - start
