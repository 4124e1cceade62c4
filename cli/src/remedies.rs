//! The readings of a file that is in doubt, each as a whole line to run.

use serde_json::Value;
use std::borrow::Cow;
use weibull_analysis::{COMMANDS, Remedy};

/// A meaning longer than this stands on a line of its own.
const WIDEST_MEANING: usize = 32;

/// What every line repeats from the command that was typed.
#[derive(Debug, Clone, Default)]
pub struct Lines {
    pub files: Vec<String>,
    /// The flags that are the command's alone, each with its value.
    pub output: Vec<(&'static str, String)>,
}

impl Lines {
    /// What follows a message: a line break, and each reading's meaning beside its command.
    pub fn of(&self, remedies: &[Remedy]) -> String {
        let widths = remedies.iter().map(|remedy| remedy.meaning.chars().count() + 1);
        let widest = widths.max().unwrap_or(0);
        let line = |remedy: &Remedy| {
            let (meaning, command) = (format!("{}:", remedy.meaning), self.command(remedy));
            match widest <= WIDEST_MEANING {
                true => format!("\n  {meaning:widest$}  {command}"),
                false => format!("\n  {meaning}\n      {command}"),
            }
        };
        remedies.iter().map(line).collect()
    }

    fn command(&self, remedy: &Remedy) -> String {
        let command = COMMANDS.iter().find(|command| command.name == remedy.command);
        let mut words = vec![String::from("weibull")];
        words.extend(command.iter().flat_map(|command| command.words).map(|&word| word.into()));
        for file in &self.files {
            let start = if file.starts_with('-') && file != "-" { "./" } else { "" };
            words.push(quoted(&format!("{start}{file}")).into());
        }
        let sections = command.map(|command| command.sections()).unwrap_or_default();
        for (name, value) in &remedy.options {
            let parameter =
                sections.iter().flat_map(|section| section.parameters).find(|one| one.name == name);
            let is_repeated = parameter.is_some_and(|one| one.is_list && !one.has_commas);
            match value {
                Value::Bool(is_on) => words.extend(is_on.then(|| flag(name))),
                Value::Array(values) if is_repeated => {
                    words.extend(values.iter().map(|value| with_value(name, &typed(value))));
                }
                _ => words.push(with_value(name, &typed(value))),
            }
        }
        words.extend(remedy.needs.iter().map(|name| with_value(name, &name.to_uppercase())));
        words.extend(self.output.iter().map(|(name, value)| with_value(name, value)));
        words.join(" ")
    }
}

fn flag(name: &str) -> String {
    format!("--{}", name.replace('_', "-"))
}

fn with_value(name: &str, value: &str) -> String {
    let joint = if value.starts_with('-') { '=' } else { ' ' };
    format!("{}{joint}{}", flag(name), quoted(value))
}

fn typed(value: &Value) -> String {
    match value {
        Value::String(text) => text.clone(),
        Value::Array(values) => values.iter().map(typed).collect::<Vec<_>>().join(","),
        Value::Number(number) if number.is_f64() => number.as_f64().unwrap_or_default().to_string(),
        other => other.to_string(),
    }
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
