//! The files that declare every function and option to Python's type checkers and to R. They follow
//! from the catalogue, and are written anew by
//!
//!     WEIBULL_WRITE=1 cargo test --test calls interfaces
//!
//! JavaScript's are written whenever its package is built.

mod python;
mod r;

use serde::Deserialize;
use serde_json::Value;
use std::collections::HashMap;
use std::path::Path;
use weibull_analysis::{Host, call};

const WIDTH: usize = 100;
const NOTICE: &str = "Written from the declarations of the options. See analysis/tests/interfaces.";

#[derive(Deserialize)]
struct Catalogue {
    commands: Vec<Command>,
    reading: Vec<Keyword>,
    quantities: Vec<Quantity>,
    arguments: HashMap<String, Argument>,
}

#[derive(Deserialize)]
struct Command {
    name: String,
    words: Vec<String>,
    about: String,
    has_data: bool,
    options: Vec<Keyword>,
}

#[derive(Deserialize)]
struct Keyword {
    name: String,
    about: String,
    kind: String,
    words: Vec<Word>,
    list: bool,
    required: bool,
    default: Option<String>,
}

#[derive(Deserialize)]
struct Word {
    name: String,
}

#[derive(Deserialize)]
struct Quantity {
    name: String,
    meaning: String,
    arguments: Vec<String>,
    defaults: HashMap<String, String>,
}

#[derive(Deserialize)]
struct Argument {
    about: String,
    words: Option<Vec<String>>,
}

/// A quantity, or its inverse, which takes a `value` in place of the `level`.
struct Lookup<'a> {
    name: String,
    quantity: &'a Quantity,
    /// Each with whether it may be left out.
    arguments: Vec<(&'a str, bool)>,
}

impl Catalogue {
    fn lookups(&self) -> Vec<Lookup<'_>> {
        let mut lookups = Vec::new();
        for quantity in &self.quantities {
            let name = quantity.name.replace('-', "_");
            let keys = quantity.arguments.iter().filter(|key| *key != "level_of");
            let arguments = keys.map(|key| (key.as_str(), quantity.defaults.contains_key(key)));
            lookups.push(Lookup {
                name: name.clone(),
                quantity,
                arguments: arguments.clone().collect(),
            });
            if quantity.arguments.iter().any(|key| key == "level_of") {
                let turned =
                    arguments.map(|one| if one.0 == "level" { ("value", false) } else { one });
                lookups.push(Lookup {
                    name: name + "_level",
                    quantity,
                    arguments: turned.collect(),
                });
            }
        }
        lookups
    }
}

/// `items` between commas, on as few lines as hold them. Lines after the first start with `indent`.
fn wrapped(start: &str, items: &[String], end: &str, indent: usize, width: usize) -> String {
    let mut lines = vec![start.to_owned()];
    for (place, item) in items.iter().enumerate() {
        let item = format!("{item}{}", if place + 1 == items.len() { end } else { "," });
        let line = lines.last_mut().unwrap();
        match place {
            0 => *line += &item,
            _ if line.len() + item.len() < width => *line += &format!(" {item}"),
            _ => lines.push(" ".repeat(indent) + &item),
        }
    }
    lines.join("\n") + "\n"
}

#[test]
fn python_and_r_declare_every_command_quantity_and_option() {
    let catalogue = call("catalogue", Value::Null, &Host::default()).unwrap().json;
    let catalogue: Catalogue = serde_json::from_value(catalogue).unwrap();
    let bindings = Path::new(env!("CARGO_MANIFEST_DIR")).join("../bindings");
    let mut stale = Vec::new();
    for (name, text) in [
        ("python/weibull_lookup/_functions.pyi", python::stub(&catalogue)),
        ("r/R/functions.R", r::functions(&catalogue)),
        ("r/man/factors.Rd", r::factors_page(&catalogue)),
        ("r/man/analyses.Rd", r::analyses_page(&catalogue)),
    ] {
        if std::env::var_os("WEIBULL_WRITE").is_some() {
            std::fs::write(bindings.join(name), &text).unwrap();
        }
        if std::fs::read_to_string(bindings.join(name)).unwrap_or_default() != text {
            stale.push(name);
        }
    }
    assert!(stale.is_empty(), "{stale:?}: run WEIBULL_WRITE=1 cargo test --test calls interfaces");
}
