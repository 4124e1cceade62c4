//! `status`.

use super::Target;
use crate::console;
use crate::simulation::Simulation;
use crate::spec::{Recipe, Spec};
use crate::work::{Shard, Store};
use anyhow::Result;
use std::path::Path;
use weibull_lookup::internal::read_grid;
use weibull_report::{Column, Format, Table};

/// Show what a folder has of a spec's work, and what is missing
#[derive(clap::Args)]
#[command(after_help = "Examples:
  weibull-generator status tables/spec.toml --out full --shards 1000")]
pub struct Status {
    #[command(flatten)]
    target: Target,

    /// The N by which missing shards are named [default: that of the newest work]
    #[arg(long, value_name = "N", value_parser = Shard::parse_count)]
    shards: Option<u64>,
}

impl Status {
    pub fn execute(self) -> Result<()> {
        let (spec, out) = (Spec::read(&self.target.spec)?, &self.target.out);
        let workload = spec.workload(out);
        let store = Store::scan(&workload, out, Shard::WHOLE)?;
        let mut table =
            Table::new(["grid", "blocks", "missing", "done", "file"].map(Column::new).into());
        for recipe in &spec.recipes {
            let (mut blocks, mut missing, mut cost, mut left) = (0, 0, 0, 0);
            for cell in recipe.simulations.iter().map(Simulation::cell) {
                (blocks, cost) = (blocks + cell.blocks().end, cost + cell.cost_of(&cell.blocks()));
                for gap in store.gaps(&cell, cell.blocks()) {
                    (missing, left) = (missing + gap.end - gap.start, left + cell.cost_of(&gap));
                }
            }
            // Rounded down, so that 100% means all.
            let done = format!("{:.1}%", (1000 * (cost - left) / cost) as f64 / 10.0);
            let (name, file) = (recipe.name.clone(), state(recipe, out));
            table.push(vec![name.into(), blocks.into(), missing.into(), done.into(), file.into()]);
        }
        let mut lines = store.problems(self.shards);
        if lines.is_empty() {
            lines.push("All the work is done.".into());
        }
        let lines = console::printable(&lines.join("\n"));
        console::print(&format!("{}\n{lines}\n", table.render(Format::Markdown)))
    }
}

fn state(recipe: &Recipe, out: &Path) -> &'static str {
    let path = recipe.path(out);
    match read_grid(&path) {
        Ok(grid) if grid.header().provenance.spec == recipe.header.provenance.spec => "up to date",
        Ok(_) => "of another spec",
        Err(_) if path.exists() => "unreadable",
        Err(_) => "not merged",
    }
}
