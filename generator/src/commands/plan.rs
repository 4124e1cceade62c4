//! `plan`.

use crate::console::{self, duration, percent, size};
use crate::forecast::Forecast;
use crate::spec::Spec;
use crate::work::{Division, Shard};
use anyhow::Result;
use std::path::{Path, PathBuf};
use weibull_report::{Column, Format, Table};

/// Estimate a spec's time, memory, disk and error from a short calibration on this machine
#[derive(clap::Args)]
#[command(after_help = "Examples:
  weibull-generator plan tables/spec.toml --shards 1000")]
pub struct Plan {
    /// The TOML file that says which grids to make
    spec: PathBuf,

    /// Also give the time of the longest of N shards
    #[arg(long, value_name = "N", value_parser = Shard::parse_count)]
    shards: Option<u64>,
}

impl Plan {
    pub fn execute(self) -> Result<()> {
        let spec = Spec::read(&self.spec)?;
        let forecasts = spec.recipes.iter().map(Forecast::new).collect::<Result<Vec<_>>>()?;
        let names = [
            "grid",
            "cells",
            "simulating",
            "merging",
            "work files",
            "grid file",
            "simulation error",
            "interpolation error",
        ];
        let mut table = Table::new(names.map(Column::new).into());
        for (recipe, one) in spec.recipes.iter().zip(&forecasts) {
            table.push(vec![
                recipe.name.clone().into(),
                (recipe.simulations.len() as u64).into(),
                duration(one.simulating).into(),
                duration(one.merging).into(),
                size(one.work_bytes).into(),
                size(recipe.bytes as f64).into(),
                percent(one.noise).into(),
                percent(one.coarseness).into(),
            ]);
        }
        let sum = |part: fn(&Forecast) -> f64| forecasts.iter().map(part).sum::<f64>();
        let (simulating, threads) = (sum(|one| one.simulating), rayon::current_num_threads());
        let (seconds, grids) = (
            simulating + sum(|one| one.merging),
            spec.recipes.iter().map(|recipe| recipe.bytes).sum::<u64>() as f64,
        );
        let memory = forecasts.iter().map(|one| one.memory).fold(0.0, f64::max) + grids;
        let mut text = format!(
            "{}\nTimes are of one core. Errors are typical stated tail errors at level 0.95, before interpolation in n and r.\n\n\
             core-hours  {:.4}\nwall time   {} on {threads} thread(s)\nmemory      {}\ndisk        {}\n",
            table.render(Format::Markdown),
            seconds / 3600.0,
            duration(seconds / threads as f64),
            size(memory),
            size(sum(|one| one.work_bytes) + grids),
        );
        if let Some(count) = self.shards {
            let imbalance = Division::new(&spec.workload(Path::new("")), count).imbalance();
            let longest = duration(imbalance * simulating / count as f64);
            text += &format!(
                "shards      the longest of {count} takes {longest} of one core, {imbalance:.3} times the mean\n"
            );
        }
        console::print(&text)
    }
}
