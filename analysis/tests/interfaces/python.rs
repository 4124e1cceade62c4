//! The types of the functions that `_functions.py` makes.

use super::{Catalogue, Command, Keyword, Lookup, NOTICE, WIDTH, wrapped};

const HEAD: &str = "
from collections.abc import Mapping, Sequence
from typing import Any, Literal, TypedDict

from numpy.typing import ArrayLike
from typing_extensions import Unpack

from . import _results
from ._arrays import Factor
from ._data import Columns, Data, Sample, Source
from ._native import Options
from ._output import StrPath
";

/// Options of reading that are also columns of a sample in memory.
const EITHER: [&str; 3] = ["failed", "upper", "entry"];

pub fn stub(catalogue: &Catalogue) -> String {
    let lookups = catalogue.lookups();
    let names = catalogue.commands.iter().map(|command| &command.name);
    let names = names.chain(lookups.iter().map(|lookup| &lookup.name));
    let names: Vec<_> = names.map(|name| format!("{name:?}")).collect();
    let mut text = format!("# {NOTICE}\n{HEAD}\n");
    text += &wrapped("__all__ = [\"read\", ", &names, "]", 4, WIDTH);

    let is_shared = |option: &Keyword| {
        let mut own = catalogue.commands[0].options.iter();
        let mut reading = catalogue.reading.iter();
        reading.any(|one| one.name == option.name)
            && own.any(|one| one.name == option.name)
            && !EITHER.contains(&option.name.as_str())
    };
    text += "\nclass _Reading(TypedDict, total=False):\n";
    for option in catalogue.reading.iter().filter(|option| is_shared(option)) {
        text += &format!("    {}: {} | None\n", name(option), annotation(option));
    }
    let mut read = vec!["source: Source".to_owned(), "*".into()];
    read.extend(catalogue.reading.iter().filter(|option| !is_shared(option)).map(parameter));
    read.push("**reading: Unpack[_Reading]".into());
    text += &function("read", &read, "Sample", "Reads a text file or a workbook");
    for command in &catalogue.commands {
        text += &analysis(command, is_shared);
    }
    lookups.iter().fold(text, |text, one| text + &lookup(one, catalogue))
}

fn analysis(command: &Command, is_shared: impl Fn(&Keyword) -> bool) -> String {
    let is_regression = command.name == "regress";
    let mut parameters: Vec<String> = Vec::new();
    if command.has_data {
        parameters.push("times: Data".into());
    }
    if is_regression {
        parameters.push("covariates: Columns | str | Sequence[str] | None = ...".into());
    }
    parameters.push("*".into());
    for option in &command.options {
        match option.name.as_str() {
            "covariates" => parameters.extend([
                "transforms: Mapping[str, str] | None = ...".into(),
                "baselines: Mapping[str, str | float] | None = ...".into(),
                "interactions: Sequence[str | tuple[str, str]] | None = ...".into(),
            ]),
            name if EITHER.contains(&name) => {
                parameters.push(format!("{name}: ArrayLike | None = ..."))
            }
            _ if command.has_data && is_shared(option) => {}
            _ => parameters.push(parameter(option)),
        }
    }
    parameters.push("options: Options | None = ...".into());
    if command.has_data {
        parameters.push("counts: ArrayLike | None = ...".into());
        parameters.push("**reading: Unpack[_Reading]".into());
    }
    let result = match command.name.as_str() {
        "fit" => "Fit",
        "predict" => "Prediction",
        "compare" => "Comparison",
        "regress" => "Regression",
        name if name.ends_with("_plan") => "LifeTestPlan",
        _ => "Analysis",
    };
    function(&command.name, &parameters, &format!("_results.{result}"), &command.about)
}

fn lookup(lookup: &Lookup, catalogue: &Catalogue) -> String {
    let mut parameters = vec!["*".to_owned()];
    for &(name, is_optional) in &lookup.arguments {
        let words = catalogue.arguments.get(name).and_then(|argument| argument.words.as_ref());
        let kind = words.map_or("ArrayLike".into(), |words| format!("Literal{words:?}"));
        parameters
            .push(format!("{name}: {kind}{}", if is_optional { " | None = ..." } else { "" }));
    }
    parameters.push("options: Options | None = ...".into());
    "\n".to_owned()
        + &wrapped(&format!("def {}(", lookup.name), &parameters, ") -> Factor: ...", 4, WIDTH)
}

fn function(name: &str, parameters: &[String], result: &str, about: &str) -> String {
    let head = wrapped(&format!("def {name}("), parameters, &format!(") -> {result}:"), 8, WIDTH);
    format!("\n{head}    \"\"\"{about}. `help` describes each keyword.\"\"\"\n")
}

fn name(option: &Keyword) -> &str {
    if option.name == "from" { "from_" } else { &option.name }
}

fn parameter(option: &Keyword) -> String {
    let usual = if option.required { "" } else { " | None = ..." };
    format!("{}: {}{usual}", name(option), annotation(option))
}

fn annotation(option: &Keyword) -> String {
    let words: Vec<&str> = option.words.iter().map(|word| word.name.as_str()).collect();
    let one = match option.kind.as_str() {
        "count" | "number" | "probability" if option.list => return "ArrayLike".into(),
        "column" => "ArrayLike".into(),
        "ranks" => "ArrayLike".into(),
        "switch" => "bool".into(),
        "count" => "int".into(),
        "number" if words.is_empty() => "float".into(),
        "number" => format!("float | Literal{words:?}"),
        "word" => format!("Literal{words:?}"),
        "range" => "tuple[float, float]".into(),
        "record" => "str | Mapping[Any, Any]".into(),
        "input" => "Source".into(),
        "folder" | "output" | "plot" => "StrPath".into(),
        _ => "str | float".to_owned(),
    };
    if option.list { format!("{one} | Sequence[{one}]") } else { one }
}
