//! `weibull-generator`: from a spec to grids of Weibull quantiles, on one machine or many.
//!
//! - `spec` reads what to make, and `simulation` gives each of its cells an engine job.
//! - `preset` writes the spec of a published table.
//! - `work` does the jobs in blocks, on disk, in shards.
//! - `assemble` turns the finished work into grids.
//! - `forecast` estimates a spec's cost, and `slurm` fits its jobs to a cluster.
//! - `probe` questions finished grids through the lookup crate's public interface.
//! - `coverage` simulates how often the methods of inference hold.
//! - `commands` has a module for each command.

mod assemble;
mod commands;
mod console;
mod coverage;
mod forecast;
mod preset;
mod probe;
mod shell;
mod simulation;
mod slurm;
mod spec;
mod work;

use anyhow::{Context, Result};
use clap::{Parser, Subcommand};
use std::process::ExitCode;
use weibull_report::atomic;

/// Generates Weibull quantile grids by Monte Carlo, on a laptop or a Slurm cluster.
#[derive(Parser)]
#[command(version, max_term_width = 100)]
struct Cli {
    #[command(subcommand)]
    command: Command,

    /// Threads to use [default: the CPUs that Slurm grants, else every processor]
    #[arg(long, global = true, value_parser = clap::value_parser!(u16).range(1..=4096))]
    threads: Option<u16>,
}

#[derive(Subcommand)]
enum Command {
    Run(commands::run::Run),
    Merge(commands::run::Merge),
    Status(commands::status::Status),
    Plan(commands::plan::Plan),
    Slurm(commands::slurm::Slurm),
    Reproduce(commands::reproduce::Reproduce),
    Compress(commands::compress::Compress),
    Verify(commands::verify::Verify),
    Inspect(commands::inspect::Inspect),
    Diff(commands::diff::Diff),
    Coverage(commands::coverage::Coverage),
}

fn main() -> ExitCode {
    weibull_engine::Isa::require_same_bits();
    let Err(error) = execute(Cli::parse()) else { return ExitCode::SUCCESS };
    let mut causes = error.chain().filter_map(|cause| cause.downcast_ref::<std::io::Error>());
    // A closed pipe is no error: the reader has what it wants.
    if causes.any(|cause| cause.kind() == std::io::ErrorKind::BrokenPipe) {
        return ExitCode::SUCCESS;
    }
    console::log(format!("error: {error:#}").trim_end());
    ExitCode::FAILURE
}

fn execute(cli: Cli) -> Result<()> {
    let threads = cli.threads.or_else(slurm::granted_cpus).map_or(0, usize::from);
    let pool = rayon::ThreadPoolBuilder::new().num_threads(threads);
    pool.build_global().context("cannot start the threads")?;
    match cli.command {
        Command::Run(command) => command.execute(),
        Command::Merge(command) => command.execute(),
        Command::Status(command) => command.execute(),
        Command::Plan(command) => command.execute(),
        Command::Slurm(command) => command.execute(),
        Command::Reproduce(command) => command.execute(),
        Command::Compress(command) => command.execute(),
        Command::Verify(command) => command.execute(),
        Command::Inspect(command) => command.execute(),
        Command::Diff(command) => command.execute(),
        Command::Coverage(command) => command.execute(),
    }
}
