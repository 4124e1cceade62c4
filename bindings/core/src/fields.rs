//! Reads a request key by key, in the forms that each language finds natural.

use crate::error::{Error, Kind};
use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::{Map, Value};
use weibull_lookup::query::{count, fraction_failed, probability};

/// Keys that hold a list, for which one value will do. R has no other way to give one.
const LISTS: [&str; 9] =
    ["p", "at", "formats", "where", "keep", "failed", "below", "only", "ignore"];
/// Keys that hold a fraction, which may be written `95%`.
const FRACTIONS: [&str; 3] = ["level", "content", "reliability"];

/// The keys of a request that have not been read yet.
pub struct Fields {
    /// What messages call the request.
    name: String,
    entries: Map<String, Value>,
    lists: &'static [&'static str],
}

impl Fields {
    pub fn new(name: &str, request: Value) -> Result<Self, Error> {
        let mut entries = match request {
            Value::Object(entries) => entries,
            Value::Null => Map::new(),
            _ => return Err(Error::argument(name, format!("{name} takes named arguments"))),
        };
        entries.retain(|_, value| !value.is_null());
        entries.values_mut().for_each(whole);
        Ok(Self { name: name.into(), entries, lists: &LISTS })
    }

    /// For a request in which `p` and `at` are single values.
    pub fn without_lists(self) -> Self {
        Self { lists: &[], ..self }
    }

    pub fn take<T: DeserializeOwned>(&mut self, key: &str) -> Result<Option<T>, Error> {
        self.entries
            .shift_remove(key)
            .map(|value| read(key, tidy(key, value, self.lists)?))
            .transpose()
    }

    pub fn need<T: DeserializeOwned>(&mut self, key: &str) -> Result<T, Error> {
        self.take(key)?.ok_or_else(|| Error::argument(key, format!("{} needs {key}", self.name)))
    }

    /// The value of a key that holds one of these words.
    pub fn word<T: Copy>(&mut self, key: &str, words: &[(&str, T)]) -> Result<Option<T>, Error> {
        self.take::<String>(key)?.map(|word| choose(key, &word, words)).transpose()
    }

    /// The remaining keys, as they were given.
    pub fn entries(self) -> impl Iterator<Item = (String, Value)> {
        self.entries.into_iter()
    }

    /// The remaining keys, as the fields of a type that refuses unknown ones.
    pub fn rest<T: DeserializeOwned>(self) -> Result<T, Error> {
        let lists = self.lists;
        let entries =
            self.entries().map(|(key, value)| tidy(&key, value, lists).map(|value| (key, value)));
        read("", Value::Object(entries.collect::<Result<_, _>>()?))
    }

    /// Refuses any key that is left.
    pub fn finish(self) -> Result<(), Error> {
        let unwanted =
            |key: &String| Error::argument(key, format!("{} does not take {key}", self.name));
        self.entries.keys().next().map(unwanted).map_or(Ok(()), Err)
    }
}

pub fn choose<T: Copy>(key: &str, word: &str, words: &[(&str, T)]) -> Result<T, Error> {
    words.iter().find(|(known, _)| *known == word).map(|&(_, value)| value).ok_or_else(|| {
        let known: Vec<_> = words.iter().map(|(known, _)| *known).collect();
        Error::argument(key, format!("{key} is {word:?}, and must be one of {}", known.join(", ")))
    })
}

/// A number, which may be infinite or NaN.
#[derive(Debug, Clone, Copy, Deserialize)]
#[serde(try_from = "Value")]
pub struct Float(pub f64);

impl TryFrom<Value> for Float {
    type Error = String;

    fn try_from(value: Value) -> Result<Self, String> {
        let number = value.as_f64().or_else(|| value.get("float")?.as_str()?.parse().ok());
        number.map(Self).ok_or_else(|| format!("{value} is not a number"))
    }
}

/// A value as a user would type it: a list has commas.
pub fn typed(value: &Value) -> String {
    match value {
        Value::String(text) => text.clone(),
        Value::Array(items) => items.iter().map(typed).collect::<Vec<_>>().join(","),
        _ => value.get("float").map_or_else(|| value.to_string(), typed),
    }
}

/// R and JavaScript have only one kind of number, so 5.0 must serve as a count.
fn whole(value: &mut Value) {
    const EXACT: f64 = (1_u64 << 53) as f64;
    if let Value::Array(items) = value {
        items.iter_mut().for_each(whole);
    } else if let Some(real) = value.as_f64().filter(|_| value.is_f64())
        && real.fract() == 0.0
        && (0.0..=EXACT).contains(&real)
    {
        *value = (real as u64).into();
    }
}

/// Makes a list of a lone value, and reads numbers that are given as text.
fn tidy(key: &str, value: Value, lists: &[&str]) -> Result<Value, Error> {
    let one = |value: Value| {
        let read = match (key, value.as_str()) {
            (_, None) if value.get("float").is_some() => Err("it must be a finite number".into()),
            ("p", Some(text)) => fraction_failed(text.trim()).map(Value::from),
            ("n" | "replicates" | "seed", Some(text)) => count(text.trim()).map(Value::from),
            (_, Some(text)) if FRACTIONS.contains(&key) => {
                probability(text.trim()).map(Value::from)
            }
            _ => return Ok(value),
        };
        read.map_err(|why: String| {
            Error::argument(key, format!("{key} is {}: {why}", typed(&value)))
        })
    };
    match value {
        _ if !lists.contains(&key) => one(value),
        Value::Array(items) => items.into_iter().map(one).collect(),
        _ => Ok(Value::Array(vec![one(value)?])),
    }
}

fn read<T: DeserializeOwned>(key: &str, value: Value) -> Result<T, Error> {
    serde_path_to_error::deserialize(value).map_err(|error| {
        let below = error.path().to_string();
        let path = match below.as_str() {
            "." => key.to_owned(),
            _ if key.is_empty() || below.starts_with('[') => format!("{key}{below}"),
            _ => format!("{key}.{below}"),
        };
        let why = error.inner().to_string();
        let why = why.replace("f64", "a number").replace("u64", "a whole number");
        match path.split(['.', '[']).next().filter(|key| !key.is_empty()) {
            Some(key) => Error::argument(key, format!("{path}: {why}")),
            None => Error::new(Kind::Argument, why),
        }
    })
}
