//! Where the table starts: title rows, the header, and a row of units.

use super::name::hint;
use crate::cell::measure::{is_non_detect, is_number, is_value};
use crate::cell::number::{is_error, is_infinite, is_missing};
use crate::cell::status::word;
use crate::source::row::Row;
use crate::words::names::Hint;
use crate::words::text::{key, letters};
use crate::words::units::is_unit;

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

/// Finds the header among the first rows. `asked` are the columns that the user names.
pub fn find(rows: &[Row], asked: &[&str]) -> Start {
    let prose = rows.iter().take_while(|row| row.is_prose).count();
    let prose = prose + usize::from(starts_with_its_count(&rows[prose..]));
    let Start { titles, header, units, data } = find_under_prose(&rows[prose..], asked);
    let header = header.map(|header| prose + header);
    Start { titles: prose + titles, header, units, data: prose + data }
}

/// The number of rows that a row may be giving: `12`, or `12 2` for rows of two cells.
pub fn count_in(row: &Row, width: usize) -> Option<usize> {
    let numbers: Vec<usize> = row.filled().map(|cell| cell.parse().ok()).collect::<Option<_>>()?;
    match numbers[..] {
        [rows] => Some(rows),
        [rows, columns] if columns == width => Some(rows),
        _ => None,
    }
}

/// Whether the first row counts those of the table, and has not the form to be one of them.
fn starts_with_its_count(rows: &[Row]) -> bool {
    let [first, second, rest @ ..] = rows else { return false };
    let is_header = !second.has_value() && !is_damaged_data(second, rest.first());
    let is_narrower = rows[1..].iter().all(|row| row.width() > first.width());
    (is_header || is_narrower)
        && count_in(first, second.width()) == Some(rest.len() + usize::from(!is_header))
}

fn find_under_prose(rows: &[Row], asked: &[&str]) -> Start {
    let usual_width = rows.last().map_or(0, Row::width);
    // A sentence that was split at its spaces.
    let is_prose = |row: &Row| {
        let words = row.filled().filter(|cell| cell.starts_with(char::is_alphabetic)).count();
        row.width() > usual_width + 1 && 2 * words > row.width()
    };
    let starts_data = |row: &Row| row.filled().next().is_some_and(is_number) && !is_prose(row);
    let top = rows.iter().take(MOST_TITLE_ROWS).take_while(|row| !starts_data(row)).count();
    let wide = 2 * rows[top..].iter().filter(|row| row.filled().count() > 1).count()
        > rows.len() - top
        || (top == rows.len() && rows.last().is_some_and(|row| row.filled().count() > 1));
    let body = rows[rows.len() / 2..]
        .iter()
        .rev()
        .take(MOST_TITLE_ROWS)
        .max_by_key(|row| row.filled().filter(|cell| is_value(cell)).count());
    let is_words = |row: &Row| {
        (!row.has_value() && (!is_damaged_data(row, body) || score(row, asked) >= 4))
            || names_numbered_columns(row, body, asked)
    };

    let mut best: Option<(usize, usize)> = None;
    let mut under_numbers = false;
    for (place, row) in rows[..top].iter().enumerate() {
        let above_row_names = rows.get(place + 1).is_some_and(|next| {
            next.width() == 2
                && (next.cell(0) == "1" || next.cell(0) == "0")
                && next.len() > row.len()
        });
        if !is_words(row) || (best.is_some() && is_like_the_body(row, &rows[place + 1..], asked)) {
            under_numbers = true;
        } else if !wide
            || row.width() > 1
            || above_row_names
            || row.len() > 1 && score(row, asked) > 1
        {
            let (points, after_gap) = (score(row, asked), place > 0 && row.after_gap);
            let wins = match best {
                None => !under_numbers || after_gap || points > 0 || is_prose(&rows[place - 1]),
                Some((above, _)) if above + 1 == place && !after_gap && is_units(row) => false,
                Some((above, most))
                    if above + 1 == place
                        && !after_gap
                        && points <= most
                        && is_whole_header(&rows[above], row, usual_width) =>
                {
                    false
                }
                Some((above, most)) if under_numbers => {
                    points > most || (after_gap && (most == 0 || is_prose(&rows[above])))
                }
                // A title may well have a word such as "life", but it does not fit the columns.
                Some((above, most)) => points >= most || after_gap || is_prose(&rows[above]),
            };
            if wins {
                best = Some((place, points));
                under_numbers = false;
            }
        }
    }
    let above_gap = |place: usize| rows.get(place + 1).is_some_and(|next| next.after_gap);
    match best.filter(|&(header, _)| {
        !(is_prose(&rows[header]) && above_gap(header) && ends_a_sentence(&rows[header]))
    }) {
        Some((header, _)) => {
            let units = rows
                .get(header + 1)
                .is_some_and(|row| is_units(row) && (row.len() > 1 || !is_missing(row.cell(0))));
            Start {
                titles: header,
                header: Some(header),
                units,
                data: header + 1 + usize::from(units),
            }
        }
        None => {
            let is_title = |row: &&Row| is_words(row) || (is_prose(row) && !is_number(row.cell(0)));
            let titles = rows[..top].iter().take_while(is_title).count();
            Start { titles, header: None, units: false, data: titles }
        }
    }
}

