//! Leftover codes and words that may say which units failed.

use super::evidence::{Evidence, Unit};
use super::rule::{Finding, Rule, Strength::*, Subject::*};
use crate::cell::number::is_missing;
use crate::cell::status::{
    Meaning, code, marks_no_failure, qualifier, speaks_of_censoring, truth, weak_word, word,
};
use crate::columns::meanings;
use crate::columns::profile::{Content, Profile};
use crate::columns::status::MOST_VALUES;
use crate::error::{excerpt, quoted_list};
use crate::proposal::{Proposal, Set};
use crate::reading::WarningKind::Status;
use crate::role::Role;
use crate::table::footer::label;
use crate::words::names::{A_STATUS, Hint, LETTERED, OF_A_CODE, OF_A_FAILURE, STRENGTHS};
use crate::words::text::listed;
use crate::words::values::{MAINTENANCE, OF_A_RECORD};
use weibull_inference::Observation;

pub const RULES: &[Rule] = &[
    Rule {
        name: "says-censored",
        kind: Status,
        strength: Strong,
        looks_at: Leftover(says_censored),
    },
    Rule { name: "outcome-words", kind: Status, strength: Fair, looks_at: Leftover(outcome_words) },
    Rule { name: "none-failed", kind: Status, strength: Fair, looks_at: Leftover(none_failed) },
    Rule { name: "mode-or-none", kind: Status, strength: Fair, looks_at: Leftover(mode_or_none) },
    Rule {
        name: "marks-and-gaps",
        kind: Status,
        strength: Fair,
        looks_at: Leftover(marks_and_gaps),
    },
    Rule { name: "few-codes", kind: Status, strength: Fair, looks_at: Leftover(few_codes) },
    Rule { name: "few-words", kind: Status, strength: Fair, looks_at: Leftover(few_words) },
    Rule {
        name: "filled-for-failures",
        kind: Status,
        strength: Fair,
        looks_at: Leftover(filled_for_failures),
    },
];

/// A value that says that its unit was censored, in a row that was taken as exact.
fn says_censored(evidence: &Evidence, column: &Profile) -> Option<Finding> {
    let name = column.name;
    let is_open = !name.is_descriptive() || name.hint == Hint::Note || name.has("code");
    if !is_open || evidence.options.status.is_some() || column.is_measured() || column.is_dated() {
        return None;
    }
    let is_coded = |text: &&str| qualifier(text).is_some() || (name.has("code") && text.len() == 1);
    let has_only_signs = column.distinct.iter().all(is_coded);
    let says_so = |text: &&str| {
        let is_sign = text.len() <= 2
            && has_only_signs
            && qualifier(text).is_some_and(|meaning| meaning != Meaning::Failed);
        let is_word = text.len() > 3
            && !name.has(LETTERED)
            && matches!(word(text), Some(Meaning::Below | Meaning::Censored));
        // A "suspension" is also a part of a car.
        let is_part =
            evidence.layout.status.is_some() && text.to_lowercase().contains("suspension");
        let is_remark = text.contains([' ', '<']) || column.distinct.len() <= MOST_VALUES;
        is_sign || is_word || (is_remark && !is_part && speaks_of_censoring(text))
    };
    let (censored, mut others): (Vec<&str>, Vec<&str>) =
        column.distinct.iter().copied().partition(says_so);
    let is_wrong = |unit: &&Unit| {
        matches!(unit.observation, Observation::Failed(_))
            && censored.binary_search(&column.cells[unit.row]).is_ok()
    };
    let row = evidence.units().filter(is_wrong).map(|unit| unit.row).min()?;
    others.extend(column.has_gaps().then_some(""));
    let reading = (others.len() <= meanings::MOST_LISTED).then(|| meanings::failing(&others));
    let message = format!(
        "{} says {} in row {}, but such rows were taken as failed or measured: mark them \
         with + or <",
        name.label(),
        excerpt(column.cells[row]),
        evidence.line(row)
    );
    Some(Finding::new(message).readings(reading.map(|reading| in_column(reading, column))))
}

