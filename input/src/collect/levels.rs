//! The different values of a column.

use std::collections::HashMap;

/// Up to so many values, a search through them is faster than hashing.
const FEW: usize = 8;

/// The values in order of appearance, each with the first row that has it.
#[derive(Debug, Default)]
pub struct Levels {
    pub texts: Vec<String>,
    pub first_rows: Vec<usize>,
    index: HashMap<String, usize>,
}

impl Levels {
    /// The place of `cell` among the values, which it joins if it is new.
    pub fn place(&mut self, cell: &str, row: usize) -> usize {
        let known = match self.texts.len() {
            ..=FEW => self.texts.iter().position(|text| text == cell),
            _ => self.index.get(cell).copied(),
        };
        known.unwrap_or_else(|| {
            self.index.insert(cell.into(), self.texts.len());
            self.texts.push(cell.into());
            self.first_rows.push(row);
            self.texts.len() - 1
        })
    }

    pub fn values(&self) -> Vec<&str> {
        self.texts.iter().map(String::as_str).collect()
    }
}
