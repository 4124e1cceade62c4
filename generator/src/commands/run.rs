//! `run` and `merge`.

use super::{Storage, Target};
use crate::atomic::{self, Staged};
use crate::spec::Spec;
use crate::work::{self, Progress, Shard, Store};
use crate::{assemble, console};
use anyhow::{Context, Result};
use std::path::Path;
use std::time::Duration;
use weibull_lookup::internal::grid_files;

/// Simulate a spec and write its grids, or do one shard of it
///
/// Finished work stays on disk, so the same command resumes. The grids have the same bytes
/// whatever the threads, shards and restarts.
#[derive(clap::Args)]
#[command(after_help = "Examples:
  weibull-generator run generator/specs/quick.toml --out quick
  weibull-generator run tables/spec.toml --out full --shard 3/8")]
pub struct Run {
    #[command(flatten)]
    target: Target,

    /// Do only share I of N, counted from 0, and leave the grids to `merge`
    #[arg(long, value_name = "I/N")]
    shard: Option<Shard>,

    #[command(flatten)]
    storage: Storage,
}

impl Run {
    pub fn execute(self) -> Result<()> {
        let (spec, out) = (self.storage.read_spec(&self.target)?, &self.target.out);
        let workload = spec.workload(out);
        work::run(&workload, out, self.shard.unwrap_or(Shard::WHOLE))?;
        if self.shard.is_some() {
            Ok(())
        } else {
            merge(&spec, &Store::finished(&workload, out, Some(1))?, out)
        }
    }
}

/// Write the grids from the finished shards in a folder
#[derive(clap::Args)]
#[command(after_help = "Examples:
  weibull-generator merge tables/spec.toml --out full")]
pub struct Merge {
    #[command(flatten)]
    target: Target,

    /// The N by which missing shards are named [default: that of the newest work]
    #[arg(long, value_name = "N", value_parser = Shard::parse_count)]
    shards: Option<u64>,

    /// Give missing work this long to appear, as it may be late on a network disk
    #[arg(long, value_name = "SECONDS", default_value_t = 0)]
    wait: u32,

    #[command(flatten)]
    storage: Storage,
}

impl Merge {
    pub fn execute(self) -> Result<()> {
        let (spec, out) = (self.storage.read_spec(&self.target)?, &self.target.out);
        let (workload, wait) = (spec.workload(out), Duration::from_secs(self.wait.into()));
        merge(&spec, &Store::finished_within(&workload, out, self.shards, wait)?, out)
    }
}

pub(super) fn merge(spec: &Spec, store: &Store<'_>, out: &Path) -> Result<()> {
    let costs = spec.recipes.iter().flat_map(|recipe| {
        recipe.simulations.iter().map(|cell| assemble::cost(&cell.subject, &recipe.header.levels))
    });
    let progress = Progress::new("merging", costs.sum());
    let grids = spec.recipes.iter().map(|recipe| assemble::grid(recipe, store, &progress));
    let mut grids = grids.collect::<Result<Vec<_>>>()?;
    progress.finish();
    if spec.format == 2 {
        let progress = Progress::new("compressing", grids.len() as f64);
        for (grid, recipe) in grids.iter_mut().zip(&spec.recipes) {
            *grid = assemble::compress(grid).with_context(|| format!("grid `{}`", recipe.name))?;
            progress.advance(1.0);
        }
        progress.finish();
    }

    // No old grid is replaced until all the new ones are on disk.
    atomic::prepare(out)?;
    let paths: Vec<_> = spec.recipes.iter().map(|recipe| recipe.path(out)).collect();
    let staged = paths.iter().zip(&grids).map(|(path, grid)| Staged::new(path, &[grid.bytes()]));
    staged.collect::<Result<Vec<_>>>()?.into_iter().try_for_each(Staged::commit)?;

    for other in grid_files(out)?.iter().filter(|path| !paths.contains(path)) {
        let other = other.display();
        console::log(&format!("note: {other} is not of this spec, and lookups will use it too"));
    }
    console::print(&paths.iter().map(|path| format!("{}\n", path.display())).collect::<String>())
}
