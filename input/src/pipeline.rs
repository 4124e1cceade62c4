//! Rows on their way to the collector.
//!
//! The last rows are always held back, since they may be a footer. The first are held back twice:
//! until they have shown the header, and then, if `only` keeps them, the roles of the columns.

use crate::cell::number::Decimal;
use crate::collect::collector::{Collector, Tally};
use crate::collect::numbering::Numbering;
use crate::collect::sample::RowSample;
use crate::collect::statistics::{self, Above, Anchor, Sums};
use crate::columns::layout::Layout;
use crate::columns::profile::Profile;
use crate::columns::times::Times;
use crate::columns::wide;
use crate::conclude::{self, columns};
use crate::data::Data;
use crate::error::{ErrorKind, Problem, Result};
use crate::options::{DecimalMark, HiddenRows, Options};
use crate::reading::Column;
use crate::role::Role;
use crate::rules::evidence::Read;
use crate::source::row::{Row, Stored};
use crate::source::separator::Separator;
use crate::source::sink::{Form, MOST_ROWS, Sink, too_many_rows};
use crate::table::body::Table;
use crate::table::chart::Chart;
use crate::table::filter::Filter;
use crate::table::footer;

/// How many rows, and how many cells, show the layout.
const HELD_ROWS: usize = 5_000;
const HELD_CELLS: usize = 1_000_000;
/// How many of the last rows may be a footer, and how many `skip_last` may name.
const FOOTER_ROWS: usize = 32;
const MOST_SKIPPED_LAST: usize = 10_000;

pub struct Pipeline<'a> {
    options: &'a Options,
    /// The number of lines in the file, where that is known beforehand.
    lines: usize,
    form: Form,
    last_line: usize,
    /// The line above the first row of data.
    top: usize,
    /// The last rows, as a ring that starts at `oldest`.
    tail: Vec<Row>,
    oldest: usize,
    held: Vec<Row>,
    held_cells: usize,
    table: Option<Table>,
    filter: Filter,
    collector: Option<Collector>,
    anchors: Vec<Anchor>,
    sums: Sums,
    tally: Tally,
    /// The columns as far as they are known, for an error too.
    pub columns: Vec<Column>,
}

impl Sink for Pipeline<'_> {
    fn begin(&mut self, form: Form) {
        self.form = form;
    }

    fn push(&mut self, row: &mut Row) -> Result<()> {
        if row.is_blank() || row.number <= self.options.skip {
            return Ok(());
        }
        if row.number > MOST_ROWS + self.top.max(self.held.last().map_or(0, |row| row.number)) {
            return Err(too_many_rows());
        }
        let gap =
            if self.last_line > 0 { row.number.saturating_sub(self.last_line + 1) } else { 0 };
        (row.after_gap, self.last_line) = (gap > 0, row.number + row.more_lines);
        self.tally.empty += gap;
        self.tally.hidden += usize::from(row.hidden);
        if row.hidden && self.options.hidden == Some(HiddenRows::Skip) {
            return Ok(());
        }
        if self.tail.len() < self.options.skip_last.unwrap_or(0) + FOOTER_ROWS {
            self.tail.push(std::mem::take(row));
            return Ok(());
        }
        std::mem::swap(row, &mut self.tail[self.oldest]);
        self.oldest = if self.oldest + 1 == self.tail.len() { 0 } else { self.oldest + 1 };
        self.take(row, false)
    }
}

impl<'a> Pipeline<'a> {
    pub fn new(options: &'a Options, lines: usize) -> Self {
        Self {
            options,
            lines,
            form: Form::Text(Separator::None),
            last_line: 0,
            top: 0,
            tail: Vec::new(),
            oldest: 0,
            held: Vec::new(),
            held_cells: 0,
            table: None,
            filter: Filter::default(),
            collector: None,
            anchors: Vec::new(),
            sums: Sums::default(),
            tally: Tally::default(),
            columns: Vec::new(),
        }
    }

