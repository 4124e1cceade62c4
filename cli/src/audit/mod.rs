//! `weibull audit`: the published tables against ours, as a page of Markdown.

use crate::simulation::FactorFlags;
use crate::{output, query};
use anyhow::Result;
use std::path::PathBuf;
use weibull_lookup::query::Spelling;

#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:\n  weibull audit --output docs/published-tables.md")]
pub struct Args {
    /// Write to this file in place of standard output
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,

    #[command(flatten)]
    simulation: FactorFlags,
}

pub fn run(args: &Args) -> Result<()> {
    let page = weibull_report::audit::page(&args.simulation.options()?);
    output::save(
        &page.map_err(|error| query::failure(error, Spelling::Names))?,
        args.output.as_deref(),
    )
}
