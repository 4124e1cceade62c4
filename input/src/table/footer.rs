//! The rows under a table that are not units: totals, statistics and remarks.

use crate::cell::measure::{is_non_detect, is_value};
use crate::cell::status::{speaks_of_censoring, word};
use crate::source::row::Row;
use crate::words::names::TIME;
use crate::words::text::{letters, listed, words};
use crate::words::values::{ESTIMATES, OF_A_SUMMARY, PERHAPS_SUMMARY, REMARK, SUMMARY};

/// What a row at the bottom says of itself.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Label {
    /// "Total", "Std dev".
    Summary,
    /// "Max" or "SD", which may also be a name or a state.
    PerhapsSummary,
    Remark,
}

/// Whether a cell is the label of a statistic, with or without its value: "Mean life", "n = 8".
pub fn label(cell: &str) -> Option<Label> {
    if cell.len() > 60 || !cell.starts_with(char::is_alphabetic) {
        return None;
    }
    let words = words(cell.split([':', '=', '(']).next().unwrap_or_default());
    let has = |list| words.iter().any(|word| listed(list, word));
    let is_known = |word: &String| {
        [SUMMARY, PERHAPS_SUMMARY, OF_A_SUMMARY, TIME].iter().any(|list| listed(list, word))
    };
    match words.iter().all(is_known) {
        true if has(SUMMARY) || words == ["st", "dev"] => Some(Label::Summary),
        true if has(PERHAPS_SUMMARY) => Some(Label::PerhapsSummary),
        _ if listed(PERHAPS_SUMMARY, &words.concat()) => Some(Label::PerhapsSummary),
        _ => words
            .last()
            .is_some_and(|last| listed("total subtotal", last))
            .then_some(Label::Summary),
    }
}

/// Whether some word of a cell is that of a statistic: "Average of 8", "Weibull modulus".
pub fn names_a_statistic(cell: &str) -> bool {
    words(cell).iter().any(|word| listed(SUMMARY, word) || listed(ESTIMATES, word))
}

fn is_remark(row: &Row, usual_width: usize) -> bool {
    let first = row.filled().next().unwrap_or_default();
    let all = words(&row.filled().take(30).collect::<Vec<_>>().join(" "));
    let length = all.iter().filter(|word| word.starts_with(char::is_alphabetic)).count();
    let announced = all.first().is_some_and(|word| listed(REMARK, word))
        || (first.starts_with(['#', '*', '†'])
            && length > 1
            && !first.starts_with("#N/A")
            && !first.ends_with(['!', '?']));
    let alone = row.filled().count() == 1;
    // A row of data that has lost its time has as many cells as the others.
    let odd = (alone && (row.after_gap || row.len() < usual_width || length >= 5))
        || row.width() > usual_width + 1;
    !is_value(first)
        && word(first).is_none()
        && !is_non_detect(first)
        && ((announced && (alone || !row.has_value() || odd))
            || (length >= 3 && odd && (alone || row.after_gap || !row.has_value())))
}

/// How many of the last rows are labelled as something other than units.
pub fn labelled(rows: &[&Row]) -> usize {
    let usual_width =
        rows.iter().filter(|row| row.has_value()).map(|row| row.width()).max().unwrap_or(0);
    let usual_width =
        rows.get(rows.len() / 2).map_or(usual_width, |middle| middle.width().min(usual_width));
    let first = |row: &Row| row.filled().next().unwrap_or_default().to_owned();
    let kind = |row: &Row| {
        label(&first(row)).or_else(|| is_remark(row, usual_width).then_some(Label::Remark))
    };
    // Under a "Mean", whatever is not named as the units are is a statistic too.
    let usual = rows.get(rows.len() / 3).map(|row| letters(&first(row)));
    let is_unit = |row: &&&Row| Some(letters(&first(row))) == usual;
    let is_odd = |row: &Row| {
        2 * rows.iter().filter(is_unit).count() > rows.len()
            && !is_unit(&&row)
            && !is_value(&first(row))
    };
    let mut kinds: Vec<Option<Label>> = rows
        .iter()
        .rev()
        .map(|row| (kind(row), row))
        .map_while(|(kind, row)| (kind.is_some() || is_odd(row)).then_some(kind))
        .collect();
    let sure =
        kinds.iter().rposition(|&kind| kind == Some(Label::Summary)).map_or(0, |last| last + 1);
    kinds[..sure].iter_mut().for_each(|kind| *kind = kind.or(Some(Label::PerhapsSummary)));
    let kinds: Vec<Label> = kinds.into_iter().map_while(|kind| kind).collect();
    let (above, run) = rows.split_at(rows.len() - kinds.len());
    // A label that also stands in the body is one of its values, as "Total" is beside "Dissolved".
    let is_in_body = |row: &&Row| {
        let text = first(row);
        rows.iter().filter(|other| other.has_value() && first(other) == text).count() > 1
    };
    let fresh = run.iter().rev().take_while(|row| !is_in_body(row)).count();
    let kinds = &kinds[..fresh];
    let statistics = kinds.iter().filter(|&&kind| kind != Label::Remark).count();
    let is_sure = kinds.contains(&Label::Summary)
        || statistics > 1
        || run[run.len() - fresh..]
            .first()
            .is_some_and(|row| row.after_gap || first(row).contains(['=', ':']));
    match above.iter().any(|row| row.has_value()) {
        true if is_sure => fresh,
        true => kinds.iter().take_while(|&&kind| kind == Label::Remark).count(),
        false => 0,
    }
}

/// A remark that says that some unit did not fail, which the table may not show.
pub fn censoring_remark(row: &Row) -> Option<String> {
    let text = row.filled().collect::<Vec<_>>().join(" ");
    (speaks_of_censoring(&text) && label(&text).is_none() && !text.contains('=')).then_some(text)
}

/// Whether a cell in the body says "Total" or the like. This runs on every row, so it first turns
/// away, by their digits or their length, nearly all the names that units have.
pub fn is_summary(cell: &str) -> bool {
    let has = |part: &[u8]| {
        cell.as_bytes().windows(part.len()).any(|window| window.eq_ignore_ascii_case(part))
    };
    (3..=30).contains(&cell.len())
        && !cell.as_bytes()[cell.len() - 1].is_ascii_digit()
        && [&b"tot"[..], b"sum", b"me", b"av", b"st", b"ges", b"mit"].into_iter().any(has)
        && label(cell) == Some(Label::Summary)
}
