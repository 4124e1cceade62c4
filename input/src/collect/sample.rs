//! A bounded sample of a table's rows, kept whole for the rules to look at.

use super::levels::Levels;
use crate::columns::layout::Layout;
use crate::columns::profile::{Content, Profile};
use crate::columns::status::MOST_VALUES;
use crate::source::row::Row;
use crate::words::names::Hint;
use std::ops::Range;

const MOST_ROWS: usize = 4_500;
const MOST_CELLS: usize = 1_000_000;

/// Every row of a small file. Of a large one: the first rows, rows spread evenly over the rest, and
/// each row that brings a new value to a column of codes.
pub struct RowSample {
    pub rows: Vec<Row>,
    /// For each row, its lot and the indices of its observations.
    places: Vec<(u32, Range<usize>)>,
    /// A row is kept while its lot is not above this.
    largest_lot: u32,
    room: usize,
    /// How many more rows may be kept for a new value.
    new_values: usize,
    /// Each column of codes, whether its first rows have gaps, and its values so far.
    codes: Vec<(usize, bool, Levels)>,
}

impl RowSample {
    pub fn new(layout: &Layout, profiles: &[Profile]) -> Self {
        let could_be_codes = |column: &&Profile| {
            let is_label = column.name.is_descriptive() && column.hint() != Hint::Population;
            let has_few = match column.content {
                Content::Empty | Content::Text => column.distinct.len() <= MOST_VALUES,
                _ => column.distinct.len() <= 3,
            };
            layout.roles[column.at()].is_none() && has_few && (column.has_gaps() || !is_label)
        };
        let codes = profiles
            .iter()
            .filter(could_be_codes)
            .map(|column| (column.at(), column.has_gaps(), Levels::default()));
        let room = (MOST_CELLS / profiles.len().max(1)).clamp(30, MOST_ROWS);
        Self {
            rows: Vec::new(),
            places: Vec::new(),
            largest_lot: u32::MAX,
            room,
            new_values: room / 3,
            codes: codes.collect(),
        }
    }

    /// Takes a row, and the indices of its observations.
    #[inline]
    pub fn see(&mut self, row: &Row, observations: Range<usize>) {
        let is_sure = self.has_new_value(row) || observations.start < self.room / 3;
        // Multiples of the golden ratio never fall in step with labels that take turns.
        let lot = if is_sure { 0 } else { (observations.start as u32).wrapping_mul(0x9e37_79b9) };
        if lot <= self.largest_lot {
            self.keep(row, lot, observations);
        }
    }

    fn keep(&mut self, row: &Row, lot: u32, observations: Range<usize>) {
        self.rows.push(row.clone());
        self.places.push((lot, observations));
        if self.rows.len() > self.room {
            self.largest_lot /= 2;
            let mut kept = self.places.iter().map(|(lot, _)| *lot <= self.largest_lot);
            self.rows.retain(|_| kept.next() == Some(true));
            self.places.retain(|(lot, _)| *lot <= self.largest_lot);
        }
    }

    fn has_new_value(&mut self, row: &Row) -> bool {
        let mut is_new = false;
        for (column, has_gaps, levels) in &mut self.codes {
            let (cell, known) = (row.cell(*column), levels.texts.len());
            let is_open = known <= MOST_VALUES && !(cell.is_empty() && *has_gaps);
            is_new |= is_open && levels.place(cell, row.number) == known;
        }
        is_new &= self.new_values > 0;
        self.new_values -= usize::from(is_new);
        is_new
    }

    /// The indices of each row's observations.
    pub fn observations(&self) -> impl Iterator<Item = Range<usize>> {
        self.places.iter().map(|(_, observations)| observations.clone())
    }
}
