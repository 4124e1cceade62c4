//! The flags that choose the tables and the fallback.

use crate::failure::Failure;
use anyhow::Result;
use std::path::PathBuf;
use weibull_lookup::{Method, Options, Simulate, Tables};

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

/// What answers the queries: the library's options, and what was put into them.
#[derive(Debug, Clone)]
pub struct Oracle {
    pub options: Options,
    pub tables: Tables,
    pub when: Simulate,
    pub seed: u64,
    /// Whether the user has said how to simulate.
    pub is_tuned: bool,
    effort_is_set: bool,
}

impl Oracle {
    /// Simulates to this tail error, unless the user has said how much to simulate.
    pub fn aiming_for(&self, precision: f64) -> Result<Self> {
        let mut oracle = self.clone();
        if !self.effort_is_set {
            oracle.options = oracle.options.precision(precision)?;
        }
        Ok(oracle)
    }
}

impl SimulationFlags {
    /// The options that the flags ask for. This sizes the thread pool, so call it once and early.
    pub fn options(&self) -> Result<Options> {
        Ok(self.load()?.options)
    }

    /// As [`SimulationFlags::options`], with what a table's note says of them.
    pub fn load(&self) -> Result<Oracle> {
        let when = match (self.simulate, self.no_simulate) {
            (true, _) => Simulate::Always,
            (_, true) => Simulate::Never,
            _ => Simulate::OffTable,
        };
        let seed = self.seed.unwrap_or(0);
        let mut options = Options::new().simulate(when).seed(seed);
        if let Some(replicates) = self.replicates {
            options = options.replicates(replicates).map_err(Failure::from_flags)?;
        }
        if let Some(precision) = self.precision {
            options = options.precision(precision).map_err(Failure::from_flags)?;
        }
        self.threads.start()?;
        let mut tables = Tables::embedded();
        if let Some(folder) = &self.tables {
            tables = Tables::from_dir(folder)?;
            options = options.tables(tables.clone());
        }
        let effort_is_set = self.replicates.is_some() || self.precision.is_some();
        let is_tuned = effort_is_set || self.seed.is_some();
        Ok(Oracle { options, tables, when, seed, is_tuned, effort_is_set })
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
    /// Average the conditional law of each sample, which needs far fewer samples
    Conditional,
    /// Count simulated pivots, as the published tables did
    Plain,
}

impl FactorFlags {
    /// As [`SimulationFlags::load`].
    pub fn load(&self) -> Result<Oracle> {
        let oracle = self.simulation.load()?;
        let method = match self.method {
            Some(MethodFlag::Plain) => Method::Plain,
            Some(MethodFlag::Conditional) | None => Method::Conditional,
        };
        let is_tuned = oracle.is_tuned || self.method.is_some();
        Ok(Oracle { options: oracle.options.method(method), is_tuned, ..oracle })
    }
}

/// A whole number, which may be written as `1e6` or `23.0`.
pub fn count(text: &str) -> Result<u64, String> {
    /// Past 2⁵³ an `f64` no longer holds every whole number.
    const EXACT: std::ops::RangeInclusive<f64> = 0.0..=9_007_199_254_740_992.0;
    if text.split_once('.').is_some_and(|(_, rest)| rest == "000") {
        return Err("its point may set off thousands, so write it without one".into());
    }
    text.parse().or_else(|_| match text.parse::<f64>() {
        Ok(number) if number.fract() == 0.0 && EXACT.contains(&number) => Ok(number as u64),
        Ok(number) if (*EXACT.end()..u64::MAX as f64).contains(&number) => {
            Err("a number this large must be written in full".into())
        }
        _ => Err("it must be a whole number from 0 to 2^64 - 1, with no separators".into()),
    })
}
