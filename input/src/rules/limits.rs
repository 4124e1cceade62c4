//! Leftover numbers that may bound what could be seen: ages at entry, truncation, detection limits.

use super::evidence::Evidence;
use super::harmless;
use super::rule::{Finding, Rule, Strength::*, Subject::*};
use crate::columns::choices::watched_between;
use crate::columns::claims::labels;
use crate::columns::profile::Profile;
use crate::columns::times::Times;
use crate::proposal::Set;
use crate::reading::WarningKind::{Limit, Truncation};
use crate::role::Role;
use crate::words::names::Hint;

pub const RULES: &[Rule] = &[
    Rule {
        name: "named-as-entry",
        kind: Truncation,
        strength: Strong,
        looks_at: Leftover(named_as_entry),
    },
    Rule {
        name: "entry-and-exit",
        kind: Truncation,
        strength: Strong,
        looks_at: Leftover(entry_and_exit),
    },
    Rule { name: "never-above", kind: Truncation, strength: Fair, looks_at: Leftover(never_above) },
    Rule { name: "never-below", kind: Truncation, strength: Fair, looks_at: Leftover(never_below) },
    Rule {
        name: "chosen-by-time",
        kind: Truncation,
        strength: Strong,
        looks_at: File(chosen_by_time),
    },
    Rule { name: "at-the-limit", kind: Limit, strength: Strong, looks_at: Leftover(at_the_limit) },
    Rule {
        name: "half-the-limit",
        kind: Limit,
        strength: Strong,
        looks_at: Leftover(half_the_limit),
    },
];

/// How seldom an unrelated column may stay on one side of the times, for that to be worth a word.
const BY_CHANCE: f64 = 0.02;
/// The same for a column with zeros, as ages at entry have for the units watched from new.
const BY_CHANCE_WITH_ZEROS: f64 = 0.1;

/// The rows in which both columns have a number.
fn pairs<'a>(one: &'a Profile, other: &'a Profile) -> impl Iterator<Item = (f64, f64)> + Clone {
    let pairs = one.values.iter().copied().zip(other.values.iter().copied());
    pairs.filter(|(one, other)| !one.is_nan() && !other.is_nan())
}

fn may_be_entry(column: &Profile, seen: &str) -> Finding {
    Finding::new(format!(
        "every unit was taken as watched from new, but {} {seen}",
        column.name.label()
    ))
    .reading("first watched at that age", [Set::Column(Role::Entry, column.at())])
}

fn named_as_entry(evidence: &Evidence, column: &Profile) -> Option<Finding> {
    let time = match evidence.layout.times {
        Times::Column(at) | Times::Inspected(_, at) | Times::Interval(_, at) => {
            Some(&evidence.profiles[at])
        }
        Times::Dates(_) => None,
        _ => return None,
    };
    let is_set = column.is_measured()
        && column.most() > 0.0
        && !column.is_numbering()
        && !column.cells.iter().any(|cell| cell.contains(':'));
    let is_below = time.is_some_and(|time| pairs(column, time).all(|(start, time)| start <= time));
    let could_be = match column.hint() {
        Hint::Entry => {
            (is_set && (is_below || column.name.words.len() > 1))
                || (time.is_none() && column.is_dated())
        }
        Hint::Start | Hint::Lower => {
            is_set && is_below && !column.is_constant() && column.most() > time?.least() / 2.0
        }
        _ => false,
    };
    (could_be && evidence.options.entry.is_none())
        .then(|| may_be_entry(column, "may mean late entry, which is truncation"))
}

/// Two ages whose difference was taken as the lifetime, though it may be only the time watched.
fn entry_and_exit(evidence: &Evidence, entry: &Profile) -> Option<Finding> {
    let time =
        evidence.guessed_time().filter(|_| entry.hint() == Hint::Entry && entry.most() > 0.0)?;
    let is_exit = |exit: &&Profile| {
        let spans = exit.values.iter().zip(&entry.values).map(|(exit, entry)| exit - entry);
        2 * spans.zip(&time.values).filter(|(span, time)| (span / *time - 1.0).abs() < 1e-3).count()
            > time.values.len()
    };
    let exit = evidence.leftovers().find(is_exit)?;
    let (label, ages) = (time.name.label(), labels(&[entry, exit]));
    let message = format!(
        "{label} was taken as the lifetime, but it is only the time between the ages in {ages}"
    );
    Some(Finding::new(message).readings([watched_between(entry, exit)]))
}

