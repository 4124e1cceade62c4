//! Observations as columns, the form in which data frames hold them.

use crate::error::{Error, Kind};
use crate::fields::Float;
use serde::Deserialize;
use serde_json::{Value, json};
use weibull_inference::{Observation, Record, Sample};

/// Each lifetime lies from `lower` to `upper`. Equal ends, or no column of upper ends, mean a
/// failure. An upper end that is null or infinite is a unit still running, and a lower end of 0 a
/// non-detect.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Columns {
    lower: Vec<Float>,
    upper: Option<Vec<Option<Float>>>,
    counts: Option<Vec<Float>>,
    /// The age at which each unit came under observation.
    entry: Option<Vec<Float>>,
}

impl Columns {
    pub fn records(&self) -> Result<Vec<Record>, Error> {
        self.check_length("upper", self.upper.as_ref().map(Vec::len))?;
        self.check_length("counts", self.counts.as_ref().map(Vec::len))?;
        self.check_length("entry", self.entry.as_ref().map(Vec::len))?;
        let row = |(index, &Float(lower)): (usize, &Float)| {
            let upper =
                self.upper.as_ref().map(|ends| ends[index].map_or(f64::INFINITY, |end| end.0));
            let count = self.counts.as_ref().map_or(1.0, |counts| counts[index].0);
            if count < 0.0 || count.fract() != 0.0 {
                let problem =
                    format!("counts is {count} at index {index}, and must be a whole number");
                return Err(Error::new(Kind::Data, problem));
            }
            let record = Record::new(observation(lower, upper.unwrap_or(lower)), count as u64);
            Ok(self.entry.as_ref().map_or(record, |ages| record.entering_at(ages[index].0)))
        };
        self.lower.iter().enumerate().map(row).collect()
    }

    pub fn sample(&self) -> Result<Sample, Error> {
        Ok(Sample::from_records(self.records()?)?)
    }

    /// Refuses another column that is longer or shorter than these.
    pub fn check_length(&self, name: &str, length: Option<usize>) -> Result<(), Error> {
        let rows = self.lower.len();
        length.filter(|&length| length != rows).map_or(Ok(()), |length| {
            Err(Error::argument(name, format!("{name} has {length} values for {rows} times")))
        })
    }
}

/// The [`Columns`] of these rows. `entries` is empty without late entry.
pub fn columns(rows: &[(Observation, u64)], entries: &[f64]) -> Value {
    let (lower, upper): (Vec<Value>, Vec<Value>) = rows
        .iter()
        .map(|(observation, _)| match *observation {
            Observation::Failed(time) => (time.into(), time.into()),
            Observation::Running(time) => (time.into(), Value::Null),
            Observation::Below(limit) => (0.0.into(), limit.into()),
            Observation::Between(from, to) => (from.into(), to.into()),
        })
        .unzip();
    let mut columns = json!({});
    (columns["lower"], columns["upper"]) = (lower.into(), upper.into());
    columns["counts"] = rows.iter().map(|&(_, count)| count).collect();
    if !entries.is_empty() {
        columns["entry"] = entries.into();
    }
    columns
}

/// The sample checks the times.
fn observation(lower: f64, upper: f64) -> Observation {
    if lower == upper || lower.is_nan() {
        Observation::Failed(lower)
    } else if upper == f64::INFINITY {
        Observation::Running(lower)
    } else if lower == 0.0 {
        Observation::Below(upper)
    } else {
        Observation::Between(lower, upper)
    }
}
