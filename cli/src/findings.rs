//! What the data commands share: their flags for level and format, their errors, and their printing.

use crate::failure::Failure;
use crate::output;
use anyhow::Result;
use serde::Serialize;
use weibull_inference::{Censoring, Confidence, Counts, Error, Method, Side};
use weibull_report::{Cell, Column, Number, Table};

/// The width to which notes are wrapped for a terminal.
const WIDTH: usize = 96;

#[derive(Debug, Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    /// For a person, on one screen
    Text,
    Markdown,
    /// A table that needs the packages booktabs, dcolumn and longtable
    Latex,
    /// Every number at full precision
    Json,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum SideFlag {
    Two,
    Lower,
    Upper,
}

impl From<SideFlag> for Side {
    fn from(flag: SideFlag) -> Self {
        match flag {
            SideFlag::Two => Self::Two,
            SideFlag::Lower => Self::Lower,
            SideFlag::Upper => Self::Upper,
        }
    }
}

/// An error of the inference crate, blamed on the flags or on the named file.
pub fn failure(error: Error, file: &str) -> Failure {
    let in_file = Failure::new(format!("{file}: {error}"));
    match error {
        Error::Argument { name, .. } if name.contains(' ') => in_file,
        Error::Argument { name, value, allowed, .. } => Failure::usage(format!(
            "--{} is {value}, and must be {allowed}",
            name.replace('_', "-")
        )),
        Error::Lookup(error) => Failure::from_flags(error),
        Error::TooFewFailures(..) => {
            in_file.help("`weibull fit --method wald` gives the estimates, with rough bounds")
        }
        _ => in_file,
    }
}

/// A fraction as a percentage, without the noise that multiplying leaves.
pub fn percent(fraction: f64) -> String {
    let cleaned = format!("{:.12e}", 100.0 * fraction).parse().unwrap_or(fraction);
    Number::exact(cleaned).to_string()
}

/// "Two-sided 95%", "Lower 90%".
pub fn level_words(confidence: Confidence) -> String {
    let side = match confidence.side() {
        Side::Two if confidence.is_shortest() => "Shortest",
        Side::Two => "Two-sided",
        Side::Lower => "Lower",
        Side::Upper => "Upper",
    };
    format!("{side} {}%", percent(confidence.level()))
}

/// "13 units: 10 failed, 3 still running (type II censoring)".
pub fn census(counts: Counts, censoring: Censoring) -> String {
    let kinds = [
        (counts.failures, if censoring == Censoring::Left { "measured" } else { "failed" }),
        (counts.interval_censored, "failed in an interval"),
        (counts.left_censored, "below a limit"),
        (counts.right_censored, "still running"),
    ];
    let present = kinds.iter().filter(|(count, _)| *count > 0);
    let parts: Vec<_> = present.map(|(count, kind)| format!("{count} {kind}")).collect();
    format!("{} units: {} ({censoring})", counts.n, parts.join(", "))
}

/// "pivotal method, exact".
pub fn method_words(method: Method, exact: bool) -> String {
    format!("{method} method, {}", if exact { "exact" } else { "approximate" })
}

/// The values of one row to four digits, or to as many more as tell them apart, and from `limit`.
pub fn figures<const N: usize>(values: [Option<f64>; N], limit: f64) -> [Option<Number>; N] {
    let needed = |value: f64| {
        let gaps = values.iter().flatten().chain([&limit]).map(|other| (other - value).abs());
        let nearest = gaps.filter(|&gap| gap > 0.0).fold(f64::INFINITY, f64::min);
        ((value.abs() / nearest).log10().ceil() + 2.0).clamp(4.0, 15.0)
    };
    values.map(|value| {
        let value = value?;
        // Neighbours in a row end at the same decimal.
        let near = values.iter().flatten().filter(|other| (*other / value - 1.0).abs() < 0.1);
        let digits = near.map(|&other| needed(other)).fold(4.0, f64::max);
        Some(match value {
            0.0 | 1.0 => Number::exact(value),
            _ => Number::significant(value, digits as usize),
        })
    })
}

/// A result for a person: a heading, one table, further results, and notes.
pub struct Findings {
    pub heading: Vec<String>,
    /// The names of the columns, that of the row labels first.
    pub columns: Vec<&'static str>,
    /// A label, and a number for each further column. A label alone heads the rows below it.
    pub rows: Vec<(String, Vec<Option<Number>>)>,
    pub results: Vec<String>,
    pub notes: Vec<String>,
}

impl Findings {
    /// Prints the findings or, as JSON, `data`.
    pub fn print(&self, format: Format, data: &impl Serialize) -> Result<()> {
        output::print(&match format {
            Format::Text => self.text(),
            Format::Markdown => self.table().render(weibull_report::Format::Markdown),
            Format::Latex => self.table().render(weibull_report::Format::Latex),
            Format::Json => serde_json::to_string_pretty(data)? + "\n",
        })
    }

    fn table(&self) -> Table {
        let mut table = Table::new(self.columns.iter().map(|name| Column::new(name)).collect());
        table.caption = (self.heading.join(". ") + ".").into();
        table.notes =
            self.results.iter().chain(&self.notes).map(|note| note.as_str().into()).collect();
        for (label, numbers) in &self.rows {
            let numbers = numbers.iter().cloned().map(Cell::from);
            table.push(std::iter::once(label.as_str().into()).chain(numbers).collect());
        }
        table
    }

    fn text(&self) -> String {
        let mut lines = vec![self.columns.iter().map(|&name| name.to_owned()).collect::<Vec<_>>()];
        lines[0][0].clear();
        for (label, numbers) in &self.rows {
            let numbers =
                numbers.iter().map(|number| number.as_ref().map_or("-".into(), Number::to_string));
            lines.push(std::iter::once(label.clone()).chain(numbers).collect());
        }
        let width = |column: usize| {
            lines
                .iter()
                .filter(|line| line.len() > 1)
                .map(|line| line[column].chars().count())
                .max()
                .unwrap_or(0)
        };
        let widths: Vec<usize> = (0..self.columns.len()).map(width).collect();
        let aligned = lines.iter().map(|line| {
            let numbers =
                line.iter().zip(&widths).skip(1).map(|(cell, &width)| format!("   {cell:>width$}"));
            let line = format!("{:1$}{2}", line[0], widths[0], numbers.collect::<String>());
            line.trim_end().to_owned() + "\n"
        });
        let wrapped = |sentences: &[String]| -> String {
            let options = textwrap::Options::new(WIDTH)
                .subsequent_indent("  ")
                .word_splitter(textwrap::WordSplitter::NoHyphenation);
            sentences.iter().map(|sentence| textwrap::fill(sentence, &options) + "\n").collect()
        };
        let blocks = [
            wrapped(&self.heading),
            aligned.collect(),
            wrapped(&self.results),
            wrapped(&self.notes),
        ];
        blocks.into_iter().filter(|block| !block.is_empty()).collect::<Vec<_>>().join("\n")
    }
}
