//! The data of a report, as a table.

use crate::{Cell, Column, Number, Table};
use weibull_inference::Observation;

/// A longer list shows its first rows and its last.
const MOST_ROWS: usize = 100;
const LAST_ROWS: usize = 10;
const FIRST_ROWS: usize = 40;

/// A further column: its name, and its cell in each row.
pub type Listed<'a> = (&'a str, Box<dyn Fn(usize) -> Cell + 'a>);

/// The rows, under the name of what was measured. A column that would say nothing is left out.
pub fn observations(variable: &str, rows: &[(Observation, u64)], further: &[Listed]) -> Table {
    let has_intervals = rows.iter().any(|row| matches!(row.0, Observation::Between(..)));
    let is_censored = rows.iter().any(|row| !matches!(row.0, Observation::Failed(_)));
    let has_counts = rows.iter().any(|&(_, count)| count != 1);
    let mut names = vec!["no.", variable];
    names.extend(has_intervals.then_some("up to"));
    names.extend(is_censored.then_some("the true value is"));
    names.extend(has_counts.then_some("units"));
    names.extend(further.iter().map(|(name, _)| *name));
    let mut table = Table::new(names.into_iter().map(Column::new).collect());

    let cells = |place: usize| {
        let (observation, count) = rows[place];
        let (value, upper, meaning) = match observation {
            Observation::Failed(value) => (value, None, "as given"),
            Observation::Running(value) => (value, None, "higher"),
            Observation::Below(value) => (value, None, "lower"),
            Observation::Between(lower, upper) => (lower, Some(upper), "between"),
        };
        let mut cells: Vec<Cell> = vec![(place as u64 + 1).into(), Number::exact(value).into()];
        let upper = upper.map_or(Cell::Blank, |upper| Number::exact(upper).into());
        cells.extend(has_intervals.then_some(upper));
        cells.extend(is_censored.then(|| meaning.into()));
        cells.extend(has_counts.then(|| count.into()));
        cells.extend(further.iter().map(|(_, cell)| cell(place)));
        cells
    };
    let left_out = if rows.len() > MOST_ROWS { FIRST_ROWS..rows.len() - LAST_ROWS } else { 0..0 };
    (0..left_out.start).chain(left_out.end..rows.len()).for_each(|place| table.push(cells(place)));
    if !left_out.is_empty() {
        let (first, last) = (left_out.start + 1, left_out.end);
        table
            .notes
            .push(format!("Nos. {first} to {last} were analysed, but are not listed.").into());
    }
    table
}
