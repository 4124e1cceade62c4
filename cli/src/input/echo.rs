//! Saying how a file was read, so that a misreading shows.

use super::collect::Collected;
use super::columns::Times;
use super::number::Decimal;
use super::paired::Paired;
use super::status::Meaning;
use super::{Column, Data, Form};
use std::collections::HashMap;
use unicode_normalization::UnicodeNormalization;

/// What became of a file's rows.
#[derive(Debug, Default)]
pub struct Tally {
    pub rows: usize,
    pub empty: usize,
    /// Rows whose count is 0.
    pub without_units: usize,
    /// Each value of the status column, and how it was taken.
    pub meanings: Vec<(String, Meaning)>,
    /// The statuses of the rows that have a `<` mark in a column that is not in use.
    pub marked_elsewhere: Vec<u8>,
}

fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// Two lines on a file: its form, and the use of its columns. `origin` is its encoding or sheet.
pub fn describe(name: &str, origin: &str, file: &Collected) -> String {
    let Collected { layout, tally, .. } = file;
    let mut form = vec![counted(tally.rows, "row"), origin.to_owned()];
    if let Form::Text(separator) = file.form {
        form.push(separator.describe().into());
    }
    if layout.decimal != Decimal::Point {
        form.push("decimal commas".into());
    }
    if layout.start.header.is_none() {
        form.push("no header".into());
    }
    let skipped = [
        (layout.start.titles, "title row"),
        (usize::from(layout.start.units), "unit row"),
        (tally.empty, "empty row"),
        (tally.without_units, "zero-count row"),
    ];
    let skipped = skipped.into_iter().filter(|&(count, _)| count > 0);
    form.extend(skipped.map(|(count, noun)| format!("{} skipped", counted(count, noun))));

    let columns = &layout.columns;
    let mut uses = vec![match columns.times {
        Times::Column(time) => format!("times in {}", columns.label(time)),
        Times::Interval(lower, upper) => {
            format!("intervals from {} to {}", columns.label(lower), columns.label(upper))
        }
        Times::Paired(Paired { time, failed, running }) => {
            let (failed, running) = (columns.label(failed), columns.label(running));
            match time.map(|time| columns.label(time)) {
                Some(time) => format!(
                    "times in {time}; numbers failed in {failed} and still running in {running}"
                ),
                None => format!("failure times in {failed}; times still running in {running}"),
            }
        }
        Times::List => "every cell is a time".into(),
    }];
    let mut used = columns.time_columns();
    match (columns.status, columns.times) {
        (Some(at), _) => {
            uses.push(format!("status in {} ({})", columns.label(at), meanings(tally)))
        }
        (None, Times::Paired(paired)) => used.extend([paired.failed, paired.running]),
        (None, _) => uses.push("no status column".into()),
    }
    uses.extend(columns.count.map(|count| format!("counts in {}", columns.label(count))));
    if columns.times != Times::List {
        used.extend(columns.status.iter().chain(&columns.count).chain(&columns.extras));
        let unused = (0..columns.names.len()).filter(|at| !used.contains(at));
        let unused: Vec<_> =
            unused.map(|at| &columns.names[at]).filter(|name| !name.is_empty()).collect();
        if !unused.is_empty() {
            uses.push(format!("not used: {}", super::quoted_list(unused)));
        }
    }
    format!("{name}: {}\n      {}", form.join(", "), uses.join("; "))
}

fn meanings(tally: &Tally) -> String {
    let kinds = [
        (Meaning::Failed, "failed"),
        (Meaning::Running, "still running"),
        (Meaning::Below, "below the limit"),
    ];
    let parts = kinds.into_iter().filter_map(|(kind, words)| {
        let values = tally.meanings.iter().filter(|(_, meaning)| *meaning == kind);
        let values = super::quoted_list(values.map(|(value, _)| value));
        (!values.is_empty()).then(|| format!("{values} = {words}"))
    });
    parts.collect::<Vec<_>>().join(", ")
}

/// A warning for each text column in which two values may be one name, typed in two ways.
pub fn look_alikes(data: &Data) -> impl Iterator<Item = String> {
    data.columns.iter().zip(&data.column_names).filter_map(|(column, name)| {
        let Column::Text { levels, .. } = column else { return None };
        let mut seen = HashMap::new();
        let pair = levels.iter().find_map(|level| {
            let letters = level.trim_end_matches('.').nfkc().filter(|c| !c.is_whitespace());
            let plain: String = letters.flat_map(char::to_lowercase).collect();
            Some([seen.insert(plain, level)?, level])
        })?;
        let pair = super::quoted_list(pair);
        Some(format!(
            "{name:?} has values that look alike, and they are taken as different: {pair}"
        ))
    })
}
