//! The top of a table: its header's names, fitted to the columns of its body.

use super::header::{self, Start};
use super::legend::Legend;
use super::name::{Name, hint};
use crate::cell::measure::is_number;
use crate::cell::status::counts_censored;
use crate::error::{Problem, Result};
use crate::options::Options;
use crate::source::row::Row;
use crate::source::separator::Separator;
use crate::source::sink::Form;
use crate::words::names::Hint;
use std::mem::discriminant;

#[derive(Debug)]
pub struct Table {
    pub form: Form,
    pub start: Start,
    /// One for each column.
    pub names: Vec<Name>,
    /// Whether runs of tabs only line the columns up, so that empty cells do not count.
    pub ragged: bool,
    /// A row above the table that counts units that did not fail, and what it says.
    pub remark: Option<(usize, String)>,
    pub legend: Legend,
    /// A first row that may be counting the others: its line, and the count.
    pub count_above: Option<(usize, usize)>,
    /// The line of a first row with no header above it, if the only gap in the table is under it.
    pub first_apart: Option<usize>,
}

impl Table {
    /// Finds the table in the first rows that are not blank, and leaves only its body in `rows`.
    pub fn find(rows: &mut Vec<Row>, form: Form, options: &Options) -> Result<Self> {
        if form == Form::Text(Separator::Character('\t')) {
            split_spaced_header(rows);
        }
        let mut start = header::find(rows, &options.named_columns());
        if start.data >= rows.len() {
            return Err(Problem::unreadable(match rows.len() {
                0 if options.skip > 0 => "there is nothing after the lines that `skip` passes over",
                0 => "the file is empty",
                _ => "there are no rows of data",
            }));
        }
        let ragged =
            form == Form::Text(Separator::Character('\t')) && is_ragged(&rows[start.titles..]);
        if ragged {
            rows.iter_mut().for_each(Row::close_up);
        }
        let body = rows.split_off(start.data);
        let names = match start.header {
            Some(header) => {
                let mut texts = header_texts(&rows[header], &body, form);
                let above = header.checked_sub(1).filter(|_| !rows[header].after_gap);
                if let Some(joined) = above.and_then(|above| joined(&rows[above], &texts)) {
                    (texts, start.titles) = (joined, start.titles - 1);
                }
                texts.iter().enumerate().map(|(at, text)| Name::new(at, text)).collect()
            }
            None => (0..body.iter().map(Row::width).max().unwrap_or(0)).map(Name::none).collect(),
        };
        let said = |row: &Row| (row.number, row.filled().collect::<Vec<_>>().join(" "));
        let remark = rows[..start.titles].iter().map(said).find(|(_, text)| counts_censored(text));
        let legend = Legend::find(&rows[..start.titles]);
        let count = header::count_in(&body[0], body[0].width()).filter(|_| start.header.is_none());
        let count_above = count.map(|count| (body[0].number, count));
        let gaps: Vec<usize> = (1..body.len()).filter(|&place| body[place].after_gap).collect();
        let is_apart = start.header.is_none() && gaps == [1] && body.len() > 3;
        let first_apart = is_apart.then_some(body[0].number);
        *rows = body;
        Ok(Self { form, start, names, ragged, remark, legend, count_above, first_apart })
    }

    /// Refuses a row whose cells cannot be matched to the columns.
    pub fn check_width(&self, row: &Row) -> Result<()> {
        let expected = self.names.len();
        let must_fill =
            self.ragged || matches!(self.form, Form::Text(separator) if separator.is_white());
        if (row.len() > expected && row.width() > expected) || (must_fill && row.width() < expected)
        {
            let cells = row.width();
            return Err(Problem::invalid(format!(
                "it has {cells} cells, and the table has {expected}"
            ))
            .help(
                "put quotes round a cell that holds the separator, give `skip` for lines above the \
                 table, or give `list` if every cell is a time",
            ));
        }
        Ok(())
    }
}

