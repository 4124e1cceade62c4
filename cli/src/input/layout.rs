//! Everything that the first rows decide: the header, the columns and the decimal mark.

use super::columns::{self, Columns};
use super::header::{self, Start};
use super::names::{self, Role};
use super::number::{Decimal, Evidence, Mark, is_number, split_mark};
use super::row::Row;
use super::text::Separator;
use super::{Args, Extra, Form, Kind, Problem};

/// How to read each row of a file.
#[derive(Debug)]
pub struct Layout {
    pub start: Start,
    pub columns: Columns,
    /// The extra columns that are read as numbers.
    pub numeric: Vec<usize>,
    pub decimal: Decimal,
    /// Whether runs of tabs only line the columns up, so that empty cells do not count.
    pub ragged: bool,
    /// A column that is not in use but has `<` marks, which show the side of the censoring.
    pub marks_elsewhere: Option<usize>,
}

impl Layout {
    /// Decides from the first rows that are not blank, and closes them up if they are ragged.
    pub fn new(
        rows: &mut [Row],
        form: Form,
        args: &Args,
        extras: &[Extra],
    ) -> Result<Self, Problem> {
        let flags = [&args.time, &args.status, &args.count, &args.lower, &args.upper];
        let asked = flags.into_iter().flatten().chain(extras.iter().map(|extra| &extra.name));
        let start = header::find(rows, &asked.map(String::as_str).collect::<Vec<_>>());
        if start.data >= rows.len() {
            return Err(Problem::new(match rows.len() {
                0 => "the file is empty",
                _ => "there are no rows of data",
            }));
        }
        let ragged =
            form == Form::Text(Separator::Character('\t')) && is_ragged(&rows[start.titles..]);
        if ragged {
            rows.iter_mut().for_each(|row| *row = row.closed_up());
        }
        let data = &rows[start.data..];
        let names = start.header.map(|header| column_names(&rows[header], data, form));
        let columns = Columns::choose(names, data, args, extras)?;

        let inferred =
            extras.iter().zip(&columns.extras).filter(|(extra, _)| extra.kind == Kind::Inferred);
        let numeric: Vec<usize> = inferred
            .map(|(_, &column)| column)
            .filter(|&column| columns::is_numeric(data, column))
            .collect();
        let measured = [columns.time_columns(), numeric.clone()].concat();
        let decimal = match (args.decimal, form) {
            (Some(decimal), _) => decimal,
            (None, _) => decimal_mark(data, &measured, columns.count, form)?,
        };
        let decimal = match (decimal, form) {
            (Decimal::Comma, Form::Workbook) => Decimal::Either,
            _ => decimal,
        };
        let is_non_detect = |cell: &str| split_mark(cell).0 == Mark::Below && is_number(cell);
        let marks_elsewhere =
            (0..columns.names.len()).filter(|_| columns.status.is_some()).find(|&at| {
                !measured.contains(&at) && data.iter().any(|row| is_non_detect(row.cell(at)))
            });
        Ok(Self { start, columns, numeric, decimal, ragged, marks_elsewhere })
    }

    /// What the name of the time column says that it holds.
    pub fn time_role(&self) -> Role {
        names::role(&self.columns.names[self.columns.time_columns()[0]])
    }
}

/// Whether all the rows have as many values, in columns that do not line up.
fn is_ragged(rows: &[Row]) -> bool {
    let first = &rows[0];
    rows.iter().all(|row| row.filled().count() == first.filled().count())
        && rows.iter().any(|row| row.len() != first.len() && row.width() != first.width())
}

/// A name for each column of the data.
fn column_names(header: &Row, data: &[Row], form: Form) -> Vec<String> {
    let mut names: Vec<String> = header.cells().map(String::from).collect();
    // NumPy writes its header as a comment.
    if form == Form::Text(Separator::Spaces) && names[0] == "#" && data[0].len() < names.len() {
        names.remove(0);
    }
    // R's `write.table` and pandas leave the column of row names out of the header.
    let numbers: Vec<Option<u64>> = data.iter().map(|row| row.cell(0).parse().ok()).collect();
    let row_names = data.iter().all(|row| !is_number(row.cell(0)))
        || (matches!(numbers[0], Some(0 | 1))
            && numbers.windows(2).all(|pair| pair[0].map(|n| n + 1) == pair[1]));
    let first_is_text = matches!(names::role(&names[0]), Role::Label | Role::Status(_));
    if form == Form::Workbook {
        let widest = data.iter().map(Row::width).max().unwrap_or(0);
        names.resize(names.len().max(widest), String::new());
    } else if row_names && !first_is_text && data.iter().all(|row| row.width() == names.len() + 1) {
        names.insert(0, String::new());
    }
    names
}

/// The decimal mark that the numbers show, or that this form of file makes safe to assume.
fn decimal_mark(
    data: &[Row],
    measured: &[usize],
    count: Option<usize>,
    form: Form,
) -> Result<Decimal, Problem> {
    let mut evidence = Evidence::default();
    for row in data {
        measured.iter().for_each(|&column| evidence.add(row.cell(column), false));
        count.into_iter().for_each(|column| evidence.add(row.cell(column), true));
    }
    let semicolons = form == Form::Text(Separator::Character(';'));
    let commas = form == Form::Text(Separator::Character(','));
    match (evidence.point, evidence.comma, evidence.doubtful) {
        (Some(_), Some(_), _) if form == Form::Workbook => Ok(Decimal::Comma),
        // With both marks in one file, the row that breaks with the usual mark gets the error.
        (Some(_), Some(_), _) if semicolons => Ok(Decimal::Comma),
        (Some(_), _, _) => Ok(Decimal::Point),
        (None, Some(_), _) => Ok(Decimal::Comma),
        (None, None, None) => Ok(if semicolons { Decimal::Comma } else { Decimal::Point }),
        (None, None, Some(cell)) => match cell.contains(',') {
            true if semicolons && !evidence.hundreds => Ok(Decimal::Comma),
            false if commas || form == Form::Workbook => Ok(Decimal::Point),
            false if !semicolons && !evidence.hundreds => Ok(Decimal::Point),
            _ => {
                let row = data.iter().find(|row| row.cells().any(|other| other == cell));
                Err(Problem::new(format!("the mark in {cell:?} may set off decimals or thousands"))
                    .row(row.map_or(0, |row| row.number))
                    .help("give the decimal mark with --decimal point or --decimal comma"))
            }
        },
    }
}
