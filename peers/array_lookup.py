"""An array lookup from Python against a Rust loop over the same queries."""

import subprocess
import timeit

import numpy as np

import weibull_lookup

# Many short passes, so that some are not interrupted.
SIZE = 10_000
ROUNDS = 60


def seconds_an_element(rust_program: str) -> tuple[float, float]:
    """The best times of Rust and of Python. They take turns, so that a busy machine slows both."""
    random = np.random.default_rng(1)
    n = random.integers(5, 500, SIZE)
    r = random.integers(2, n + 1)
    p, level = random.uniform(0.001, 0.999, (2, SIZE))
    queries = np.column_stack([n, r, p, level]).tobytes()

    def look_up() -> weibull_lookup.Factor:
        return weibull_lookup.tolerance(n=n, r=r, p=p, level=level)

    rust = python = float("inf")
    for _ in range(ROUNDS):
        seconds, last = map(float, subprocess.check_output(rust_program, input=queries).split())
        if last != look_up().value[-1]:
            raise SystemExit("the installed package is not built from this checkout")
        rust = min(rust, seconds)
        python = min(python, *timeit.repeat(look_up, number=1, repeat=5))
    return rust / SIZE, python / SIZE
