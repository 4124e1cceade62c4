//! What a column holds, going by the first rows.

use crate::cell::date::{self, is_date};
use crate::cell::measure::{self, Mark, is_non_detect};
use crate::cell::number::{is_digits, is_error, is_infinite, is_missing, parse_either};
use crate::cell::status::{code, truth};
use crate::source::row::Row;
use crate::table::name::Name;
use crate::words::names::{CALENDAR, Hint, LIFELIKE};
use std::ops::RangeInclusive;

/// A spreadsheet's numbers for the days of 1954 to 2064, and the years that records are from.
const SERIAL_DAYS: RangeInclusive<f64> = 20_000.0..=60_000.0;
const YEARS: RangeInclusive<f64> = 1850.0..=2100.0;

/// What most of a column's cells are.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Content {
    Empty,
    /// Numbers, some of which may be marked.
    Numbers,
    /// Numbers with units, durations, or ranges.
    Quantities,
    Dates,
    /// Numbers that the name shows to be days of a spreadsheet, or years.
    NumberedDates,
    Text,
}

pub struct Profile<'a> {
    pub name: &'a Name,
    pub cells: Vec<&'a str>,
    pub content: Content,
    /// Each cell's number, roughly read, or NaN. That of a range is its upper end.
    pub values: Vec<f64>,
    /// The different cells that hold something, in sorted order.
    pub distinct: Vec<&'a str>,
    /// Whether some numbers are marked as censored, or some cells say "not detected".
    pub marked: bool,
    pub ranges: usize,
}

impl<'a> Profile<'a> {
    pub fn new(name: &'a Name, rows: &'a [Row]) -> Self {
        let cells: Vec<&str> = rows.iter().map(|row| row.cell(name.at)).collect();
        let mut distinct: Vec<&str> =
            cells.iter().copied().filter(|cell| !cell.is_empty()).collect();
        distinct.sort_unstable();
        distinct.dedup();
        let [mut bare, mut lettered, mut dressed, mut ranges, mut dates, mut words, mut marks] =
            [0; 7];
        let non_detects: Vec<&str> = match distinct.len() {
            ..=400 => distinct.iter().copied().filter(|cell| is_non_detect(cell)).collect(),
            _ => distinct
                .iter()
                .copied()
                .filter(|cell| !cell.contains(char::is_numeric) && is_non_detect(cell))
                .collect(),
        };
        let read = |cell: &&str| {
            if let Some(number) = parse_either(cell) {
                bare += 1;
                return number;
            }
            if !cell.contains(char::is_numeric) || is_error(cell) {
                words += usize::from(
                    !is_missing(cell) && !is_infinite(cell) && !non_detects.contains(cell),
                );
            } else if let Some((parts, number)) =
                measure::parts(cell).and_then(|parts| Some((parts, parse_either(parts.digits)?)))
            {
                marks += usize::from(parts.mark != Mark::Plain);
                *match parts.unit {
                    Some(_) => &mut dressed,
                    None if parts.lettered && !cell.contains([' ', '.', ',', '<']) => &mut lettered,
                    None => &mut bare,
                } += 1;
                return number;
            } else if is_date(cell) {
                dates += 1;
            } else if let Some(duration) = measure::duration(cell) {
                dressed += 1;
                return duration.value;
            } else if let Some([_, upper]) = measure::range(cell) {
                ranges += 1;
                return measure::parts(upper)
                    .and_then(|end| parse_either(end.digits))
                    .unwrap_or(f64::NAN);
            } else {
                words += 1;
            }
            f64::NAN
        };
        let values: Vec<f64> = cells.iter().map(read).collect();
        // Among bare numbers 5U is a non-detect, but a column of nothing else holds names.
        let (numbers, words) =
            if bare > 0 { (bare + lettered, words) } else { (0, words + lettered) };
        let quantities = dressed + ranges;
        let all_within = |range: RangeInclusive<f64>| {
            values.iter().all(|value| value.is_nan() || range.contains(value))
        };
        let is_compact = |cell: &&str| is_missing(cell) || (is_digits(cell) && date::is_date(cell));
        let is_dated = name.has(CALENDAR) && !name.words.ends_with(&["to".into(), "date".into()]);
        let content = match () {
            _ if numbers + quantities + dates + words == 0 => Content::Empty,
            _ if dates > numbers + quantities && dates >= words => Content::Dates,
            _ if numbers + quantities < (words + dates).max(1) => Content::Text,
            _ if quantities > numbers => Content::Quantities,
            _ if (numbers > 2 || is_dated)
                && all_within(1.9e7..=2.2e7)
                && distinct.iter().all(is_compact) =>
            {
                Content::Dates
            }
            _ if is_dated && all_within(SERIAL_DAYS) && name.hint != Hint::Time => {
                Content::NumberedDates
            }
            _ if is_dated && all_within(YEARS) && name.hint != Hint::Time => Content::NumberedDates,
            _ => Content::Numbers,
        };
        let is_measured = matches!(content, Content::Numbers | Content::Quantities);
        let marked = is_measured && (marks > 0 || !non_detects.is_empty());
        Self { name, cells, content, values, distinct, marked, ranges }
    }

