//! `compress`.

use crate::atomic::{self, Staged};
use crate::work::Progress;
use crate::{assemble, console};
use anyhow::{Context, Result};
use std::path::PathBuf;
use weibull_lookup::internal::{grid_files, read_grid};

/// Rewrite a folder's grids in format version 2, at a fraction of their size
///
/// It needs no work files, and gives the same bytes as a merge in that format. Compression is
/// counted in the stated errors. It cannot be undone, so the grids go to another folder.
#[derive(clap::Args)]
#[command(after_help = "Examples:
  weibull-generator compress quick --out quick-small")]
pub struct Compress {
    /// The folder of grids
    dir: PathBuf,

    /// The folder for the compressed grids
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
}

impl Compress {
    pub fn execute(self) -> Result<()> {
        let paths = grid_files(&self.dir)?;
        atomic::prepare(&self.out)?;
        anyhow::ensure!(
            self.dir.canonicalize()? != self.out.canonicalize()?,
            "--out is the folder of the grids themselves, and compression cannot be undone: name another"
        );
        let progress = Progress::new("compressing", paths.len() as f64);
        let (mut staged, mut report) = (Vec::new(), String::new());
        for path in &paths {
            let grid = read_grid(path)?;
            let compressed =
                assemble::compress(&grid).with_context(|| path.display().to_string())?;
            let target = self.out.join(path.file_name().unwrap_or_default());
            staged.push(Staged::new(&target, &[compressed.bytes()])?);
            let [from, to] =
                [&grid, &compressed].map(|one| console::size(one.bytes().len() as f64));
            report += &format!("{}: {to}, from {from}\n", target.display());
            progress.advance(1.0);
        }
        progress.finish();
        // No old grid is replaced until all the new ones are on disk.
        staged.into_iter().try_for_each(Staged::commit)?;
        console::print(&console::printable(&report))
    }
}