    pub fn check_options(&self) -> Result<()> {
        match self.options {
            Options { skip_last: Some(rows), .. } if *rows > MOST_SKIPPED_LAST => {
                Err(Problem::options("`skip_last` takes at most 10,000 rows"))
            }
            Options { run_out: Some(time), .. } if !time.is_finite() => {
                Err(Problem::options("`run_out` must be a number"))
            }
            Options { below, failed, .. } if !below.is_empty() && failed.is_empty() => {
                Err(Problem::options("`below` needs `failed`"))
            }
            _ => Ok(()),
        }
    }

    /// Whether a row under the header is a unit that is asked for.
    fn keeps(&mut self, row: &Row) -> Result<bool> {
        if self.table.as_ref().is_some_and(|table| repeats_header(row, table)) {
            self.tally.repeated_headers += 1;
            return Ok(false);
        }
        if self.filter.0.is_empty() {
            return Ok(true);
        }
        let decimal = match (self.options.decimal, &self.collector) {
            (Some(DecimalMark::Point), _) => Decimal::Point,
            (Some(DecimalMark::Comma), _) => Decimal::Comma,
            _ if self.form == Form::Text(Separator::Character(',')) => Decimal::Point,
            _ => Decimal::Either,
        };
        match self.filter.keeps(row, decimal, self.options) {
            Err(problem) if problem.kind == ErrorKind::Missing && self.options.drop_missing => {
                self.tally.missing += 1
            }
            Err(problem) => return Err(problem.row(row.number)),
            Ok(true) => return Ok(true),
            Ok(false) => self.tally.unchosen += 1,
        }
        Ok(false)
    }

    /// Takes a row that is not of the footer. The `last` rows wait for [`Pipeline::finish`].
    fn take(&mut self, row: &mut Row, last: bool) -> Result<()> {
        if self.table.as_ref().is_some_and(|table| table.ragged) {
            row.close_up();
        }
        if !self.keeps(row)? {
            return Ok(());
        }
        if let (Some(table), Some(collector), false) = (&self.table, &mut self.collector, last) {
            return collector.read(row, table, self.options, &mut self.tally);
        }
        self.held_cells += row.len();
        self.held.push(std::mem::take(row));
        let is_full = |held: &[Row], cells| {
            held.len() >= HELD_ROWS || (cells >= HELD_CELLS && held.len() > 1)
        };
        if !last && is_full(&self.held, self.held_cells) {
            match self.table {
                None => self.find_table()?,
                Some(_) => {
                    self.lay_out()?;
                    std::mem::take(&mut self.held).iter_mut().try_for_each(|row| self.read(row))?;
                }
            }
        }
        Ok(())
    }

    fn read(&mut self, row: &Row) -> Result<()> {
        match (&self.table, &mut self.collector) {
            (Some(table), Some(collector)) => {
                collector.read(row, table, self.options, &mut self.tally)
            }
            _ => unreachable!("rows are held back until there is a layout"),
        }
    }

    fn find_table(&mut self) -> Result<()> {
        let table = Table::find(&mut self.held, self.form, self.options)?;
        self.top = self.held[0].number - 1;
        if self.lines > MOST_ROWS + self.top {
            return Err(too_many_rows());
        }
        self.columns = columns(table.names.iter().map(|name| name.text.as_str()), &self.held);
        self.filter = Filter::new(self.options, &table.names)?;
        self.table = Some(table);
        for row in std::mem::take(&mut self.held) {
            if self.keeps(&row)? {
                self.held.push(row);
            }
        }
        self.held_cells = self.held.iter().map(Row::len).sum();
        Ok(())
    }

    fn lay_out(&mut self) -> Result<()> {
        let Some(table) = &self.table else { unreachable!("the table is found first") };
        // A header of thousands of cells over short rows must not cost their product.
        let rows =
            &self.held[..self.held.len().min((4 * HELD_CELLS / table.names.len().max(1)).max(1))];
        let profiles: Vec<Profile> =
            table.names.iter().map(|name| Profile::new(name, rows)).collect();
        wide::samples(&profiles).into_iter().for_each(|at| self.columns[at].is_sample = true);
        let layout = Layout::new(table, &profiles, rows, self.options)?;
        for (column, role) in self.columns.iter_mut().zip(&layout.roles) {
            column.role = role.unwrap_or(Role::Unused);
        }
        self.anchors = statistics::anchors(&profiles, layout.status);
        let sample = RowSample::new(&layout, &profiles);
        let numbering = Numbering::find(&layout, &profiles);
        self.collector = Some(Collector::new(layout, sample, numbering));
        Ok(())
    }

