//! The account of how a file was read.

use crate::alternative::Alternative;
use crate::role::Role;
use serde::Serialize;
use std::fmt;

/// How a file was read. It prints as two lines.
#[derive(Debug, Clone, Default, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Reading {
    /// The rows of data that were read.
    pub rows: usize,
    /// The rows that were left out for having no value.
    pub dropped: usize,
    /// The file's form, and the rows that were passed over.
    pub form: String,
    /// The use of the columns, in words.
    pub uses: String,
    /// Every column, in order.
    pub columns: Vec<Column>,
    /// What may have been misread.
    pub warnings: Vec<Warning>,
}

impl fmt::Display for Reading {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}\n      {}", self.form, self.uses)
    }
}

/// One column of a file.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Column {
    /// Its place, from 1.
    pub number: usize,
    /// Its header, or nothing.
    pub name: String,
    /// What it was used for.
    pub role: Role,
    /// Its first few cells.
    pub examples: Vec<String>,
    /// Whether it is one of several like columns, which may be a sample each.
    #[serde(skip)]
    pub(crate) is_sample: bool,
}

/// Something in a file that could change the answer, and whose meaning is not plain.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Warning {
    /// What is in doubt.
    pub kind: WarningKind,
    /// What was seen, and how it was taken.
    pub message: String,
    /// The name of the rule that raised it.
    pub rule: &'static str,
    /// The columns that it is about, by their numbers from 1.
    pub columns: Vec<usize>,
    /// The ways to read the file that settle it.
    pub readings: Vec<Alternative>,
}

/// What a warning puts in doubt.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum WarningKind {
    /// Which column holds the times.
    Time,
    /// Which units failed.
    Status,
    /// Whether censored values are non-detects or units still running.
    CensoredSide,
    /// Whether a column counts units.
    Count,
    /// Whether two dates give the lifetime.
    Dates,
    /// Whether some units could not have been seen.
    Truncation,
    /// Whether a column of limits shows non-detects.
    Limit,
    /// Whether the rows come from several populations.
    Populations,
    /// Whether the values are all in one unit.
    Units,
    /// Whether a row at the bottom is a unit.
    Summary,
    /// Whether a workbook's hidden rows belong to the sample.
    HiddenRows,
    /// Whether two labels are one name, typed in two ways.
    LookAlike,
}
