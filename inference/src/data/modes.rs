//! A sample whose failures each have a mode.

use super::observation::{Observation, Record};
use super::sample::Sample;
use crate::{Error, Refusal};

/// The bounds on a system take a time that grows as the square of this.
const MOST_MODES: usize = 30;

/// The name of the mode of failures for which none is given.
const UNNAMED: &str = "(not given)";

/// Units that can each fail in several ways, of which the first to come is seen.
#[derive(Debug, Clone, PartialEq)]
pub struct Modes {
    all: Sample,
    each: Vec<(String, Sample)>,
}

impl Modes {
    /// From records, each with the mode of its failure. That of a unit still running is not read.
    ///
    /// # Errors
    /// As [`Sample::from_records`], or unless there are from 1 to 30 modes.
    pub fn new<'a>(records: impl IntoIterator<Item = (Record, &'a str)>) -> Result<Self, Error> {
        let with_mode = |(record, mode): (Record, &'a str)| match record.observation {
            Observation::Running(_) => (record, None),
            _ => (record, Some(if mode.is_empty() { UNNAMED } else { mode })),
        };
        let records: Vec<_> =
            records.into_iter().filter(|(record, _)| record.count > 0).map(with_mode).collect();
        let all = Sample::from_records(records.iter().map(|&(record, _)| record))?;
        let names: std::collections::BTreeSet<&str> =
            records.iter().filter_map(|&(_, mode)| mode).collect();
        if !(1..=MOST_MODES).contains(&names.len()) {
            let refusal = if names.is_empty() { Refusal::Data } else { Refusal::Limit };
            return Err(refusal.because(format!(
                "the failures have {} modes, and must have from 1 to {MOST_MODES}",
                names.len()
            )));
        }
        let mut names = Vec::from_iter(names);
        names.sort_by_key(|name| name.to_lowercase());
        let of_mode = |name: &str| {
            let seen = |&(record, mode): &(Record, Option<&str>)| {
                if mode == Some(name) { record } else { as_survivor(record) }
            };
            Ok((name.to_owned(), Sample::from_records(records.iter().map(seen))?))
        };
        Ok(Self { all, each: names.into_iter().map(of_mode).collect::<Result<_, Error>>()? })
    }

    /// All the units, with a failure by any mode as a failure.
    pub fn all(&self) -> &Sample {
        &self.all
    }

    /// The modes in alphabetical order, each with the sample in which the others' failures survive it.
    pub fn each(&self) -> &[(String, Sample)] {
        &self.each
    }
}

/// A unit that failed by another mode survived this one until then. If that was unseen, it is taken to
/// be at the middle of its interval.
fn as_survivor(record: Record) -> Record {
    let time = match record.observation {
        Observation::Failed(time) | Observation::Running(time) => time,
        Observation::Below(to) => 0.5 * (record.entry + to),
        Observation::Between(from, to) => 0.5 * (from + to),
    };
    Record { observation: Observation::Running(time), ..record }
}
