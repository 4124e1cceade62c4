//! A threshold: an age before which nothing fails. The model is then for the time past it.

use super::single::Single;
use crate::{Distribution, Error, Observation, Record, Refusal, Sample};
use libm::{exp, log};
use weibull_lookup::Design;
use weibull_numerics::{minimum, root};

/// A threshold is sought from this many times the range of the failures below the first, where the
/// Weibull can no longer be told from its limit, to this share of that range below it.
const DISTANCES: [f64; 2] = [1e4, 1e-7];

/// The step of the search for a local maximum, in the log of that distance.
const STEP: f64 = 0.5;

/// The times past a threshold. Units that were withdrawn before it say nothing, and are left out.
pub(crate) fn past(sample: &Sample, threshold: f64) -> Result<Sample, Error> {
    let mut records = Vec::new();
    for (observation, count) in sample.observations() {
        let shifted = match observation {
            Observation::Running(time) if time <= threshold => continue,
            Observation::Failed(time)
            | Observation::Below(time)
            | Observation::Between(_, time)
                if time <= threshold =>
            {
                return Err(Refusal::Data.because(format!(
                    "the threshold is {threshold}, and must be below every failure, but one came by {time}"
                )));
            }
            Observation::Failed(time) => Observation::Failed(time - threshold),
            Observation::Running(time) => Observation::Running(time - threshold),
            Observation::Between(from, to) if from > threshold => {
                Observation::Between(from - threshold, to - threshold)
            }
            Observation::Below(to) | Observation::Between(_, to) => {
                Observation::Below(to - threshold)
            }
        };
        records.push(Record::new(shifted, count));
    }
    if records.is_empty() {
        return Err(
            Refusal::Data.because(format!("no unit has run past the threshold, {threshold}"))
        );
    }
    let entries = sample.entries().filter(|&(age, _)| age > threshold);
    let mut shifted =
        Sample::from_records(records)?.entering(entries.map(|(age, n)| (age - threshold, n)));
    shifted.stop = sample.stop;
    Ok(shifted)
}

/// The Weibull fits of a right-censored sample past each trial threshold. A trial is named by the log
/// of its distance below the first failure.
pub(crate) struct Trials<'a> {
    sample: &'a Sample,
    /// The same test, had it stopped at an early failure.
    early: Sample,
    /// The rank of that failure, McCool's `r₁`.
    pub first: u64,
    /// The farthest trial and the nearest.
    ends: [f64; 2],
}

impl<'a> Trials<'a> {
    /// McCool (1998) gives no test for fewer.
    pub const FEWEST_FAILURES: u64 = 10;

    /// For a sample with at least [`Trials::FEWEST_FAILURES`], and the design of its numbers.
    pub fn new(sample: &'a Sample, design: &Design) -> Self {
        let first = design.threshold_first().expect("the sample has ten failures");
        let range = sample.failed[sample.failed.len() - 1].0 - sample.failed[0].0;
        // Nearer than this, the first failure less the threshold would have too few digits.
        let nearest = (DISTANCES[1] * range).max(1e-12 * sample.failed[0].0);
        let ends = [log(DISTANCES[0] * range), log(nearest)];
        Self { sample, early: sample.until_failure(first), first, ends }
    }

    fn threshold(&self, trial: f64) -> f64 {
        self.sample.failed[0].0 - exp(trial)
    }

    fn fit(sample: &Sample, threshold: f64) -> Result<Single, Error> {
        Single::new(Distribution::Weibull, &past(sample, threshold)?)
    }

    /// McCool's statistic past a threshold: the shape from the first failures over that from all.
    pub fn ratio(&self, threshold: f64, shape_of_all: Option<f64>) -> Result<f64, Error> {
        let shape = |sample| Self::fit(sample, threshold).map(|fit| fit.frame.shape);
        Ok(shape(&self.early)? / shape_of_all.map_or_else(|| shape(self.sample), Ok)?)
    }

    /// The threshold past which the ratio has a value. The ratio falls as the threshold rises, but only
    /// between two limits, and a value beyond them gives an end of the range that is searched.
    pub fn at_ratio(&self, ratio: f64) -> Result<Solution, Error> {
        let [farthest, nearest] = self.ends;
        let excess =
            |trial| self.ratio(self.threshold(trial), None).map(|found| log(found / ratio));
        if excess(farthest)? <= 0.0 {
            return Ok(Solution::TooLow(self.threshold(farthest)));
        } else if excess(nearest)? >= 0.0 {
            return Ok(Solution::AtFirstFailure(self.threshold(nearest)));
        }
        let within = |trial: f64| excess(trial.clamp(nearest, farthest)).unwrap_or(f64::NAN);
        let trial = root::increasing(within, farthest - log(DISTANCES[0]), 5.0, 1e-7);
        let trial = crate::error::settled(trial, "the search for a threshold")?;
        Ok(Solution::Found(self.threshold(trial.clamp(nearest, farthest))))
    }

    /// The highest local maximum of the profile likelihood, if it has one. The likelihood also grows
    /// without limit at the first failure, which is no estimate.
    pub fn local_maximum(&self) -> Option<f64> {
        let profile = |trial| {
            Self::fit(self.sample, self.threshold(trial))
                .map_or(f64::NAN, |fit| fit.model.log_likelihood())
        };
        let [farthest, nearest] = self.ends;
        let trials = (0..).map(|i| nearest + STEP * f64::from(i)).take_while(|&x| x <= farthest);
        let points: Vec<(f64, f64)> = trials.map(|trial| (trial, profile(trial))).collect();
        let is_peak = |three: &&[(f64, f64)]| three[1].1 > three[0].1.max(three[2].1) + 1e-9;
        let peak = points.windows(3).filter(is_peak).max_by(|a, b| a[1].1.total_cmp(&b[1].1))?;
        Some(self.threshold(minimum(|trial| -profile(trial), peak[0].0, peak[2].0, 4)))
    }
}

/// A threshold that solves an equation, or the end of the search at which it was not yet solved.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Solution {
    Found(f64),
    TooLow(f64),
    AtFirstFailure(f64),
}

impl Solution {
    /// The threshold, or one so near its limit that the fit past it is the same.
    pub fn finite(self) -> f64 {
        let (Self::Found(threshold) | Self::TooLow(threshold) | Self::AtFirstFailure(threshold)) =
            self;
        threshold
    }
}