    pub fn at(&self) -> usize {
        self.name.at
    }

    pub fn hint(&self) -> Hint {
        self.name.hint
    }

    /// Whether its name is that of a lifetime. A bare "T" is any variable that may be censored.
    pub fn is_named_as_lifetime(&self) -> bool {
        (self.hint() == Hint::Time && self.name.text != "T") || self.name.has(LIFELIKE)
    }

    pub fn is_numeric(&self) -> bool {
        self.content == Content::Numbers
    }

    pub fn is_measured(&self) -> bool {
        matches!(self.content, Content::Numbers | Content::Quantities)
    }

    pub fn is_dated(&self) -> bool {
        matches!(self.content, Content::Dates | Content::NumberedDates)
    }

    pub fn holds_years(&self) -> bool {
        self.content == Content::NumberedDates && self.numbers().all(|value| YEARS.contains(&value))
    }

    pub fn numbers(&self) -> impl Iterator<Item = f64> + Clone {
        self.values.iter().copied().filter(|value| !value.is_nan())
    }

    pub fn least(&self) -> f64 {
        self.numbers().fold(f64::INFINITY, f64::min)
    }

    pub fn most(&self) -> f64 {
        self.numbers().fold(f64::NEG_INFINITY, f64::max)
    }

    pub fn has_gaps(&self) -> bool {
        self.cells.iter().any(|cell| cell.is_empty())
    }

    pub fn is_constant(&self) -> bool {
        self.distinct.len() == 1 && self.cells.len() > 1
    }

    /// The different cells, the empty one too.
    pub fn levels(&self) -> Vec<&'a str> {
        self.distinct.iter().copied().chain(self.has_gaps().then_some("")).collect()
    }

    /// Whether it has too many different values for them to be settings or codes.
    pub fn is_continuous(&self) -> bool {
        let (values, filled) =
            (self.distinct.len(), self.cells.iter().filter(|cell| !cell.is_empty()).count());
        2 * values > self.cells.len() || (values > 3 && 2 * values > filled) || values > 30
    }

    /// Whether it holds identifiers or free text: a different entry in most rows.
    pub fn names_the_units(&self) -> bool {
        let filled = self.cells.iter().filter(|cell| !is_missing(cell)).count();
        let is_name = self.content == Content::Text || matches!(self.hint(), Hint::Id | Hint::Note);
        (self.is_numbering() && self.hint() != Hint::Condition)
            || (is_name && 2 * self.distinct.len() > filled)
    }

    /// Whether it may hold times of day.
    pub fn is_clock(&self) -> bool {
        self.content == Content::Quantities
            && self.most() < 24.0
            && self.cells.iter().any(|cell| cell.contains(':'))
    }

    pub fn is_continuous_measure(&self) -> bool {
        self.is_measured() && self.is_continuous()
    }

    /// Whether it holds 0 and 1, or yes and no.
    pub fn is_flag(&self) -> bool {
        let is_flag = |cell: &&str| truth(cell).is_some() || matches!(code(cell), Some(0.0 | 1.0));
        !self.distinct.is_empty()
            && (self.distinct.len() > 1 || self.has_gaps())
            && self.distinct.iter().all(is_flag)
    }

    /// Whether every cell is a whole number of things.
    pub fn is_whole(&self) -> bool {
        self.is_numeric()
            && !self.marked
            && self.values.iter().all(|value| *value >= 0.0 && value.fract() == 0.0)
    }

    /// Whether it is 1 in most rows and far more in some, as counts of units often are.
    pub fn is_mostly_ones(&self) -> bool {
        let ones = self.values.iter().filter(|&&value| value == 1.0).count();
        self.is_whole() && self.least() == 1.0 && 2 * ones >= self.values.len() && self.most() > 3.0
    }

    /// The step by which the numbers rise from row to row, if it is always the same.
    pub fn step(&self) -> Option<f64> {
        let mut steps = self.numbers().zip(self.numbers().skip(1)).map(|(one, next)| next - one);
        let first = steps.next().filter(|&first| first > 0.0 && self.numbers().count() > 2)?;
        steps.all(|step| (step / first - 1.0).abs() < 1e-9).then_some(first)
    }

    /// Whether it counts the rows, from 0 or from 1.
    pub fn is_index(&self) -> bool {
        self.is_numeric()
            && self.step() == Some(1.0)
            && (self.least() == 0.0 || self.least() == 1.0)
    }

    /// Whether it numbers the rows in some order, or from some other start.
    pub fn is_numbering(&self) -> bool {
        let rows = self.cells.len();
        self.is_index()
            || (self.is_whole()
                && rows > 3
                && self.distinct.len() == rows
                && self.most() - self.least() == (rows - 1) as f64)
    }
}
