//! Rows to observations. The first rows are held back until they have shown the layout.

use super::columns::Times;
use super::echo::Tally;
use super::layout::Layout;
use super::names::{Sense, listed};
use super::number::{Decimal, Mark, split_mark};
use super::row::Row;
use super::side::{self, Hints, with_status};
use super::status::{Meaning, Values};
use super::text::Separator;
use super::{Args, Column, Extra, Form, Kind, MOST_ROWS, Problem, cell};
use std::collections::HashMap;
use std::iter::repeat_n;
use weibull_inference::Observation;

/// How many rows, and how many cells, may be held back.
const HELD_ROWS: usize = 5_000;
const HELD_CELLS: usize = 1_000_000;

const SUMMARIES: &str =
    "total totals sum mean average avg median std stdev sd summe gesamt mittelwert";

/// Takes the rows of one file.
pub struct Collector<'a> {
    args: &'a Args,
    extras: &'a [Extra],
    /// The number of lines in the file, where that is known beforehand.
    lines: usize,
    form: Form,
    held: Vec<Row>,
    held_cells: usize,
    last_line: usize,
    layout: Option<Layout>,
    /// The line above the first row of data.
    top: usize,
    rows: Vec<(Observation, u64)>,
    /// For each of `rows`, if there is a status column: its line, and its place in `values`.
    statuses: Vec<(u32, u8)>,
    values: Values,
    columns: Vec<(Column, HashMap<String, usize>)>,
    tally: Tally,
}

/// The observations of a file, and what there is to say about reading it.
pub struct Collected {
    pub rows: Vec<(Observation, u64)>,
    pub columns: Vec<Column>,
    pub form: Form,
    pub layout: Layout,
    pub tally: Tally,
}

impl<'a> Collector<'a> {
    pub fn new(args: &'a Args, extras: &'a [Extra], lines: usize) -> Self {
        Self {
            args,
            extras,
            lines,
            form: Form::Text(Separator::None),
            held: Vec::new(),
            held_cells: 0,
            last_line: 0,
            layout: None,
            top: 0,
            rows: Vec::new(),
            statuses: Vec::new(),
            values: Values::default(),
            columns: Vec::new(),
            tally: Tally::default(),
        }
    }

    pub fn decimal_flag(&self) -> Option<Decimal> {
        self.args.decimal
    }

    pub fn begin(&mut self, form: Form) {
        self.form = form;
    }

    /// Takes the next row, which ends on `last_line`.
    pub fn push(&mut self, row: &Row, last_line: usize) -> Result<(), Problem> {
        if row.number > MOST_ROWS + self.top.max(self.held.last().map_or(0, |row| row.number)) {
            return Err(too_many_rows());
        }
        if row.is_blank() {
            return Ok(());
        }
        if self.last_line > 0 {
            self.tally.empty += row.number - self.last_line - 1;
        }
        self.last_line = last_line;
        if self.layout.is_some() {
            return self.read(row);
        }
        self.held.push(row.clone());
        self.held_cells += row.len();
        if self.held.len() >= HELD_ROWS || (self.held_cells >= HELD_CELLS && self.held.len() > 1) {
            self.release()?;
        }
        Ok(())
    }

    /// Decides the layout, and reads the rows that were held back.
    fn release(&mut self) -> Result<(), Problem> {
        let mut held = std::mem::take(&mut self.held);
        let layout = Layout::new(&mut held, self.form, self.args, self.extras)?;
        let data = &held[layout.start.data..];
        self.top = data[0].number - 1;
        if self.lines > MOST_ROWS + self.top {
            return Err(too_many_rows());
        }
        let column = |(at, extra): (&usize, &Extra)| match extra.kind {
            Kind::Inferred if layout.numeric.contains(at) => Column::Numbers(Vec::new()),
            _ => Column::Text { levels: Vec::new(), places: Vec::new() },
        };
        let columns = layout.columns.extras.iter().zip(self.extras).map(column);
        self.columns = columns.map(|column| (column, HashMap::new())).collect();
        self.layout = Some(layout);
        data.iter().try_for_each(|row| self.read(row))
    }

    fn read(&mut self, row: &Row) -> Result<(), Problem> {
        let ragged = self.layout.as_ref().is_some_and(|layout| layout.ragged);
        let read = if ragged { self.read_cells(&row.closed_up()) } else { self.read_cells(row) };
        read.map_err(|problem| problem.row(row.number))
    }

