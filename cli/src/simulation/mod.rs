//! The flags that choose the tables and the fallback.

pub mod progress;

use crate::failure::Failure;
use crate::output;
use anyhow::Result;
use std::path::PathBuf;
use weibull_lookup::{Method, Options, Simulate, Tables};

pub use weibull_lookup::query::count;

/// Every flag but `--method`, for commands that have a `--method` of their own.
#[derive(Debug, Clone, clap::Args)]
#[command(next_help_heading = "Tables and simulation")]
pub struct SimulationFlags {
    /// Simulate, even where the tables have the answer
    #[arg(long)]
    simulate: bool,

    /// Fail where the tables have no answer, and never simulate
    #[arg(long, conflicts_with_all = ["simulate", "replicates", "precision", "seed"])]
    no_simulate: bool,

    /// Simulate exactly this many samples, in place of aiming for a precision
    #[arg(long, value_name = "COUNT", value_parser = count)]
    replicates: Option<u64>,

    /// Relative tail error that a simulation aims for [default: 0.01, or 0.03 if plain]
    #[arg(long, value_name = "ERROR", conflicts_with = "replicates")]
    precision: Option<f64>,

    /// Seed of the simulation [default: 0]
    #[arg(long)]
    seed: Option<u64>,

    #[command(flatten)]
    threads: Threads,

    /// Use the grids in this folder in place of the embedded ones
    #[arg(long, value_name = "DIR")]
    tables: Option<PathBuf>,
}

#[derive(Debug, Clone, clap::Args)]
pub struct Threads {
    /// Threads to simulate on; the answer does not depend on it [default: all cores]
    #[arg(long, value_name = "COUNT", value_parser = clap::value_parser!(u16).range(1..=1024))]
    threads: Option<u16>,
}

impl Threads {
    /// Sizes the thread pool, which can be done only once.
    pub fn start(&self) -> Result<()> {
        if let Some(threads) = self.threads {
            rayon::ThreadPoolBuilder::new().num_threads(threads.into()).build_global()?;
        }
        Ok(())
    }
}

impl SimulationFlags {
    /// The options that the flags ask for. This sizes the thread pool, so call it once and early.
    pub fn options(&self) -> Result<Options> {
        let when = match (self.simulate, self.no_simulate) {
            (true, _) => Simulate::Always,
            (_, true) => Simulate::Never,
            _ => Simulate::OffTable,
        };
        let mut options = Options::new().simulate(when).seed(self.seed.unwrap_or(0));
        if let Some(replicates) = self.replicates {
            options = options.replicates(replicates).map_err(Failure::from_flags)?;
        }
        if let Some(precision) = self.precision {
            options = options.precision(precision).map_err(Failure::from_flags)?;
        }
        self.threads.start()?;
        if let Some(folder) = &self.tables {
            options = options.tables(Tables::from_dir(folder)?);
        }
        Ok(options)
    }
}

/// [`SimulationFlags`] and `--method conditional|plain`.
#[derive(Debug, Clone, clap::Args)]
pub struct FactorFlags {
    #[command(flatten)]
    simulation: SimulationFlags,

    /// How to simulate [default: conditional]
    #[arg(long, conflicts_with = "no_simulate", help_heading = "Tables and simulation")]
    method: Option<MethodFlag>,
}

#[derive(Debug, Clone, Copy, clap::ValueEnum)]
enum MethodFlag {
    /// Average the conditional distribution of each sample, which needs far fewer samples
    Conditional,
    /// Count simulated pivots, as the published tables did
    Plain,
}

impl FactorFlags {
    /// As [`SimulationFlags::options`].
    pub fn options(&self) -> Result<Options> {
        Ok(self.simulation.options()?.method(match self.method {
            Some(MethodFlag::Plain) => Method::Plain,
            Some(MethodFlag::Conditional) | None => Method::Conditional,
        }))
    }

    /// Says so if the user has said how to simulate, and nothing was.
    pub fn remark_on(&self, is_simulated: bool) {
        let SimulationFlags { replicates, precision, seed, .. } = self.simulation;
        let is_tuned =
            replicates.or(seed).is_some() || precision.is_some() || self.method.is_some();
        if is_tuned && !is_simulated {
            output::note(
                "nothing was simulated, since the tables have the answers: --simulate forces it",
            );
        }
    }
}
