//! Doubts about which column holds the values, and what they are.

use super::evidence::Evidence;
use super::rule::{Finding, Rule, Strength::*, Subject::*};
use crate::columns::claims::labels;
use crate::columns::dates::{self, Pair};
use crate::columns::paired::Paired;
use crate::columns::profile::Profile;
use crate::columns::times::Times;
use crate::proposal::{Proposal, Set};
use crate::reading::WarningKind::{Dates, Time};
use crate::role::Role;
use crate::words::names::{Hint, OF_A_LIFE, TIME};
use crate::words::text::listed;

pub const RULES: &[Rule] = &[
    Rule { name: "rival-result", kind: Time, strength: Strong, looks_at: Leftover(rival_result) },
    Rule { name: "two-dates", kind: Dates, strength: Strong, looks_at: File(two_dates) },
    Rule {
        name: "inspection-times",
        kind: Time,
        strength: Strong,
        looks_at: File(inspection_times),
    },
    Rule {
        name: "withdrawn-in-interval",
        kind: Time,
        strength: Strong,
        looks_at: File(withdrawn_in_interval),
    },
    Rule { name: "logarithms", kind: Time, strength: Strong, looks_at: File(logarithms) },
];

/// The natural logarithm of 10¹³ cycles.
const LARGEST_LOGARITHM: f64 = 30.0;

fn as_read(time: &Profile) -> Proposal {
    Proposal::new("as it was read", [Set::Column(Role::Time, time.at())])
}

/// Another column that has as good a claim to be fitted as the one that was chosen.
fn rival_result(evidence: &Evidence, other: &Profile) -> Option<Finding> {
    let time = evidence.guessed_time()?;
    let is_unnamed = other.hint() == Hint::Other && other.least() > 0.0;
    let has_claim = match time.hint() {
        Hint::Time => {
            other.hint() == Hint::Measure
                && !time.marked
                && !other.name.has("age odometer")
                && (evidence.layout.status.is_none()
                    || !other.name.has("value values reading result"))
        }
        // An age is as often a covariate as a lifetime.
        Hint::Measure => {
            time.name.has("age")
                && matches!(other.hint(), Hint::Other | Hint::Calendar)
                && other.least() >= 0.0
        }
        // It was chosen for its non-detects, which another analyte need not have.
        Hint::Other => time.marked && (is_unnamed || other.hint() == Hint::Measure),
        _ => false,
    };
    (has_claim && other.is_continuous_measure() && !other.is_clock() && !other.is_numbering()).then(
        || {
            let (chosen, label) = (time.name.label(), other.name.label());
            Finding::new(format!(
                "the values were taken from {chosen}, but {label} may be the result to fit"
            ))
            .reading(
                format!("values in {label}"),
                [Set::Column(Role::Time, other.at()), Set::Ignore(time.at())],
            )
        },
    )
}

/// Two dates, beside a column that is not plainly the lifetime.
fn two_dates(evidence: &Evidence) -> Option<Finding> {
    let time = evidence.guessed_time()?;
    let Pair { from, to, named } = dates::pair(&evidence.leftovers().collect::<Vec<_>>())?;
    let is_of_life = |word: &String| listed(TIME, word) || listed(OF_A_LIFE, word);
    let has_status = evidence.layout.status.is_some();
    let is_in_doubt = match time.hint() {
        Hint::Concentration => false,
        Hint::Time => !time.name.words.iter().all(is_of_life) && (named || has_status),
        Hint::Measure => named && !time.name.words.iter().all(is_of_life),
        _ => named || !time.marked,
    };
    is_in_doubt.then(|| {
        let (label, dates) = (time.name.label(), labels(&[from, to]));
        Finding::new(format!(
            "the times were taken from {label}, but the dates in {dates} may give the lifetimes"
        ))
        .about(from.at())
        .about(to.at())
        .readings([dates::proposal(from, to), as_read(time)])
    })
}

/// Times at which failures may only have been found.
fn inspection_times(evidence: &Evidence) -> Option<Finding> {
    let Evidence { options, layout, .. } = evidence;
    let (time, confirmed) = match layout.times {
        Times::Paired(Paired { time: Some(time), failed, of_all: true, .. })
            if options.failed_count.is_none() && evidence.units().any(|unit| !unit.survived()) =>
        {
            (&evidence.profiles[time], Proposal::new("as it was read", [Set::FailedCount(failed)]))
        }
        _ => {
            let time =
                evidence.guessed_time().filter(|time| time.name.has("inspection inspected"))?;
            layout.status.map(|_| (time, as_read(time)))?
        }
    };
    (!time.marked && time.ranges == 0 && !options.inspected).then(|| {
        Finding::new(format!(
            "a failure was taken to be at its time in {}, but may only have been found then",
            time.name.label()
        ))
        .about(time.at())
        .reading("failed before that time", [Set::Inspected])
        .readings([confirmed])
    })
}

/// A life table does not say when, within an interval, its units were withdrawn.
fn withdrawn_in_interval(evidence: &Evidence) -> Option<Finding> {
    let Times::Paired(Paired { time: Some(time), running, .. }) = evidence.layout.times else {
        return None;
    };
    let time = &evidence.profiles[time];
    (time.ranges > 0 && evidence.has_survivors && evidence.options.time.is_none()).then(|| {
        let label = evidence.profiles[running].name.label();
        Finding::new(format!(
            "the units that {label} counts were taken to run to the end of their \
             interval: if they left sooner, list them at their own ages"
        ))
        .about(running)
        .readings([as_read(time)])
    })
}

/// Times whose name and size say that they are logarithms.
fn logarithms(evidence: &Evidence) -> Option<Finding> {
    let time = evidence.guessed_time().filter(|_| !evidence.options.signed)?;
    (time.name.has("ln log log10 lg") && time.most() < LARGEST_LOGARITHM).then(|| {
        let label = time.name.label();
        Finding::new(format!(
            "{label} was fitted as it stands, but may hold logarithms: if so, give the \
             times themselves"
        ))
        .about(time.at())
        .readings([as_read(time)])
    })
}
