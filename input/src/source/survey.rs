//! What only its column can tell of a workbook's cell.
//!
//! Words in a number format are a unit if every number of the column has them, and say something
//! of their own cell if not. A formula that holds 0 was never computed if the workbook asks to be
//! computed when it is opened, and no formula of the column holds anything else.

use super::format::marked;
use super::row::Stored;
use crate::words::units::Unit;
use std::collections::{HashMap, HashSet};

/// How many rows are surveyed before the sheet is read.
pub const SURVEYED_ROWS: usize = 5_000;

#[derive(Default)]
pub struct Survey {
    /// Whether cells are only judged now, and no longer noted.
    pub is_over: bool,
    /// The different remarks beside each column's numbers. Three tell all that is needed.
    remarks: HashMap<usize, Vec<String>>,
    /// The columns in which some formula holds something other than 0.
    computed: HashSet<usize>,
}

impl Survey {
    /// The text of a number that its format shows between `before` and `after`.
    pub fn number(&mut self, column: usize, stored: Stored, parts: [&str; 3]) -> String {
        let [before, digits, after] = parts;
        let text = marked(digits.into(), before, after);
        if text != digits || stored == Stored::Aggregate {
            return text;
        }
        let is_telling =
            |text: &str| text.contains(|c: char| c.is_alphabetic() || "*†‡".contains(c));
        let remark = if is_telling(before) || is_telling(after) {
            format!("{before}{after}").trim().to_owned()
        } else {
            String::new()
        };
        if !self.is_over {
            let seen = self.remarks.entry(column).or_default();
            if seen.len() < 3 && !seen.contains(&remark) {
                seen.push(remark);
            }
            return text;
        }
        let differs = |other: &String| {
            *other != remark && !(other.is_empty() && Unit::named(&remark).is_some())
        };
        let stands_out = !remark.is_empty()
            && self.remarks.get(&column).is_some_and(|seen| seen.iter().any(differs));
        if stands_out { format!("{before}{digits}{after}") } else { text }
    }

    /// Whether a formula's value is only the 0 that a library wrote in place of computing it.
    pub fn is_placeholder(&mut self, column: usize, value: &str) -> bool {
        let is_zero = value.parse() == Ok(0.0);
        if !self.is_over && !is_zero {
            self.computed.insert(column);
        }
        is_zero && !self.computed.contains(&column)
    }
}
