"""The lookups: values, broadcasting, errors, threads, and the same bits as the command."""

import csv
import inspect
import multiprocessing
import os
import pickle
import signal
import subprocess
import threading
import time
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import pytest

import weibull_lookup as wl

QUERIES = Path(__file__).parents[2] / "queries.csv"


def test_the_b_basis_factor_for_23_is_a_plain_float() -> None:
    k = wl.tolerance(n=23, p=0.1, level=0.95)
    assert (type(k.value), k.source) == (float, "table")
    assert k.value == pytest.approx(3.3528, abs=2e-4)
    assert 0 < k.error < 1e-3
    assert wl.tolerance(n=np.int64(23), p=np.array(0.1), level=0.95) == k


def test_arguments_broadcast_in_any_memory_layout() -> None:
    n = np.arange(30, 9, -2, dtype=np.int16)[::-3, None]
    levels = pd.Series([0.9, 0.95, 0.999999])
    many = wl.scale(n=n, r=[[8]], level=levels)
    assert many.value.shape == many.error.shape == many.source.shape == (4, 3)
    for (i, j), value in np.ndenumerate(many.value):
        one = wl.scale(n=int(n[i, 0]), r=8, level=float(levels[j]))
        assert wl.Factor(value, many.error[i, j], many.source[i, j]) == one
    assert list(many.source[0]) == ["table", "table", "simulation"]
    assert wl.shape(n=[], level=0.9).value.shape == (0,)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ({"r": 11}, "r is 11, and must be from 2 to"),
        ({"p": float("nan")}, "p is NaN"),
        ({"level": [0.9, 95]}, r"level is 95.0, .* \(at flat index 1\)"),
        ({"n": 10.5}, "n is 10.5, and must be a whole number"),
        ({"n": -1}, "n is -1"),
        ({"n": 2**53 + 1}, "whole number"),
        ({"n": 10**400}, "n must hold real numbers"),
        ({"p": "0.1"}, "p must hold real numbers"),
        ({"p": 0.1 + 1j}, "p must hold real numbers"),
        ({"p": None}, "p must hold real numbers"),
        ({"p": np.ma.array([0.1, 0.2], mask=[0, 1])}, "masked"),
        ({"p": [0.1, 0.2], "n": [5, 6, 7]}, "broadcast"),
        ({"level": 1e-6, "options": wl.Options(simulate="never")}, "do not cover"),
    ],
)
def test_a_bad_argument_raises_value_error(arguments: dict[str, Any], words: str) -> None:
    good: dict[str, Any] = {"n": 10, "p": 0.1, "level": 0.95}
    with pytest.raises(ValueError, match=words):
        wl.tolerance(**(good | arguments))


def test_errors_name_the_second_sample_and_the_folder() -> None:
    with pytest.raises(ValueError, match="r2 is 7"):
        wl.shape_ratio(n=9, n2=6, r2=7, level=0.9)
    with pytest.raises(OSError, match="nowhere"):
        wl.Options(tables=Path("nowhere"))


def test_a_simulation_follows_its_seed() -> None:
    def simulated(seed: int) -> wl.Factor:
        options = wl.Options(simulate="always", seed=seed, replicates=1000)
        return wl.shape(n=9, level=0.9, options=options)

    assert simulated(1) == simulated(1) != simulated(2)


def on_many_threads(seed: int) -> wl.Factor:
    return wl.shape(
        n=9, level=0.9, options=wl.Options(simulate="always", seed=seed, replicates=1e5)
    )


@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_a_forked_process_simulates_after_its_parent_has() -> None:
    on_many_threads(1)
    with multiprocessing.get_context("fork").Pool(1) as pool:
        assert pool.apply_async(on_many_threads, [2]).get(timeout=60) == on_many_threads(2)


