//! Joins each time with its status and its entry, now that all the status's values are known.

use super::cells::{no_limit, zero_time};
use super::collector::{Collector, Tally};
use super::join::{Fault, Joiner};
use super::side::{self, Hints};
use crate::cell::number::is_missing;
use crate::cell::status::Meaning;
use crate::columns::meanings::{self, ADVICE, Basis, Unclear};
use crate::columns::times::Times;
use crate::error::{Problem, Result, quoted_list, shell_word};
use crate::options::Options;
use crate::reading::{Warning, WarningKind};
use crate::table::name::Name;
use crate::words::names::{Hint, Sense};
use crate::words::text::key;
use weibull_inference::Observation::{self, Below, Between, Failed, Running};

/// Settles every row, and returns the meaning of each value of the status.
pub fn settle(
    collector: &mut Collector,
    names: &[Name],
    options: &Options,
    tally: &mut Tally,
) -> Result<Vec<Meaning>> {
    let meanings = match collector.layout.status {
        Some(status) => apply_status(collector, names, &names[status], options, tally)?,
        None => Vec::new(),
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
            Failed(time) if options.inspected => Below(time),
            other => other,
        };
        if let Some(&entry) = collector.entries.get(index) {
            *observation = entered(*observation, entry)
                .map_err(|problem| problem.row(collector.lines[index] as usize))?;
        }
        if *observation == Running(0.0) {
            (*count, tally.unused) = (0, tally.unused + 1);
        }
    }
    Ok(meanings)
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
    Err(Problem::invalid(format!("the age at entry is {entry}, and must be below the time, {time}"))
        .help("if that column does not hold the ages at which units came under observation, give --entry none"))
}

fn stated(collector: &Collector, name: &Name, options: &Options) -> Result<(Vec<Meaning>, Basis)> {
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
    let Unclear(place) = match meanings::decide(&values, name) {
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
    Err(match place.map(|place| (values[place], collector.statuses.first_rows[place])) {
        Some(("", row)) => Problem::ambiguous(format!("the status in {label} is empty"))
            .row(row)
            .help(format!("{ADVICE}. --drop-missing leaves out rows whose status is not known")),
        Some((value, row)) => {
            Problem::ambiguous(format!("{value:?} in {label} is not a known status"))
                .row(row)
                .help(ADVICE)
        }
        None => Problem::ambiguous(format!(
            "{label} holds {}, and its name does not say which is a failure",
            quoted_list(&values)
        ))
        .help(if values.len() > 2 {
            format!("{ADVICE}, but for those named with --below")
        } else {
            ADVICE.into()
        }),
    })
}

fn apply_status(
    collector: &mut Collector,
    names: &[Name],
    name: &Name,
    options: &Options,
    tally: &mut Tally,
) -> Result<Vec<Meaning>> {
    let (stated, basis) = stated(collector, name, options)?;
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
        time: layout.times.columns().last().map_or(Hint::Other, |&at| names[at].hint),
        of_lifetimes: layout.of_lifetimes,
        status: sense,
        speaks_of_failure: matches!(sense, Sense::Status | Sense::Failed)
            || (failures_are("f") && !failures_are("fals") && sense == Sense::Unknown),
        speaks_of_detection: failures_are("detect")
            || layout.limit.is_some()
            || (marked.peek().is_some()
                && marked.all(|(meaning, _)| *meaning == Meaning::Censored)),
    };
    let each =
        || rows.iter().zip(places.iter()).map(|(row, &place)| (row.0, stated[usize::from(place)]));
    let (side, warning) = match stated.contains(&Meaning::Censored) {
        true => side::decide(each(), &hints, &label)?,
        false => (Meaning::Running, None),
    };
    layout.warnings.extend(warning);
    let failed = shell_word(&with(Meaning::Failed).cloned().collect::<Vec<_>>().join(","));
    let doubt = match basis {
        Basis::OneAndTwo if side == Meaning::Below || !ends_together(each()) => {
            Some("was read as in R, where 2 is a failure or a measurement and 1 is censored: give --failed 2 to confirm that, or --failed 1".into())
        }
        Basis::WeakWords if !matches!(name.hint, Hint::Status(_)) => Some(format!(
            "was taken as the status, with {} as failures: give --failed {failed} to confirm that, or --status none",
            quoted_list(with(Meaning::Failed))
        )),
        Basis::Words if name.hint == Hint::Other && options.status.is_none() && stated.contains(&Meaning::Below) && with(Meaning::Below).all(|value| key(value) == "l") && !stated.contains(&Meaning::Failed) => {
            Some(format!("was taken as the side of the censoring: give --status {} to confirm that, or --status none", name.typed()))
        }
        _ => None,
    };
    layout
        .warnings
        .extend(doubt.map(|doubt| Warning::new(WarningKind::Status, format!("{label} {doubt}"))));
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
                (*count, tally.missing, tally.rows) = (0, tally.missing + 1, tally.rows - 1);
                continue;
            }
            Err(Fault::Missing) => Problem::missing("the time", ""),
            Err(Fault::Zero) => zero_time(),
            Err(Fault::NoLimit) => no_limit(&format!("{label} is {:?}", statuses.texts[place])),
            Err(Fault::Contradiction) => {
                contradiction(*observation, &statuses.texts[place], &label)
            }
        };
        return Err(problem.row(collector.lines[index] as usize));
    }
    Ok(stated
        .into_iter()
        .map(|meaning| if meaning == Meaning::Censored { side } else { meaning })
        .collect())
}

/// Whether several censored units share the largest time, as when a test was stopped.
fn ends_together(rows: impl Iterator<Item = (Observation, Meaning)> + Clone) -> bool {
    let times =
        rows.filter_map(
            |(observation, meaning)| {
                if let Failed(time) = observation { Some((time, meaning)) } else { None }
            },
        );
    let last = times.clone().fold(0.0, |last, (time, _)| time.max(last));
    let at_last = |wanted| times.clone().filter(|&row| row == (last, wanted)).count();
    at_last(Meaning::Censored) > at_last(Meaning::Failed).max(1)
}

fn contradiction(observation: Observation, value: &str, label: &str) -> Problem {
    let problem = Problem::invalid(format!("the time contradicts the status {value:?} in {label}"));
    problem.help(match observation {
        Between(..) => {
            "if units were watched from the lower age to the upper, name those columns with --entry \
             and --time; or give --status none to go by the intervals alone"
        }
        _ => "correct one of them, or give --status none to go by the times alone",
    })
}
