//! `diff`.

use crate::console::{self, percent};
use crate::probe::{Draw, GridSet, Tally};
use anyhow::{Context, Result};
use std::path::PathBuf;

/// Random designs for each grid of either set.
const DESIGNS: usize = 200;

/// Give the largest tail difference between two folders of grids
///
/// It asks both the same seeded queries, drawn from the nodes and the gaps of each, and compares
/// those that both cover.
#[derive(clap::Args)]
#[command(after_help = "Examples:
  weibull-generator diff quick tables")]
pub struct Diff {
    /// The folder whose factors are looked up
    first: PathBuf,
    /// The folder that gives those factors' levels
    second: PathBuf,
}

impl Diff {
    pub fn execute(self) -> Result<()> {
        let sets = [GridSet::folder(&self.first)?, GridSet::folder(&self.second)?];
        let mut tally = Tally::default();
        for (seed, set) in (0..).zip(&sets) {
            for (name, grid) in set.names.iter().zip(&set.grids) {
                let mut draw = Draw::new(grid, seed);
                for probe in (0..DESIGNS).flat_map(|_| draw.design()) {
                    if let Some(comparison) = probe.compare(&sets[0].options, &sets[1].options)? {
                        tally.add(name, probe, comparison);
                    }
                }
            }
        }
        let (probe, worst) = (tally.worst(|one| one.difference))
            .context("the two folders cover none of the same queries")?;
        console::print(&format!(
            "{}\nThe largest tail difference is {}, at:\n  {probe}\n",
            tally.table(&[Tally::MEDIAN, Tally::LARGEST, Tally::FAR]),
            percent(worst.difference)
        ))
    }
}
