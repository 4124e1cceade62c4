//! Trying each reading before it is offered.
//!
//! One that cannot be read is dropped. One that leads to a further question is followed by the
//! answers to that, so that the user need not ask twice.

use crate::alternative::{Alternative, Analysis};
use crate::data::Data;
use crate::error::Error;
use crate::options::Options;
use crate::reading::{Warning, WarningKind};
use weibull_inference::Method;

use weibull_inference::Observation::Running;

/// The most readings of one doubt, and the most questions that one reading answers.
const MOST_READINGS: usize = 12;
const MOST_QUESTIONS: usize = 4;

type Outcome = Result<Data, Error>;

/// Reads the file again with other options, or returns nothing if that would now cost too much.
pub trait Reread: FnMut(&Options) -> Option<Outcome> {}
impl<F: FnMut(&Options) -> Option<Outcome>> Reread for F {}

/// Leaves an outcome with only the readings that can be read.
pub fn try_readings(outcome: &mut Outcome, given: &Options, mut reread: impl Reread) {
    match outcome {
        Ok(data) => {
            let known = data.reading.warnings.clone();
            for (place, warning) in data.reading.warnings.iter_mut().enumerate() {
                let doubt = &known[place];
                let tried =
                    follow(&doubt.readings, given, Some(doubt), &known[..place], &mut reread);
                warning.readings = tried.into_iter().map(|one| one.reading).collect();
            }
        }
        Err(error) => {
            let tried = follow(&error.readings, given, None, &[], &mut reread);
            for warning in shared_warnings(&tried) {
                let help = error.help.take().map_or(String::new(), |help| help + ". ");
                error.help = Some(format!("{help}Once it is read, {}", warning.message));
            }
            error.readings = tried.into_iter().map(|one| one.reading).collect();
        }
    }
}

struct Tried {
    /// Its place among the readings of each question that it answers.
    path: Vec<usize>,
    /// How far it strays from the likeliest answers, after its first.
    detour: usize,
    reading: Alternative,
    data: Option<Data>,
}

fn is_same_doubt(one: &Warning, other: &Warning) -> bool {
    one.rule == other.rule && one.columns == other.columns
}

/// The readings that settle `doubt`, or a refusal. `known` are the warnings above it, whose
/// readings have been followed already.
fn follow(
    readings: &[Alternative],
    given: &Options,
    doubt: Option<&Warning>,
    known: &[Warning],
    reread: &mut impl Reread,
) -> Vec<Tried> {
    let first = |(place, reading): (usize, &Alternative)| Tried {
        path: vec![place],
        detour: 0,
        reading: reading.clone(),
        data: None,
    };
    let mut waiting: Vec<Tried> = readings.iter().enumerate().map(first).collect();
    let mut kept: Vec<Tried> = Vec::new();
    while kept.len() < MOST_READINGS {
        waiting.sort_by(|one, other| (other.detour, &other.path).cmp(&(one.detour, &one.path)));
        let Some(mut next) = waiting.pop() else { break };
        match reread(&next.reading.options) {
            None => kept.extend((next.path.len() == 1).then_some(next)),
            Some(Err(error)) => waiting.extend(next.continued(&error.readings, given, 0)),
            Some(Ok(data)) => {
                let warnings = &data.reading.warnings;
                let is_unsettled =
                    doubt.is_some_and(|doubt| warnings.iter().any(|one| is_same_doubt(one, doubt)));
                if is_unsettled || kept.iter().any(|other| other.gives(&data, &next.reading)) {
                    continue;
                }
                let is_new = |one: &&Warning| !known.iter().any(|other| is_same_doubt(one, other));
                let is_open = |one: &&Warning| {
                    one.kind != WarningKind::Populations || next.reading.analyses.is_empty()
                };
                for further in warnings.iter().filter(is_new).filter(is_open) {
                    waiting.extend(next.continued(&further.readings, given, 1));
                }
                next.data = Some(data);
                kept.push(next);
            }
        }
    }
    for Tried { reading, data, .. } in &mut kept {
        if data.as_ref().is_some_and(needs_a_shape) {
            reading.analyses.push(Analysis::KnownShape);
        }
    }
    kept.sort_by(|one, other| one.path.cmp(&other.path));
    kept
}

/// Whether a later answer undoes a role that an earlier one chose.
fn takes_back(steps: [&Options; 3]) -> bool {
    let [given, chosen, later] =
        steps.map(|one| [&one.time, &one.lower, &one.from, &one.entry, &one.status, &one.count]);
    let [given_failed, chosen_failed, later_failed] = steps.map(|one| &one.failed);
    (chosen_failed != given_failed && later_failed != chosen_failed)
        || (0..given.len()).any(|role| chosen[role] != given[role] && later[role] != chosen[role])
}

/// Whether the data give no estimate of the shape.
fn needs_a_shape(data: &Data) -> bool {
    let failures = data.rows.iter().filter(|row| !matches!(row.0, Running(_)));
    let has_estimate = |sample| weibull_inference::Analysis::new(&sample, Method::Wald).is_ok();
    !data.signed
        && (failures.map(|row| row.1).take(2).sum::<u64>() < 2
            || !data.sample().is_ok_and(has_estimate))
}

impl Tried {
    /// This reading with each answer to a further question.
    fn continued(
        &self,
        answers: &[Alternative],
        given: &Options,
        detour: usize,
    ) -> impl Iterator<Item = Self> {
        let is_progress = move |(_, answer): &(usize, &Alternative)| {
            self.path.len() < MOST_QUESTIONS
                && answer.options != self.reading.options
                && !takes_back([given, &self.reading.options, &answer.options])
        };
        answers.iter().enumerate().filter(is_progress).map(move |(place, answer)| Self {
            detour: self.detour + detour + place,
            path: [&self.path[..], &[place]].concat(),
            reading: Alternative {
                meaning: format!("{}; {}", self.reading.meaning, answer.meaning),
                options: answer.options.clone(),
                analyses: [&self.reading.analyses[..], &answer.analyses].concat(),
            },
            data: None,
        })
    }

    /// Whether it comes to the same as another reading, which gave `data`.
    fn gives(&self, data: &Data, other: &Alternative) -> bool {
        let is_same = |own: &Data| own.rows == data.rows && own.entries == data.entries;
        self.reading.analyses == other.analyses && self.data.as_ref().is_some_and(is_same)
    }
}

/// The warnings that every reading draws.
fn shared_warnings(tried: &[Tried]) -> Vec<&Warning> {
    let is_first = |one: &&Tried| {
        !tried.iter().any(|other| other.path != one.path && one.path.starts_with(&other.path))
    };
    let mut all =
        tried.iter().filter(is_first).filter_map(|one| Some(&one.data.as_ref()?.reading.warnings));
    let first = all.next().into_iter().flatten();
    first
        .filter(|one| {
            all.clone().all(|others| others.iter().any(|other| is_same_doubt(one, other)))
        })
        .collect()
}
