//! Joins each time with its status and its entry, now that all the status's values are known.

use super::cells::{no_limit, zero_time};
use super::collector::{Collector, Tally};
use super::join::{Fault, Joiner};
use super::side::{self, Hints};
use crate::cell::number::is_missing;
use crate::cell::status::Meaning;
use crate::columns::meanings::{self, Basis, Unclear};
use crate::columns::times::Times;
use crate::error::{Problem, Result, quoted_list};
use crate::options::Options;
use crate::proposal::{Proposal, Set};
use crate::role::Role;
use crate::table::body::Table;
use crate::table::legend::Legend;
use crate::table::name::Name;
use crate::words::names::{Hint, Sense};
use crate::words::text::key;
use weibull_inference::Observation::{self, Below, Between, Failed, Running};

/// What was made of the status.
#[derive(Debug, Default)]
pub struct Settled {
    /// The meaning of each of its values.
    pub meanings: Vec<Meaning>,
    pub basis: Option<Basis>,
    /// Whether "censored" was taken as still running, with nothing to show it.
    pub side_is_assumed: bool,
}

/// Settles every row.
pub fn settle(
    collector: &mut Collector,
    table: &Table,
    options: &Options,
    tally: &mut Tally,
) -> Result<Settled> {
    let settled = match collector.layout.status {
        Some(status) => apply_status(collector, table, &table.names[status], options, tally)?,
        None => Settled::default(),
    };
    for (index, (observation, count)) in
        collector.rows.iter_mut().enumerate().filter(|(_, row)| row.1 > 0)
    {
        *observation = match *observation {
            Failed(time) | Running(time) if options.suspended => Running(time),
            _ if options.suspended => {
                return Err(Problem::invalid(
                    "a file of suspensions cannot hold intervals or non-detects",
                ));
            }
            Failed(time) if options.run_out.is_some_and(|run_out| time >= run_out) => Running(time),
            Failed(time) if options.inspected => Below(time),
            other => other,
        };
        if let Some(&entry) = collector.entries.get(index) {
            *observation = entered(*observation, entry)
                .map_err(|problem| problem.row(collector.lines[index] as usize))?;
        }
        if *observation == Running(0.0) && !options.signed {
            (*count, tally.unused) = (0, tally.unused + 1);
        }
    }
    Ok(settled)
}

/// The observation of a unit that was first watched at the age `entry`.
fn entered(observation: Observation, entry: f64) -> Result<Observation> {
    let time = match observation {
        _ if entry == 0.0 => return Ok(observation),
        Below(time) if entry < time => return Ok(Between(entry, time)),
        Failed(time) if entry < time => return Ok(observation),
        Running(time) | Between(time, _) if entry <= time => return Ok(observation),
        Failed(time) | Running(time) | Below(time) | Between(time, _) => time,
    };
    Err(Problem::invalid(format!(
        "the age at entry is {entry}, and must be below the time, {time}"
    ))
    .reading("watched from new", [Set::NoColumn(Role::Entry)]))
}

fn stated(
    collector: &Collector,
    name: &Name,
    legend: &Legend,
    options: &Options,
) -> Result<(Vec<Meaning>, Basis)> {
    let values = collector.statuses.values();
    let is_dropped =
        |value: &str| options.drop_missing && is_missing(value) && key(value) != "none";
    if !options.failed.is_empty() {
        let meanings = meanings::as_listed(&values, name, options)?.into_iter().zip(&values);
        let meanings = meanings.map(|(meaning, value)| {
            if is_dropped(value) && !value.is_empty() { Meaning::Missing } else { meaning }
        });
        return Ok((meanings.collect(), Basis::Flags));
    }
    if let Some(meanings) = legend.explains(&values) {
        return Ok((meanings, Basis::Legend));
    }
    let decided = match collector.layout.modes == Some(name.at) {
        true => meanings::of_modes(&values),
        false => meanings::decide(&values, name),
    };
    let Unclear(place) = match decided {
        Ok(decided) => return Ok(decided),
        Err(unclear) => unclear,
    };
    let present: Vec<&str> = values.iter().copied().filter(|value| !is_dropped(value)).collect();
    // If only one value is left, the empty cells were the other.
    if let (Ok((meanings, basis)), true) = (meanings::decide(&present, name), present.len() > 1) {
        let mut meanings = meanings.into_iter();
        let each = |value: &&str| {
            if is_dropped(value) { None } else { meanings.next() }.unwrap_or(Meaning::Missing)
        };
        return Ok((values.iter().map(each).collect(), basis));
    }
    let label = name.label();
    let problem = match place.map(|place| (values[place], collector.statuses.first_rows[place])) {
        Some(("", row)) => Problem::ambiguous(format!("the status in {label} is empty")).row(row),
        Some((value, row)) => {
            Problem::ambiguous(format!("{value:?} in {label} is not a known status")).row(row)
        }
        None => Problem::ambiguous(format!(
            "{label} holds {}, and its name does not say which is a failure",
            quoted_list(&values)
        )),
    };
    let is_guessed = options.status.is_none() && collector.layout.modes.is_none();
    let has_ends = matches!(collector.layout.times, Times::Interval(..));
    let by_the_ends = Proposal::new("by the intervals alone", [Set::NoColumn(Role::Status)]);
    let may_be_none = is_guessed && !has_ends && !matches!(name.hint, Hint::Status(_));
    let has_missing = values.iter().any(|value| is_missing(value));

    Err(problem
        .help("say which values are failures with `failed`; the others are then censored")
        .readings((is_guessed && has_ends).then_some(by_the_ends))
        .readings(meanings::proposals(&values))
        .readings(
            has_missing
                .then(|| Proposal::new("without the rows that have no status", [Set::DropMissing])),
        )
        .readings(
            may_be_none
                .then(|| Proposal::new(format!("{label} is no status"), [Set::Ignore(name.at)])),
        ))
}