def test_the_gil_is_released_during_a_lookup(never_preempt: None) -> None:
    """Threads change turns only where the GIL is given up, and this call is the one such place."""
    arguments = {"level": np.full(50_000, 0.9), "n": np.array([10.0])}
    wl._native.many("shape", arguments | {"level": np.array([0.9])}, 1, None)
    events = []

    def look_up() -> None:
        wl._native.many("shape", arguments, 50_000, None)
        events.append("lookup ended")

    worker = threading.Thread(target=look_up)
    worker.start()
    events.append("main thread ran")
    worker.join()
    assert events == ["main thread ran", "lookup ended"]


def test_the_bits_are_those_of_the_command() -> None:
    command = [os.environ.get("WEIBULL", "weibull"), "lookup", "--batch", str(QUERIES)]
    rows = list(csv.DictReader(subprocess.check_output(command, text=True).splitlines()))
    assert len(rows) > 500
    for row in rows:
        name = row.pop("quantity").replace("-", "_")
        expected = wl.Factor(float(row.pop("value")), float(row.pop("error")), row.pop("source"))
        if row["level_of"]:
            name, row["value"] = f"{name}_level", row.pop("level_of")
        readers: dict[str, Any] = {
            "side": str,
            "statistic": str,
            "estimator": str,
            "truth": str,
            "observed": lambda ranks: [int(rank) for rank in ranks.split()],
        }
        arguments = {key: readers.get(key, float)(text) for key, text in row.items() if text}
        assert getattr(wl, name)(**arguments) == expected, row
        assert getattr(wl, name)(**arguments | {"n": [arguments["n"]]}).value[0] == expected.value


def test_every_quantity_has_its_functions_with_all_its_arguments():
    for quantity in wl._native.call("catalogue", {})[0]["quantities"]:
        name, arguments = quantity["name"].replace("-", "_"), {*quantity["arguments"], "options"}
        assert set(inspect.signature(getattr(wl, name)).parameters) == arguments - {"level_of"}
        if "level" in arguments:
            inverse = inspect.signature(getattr(wl, f"{name}_level")).parameters
            assert set(inverse) == arguments - {"level", "level_of"} | {"value"}


def test_options_survive_pickling_with_their_tables(monkeypatch, tmp_path):
    def ask(options):
        return wl.shape(n=9, level=0.9, options=options)

    options = wl.Options(simulate="always", method="plain", seed=2**64 - 1, replicates=5000)
    assert ask(pickle.loads(pickle.dumps(options))) == ask(options) != ask(None)
    assert ask(eval(repr(options), vars(wl))) == ask(options)

    monkeypatch.chdir(QUERIES.parents[1] / "tests" / "formats")
    options = wl.Options(tables="1", simulate="never")
    pickled = pickle.dumps(options)
    monkeypatch.chdir(tmp_path)
    found = [wl.shape(n=4, level=0.7, options=x) for x in (pickle.loads(pickled), options, None)]
    assert found[0] == found[1] != found[2]


ENDLESS = wl.Options(simulate="always", replicates=5e8)


@pytest.mark.parametrize(
    "work",
    [
        lambda: wl.shape(n=1000, level=0.9, options=ENDLESS),
        lambda: wl.shape(n=[999, 1000], level=0.9, options=ENDLESS),
        lambda: wl.prediction(n=np.arange(5, 10**6), at_least=2, of=3, level=0.9),
        lambda: wl.fit(np.arange(1, 1001), options=ENDLESS),
        lambda: wl.table("shape", n=[999, 1000], level=0.9, options=ENDLESS),
    ],
)
def test_ctrl_c_ends_long_work(work, ctrl_c):
    """Each would take many minutes, and would raise only after it had returned."""
    timer = threading.Timer(0.3, os.kill, [os.getpid(), signal.SIGINT])
    began = time.monotonic()
    timer.start()
    with pytest.raises(KeyboardInterrupt):
        work()
    assert time.monotonic() - began < 60
    assert on_many_threads(3).source == "simulation"