/// The column's values that are not blank, in a file that has no status and may need one.
fn entries<'a>(evidence: &Evidence, column: &Profile<'a>) -> Option<Vec<&'a str>> {
    if !evidence.lacks_status || column.is_dated() || column.distinct.len() > MOST_VALUES {
        return None;
    }
    let filled =
        column.distinct.iter().copied().filter(|value| !is_missing(value) || *value == "*");
    let filled: Vec<&str> = filled.collect();
    let are_summaries = filled.iter().all(|value| value.len() > 1 && label(value).is_some());
    (column.levels().len() > 1 && !filled.is_empty() && !are_summaries).then_some(filled)
}

fn may_be_status(column: &Profile) -> Finding {
    let levels = column.levels();
    let (label, held) = (column.name.label(), quoted_list(&levels));
    let readings =
        meanings::proposals(&levels).into_iter().map(|reading| in_column(reading, column));
    Finding::new(format!(
        "every row was taken as failed or measured, but {label} holds {held}, and may \
         say which were"
    ))
    .readings(readings)
}

fn in_column(mut reading: Proposal, column: &Profile) -> Proposal {
    reading.changes.insert(0, Set::Column(Role::Status, column.at()));
    reading
}

/// Words such as "replaced" and "active".
fn outcome_words(evidence: &Evidence, column: &Profile) -> Option<Finding> {
    let filled = entries(evidence, column)?;
    let meaning = |value: &&str| word(value).or(weak_word(value)).filter(|_| value.len() > 1);
    let meanings: Vec<Meaning> = filled.iter().filter_map(meaning).collect();
    let has_both = meanings.len() == filled.len()
        && meanings.contains(&Meaning::Failed)
        && meanings.contains(&Meaning::Running);
    let has_one =
        filled.len() <= 6 && filled.iter().any(|value| value.len() > 3 && meaning(value).is_some());
    let is_maintenance = MAINTENANCE.iter().all(|kind| filled.contains(kind));
    let is_open = !column.name.is_descriptive() && column.hint() != Hint::Mode;
    (has_both || (is_open && (has_one || is_maintenance))).then(|| may_be_status(column))
}

/// The same 0, "no" or "passed" in every row of a life test.
fn none_failed(evidence: &Evidence, column: &Profile) -> Option<Finding> {
    let [value] = column.levels()[..] else { return None };
    let says_none = match value.to_lowercase().as_str() {
        "none" => column.hint() != Hint::Note,
        _ if is_missing(value) || value == "F" => false,
        // An outcome that is not a known word may mean either.
        lower => {
            let is_unknown = word(value).or(weak_word(value)).is_none()
                && value.len() > 2
                && !listed(OF_A_RECORD, lower);
            marks_no_failure(value)
                || truth(value) == Some(false)
                || (is_unknown && column.name.has("outcome status result fate"))
        }
    };
    let is_open = !column.name.is_descriptive() || (column.hint() == Hint::Note && value.len() > 2);
    let is_life = evidence
        .time()
        .is_some_and(|time| time.hint() != Hint::Concentration && !time.name.has(STRENGTHS));
    (evidence.lacks_status && says_none && is_open && is_life).then(|| {
        let label = column.name.label();
        Finding::new(format!(
            "every row was taken as failed, but {label} is {} in all of them",
            excerpt(value)
        ))
        .readings([in_column(meanings::failing(&[]), column)])
    })
}

/// A column of failure modes in which some units have none.
fn mode_or_none(evidence: &Evidence, column: &Profile) -> Option<Finding> {
    entries(evidence, column).filter(|_| column.hint() == Hint::Mode)?;
    let levels = column.levels();
    let has_none = levels.iter().any(|value| marks_no_failure(value));
    (has_none || ends_alike(evidence, column))
        .then(|| may_be_status(column).reading("each mode apart", [Set::Modes(column.at())]))
}

/// A few short marks, in a column that is otherwise empty.
fn marks_and_gaps(evidence: &Evidence, column: &Profile) -> Option<Finding> {
    let filled = entries(evidence, column).filter(|_| !column.name.is_descriptive())?;
    let marked = column.cells.iter().filter(|cell| filled.binary_search(cell).is_ok()).count();
    let longest = if column.name.has("remark remarks") { 2 } else { usize::MAX };
    let is_short = |value: &&str| value.split(' ').count() <= 3 && value.len() <= longest;
    let could_be = marked < column.cells.len()
        && (filled.iter().all(is_small_code) || filled.iter().all(|value| code(value).is_none()))
        && !column.is_continuous_measure()
        && (filled.len() <= 2 || marked > filled.len())
        && filled.iter().all(is_short)
        && !filled.iter().all(|value| qualifier(value) == Some(Meaning::Failed));
    could_be.then(|| may_be_status(column))
}

