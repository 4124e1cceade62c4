//! The `weibull` command.
//!
//! `analyses` has the commands of `weibull-analysis`, whose `flags` follow from their options. Each
//! other subcommand is a module with an `Args` and a `run`. They share:
//!
//! - `failure`: errors, their help lines and their exit codes;
//! - `format`, `output`: the format of a result; standard output, files and notes;
//! - `query`: the quantities and their arguments;
//! - `simulation`: the flags that choose the tables and the fallback.

mod analyses;
mod audit;
mod failure;
mod flags;
mod format;
mod lookup;
mod manual;
mod output;
mod query;
mod remedies;
mod simulation;
mod table;

use clap::{ArgMatches, FromArgMatches, Subcommand};
use std::process::ExitCode;

const EXAMPLES: &str = "\
Examples:
  weibull fit lives.csv --plot lives.svg
  weibull lookup tolerance --n 23 --p 0.1 --level 0.95
  weibull table klx-table-6 --format latex

Results go to standard output, and notes to standard error. The exit code is 0 on success, 2 for bad
arguments and 1 for any other error. Set NO_COLOR to turn colour off.";

#[derive(Subcommand)]
enum Command {
    /// Look up one factor, or a file of them
    Lookup(lookup::Args),
    /// Print a table for a report
    Table(table::Args),
    /// Compare the published tables with ours
    Audit(audit::Args),
    /// Print a script that completes commands in a shell
    Completions(manual::CompletionArgs),
    /// Print the manual page
    Man(manual::ManArgs),
}

fn command() -> clap::Command {
    let tables = weibull_lookup::Tables::embedded().version();
    Command::augment_subcommands(clap::Command::new("weibull").subcommands(analyses::subcommands()))
        .about("Exact small-sample Weibull inference: factors, report tables and bounds from data")
        .version(format!("{} (tables {tables})", env!("CARGO_PKG_VERSION")))
        .after_help(EXAMPLES)
        .subcommand_required(true)
        .arg_required_else_help(true)
        .max_term_width(100)
}

/// Runs the command, as its process's only work. The Python package calls this too: it is no stable
/// interface.
#[doc(hidden)]
pub fn run(arguments: impl IntoIterator<Item = std::ffi::OsString>) -> ExitCode {
    let matches = command().get_matches_from(arguments);
    let outcome = analyses::run(&matches).unwrap_or_else(|| run_own(&matches));
    outcome.map_or_else(|error| output::report(&error), |()| ExitCode::SUCCESS)
}

fn run_own(matches: &ArgMatches) -> anyhow::Result<()> {
    match Command::from_arg_matches(matches)? {
        Command::Lookup(args) => lookup::run(&args),
        Command::Table(args) => table::run(&args),
        Command::Audit(args) => audit::run(&args),
        Command::Completions(args) => manual::completions(&args, command()),
        Command::Man(args) => manual::man(&args, command()),
    }
}
