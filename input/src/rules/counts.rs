//! Doubts about how many units a row stands for.

use super::evidence::Evidence;
use super::harmless;
use super::rule::{Finding, Rule, Strength::*, Subject::*};
use crate::columns::counts::{Frequencies, of_failures};
use crate::columns::profile::Profile;
use crate::columns::times::Times;
use crate::proposal::Set;
use crate::reading::WarningKind::Count;
use crate::role::Role;

pub const RULES: &[Rule] = &[
    Rule {
        name: "unnamed-counts",
        kind: Count,
        strength: Strong,
        looks_at: Leftover(unnamed_counts),
    },
    Rule {
        name: "only-failures-counted",
        kind: Count,
        strength: Weak,
        looks_at: File(only_failures_counted),
    },
    Rule { name: "running-total", kind: Count, strength: Strong, looks_at: File(running_total) },
];

fn unnamed_counts(evidence: &Evidence, column: &Profile) -> Option<Finding> {
    let Evidence { layout, options, profiles, .. } = evidence;
    let is_counted = layout.count.is_some()
        || matches!(layout.times, Times::Paired(pair) if pair.time.is_some());
    if is_counted || options.count.is_some() || !column.is_whole() {
        return None;
    }
    Frequencies::new(profiles, layout.times, layout.status).could_be_counted_by(column).then(|| {
        Finding::new(format!(
            "each row was taken as one unit, but {} may count the units",
            column.name.label()
        ))
        .reading("it counts the units", [Set::Column(Role::Count, column.at())])
    })
}

/// Counts that only climb with the times, as ranks and running totals do.
fn running_total(evidence: &Evidence) -> Option<Finding> {
    let column = &evidence.profiles[evidence.layout.count?];
    let climbs = evidence
        .groups
        .iter()
        .all(|units| units.len() >= 6 && units[0].count < units[units.len() - 1].count);
    let is_guessed = evidence.options.count.is_none() && !evidence.has_survivors;
    (is_guessed && climbs && column.is_continuous() && harmless::runs_in_step(evidence, column))
        .then(|| {
            let label = column.name.label();
            Finding::new(format!(
                "{label} was taken to count the units of each row, but it only climbs, as \
             ranks and running totals do"
            ))
            .about(column.at())
            .reading("one unit to a row", [Set::NoColumn(Role::Count), Set::Ignore(column.at())])
            .reading("as it was read", [Set::Column(Role::Count, column.at())])
        })
}

/// A count of failures says nothing of how many units were on test.
fn only_failures_counted(evidence: &Evidence) -> Option<Finding> {
    let column = &evidence.profiles[evidence.layout.count?];
    (evidence.options.count.is_none() && !evidence.has_survivors && of_failures(column)).then(
        || {
            let label = column.name.label();
            Finding::new(format!(
                "{label} counts only failures, so every unit was taken to have failed, and \
             once: list any survivors too"
            ))
            .about(column.at())
            .reading("every unit failed", [Set::Column(Role::Count, column.at())])
        },
    )
}
