"""Prints this project beside its peers, as Markdown. `peers/run` sets it up and starts it.

- `question`: what is asked. `by_hand`, `censored_normal` and `libraries`: the peers.
- `race`: the time to a 0.1% tail error. `array_lookup`: the cost of calling from Python.
"""

import platform
import sys
import time
import timeit
from collections.abc import Callable
from functools import partial
from importlib.metadata import version
from pathlib import Path

import array_lookup
import by_hand
import censored_normal
import libraries
import numpy as np
import race
from question import N, P, R

import weibull_lookup

LEVELS = [0.95, 0.999]
OURS = "this project"
# A time projected from fewer replicates than this says little.
FEWEST_TO_PROJECT = 10_000


def duration(seconds: float) -> str:
    units = [(86400, "days"), (3600, "h"), (60, "min"), (1, "s"), (1e-3, "ms"), (1e-6, "µs")]
    size, unit = next((pair for pair in units if seconds >= pair[0]), (1e-9, "ns"))
    return f"{rounded(seconds / size)} {unit}"


def rounded(number: float, digits: int = 3) -> str:
    return f"{float(f'{number:.{digits}g}'):,.10g}"


def table(headings: list[str], rows: list[list[str]]) -> None:
    for row in [headings, ["---"] + ["--:"] * (len(headings) - 1), *rows]:
        print("| " + " | ".join(row) + " |")
    print(flush=True)


def race_table(title: str, runs: dict[str, race.Run]) -> None:
    def projection(run: race.Run) -> list[str]:
        if run.projected and run.replicates < FEWEST_TO_PROJECT:
            return ["too slow to project", ""]
        ratio = run.needed / runs[OURS].needed
        return [duration(run.needed) + "†" * run.projected, rounded(ratio) + "×"]

    rows = [
        [
            name,
            *projection(run),
            f"{run.replicates:,}",
            duration(run.seconds),
            rounded(100 * run.error, 2) + "%",
        ]
        for name, run in sorted(runs.items(), key=lambda entry: entry[1].needed)
    ]
    table([title, "Time to 0.1%", "Ratio", "Replicates run", "Their time", "Error reached"], rows)


def generation() -> None:
    peers: dict[str, race.Simulation] = {
        "numba": partial(by_hand.simulate, by_hand.numba_tolerance),
        "NumPy": partial(by_hand.simulate, by_hand.numpy_tolerance),
        "R `survreg.fit`": libraries.survreg_tolerance,
        "surpyval": libraries.surpyval_tolerance,
    }
    runs = {name: race.peer("tolerance", simulate, LEVELS) for name, simulate in peers.items()}
    leads = []
    for i, level in enumerate(LEVELS):
        theirs = {name: by_level[i] for name, by_level in runs.items()}
        ours = race.ours_for_tolerance("tolerance", level)
        race_table(f"Tolerance factor, level {level}", {OURS: ours} | theirs)
        leads.append(min(run.needed for run in theirs.values()) / ours.needed)

    peers = {
        "NumPy": partial(by_hand.simulate, by_hand.numpy_ad),
        "SciPy `goodness_of_fit`": libraries.scipy_ad,
    }
    theirs = {name: race.peer("ad", simulate, [0.95])[0] for name, simulate in peers.items()}
    race_table("Anderson–Darling, level 0.95", {OURS: race.ours_for_ad(0.95)} | theirs)
    print("† Projected from the replicates that were run.\n")
    for level, lead in zip(LEVELS, leads, strict=True):
        verdict = "met" if lead >= 1000 else "missed"
        print(f"- Level {level}: {rounded(lead)}× sooner than the fastest peer (1,000× {verdict}).")
    print()


def normal_generation() -> None:
    runs = race.peer("normal", censored_normal.simulate, LEVELS)
    for level, theirs in zip(LEVELS, runs, strict=True):
        ours = race.ours_for_tolerance("normal", level)
        race_table(f"Normal, {R} of {N} seen, level {level}", {OURS: ours, "numba": theirs})
        lead = theirs.needed / ours.needed
        verdict = "met" if lead >= 1000 else "missed"
        print(f"- {rounded(lead)}× sooner than numba (1,000× {verdict}).\n")


def best_seconds(work: Callable[[], object]) -> float:
    return min(timeit.repeat(work, timer=time.process_time, number=20, repeat=10)) / 20


def one_bound() -> None:
    """The peers' own answer from data is a Wald bound: no simulation, and not exact."""
    times = np.loadtxt(Path(__file__).parents[1] / "samples" / "bearings.csv", skiprows=1)
    wald = f"{by_hand.simulate(by_hand.wald_misses, 2_000_000, 1)[0].mean():.1%}"
    fit = partial(weibull_lookup.fit, times, side="lower", p=P)
    ours = fit()
    bound = ours.quantiles[0].lower or np.nan
    factor = ours.shape.estimate * np.log(ours.scale.estimate / bound)
    exact = f"{1 - weibull_lookup.tolerance_level(n=N, p=P, value=factor).value:.1%}"
    surpyval = partial(libraries.surpyval_bound, times)
    answers = [
        (f"{OURS}, the whole `fit`", bound, best_seconds(fit), exact),
        ("R `survreg.fit`, Wald", *libraries.survreg_bound(times), wald),
        ("surpyval, Wald", surpyval(), best_seconds(surpyval), wald),
    ]
    rows = [[name, duration(spent), f"{value:.2f}", miss] for name, value, spent, miss in answers]
    table(["B-basis of the bearings", "Time", "Bound", "Miss rate, for a stated 5%"], rows)


def lookups(rust_program: str) -> None:
    rust, python = array_lookup.seconds_an_element(rust_program)
    scalar = best_seconds(lambda: weibull_lookup.tolerance(n=N, p=P, level=0.95))
    times = [("Rust loop", rust), ("Python, arrays", python), ("Python, one at a time", scalar)]
    rows = [[name, duration(spent), rounded(spent / rust) + "×"] for name, spent in times]
    table(["Tolerance factor from the tables", "Time for each", "Ratio"], rows)
    verdict = "met" if python <= 1.5 * rust else "missed"
    print(f"- An array lookup costs {python / rust:.2f}× the Rust one (1.5× {verdict}).")


def processor() -> str:
    facts = Path("/proc/cpuinfo")
    lines = facts.read_text().splitlines() if facts.exists() else []
    names = (line.split(":")[1].strip() for line in lines if line.startswith("model name"))
    return next(names, platform.machine())


def main() -> None:
    packages = ", ".join(f"{p} {version(p)}" for p in ("numpy", "numba", "scipy", "surpyval"))
    print(f"One thread of an {processor()}, with n = {N} and p = {P}.")
    print(f"Python {platform.python_version()}, {packages}; {libraries.r_versions()}.\n")
    generation()
    normal_generation()
    one_bound()
    lookups(sys.argv[1])


if __name__ == "__main__":
    main()
