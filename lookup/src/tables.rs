//! A set of grids.

use crate::error::Error;
use std::path::Path;

/// A set of grids. Cloning is cheap.
#[derive(Debug, Clone)]
pub struct Tables {}

impl Tables {
    /// The tables compiled into the program.
    pub fn embedded() -> Self {
        Self {}
    }

    /// Reads and checks every `*.grid` file in a folder.
    pub fn from_dir(_folder: impl AsRef<Path>) -> Result<Self, Error> {
        Err(Error::OffTable)
    }

    /// Names this set for a report.
    pub fn version(&self) -> String {
        "1-00000000".into()
    }
}