fn apply_status(
    collector: &mut Collector,
    table: &Table,
    name: &Name,
    options: &Options,
    tally: &mut Tally,
) -> Result<Settled> {
    let (stated, basis) = stated(collector, name, &table.legend, options)?;
    let Collector { layout, rows, places, statuses, .. } = collector;
    let (label, sense) = (name.label(), name.sense());
    let with = |wanted| {
        statuses
            .texts
            .iter()
            .zip(&stated)
            .filter(move |(_, meaning)| **meaning == wanted)
            .map(|(value, _)| value)
    };
    let failures_are =
        |start: &str| with(Meaning::Failed).any(|value| key(value).starts_with(start));
    let mut marked =
        stated.iter().zip(&collector.marked_elsewhere).filter(|(_, marked)| **marked).peekable();
    let hints = Hints {
        flag: options.censored,
        time: layout.times.columns().last().map_or(Hint::Other, |&at| table.names[at].hint),
        of_lifetimes: layout.of_lifetimes,
        status: sense,
        speaks_of_failure: basis == Basis::Legend
            || matches!(sense, Sense::Status | Sense::Failed)
            || (failures_are("f") && !failures_are("fals") && sense == Sense::Unknown),
        speaks_of_detection: failures_are("detect")
            || layout.limit.is_some()
            || (marked.peek().is_some()
                && marked.all(|(meaning, _)| *meaning == Meaning::Censored)),
    };
    let each =
        || rows.iter().zip(places.iter()).map(|(row, &place)| (row.0, stated[usize::from(place)]));
    let (side, side_is_assumed) = match stated.contains(&Meaning::Censored) {
        true => side::decide(each(), &hints)?,
        false => (Meaning::Running, false),
    };
    if options.suspended && stated.contains(&Meaning::Failed) {
        return Err(Problem::invalid(format!(
            "this is a file of suspensions, but {label} shows failures"
        )));
    }

    let joiner = Joiner {
        side,
        flags_censoring: matches!(
            sense,
            Sense::Censored | Sense::Censoring | Sense::Detected | Sense::NonDetect
        ),
        intervals_failed: each().any(|row| matches!(row, (Between(..), Meaning::Failed))),
        inspected: matches!(layout.times, Times::Inspected(..)),
        asked_limit: options.limit.is_some(),
        signed: options.signed,
    };
    for (index, ((observation, count), &place)) in rows.iter_mut().zip(places.iter()).enumerate() {
        let (place, limit) =
            (usize::from(place), collector.limits.get(index).copied().unwrap_or(f64::NAN));
        let problem = match joiner.join(*observation, stated[place], limit) {
            Ok(joined) => {
                *observation = joined;
                continue;
            }
            Err(Fault::Missing) if options.drop_missing => {
                let is_running = stated[place] == Meaning::Running
                    || (stated[place] == Meaning::Censored && side == Meaning::Running);
                *count = 0;
                tally.rows -= 1;
                tally.missing += 1;
                tally.missing_survivors += usize::from(is_running);
                continue;
            }
            Err(Fault::Missing) => Problem::missing("the time", ""),
            Err(Fault::Zero) => zero_time(layout),
            Err(Fault::NoLimit) => {
                no_limit(&format!("{label} is {:?}", statuses.texts[place]), layout)
            }
            Err(Fault::Contradiction) => {
                contradiction(layout.times, &statuses.texts[place], &label)
            }
        };
        return Err(problem.row(collector.lines[index] as usize));
    }
    let sided = |meaning| if meaning == Meaning::Censored { side } else { meaning };
    Ok(Settled {
        meanings: stated.into_iter().map(sided).collect(),
        basis: Some(basis),
        side_is_assumed,
    })
}

fn contradiction(times: Times, value: &str, label: &str) -> Problem {
    let watched = match times {
        Times::Interval(lower, upper) => Some(Proposal::new(
            "watched from the lower age to the upper",
            [Set::Column(Role::Entry, lower), Set::Column(Role::Time, upper)],
        )),
        _ => None,
    };
    Problem::invalid(format!("the time contradicts the status {value:?} in {label}"))
        .readings(watched)
        .reading("by the times alone", [Set::NoColumn(Role::Status)])
}
