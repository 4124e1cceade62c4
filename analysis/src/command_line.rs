//! A request as a line to type in a shell.

use crate::json::typed;
use crate::parameter::Section;
use serde_json::{Map, Value};
use std::borrow::Cow;

/// The line for the command with these words and options. Any other option is a flag too.
pub fn line(words: &[&str], sections: &[Section], request: &Map<String, Value>) -> String {
    let mut files = Vec::new();
    let mut flags = Vec::new();
    for (name, value) in request {
        let mut parameters = sections.iter().flat_map(|section| section.parameters);
        let parameter = parameters.find(|parameter| parameter.is_called(name));
        let values: Vec<String> = match value {
            Value::Array(items) if parameter.is_some_and(|one| one.is_list && !one.has_commas) => {
                items.iter().map(typed).collect()
            }
            _ => vec![typed(value)],
        };
        let flag =
            format!("--{}", parameter.map_or(name.as_str(), |one| one.name).replace('_', "-"));
        match value {
            Value::Bool(is_on) => flags.extend(is_on.then_some(flag)),
            Value::Array(items) if items.is_empty() => {}
            _ if parameter.is_some_and(|one| one.is_positional()) => {
                files.extend(values.iter().map(|name| file(name)));
            }
            _ => flags.extend(values.iter().map(|value| with_value(&flag, value))),
        }
    }
    let command = std::iter::once(&"weibull").chain(words).map(|&word| word.to_owned());
    command.chain(files).chain(flags).collect::<Vec<_>>().join(" ")
}

fn file(name: &str) -> String {
    let start = if name.starts_with('-') && name != "-" { "./" } else { "" };
    quoted(&format!("{start}{name}")).into()
}

fn with_value(flag: &str, value: &str) -> String {
    let joint = if value.starts_with('-') { '=' } else { ' ' };
    format!("{flag}{joint}{}", quoted(value))
}

/// One word of a shell. Where double quotes are safe they are used, as Windows takes them too.
fn quoted(text: &str) -> Cow<'_, str> {
    let is_plain = |c: char| c.is_alphanumeric() || "_-.,=/:".contains(c);
    if !text.is_empty() && text.chars().all(is_plain) && !text.starts_with('=') {
        text.into()
    } else if text.contains(['"', '$', '`', '\\', '!']) {
        format!("'{}'", text.replace('\'', r"'\''")).into()
    } else {
        format!("\"{text}\"").into()
    }
}
