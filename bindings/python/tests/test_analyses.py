"""Files, comparisons, regressions, plans and tables, against the command and closed forms."""

import hashlib
import io
import json
import math
import os
import pickle
import subprocess
import sys
import xml.etree.ElementTree as ET
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import openpyxl
import pandas as pd
import pytest

import weibull_lookup as wl

WEIBULL = os.environ.get("WEIBULL", "weibull")
SAMPLES = Path(__file__).parents[3] / "samples"
HOURS = [120, 340, 410, 560, 800, 950, 45, 90, 130, 210, 260, 400]
FRAME = pd.DataFrame({"hours": HOURS, "kV": [30] * 6 + [36] * 6, "lot": list("ab") * 6})


@pytest.fixture
def file(tmp_path):
    FRAME.to_csv(tmp_path / "lives.csv", index=False)
    return tmp_path / "lives.csv"


def plain(result):
    if isinstance(result, SimpleNamespace):
        return {name: plain(value) for name, value in vars(result).items()}
    return [plain(item) for item in result] if isinstance(result, list) else result


def assert_is_the_commands(result, *arguments):
    printed = subprocess.check_output([WEIBULL, *map(str, arguments), "--format=json"])
    expected = json.loads(printed)
    assert plain(result) == {name: expected[name] for name in vars(result)}


@pytest.mark.parametrize(
    "keywords",
    [
        {"method": "rrx"},
        {"method": "rry"},
        {"method": "likelihood"},
        {"shape": 1.5},
        {"given": 100, "at": 300},
        {"content": 0.9},
        {"test_mean": 300},
    ],
)
def test_a_fit_is_the_commands(file, keywords):
    flags = [f"--{name.replace('_', '-')}={value}" for name, value in keywords.items()]
    assert_is_the_commands(wl.fit(HOURS, **keywords), "fit", file, *flags)


def test_a_known_shape_bounds_the_scale_with_no_failure():
    fit = wl.fit([100] * 5, failed=[0] * 5, shape=2, side="lower", level=0.9)
    assert fit.scale.lower == pytest.approx(100 * math.sqrt(5 / -math.log(0.1)))
    assert fit.scale.estimate == math.inf


def test_a_comparison_is_the_commands_in_each_form(file):
    by_label = wl.compare(FRAME.hours, group=FRAME.lot, baseline="b", replicates=1000)
    flags = ["--group=lot", "--baseline=b", "--replicates=1000"]
    assert_is_the_commands(by_label, "compare", file, *flags)
    assert wl.compare({"b": HOURS[1::2], "a": HOURS[::2]}, replicates=1000) == by_label
    sample = wl.read(file, time="hours", keep=["lot", "kV"])
    assert wl.compare(sample, group="lot", baseline="b", replicates=1000) == by_label


def test_a_regression_is_the_commands(file):
    keywords = {"transforms": {"kV": "log"}, "where": {"kV": 20, "lot": "b"}, "replicates": 1000}
    model = wl.regress(FRAME.hours, FRAME[["kV", "lot"]], **keywords)
    flags = ["--covariates=log(kV),lot", "--where=kV=20,lot=b", "--replicates=1000"]
    assert_is_the_commands(model, "regress", file, *flags)
    assert wl.regress(wl.read(file, time="hours", keep=["kV", "lot"]), **keywords) == model


def test_a_pandas_category_of_numbers_is_a_factor():
    def terms(column):
        return wl.regress(HOURS, {"oven": column}, replicates=1000).coefficients

    ovens = pd.Series([1, 2, 3] * 4)
    assert (len(terms(ovens)), len(terms(ovens.astype("category")))) == (2, 3)


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: wl.compare(HOURS), "group"),
        (lambda: wl.compare(HOURS, group="lot"), "keep='lot'"),
        (lambda: wl.compare(HOURS, group=["a", "b"]), "shape"),
        (lambda: wl.compare(HOURS, group=["a", "b"] * 5 + ["a", np.nan]), "index 11"),
        (lambda: wl.compare(HOURS, group=pd.array(["a", "b"] * 5 + ["a", None])), "group"),
        (lambda: wl.compare({"a": HOURS, "b": [1, 0, 2]}), 'group "b"'),
        (lambda: wl.regress(HOURS), "covariates"),
        (lambda: wl.regress(HOURS, {"x": [1, 2] * 5 + [1, np.nan]}), "x"),
        (lambda: wl.regress(HOURS, FRAME[["kV"]], transforms={"kv": "log"}), "'kv'"),
        (lambda: wl.fit(wl.Sample(HOURS), counts=HOURS), "its own columns"),
        (lambda: wl.fit(HOURS, level=object()), "level cannot be"),
        (lambda: wl.table("klx-table-5"), "klx-table-6"),
        (lambda: wl.table("shape", n=9, level=0.9, q=3), "q"),
        (lambda: wl.read(b"1\n2\n3\n", colour="red"), "colour"),
    ],
)
def test_a_bad_request_raises_value_error(call, words):
    with pytest.raises(ValueError, match=words):
        call()


