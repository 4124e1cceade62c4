//! Doubts about which rows are units.

use super::evidence::{Evidence, Read};
use super::rule::{Finding, Rule, Strength::*, Subject::*};
use crate::collect::numbering::Stray;
use crate::collect::statistics::{LikeStatistic, MOST_ROWS};
use crate::columns::profile::Profile;
use crate::error::{counted, excerpt};
use crate::options::HiddenRows::{Keep, Skip};
use crate::proposal::Set;
use crate::reading::WarningKind::{HiddenRows, Summary};
use crate::role::Role;
use crate::table::footer::is_summary;
use crate::words::names::Hint;

pub const RULES: &[Rule] = &[
    Rule {
        name: "first-row-apart",
        kind: Summary,
        strength: Weak,
        looks_at: File(first_row_apart),
    },
    Rule { name: "row-count", kind: Summary, strength: Strong, looks_at: File(row_count) },
    Rule { name: "hidden-rows", kind: HiddenRows, strength: Strong, looks_at: File(hidden_rows) },
    Rule {
        name: "survivors-in-footer",
        kind: Summary,
        strength: Strong,
        looks_at: File(survivors_in_footer),
    },
    Rule {
        name: "last-row-statistic",
        kind: Summary,
        strength: Strong,
        looks_at: File(last_row_statistic),
    },
    Rule {
        name: "summary-label",
        kind: Summary,
        strength: Strong,
        looks_at: Leftover(summary_label),
    },
    Rule { name: "stray-name", kind: Summary, strength: Weak, looks_at: File(stray_name) },
];

/// In a file with no header, a first value that equals the number of the others.
fn row_count(evidence: &Evidence) -> Option<Finding> {
    let (Read { table, tally, .. }, options) = (evidence.read, evidence.options);
    let (line, count) =
        table.count_above.filter(|_| !options.names_times() && options.skip == 0)?;
    let time = evidence.time()?;
    (count > 2 && count + 1 == tally.rows + tally.missing + tally.unchosen).then(|| {
        Finding::new(format!(
            "row {line} was taken as a unit, but it is the number of rows below it"
        ))
        .reading("a count of the rows", [Set::Skip(line)])
        .reading("a unit", [Set::Column(Role::Time, time.at())])
    })
}

/// A number that an empty line sets apart from the others may be a setting, such as a thickness.
fn first_row_apart(evidence: &Evidence) -> Option<Finding> {
    let options = evidence.options;
    let line = evidence.read.table.first_apart.filter(|_| !options.names_times())?;
    let message = format!("row {line} was taken as a unit, but an empty line sets it apart");
    Some(
        Finding::new(message)
            .reading("no unit", [Set::Skip(line)])
            .reading("a unit", [Set::Column(Role::Time, evidence.time()?.at())]),
    )
}

fn hidden_rows(evidence: &Evidence) -> Option<Finding> {
    let hidden = evidence.read.tally.hidden;
    (hidden > 0 && evidence.options.hidden.is_none()).then(|| {
        Finding::new(format!("the sheet has {}, and all were read", counted(hidden, "hidden row")))
            .reading("only the rows that it shows", [Set::Hidden(Skip)])
            .reading("every row", [Set::Hidden(Keep)])
    })
}

fn survivors_in_footer(evidence: &Evidence) -> Option<Finding> {
    let tally = &evidence.read.tally;
    let (row, text) = tally.remark.as_ref().filter(|_| evidence.options.skip_last.is_none())?;
    let message = format!(
        "row {row} was passed over, but it says {}: see that the table marks such units",
        excerpt(text)
    );
    Some(Finding::new(message).reading("as it was read", [Set::SkipLast(tally.summaries)]))
}

fn last_row_statistic(evidence: &Evidence) -> Option<Finding> {
    let tally = &evidence.read.tally;
    let LikeStatistic { row, statistic, dropped } = tally.last_row?;
    let under = tally.summaries - usize::from(dropped);
    let fate = if dropped { "left out" } else { "taken as a unit" };
    let finding =
        Finding::new(format!("row {row} is the {statistic} of the rows above it, and was {fate}"));
    Some(
        finding
            .reading("a summary", [Set::SkipLast(under + 1)])
            .reading("a unit", [Set::SkipLast(under)]),
    )
}

/// The label of a statistic among the names of the units.
fn summary_label(evidence: &Evidence, column: &Profile) -> Option<Finding> {
    let row = column.cells.iter().position(|text| column.hint() == Hint::Id && is_summary(text))?;
    let (label, text) = (column.name.label(), column.cells[row]);
    let message =
        format!("row {} was taken as a unit, but {label} calls it {text:?}", evidence.line(row));
    Some(
        Finding::new(message)
            .reading("without such rows", [Set::Only(column.at(), format!("!={text}"))]),
    )
}

/// A row whose name breaks with the numbering of the units.
fn stray_name(evidence: &Evidence) -> Option<Finding> {
    let numbering = evidence
        .read
        .collector
        .numbering
        .as_ref()
        .filter(|_| evidence.options.skip_last != Some(0))?;
    let Stray { row, name, rows_to_end } = numbering.stray.as_ref()?;
    let column = &evidence.profiles[numbering.column];
    let calls = if name.is_empty() {
        "gives it no name".into()
    } else {
        format!("calls it {}", excerpt(name))
    };
    let message = format!(
        "row {row} was taken as a unit, but {} {calls}, unlike the numbered ones",
        column.name.label()
    );
    let mut finding = Finding::new(message).about(column.at());
    if *rows_to_end <= MOST_ROWS {
        let skipped = evidence.read.tally.summaries + rows_to_end;
        finding = finding.reading("summaries from there on", [Set::SkipLast(skipped)]);
    }
    let without = [Set::Only(column.at(), format!("!={name}"))];
    Some(finding.reading("without that row", without).reading("a unit", [Set::Ignore(column.at())]))
}
