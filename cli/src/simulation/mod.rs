//! The flags that choose the tables and the fallback, for the commands that give factors.

pub mod progress;

use crate::failure::Failure;
use crate::flags::{Declared, Sections};
use crate::output;
use anyhow::Result;
use weibull_analysis::{Section, simulation};
use weibull_lookup::Options;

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

#[derive(Debug, Clone, clap::Args)]
pub struct FactorFlags {
    #[command(flatten)]
    simulation: Declared<FactorFlags>,

    #[command(flatten)]
    threads: Threads,
}

impl Sections for FactorFlags {
    const ALL: &[Section] = &[simulation::SECTION, simulation::KERNEL];
}

impl FactorFlags {
    /// The options that the flags ask for. This sizes the thread pool, so call it once and early.
    pub fn options(&self) -> Result<Options> {
        self.threads.start()?;
        let options = self.simulation.arguments().and_then(|mut arguments| {
            let options = simulation::options(&mut arguments, &self.simulation.0.host())?;
            simulation::with_kernel(options, &mut arguments)
        });
        Ok(options.map_err(Failure::from)?)
    }

    /// Says so if the user has said how to simulate, and nothing was.
    pub fn remark_on(&self, is_simulated: bool) {
        let is_given = |name| self.simulation.0.request.contains_key(name);
        if ["replicates", "precision", "seed", "method"].into_iter().any(is_given) && !is_simulated
        {
            output::note(
                "nothing was simulated, since the tables have the answers: --simulate forces it",
            );
        }
    }
}
