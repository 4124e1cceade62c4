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

/// A column with no role, whose values are followed through the whole file.
#[derive(Debug)]
pub struct Watch {
    pub column: usize,
    pub levels: Levels,
    /// The place of each sampled observation's value, until there are too many values.
    places: Vec<u8>,
    pub overflowed: bool,
    /// Whether a value could be a remark on its row, so that no row may be passed over.
    reads_all: bool,
}

/// The first observations are all sampled, and after them one in `STRIDE`. That is a prime, so that
/// it does not fall in step with labels that take turns.
const ALL_SAMPLED: usize = 1 << 14;
const STRIDE: usize = 31;

impl Watch {
    pub fn new(column: usize, reads_all: bool) -> Self {
        Self { column, levels: Levels::default(), places: Vec::new(), overflowed: false, reads_all }
    }

    /// Takes the cell beside the observation with this index.
    pub fn see(&mut self, cell: &str, row: usize, index: usize) {
        let sampled = index < ALL_SAMPLED || (index - ALL_SAMPLED).is_multiple_of(STRIDE);
        if !self.overflowed && (sampled || (self.reads_all && !cell.is_empty())) {
            match u8::try_from(self.levels.place(cell, row)) {
                Ok(place) => self.places.extend(sampled.then_some(place)),
                Err(_) => self.overflowed = true,
            }
        }
    }

    /// The index of each sampled observation, and the place of its value.
    pub fn sampled(&self) -> impl Iterator<Item = (usize, usize)> + Clone {
        let indices = (0..ALL_SAMPLED).chain((ALL_SAMPLED..).step_by(STRIDE));
        indices.zip(self.places.iter().map(|&place| usize::from(place)))
    }
}
