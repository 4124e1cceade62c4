//! A row of cells, whichever kind of file it came from.

use crate::cell::measure::is_value;
use crate::cell::number::Decimal;

/// What a workbook knows of a cell, besides its text.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Stored {
    #[default]
    Text,
    /// A number, written here with a point whatever the file's decimal mark.
    Number,
    /// A formula that sums up the cells above it.
    Aggregate,
    /// An error, or a formula that was never computed.
    Broken,
}

/// Trimmed cells in one reusable buffer.
#[derive(Debug, Clone, Default)]
pub struct Row {
    /// The line or sheet row that an editor shows, from 1.
    pub number: usize,
    /// How many further lines a quoted cell runs over.
    pub more_lines: usize,
    /// Whether an empty row or a rule stands above it.
    pub after_gap: bool,
    pub hidden: bool,
    /// Whether it is a line above the table, as one cell.
    pub is_prose: bool,
    /// The line as it was typed, near the top of a text file.
    pub line: String,
    text: String,
    ends: Vec<usize>,
    stored: Vec<Stored>,
}

impl Row {
    /// Empties the row, to fill it again as row `number`.
    pub fn restart(&mut self, number: usize) {
        (self.number, self.more_lines, self.hidden) = (number, 0, false);
        self.is_prose = false;
        self.line.clear();
        self.text.clear();
        self.ends.clear();
        self.stored.clear();
    }

    pub fn push(&mut self, cell: &str) {
        let invisible = |c: char| c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}');
        let bytes = cell.as_bytes();
        let is_trim =
            [bytes.first(), bytes.last()].iter().flatten().all(|byte| byte.is_ascii_graphic());
        self.text.push_str(if is_trim { cell } else { cell.trim_matches(invisible) });
        self.ends.push(self.text.len());
    }

    /// Adds a workbook's cell in a column to the right of those so far.
    pub fn put(&mut self, column: usize, cell: &str, stored: Stored) {
        self.ends.resize(column, self.text.len());
        self.stored.resize(column, Stored::Text);
        self.push(cell);
        self.stored.push(stored);
    }

    /// The number of cells, empty ones too.
    pub fn len(&self) -> usize {
        self.ends.len()
    }

    /// The cell in a column, which is empty past the end of the row.
    pub fn cell(&self, column: usize) -> &str {
        let Some(&end) = self.ends.get(column) else { return "" };
        &self.text[column.checked_sub(1).map_or(0, |before| self.ends[before])..end]
    }

    pub fn stored(&self, column: usize) -> Stored {
        self.stored.get(column).copied().unwrap_or_default()
    }

    /// The decimal mark of one cell, in a file whose text has `usual`.
    pub fn decimal(&self, column: usize, usual: Decimal) -> Decimal {
        if self.stored(column) == Stored::Text { usual } else { Decimal::Point }
    }

    pub fn cells(&self) -> impl Iterator<Item = &str> {
        (0..self.len()).map(|column| self.cell(column))
    }

    /// The cells that hold something.
    pub fn filled(&self) -> impl Iterator<Item = &str> {
        self.cells().filter(|cell| !cell.is_empty())
    }

    /// The number of columns up to the last that holds something.
    pub fn width(&self) -> usize {
        (0..self.len()).rfind(|&column| !self.cell(column).is_empty()).map_or(0, |last| last + 1)
    }

    pub fn is_blank(&self) -> bool {
        self.text.is_empty()
    }

    pub fn has_value(&self) -> bool {
        self.filled().any(is_value)
    }

    /// Takes out the empty cells.
    pub fn close_up(&mut self) {
        self.ends.dedup();
        self.ends.retain(|&end| end > 0);
    }
}
