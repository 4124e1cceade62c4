//! Where the table starts: title rows, the header, and a row of units.

use super::names::{self, Role};
use super::number::{is_infinite, is_missing, is_number};
use super::row::Row;
use super::status;

/// How far down the header is looked for.
const MOST_TITLE_ROWS: usize = 100;

/// The rows above the data, as places in the list of rows that are not blank.
#[derive(Debug, Clone, Copy)]
pub struct Start {
    /// The rows above the header, or above the data if there is no header.
    pub titles: usize,
    pub header: Option<usize>,
    pub units: bool,
    /// The first row of data.
    pub data: usize,
}

/// Whether a row without a number is still more like damaged data than like a header. Taking it
/// for a header or a title would drop it.
fn is_damaged_data(row: &Row) -> bool {
    let alone = row.filled().count() == 1;
    row.filled().any(|cell| {
        let error = cell.starts_with('#') && cell.ends_with(['!', '?']);
        let unnamed = names::role(cell) == Role::Other;
        let numeric = cell.starts_with(|c: char| c.is_numeric() || c == '<' || c == '~')
            || (alone && cell.split_whitespace().count() <= 2 && cell.split(' ').any(is_number));
        let stands_for_a_value = (unnamed && numeric) || status::is_non_detect(cell);
        is_missing(cell) || is_infinite(cell) || error || (alone && stands_for_a_value)
    }) || (row.filled().any(|cell| status::is_word(cell) && names::role(cell) == Role::Other)
        && row.filled().all(|cell| names::role(cell) != Role::Time))
}

/// How much a row looks like a header. `asked` are the columns that the command line names.
fn score(row: &Row, asked: &[&str]) -> usize {
    let points = |cell: &str| match names::role(cell) {
        _ if asked.iter().any(|name| names::key(name) == names::key(cell)) => 10,
        Role::Other | Role::Label => 0,
        // Alone under the header, "censored" is a row that has lost its time.
        Role::Status(_) if row.filled().count() == 1 => 0,
        _ if cell.split_whitespace().count() > 2 => 1,
        _ => 2,
    };
    row.filled().map(points).sum()
}

fn is_units(row: &Row) -> bool {
    row.filled().all(names::is_unit)
}

/// Finds the header among the first rows.
pub fn find(rows: &[Row], asked: &[&str]) -> Start {
    let starts_with_number = |row: &Row| row.filled().next().is_some_and(is_number);
    let top = rows.iter().take(MOST_TITLE_ROWS).take_while(|row| !starts_with_number(row)).count();
    let wide = 2 * rows[top..].iter().filter(|row| row.filled().count() > 1).count()
        > rows.len() - top
        || (top == rows.len() && rows.last().is_some_and(|row| row.filled().count() > 1));
    let is_words =
        |row: &Row| !row.has_number() && (!is_damaged_data(row) || score(row, asked) >= 4);

    let mut best: Option<(usize, usize)> = None;
    let mut under_numbers = false;
    for (place, row) in rows[..top].iter().enumerate() {
        let above_row_names = rows.get(place + 1).is_some_and(|next| {
            next.width() == 2
                && (next.cell(0) == "1" || next.cell(0) == "0")
                && next.len() > row.len()
        });
        if !is_words(row) {
            under_numbers = true;
        } else if !wide
            || row.width() > 1
            || above_row_names
            || row.len() > 1 && score(row, asked) > 1
        {
            let points = score(row, asked);
            let after_gap = place > 0 && rows[place - 1].number + 1 < row.number;
            let wins = match best {
                None => !under_numbers || after_gap || points > 0,
                Some((above, _)) if above + 1 == place && !after_gap && is_units(row) => false,
                Some((_, most)) if under_numbers => points > most || (most == 0 && after_gap),
                Some((_, most)) => points >= most || after_gap,
            };
            if wins {
                best = Some((place, points));
                under_numbers = false;
            }
        }
    }
    match best {
        Some((header, _)) => {
            let units = rows.get(header + 1).is_some_and(|row| is_units(row) && row.cell(0) != "-");
            Start {
                titles: header,
                header: Some(header),
                units,
                data: header + 1 + usize::from(units),
            }
        }
        None => {
            let titles = rows[..top].iter().take_while(|row| is_words(row)).count();
            Start { titles, header: None, units: false, data: titles }
        }
    }
}
