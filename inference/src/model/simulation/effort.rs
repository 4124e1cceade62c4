//! How much to simulate, and its division into blocks that do not depend on the threads.

use super::progress::Progress;
use crate::{Confidence, Distribution, Error, Method, Refusal, Sample, Side, Stop};
use rayon::prelude::*;
use weibull_engine::lanes::{Lanes, WIDTH};
use weibull_engine::{Block, Stream};

/// The default count. It leaves a standard error of 1% in a tail of 0.025.
pub(crate) const USUAL: u64 = 400_000;

/// Nominal nanoseconds within which the default count is kept, though never below `FEWEST_USUAL`.
const BUDGET: f64 = 4e9;
const FEWEST_USUAL: u64 = 10_000;

/// The default count leaves at least this many replicates beyond a limit.
const BEYOND: f64 = 20.0;

/// Nominal nanoseconds past which a simulation is refused: an hour.
const MOST_COST: f64 = 3.6e12;

/// The most numbers that a simulation keeps: 800 MB.
const MOST_KEPT: u64 = 100_000_000;

/// The most that the default count keeps. Every bound reads one in each row of them.
const USUALLY_KEPT: u64 = 10_000_000;

/// A block has this many replicates, or more if there would be over `MOST_BLOCKS`. The engine's
/// schedule starts with blocks of sixteen, and warming up a chain in each would double the work.
const SMALLEST_BLOCK: u64 = 2560;
const MOST_BLOCKS: u64 = 64;

/// The size and the seed of a simulation. The results do not depend on the number of threads.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub struct Effort {
    replicates: Option<u64>,
    /// The least default count that the confidence level needs.
    pub(super) fewest: u64,
    pub(crate) seed: u64,
    /// Keeps apart the simulations of samples that must be independent.
    pub(crate) sample: u64,
}

/// How a comparison or a regression is to be done.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Settings {
    /// How much to simulate.
    pub effort: Effort,
    /// For data with no exact pivot: [`Method::Guarded`], as at first, or [`Method::Conditional`].
    pub method: Option<Method>,
    /// Who is told of the work.
    pub progress: Progress,
    /// The distribution to fit.
    pub distribution: Distribution,
    /// How the tests were stopped, where the data cannot show it. See [`Sample::stopped`].
    pub stopped: Option<Stop>,
}

/// How many lanes count in each pass of a block. They end early if the work is cancelled.
pub(crate) type Passes<'a> = &'a mut dyn Iterator<Item = usize>;

/// Numbers from each replicate of a simulation.
#[derive(Debug, Clone, Default)]
pub(crate) struct Rows {
    width: usize,
    values: Vec<f64>,
    /// Those that are left out, because a fit in them did not converge.
    pub failed: u64,
}

impl Effort {
    /// Seed 0 and 400,000 replicates, or down to 10,000 where those would take several seconds.
    pub fn new() -> Self {
        Self::default()
    }

    /// Exactly this many replicates.
    ///
    /// # Errors
    /// Unless `replicates` is from 1,000 to 20,000,000.
    pub fn replicates(self, replicates: u64) -> Result<Self, Error> {
        if !(1_000..=20_000_000).contains(&replicates) {
            return Err(Error::argument("replicates", replicates, "from 1000 to 20000000"));
        }
        Ok(Self { replicates: Some(replicates), ..self })
    }

    /// Raises the default count to what limits with this confidence need. A count that was given stays.
    #[must_use]
    pub fn enough_for(self, confidence: Confidence) -> Self {
        let sides = if confidence.side() == Side::Two { 2.0 } else { 1.0 };
        let tail = ((1.0 - confidence.level()) / sides).min(confidence.level());
        Self { fewest: ((BEYOND / tail).round() as u64).next_multiple_of(FEWEST_USUAL), ..self }
    }

