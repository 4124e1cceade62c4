//! Doubts about the status that was read, and signs of survivors that no row marks.

use super::evidence::{Evidence, Unit};
use super::rule::{Finding, Rule, Strength::*, Subject::*};
use crate::cell::status::Meaning;
use crate::collect::side;
use crate::columns::meanings::{self, Basis};
use crate::columns::profile::Profile;
use crate::columns::times::Times;
use crate::error::{counted, excerpt, quoted_list};
use crate::options::CensoredSide::Right;
use crate::proposal::{Proposal, Set};
use crate::reading::WarningKind::{CensoredSide, Status};
use crate::role::Role;
use crate::words::names::{Hint, Sense};
use crate::words::text::key;

pub const RULES: &[Rule] = &[
    Rule {
        name: "censored-side",
        kind: CensoredSide,
        strength: Strong,
        looks_at: File(censored_side),
    },
    Rule { name: "one-and-two", kind: Status, strength: Strong, looks_at: File(one_and_two) },
    Rule {
        name: "failures-come-last",
        kind: Status,
        strength: Strong,
        looks_at: File(failures_come_last),
    },
    Rule {
        name: "undetected-lives",
        kind: CensoredSide,
        strength: Strong,
        looks_at: File(undetected_lives),
    },
    Rule {
        name: "survivors-dropped",
        kind: Status,
        strength: Strong,
        looks_at: File(survivors_dropped),
    },
    Rule { name: "weak-words", kind: Status, strength: Strong, looks_at: File(weak_words) },
    Rule { name: "left-or-right", kind: Status, strength: Strong, looks_at: File(left_or_right) },
    Rule {
        name: "error-for-an-end",
        kind: Status,
        strength: Strong,
        looks_at: File(error_for_an_end),
    },
    Rule {
        name: "survivors-in-title",
        kind: Status,
        strength: Weak,
        looks_at: File(survivors_in_title),
    },
    Rule { name: "tie-at-the-end", kind: Status, strength: Weak, looks_at: File(tie_at_the_end) },
];

fn status_column<'a>(evidence: &'a Evidence) -> Option<&'a Profile<'a>> {
    evidence.layout.status.map(|at| &evidence.profiles[at])
}

/// The values of the status that were given this meaning.
fn meaning<'a>(evidence: &'a Evidence, wanted: Meaning) -> Vec<&'a str> {
    let values = evidence.read.collector.statuses.texts.iter().zip(&evidence.status.meanings);
    values.filter(|(_, meaning)| **meaning == wanted).map(|(value, _)| value.as_str()).collect()
}

fn censored_side(evidence: &Evidence) -> Option<Finding> {
    let status = status_column(evidence).filter(|_| evidence.status.side_is_assumed)?;
    let message = format!(
        "the values that {} marks as censored were taken as units still running",
        status.name.label()
    );
    let mut inverted = meanings::failing(&meaning(evidence, Meaning::Running));
    inverted.changes.push(Set::Censored(Right));
    let inverted = (evidence.status.basis == Some(Basis::Name)).then_some(inverted);
    Some(Finding::new(message).about(status.at()).readings(side::proposals()).readings(inverted))
}

/// Codes that were read as a laboratory's, beside times that are named as lives.
fn undetected_lives(evidence: &Evidence) -> Option<Finding> {
    let status = status_column(evidence).filter(|_| evidence.status.basis == Some(Basis::Name))?;
    let (failed, below) = (meaning(evidence, Meaning::Failed), meaning(evidence, Meaning::Below));
    let is_guessed = evidence.layout.of_lifetimes && evidence.options.censored.is_none();
    (is_guessed && !below.is_empty()).then(|| {
        let message = format!(
            "{} in {} was taken as below a limit, but the values seem to be lifetimes",
            quoted_list(&below),
            status.name.label()
        );
        let listed = |mut side: Proposal| {
            side.changes.extend(meanings::failing(&failed).changes);
            side
        };
        Finding::new(message).about(status.at()).readings(side::proposals().map(listed))
    })
}

/// R's codes, unless several "censored" units share the largest time, as when a test was stopped.
fn one_and_two(evidence: &Evidence) -> Option<Finding> {
    let status =
        status_column(evidence).filter(|_| evidence.status.basis == Some(Basis::OneAndTwo))?;
    let last = evidence.units().map(Unit::value).fold(f64::NEG_INFINITY, f64::max);
    let at_last = |survived| {
        evidence.units().filter(|unit| unit.value() == last && unit.survived() == survived).count()
    };
    (at_last(true) <= at_last(false).max(1)).then(|| {
        let label = status.name.label();
        Finding::new(format!(
            "{label} was read as in R, where 2 is a failure or a measurement and 1 is censored"
        ))
        .about(status.at())
        .readings([meanings::failing(&["2"]), meanings::failing(&["1"])])
    })
}

