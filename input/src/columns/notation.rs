//! The decimal mark of a file, and the unit of its times.

use super::profile::Profile;
use crate::cell::measure::{duration, parts, range};
use crate::cell::number::{Decimal, is_digits, parse, parse_either};
use crate::error::{Problem, Result};
use crate::proposal::Proposal;
use crate::source::row::{Row, Stored};
use crate::source::separator::Separator;
use crate::source::sink::Form;
use crate::words::units::Unit;

/// The unit in which times are returned, where cells give theirs.
#[derive(Debug, Clone, Copy, Default)]
pub struct Scale {
    pub unit: Option<&'static Unit>,
    /// Whether the header names it, so that a bare number is in it too.
    pub named: bool,
    /// Whether the first rows have any unit at all.
    pub in_cells: bool,
}

/// The unit that the header names, or else the one that most cells have.
pub fn scale(times: &[&Profile]) -> Scale {
    let mut tally: Vec<(Option<&'static Unit>, usize)> = Vec::new();
    for time in times {
        for (cell, _) in time.cells.iter().zip(&time.values).filter(|(_, value)| **value > 0.0) {
            let unit = parse_either(cell).map_or_else(|| unit(cell), |_| None);
            match tally.iter_mut().find(|(other, _)| *other == unit) {
                Some((_, count)) => *count += 1,
                None => tally.push((unit, 1)),
            }
        }
    }
    let usual = tally.iter().rev().max_by_key(|(_, count)| *count).and_then(|(unit, _)| *unit);
    let named = times.iter().find_map(|time| time.name.unit());
    let named = named.filter(|named| usual.is_none_or(|usual| usual.dimension == named.dimension));
    Scale {
        unit: named.or(usual),
        named: named.is_some(),
        in_cells: tally.iter().any(|(unit, _)| unit.is_some()),
    }
}

fn unit(cell: &str) -> Option<&'static Unit> {
    let cell = range(cell).map_or(cell, |[_, upper]| upper);
    parts(cell).and_then(|parts| parts.unit).or_else(|| duration(cell)?.unit)
}

/// What the cells seen so far say about the decimal mark.
#[derive(Default)]
struct Evidence<'a> {
    /// Whether some cell only reads with a decimal point, and some only with a comma.
    point: bool,
    comma: bool,
    /// The first cell such as 1.234 or 1,234, which reads both ways, and its row.
    doubtful: Option<(&'a str, usize)>,
    /// Whether a whole number from 100 to 999 was seen, beside which 1.234 may be in thousands.
    hundreds: bool,
    /// Whether some number has a unit after it, as one that was typed for a reader has.
    units: bool,
}

impl<'a> Evidence<'a> {
    /// Weighs one cell. A reading with a fraction does not count if the cell must be `whole`.
    fn add(&mut self, row: &'a Row, column: usize, whole: bool) {
        let cell = row.cell(column);
        let ends = if parse_either(cell).is_some() { None } else { range(cell) };
        for parts in ends.unwrap_or([cell, ""]).into_iter().filter_map(parts) {
            let read = |decimal| {
                parse(parts.digits, decimal).filter(|value| !whole || value.fract() == 0.0)
            };
            self.hundreds |= !whole && parts.digits.len() == 3 && is_digits(parts.digits);
            self.units |= parts.unit.is_some();
            match (read(Decimal::Point), read(Decimal::Comma)) {
                _ if row.stored(column) != Stored::Text => {}
                (Some(_), None) => self.point = true,
                (None, Some(_)) => self.comma = true,
                (Some(one), Some(other)) if one != other => {
                    self.doubtful = self.doubtful.or(Some((cell, row.number)))
                }
                _ => {}
            }
        }
    }
}

/// The decimal mark that the numbers show, or that this form of file makes safe to assume.
pub fn decimal_mark(
    rows: &[Row],
    measured: &[usize],
    count: Option<usize>,
    form: Form,
) -> Result<Decimal> {
    let mut evidence = Evidence::default();
    for row in rows {
        measured.iter().for_each(|&column| evidence.add(row, column, false));
        count.into_iter().for_each(|column| evidence.add(row, column, true));
    }
    let semicolons = form == Form::Text(Separator::Character(';'));
    let commas = form == Form::Text(Separator::Character(','));
    let either_way = |(cell, row): (&str, usize)| {
        Problem::ambiguous(format!("the mark in {cell:?} may set off decimals or thousands"))
            .row(row)
            .readings(Proposal::decimal_marks())
    };
    match (evidence.point, evidence.comma, evidence.doubtful) {
        (true, true, doubtful) if form == Form::Workbook => {
            doubtful.map_or(Ok(Decimal::Either), |cell| Err(either_way(cell)))
        }
        // With both marks in one file, the row that breaks with the usual mark gets the error.
        (true, true, _) if semicolons => Ok(Decimal::Comma),
        (true, _, _) => Ok(Decimal::Point),
        (false, true, _) => Ok(Decimal::Comma),
        (false, false, None) => Ok(if semicolons { Decimal::Comma } else { Decimal::Point }),
        (false, false, Some((cell, row))) => match cell.contains(',') {
            true if semicolons && !evidence.hundreds => Ok(Decimal::Comma),
            // Who separates cells by commas, and writes "850 h", means thousands by "1,250 h".
            true if commas && evidence.hundreds && evidence.units => Ok(Decimal::Point),
            false if semicolons && evidence.hundreds && evidence.units => Ok(Decimal::Comma),
            false if commas || (form == Form::Workbook && !evidence.hundreds) => Ok(Decimal::Point),
            false if !semicolons && !evidence.hundreds => Ok(Decimal::Point),
            _ => Err(either_way((cell, row))),
        },
    }
}
