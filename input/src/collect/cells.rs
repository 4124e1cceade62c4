//! The cells of one row to observations, with an error for each way that one can be wrong.
//!
//! Where only the status can tell what a time of 0 or a missing time means, it is passed on as
//! `Failed(0)` or `Failed(NaN)`.

use crate::cell::date::is_date;
use crate::cell::measure::{self, Mark, Measure, is_non_detect, is_number, measure, split_mark};
use crate::cell::number::{Decimal, is_infinite, is_missing, parse};
use crate::columns::dates::{AsOf, Calendar, Dates};
use crate::columns::layout::Layout;
use crate::columns::paired::Paired;
use crate::columns::times::Times;
use crate::error::{ErrorKind, Problem, Result, excerpt};
use crate::proposal::{Proposal, Set};
use crate::role::Role;
use crate::source::row::{Row, Stored};
use weibull_inference::Observation::{self, Below, Between, Failed, Running};
use weibull_inference::Sample;

pub struct Cells<'a> {
    pub row: &'a Row,
    pub layout: &'a Layout,
}

pub fn zero_time(layout: &Layout) -> Problem {
    let problem = Problem::invalid("the time is 0, and a lifetime must be positive").help(
        "if the unit failed before its first inspection, or the value is below a detection limit, \
         write < and that limit, as in <0.5",
    );
    match layout.times {
        Times::Column(at) | Times::Paired(Paired { time: Some(at), .. }) => {
            problem.reading("without such rows", [Set::Only(at, ">0".into())])
        }
        _ => problem,
    }
}

pub fn no_limit(what: &str, layout: &Layout) -> Problem {
    Problem::invalid(format!("{what}, a non-detect with no limit"))
        .help(
            "name the column of detection limits with `limit`, or write < and the \
             limit, as in <0.5",
        )
        .readings(layout.other_limits.clone())
}

