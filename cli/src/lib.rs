//! The `weibull` command.
//!
//! Each subcommand is a module with an `Args` and a `run`. They share:
//!
//! - `data`: the files, flags, plots and results of the data commands;
//! - `failure`: errors, their help lines and their exit codes;
//! - `format`, `output`: the format of a result; standard output, files and notes;
//! - `query`: the quantities and their arguments;
//! - `simulation`: the flags that choose the tables and the fallback.

mod audit;
mod compare;
mod data;
mod failure;
mod fit;
mod format;
mod lookup;
mod manual;
mod output;
mod predict;
mod query;
mod regress;
mod sample_size;
mod simulation;
mod table;

use clap::{CommandFactory, Parser, Subcommand};
use std::process::ExitCode;

const EXAMPLES: &str = "\
Examples:
  weibull fit lives.csv --plot lives.svg
  weibull lookup tolerance --n 23 --p 0.1 --level 0.95
  weibull table klx-table-6 --format latex

Results go to standard output, and notes to standard error. The exit code is 0 on success, 2 for bad
arguments and 1 for any other error. Set NO_COLOR to turn colour off.";

/// Exact small-sample Weibull inference: factors, report tables and bounds from data.
#[derive(Parser)]
#[command(name = "weibull", version = version(), after_help = EXAMPLES)]
#[command(arg_required_else_help = true, max_term_width = 100)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Fit a data file: estimates, bounds, tests of fit and plots
    Fit(fit::Args),
    /// Limits for new values, or for a later failure of the same test
    Predict(predict::Args),
    /// Compare samples: ratios, tests of equality, and bounds with a common shape
    Compare(compare::Args),
    /// Fit life against covariates, as in an accelerated test
    Regress(regress::Args),
    /// Plan a test: the units or the time that it needs
    SampleSize(sample_size::Args),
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

fn version() -> String {
    let tables = weibull_lookup::Tables::embedded().version();
    format!("{} (tables {tables})", env!("CARGO_PKG_VERSION"))
}

/// Runs the command, as its process's only work. The Python package calls this too: it is no stable
/// interface.
#[doc(hidden)]
pub fn run(arguments: impl IntoIterator<Item = std::ffi::OsString>) -> ExitCode {
    let outcome = match Cli::parse_from(arguments).command {
        Command::Fit(args) => fit::run(&args),
        Command::Predict(args) => predict::run(&args),
        Command::Compare(args) => compare::run(&args),
        Command::Regress(args) => regress::run(&args),
        Command::SampleSize(args) => sample_size::run(&args),
        Command::Lookup(args) => lookup::run(&args),
        Command::Table(args) => table::run(&args),
        Command::Audit(args) => audit::run(&args),
        Command::Completions(args) => manual::completions(&args, Cli::command()),
        Command::Man(args) => manual::man(&args, Cli::command()),
    };
    outcome.map_or_else(|error| output::report(&error), |()| ExitCode::SUCCESS)
}
