//! `status`.

use super::Target;
use crate::console;
use crate::simulation::Simulation;
use crate::slurm::Submission;
use crate::spec::{Recipe, Spec};
use crate::work::{Shard, Store};
use anyhow::Result;
use std::path::Path;
use weibull_lookup::internal::read_grid;
use weibull_report::{Column, Format, Table};

const UP_TO_DATE: &str = "up to date";

/// Show what a folder has of a spec's work, and what is missing
///
/// For a run that was submitted to Slurm, it adds the tasks waiting, running and failed, the time
/// left, and the end of the first failure's log.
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
        let submission = Submission::read(&workload, out);
        let store = Store::scan(&workload, out, Shard::WHOLE)?;
        let mut table =
            Table::new(["grid", "blocks", "missing", "done", "file"].map(Column::new).into());
        let mut is_merged = true;
        for recipe in &spec.recipes {
            let (mut blocks, mut missing, mut cost, mut left) = (0, 0, 0, 0);
            for cell in recipe.simulations.iter().map(Simulation::cell) {
                (blocks, cost) = (blocks + cell.blocks().end, cost + cell.cost_of(&cell.blocks()));
                for gap in store.gaps(&cell, cell.blocks()) {
                    (missing, left) = (missing + gap.end - gap.start, left + cell.cost_of(&gap));
                }
            }
            let (name, done, file) =
                (recipe.name.clone(), share_done(left, cost), state(recipe, out));
            is_merged &= file == UP_TO_DATE;
            table.push(vec![name.into(), blocks.into(), missing.into(), done.into(), file.into()]);
        }
        let mut lines = vec![match store.cost_left() {
            0 => "All the work is done.".into(),
            left => format!("{} of the work is done.", share_done(left, workload.cost())),
        }];
        lines.extend(submission.iter().flat_map(|run| run.report(&store, is_merged)));
        lines.extend(match submission {
            // What is missing is on its way.
            Some(run) if run.queued() > 0 => store.bad_files(),
            run => store.problems(self.shards.or(run.map(|run| run.shards))),
        });
        let lines = console::printable(&lines.join("\n"));
        console::print(&format!("{}\n{lines}\n", table.render(Format::Markdown)))
    }
}

/// Rounded down, so that 100% means all.
fn share_done(left: u128, cost: u128) -> String {
    format!("{:.1}%", (1000 * (cost - left) / cost) as f64 / 10.0)
}

fn state(recipe: &Recipe, out: &Path) -> &'static str {
    let path = recipe.path(out);
    match read_grid(&path) {
        Ok(grid) if grid.header().provenance.spec == recipe.header.provenance.spec => UP_TO_DATE,
        Ok(_) => "of another spec",
        Err(_) if path.exists() => "unreadable",
        Err(_) => "not merged",
    }
}