def test_a_file_is_read_from_a_path_bytes_a_stream_or_a_workbook(tmp_path):
    text = "result;qualifier\n0,5;U\n1,25;\n2,5;\n4;\n"
    book = openpyxl.Workbook()
    for row in [["result"], ["<0.5"], [1.25], [2.5], [4]]:
        book.active.append(row)
    book.save(tmp_path / "wells.xlsx")
    for source in (text.encode(), io.StringIO(text), tmp_path / "wells.xlsx"):
        sample = wl.read(source)
        assert sample.lower.tolist() == [0, 1.25, 2.5, 4]
        assert sample.upper.tolist() == [0.5, 1.25, 2.5, 4]
    with pytest.raises(FileNotFoundError):
        wl.read(tmp_path / "nowhere.csv")


def test_a_doubt_about_a_file_is_a_warning():
    rows = [f"{hours * factor},{lot}" for lot, factor in [("x", 1), ("y", 1000)] for hours in HOURS]
    file = "\n".join(["hours,lot", *rows]).encode()
    with pytest.warns(wl.DataWarning, match="lot") as caught:
        wl.read(file)
    assert caught[0].filename == __file__
    assert caught[0].message.kind
    with pytest.warns(wl.DataWarning, match=r"fit\(file, by=") as caught:
        wl.fit(file)
    reading = caught[0].message.readings[0]
    assert len(getattr(wl, reading["command"])(file, **reading["options"]).groups) == 2


def test_plans_match_the_success_run_formula_and_the_command():
    plan = wl.demonstration_plan(shape=2, reliability=0.9, at=1000, level=0.9, test_time=1500)
    assert plan.n == math.ceil(math.log(0.1) / (1.5**2 * math.log(0.9)))
    plan = wl.precision_plan(shape=2, ratio=2, level=0.9)
    assert_is_the_commands(plan, "sample-size", "precision", "--shape=2", "--ratio=2", "--level=.9")


def test_a_table_is_the_commands_and_saves_as_a_workbook(tmp_path):
    table = wl.table("tolerance", n=range(20, 24), p=[0.01, 0.1], level="95%")
    words = ["table", "tolerance", "--n=20..23", "--p=0.01,0.1", "--level=0.95"]
    assert_is_the_commands(table, *words)
    assert table.render("latex").encode() == subprocess.check_output(
        [WEIBULL, *words, "--format=latex"]
    )
    table.save(tmp_path / "k.xlsx")
    cells = [
        cell for row in openpyxl.load_workbook(tmp_path / "k.xlsx").active.values for cell in row
    ]
    assert wl.tolerance(n=23, p=0.1, level=0.95).value in cells
    with pytest.raises(ValueError, match="html"):
        table.save(tmp_path / "k.docx")
    assert not (tmp_path / "k.docx").exists()
    assert len(pd.DataFrame(wl.table("klx-table-4").rows)) == 4
    assert "klx-table-4" in wl.presets()


def test_results_show_in_a_notebook_with_text_as_text_and_survive_pickling(tmp_path):
    times = np.array(HOURS, float)
    fit = wl.fit(times)
    results = [
        fit,
        wl.compare({"<q>": HOURS[:6], "&": HOURS[6:]}, replicates=1000),
        wl.regress(HOURS, {"<q>": FRAME.kV}, replicates=1000),
    ]
    before = fit.plot().svg
    times[:] = 1
    for result in results:
        copy = pickle.loads(pickle.dumps(result))
        assert (copy, str(copy), copy.plot().svg) == (result, str(result), result.plot().svg)
        assert "<table" in result._repr_html_()
        assert "<q>" not in result._repr_html_()
        assert (
            "a <q> title" in ET.fromstring(result.plot(title="a <q> title")._repr_svg_()).itertext()
        )
    assert fit.plot().svg == before
    fit.plot().save(tmp_path / "fit.png")
    assert (tmp_path / "fit.png").read_bytes().startswith(b"\x89PNG")