/// Codes that were read by their column's name, and by which the failures are the few units that
/// last longest. Some programs write 1 for a failure under "censored".
fn failures_come_last(evidence: &Evidence) -> Option<Finding> {
    let status = status_column(evidence).filter(|_| evidence.status.basis == Some(Basis::Name))?;
    let (failed, running) =
        (meaning(evidence, Meaning::Failed), meaning(evidence, Meaning::Running));
    let is_stop = |units: &Vec<Unit>| {
        let values = |survived| {
            units.iter().filter(move |unit| unit.survived() == survived).map(Unit::value)
        };
        let (failures, survivors) = (values(false).count(), values(true).count());
        let are_tied = failures > 2 && values(false).next() == values(false).next_back();
        let come_last = failures > 1 && values(false).next() >= values(true).next_back();
        come_last && survivors > 3 && (survivors > failures || are_tied)
    };
    let is_named_censored = matches!(status.name.sense(), Sense::Censored | Sense::Censoring);
    let is_in_doubt = !running.is_empty()
        && (evidence.groups.iter().any(is_stop) || (failed.is_empty() && is_named_censored));
    is_in_doubt.then(|| {
        let seen = if failed.is_empty() {
            "no unit failed"
        } else {
            "no unit failed until all of those had stopped"
        };
        Finding::new(format!(
            "{} in {} was taken as still running, but then {seen}",
            quoted_list(&running),
            status.name.label()
        ))
        .about(status.at())
        .readings([meanings::failing(&running), meanings::failing(&failed)])
    })
}

/// Words such as "replaced" and "active", under a name that does not make them a status.
fn weak_words(evidence: &Evidence) -> Option<Finding> {
    let status =
        status_column(evidence).filter(|_| evidence.status.basis == Some(Basis::WeakWords))?;
    let failed = meaning(evidence, Meaning::Failed);
    let taken = match failed[..] {
        [] => "with no unit failed".into(),
        _ => format!("with {} as failures", quoted_list(&failed)),
    };
    let is_confirmed = matches!(status.hint(), Hint::Status(_))
        || (evidence.options.status.is_some() && failed.is_empty());
    (!is_confirmed).then(|| {
        Finding::new(format!("{} was taken as the status, {taken}", status.name.label()))
            .about(status.at())
            .readings([meanings::failing(&failed)])
            .reading("every unit failed", [Set::NoColumn(Role::Status), Set::Ignore(status.at())])
    })
}

/// L and R, which may also be the sides of a machine.
fn left_or_right(evidence: &Evidence) -> Option<Finding> {
    let status = status_column(evidence).filter(|_| evidence.options.status.is_none())?;
    let below = meaning(evidence, Meaning::Below);
    let is_bare = !below.is_empty() && below.iter().all(|value| key(value) == "l");
    (is_bare && status.hint() == Hint::Other && meaning(evidence, Meaning::Failed).is_empty()).then(
        || {
            Finding::new(format!("{} was taken as the side of the censoring", status.name.label()))
                .about(status.at())
                .reading("as it was read", [Set::Column(Role::Status, status.at())])
                .reading("every unit failed", [Set::Ignore(status.at())])
        },
    )
}

/// Survivors have no time of failure, and to drop them for that leaves only the short lives.
fn survivors_dropped(evidence: &Evidence) -> Option<Finding> {
    let dropped = evidence.read.tally.missing_survivors;
    (dropped > 0 && !evidence.has_survivors).then(|| {
        Finding::new(format!(
            "every unit that did not fail was dropped for having no time ({}), which biases \
             the fit: give each the age that it reached",
            counted(dropped, "row")
        ))
    })
}

fn error_for_an_end(evidence: &Evidence) -> Option<Finding> {
    let Times::Interval(_, upper) = evidence.layout.times else { return None };
    let message = format!(
        "{} holds the error #N/A in row {}, which was taken as no upper end: empty such \
         cells if the units are still running",
        evidence.profiles[upper].name.label(),
        evidence.read.collector.open_by_error?
    );
    Some(Finding::new(message).about(upper))
}

fn survivors_in_title(evidence: &Evidence) -> Option<Finding> {
    let (row, text) = evidence.read.table.remark.as_ref().filter(|_| evidence.lacks_status)?;
    let message = format!(
        "every row was taken as failed, but row {row} says {}: add such units, marked with +",
        excerpt(text)
    );
    Some(Finding::new(message).reading("every unit failed", [Set::NoColumn(Role::Status)]))
}

/// Units that share the largest time of their group, when hardly any others tie.
fn tie_at_the_end(evidence: &Evidence) -> Option<Finding> {
    let tie = |units: &Vec<Unit>| {
        let ties = units.chunk_by(|one, next| one.value() == next.value());
        let mut ties = ties.map(|tied| tied.iter().map(|unit| unit.count).sum::<u64>());
        let (last, others) = (ties.next_back()?, ties.max().unwrap_or(1));
        (last >= 3 * others).then_some((last, units.last()?.value()))
    };
    let (units, time) = evidence.groups.iter().filter(|_| evidence.lacks_status).find_map(tie)?;
    let message = format!(
        "every row was taken as failed, but {units} share the largest time, as when a \
         test is stopped"
    );
    let is_last = evidence.units().all(|unit| unit.value() <= time);
    let finding = match is_last {
        true => {
            Finding::new(message).reading(format!("still running at {time}"), [Set::RunOut(time)])
        }
        false => Finding::new(message + ": if they were still running, mark them with +"),
    };
    Some(finding.reading("every unit failed", [Set::NoColumn(Role::Status)]))
}