fn is_small_code(value: &&str) -> bool {
    code(value).is_some_and(|code| [-1.0, 0.0, 1.0, 2.0, 3.0].contains(&code))
}

/// The two or three values of a column that has no gaps, and that repeats them.
fn few<'a>(evidence: &Evidence, column: &Profile<'a>) -> Option<Vec<&'a str>> {
    let has_few = |filled: &Vec<&str>| filled.len() <= 3 && filled.len() < column.cells.len();
    entries(evidence, column).filter(has_few).filter(|_| column.hint() != Hint::Mode)
}

fn few_codes(evidence: &Evidence, column: &Profile) -> Option<Finding> {
    let filled = few(evidence, column).filter(|_| column.is_numeric())?;
    // Two values do not name units, and the words of a title can pass for the names of columns.
    let is_flag = filled.iter().all(|value| matches!(code(value), Some(0.0 | 1.0)));
    let is_misnamed = is_flag
        && (column.hint() == Hint::Id
            || evidence.time().is_some_and(|time| time.hint() == Hint::Other));
    let could_be = (!column.name.is_descriptive() || is_misnamed)
        && (filled.iter().all(is_small_code)
            || column.name.has(OF_A_CODE)
            || ends_alike(evidence, column))
        && (!takes_turns(column) || column.hint() == Hint::PerhapsStatus);
    could_be.then(|| may_be_status(column))
}

fn few_words(evidence: &Evidence, column: &Profile) -> Option<Finding> {
    let filled = few(evidence, column).filter(|_| column.content == Content::Text)?;
    let name = column.name;
    let are_states = name.words == ["state"]
        && filled.iter().all(|value| value.len() == 2 && *value == value.to_uppercase());
    let from_a = filled
        .iter()
        .all(|value| ["A", "B", "C"][..filled.len()].contains(&value.to_uppercase().as_str()));
    let are_letters = filled.iter().all(|value| value.chars().count() == 1) && !from_a;
    let is_named = name.hint == Hint::PerhapsStatus && name.has(A_STATUS) && !are_states;
    let could_be = match name.hint {
        Hint::Note => ends_alike(evidence, column),
        _ if name.is_descriptive() => false,
        _ => is_named || (!takes_turns(column) && (are_letters || ends_alike(evidence, column))),
    };
    could_be.then(|| may_be_status(column))
}

/// A date, a cost or a part that only the failures may have.
fn filled_for_failures(evidence: &Evidence, column: &Profile) -> Option<Finding> {
    let missing = column.cells.iter().filter(|cell| is_missing(cell)).count();
    let could_be = evidence.lacks_status
        && evidence.time().is_some()
        && !evidence.layout.ends_early
        && column.name.has(OF_A_FAILURE)
        && (column.name.is_descriptive() || column.content != Content::Text)
        && (1..column.cells.len()).contains(&missing);
    could_be.then(|| {
        Finding::new(format!(
            "every row was taken as failed, but only some have a value in {}: if the \
             others are still running, add a status column",
            column.name.label()
        ))
    })
}

/// Whether the values come strictly in turn, as they do when units are dealt out among labels.
fn takes_turns(column: &Profile) -> bool {
    let (cells, levels) = (&column.cells, column.distinct.len());
    cells.len() >= 2 * levels.max(3)
        && cells.iter().zip(&cells[levels..]).all(|(one, later)| one == later)
}

/// Whether several units share the largest time and one value, as the survivors of a test do.
fn ends_alike(evidence: &Evidence, column: &Profile) -> bool {
    evidence.groups.iter().any(|units| {
        let last =
            units.chunk_by(|one, next| one.value() == next.value()).next_back().unwrap_or_default();
        let cell = |unit: &Unit| column.cells[unit.row];
        last.iter().map(|unit| unit.count).sum::<u64>() > 1
            && last.iter().all(|unit| cell(unit) == cell(&last[0]) && !cell(unit).is_empty())
    })
}
