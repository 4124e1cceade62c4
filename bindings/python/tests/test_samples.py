"""`fit` and `predict` on the papers' examples. The expected values are from a separate program."""

import json
import os
import subprocess
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import pytest

import weibull_lookup as wl

SAMPLES = Path(__file__).parents[3] / "samples"
AIRPLANE = pd.read_csv(SAMPLES / "airplane_components.csv")
CENSORED: dict[str, Any] = {"failed": AIRPLANE["status"] == "F", "counts": AIRPLANE["count"]}


def command(*arguments: str) -> Any:
    weibull = os.environ.get("WEIBULL", "weibull")
    return json.loads(subprocess.check_output([weibull, *arguments, "--format=json"], cwd=SAMPLES))


def test_lists_arrays_and_columns_give_the_bearings_bounds() -> None:
    column = pd.read_csv(SAMPLES / "bearings.csv")["revolutions"]
    fit = wl.fit(column, side="lower", p=0.1, at=[40])
    assert (fit.n, fit.censoring, fit.exact, fit.shape.upper) == (23, "complete", True, None)
    assert fit.shape.estimate == pytest.approx(2.102059, rel=1e-6)
    assert fit.quantiles[0].lower == pytest.approx(16.614, rel=1e-3)
    assert fit.reliability[0].lower == pytest.approx(0.66178, rel=1e-3)
    for times in (column.tolist(), column.to_numpy()[::-1], column.astype("Float64")):
        assert wl.fit(times, side="lower", p=0.1, at=[40]) == fit


def test_vinyl_chloride_limit_for_two_of_three_at_ten_wells() -> None:
    values = pd.read_csv(SAMPLES / "vinyl_chloride.csv")["concentration"]
    limit = wl.predict(values, at_least=2, of=3, locations=10)
    assert (limit.lower, limit.upper) == (None, pytest.approx(6.8148, rel=1e-3))


def test_a_censored_sample_gives_the_bits_of_the_command() -> None:
    fit = wl.fit(AIRPLANE["hours"], **CENSORED)
    expected = command("fit", "airplane_components.csv")
    assert vars(fit.shape) == expected["shape"]
    assert [vars(quantile) for quantile in fit.quantiles] == expected["quantiles"]
    assert fit.gof.ad.p_value == expected["gof"]["ad"]["p_value"]

    later = wl.predict(AIRPLANE["hours"], j=12, statistic="ua", **CENSORED)
    expected = command("predict", "airplane_components.csv", "--j=12", "--statistic=ua")
    assert later.upper == expected["upper"]


def test_ends_describe_each_kind_of_censoring() -> None:
    fit = wl.fit([0, 1, 2, 3, 4, 6], upper=[0.5, 1, 2, 3, 5, np.inf])
    kinds = ("failures", "left_censored", "interval_censored", "right_censored")
    assert [getattr(fit, kind) for kind in kinds] == [3, 1, 1, 1]
    assert not fit.exact


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ({"times": [1, 0, 3]}, "index 1"),
        ({"times": [1, None, 3]}, "index 1"),
        ({"times": [1, 0, 3], "failed": [1, 0, 1]}, "index 1"),
        ({"times": [1, np.inf, 3], "failed": [1, 0, 1]}, "index 1"),
        ({"times": [2, 2, 2]}, "no maximum-likelihood estimate"),
        ({"times": []}, "number of units"),
        ({"times": [[1, 2], [3, 4]]}, "one column"),
        ({"times": pd.to_datetime(["2020-01-01", "2021-01-01"])}, "real numbers"),
        ({"failed": [1, 2, 1]}, "failed is 2.0 at index 1"),
        ({"failed": [1, 1]}, "failed has the shape"),
        ({"counts": [1, 0.5, 1]}, "counts is 0.5"),
        ({"side": "left"}, "side is"),
        ({"level": 95}, "level is 95"),
        ({"of": 3}, "go together"),
        ({"j": 3, "locations": 2}, "does not go with"),
    ],
)
def test_bad_data_raise_value_error(arguments: dict[str, Any], words: str) -> None:
    good: dict[str, Any] = {"times": [1, 2, 3]}
    with pytest.raises(ValueError, match=words):
        wl.predict(**(good | arguments))


def test_the_guides_examples_run(capsys, monkeypatch, tmp_path) -> None:
    monkeypatch.chdir(tmp_path)
    Path("samples").symlink_to(SAMPLES)
    guide = (SAMPLES.parent / "docs" / "python.md").read_text(encoding="utf-8")
    exec("\n".join(block.split("```")[0] for block in guide.split("```python")[1:]), {})
    assert capsys.readouterr().out.startswith("3.35")
