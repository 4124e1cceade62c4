//! A row of cells, whichever kind of file it came from.

use super::number::is_number;

/// Trimmed cells in one reusable buffer.
#[derive(Debug, Clone, Default)]
pub struct Row {
    /// The line or sheet row that an editor shows, from 1.
    pub number: usize,
    text: String,
    ends: Vec<usize>,
}

impl Row {
    /// Empties the row, to fill it again as row `number`.
    pub fn restart(&mut self, number: usize) {
        self.number = number;
        self.text.clear();
        self.ends.clear();
    }

    pub fn push(&mut self, cell: &str) {
        let invisible = |c: char| c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}');
        self.text.push_str(cell.trim_matches(invisible));
        self.ends.push(self.text.len());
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

    pub fn has_number(&self) -> bool {
        self.filled().any(is_number)
    }

    /// The same row without its empty cells.
    pub fn closed_up(&self) -> Self {
        let mut ends = self.ends.clone();
        ends.dedup();
        ends.retain(|&end| end > 0);
        Self { number: self.number, text: self.text.clone(), ends }
    }
}
