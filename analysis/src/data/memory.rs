//! Observations as columns, the form in which data frames hold them.

use crate::error::{Error, Result};
use crate::json::{Float, label};
use crate::parameter::{Kind, Section};
use serde::Deserialize;
use serde_json::{Map, Value, json};
use std::collections::HashMap;
use weibull_inference::Observation;
use weibull_input::{Data, Extra, ExtraKind, Values, quoted_list};

/// Each lifetime lies from `lower` to `upper`. Equal ends, or no column of upper ends, mean a
/// failure. An upper end that is null or infinite is a unit still running, and a lower end of minus
/// infinity a non-detect. So is one of 0, unless the distribution and the sample both go below it.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Frame {
    lower: Vec<Float>,
    upper: Option<Vec<Option<Float>>>,
    counts: Option<Vec<Float>>,
    /// The age at which each unit came under observation.
    entry: Option<Vec<Float>>,
    /// Whether its non-detects start at minus infinity, even if no lower end shows that.
    #[serde(default)]
    signed: bool,
    /// The name of this sample among several.
    #[serde(default)]
    name: Value,
    /// The name of what was measured.
    variable: Option<String>,
    /// Groups and covariates.
    #[serde(default)]
    columns: Vec<Column>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
struct Column {
    name: String,
    values: Vec<Value>,
}

/// Where an option that names a column holds its values instead, they join the request's `sample`
/// as a column with the option's name.
pub fn gather_columns(request: &mut Map<String, Value>, sections: &[Section]) -> Result<()> {
    for parameter in sections.iter().flat_map(|section| section.parameters) {
        let (name, is_column) = (parameter.name, matches!(parameter.kind, Kind::Column));
        let Some(Value::Array(items)) = request.get(name).filter(|_| is_column) else { continue };
        if parameter.is_list && !are_values(items, request.get("sample")) {
            continue;
        }
        let values = std::mem::replace(&mut request[name], name.into());
        let sample = request.get_mut("sample").and_then(Value::as_object_mut);
        let columns = sample.map(|sample| sample.entry("columns").or_insert(json!([])));
        let Some(Value::Array(columns)) = columns else {
            return Err(Error::argument(name, format!("here {name} must be the name of a column")));
        };
        columns.insert(
            0,
            Map::from_iter([("name".into(), name.into()), ("values".into(), values)]).into(),
        );
    }
    Ok(())
}

/// Whether a list has an entry for each row of the sample, and is not one of its columns' names.
fn are_values(items: &[Value], sample: Option<&Value>) -> bool {
    let part = |name: &str| sample.and_then(|sample| sample[name].as_array());
    let is_name =
        |item: &Value| part("columns").into_iter().flatten().any(|column| column["name"] == *item);
    part("lower").is_some_and(|rows| rows.len() == items.len()) && !items.iter().all(is_name)
}

impl Frame {
    pub fn name(&self) -> String {
        label(&self.name)
    }

    /// As if it had been read from a file with these extra columns. A `signed` distribution has
    /// values of 0 and below.
    pub fn data(&self, extras: &[Extra], signed: bool) -> Result<Data> {
        self.check_length("upper", self.upper.as_ref().map(Vec::len))?;
        self.check_length("counts", self.counts.as_ref().map(Vec::len))?;
        self.check_length("entry", self.entry.as_ref().map(Vec::len))?;
        let has_zero = signed && (self.signed || self.lower.iter().any(|end| end.0 < 0.0));
        let rows = (0..self.lower.len()).map(|index| self.row(index, has_zero));
        let mut data = Data::of_rows(rows.collect::<Result<_>>()?);
        data.signed = signed;
        data.entries = self.entry.iter().flatten().map(|age| age.0).collect();
        data.time_name.clone_from(&self.variable);
        for extra in extras {
            data.extras.push(self.column(extra, &data.rows)?);
            data.extra_names.push(extra.name.clone());
        }
        if !extras.is_empty() {
            // Before it is split, so that an error gives the index in the caller's own columns.
            data.sample()?;
        }
        Ok(data)
    }

    fn row(&self, index: usize, has_zero: bool) -> Result<(Observation, u64)> {
        let Float(lower) = self.lower[index];
        let upper = self.upper.as_ref().map(|ends| ends[index].map_or(f64::INFINITY, |end| end.0));
        let count = self.counts.as_ref().map_or(1.0, |counts| counts[index].0);
        if count < 0.0 || count.fract() != 0.0 {
            let problem = format!("counts is {count} at index {index}, and must be a whole number");
            return Err(Error::data(problem));
        }
        Ok((observation(lower, upper.unwrap_or(lower), has_zero), count as u64))
    }

    fn column(&self, Extra { name, kind }: &Extra, rows: &[(Observation, u64)]) -> Result<Values> {
        let Some(Column { values, .. }) = self.columns.iter().find(|one| one.name == *name) else {
            let help = match quoted_list(self.columns.iter().map(|column| &column.name)) {
                none if none.is_empty() => {
                    "give its values, or keep it when the file is read".into()
                }
                known => format!("its columns are {known}"),
            };
            return Err(
                Error::argument(name, format!("the sample has no column {name:?}")).help(help)
            );
        };
        self.check_length(name, Some(values.len()))?;
        if *kind == ExtraKind::Mode {
            // A unit that is still running has no mode, whatever stands there.
            let mode = |(value, (observation, _)): (&Value, &(Observation, u64))| match observation
            {
                Observation::Running(_) => "".into(),
                _ => value.clone(),
            };
            return labels(name, &values.iter().zip(rows).map(mode).collect::<Vec<_>>());
        }
        let is_label = |value: &Value| value.is_string() || value.is_boolean() || value.is_null();
        if *kind == ExtraKind::Text || values.iter().all(is_label) {
            return labels(name, values);
        }
        let number = |(index, value): (usize, &Value)| match Float::try_from(value.clone()) {
            Ok(Float(number)) => Ok(number),
            Err(why) => Err(Error::data(format!("{name}, at index {index}: {why}"))),
        };
        values.iter().enumerate().map(number).collect::<Result<_>>().map(Values::Numbers)
    }

    /// Refuses another column that is longer or shorter than the times.
    fn check_length(&self, name: &str, length: Option<usize>) -> Result<()> {
        let rows = self.lower.len();
        length.filter(|&length| length != rows).map_or(Ok(()), |length| {
            Err(Error::argument(name, format!("{name} has {length} values for {rows} times")))
        })
    }
}

fn labels(column: &str, values: &[Value]) -> Result<Values> {
    let (mut levels, mut known) = (Vec::new(), HashMap::new());
    let place = |(index, value): (usize, &Value)| {
        if value.is_null() || value.is_object() || value.is_array() {
            return Err(Error::data(format!("{column} has no label at index {index}")));
        }
        Ok(*known.entry(label(value)).or_insert_with_key(|level| {
            levels.push(level.clone());
            levels.len() - 1
        }))
    };
    let places = values.iter().enumerate().map(place).collect::<Result<_>>()?;
    Ok(Values::Text { levels, places })
}

/// The sample checks the times. With `has_zero`, 0 is a value like any other.
fn observation(lower: f64, upper: f64, has_zero: bool) -> Observation {
    if lower == upper || lower.is_nan() {
        Observation::Failed(lower)
    } else if upper == f64::INFINITY {
        Observation::Running(lower)
    } else if lower == f64::NEG_INFINITY || (lower == 0.0 && !has_zero) {
        Observation::Below(upper)
    } else {
        Observation::Between(lower, upper)
    }
}