@pytest.mark.parametrize(
    "words", ["lookup shape --n 9 --level 0.9", "fit nowhere.csv", "fit --lvel", "--version"]
)
def test_the_installed_command_is_the_rust_one(words):
    def run(program):
        done = subprocess.run([program, *words.split()], capture_output=True)
        return done.returncode, done.stdout, done.stderr

    assert run(Path(sys.executable).with_name("weibull")) == run(WEIBULL)


def test_a_file_a_frame_and_columns_give_the_commands_groups(file):
    by_lot = wl.fit(file, time="hours", by="lot", ignore="kV")
    assert_is_the_commands(by_lot, "fit", file, "--time=hours", "--by=lot", "--ignore=kV")
    assert wl.fit(FRAME, time="hours", by="lot", ignore="kV") == by_lot
    assert wl.fit(wl.read(file, keep=["lot", "kV"]), by="lot") == by_lot
    assert wl.fit(HOURS, by=FRAME.lot).groups == by_lot.groups
    assert by_lot.groups[0].shape == wl.fit(HOURS[::2]).shape


def test_terms_name_the_columns_of_a_file_or_of_a_sample(file):
    keywords = {"where": "kV=20,lot=b", "replicates": 1000}
    model = wl.regress(file, "log(kV),lot", **keywords)
    flags = ["--covariates=log(kV),lot", "--where=kV=20,lot=b", "--replicates=1000"]
    assert_is_the_commands(model, "regress", file, *flags)
    assert wl.regress(wl.read(file, keep=["kV", "lot"]), ["log(kV)", "lot"], **keywords) == model


def test_files_are_written_once_and_never_over_the_data(tmp_path):
    data, plot, table = (tmp_path / name for name in ["lives.csv", "fit.svg", "fit.html"])
    data.write_text("hours\n" + "\n".join(map(str, HOURS)))
    fit = wl.fit(data, plot=plot, title="Pumps", output=table, report=tmp_path / "report.html")
    assert hashlib.sha256(data.read_bytes()).hexdigest() in (tmp_path / "report.html").read_text()
    assert ">Pumps<" in plot.read_text()
    assert "<table" in table.read_text()
    with pytest.raises(OSError, match="overwrite"):
        wl.fit(data, output=data)
    plot.unlink()
    data.unlink()
    assert ">hours<" in fit.plot("probability").svg
    assert not plot.exists()


def test_errors_name_keywords_and_not_flags():
    with pytest.raises(ValueError, match="^shape does not go with method$"):
        wl.fit(HOURS, shape=2, method="wald")
    with pytest.raises(ValueError, match="^sheet says how to read a file"):
        wl.fit(HOURS, sheet="Lot 7")
    for call in (lambda: wl.fit(HOURS, levle=0.9), wl.fit, lambda: wl.shape(n=9, value=1.0)):
        with pytest.raises(TypeError):
            call()


def test_another_distribution_gives_its_own_parameters_and_factors():
    logs = np.log(HOURS)
    fit = wl.fit(HOURS, distribution="lognormal")
    assert (fit.mu.estimate, fit.sigma.estimate) == pytest.approx((logs.mean(), logs.std()))
    # The 5% point of chi-square with 9 degrees of freedom is 3.325113.
    factor = wl.shape(n=10, level=0.95, distribution="normal")
    assert factor.value == pytest.approx(math.sqrt(10 / 3.325113), rel=1e-3)


def test_plans_take_lists():
    plans = wl.demonstration_plan(shape=2, reliability="90%", at=1000, failures=range(3)).plans
    assert [plan.n for plan in plans] == [29, 46, 61]


@pytest.mark.parametrize(
    ("command", "name", "keywords"),
    [
        ("forecast", "returns.csv", {"horizon": 3}),
        ("fit", "pumps.csv", {"modes": "mode"}),
        ("fit", "springs.csv", {"threshold": "estimate"}),
        ("fit", "bearings.csv", {"distribution": "all"}),
        ("predict", "vinyl_chloride.csv", {"new": SAMPLES / "new_results.csv", "well": "well"}),
    ],
)
def test_later_commands_and_options_give_the_commands_results(command, name, keywords):
    result = getattr(wl, command)(SAMPLES / name, **keywords)
    flags = [f"--{keyword}={value}" for keyword, value in keywords.items()]
    assert_is_the_commands(result, command, SAMPLES / name, *flags)
    assert command == "predict" or "<svg" in result.plot().svg
