"""Every command and flag is here, and so is all that was released."""

import inspect
import keyword
import os
import re
import subprocess
from pathlib import Path
from typing import Any

import pytest

import weibull_lookup as wl

WEIBULL = os.environ.get("WEIBULL", "weibull")
RELEASED = Path(__file__).parents[3] / "cli" / "tests" / "released" / "python.txt"
HOURS = [120, 340, 410, 560, 800, 950, 45, 90, 130, 210, 260, 400]
# Lookups and tables have tests of their own, and the others only serve the command line.
OTHERS = {"lookup", "table", "audit", "completions", "man", "help"}


def manual(*words: str) -> str:
    return subprocess.check_output([WEIBULL, *words, "-h"], text=True).split("Examples:")[0]


def commands(*words: str) -> list[tuple[str, ...]]:
    listed = manual(*words).partition("Commands:")[2].partition("Options:")[0]
    names = [name for name in re.findall(r"^  ([a-z-]+) ", listed, re.M) if name not in OTHERS]
    return [whole for name in names for whole in commands(*words, name)] if names else [words]


def test_every_command_is_a_function_and_every_flag_a_documented_keyword() -> None:
    found = commands()
    assert len(found) >= 6
    for words in found:
        function = getattr(wl, f"{words[1]}_plan" if words[0] == "sample-size" else words[0])
        flags = set(re.findall(r"^ {2,6}(?:-\w, )?--([a-z-]+)", manual(*words), re.M)) - {"help"}
        assert len(flags) > 8
        for name in (flag.replace("-", "_") + "_" * keyword.iskeyword(flag) for flag in flags):
            assert name in inspect.signature(function).parameters, (words, name)
            assert re.search(rf"^    {name}: \w", function.__doc__, re.M), (words, name)


@pytest.fixture(scope="module")
def instances() -> dict[str, Any]:
    fit = wl.fit(HOURS, at=100)
    return {
        "Bounds": fit.shape,
        "Comparison": wl.compare(HOURS, group=[1, 2] * 6, replicates=1000),
        "DataWarning": wl.DataWarning(),
        "Factor": wl.shape(n=9, level=0.9),
        "Fit": fit,
        "LifeTestPlan": wl.demonstration_plan(shape=2, reliability=0.9, at=1),
        "Plot": fit.plot(),
        "Prediction": wl.predict(HOURS),
        "QuantileBounds": fit.quantiles[0],
        "Regression": wl.regress(HOURS, {"x": [1, 2] * 6}, replicates=1000),
        "ReliabilityBounds": fit.reliability[0],
        "Sample": wl.Sample(HOURS),
        "Table": wl.table("shape", n=9, level=0.9),
    }


def test_every_released_name_attribute_and_call_still_works(instances: dict[str, Any]) -> None:
    lines = RELEASED.read_text().splitlines()
    assert len(lines) > 150
    for path, *words in map(str.split, lines):
        name, _, member = path.partition(".")
        assert name in wl.__all__
        found = getattr(wl, name)
        if member:
            assert isinstance(instances[name], found)
            found = getattr(instances[name], member)
        if not words:
            continue
        signature = inspect.signature(found)
        positional, named = words[: words.index("*")], words[words.index("*") + 1 :]
        # With every argument by its name, by its place, and with only those that were needed.
        signature.bind(**{word.rstrip("="): 0 for word in positional + named})
        signature.bind(**{word: 0 for word in positional + named if not word.endswith("=")})
        first = list(signature.bind_partial(*positional).arguments)
        assert first == [word.rstrip("=") for word in positional], path