/// Whether all the rows have as many values, in columns that do not line up.
fn is_ragged(rows: &[Row]) -> bool {
    let first = &rows[0];
    rows.iter().all(|row| row.filled().count() == first.filled().count())
        && rows.iter().any(|row| row.len() != first.len() && row.width() != first.width())
}

/// The line's cells between wide gaps or between spaces, whichever gives `width` of them.
fn split_to(line: &str, width: usize) -> Option<Row> {
    [Separator::Gaps, Separator::Spaces]
        .into_iter()
        .map(|by| by.row(line))
        .find(|row| row.len() == width)
}

/// Splits a header that was typed with spaces, over rows that have tabs.
fn split_spaced_header(rows: &mut [Row]) {
    let Some(first) = rows.iter().position(|row| row.len() > 1) else { return };
    if let Some(above) = first.checked_sub(1).filter(|_| rows[first].has_value())
        && let Some(mut split) = split_to(&rows[above].line, rows[first].len())
        && split.cells().filter(|cell| hint(cell) != Hint::Other).count() > 1
        && !split.has_value()
    {
        (split.number, split.after_gap) = (rows[above].number, rows[above].after_gap);
        rows[above] = split;
    }
}

/// The names of a header of two lines, if together they say more than the second alone.
fn joined(above: &Row, texts: &[String]) -> Option<Vec<String>> {
    if above.has_value() || above.width() > texts.len() || above.filled().count() < 2 {
        return None;
    }
    let join = |(at, text): (usize, &String)| match above.cell(at) {
        first if first == text => text.clone(),
        first => format!("{first} {text}").trim().to_owned(),
    };
    let joined: Vec<String> = texts.iter().enumerate().map(join).collect();
    let kinds = |texts: &[String]| {
        use Hint::*;
        let uses = texts.iter().map(|text| hint(text));
        let uses = uses.filter(|hint| {
            matches!(hint, Time | Status(_) | Count | LastInspected | Lower | Upper | Limit | Entry)
        });
        uses.map(|hint| discriminant(&hint)).collect::<std::collections::HashSet<_>>().len()
    };
    let is_whole = above.filled().count() == texts.iter().filter(|text| !text.is_empty()).count();
    (is_whole && kinds(&joined) > kinds(texts).max(1)).then_some(joined)
}

/// A name for each column of the body.
fn header_texts(header: &Row, body: &[Row], form: Form) -> Vec<String> {
    let mut names: Vec<String> = header.cells().map(String::from).collect();
    if form == Form::Text(Separator::Spaces) && body[0].len() < names.len() {
        // NumPy writes its header as a comment, and names with spaces stand between wider gaps.
        if let Some(split) = split_to(header.line.trim_start_matches([' ', '#']), body[0].len()) {
            names = split.cells().map(String::from).collect();
        }
    } else if form == Form::Text(Separator::Gaps)
        && let Some(split) = split_to(&header.line, body[0].len())
    {
        names = split.cells().map(String::from).collect();
    }
    // R's `write.table` and pandas leave the column of row names out of the header.
    let numbers: Vec<Option<u32>> = body.iter().map(|row| row.cell(0).parse().ok()).collect();
    let row_names = body.iter().all(|row| !is_number(row.cell(0)))
        || (matches!(numbers[0], Some(0 | 1))
            && numbers.windows(2).all(|pair| pair[0].and_then(|n| n.checked_add(1)) == pair[1]));
    let first_is_text =
        names.first().is_some_and(|name| matches!(hint(name), Hint::Id | Hint::Status(_)));
    if form == Form::Workbook {
        let widest = body.iter().map(Row::width).max().unwrap_or(0);
        names.resize(names.len().max(widest), String::new());
    } else if row_names && !first_is_text && body.iter().all(|row| row.width() == names.len() + 1) {
        names.insert(0, String::new());
    }
    names
}
