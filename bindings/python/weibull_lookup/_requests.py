"""From the arguments of a command's function to its request."""

import os
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

from ._data import Sample, add_file, encoded, is_file, sample_of, values
from ._output import Call, Result, warn
from ._results import TYPES, Analysis, answer

# An option as the catalogue describes it.
Option = dict[str, Any]

# Beside times in memory these are columns. Beside a file, all but `counts` say how to read it.
BESIDE = ("failed", "upper", "counts", "entry")


def analyse(command: str, options: dict[str, Option], given: dict[str, Any]) -> Result:
    """Answers a command. `options` are its own, by their keywords."""
    request: dict[str, Any] = {}
    files: dict[str, bytes] = {}
    sample = _take_data(given, request, files) if "times" in given else None
    if command == "regress":
        _take_covariates(given, request, sample)
        for pair in given.pop("interactions", ()):
            request["covariates"].append(pair if isinstance(pair, str) else ":".join(pair))
    # One location is what is meant without it, and so goes with any other question.
    if command == "predict" and given.get("locations") == 1:
        del given["locations"]
    lookup_options = given.pop("options", None)
    outputs: dict[str, Any] = {}
    for keyword, value in given.items():
        option = options[keyword]
        if option["kind"] == "column" and sample is not None:
            value = _column(keyword, value, sample, request["sample"])
        place = outputs if option["for_output"] else request
        place[option["name"]] = _plain(option, value, files)
    call = Call(command, request, lookup_options, files)
    return answer(TYPES.get(command, Analysis), call, outputs)


def read(options: dict[str, Option], given: dict[str, Any]) -> Sample:
    """Reads the file `source` into a sample."""
    files: dict[str, bytes] = {}
    request = {"file": add_file(given.pop("source"), files)}
    for keyword, value in given.items():
        option = options.get(keyword, {"name": keyword, "kind": "record", "list": False})
        request[option["name"]] = _plain(option, value, files)
    reply, _ = Call("read", request, None, files).make()
    warn(reply["warnings"], stacklevel=3)
    columns = reply["sample"]
    columns["upper"] = [np.inf if end is None else end for end in columns["upper"]]
    sample = Sample(columns.pop("lower"), **columns)
    sample.variable, sample.notes = reply["variable"], reply["notes"]
    sample.columns = {column["name"]: column["values"] for column in reply["kept"]}
    return sample


def _take_data(
    given: dict[str, Any], request: dict[str, Any], files: dict[str, bytes]
) -> Sample | None:
    """Moves `times` to the request. Returns its sample, if it is one in memory."""
    times = given.pop("times")
    is_list_of_files = isinstance(times, list | tuple) and times and is_file(times[0])
    # A list of numbers as text is a mistake in the data, and no list of paths.
    if is_file(times) or (is_list_of_files and not _is_number(times[0])):
        if "counts" in given:
            raise ValueError("counts goes with times: name a file's column with count")
        names = [add_file(one, files) for one in (times if is_list_of_files else [times])]
        request["file"] = names if is_list_of_files else names[0]
        return None
    beside = {name: given.pop(name) for name in BESIDE if name in given}
    if isinstance(times, Mapping):
        if beside or "group" in given:
            raise ValueError("samples by name take no other column: make each one a Sample")
        request["sample"] = [encoded(sample_of(one)) | {"name": k} for k, one in times.items()]
        return None
    sample = sample_of(times, **beside)
    request["sample"] = encoded(sample) | {"columns": []}
    return sample


def _is_number(text: Any) -> bool:
    return isinstance(text, str) and text.replace(".", "", 1).isdigit()


def _take_covariates(given: dict[str, Any], request: dict[str, Any], sample: Sample | None) -> None:
    """Moves the covariates to the request, as terms and the columns that they name."""
    covariates, transforms = given.pop("covariates", None), given.pop("transforms", {})
    if baselines := given.pop("baselines", None):
        request["baseline"] = dict(baselines)
    if sample is None or isinstance(covariates, str | list | tuple):
        if transforms or hasattr(covariates, "items"):
            raise ValueError("here covariates names columns, as in 'log(kV),lot'")
        request["covariates"] = (
            [covariates] if isinstance(covariates, str) else [*(covariates or ())]
        )
        if sample is not None:
            for name, column in sample.columns.items():
                _add_column(request["sample"], name, column, sample)
        return
    by = given.get("by")
    by = [by] if isinstance(by, str) else by if isinstance(by, list | tuple) else []
    kept = {name: column for name, column in sample.columns.items() if name not in by}
    columns = list((kept if covariates is None else covariates).items())
    for name in {*transforms, *(baselines or ())} - {name for name, _ in columns}:
        raise ValueError(f"there is no covariate {name!r}")
    if not columns:
        raise ValueError("give covariates (an empty list for none), or read the sample with keep")
    request["covariates"] = []
    for name, column in columns:
        usual = "factor" if str(getattr(column, "dtype", "")) == "category" else None
        request["covariates"].append({"name": str(name), "transform": transforms.get(name, usual)})
        _add_column(request["sample"], str(name), column, sample)


def _column(keyword: str, value: Any, sample: Sample, frame: dict[str, Any]) -> Any:
    """The name of a column of `frame`, which gets the values that `value` holds or names."""
    if isinstance(value, list | tuple) and value and set(map(str, value)) <= sample.columns.keys():
        return [_column(keyword, str(name), sample, frame) for name in value]
    if not isinstance(value, str):
        return values(keyword, value, sample)
    if value in sample.columns:
        _add_column(frame, value, sample.columns[value], sample)
    elif all(column["name"] != value for column in frame["columns"]):
        raise ValueError(f"the sample has no column {value!r}: read it with keep={value!r}")
    return value


def _add_column(frame: dict[str, Any], name: str, column: Any, sample: Sample) -> None:
    frame["columns"].append({"name": name, "values": values(name, column, sample)})


def _plain(option: Option, value: Any, files: dict[str, bytes]) -> Any:
    """The value in Python's own types."""
    if option["kind"] == "input":
        return add_file(value, files) if is_file(value) else [add_file(x, files) for x in value]
    if option["kind"] == "switch" and not isinstance(value, str):
        return bool(value)
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    if isinstance(value, Mapping):
        return dict(value)
    if isinstance(value, list | tuple) and option["kind"] == "record":
        return [_plain(option, item, files) for item in value]
    if isinstance(value, str) or not isinstance(value, Iterable | np.generic):
        return value
    array = np.array(value, dtype=object) if isinstance(value, list) else np.asanyarray(value)
    if np.ma.is_masked(array) or array.dtype.kind in "mMc":
        raise ValueError(f"{option['name']} must hold real numbers or text, and no masked entries")
    return array.item() if array.ndim == 0 else array.ravel().tolist()
