//! The table model.

use crate::{Number, Text};

/// One entry of a table.
#[derive(Debug, Clone, PartialEq)]
pub enum Cell {
    /// Nothing.
    Blank,
    /// An entry that cannot exist: a dash in print, empty in CSV and null in JSON.
    Dash,
    /// Words, aligned left.
    Text(Text),
    /// A number, aligned on its decimal point.
    Number(Number),
}

impl From<Number> for Cell {
    fn from(number: Number) -> Self {
        Self::Number(number)
    }
}

impl From<u64> for Cell {
    fn from(count: u64) -> Self {
        Self::Number(count.into())
    }
}

impl From<Text> for Cell {
    fn from(text: Text) -> Self {
        Self::Text(text)
    }
}

impl From<&str> for Cell {
    fn from(text: &str) -> Self {
        Self::Text(text.into())
    }
}

impl From<String> for Cell {
    fn from(text: String) -> Self {
        Self::Text(text.into())
    }
}

impl<T: Into<Cell>> From<Option<T>> for Cell {
    fn from(entry: Option<T>) -> Self {
        entry.map_or(Self::Dash, Into::into)
    }
}

/// A column's names.
#[derive(Debug, Clone, PartialEq)]
pub struct Column {
    pub(crate) key: String,
    pub(crate) heading: Text,
    pub(crate) group: Text,
    pub(crate) starts_panel: bool,
}

impl Column {
    /// A column with one literal name for every format.
    pub fn new(name: &str) -> Self {
        Self::headed(name, name)
    }

    /// A column called `key` in CSV and JSON, and `heading` in print.
    pub fn headed(key: impl Into<String>, heading: impl Into<Text>) -> Self {
        let (key, heading) = (key.into(), heading.into());
        Self { key, heading, group: Text::default(), starts_panel: false }
    }

    /// Puts the column under a heading that it shares with its neighbours.
    #[must_use]
    pub fn under(mut self, group: impl Into<Text>) -> Self {
        self.group = group.into();
        self
    }

    /// In print, continues the table below from this column on.
    #[must_use]
    pub fn starting_panel(mut self) -> Self {
        self.starts_panel = true;
        self
    }
}

/// A table with its caption and notes.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Table {
    /// The title, or nothing.
    pub caption: Text,
    /// The key for LaTeX's `\ref`. Characters that a key cannot hold become hyphens.
    pub label: Option<String>,
    /// How many leading columns name the row. Every panel of a wide table repeats them.
    pub stub: usize,
    /// Paragraphs under the table.
    pub notes: Vec<Text>,
    pub(crate) columns: Vec<Column>,
    pub(crate) rows: Vec<Vec<Cell>>,
}

impl Table {
    /// A table with no rows, whose first column names the row.
    pub fn new(columns: Vec<Column>) -> Self {
        Self { stub: 1, columns, ..Self::default() }
    }

    /// Adds a row. A short one ends in blanks.
    ///
    /// # Panics
    /// If the row has more cells than the table has columns.
    pub fn push(&mut self, mut row: Vec<Cell>) {
        assert!(row.len() <= self.columns.len(), "a row is longer than the heading");
        row.resize(self.columns.len(), Cell::Blank);
        self.rows.push(row);
    }

    /// How many rows and columns it has.
    pub fn size(&self) -> (usize, usize) {
        (self.rows.len(), self.columns.len())
    }

    /// Drops the rows and the columns past these counts.
    pub fn truncate(&mut self, rows: usize, columns: usize) {
        self.rows.truncate(rows);
        self.columns.truncate(columns);
        self.rows.iter_mut().for_each(|row| row.truncate(columns));
    }

    pub(crate) fn cells(&self, column: usize) -> impl Iterator<Item = &Cell> {
        self.rows.iter().map(move |row| &row[column])
    }

    pub(crate) fn numbers(&self, column: usize) -> impl Iterator<Item = &Number> {
        self.cells(column).filter_map(|cell| match cell {
            Cell::Number(number) => Some(number),
            _ => None,
        })
    }

    /// Whether a column is aligned as numbers, not as words.
    pub(crate) fn is_numeric(&self, column: usize) -> bool {
        self.numbers(column).next().is_some()
            || !self.cells(column).any(|cell| matches!(cell, Cell::Text(_)))
    }
}
