//! Merged cells, whose value belongs to every row that they cover.

use super::row::{Row, Stored};
use std::collections::BTreeMap;

/// The cells that are merged down into the rows to come: their last rows and texts, by column.
#[derive(Default)]
pub struct Spans(BTreeMap<usize, (usize, String, Stored)>);

impl Spans {
    pub fn add(&mut self, column: usize, bottom: usize, text: &str, stored: Stored) {
        self.0.insert(column, (bottom, text.into(), stored));
    }

    /// Shows each merged cell in `row`, unless the row has nothing of its own.
    pub fn fill(&mut self, row: &mut Row) {
        self.0.retain(|_, (bottom, ..)| *bottom >= row.number);
        let Some((&last, _)) = self.0.last_key_value().filter(|_| !row.is_blank()) else { return };
        let own = row.clone();
        row.restart(own.number);
        row.hidden = own.hidden;
        for column in 0..own.len().max(last + 1) {
            match self.0.get(&column) {
                Some((_, text, stored)) => row.put(column, text, *stored),
                None => row.put(column, own.cell(column), own.stored(column)),
            }
        }
    }
}
