//! `verify`.

use crate::console::{self, percent};
use crate::probe::{Comparison, Draw, GridSet, Probe, Tally};
use crate::work::Progress;
use anyhow::{Result, ensure};
use std::path::PathBuf;
use weibull_engine::plain::MOST_EXACT_FAILURES;
use weibull_lookup::query::{Key, Quantity};
use weibull_lookup::{Method, Options, Simulate};

/// Simulated observations for each design at an effort of 1. Plain simulation needs more.
const CONDITIONAL_OBSERVATIONS: f64 = 2e6;
const PLAIN_OBSERVATIONS: f64 = 2e7;

/// Plain simulation is compared only where it counts this many values in the tail.
const FEWEST_IN_TAIL: f64 = 400.0;

/// The share of queries whose error may be understated, and by how many times at the most.
const MOST_MISSES: f64 = 0.01;
const WORST_MISS: f64 = 3.0;

/// Measure a folder's grids against fresh simulation, between their nodes
///
/// Random queries are answered from the grids, and by conditional and by plain simulation. Errors
/// are relative tail errors. It fails if the stated errors do not hold for 99% of the queries.
#[derive(clap::Args)]
#[command(after_help = "Examples:
  weibull-generator verify tables
  weibull-generator verify tables --designs 60 --effort 10")]
pub struct Verify {
    /// The folder of grids
    dir: PathBuf,

    /// Random designs for each grid
    #[arg(long, default_value_t = 12, value_parser = clap::value_parser!(u32).range(1..=10_000))]
    designs: u32,

    /// Multiplies the replicates of the fresh simulations
    #[arg(long, default_value_t = 1, value_parser = clap::value_parser!(u32).range(1..=1000))]
    effort: u32,

    /// Seeds the queries and the simulations. It must not be a grid's own [default: the next free one]
    #[arg(long)]
    seed: Option<u64>,
}

impl Verify {
    pub fn execute(self) -> Result<()> {
        let set = GridSet::folder(&self.dir)?;
        let is_free =
            |seed: &u64| set.grids.iter().all(|grid| grid.header().provenance.seed != *seed);
        let seed = self.seed.or((1..).find(is_free)).unwrap_or_default();
        ensure!(
            is_free(&seed),
            "the seed {seed} made a grid, so it cannot check it: choose another"
        );

        let progress = Progress::new("verifying", set.grids.len() as f64 * f64::from(self.designs));
        let (mut conditional, mut plain) = (Tally::default(), Tally::default());
        for (name, grid) in set.names.iter().zip(&set.grids) {
            let mut draw = Draw::new(grid, seed);
            for design in 0..self.designs as usize {
                let probes = draw.design();
                let questions = probes.last().map_or(1, |last| last.question + 1);
                for probe in &probes {
                    if !probe.is_counted {
                        self.check(&set, name, probe, Method::Conditional, seed, &mut conditional)?;
                    }
                    // Each question costs a plain simulation of its own, so they take turns.
                    if probe.is_counted || probe.question == design % questions {
                        self.check(&set, name, probe, Method::Plain, seed, &mut plain)?;
                    }
                }
                progress.advance(1.0);
            }
        }
        progress.finish();

        let mut holds = true;
        for (method, tally) in [("conditional", &conditional), ("plain", &plain)] {
            holds &= report(method, tally)?;
        }
        ensure!(
            conditional.all().chain(plain.all()).next().is_some(),
            "no query could be compared: raise --effort"
        );
        ensure!(holds, "the grids in {} are less accurate than they state", self.dir.display());
        Ok(())
    }

    fn check(
        &self,
        set: &GridSet,
        grid: &str,
        probe: &Probe,
        method: Method,
        seed: u64,
        tally: &mut Tally,
    ) -> Result<()> {
        let (query, plain) = (&probe.query, method == Method::Plain);
        let [r, r2, groups] = [Key::R, Key::R2, Key::Groups].map(|key| query.count(key));
        let failures = match query.quantity() {
            Quantity::RSquared => r.min(MOST_EXACT_FAILURES),
            _ if plain => r * groups.max(1) + r2,
            _ => r.max(r2),
        };
        let observations = if plain { PLAIN_OBSERVATIONS } else { CONDITIONAL_OBSERVATIONS };
        // A sample costs about ten observations more than it has.
        let replicates =
            (observations * f64::from(self.effort) / (failures + 10) as f64).max(128.0);
        // The mean of the shape pivot has no standard error below five failures.
        let unsteady = query.quantity() == Quantity::Unbiasing && r < 5;
        if plain && (replicates * probe.tail() < FEWEST_IN_TAIL || unsteady) {
            return Ok(());
        }
        let fresh = Options::new().simulate(Simulate::Always).method(method).seed(seed);
        if let Some(comparison) =
            probe.compare(&set.options, &fresh.replicates(replicates as u64)?)?
        {
            tally.add(grid, probe.clone(), comparison);
        }
        Ok(())
    }
}

/// Prints one method's findings, and says whether the stated errors hold.
fn report(method: &str, tally: &Tally) -> Result<bool> {
    let miss = |one: &Comparison| one.difference / (one.stated + one.reference);
    let Some((probe, worst)) = tally.worst(miss) else { return Ok(true) };
    let (count, misses) =
        (tally.all().count(), tally.all().filter(|one| miss(&one.1) > 1.0).count());
    let table =
        tally.table(&[Tally::MEDIAN, Tally::LARGEST, Tally::FAR, Tally::STATED, Tally::REFERENCE]);
    console::print(&format!(
        "Tail error against {method} simulation:\n\n{table}\n\
         {} of {count} differences are within the two stated errors. The least so is {}, at {:.2} times them:\n  {probe}\n\n",
        count - misses,
        percent(worst.difference),
        miss(worst),
    ))?;
    // One unlucky simulation can spoil all four levels of its question.
    Ok(misses as f64 <= (MOST_MISSES * count as f64).max(4.0) && miss(worst) <= WORST_MISS)
}
