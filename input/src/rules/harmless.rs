//! What shows that a column has no bearing on the answer, without a test of dependence.

use super::evidence::{Evidence, Unit};

use crate::cell::status::marks_no_failure;
use crate::columns::profile::{Content, Profile};
use crate::columns::times::Times;
use crate::words::names::{FIRST_DATE, Hint, LAST_DATE, STRENGTHS};

/// Any one of these is enough.
const REASONS: [fn(&Evidence, &Profile) -> bool; 8] = [
    |evidence, column| !evidence.varies(column),
    |_, column| column.names_the_units(),
    tells_the_outcome,
    restates_the_values,
    holds_plotting_positions,
    restates_the_counts,
    is_another_result,
    dates_a_life,
];

pub fn is_shown(evidence: &Evidence, column: &Profile) -> bool {
    REASONS.iter().any(|reason| reason(evidence, column))
}

/// How a unit failed, or what that cost: a result of its life, and no cause of it.
fn tells_the_outcome(evidence: &Evidence, column: &Profile) -> bool {
    matches!(column.hint(), Hint::Mode | Hint::Status(_) | Hint::Limit)
        || marks_the_survivors(evidence, column)
}

/// Whether the survivors, and no other units, are left blank or marked as having no failure.
pub fn marks_the_survivors(evidence: &Evidence, column: &Profile) -> bool {
    let agrees = |unit: &Unit| marks_no_failure(column.cells[unit.row]) == unit.survived();
    evidence.has_survivors && evidence.units().all(agrees)
}

/// Whether the column is `target` of each unit times a constant, within 10%.
fn is_proportional(evidence: &Evidence, column: &Profile, target: impl Fn(&Unit) -> f64) -> bool {
    let ratios = evidence.units().map(|unit| column.values[unit.row] / target(unit));
    let least = ratios.clone().fold(f64::NAN, f64::min);
    least > 0.0 && ratios.fold(f64::NAN, f64::max) <= 1.1 * least
}

/// The values in another unit, or their logarithms.
pub fn restates_the_values(evidence: &Evidence, column: &Profile) -> bool {
    let is_near = |of: fn(f64) -> f64| {
        evidence.units().all(|unit| (column.values[unit.row] - of(unit.value())).abs() < 0.06)
    };
    // Values that hardly vary are within 10% of any constant, so the two must also rise together.
    let ends = evidence.groups.iter().filter_map(|units| units.first().zip(units.last()));
    let rises = ends.clone().all(|(least, most)| {
        let ratio = column.values[most.row] / column.values[least.row];
        (ratio - 1.0) >= 0.5 * (most.value() / least.value() - 1.0)
    });
    (rises && is_proportional(evidence, column, Unit::value))
        || is_near(libm::log)
        || is_near(libm::log10)
}

/// Ranks, or median ranks or the like on any of the scales of a probability plot.
pub fn holds_plotting_positions(evidence: &Evidence, column: &Profile) -> bool {
    const SCALES: [fn(f64) -> f64; 7] = [
        |p| p,
        |p| p / 100.0,
        |survival| 1.0 - survival,
        |survival| 1.0 - survival / 100.0,
        |inverse| 1.0 - 1.0 / inverse,
        |hazard| 1.0 - libm::exp(-hazard),
        |log_hazard| 1.0 - libm::exp(-libm::exp(log_hazard)),
    ];
    // The position of rank i among n is (i - a) / (n + b).
    const FORMULAS: [(f64, f64); 5] =
        [(0.3, 0.4), (0.375, 0.25), (0.5, 0.0), (0.0, 1.0), (0.0, 0.0)];
    let fits = |units: &[Unit], scale: fn(f64) -> f64, (a, b): (f64, f64)| {
        let position = |rank: f64| (rank - a) / (units.len() as f64 + b);
        units.iter().all(|unit| {
            let [first, last] = ranks(units, unit).map(position);
            (first - 0.006..=last + 0.006).contains(&scale(column.values[unit.row]))
        })
    };
    let has_scale = |scale| {
        FORMULAS
            .into_iter()
            .any(|formula| evidence.groups.iter().all(|units| fits(units, scale, formula)))
    };
    let are_ranks = |units: &Vec<Unit>| {
        units.iter().all(|unit| {
            let [first, last] = ranks(units, unit);
            (first..=last).contains(&column.values[unit.row])
        })
    };
    evidence.groups.iter().all(are_ranks) || SCALES.into_iter().any(has_scale)
}

/// The first and the last rank of the units that tie with one.
fn ranks(units: &[Unit], unit: &Unit) -> [f64; 2] {
    let below = units.partition_point(|other| other.value() < unit.value());
    let through = units.partition_point(|other| other.value() <= unit.value());
    [below as f64 + 1.0, through as f64]
}

/// Whether a column only climbs, or only falls, as the values of each group rise.
pub fn runs_in_step(evidence: &Evidence, column: &Profile) -> bool {
    let pairs = evidence.groups.iter().flat_map(|units| units.windows(2));
    let steps = pairs
        .filter(|pair| pair[0].value() < pair[1].value())
        .map(|pair| column.values[pair[1].row] - column.values[pair[0].row]);
    steps.clone().all(|step| step >= 0.0) || steps.clone().all(|step| step <= 0.0)
}

/// Shares or running totals in a table of counts, unless they show units that it does not list.
fn restates_the_counts(evidence: &Evidence, column: &Profile) -> bool {
    let is_counted =
        evidence.layout.count.is_some() || matches!(evidence.layout.times, Times::Paired(_));
    let total = evidence.units().map(|unit| unit.count as f64).sum();
    let is_whole = [1.0, 100.0, total].iter().any(|all| (column.most() / all - 1.0).abs() < 0.002);
    is_counted
        && (is_proportional(evidence, column, |unit| unit.count as f64)
            || (column.is_continuous()
                && runs_in_step(evidence, column)
                && (evidence.has_survivors || is_whole)))
}

/// A second clock, a second analyte or a second sample, which is measured and was not set.
pub fn is_another_result(evidence: &Evidence, column: &Profile) -> bool {
    let Some(time) = evidence.time() else {
        return matches!(evidence.layout.times, Times::Dates(_)) && column.hint() == Hint::Time;
    };
    let is_analyte = |one: &Profile| one.marked || one.hint() == Hint::Concentration;
    let are_alike = column.hint() == Hint::Time
        && time.hint() == Hint::Time
        && column.name.has(STRENGTHS) == time.name.has(STRENGTHS);
    let overlap = column.least() < time.most() && time.least() < column.most();
    let is_sample =
        evidence.layout.ends_early && overlap && (column.most() / time.most()).ln().abs() < 1.5;
    (is_analyte(time) && is_analyte(column)) || (column.is_continuous() && (are_alike || is_sample))
}

/// The date on which a life began or ended goes with its length, whatever the population.
fn dates_a_life(evidence: &Evidence, column: &Profile) -> bool {
    let is_an_end = column.name.has(FIRST_DATE) || column.name.has(LAST_DATE);
    column.content == Content::Dates && is_an_end && evidence.layout.of_lifetimes
}
