"""A function for each command and each quantity, made from the catalogue of the native half.

`_functions.pyi` has their types, and is written from the same catalogue.
"""

import keyword
import textwrap
from collections.abc import Callable, Iterable
from functools import partial
from inspect import Parameter, Signature
from typing import Any

from . import _native, _requests
from ._arrays import CATALOGUE, Factor, ask
from ._requests import Option

__all__: list[str] = []

_DATA = """The data. A `Sample`, or the times of one, beside which `failed`, `upper`, `counts` and
`entry` are its other columns. Or a path, an open file, a file's bytes or a data frame, which is
read as the command reads a file. For `compare` also a list of files, or a dictionary of samples by
name. Beside times, a keyword that names a column may hold its values."""

# What Python's functions take besides the options of their commands.
_OWN = {
    "times": _DATA,
    "source": "A path, an open file, a file's bytes, or a data frame.",
    "counts": "How many units each of the times stands for.",
    "covariates": """Terms such as "log(kV),lot" or, beside times, a dictionary of columns or a data
        frame. By default, the columns that `read` kept.""",
    "transforms": """For columns in memory, by name: "linear", "log", "arrhenius" (of degrees
        Celsius), "arrhenius_kelvin" or "factor". By default numbers are linear, and text or a
        pandas category is a factor.""",
    "baselines": "By factor, the level that the others are set against.",
    "interactions": "Pairs of covariates whose products enter the model too.",
    "value": "The value whose level is wanted.",
    "options": "The tables and the simulation, as an `Options`.",
}


def _publish(
    function: Any, name: str, about: str, parameters: list[Parameter], meanings: dict[str, str]
) -> None:
    """Gives a function its name, its signature and its documentation, and exports it."""
    lines = [textwrap.fill(about, 96), "", "Args:"]
    for parameter in parameters:
        meaning = " ".join((meanings | _OWN).get(parameter.name, "Further options.").split())
        lines.append(f"    {parameter.name}: {meaning}")
    function.__name__ = function.__qualname__ = name
    function.__module__ = __package__
    function.__signature__ = Signature(parameters)
    function.__doc__ = "\n".join(lines)
    globals()[name] = function
    __all__.append(name)


def _keywords(names: Iterable[str], required: Iterable[str] = ()) -> list[Parameter]:
    defaults = dict.fromkeys(required, Parameter.empty)
    return [Parameter(name, Parameter.KEYWORD_ONLY, default=defaults.get(name)) for name in names]


def _meaning(option: Option) -> str:
    words = ", ".join(repr(word["name"]) for word in option["words"])
    text = f"{option['about']} ({words})." if words else f"{option['about']}."
    return f"{text} Default: {option['default']}." if option["default"] else text


def _command(
    name: str, about: str, listed: list[Option], first: list[str], answer: Callable[..., Any]
) -> None:
    """`first` are the parameters that may be given by position. The first of them is needed."""
    options = {one["name"] + "_" * keyword.iskeyword(one["name"]): one for one in listed}
    own = {
        "read": [],
        "regress": ["transforms", "baselines", "interactions", "counts", "options"],
    }.get(name, ["counts", "options"] if first else ["options"])
    required = {key for key, option in options.items() if option["required"]} | set(first[:1])
    parameters = [
        *(one.replace(kind=Parameter.POSITIONAL_OR_KEYWORD) for one in _keywords(first, required)),
        *_keywords([key for key in [*options, *own] if key not in first], required),
    ]
    known = {parameter.name for parameter in parameters}
    if name == "read":
        parameters.append(Parameter("flags", Parameter.VAR_KEYWORD))

    def function(*positional: Any, **keywords: Any) -> Any:
        given = dict(zip(first, positional, strict=False)) | keywords
        # Binding is slow, so it is left for a call that it may have to refuse.
        if len(given) != len(positional) + len(keywords) or not required <= given.keys() <= known:
            Signature(parameters).bind(*positional, **keywords)
        return answer(options, {k: x for k, x in given.items() if x is not None or k in first[:1]})

    _publish(function, name, about, parameters, {k: _meaning(one) for k, one in options.items()})


def _lookup(name: str, about: str, quantity: dict[str, Any], keywords: list[str]) -> None:
    optional = quantity["defaults"]
    parameters = _keywords([*keywords, "options"], set(keywords) - set(optional))
    signature, from_tables = (
        Signature(parameters),
        _native.Scalar(quantity["name"], keywords).answer,
    )
    # The constructor of a frozen class takes longer than a lookup does.
    set_value, set_error, set_source = (vars(Factor)[slot].__set__ for slot in Factor.__slots__)

    def function(*, options: _native.Options | None = None, **arguments: Any) -> Factor:
        if options is None and (found := from_tables(arguments)):
            factor = object.__new__(Factor)
            set_value(factor, found[0])
            set_error(factor, found[1])
            set_source(factor, "table")
            return factor
        signature.bind(**arguments)
        given = {k: x for k, x in arguments.items() if x is not None or k not in optional}
        return ask(quantity["name"], options, given)

    meanings = {}
    for key, argument in CATALOGUE["arguments"].items():
        words = [{"name": word} for word in argument["words"] or ()]
        meanings[key] = _meaning(argument | {"words": words, "default": optional.get(key)})
    _publish(function, name, about, parameters, meanings)


def _publish_all() -> None:
    about = "Reads a text file or a workbook into a `Sample`. Each doubt is a `DataWarning`."
    _command("read", about, CATALOGUE["reading"], ["source"], _requests.read)
    for command in CATALOGUE["commands"]:
        name = command["name"]
        about = f"{command['about']}, as `weibull {' '.join(command['words'])}` does it."
        first = ["times", "covariates"] if name == "regress" else ["times"] * command["has_data"]
        _command(name, about, command["options"], first, partial(_requests.analyse, name))
    for quantity in CATALOGUE["quantities"]:
        name = quantity["name"].replace("-", "_")
        keys = [key for key in quantity["arguments"] if key != "level_of"]
        _lookup(name, f"{quantity['title']}. {quantity['meaning']}", quantity, keys)
        if "level" in keys:
            keys = ["value" if key == "level" else key for key in keys]
            _lookup(f"{name}_level", f"The level at which `{name}` equals `value`.", quantity, keys)


_publish_all()
