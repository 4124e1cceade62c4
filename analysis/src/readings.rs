//! The readings of a file that is in doubt, each as a whole request.

use crate::answer::Outcome;
use crate::arguments::Arguments;
use crate::command::Command;
use crate::commands::COMMANDS;
use crate::data::{columns, reading};
use crate::error::{Error, Result};
use crate::host::{Event, Host, Remedy, Warning};
use crate::options::plots;
use crate::parameter::{Kind, Parameter};
use std::sync::Arc;

use serde_json::{Map, Value, json};
use weibull_input::{Alternative, Analysis, Options};

/// What still means the same when a reading calls for another command.
const SHARED: [&str; 10] =
    ["file", "suspensions", "by", "distribution", "level", "side", "p", "at", "strict", "report"];

/// Answers a command, and gives each doubt about a file its readings.
///
/// # Errors
/// As [`Command::run`].
pub fn run(command: &Command, request: Value, host: &Host) -> Result<Outcome> {
    let asked = Asked::new(command.name, &request);
    let (listener, heard) = (Arc::clone(&host.listener), asked.clone());
    let listener = Arc::new(move |event: Event| match event {
        Event::Warning(warning) => listener(Event::Warning(&heard.explain(warning))),
        other => listener(other),
    });
    let outcome = command.run(request, &Host { listener, ..host.clone() });
    let mut outcome = outcome.map_err(|error| asked.explain_refusal(error))?;
    outcome.warnings = outcome.warnings.iter().map(|warning| asked.explain(warning)).collect();
    Ok(outcome)
}

/// Answers the call `read`, likewise.
pub fn read(request: Value, host: &Host) -> Result<Value> {
    let asked = Asked::new("read", &request);
    let (mut json, doubts) =
        columns::read(request, host).map_err(|error| asked.explain_refusal(error))?;
    let explain = |doubt| asked.explain(&Warning::of_doubt(doubt, "", host.spelling));
    json["warnings"] = json!(doubts.iter().map(explain).collect::<Vec<_>>());
    Ok(json)
}

/// A call, and the options that it was given.
#[derive(Debug, Clone)]
struct Asked {
    call: &'static str,
    options: Map<String, Value>,
}

impl Asked {
    fn new(call: &'static str, request: &Value) -> Self {
        // A sample in memory may be large, and raises no doubt.
        let is_set = |(name, value): &(&String, &Value)| {
            *name != "sample" && !value.is_null() && **value != false
        };
        let given =
            request.as_object().filter(|given| given.contains_key("file")).into_iter().flatten();
        Self {
            call,
            options: given
                .filter(is_set)
                .map(|(name, value)| (name.clone(), value.clone()))
                .collect(),
        }
    }

    fn explain(&self, warning: &Warning) -> Warning {
        let readings = warning.doubt.as_ref().map(|doubt| self.remedies(&doubt.readings));
        Warning { readings: readings.unwrap_or_default(), ..warning.clone() }
    }

    fn explain_refusal(&self, mut error: Error) -> Error {
        if let Some(unread) = &error.unread {
            error.readings = self.remedies(&unread.readings);
        }
        error
    }

    /// The readings that some command can act on.
    fn remedies(&self, readings: &[Alternative]) -> Vec<Remedy> {
        readings.iter().filter_map(|reading| self.remedy(reading)).collect()
    }

