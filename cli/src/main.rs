//! The `weibull` command.
//!
//! Each subcommand is a module with an `Args` and a `run`. They share:
//!
//! - `failure`: errors, their help lines and their exit codes;
//! - `output`: standard output, files and notes;
//! - `simulation`: the flags that choose the tables and the fallback.

// The subcommands that use the shared modules are on their way.
#![allow(dead_code)]

mod failure;
mod output;
mod simulation;

use clap::{Parser, Subcommand};
use std::process::ExitCode;

/// Exact small-sample Weibull inference: factors, report tables and bounds from data.
#[derive(Parser)]
#[command(name = "weibull", version, arg_required_else_help = true, max_term_width = 100)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Print the version of the tables
    Tables,
}

fn main() -> ExitCode {
    let outcome = match Cli::parse().command {
        Command::Tables => output::print(&weibull_lookup::Tables::embedded().version()),
    };
    outcome.map_or_else(|error| failure::report(&error), |()| ExitCode::SUCCESS)
}