/// The column of values, if `column` has numbers that could bound them.
fn bounded<'a>(evidence: &'a Evidence, column: &Profile) -> Option<&'a Profile<'a>> {
    let could_be = matches!(column.hint(), Hint::Other | Hint::Measure | Hint::Upper | Hint::Time)
        && column.is_measured()
        && !evidence.layout.ends_early
        && column.least() >= 0.0
        && !column.is_numbering()
        && !harmless::restates_the_values(evidence, column);
    evidence.time().filter(|_| could_be)
}

fn never_above(evidence: &Evidence, column: &Profile) -> Option<Finding> {
    let rows = pairs(column, bounded(evidence, column)?);
    let level = if column.least() == 0.0 { BY_CHANCE_WITH_ZEROS } else { BY_CHANCE };
    let is_open = evidence.layout.entry.is_none() && evidence.options.entry.is_none();
    (is_open && rows.clone().all(|(entry, time)| entry <= time) && probability(rows) < level).then(
        || may_be_entry(column, "is never above the time, as with late entry or a detection limit"),
    )
}

fn never_below(evidence: &Evidence, column: &Profile) -> Option<Finding> {
    let time = bounded(evidence, column)?;
    let rows = pairs(time, column);
    // A time that sometimes reaches the other is censored there, which the status already says.
    (rows.clone().all(|(time, bound)| time < bound) && probability(rows) < BY_CHANCE).then(|| {
        let label = column.name.label();
        Finding::new(format!(
            "{label} is never below the time, as with right truncation, which cannot be fitted"
        ))
        .reading(
            "failed between the two",
            [Set::Column(Role::Lower, time.at()), Set::Column(Role::Upper, column.at())],
        )
    })
}

/// The probability that no low value would be above its high one, were they paired at random. It
/// is 1 if the two always rise together, as they do when both follow the order of the rows.
fn probability(rows: impl Iterator<Item = (f64, f64)>) -> f64 {
    let mut rows: Vec<(f64, f64)> = rows.collect();
    rows.sort_by(|one, other| one.1.total_cmp(&other.1).then(one.0.total_cmp(&other.0)));
    let mut lows: Vec<f64> = rows.iter().map(|row| row.0).collect();
    if lows.is_sorted() && lows.first() != Some(&0.0) {
        return 1.0;
    }
    lows.sort_by(f64::total_cmp);
    let share = |(taken, row): (usize, &(f64, f64))| {
        lows.partition_point(|&low| low <= row.1).saturating_sub(taken) as f64
            / (lows.len() - taken) as f64
    };
    rows.iter().enumerate().map(share).product()
}

fn chosen_by_time(evidence: &Evidence) -> Option<Finding> {
    let time = evidence.time()?.at();
    let condition =
        evidence.read.filter.0.iter().find(|one| one.cut_positive && one.column == time)?;
    let message = format!(
        "{:?} leaves out units by their times, which truncates the sample, and the fit \
         does not allow for that",
        condition.text
    );
    Some(
        Finding::new(message)
            .about(time)
            .reading("with those units", [Set::NotOnly(condition.text.clone())]),
    )
}

/// Each value beside its limit, if `column` is named as the limits and may be needed.
fn limits<'a>(
    evidence: &'a Evidence,
    column: &'a Profile,
) -> Option<impl Iterator<Item = (f64, f64)> + Clone> {
    let is_open = column.hint() == Hint::Limit && evidence.options.limit.is_none();
    evidence.time().filter(|time| is_open && !time.marked).map(|time| pairs(time, column))
}

/// Results that are not above their limits. A limit that no value exceeds is of a specification.
fn at_the_limit(evidence: &Evidence, column: &Profile) -> Option<Finding> {
    let rows = limits(evidence, column).filter(|_| evidence.layout.status.is_none())?;
    let is_above = rows.map(|(value, limit)| value > limit);
    (is_above.clone().any(|above| above) && is_above.clone().any(|above| !above)).then(|| {
        Finding::new(format!(
            "every value was taken as measured, but some are not above {}",
            column.name.label()
        ))
        .reading("those are non-detects", [Set::Column(Role::Limit, column.at())])
    })
}

fn half_the_limit(evidence: &Evidence, column: &Profile) -> Option<Finding> {
    let rows = limits(evidence, column).filter(|_| evidence.layout.status.is_some())?;
    let is_halved = |(value, limit): (f64, f64)| (2.0 * value / limit - 1.0).abs() < 1e-6;
    (rows.clone().any(is_halved) && rows.clone().all(|(value, limit)| value != limit)).then(|| {
        let label = column.name.label();
        Finding::new(format!(
            "the values of the non-detects were taken as their limits, but they are half of {label}"
        ))
        .reading("it has the limits", [Set::Column(Role::Limit, column.at())])
    })
}
