//! The parts of a summary, and their layout as plain text or as a table.

use crate::{Cell, Column, FileFormat, FormatError, Number, Table};
use std::collections::HashMap;
use unicode_width::UnicodeWidthStr;

/// The width to which sentences are wrapped for a terminal.
const WIDTH: usize = 96;

/// A result for a person: a heading, one table, further results, and notes.
#[derive(Debug, Clone, Default, PartialEq)]
#[non_exhaustive]
pub struct Summary {
    /// What was analysed, and how.
    pub heading: Vec<String>,
    /// The names of the columns, that of the row labels first.
    pub columns: Vec<&'static str>,
    /// A label, and a number for each further column. A label alone heads the rows below it.
    pub rows: Vec<(String, Vec<Option<Number>>)>,
    /// Tests and other results that fit no row.
    pub results: Vec<String>,
    /// What the reader must know to use the numbers.
    pub notes: Vec<String>,
    /// The main bounds in sentences, for the top of a report.
    pub answer: Vec<String>,
    /// What may make the numbers wrong, besides what the notes say.
    pub warnings: Vec<String>,
    /// The sections that have no numbers, each with the cause.
    pub causes: HashMap<String, String>,
}

impl Summary {
    /// The summary as a table, with the heading as its caption and the sentences as its notes.
    pub fn table(&self) -> Table {
        let mut table = Table::new(self.columns.iter().map(|name| Column::new(name)).collect());
        table.caption = (printable(&self.heading.join(". ")) + ".").into();
        let warnings = self.warning_sentences();
        let notes = warnings.iter().chain(&self.results).chain(&self.notes);
        table.notes = notes.map(|note| printable(note).into()).collect();
        for (label, numbers) in &self.rows {
            let numbers = numbers.iter().cloned().map(Cell::from);
            table.push(std::iter::once(printable(label).into()).chain(numbers).collect());
        }
        table
    }

    fn warning_sentences(&self) -> Vec<String> {
        let sentence = |warning: &String| format!("Warning: {}.", warning.trim_end_matches('.'));
        self.warnings.iter().map(sentence).collect()
    }

    /// The summary as a file. In CSV each row names its section, and numbers have all their digits.
    /// If a section has none, a last column gives the cause.
    ///
    /// # Errors
    /// As [`Table::export`].
    pub fn export(&self, format: FileFormat) -> Result<Vec<u8>, FormatError> {
        if format != FileFormat::Csv {
            return self.table().export(format);
        }
        let has_sections = self.rows.iter().any(|(_, numbers)| numbers.is_empty());
        let names = has_sections.then_some(&"section").into_iter().chain(&self.columns);
        let names = names.chain((!self.causes.is_empty()).then_some(&"cause"));
        let mut table = Table::new(names.map(|name| Column::new(name)).collect());
        let mut section = "";
        for (label, numbers) in &self.rows {
            if numbers.is_empty() {
                section = label;
                continue;
            }
            let labels = has_sections.then_some(section).into_iter().chain([label.trim_start()]);
            let in_full = |number: &Option<Number>| {
                Cell::from(number.as_ref().map(|number| Number::exact(number.value)))
            };
            let labels = labels.map(|label| printable(label).into());
            let cause = self.causes.get(section).map(|cause| printable(cause).into());
            table.push(labels.chain(numbers.iter().map(in_full)).chain(cause).collect());
        }
        table.export(format)
    }

    /// The summary for a terminal.
    pub fn text(&self) -> String {
        let mut lines = vec![self.columns.iter().map(|&name| name.to_owned()).collect::<Vec<_>>()];
        lines[0][0].clear();
        for (label, numbers) in &self.rows {
            let numbers =
                numbers.iter().map(|number| number.as_ref().map_or("-".into(), Number::to_string));
            lines.push(std::iter::once(printable(label)).chain(numbers).collect());
        }
        let width = |column: usize| {
            lines
                .iter()
                .filter(|line| line.len() > 1)
                .map(|line| line[column].width())
                .max()
                .unwrap_or(0)
        };
        let widths: Vec<usize> = (0..self.columns.len()).map(width).collect();
        let aligned = lines.iter().map(|line| {
            let padding = " ".repeat(widths[0].saturating_sub(line[0].width()));
            let numbers =
                line.iter().zip(&widths).skip(1).map(|(cell, &width)| format!("   {cell:>width$}"));
            let line = format!("{}{padding}{}", line[0], numbers.collect::<String>());
            line.trim_end().to_owned() + "\n"
        });
        let wrapped = |sentences: &[String]| -> String {
            let options = textwrap::Options::new(WIDTH)
                .subsequent_indent("  ")
                .word_splitter(textwrap::WordSplitter::NoHyphenation);
            sentences
                .iter()
                .map(|sentence| textwrap::fill(&printable(sentence), &options) + "\n")
                .collect()
        };
        let blocks = [
            wrapped(&self.heading),
            aligned.collect(),
            wrapped(&self.warning_sentences()),
            wrapped(&self.results),
            wrapped(&self.notes),
        ];
        blocks.into_iter().filter(|block| !block.is_empty()).collect::<Vec<_>>().join("\n")
    }
}

/// Names come from a file, and its control characters must not reach a terminal.
fn printable(text: &str) -> String {
    text.replace(char::is_control, " ")
}
