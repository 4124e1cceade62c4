//! Takes the rows of a table's body, one by one.

use super::cells::Cells;
use super::levels::Levels;
use super::numbering::Numbering;
use super::sample::RowSample;
use super::statistics::LikeStatistic;
use crate::cell::measure::{Mark, split_mark};
use crate::cell::number::is_missing;
use crate::columns::layout::Layout;
use crate::columns::status::MOST_VALUES;
use crate::columns::times::Times;
use crate::error::{ErrorKind, Problem, Result};
use crate::options::Options;
use crate::proposal::{Proposal, Set};
use crate::role::Role;
use crate::source::row::{Row, Stored};
use crate::source::sink::{Form, MOST_ROWS, too_many_rows};
use crate::table::body::Table;
use crate::table::footer;
use crate::words::names::Hint;
use weibull_inference::Observation;

/// What became of a file's rows.
#[derive(Debug, Default)]
pub struct Tally {
    pub rows: usize,
    pub empty: usize,
    pub summaries: usize,
    /// Rows whose count is 0.
    pub without_units: usize,
    /// Units that were withdrawn at age 0, and so say nothing.
    pub unused: usize,
    pub missing: usize,
    /// Those of them whose status is that of a survivor.
    pub missing_survivors: usize,
    pub unchosen: usize,
    pub hidden: usize,
    pub repeated_headers: usize,
    /// A row of the footer that speaks of censoring, and what it says.
    pub remark: Option<(usize, String)>,
    pub last_row: Option<LikeStatistic>,
}

/// An extra column as it is gathered.
pub enum Gathered {
    Numbers(Vec<f64>),
    Text(Levels, Vec<usize>),
}

pub struct Collector {
    pub layout: Layout,
    /// A row that is to be left out after all gets a count of 0.
    pub rows: Vec<(Observation, u64)>,
    /// These four run beside `rows`, each only if the layout calls for it.
    pub lines: Vec<u32>,
    pub places: Vec<u8>,
    pub entries: Vec<f64>,
    pub limits: Vec<f64>,
    pub statuses: Levels,
    /// The statuses of the rows that have a `<` mark in a column that is not in use.
    pub marked_elsewhere: Vec<bool>,
    pub extras: Vec<Gathered>,
    pub sample: RowSample,
    /// A column of labels that was empty in a row that was dropped for that.
    pub unlabelled: Option<usize>,
    pub numbering: Option<Numbering>,
    /// The first row at which a text file has #N/A for an upper end.
    pub open_by_error: Option<usize>,
    /// The row at which a column that may end early first had no value.
    ended: Option<usize>,
    used: Vec<usize>,
}

impl Collector {
    pub fn new(layout: Layout, sample: RowSample, numbering: Option<Numbering>) -> Self {
        let gathered = |&(_, numeric): &(usize, bool)| match numeric {
            true => Gathered::Numbers(Vec::new()),
            false => Gathered::Text(Levels::default(), Vec::new()),
        };
        let has_role = |&at: &usize| layout.roles[at].is_some_and(|role| role != Role::Unused);
        Self {
            rows: Vec::new(),
            lines: Vec::new(),
            places: Vec::new(),
            entries: Vec::new(),
            limits: Vec::new(),
            statuses: Levels::default(),
            marked_elsewhere: vec![false; MOST_VALUES],
            extras: layout.extras.iter().map(gathered).collect(),
            sample,
            unlabelled: None,
            numbering,
            open_by_error: None,
            ended: None,
            used: (0..layout.roles.len()).filter(has_role).collect(),
            layout,
        }
    }

    pub fn read(
        &mut self,
        row: &Row,
        table: &Table,
        options: &Options,
        tally: &mut Tally,
    ) -> Result<()> {
        match self.read_cells(row, table, options, tally) {
            Err(problem) if problem.kind == ErrorKind::Missing && options.drop_missing => {
                tally.missing += 1;
                Ok(())
            }
            read => read.map_err(|problem| problem.row(row.number)),
        }
    }

    /// Whether the row is past the end of a column that is one of several samples.
    fn is_past_the_end(&mut self, row: &Row, options: &Options) -> Result<bool> {
        let Times::Column(time) = self.layout.times else { return Ok(false) };
        match (is_missing(row.cell(time)), self.ended) {
            (true, _) => self.ended = self.ended.or(Some(row.number)),
            (false, Some(gap)) if !options.wide => {
                return Err(Problem::missing("the time", "").row(gap));
            }
            (false, _) => return Ok(false),
        }
        Ok(true)
    }

