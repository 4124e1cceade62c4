//! What takes the rows of a file.

use super::row::Row;
use super::separator::Separator;
use crate::error::{ErrorKind, Problem, Result};

/// The most rows under a header, empty ones included.
pub const MOST_ROWS: usize = 10_000_000;

/// Where rows come from.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Form {
    Text(Separator),
    Workbook,
}

pub trait Sink {
    /// Comes before the first row.
    fn begin(&mut self, form: Form);

    /// Takes the next row, and may leave any other in its place.
    fn push(&mut self, row: &mut Row) -> Result<()>;
}

pub fn too_many_rows() -> Problem {
    Problem::new(ErrorKind::TooLarge, "there are more than 10 million rows")
        .help("merge equal rows with a count column")
}