/// Whether `upper` names every column so plainly that `lower` must be a row with no number.
fn is_whole_header(upper: &Row, lower: &Row, usual_width: usize) -> bool {
    let is_known = |cell: &str| !matches!(hint(cell), Hint::Other | Hint::PerhapsStatus);
    let [known, known_below] =
        [upper, lower].map(|row| row.filled().filter(|cell| is_known(cell)).count());
    let (named, is_full) = (upper.filled().count(), upper.width() >= usual_width);
    let has_result = upper.filled().any(|cell| hint(cell) == Hint::Measure);
    is_full
        && named > 1
        && known_below == 0
        && (has_result || known == named || lower.filled().count() < named)
}

fn ends_a_sentence(row: &Row) -> bool {
    row.filled().last().is_some_and(|cell| cell.ends_with(['.', ':']))
}

/// Whether a row without a number is still more like damaged data than like a header. Taking it
/// for a header or a title would drop it.
fn is_damaged_data(row: &Row, body: Option<&Row>) -> bool {
    // "Removed" above a column of dates is its name.
    let is_status = |(at, cell): (usize, &str)| {
        let above_values =
            row.filled().count() > 1 && body.is_some_and(|body| is_value(body.cell(at)));
        word(cell).is_some() && hint(cell) == Hint::Other && !above_values
    };
    let alone = row.filled().count() == 1;
    let is_unnamed = |cell: &str| !is_telling(hint(cell));
    row.filled().any(|cell| {
        let numeric = cell.starts_with(|c: char| c.is_numeric() || c == '<' || c == '~')
            || (alone && cell.split_whitespace().count() <= 2 && cell.split(' ').any(is_number));
        let stands_for_a_value = (is_unnamed(cell) && numeric) || is_non_detect(cell);
        is_missing(cell)
            || is_infinite(cell)
            || is_error(cell)
            || cell.starts_with('<') && is_non_detect(cell)
            || (alone && stands_for_a_value)
    }) || (row.cells().enumerate().any(is_status)
        && row.filled().all(|cell| hint(cell) != Hint::Time))
}

/// Whether a row names its columns by conditions, as in `Specimen, 20 kV, 30 kV`, over bare numbers.
fn names_numbered_columns(row: &Row, last: Option<&Row>, asked: &[&str]) -> bool {
    let is_asked = |cell: &str| !is_number(cell) && asked.contains(&cell);
    let is_above_number =
        |at: usize| last.is_some_and(|last| is_missing(last.cell(at)) || is_number(last.cell(at)));
    row.filled().count() > 1
        && !row.filled().any(is_number)
        && (0..row.width()).all(is_above_number)
        && row
            .filled()
            .all(|cell| !is_missing(cell) && !is_non_detect(cell) && word(cell).is_none())
        && (row.filled().any(|cell| hint(cell) == Hint::Time || is_asked(cell))
            || row.filled().filter(|cell| cell.contains(char::is_numeric)).count() > 1)
        && row.filled().all(|cell| cell.contains(char::is_alphabetic) && !cell.contains('<'))
}

/// Whether a row of words has a label like those below it, `W0` above `W1`, and no telling name.
fn is_like_the_body(row: &Row, below: &[Row], asked: &[&str]) -> bool {
    let below = &below[..below.len().min(MOST_TITLE_ROWS)];
    let recurs = |at: usize| {
        let pattern = letters(row.cell(at));
        !pattern.is_empty()
            && below.iter().any(|other| other.has_value() && letters(other.cell(at)) == pattern)
    };
    let (like, unlike): (Vec<usize>, Vec<usize>) =
        (0..row.width().min(MOST_TITLE_ROWS)).partition(|&at| recurs(at));
    let is_quiet =
        |&at: &usize| is_non_detect(row.cell(at)) || points(row.cell(at), false, asked) == 0;
    !like.is_empty() && unlike.iter().all(is_quiet)
}

/// Whether a name says what a column is for, as few cells of data or titles do.
fn is_telling(hint: Hint) -> bool {
    use Hint::*;
    matches!(
        hint,
        Time | Concentration
            | Status(_)
            | Count
            | PerhapsCount
            | Lower
            | Upper
            | LastInspected
            | Start
    )
}

fn points(cell: &str, alone: bool, asked: &[&str]) -> usize {
    match hint(cell) {
        _ if asked.iter().any(|name| key(name) == key(cell) && !cell.is_empty()) => 10,
        hint if !is_telling(hint) => 0,
        // Alone under the header, "censored" is a row that has lost its time.
        Hint::Status(_) if alone => 0,
        _ if cell.split_whitespace().count() > 2 => 1,
        _ => 2,
    }
}

/// How much a row looks like a header.
fn score(row: &Row, asked: &[&str]) -> usize {
    let alone = row.filled().count() == 1;
    row.filled().map(|cell| points(cell, alone, asked)).sum()
}

fn is_units(row: &Row) -> bool {
    row.filled().all(is_unit)
}
