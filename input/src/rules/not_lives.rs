//! Tables whose rows are not a sample of lives: repairs, curves, readings over time, histograms.

use super::evidence::{Evidence, Unit};
use super::harmless;
use super::rule::{Finding, Rule, Strength::*, Subject::*};
use crate::columns::profile::{Content, Profile};
use crate::proposal::Set;
use crate::reading::WarningKind::{Count, Populations, Time};
use crate::role::Role;
use crate::words::names::{Hint, OF_A_LIFE_TABLE, REPAIRABLE, SERIALS, STRESSES};
use std::collections::BTreeMap;

pub const RULES: &[Rule] = &[
    Rule {
        name: "repeated-units",
        kind: Populations,
        strength: Strong,
        looks_at: Leftover(repeated_units),
    },
    Rule { name: "curve", kind: Count, strength: Fair, looks_at: Leftover(curve) },
    Rule {
        name: "readings-over-time",
        kind: Time,
        strength: Fair,
        looks_at: Leftover(readings_over_time),
    },
    Rule { name: "histogram", kind: Time, strength: Strong, looks_at: Leftover(histogram) },
];

/// Ages rise within each unit by chance more seldom than this.
const BY_CHANCE: f64 = 0.02;
/// So many values in step, or evenly spaced, are no accident.
const LEAST_ROWS: usize = 6;

/// The same units in several rows, with ages that rise from each row to the next.
fn repeated_units(evidence: &Evidence, column: &Profile) -> Option<Finding> {
    let mut histories: BTreeMap<(usize, &str), Vec<&Unit>> = BTreeMap::new();
    if column.distinct.len() == column.cells.len() || column.distinct.len() < 2 || column.has_gaps()
    {
        return None;
    }
    for (group, units) in evidence.groups.iter().enumerate() {
        for unit in units {
            histories.entry((group, column.cells[unit.row])).or_default().push(unit);
        }
    }
    let rises = |history: &Vec<&Unit>| history.is_sorted_by_key(|unit| unit.row);
    // A life that is cut into spells, each entering as the last one ends, has one failure at most.
    let is_one_life = |history: &Vec<&Unit>| {
        history.windows(2).all(|pair| pair[0].survived() && pair[1].entry >= pair[0].value())
    };
    let orders = |history: &Vec<&Unit>| {
        (1..=history.chunk_by(|one, next| one.value() == next.value()).count())
            .map(|k| k as f64)
            .product::<f64>()
    };
    let is_repeated = !histories.values().all(is_one_life);
    let is_history = histories.values().all(rises)
        && histories.values().map(orders).product::<f64>() > 1.0 / BY_CHANCE;
    // Lots that were each sorted look the same, but they are few and large.
    let is_sorted = evidence.groups.iter().all(|units| units.is_sorted_by_key(|unit| unit.row));
    let looks_like_units = matches!(column.hint(), Hint::Other | Hint::Id)
        && (column.content == Content::Text || column.is_whole())
        && histories.len() >= 4
        && column.cells.len() <= 8 * histories.len()
        && !is_sorted;
    let is_named =
        column.name.has(REPAIRABLE) && (!is_sorted || column.cells.len() <= 8 * histories.len());
    let is_serial = column.name.has(SERIALS) && evidence.layout.of_lifetimes;
    (is_repeated && (is_serial || (is_history && (is_named || looks_like_units)))).then(|| {
        Finding::new(format!(
            "each row was taken as the life of a unit of its own, but {} names the same \
             units again at rising ages, as with repairs or readings, which are not a \
             sample of lives",
            column.name.label()
        ))
    })
}

/// Whether the column has numbers of its own, which no other column accounts for.
fn is_own_measure(evidence: &Evidence, column: &Profile) -> bool {
    column.is_measured()
        && column.distinct.len() > 2
        && !column.names_the_units()
        && !harmless::restates_the_values(evidence, column)
        && evidence.layout.status.or(evidence.layout.count).is_none()
        && evidence.time().is_some_and(|time| !time.marked)
}