    fn read_cells(&mut self, row: &Row) -> Result<(), Problem> {
        let Some(Layout { columns, decimal, ragged, marks_elsewhere, .. }) = &self.layout else {
            unreachable!("rows are held back until there is a layout");
        };
        let decimal = *decimal;
        let count = || columns.count.map_or(Ok(1), |at| cell::count(row.cell(at), decimal));
        let entries = match columns.times {
            Times::List => {
                for time in row.filled() {
                    self.rows.push((cell::time(time, decimal)?, 1));
                }
                self.tally.rows += 1;
                return if self.rows.len() > MOST_ROWS { Err(too_many_rows()) } else { Ok(()) };
            }
            _ if row.width() > columns.names.len()
                || ((*ragged || self.form == Form::Text(Separator::Spaces))
                    && row.width() < columns.names.len()) =>
            {
                let (cells, expected) = (row.width(), columns.names.len());
                return Err(Problem::new(format!("it has {cells} cells, and the table has {expected}")).help(
                    "put quotes round a cell that holds the separator, or give --list if every cell is a time",
                ));
            }
            Times::Column(time) => [Some((cell::time(row.cell(time), decimal)?, count()?)), None],
            Times::Interval(lower, upper) => {
                [Some((cell::interval(row.cell(lower), row.cell(upper), decimal)?, count()?)), None]
            }
            Times::Paired(paired) => paired.read(row, decimal, count()?)?,
        };
        let first = row.cell(0);
        if (2..=11).contains(&first.len())
            && first.starts_with(char::is_alphabetic)
            && listed(SUMMARIES, first.to_lowercase().trim_end_matches(':'))
            && !columns.extras.contains(&0)
        {
            return Err(Problem::new(format!("{first:?} looks like a summary, not a unit"))
                .help("delete the row"));
        }
        let before = self.rows.len();
        self.rows.extend(entries.into_iter().flatten().filter(|&(_, count)| count > 0));
        let added = self.rows.len() - before;
        self.tally.rows += 1;
        if added == 0 {
            self.tally.without_units += 1;
            return Ok(());
        }
        if let Some(status) = columns.status {
            let place = self.values.place(row.cell(status), row.number)?;
            self.statuses.push((row.number as u32, place));
            if marks_elsewhere.is_some_and(|at| split_mark(row.cell(at)).0 == Mark::Below) {
                self.tally.marked_elsewhere.push(place);
                self.tally.marked_elsewhere.dedup();
            }
        }
        for (&at, (column, known)) in columns.extras.iter().zip(&mut self.columns) {
            let text = row.cell(at);
            match column {
                Column::Numbers(values) => {
                    let value = super::number::parse(text, decimal)
                        .map_or_else(|| cell::number(text, decimal, &columns.label(at)), Ok)?;
                    values.extend(repeat_n(value, added));
                }
                Column::Text { .. } if text.is_empty() => {
                    return Err(Problem::new(format!("{} is empty", columns.label(at))));
                }
                Column::Text { levels, places } => {
                    let place = known.get(text).copied().unwrap_or_else(|| {
                        known.insert(text.to_owned(), levels.len());
                        levels.push(text.to_owned());
                        levels.len() - 1
                    });
                    places.extend(repeat_n(place, added));
                }
            }
        }
        Ok(())
    }

    /// Applies the status, now that all its values are known.
    pub fn finish(mut self) -> Result<Collected, Problem> {
        if self.layout.is_none() {
            self.release()?;
        }
        let Some(layout) = self.layout.take() else { unreachable!("`release` makes the layout") };
        if let Some(status) = layout.columns.status {
            let label = layout.columns.label(status);
            let stated = match self.args.failed.as_slice() {
                [] => self.values.meanings(layout.columns.sense(), &label)?,
                failed => self.values.as_listed(failed, &label)?,
            };
            let meaning = |place: u8| stated[usize::from(place)];
            let elsewhere = &self.tally.marked_elsewhere;
            let hints = Hints {
                flag: self.args.censored,
                time: layout.time_role(),
                status: layout.columns.sense(),
                marked_elsewhere: !elsewhere.is_empty()
                    && elsewhere.iter().all(|&place| meaning(place) == Meaning::Censored),
            };
            let rows = self.rows.iter().zip(&self.statuses);
            let side = side::decide(rows.map(|(row, status)| (row.0, meaning(status.1))), &hints)?;
            let settle = |&meaning| if meaning == Meaning::Censored { side } else { meaning };
            self.tally.meanings =
                self.values.texts().map(String::from).zip(stated.iter().map(settle)).collect();
            let flags_censoring = matches!(
                layout.columns.sense(),
                Sense::Censored | Sense::Censoring | Sense::Detected | Sense::NonDetect
            );
            for ((observation, _), &(line, place)) in self.rows.iter_mut().zip(&self.statuses) {
                let place = usize::from(place);
                *observation = with_status(*observation, stated[place], side, flags_censoring)
                    .ok_or_else(|| {
                        let value = &self.tally.meanings[place].0;
                        Problem::new(format!(
                            "the time contradicts the status {value:?} in {label}"
                        ))
                        .row(line as usize)
                        .help("correct one of them, or give --status none to go by the times alone")
                    })?;
            }
        }
        let columns = self.columns.into_iter().map(|(column, _)| column).collect();
        Ok(Collected { rows: self.rows, columns, form: self.form, layout, tally: self.tally })
    }
}

fn too_many_rows() -> Problem {
    Problem::new("there are more than 10 million rows").help("merge equal rows with a count column")
}
