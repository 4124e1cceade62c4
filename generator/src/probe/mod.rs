//! Questions put to finished grids, through the lookup crate's public interface.

mod comparison;
mod draw;
mod tally;

pub use comparison::{Comparison, Probe};
pub use draw::Draw;
pub use tally::Tally;

use anyhow::Result;
use std::path::Path;
use weibull_lookup::Options;
use weibull_lookup::internal::{Grid, grid_files, read_grid};

/// The grids of a folder, by name, and the options that answer from them alone.
pub struct GridSet {
    pub names: Vec<String>,
    pub grids: Vec<Grid>,
    pub options: Options,
}

impl GridSet {
    pub fn folder(folder: &Path) -> Result<Self> {
        Self::files(&grid_files(folder)?)
    }

    pub fn files(paths: &[impl AsRef<Path>]) -> Result<Self> {
        let paths = paths.iter().map(AsRef::as_ref);
        let grids = paths.clone().map(read_grid).collect::<Result<Vec<_>, _>>()?;
        let name = |path: &Path| path.file_stem().unwrap_or_default().to_string_lossy().into();
        let options = draw::only_from(&grids);
        Ok(Self { names: paths.map(name).collect(), grids, options })
    }
}
