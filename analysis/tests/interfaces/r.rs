//! R's functions, and their pages of the manual.

use super::{Catalogue, Keyword, NOTICE, WIDTH, wrapped};

/// R's checks refuse a wider line in a page's usage.
const USAGE_WIDTH: usize = 88;

/// R matches arguments by position, so the released ones stay first and in their order.
const RELEASED: &str = include_str!("../../../cli/tests/released/r.txt");

/// An option's different descriptions, each with the functions that have it.
type Descriptions<'a> = Vec<(String, Vec<&'a str>)>;

/// Each formal with its default, and what the function does with them.
struct Function {
    name: String,
    formals: Vec<String>,
    body: String,
}

impl Function {
    fn new(name: &str, wanted: Vec<String>, body: String) -> Self {
        let released = RELEASED.lines().find_map(|line| line.strip_prefix(&format!("{name}: ")));
        let mut formals: Vec<String> =
            released.iter().flat_map(|line| line.split("; ")).map(String::from).collect();
        for formal in wanted {
            if !formals.iter().any(|earlier| bare(earlier) == bare(&formal)) {
                formals.push(formal);
            }
        }
        Self { name: name.into(), formals, body }
    }

    fn definition(&self) -> String {
        let start = format!("{} <- function(", self.name);
        let head = wrapped(&start, &self.formals, ") {", start.len(), WIDTH);
        format!("\n{head}  {}\n}}\n", self.body)
    }

    fn usage(&self) -> String {
        wrapped(&format!("{}(", self.name), &self.formals, ")", 2, USAGE_WIDTH)
    }
}

fn bare(formal: &str) -> &str {
    formal.split(' ').next().unwrap()
}

fn formal(option: &Keyword) -> String {
    format!("{}{}", option.name, if option.required { "" } else { " = NULL" })
}

fn lookups(catalogue: &Catalogue) -> Vec<Function> {
    let function = |lookup: super::Lookup| {
        let formal = |&(name, is_optional): &(&str, bool)| {
            format!("{name}{}", if is_optional { " = NULL" } else { "" })
        };
        let formals = lookup.arguments.iter().map(formal).chain(["options = NULL".into()]);
        let mut body = format!(".look_up({:?})", lookup.quantity.name);
        if lookup.name == "scale" {
            // The name is also that of a function of base R, which must go on working.
            body = format!("if (missing(x)) {body} else base::scale(x, ...)");
        }
        Function::new(&lookup.name, formals.collect(), body)
    };
    catalogue.lookups().into_iter().map(function).collect()
}

fn analyses(catalogue: &Catalogue) -> Vec<Function> {
    let function = |command: &super::Command| {
        // Those after the dots must be named in full, so a new one makes no abbreviation ambiguous.
        let first: &[&str] = match command.name.as_str() {
            "regress" => &["x", "covariates = NULL", "...", "counts = NULL", "data = NULL"],
            _ if command.has_data => &["x", "failed = NULL", "counts = NULL", "...", "data = NULL"],
            _ => &["..."],
        };
        let formals =
            first.iter().map(|&formal| formal.into()).chain(command.options.iter().map(formal));
        let formals = formals.chain(["options = NULL".into()]).collect();
        Function::new(name_in_r(&command.name), formals, format!(".analyse({:?})", command.name))
    };
    let reading = catalogue.reading.iter().map(formal);
    let reading = ["x".into(), "...".into()].into_iter().chain(reading).collect();
    let read = Function::new("read_sample", reading, ".read()".into());
    catalogue.commands.iter().map(function).chain([read]).collect()
}

/// `predict` is a generic of R's own.
fn name_in_r(command: &str) -> &str {
    if command == "predict" { "predict_limits" } else { command }
}

pub fn functions(catalogue: &Catalogue) -> String {
    let all = analyses(catalogue).into_iter().chain(lookups(catalogue));
    all.fold(format!("# {NOTICE}\n"), |text, function| text + &function.definition())
}

fn escaped(text: &str) -> String {
    let escape = |text: String, sign: &str| text.replace(sign, &format!("\\{sign}"));
    ["\\", "%", "{", "}"].into_iter().fold(text.to_owned(), escape)
}

fn item(name: &str, text: &str) -> String {
    format!("  \\item{{{name}}}{{{}}}\n", escaped(text))
}

/// `prose` is the part that is written by hand. It starts with the arguments that are R's own.
fn page(name: &str, functions: &[Function], arguments: &str, details: &str, prose: &str) -> String {
    let aliases: String =
        functions.iter().map(|one| format!("\\alias{{{}}}\n", one.name)).collect();
    let usage: String = functions.iter().map(Function::usage).collect();
    let prose = prose.replacen("\n}\n", &format!("\n{arguments}}}\n"), 1);
    format!(
        "% {NOTICE}\n\\name{{{name}}}\n\\encoding{{UTF-8}}\n\\alias{{{name}}}\n{aliases}\\usage{{\n{usage}}}\n\
         \\details{{\\describe{{\n{details}}}}}\n{prose}"
    )
}

pub fn factors_page(catalogue: &Catalogue) -> String {
    let functions = lookups(catalogue);
    let mut arguments = String::new();
    for name in functions.iter().flat_map(|function| &function.formals).map(|formal| bare(formal)) {
        let Some(argument) = catalogue.arguments.get(name) else { continue };
        let words = argument.words.iter().map(|words| format!(": {}", words.join(", ")));
        let line = item(name, &format!("{}{}.", argument.about, words.collect::<String>()));
        if !arguments.contains(&line) {
            arguments += &line;
        }
    }
    let meanings = catalogue.quantities.iter();
    let details: String =
        meanings.map(|one| item(&one.name.replace('-', "_"), &one.meaning)).collect();
    page("factors", &functions, &arguments, &details, include_str!("factors.Rd"))
}

pub fn analyses_page(catalogue: &Catalogue) -> String {
    let lists = catalogue.commands.iter().map(|one| (name_in_r(&one.name), &one.options));
    let mut meanings: Vec<(&str, Descriptions)> = Vec::new();
    for (function, options) in lists.chain([("read_sample", &catalogue.reading)]) {
        for option in options {
            let place =
                meanings.iter().position(|(name, _)| *name == option.name).unwrap_or_else(|| {
                    meanings.push((&option.name, Vec::new()));
                    meanings.len() - 1
                });
            let (known, text) = (&mut meanings[place].1, description(option));
            match known.iter_mut().find(|(earlier, _)| *earlier == text) {
                Some((_, functions)) => functions.push(function),
                None => known.push((text, vec![function])),
            }
        }
    }
    let mut arguments = String::new();
    for (name, known) in meanings {
        let said = |(text, functions): &(String, Vec<&str>)| match known.len() {
            1 => text.clone(),
            _ => format!("In {}: {text}", functions.join(", ")),
        };
        arguments += &item(name, &known.iter().map(said).collect::<Vec<_>>().join(" "));
    }
    let about = |command: &super::Command| {
        let text = format!("{}, as weibull {} does.", command.about, command.words.join(" "));
        item(name_in_r(&command.name), &text)
    };
    let details: String = catalogue.commands.iter().map(about).collect();
    page("analyses", &analyses(catalogue), &arguments, &details, include_str!("analyses.Rd"))
}

fn description(option: &Keyword) -> String {
    let mut text = option.about.clone();
    if !option.words.is_empty() {
        let words: Vec<_> = option.words.iter().map(|word| format!("{:?}", word.name)).collect();
        text += &format!(" ({})", words.join(", "));
    }
    option.default.iter().fold(text + ".", |text, usual| format!("{text} Default: {usual}."))
}
