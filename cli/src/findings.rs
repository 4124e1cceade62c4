//! What the data commands share: their flags for level and format, their errors, and their printing.

use crate::failure::Failure;
use crate::output;
use anyhow::Result;
use serde::Serialize;
use weibull_inference::{Error, Side};
use weibull_report::summary::Summary;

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

/// Prints the summary or, as JSON, `data`.
pub fn print(summary: &Summary, format: Format, data: &impl Serialize) -> Result<()> {
    output::print(&match format {
        Format::Text => summary.text(),
        Format::Markdown => summary.table().render(weibull_report::Format::Markdown),
        Format::Latex => summary.table().render(weibull_report::Format::Latex),
        Format::Json => serde_json::to_string_pretty(data)? + "\n",
    })
}
