//! What is wrong with a file, where, and what to do.

use crate::alternative::Alternative;
use crate::options::Options;
use crate::proposal::{Proposal, Set};
use crate::reading::Column;
use serde::Serialize;
use std::{fmt, io};

/// Why a file gives no sample.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Error {
    /// The kind of cause.
    pub kind: ErrorKind,
    /// The file's name.
    pub file: String,
    /// The line or sheet row that an editor shows, from 1.
    pub row: Option<usize>,
    /// What is wrong.
    pub message: String,
    /// What to do about it. Here and in the message, a field of [`Options`] stands in backticks.
    pub help: Option<String>,
    /// The file's columns, if its table was found, so that the user can say what they are.
    pub columns: Vec<Column>,
    /// The ways to read the file that get past it.
    pub readings: Vec<Alternative>,
}

/// The kind of cause of an [`Error`].
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum ErrorKind {
    /// The bytes cannot be read, or are no table of a known form.
    Unreadable,
    /// The file is past a stated limit.
    TooLarge,
    /// The options contradict each other or the file.
    Options,
    /// The file can be read in several ways, and an option must choose.
    Ambiguous,
    /// A row has no value. [`Options::drop_missing`](crate::Options) leaves such rows out.
    Missing,
    /// A cell is not what its column needs.
    Invalid,
    /// The data are of a kind that cannot be analysed.
    Unsupported,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let row = self.row.map_or(String::new(), |row| format!(", row {row}"));
        write!(f, "{}{row}: {}", self.file, self.message)
    }
}

impl std::error::Error for Error {}

/// An error that does not yet know its file.
#[derive(Debug)]
pub struct Problem {
    pub kind: ErrorKind,
    message: String,
    row: Option<usize>,
    help: Option<String>,
    proposals: Vec<Proposal>,
}

pub type Result<T> = std::result::Result<T, Problem>;

impl Problem {
    pub fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self { kind, message: message.into(), row: None, help: None, proposals: Vec::new() }
    }

    pub fn unreadable(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Unreadable, message)
    }

    pub fn options(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Options, message)
    }

    pub fn ambiguous(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Ambiguous, message)
    }

    pub fn invalid(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Invalid, message)
    }

    /// `what` names the value that `cell` should have held.
    pub fn missing(what: &str, cell: &str) -> Self {
        let state = if cell.is_empty() { "empty".into() } else { format!("missing ({cell:?})") };
        Self::new(ErrorKind::Missing, format!("{what} is {state}")).or_dropped()
    }

    pub fn or_dropped(self) -> Self {
        self.help(
            "fill it in, or give `drop_missing` to leave out such rows, unless they are survivors",
        )
        .reading("without such rows", [Set::DropMissing])
    }

    pub fn row(self, row: usize) -> Self {
        Self { row: self.row.or(Some(row)), ..self }
    }

    pub fn help(self, help: impl Into<String>) -> Self {
        Self { help: Some(help.into()), ..self }
    }

    /// Adds a reading that gets past it.
    pub fn reading(self, meaning: impl Into<String>, changes: impl Into<Vec<Set>>) -> Self {
        self.readings([Proposal::new(meaning, changes)])
    }

    pub fn readings(mut self, proposals: impl IntoIterator<Item = Proposal>) -> Self {
        self.proposals.extend(proposals);
        self
    }

    /// The error of a file that was read with these options.
    pub fn in_table(self, file: &str, given: &Options, columns: Vec<Column>) -> Error {
        let Self { kind, message, row, help, proposals } = self;
        let readings = proposals.iter().map(|one| one.applied_to(given, &columns)).collect();
        Error { kind, file: file.into(), row, message, help, columns, readings }
    }

    pub fn in_file(self, file: &str) -> Error {
        self.in_table(file, &Options::default(), Vec::new())
    }
}

impl From<io::Error> for Problem {
    fn from(error: io::Error) -> Self {
        Self::unreadable(format!("cannot be read: {error}"))
    }
}

/// The start of a cell in quotes, for a message.
pub fn excerpt(cell: &str) -> String {
    match cell.char_indices().nth(60) {
        Some((end, _)) => format!("{:?}…", &cell[..end]),
        None => format!("{cell:?}"),
    }
}

/// The first few texts in quotes, for a message.
pub fn quoted_list(texts: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    let mut texts = texts.into_iter();
    let mut shown: Vec<_> = texts.by_ref().take(12).map(|text| excerpt(text.as_ref())).collect();
    shown.extend(texts.next().map(|_| "…".into()));
    shown.join(", ")
}

/// "1 row", "2 rows".
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