    /// Another seed.
    #[must_use]
    pub fn seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }

    /// Whether the default simulation fits its budget, at `cost` nominal nanoseconds a replicate.
    pub(crate) fn affords(cost: f64) -> bool {
        cost * FEWEST_USUAL as f64 <= BUDGET
    }

    /// How many replicates to make, at `cost` and with `width` numbers each.
    pub(crate) fn count(&self, usual: u64, cost: f64, width: usize) -> Result<u64, Error> {
        let affordable = ((BUDGET / cost) as u64).min(USUALLY_KEPT / width as u64);
        let affordable = affordable / FEWEST_USUAL * FEWEST_USUAL;
        let usual = affordable.clamp(FEWEST_USUAL, usual);
        let count = self.replicates.unwrap_or(usual.max(self.fewest));
        let most = ((MOST_COST / cost) as u64).min(MOST_KEPT / width as u64);
        if count > most && count > usual && self.replicates.is_none() {
            return Err(Refusal::Limit.because(format!(
                "so high a level needs {count} replicates, and these data allow {most} within an hour and 800 MB"
            )));
        }
        if count > most {
            let allowed =
                format!("at most {most} for these data, to stay within an hour and 800 MB");
            return Err(Error::argument("replicates", count, allowed));
        }
        Ok(count)
    }
}

impl Settings {
    /// Those of release 0.1.0.
    pub(crate) fn unguarded(effort: Effort) -> Self {
        Self { effort, method: Some(Method::Conditional), ..Self::default() }
    }

    /// A sample as these settings say that it was stopped. One with no failure was stopped by the clock.
    pub(crate) fn stop(&self, sample: Sample) -> Result<Sample, Error> {
        match self.stopped {
            Some(stop) if sample.counts().failed() > 0 => sample.stopped(stop),
            _ => Ok(sample),
        }
    }

    /// Does `count` replicates on rayon's threads. `work` adds one block's to the list.
    pub(crate) fn run(
        &self,
        count: u64,
        (purpose, name): ([u8; 8], &str),
        work: impl Fn(Passes, &mut Stream, &mut Rows) + Sync,
    ) -> Result<Rows, Error> {
        let (stage, Effort { seed, sample, .. }) = (self.progress.stage(name, count), self.effort);
        let size = count.div_ceil(MOST_BLOCKS).max(SMALLEST_BLOCK).next_multiple_of(WIDTH as u64);
        let part = |index: u64| {
            let block = Block { index, replicates: size.min(count - index * size) };
            let mut part = Rows::default();
            let mut passes = block.passes().take_while(|&live| stage.advance(live as u64).is_ok());
            work(&mut passes, &mut Stream::new(seed, purpose, sample, index), &mut part);
            part
        };
        let parts: Vec<Rows> = (0..count.div_ceil(size)).into_par_iter().map(part).collect();
        stage.advance(0)?;
        let width = parts[0].width;
        let values = Vec::with_capacity(width * count as usize);
        Ok(parts.into_iter().fold(Rows { width, values, failed: 0 }, |mut total, part| {
            total.values.extend(part.values);
            total.failed += part.failed;
            total
        }))
    }
}

impl Rows {
    /// Adds the first `live` lanes. One with a number that is not finite has failed.
    pub fn push(&mut self, numbers: &[Lanes], live: usize) {
        self.width = numbers.len();
        for lane in 0..live {
            if numbers.iter().all(|number| number.0[lane].is_finite()) {
                self.values.extend(numbers.iter().map(|number| number.0[lane]));
            } else {
                self.failed += 1;
            }
        }
    }

    /// The replicates that did not fail.
    pub fn rows(&self) -> std::slice::ChunksExact<'_, f64> {
        self.values.chunks_exact(self.width.max(1))
    }

    /// Refuses a simulation in which so many failed that the rest may mislead.
    pub fn trusted(self) -> Result<Self, Error> {
        let (failed, all) = (self.failed, self.failed + self.rows().len() as u64);
        if failed * 1000 > all {
            return Err(Refusal::Limit.because(format!(
                "{failed} of {all} simulated fits did not converge, which is too many to trust the rest"
            )));
        }
        Ok(self)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn failed_fits_are_counted_and_too_many_are_an_error() {
        let with_failures = |every: usize| {
            Settings::default()
                .run(10_001, (*b"testing!", ""), |passes, stream, part| {
                    for (pass, live) in passes.enumerate() {
                        let mut numbers = [stream.uniform(); 2];
                        numbers[1].0[0] = if pass % every == 0 { f64::NAN } else { 0.0 };
                        part.push(&numbers, live);
                    }
                })
                .unwrap()
        };
        let few = with_failures(1000).trusted().unwrap();
        assert_eq!((few.failed, few.rows().len()), (4, 9997));
        let message = with_failures(1).trusted().unwrap_err().to_string();
        assert!(message.starts_with("626 of 10001 simulated fits"), "{message}");
    }
}
