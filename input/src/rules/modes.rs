//! Choosing or grouping rows by how they failed, which leaves out the units that did not fail so.

use super::evidence::Evidence;
use super::harmless::marks_the_survivors;
use super::rule::{Finding, Rule, Strength::*, Subject::*};
use crate::cell::number::is_missing;
use crate::cell::status::{Meaning, code, marks_no_failure, word};
use crate::columns::meanings;
use crate::columns::profile::Profile;
use crate::error::quoted_list;
use crate::options::ExtraKind;
use crate::proposal::{Proposal, Set};
use crate::reading::WarningKind::Status;
use crate::role::Role;
use crate::source::row::Row;
use crate::table::filter::Condition;
use crate::words::names::Hint;
use std::collections::HashSet;

pub const RULES: &[Rule] = &[
    Rule { name: "chosen-by-mode", kind: Status, strength: Strong, looks_at: File(chosen_by_mode) },
    Rule {
        name: "grouped-by-mode",
        kind: Status,
        strength: Strong,
        looks_at: File(grouped_by_mode),
    },
];

/// Whether some value has both failures and survivors, as a lot has and a failure mode cannot.
fn mixes_outcomes(evidence: &Evidence, column: &Profile) -> bool {
    let with = |survived| {
        let units = evidence.units().filter(|unit| unit.survived() == survived);
        units.map(|unit| column.cells[unit.row]).collect::<HashSet<_>>()
    };
    !with(true).is_disjoint(&with(false))
}

/// Whether a label is blank or a word for a survivor. A 0 may be a dose, and "none" a treatment.
fn is_of_survivors(label: &str) -> bool {
    marks_no_failure(label)
        && code(label).is_none()
        && (label.is_empty() || !label.eq_ignore_ascii_case("none"))
}

fn chosen_by_mode(evidence: &Evidence) -> Option<Finding> {
    let conditions = &evidence.read.filter.0;
    let is_by_outcome = |condition: &&Condition| {
        let column = &evidence.profiles[condition.column];
        let is_status = matches!(column.hint(), Hint::Mode | Hint::Status(_))
            || evidence.layout.status == Some(column.at());
        let is_survivor = |row: &Row| {
            let label = row.cell(column.at());
            let has_other_status = evidence.layout.status.is_some_and(|at| {
                !evidence.read.collector.statuses.texts.iter().any(|kept| kept == row.cell(at))
            });
            let says_so = (is_of_survivors(label)
                && (evidence.layout.of_lifetimes || !is_missing(label)))
                || (word(label) == Some(Meaning::Running)
                    && column.distinct.iter().all(|kept| word(kept).is_some()));
            (has_other_status && marks_no_failure(label))
                || (says_so && !column.name.is_descriptive())
        };
        let drops_survivors = !evidence.has_survivors && condition.left_out.iter().any(is_survivor);
        evidence.layout.roles[column.at()].is_none_or(|role| role == Role::Status)
            && !condition.left_out.is_empty()
            && (is_status || drops_survivors)
            && !mixes_outcomes(evidence, column)
    };
    let condition = conditions.iter().find(is_by_outcome)?;
    let column = &evidence.profiles[condition.column];
    let at = column.at();
    let with_all_rows = |meaning: &str, changes: &[Set]| {
        let taken_back = conditions.iter().filter(|other| other.column == at);
        let taken_back = taken_back.map(|other| Set::NotOnly(other.text.clone()));
        Proposal::new(meaning, taken_back.chain(changes.iter().cloned()).collect::<Vec<_>>())
    };
    let kept: Vec<&str> =
        column.distinct.iter().copied().filter(|value| !marks_no_failure(value)).collect();
    let failed = meanings::failing(&kept);
    let as_status = [&[Set::Column(Role::Status, at)], &failed.changes[..]].concat();
    let message = format!(
        "{:?} leaves out the units with {}. If {} is a failure mode or a status, those \
         units were at risk too, and the fit without them is biased",
        condition.text,
        quoted_list(condition.left_out.iter().map(|row| row.cell(at))),
        column.name.label()
    );
    let finding =
        Finding::new(message).about(at).readings([with_all_rows(&failed.meaning, &as_status)]);
    let by_mode = (!matches!(column.hint(), Hint::Status(_)))
        .then(|| with_all_rows("each mode apart", &[Set::Modes(at)]));
    Some(finding.readings(by_mode).reading("only those rows", [Set::Ignore(at)]))
}

fn grouped_by_mode(evidence: &Evidence) -> Option<Finding> {
    let Evidence { options, layout, has_survivors, .. } = evidence;
    let is_by_outcome = |&(place, column): &(usize, &Profile)| {
        let lost_blanks =
            evidence.read.collector.unlabelled == Some(column.at()) && layout.of_lifetimes;
        let names_survivors = column.distinct.iter().any(|label| is_of_survivors(label));
        let is_mode = column.hint() == Hint::Mode;
        let is_open = !column.name.is_descriptive();
        let could_be = match options.status.as_deref() {
            _ if *has_survivors => is_mode || marks_the_survivors(evidence, column),
            None => is_mode || (is_open && (names_survivors || lost_blanks)),
            Some("none") => false,
            Some(_) => lost_blanks,
        };
        options.extras[place].kind != ExtraKind::Mode
            && could_be
            && !mixes_outcomes(evidence, column)
    };
    let extras = layout.extras.iter().map(|&(at, _)| &evidence.profiles[at]);
    let (place, column) = extras.enumerate().find(is_by_outcome)?;
    let message = format!(
        "the rows were parted by {}. If it is a failure mode, every unit was at risk of \
         each mode, and a group without the survivors and the other failures is biased",
        column.name.label()
    );
    let apart = [Set::NotExtra(place), Set::KeepMissing, Set::Modes(column.at())];
    let as_read = (!has_survivors)
        .then(|| Proposal::new("groups in which every unit failed", [Set::NoColumn(Role::Status)]));
    Some(
        Finding::new(message)
            .about(column.at())
            .reading("each mode apart", apart)
            .readings(as_read),
    )
}