/// Survivors, a running total or a fraction, in step with ages that are all different.
fn curve(evidence: &Evidence, column: &Profile) -> Option<Finding> {
    let least_rows = if column.name.has(OF_A_LIFE_TABLE) { 4 } else { LEAST_ROWS };
    let are_ages = |units: &Vec<Unit>| units.is_sorted_by(|one, next| one.value() < next.value());
    let is_curve = evidence.options.count.is_none()
        && evidence.units().count() >= least_rows * evidence.groups.len()
        && is_own_measure(evidence, column)
        && column.is_continuous()
        && !column.name.has(STRESSES)
        && evidence.groups.iter().all(are_ages)
        && harmless::runs_in_step(evidence, column)
        && !harmless::holds_plotting_positions(evidence, column)
        && !harmless::is_another_result(evidence, column);
    is_curve.then(|| {
        Finding::new(format!(
            "each row was taken as one failure, but {} runs in step with the times, as in \
             a life table or a curve: if so, list the failures in each interval, under \
             lower, upper and count",
            column.name.label()
        ))
    })
}

/// Times that were set by a schedule, beside what was measured at each.
fn readings_over_time(evidence: &Evidence, column: &Profile) -> Option<Finding> {
    let is_schedule = |units: &Vec<Unit>| {
        let visits: Vec<&[Unit]> =
            units.chunk_by(|one, next| one.value() == next.value()).collect();
        let step = |pair: &[&[Unit]]| pair[1][0].value() - pair[0][0].value();
        let is_even = |pair: &[&[Unit]]| {
            (step(pair) / step(&visits[..2]) - 1.0).abs() < 1e-6 && pair[0].len() == pair[1].len()
        };
        visits.len() >= LEAST_ROWS && visits.windows(2).all(is_even)
    };
    let time = evidence.time()?;
    (is_own_measure(evidence, column) && evidence.groups.iter().all(is_schedule)).then(|| {
        let label = column.name.label();
        Finding::new(format!(
            "{} was taken as lifetimes, but it rises in even steps, as do the times at \
             which {label} was read",
            time.name.label()
        ))
        .reading(
            format!("values in {label}"),
            [Set::Column(Role::Time, column.at()), Set::Ignore(time.at())],
        )
    })
}

/// Classes that rise evenly, beside "times" that rise to one peak and fall, or are mostly 1.
fn histogram(evidence: &Evidence, classes: &Profile) -> Option<Finding> {
    let counts = evidence.guessed_time().filter(|time| !time.marked)?;
    let values = &counts.values;
    let most = counts.most();
    let peak = values.iter().position(|&value| value == most)?;
    // Life falls as a stress rises, so a peak in the first row is no sign.
    let one_peak = values[..=peak].is_sorted()
        && values[peak..].is_sorted_by(|one, next| one >= next)
        && (1..values.len().saturating_sub(2)).contains(&peak);
    let is_named = matches!(classes.hint(), Hint::Condition | Hint::Measure);
    let are_classes = match classes.ranges {
        0 => {
            classes.step().is_some()
                && one_peak
                && (is_named || !classes.is_index() || values.len() > 7)
        }
        _ => {
            classes.values.is_sorted_by(|one, next| one < next || one.is_nan()) && counts.is_whole()
        }
    };
    let could_be = classes.is_measured()
        && !matches!(classes.hint(), Hint::Id | Hint::Group | Hint::Calendar)
        && values.len() >= 4
        && evidence.layout.status.or(evidence.layout.count).is_none();
    let are_counts =
        counts.hint() == Hint::Other && counts.is_mostly_ones() && classes.is_continuous_measure();
    ((could_be && are_classes) || are_counts).then(|| {
        let (chosen, label) = (counts.name.label(), classes.name.label());
        Finding::new(format!(
            "the times were taken from {chosen}, but it may count the values of {label}"
        ))
        .reading(
            "a histogram",
            [Set::Column(Role::Time, classes.at()), Set::Column(Role::Count, counts.at())],
        )
    })
}