    fn read_cells(
        &mut self,
        row: &Row,
        table: &Table,
        options: &Options,
        tally: &mut Tally,
    ) -> Result<()> {
        if table.form == Form::Workbook {
            if self.used.iter().any(|&at| row.stored(at) == Stored::Aggregate)
                && options.skip_last.is_none()
            {
                tally.summaries += 1;
                return Ok(());
            }
            self.used
                .iter()
                .try_for_each(|&at| Cells { row, layout: &self.layout }.check_sound(at))?;
        }
        if self.layout.times == Times::List {
            for at in (0..row.len()).filter(|&at| !row.cell(at).is_empty()) {
                match (Cells { row, layout: &self.layout }).time(at) {
                    Err(problem) if problem.kind == ErrorKind::Missing && options.drop_missing => {
                        tally.missing += 1
                    }
                    time => self.rows.push((time?, 1)),
                }
            }
            tally.rows += 1;
            return if self.rows.len() > MOST_ROWS { Err(too_many_rows()) } else { Ok(()) };
        }
        table.check_width(row)?;
        if (options.wide || (self.layout.ends_early && !options.drop_missing))
            && self.is_past_the_end(row, options)?
        {
            return Ok(());
        }
        let (layout, first) = (&self.layout, row.cell(0));
        let could_be_label = layout.roles.first() == Some(&None)
            && matches!(table.names[0].hint, Hint::Id | Hint::Other | Hint::Group);
        if could_be_label && options.skip_last.is_none() && footer::is_summary(first) {
            return Err(Problem::invalid(format!("{first:?} looks like a summary, not a unit"))
                .reading("without that row", [Set::Only(0, format!("!={first}"))])
                .reading("a unit", [Set::Ignore(0)]));
        }
        let cells = Cells { row, layout };
        let observations = cells.observations()?;
        if observations.iter().all(|&(_, count)| count == 0) {
            tally.rows += 1;
            tally.without_units += 1;
            return Ok(());
        }
        // Whatever can fail comes before anything is kept, so that a dropped row leaves no trace.
        let entry = layout.entry.map(|at| cells.entry(at)).transpose()?;
        let limit = layout.limit.and(layout.status).map(|_| cells.limit()).transpose()?;
        for (place, &(at, numeric)) in layout.extras.iter().enumerate() {
            match numeric {
                true => cells.number(at, || table.names[at].label()).map(drop)?,
                false if row.cell(at).is_empty() && layout.modes != Some(at) => {
                    self.unlabelled = Some(at);
                    let name = &table.names[at];
                    let apart =
                        Proposal::new("each mode apart", [Set::NotExtra(place), Set::Modes(at)]);
                    return Err(Problem::missing(&name.label(), "")
                        .readings((name.hint == Hint::Mode).then_some(apart)));
                }
                false => {}
            }
        }
        let place = layout.status.map(|at| self.statuses.place(row.cell(at), row.number));
        if place == Some(MOST_VALUES) {
            return Err(Problem::invalid(format!(
                "the status has more than {MOST_VALUES} different values"
            ))
            .help("name the right column with `status`")
            .reading("no status", [Set::NoColumn(Role::Status)]));
        }
        if let Some((place, at)) = place.zip(layout.marks_elsewhere) {
            self.marked_elsewhere[place] |= split_mark(row.cell(at)).0 == Mark::Below;
        }
        if matches!(layout.times, Times::Interval(_, upper) if row.cell(upper) == "#N/A") {
            self.open_by_error.get_or_insert(row.number);
        }
        if let Some(numbering) = &mut self.numbering {
            numbering.see(row);
        }
        tally.rows += 1;
        let first = self.rows.len();
        for observation in observations.into_iter().filter(|&(_, count)| count > 0) {
            self.rows.push(observation);
            self.lines.extend((place.is_some() || entry.is_some()).then_some(row.number as u32));
            self.places.extend(place.map(|place| place as u8));
            self.entries.extend(entry);
            self.limits.extend(limit);
            for (&(at, _), gathered) in layout.extras.iter().zip(&mut self.extras) {
                match gathered {
                    Gathered::Numbers(values) => values.push(cells.number(at, String::new)?),
                    Gathered::Text(levels, places) => {
                        places.push(levels.place(row.cell(at), row.number))
                    }
                }
            }
        }
        self.sample.see(row, first..self.rows.len());
        Ok(())
    }
}
