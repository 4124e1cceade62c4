"""Times an array lookup from Python against a Rust loop over the same queries, on one thread.

Install a release build first: `pip install ./bindings/python`.
"""

import subprocess
import timeit
from pathlib import Path

import numpy as np

import weibull_lookup

SIZE = 200_000
ROUNDS = 5
RUST = ["cargo", "run", "--quiet", "--release", "--example", "rust_lookups"]


def main() -> None:
    random = np.random.default_rng(1)
    n = random.integers(5, 500, SIZE)
    r = random.integers(2, n + 1)
    p, level = random.uniform(0.001, 0.999, (2, SIZE))
    queries = np.column_stack([n, r, p, level]).tobytes()

    def look_up() -> weibull_lookup.Factor:
        return weibull_lookup.tolerance(n=n, r=r, p=p, level=level)

    # The two take turns, so that a busy machine slows both.
    rust = python = float("inf")
    for _ in range(ROUNDS):
        output = subprocess.check_output(RUST, input=queries, cwd=Path(__file__).parent)
        seconds, last = map(float, output.split())
        if last != look_up().value[-1]:
            raise SystemExit("the installed package is not built from this checkout")
        rust = min(rust, seconds)
        python = min(python, *timeit.repeat(look_up, number=1, repeat=5))
    print(f"Rust    {rust / SIZE * 1e9:6.0f} ns an element")
    print(f"Python  {python / SIZE * 1e9:6.0f} ns an element")
    print(f"ratio   {python / rust:6.2f}")


if __name__ == "__main__":
    main()
