//! A request, read against the declarations of its options.

use crate::error::{Error, Result};
use crate::json::typed;
use crate::message::message;
use crate::parameter::{Kind, Parameter, Section};
use serde::de::DeserializeOwned;
use serde_json::{Map, Value};

/// The values that were given and have not been taken yet, each of its declared kind.
pub struct Arguments {
    parameters: Vec<&'static Parameter>,
    values: Map<String, Value>,
    /// Whether the distribution that is asked for has values of 0 and below.
    pub(crate) is_signed: bool,
}

/// The keys of a request that are not null.
pub fn entries(call: &str, request: Value) -> Result<Map<String, Value>> {
    match request {
        Value::Object(mut entries) => {
            entries.retain(|_, value| !value.is_null());
            Ok(entries)
        }
        Value::Null => Ok(Map::new()),
        _ => Err(Error::argument(call, format!("{call} takes named arguments"))),
    }
}

impl Arguments {
    /// Reads the request of the call with this name.
    ///
    /// # Errors
    /// If a key is unknown, a value is not of its kind, or the options do not go together.
    pub fn new(call: &str, sections: &[Section], request: Value) -> Result<Self> {
        let parameters: Vec<_> = sections.iter().flat_map(|section| section.parameters).collect();
        let mut values = Map::new();
        for (key, value) in entries(call, request)? {
            let Some(parameter) = parameters.iter().find(|one| one.is_called(&key)) else {
                return Err(Error::argument(&key, message!("{} does not take --{}", call, key)));
            };
            if values.insert(parameter.name.into(), read(parameter, value)?).is_some() {
                return Err(Error::argument(&key, message!("--{} is given twice", parameter.name)));
            }
        }
        let is_signed =
            values.get("distribution").is_some_and(|name| name == "normal" || name == "all");
        let arguments = Self { parameters, values, is_signed };
        arguments.parameters.iter().try_for_each(|parameter| arguments.check(call, parameter))?;
        Ok(arguments)
    }

    /// Takes the options of one section out of a request, and reads them.
    pub(crate) fn split_off(section: Section, request: &mut Map<String, Value>) -> Result<Self> {
        let own = section.parameters.iter().filter_map(|one| request.shift_remove_entry(one.name));
        Self::new("", &[section], own.collect())
    }

    /// Whether an option was given, and is neither off nor an empty list.
    pub fn has(&self, name: &str) -> bool {
        let is_unset =
            |value: &Value| value == false || value.as_array().is_some_and(Vec::is_empty);
        self.values.get(name).is_some_and(|value| !is_unset(value))
    }

    /// An option's value or its default. Take it as an `Option` if it may have neither: a list is
    /// then empty, and a switch off.
    pub fn take<T: DeserializeOwned>(&mut self, name: &str) -> Result<T> {
        let parameter = self.parameters.iter().find(|parameter| parameter.name == name);
        let parameter = *parameter.unwrap_or_else(|| panic!("the option {name} is not declared"));
        let unset = || match parameter.kind {
            _ if parameter.is_list => Value::Array(Vec::new()),
            Kind::Switch => false.into(),
            _ => Value::Null,
        };
        deserialize(name, self.remove(parameter)?.unwrap_or_else(unset))
    }

    /// As [`Arguments::take`], for an option that is a list in only some commands.
    pub(crate) fn take_list<T: DeserializeOwned>(&mut self, name: &str) -> Result<Vec<T>> {
        match self.values.shift_remove(name) {
            Some(list @ Value::Array(_)) => deserialize(name, list),
            one => one.into_iter().map(|value| deserialize(name, value)).collect(),
        }
    }

    /// The options of these sections, as the fields of one struct, such as `FitRequest`.
    pub fn take_sections<T: DeserializeOwned>(&mut self, sections: &[Section]) -> Result<T> {
        let mut fields = Map::new();
        for parameter in sections.iter().flat_map(|section| section.parameters) {
            fields.extend(self.remove(parameter)?.map(|value| (parameter.name.into(), value)));
        }
        deserialize("", fields.into())
    }

    /// The options that the call has.
    pub(crate) fn parameters(&self) -> Vec<&'static Parameter> {
        self.parameters.clone()
    }

    /// Refuses an option that was given and never taken, since it would have no effect.
    pub(crate) fn finish(self) -> Result<()> {
        match self.values.keys().find(|name| self.has(name)) {
            Some(name) => Err(Error::argument(name, message!("--{} has no use here", name))),
            None => Ok(()),
        }
    }

    fn remove(&mut self, parameter: &Parameter) -> Result<Option<Value>> {
        match (self.values.shift_remove(parameter.name), parameter.default) {
            (None, Some(text)) if parameter.is_list => {
                read(parameter, text.split(", ").collect()).map(Some)
            }
            (None, Some(text)) => read(parameter, text.into()).map(Some),
            (value, _) => Ok(value),
        }
    }

    fn check(&self, call: &str, parameter: &Parameter) -> Result<()> {
        let name = parameter.name;
        let refuse = |problem| Err(Error::argument(name, problem));
        if !self.has(name) {
            return match parameter.is_required {
                true => refuse(message!("{} needs --{}", call, name)),
                false => Ok(()),
            };
        }
        if let Some(other) = parameter.conflicts.iter().find(|other| self.has(other)) {
            return refuse(message!("--{} does not go with --{}", name, other));
        }
        let Some(other) = parameter.needs.iter().find(|other| !self.has(other)) else {
            return Ok(());
        };
        match self.parameters.iter().any(|one| one.name == *other && one.needs.contains(&name)) {
            true => refuse(message!("--{} and --{} go together", name, other)),
            false => refuse(message!("--{} needs --{}", name, other)),
        }
    }
}

fn read(parameter: &Parameter, value: Value) -> Result<Value> {
    let name = parameter.name;
    let one = |value: Value| match parameter.kind {
        // It may have millions of rows, and is read when it is taken.
        Kind::Sample => Ok(value),
        _ => parameter.read(&value).map_err(|why| {
            Error::argument(name, message!("--{} is {}: {}", name, excerpt(&value), why))
        }),
    };
    match value {
        _ if !parameter.is_list => one(value),
        Value::Array(items) => items.into_iter().map(one).collect(),
        _ => Ok(Value::Array(vec![one(value)?])),
    }
}

fn excerpt(value: &Value) -> String {
    weibull_input::quoted_list([typed(value)])
}

/// `name` is the option that holds `value`, or is empty if `value` holds options.
fn deserialize<T: DeserializeOwned>(name: &str, value: Value) -> Result<T> {
    serde_path_to_error::deserialize(value).map_err(|error| {
        let path = match error.path().to_string() {
            below if below == "." => name.to_owned(),
            below if name.is_empty() || below.starts_with('[') => format!("{name}{below}"),
            below => format!("{name}.{below}"),
        };
        let why = error.inner().to_string();
        let why = why.replace("f64", "a number").replace("u64", "a whole number");
        let option = path.split(['.', '[']).next().unwrap_or_default();
        Error::argument(option, format!("{path}: {why}"))
    })
}