    /// Takes the footer off the last rows, and passes the others on.
    fn flush_tail(&mut self) -> Result<()> {
        self.tail.rotate_left(self.oldest);
        let near = &self.held[self.held.len().saturating_sub(FOOTER_ROWS)..];
        let labelled = || footer::labelled(&near.iter().chain(&self.tail).collect::<Vec<_>>());
        let length = self.options.skip_last.unwrap_or_else(labelled).min(self.tail.len());
        let under = self.tail.split_off(self.tail.len() - length);
        self.tally.summaries += length;
        self.tally.remark =
            under.iter().find_map(|row| Some((row.number, footer::censoring_remark(row)?)));
        std::mem::take(&mut self.tail).iter_mut().try_for_each(|row| self.take(row, true))
    }

    /// Whether `rest`, the last rows of the file, only sum up those that have been read.
    fn are_statistics(&mut self, rest: &[Row]) -> bool {
        let Some(Collector { layout, rows, numbering, .. }) = &self.collector else { return false };
        let Times::Column(column) = layout.times else { return false };
        if rest[0].stored(column) == Stored::Aggregate {
            return false;
        }
        let (anchors, numbering) = (&self.anchors, numbering.as_ref());
        let (sums, decimal) = (self.sums.catch_up(rows), layout.decimal);
        let above = Above { observations: rows, sums, column, decimal, anchors, numbering };
        let (verdict, doubt) = above.judge(rest);
        self.tally.last_row = self.tally.last_row.or(doubt);
        verdict
    }

    /// `origin` is the file's encoding or its sheet.
    pub fn finish(&mut self, name: &str, origin: &str) -> Result<Data> {
        self.flush_tail()?;
        let options = self.options;
        if self.table.is_none() {
            let is_plain = !options.names_times()
                && options.named_columns().is_empty()
                && options.only.is_empty();
            if let Some(chart) = is_plain.then(|| Chart::find(&self.held)).flatten() {
                let columns =
                    columns(self.held[chart.header].cells(), &self.held[chart.header + 1..]);
                return conclude::chart(&chart, &self.held, options, name, origin, columns);
            }
            self.find_table()?;
        }
        if let Some(table) = &self.table {
            self.filter.check_met(&table.names)?;
        }
        if self.collector.is_none() {
            if self.held.is_empty() {
                return Err(Problem::options("no row meets all the conditions of `only`"));
            }
            self.lay_out()?;
        }
        let last = std::mem::take(&mut self.held);
        for (place, row) in last.iter().enumerate() {
            let rest = &last[place..];
            if rest.len() <= statistics::MOST_ROWS
                && options.skip_last.is_none()
                && self.are_statistics(rest)
            {
                self.tally.summaries += rest.len();
                break;
            }
            self.read(row)?;
        }
        let (Some(table), Some(collector)) = (self.table.take(), self.collector.take()) else {
            unreachable!("both were made above");
        };

        let (tally, filter) = (std::mem::take(&mut self.tally), std::mem::take(&mut self.filter));
        conclude::table(
            Read { table, collector, tally, filter },
            options,
            name,
            origin,
            &self.columns,
        )
    }
}

/// Whether a row is the header again, as at the top of a page or where two files were joined.
fn repeats_header(row: &Row, table: &Table) -> bool {
    // This runs on every row, and nearly all differ in their first byte.
    let first = |text: &str| text.as_bytes().first().copied();
    table.names.first().is_some_and(|name| first(&name.text) == first(row.cell(0)))
        && table.names.iter().all(|name| row.cell(name.at) == name.text)
        && table.start.header.is_some()
        && !row.has_value()
}