impl Cells<'_> {
    fn decimal(&self, at: usize) -> Decimal {
        self.row.decimal(at, self.layout.decimal)
    }

    /// Refuses a workbook's error, or a formula that has no value.
    pub fn check_sound(&self, at: usize) -> Result<()> {
        let cell = self.row.cell(at);
        match self.row.stored(at) {
            Stored::Broken if cell.starts_with('=') => Err(Problem::invalid(format!(
                "the formula {} was never computed, so it has no value",
                excerpt(cell)
            ))
            .help("open the workbook in a spreadsheet program, and save it again")),
            Stored::Broken => {
                let kind = if cell == "#N/A" { ErrorKind::Missing } else { ErrorKind::Invalid };
                Err(Problem::new(kind, format!("a cell holds the error {cell}"))
                    .help("mend its formula, or empty the cell"))
            }
            _ => Ok(()),
        }
    }

    fn not_a_number(&self, at: usize, cell: &str, what: &str) -> Problem {
        if is_missing(cell) {
            return Problem::missing(what, cell);
        }
        let problem =
            Problem::invalid(format!("{what} is {}, which is not a number", excerpt(cell)));
        match self.decimal(at) {
            _ if is_date(cell) => problem.help("name the two dates of a life with `from` and `to`"),
            _ if !is_number(cell) || split_mark(cell).0 != Mark::Plain => problem,
            Decimal::Point => problem
                .help("the file is read with decimal points")
                .readings(Proposal::decimal_marks()),
            _ => problem
                .help("the file is read with decimal commas")
                .readings(Proposal::decimal_marks()),
        }
    }

    /// A bare number. `what` names it in an error.
    pub fn number(&self, at: usize, what: impl Fn() -> String) -> Result<f64> {
        let cell = self.row.cell(at);
        parse(cell, self.decimal(at)).ok_or_else(|| self.not_a_number(at, cell, &what()))
    }

    /// A value of a sign that is allowed, in the unit of the file's times.
    fn scaled(&self, Measure { value, unit, .. }: Measure, cell: &str, what: &str) -> Result<f64> {
        let scale = self.layout.scale;
        let scaled = match (unit, scale.unit) {
            _ if value < 0.0 && !self.layout.signed => {
                return Err(Problem::invalid(format!(
                    "{what} is {cell}, and a lifetime must be positive"
                ))
                .help("only the normal distribution has values below 0"));
            }
            (None, None) => return Ok(value),
            (None, Some(_)) if scale.named || value == 0.0 => return Ok(value),
            (Some(own), Some(usual)) if own == usual => Some(value),
            (Some(own), Some(usual)) if own.dimension == usual.dimension => {
                Some(value * own.size / usual.size)
            }
            _ => None,
        };
        scaled.filter(|value| value.is_finite()).ok_or_else(|| {
            let others =
                scale.unit.map_or("have no unit".into(), |unit| format!("are in {}", unit.name()));
            Problem::invalid(format!("{what} is {}, and the others {others}", excerpt(cell)))
                .help("give them all in one unit")
        })
    }

    /// A value with no mark, which may be 0.
    pub fn plain(&self, at: usize, what: &str) -> Result<f64> {
        let cell = self.row.cell(at);
        let read = measure(cell, self.decimal(at)).filter(|read| read.mark == Mark::Plain);
        self.scaled(read.ok_or_else(|| self.not_a_number(at, cell, what))?, cell, what)
    }

    /// The row's detection limit, or NaN if it has none.
    pub fn limit(&self) -> Result<f64> {
        let Some(at) = self.layout.limit.filter(|&at| !is_missing(self.row.cell(at))) else {
            return Ok(f64::NAN);
        };
        let cell = self.row.cell(at);
        let read = measure(cell, self.decimal(at))
            .filter(|read| read.mark != Mark::Above && read.value > 0.0);
        let read = read.ok_or_else(|| {
            Problem::invalid(format!(
                "the limit is {}, which is not a positive number",
                excerpt(cell)
            ))
        })?;
        if read.unit.is_none() { Ok(read.value) } else { self.scaled(read, cell, "the limit") }
    }

    /// A time, which may be marked as censored, or be a range.
    pub fn time(&self, at: usize) -> Result<Observation> {
        let (cell, decimal, deferred) =
            (self.row.cell(at), self.decimal(at), self.layout.status.is_some());
        let (scale, has_limit) = (self.layout.scale, self.layout.limit_marks);
        // Nearly every cell of a large file is a bare number, or one with a mark.
        let (mark, digits) = split_mark(cell);
        if let Some(time) = parse(digits, decimal).filter(|&time| time > 0.0 || self.layout.signed)
            && (scale.unit.is_none() || scale.named)
            && !has_limit
        {
            return Ok(match mark {
                Mark::Plain => Failed(time),
                Mark::Above => Running(time),
                Mark::Below => Below(time),
            });
        }
        let Some(read) = measure(cell, decimal) else {
            return match measure::range(cell).map(|ends| ends.map(|end| measure(end, decimal))) {
                Some([Some(lower), Some(upper)]) if lower.value < upper.value => {
                    let from =
                        self.scaled(Measure { unit: upper.unit, ..lower }, cell, "the time")?;
                    self.between(from, self.scaled(upper, cell, "the time")?)
                }
                _ if is_non_detect(cell) => match self.limit()? {
                    limit if limit.is_nan() => {
                        Err(no_limit(&format!("the time is {cell:?}"), self.layout))
                    }
                    limit => Ok(Below(limit)),
                },
                _ if self.layout.limit_marks && cell.is_empty() && self.limit()? > 0.0 => {
                    Ok(Below(self.limit()?))
                }
                _ if deferred && is_missing(cell) => Ok(Failed(f64::NAN)),
                _ => Err(self.not_a_number(at, cell, "the time")),
            };
        };
        match (read.mark, self.scaled(read, cell, "the time")?) {
            (Mark::Above, time) => Ok(Running(time)),
            (Mark::Plain, value) if self.layout.limit_marks && value <= self.limit()? => {
                Ok(Below(self.limit()?))
            }
            (Mark::Plain, time) if time > 0.0 || deferred || self.layout.signed => Ok(Failed(time)),
            (Mark::Below, limit) if limit > 0.0 || self.layout.signed => Ok(Below(limit)),
            _ => Err(zero_time(self.layout)),
        }
    }

    fn between(&self, from: f64, to: f64) -> Result<Observation> {
        match (from, to) {
            (f64::NEG_INFINITY, _) if self.layout.signed => Ok(Below(to)),
            (_, 0.0) if !self.layout.signed => Err(zero_time(self.layout)),
            (..=0.0, _) if !self.layout.signed => Ok(Below(to)),
            _ if from == to => Ok(Failed(to)),
            _ => Ok(Between(from, to)),
        }
    }

    /// The two ends of an interval, either of which may be left open.
    fn interval(&self, lower: usize, upper: usize) -> Result<Observation> {
        let (first, last) = (self.row.cell(lower), self.row.cell(upper));
        let open_below = is_missing(first) || first.strip_prefix('-').is_some_and(is_infinite);
        // WeibullR writes -1 for no end.
        let open_above = is_missing(last)
            || is_infinite(last)
            || (parse(last, self.decimal(upper)) == Some(-1.0) && !self.layout.signed);
        let from = if open_below { f64::NEG_INFINITY } else { self.plain(lower, "the lower end")? };
        match (open_below, open_above) {
            (true, true) => {
                Err(Problem::new(ErrorKind::Missing, "the interval has neither end").or_dropped())
            }
            (false, true) => Ok(Running(from)),
            (_, false) => match self.plain(upper, "the upper end")? {
                to if to < from => Err(Problem::invalid(format!(
                    "the lower end, {first}, is above the upper end, {last}"
                ))),
                0.0 if self.layout.status.is_some() && !self.layout.signed => Ok(Failed(0.0)),
                to => self.between(from, to),
            },
        }
    }

    fn day(&self, dates: &Dates, at: usize, what: &str) -> Result<f64> {
        dates.day(self.row.cell(at), self.decimal(at), what)
    }

    fn lifetime(&self, dates: &Dates) -> Result<Observation> {
        let (from, ended) =
            (self.day(dates, dates.from, "the first date")?, !is_missing(self.row.cell(dates.to)));
        let to = match dates.as_of {
            _ if ended => self.day(dates, dates.to, "the second date")?,
            AsOf::Day(day) => day,
            AsOf::Column(at) => self.day(dates, at, "the date of `as_of`")?,
            // Not `Missing`: dropping the units that have not failed would bias the fit.
            AsOf::Unknown => {
                return Err(Problem::invalid("the second date is empty")
                    .help(
                        "if such units are still running, give the date of the records with \
                 `as_of`, as in 2024-12-31",
                    )
                    .readings(self.layout.ends_of_records.clone()));
            }
        };
        match (to - from, dates.as_of) {
            (_, AsOf::Day(day)) if to.floor() > day => {
                Err(Problem::invalid("the second date is after that of `as_of`"))
            }
            (..0.0, _) if ended => Err(Problem::invalid("the second date is before the first")),
            (..0.0, _) => Err(Problem::invalid("the first date is after that of `as_of`")),
            (f64::INFINITY, _) => Err(Problem::invalid("the lifetime is too large")),
            (age, _) if !ended => Ok(Running(age)),
            (0.0, _) if self.layout.status.is_none() => Err(zero_time(self.layout)),
            (age, _) => Ok(Failed(age)),
        }
    }

    /// The age at which the unit came under observation. A date counts from the unit's first.
    pub fn entry(&self, at: usize) -> Result<f64> {
        match self.layout.times {
            Times::Dates(dates)
                if dates.calendar == Calendar::Readings || self.layout.entry_is_date =>
            {
                Ok((self.day(&dates, at, "the entry")?
                    - self.day(&dates, dates.from, "the first date")?)
                .max(0.0))
            }
            _ => self.plain(at, "the age at entry"),
        }
    }

    /// How many units a cell stands for.
    fn count(&self, at: usize) -> Result<u64> {
        let (count, most) = (self.number(at, || "the count".into())?, Sample::MOST_UNITS);
        if count.fract() == 0.0 && (0.0..=most as f64).contains(&count) {
            return Ok(count as u64);
        }
        Err(Problem::invalid(format!(
            "the count is {}, and must be a whole number from 0 to {most}",
            self.row.cell(at)
        ))
        .reading("one unit to a row", [Set::NoColumn(Role::Count)]))
    }

    /// A row's failures and its suspensions. `count` is that of a column of counts, or 1.
    fn paired(&self, pair: Paired, count: u64) -> Result<[(Observation, u64); 2]> {
        if let Some(time) = pair.time {
            return self.counted(time, pair);
        }
        let entry = |at: usize, kind: fn(f64) -> Observation| -> Result<_> {
            if is_missing(self.row.cell(at)) {
                return Ok(None);
            }
            let time = self.plain(at, "the time")?;
            if kind(time) == Failed(0.0) && count > 0 && !self.layout.signed {
                Err(zero_time(self.layout))
            } else {
                Ok(Some((kind(time), count)))
            }
        };
        match [entry(pair.failed, Failed)?, entry(pair.running, Running)?] {
            [None, None] => Err(neither()),
            entries => Ok(entries.map(|entry| entry.unwrap_or(NOTHING))),
        }
    }

    /// The failures and the suspensions that a row counts at one time, or in one interval.
    fn counted(&self, time: usize, pair: Paired) -> Result<[(Observation, u64); 2]> {
        let count = |at| (!is_missing(self.row.cell(at))).then(|| self.count(at)).transpose();
        let (failed, running) = match (count(pair.failed)?, count(pair.running)?) {
            (None, None) => return Err(neither()),
            (failed, running) => (failed.unwrap_or(0), running.unwrap_or(0)),
        };
        let running = running.checked_sub(if pair.of_all { failed } else { 0 });
        let running =
            running.ok_or_else(|| Problem::invalid("more units failed than the row counts"))?;
        let (failure, end) = match self.plain(time, "the time") {
            Ok(end) if failed == 0 => (NOTHING.0, end),
            _ => match self.time(time)? {
                failure @ (Failed(end) | Below(end) | Between(_, end)) => (failure, end),
                Running(end) if failed == 0 => (NOTHING.0, end),
                Running(_) => {
                    return Err(Problem::invalid("the time is open above, but units failed at it"));
                }
            },
        };
        Ok([(failure, failed), (Running(end), running)])
    }

    fn surv(&self, first: usize, second: usize, code: usize) -> Result<Observation> {
        match (self.row.cell(code), self.plain(first, "the time")?) {
            ("0", time) => Ok(Running(time)),
            ("1", time) => self.between(time, time),
            ("2", time) => self.between(f64::NEG_INFINITY, time),
            ("3", _) => self.interval(first, second),
            (other, _) => Err(Problem::invalid(format!(
                "the status is {}, and must be 0, 1, 2 or 3",
                excerpt(other)
            ))),
        }
    }

    /// The row's observations. One with a count of 0 is none.
    pub fn observations(&self) -> Result<[(Observation, u64); 2]> {
        let count = self.layout.count.map_or(Ok(1), |at| self.count(at))?;
        let observation = match &self.layout.times {
            Times::Paired(pair) => return self.paired(*pair, count),
            _ if count == 0 => NOTHING.0,
            Times::Column(at) => self.time(*at)?,
            Times::Interval(lower, upper) | Times::Inspected(lower, upper) => {
                self.interval(*lower, *upper)?
            }
            Times::Surv(first, second, code) => self.surv(*first, *second, *code)?,
            Times::Dates(dates) => self.lifetime(dates)?,
            Times::List => NOTHING.0,
        };
        Ok([(observation, count), NOTHING])
    }
}

const NOTHING: (Observation, u64) = (Running(0.0), 0);

fn neither() -> Problem {
    Problem::new(ErrorKind::Missing, "it has neither a failure nor a suspension").or_dropped()
}