    fn remedy(&self, reading: &Alternative) -> Option<Remedy> {
        let mut asked = self.with_reading(&reading.options);
        let mut needs = Vec::new();
        for analysis in &reading.analyses {
            match analysis {
                Analysis::By(column) | Analysis::Regress(column) | Analysis::Modes(column)
                    if self.call == "read" =>
                {
                    asked.add("keep", column);
                }
                Analysis::KnownShape
                    if self.call == "read" || asked.options.contains_key("shape") => {}
                Analysis::KnownShape => needs.push(asked.parameter("shape")?.name),
                Analysis::By(column) => asked.add("by", column),
                Analysis::Regress(column) => {
                    let group = asked.options.get("group").and_then(Value::as_str);
                    let factor = group.map(|group| format!("factor({group})"));
                    asked.change_to("regress");
                    factor.iter().chain([column]).for_each(|term| asked.add("covariates", term));
                }
                Analysis::Modes(column) => {
                    asked.change_to("fit");
                    asked.keep_extras("by", &reading.options, column);
                    asked.options.insert("modes".into(), column.as_str().into());
                }
                _ => return None,
            }
        }
        if let Some(command) = asked.command() {
            let mut bare = asked.clone();
            bare.drop_plots();
            Arguments::new(command.name, &command.sections(), bare.options.into()).ok()?;
        }
        asked.options.shift_remove("file");
        let meaning = reading.meaning.clone();
        Some(Remedy { meaning, command: asked.call, options: asked.options, needs })
    }

    /// This request with the reader's options replaced.
    fn with_reading(&self, options: &Options) -> Self {
        let (mut asked, unset, set) = (self.clone(), json!(Options::default()), json!(options));
        // A file of suspensions is read with a status of its own, which is not the request's.
        let is_second = options.suspended && !self.options.contains_key("suspended");
        let is_own =
            |name: &&str| !is_second || !["status", "failed", "below", "suspended"].contains(name);
        for name in reading_options().filter(is_own) {
            match set[name] == unset[name] {
                true => asked.options.shift_remove(name),
                false => asked.options.insert(name.into(), set[name].clone()),
            };
        }
        // The roles are among the reader's options now.
        asked.options.shift_remove("roles");
        asked
    }

    fn command(&self) -> Option<&'static Command> {
        COMMANDS.iter().find(|command| command.name == self.call)
    }

    fn parameter(&self, name: &str) -> Option<&'static Parameter> {
        let sections = self.command()?.sections();
        sections.iter().flat_map(|section| section.parameters).find(|one| one.name == name)
    }

    /// Gives an option this value, besides any that it has.
    fn add(&mut self, name: &str, value: &str) {
        let values = match self.options.shift_remove(name) {
            None => value.into(),
            Some(Value::Array(values)) => values.into_iter().chain([value.into()]).collect(),
            Some(one) => json!([one, value]),
        };
        self.options.insert(name.into(), values);
    }

    /// Leaves an option with the columns that a reading still has as extras, other than `modes`.
    fn keep_extras(&mut self, name: &str, options: &Options, modes: &str) {
        let columns = match self.options.shift_remove(name) {
            Some(Value::Array(columns)) => columns,
            one => one.into_iter().collect(),
        };
        let is_kept = |column: &&str| {
            *column != modes && options.extras.iter().any(|extra| extra.name == *column)
        };
        columns
            .iter()
            .filter_map(Value::as_str)
            .filter(is_kept)
            .for_each(|column| self.add(name, column));
    }

    fn drop_plots(&mut self) {
        let is_of_plot = |one: &Parameter| {
            matches!(one.kind, Kind::Plot(_))
                || one.needs.contains(&"plot")
                || plots::STYLE.parameters.iter().any(|style| style.name == one.name)
        };
        let mut options = std::mem::take(&mut self.options);
        options.retain(|name, _| !self.parameter(name).is_some_and(is_of_plot));
        self.options = options;
    }

    fn change_to(&mut self, call: &'static str) {
        if self.call == call {
            return;
        }
        self.call = call;
        let mut options = std::mem::take(&mut self.options);
        options.retain(|name, value| {
            let is_shared =
                SHARED.contains(&name.as_str()) || reading_options().any(|own| own == name);
            let takes_it =
                |one: &Parameter| !matches!(one.kind, Kind::Choice(_)) || one.read(value).is_ok();
            is_shared && self.parameter(name).is_some_and(takes_it)
        });
        // A command that takes several files may have been given one.
        if let Some(Value::Array(files)) = options.get("file").filter(|files| files[1].is_null()) {
            options["file"] = files[0].clone();
        }
        self.options = options;
    }
}

fn reading_options() -> impl Iterator<Item = &'static str> {
    reading::SECTIONS.iter().flat_map(|section| section.parameters).map(|parameter| parameter.name)
}
