//! The joint distribution of `(u, z)`, whether it comes from a design or from one sample.

use super::slices::Slices;
use super::surface::Surface;
use crate::Error;
use crate::model::{guard::Guard, single::Single, working::Working};
use crate::results::confidence::End;
use std::sync::{Arc, Mutex, PoisonError};
use weibull_engine::{JointDistribution, conditional::Conditional};
use weibull_numerics::Tails;

/// Nominal nanoseconds of simulation for a design's distribution. It leaves under 0.3% of tail error.
const DESIGN_COST: u64 = 2_000_000;
/// Past this many failures a sample's own distribution stands in for its design's, which it approaches.
const MOST_SIMULATED_FAILURES: u64 = 20_000;
/// Enough for every number of failures in a study of type I tests.
const MOST_KEPT: usize = 256;

/// The distributions of recent designs, by `(n, r)`.
type Kept = Vec<((u64, u64), Arc<JointDistribution>)>;
static KEPT: Mutex<Kept> = Mutex::new(Vec::new());

pub(crate) enum Joint {
    /// For right-censored Weibull data `u` has a closed form, which reaches far deeper into the tails.
    Engine(Arc<JointDistribution>),
    Slices(Slices),
}

impl Joint {
    /// The posterior under the prior 1/(scale × shape), with a guard. With none it is Lawless's
    /// conditional distribution.
    pub fn of_sample(single: &Single, guard: Guard) -> Result<Self, Error> {
        let (surface, &Single { failures, mean, .. }) = (Surface::new(single), single);
        let is_late = single.model.counts().late_entries > 0;
        let is_lawless = single.is_weibull() && single.intervals().is_empty() && !is_late;
        if !is_lawless || guard != Guard::default() {
            return Slices::new(&surface, guard).map(Self::Slices);
        }
        let joint = JointDistribution::of_sample(failures, mean, |z| surface.cumulants(z)[0]);
        Ok(Self::Engine(Arc::new(joint)))
    }

    /// The distribution over all samples of `r` failures among `n` units, of which `single` is one.
    /// Only the Weibull's is simulated. For the others, the sample's own stands in for it.
    pub fn of_design(n: u64, r: u64, single: &Single) -> Result<Self, Error> {
        if r > MOST_SIMULATED_FAILURES || !single.is_weibull() {
            return Self::of_sample(single, Guard::default());
        }
        let kept = || KEPT.lock().unwrap_or_else(PoisonError::into_inner);
        let found =
            kept().iter().find(|(design, _)| *design == (n, r)).map(|(_, joint)| Arc::clone(joint));
        // The lock is not held meanwhile: a thread that waits in rayon may take up another sample.
        Ok(Self::Engine(found.unwrap_or_else(|| {
            let replicates = (DESIGN_COST / Conditional::cost_for(r)).max(256);
            let joint = Arc::new(Conditional::new(n as f64, r, 0).solve(replicates).all);
            let mut kept = kept();
            kept.truncate(MOST_KEPT - 1);
            kept.insert(0, ((n, r), Arc::clone(&joint)));
            joint
        })))
    }

    /// `P(u <= threshold(z))` and its complement, for an end of the limits on a life.
    pub fn location_below(&self, end: End, threshold: impl Fn(f64) -> f64) -> Tails {
        match self {
            Self::Engine(joint) => joint.location_below(threshold),
            Self::Slices(joint) => joint.location_below(end, threshold),
        }
    }

    /// The probability that `u` is outside the range that `ends` gives for each `z`.
    pub fn outside(&self, end: impl Fn(f64, End) -> f64) -> f64 {
        let below = self.location_below(End::High, |z| end(z, End::Low)).below;
        (below + self.location_below(End::Low, |z| end(z, End::High)).above).min(1.0)
    }

    /// The probabilities that a quantity is at most `t`, and above it, for an end of its limits.
    pub fn tails(&self, end: End, working: Working, t: f64) -> Tails {
        match (working, self) {
            (Working::Shape, Self::Engine(joint)) => joint.spread(libm::exp(t)),
            (Working::Shape, Self::Slices(joint)) => joint.spread(end, libm::exp(t)),
            _ => self.location_below(end, |z| working.location(t, z)).flipped(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Lawless's closed form in `u` shares no code with the slices.
    #[test]
    fn slices_of_right_censored_data_give_the_conditional_distribution() {
        let large: Vec<f64> = (1..=3000).map(|i| libm::pow(f64::from(i), 0.7)).collect();
        let samples: [(&[f64], u64); 4] =
            [(&[1.0, 2.0], 2), (&[1.0, 1.5, 4.0], 500), (&large[..20], 25), (&large, 9000)];
        for (times, n) in samples {
            let single = Single::new(
                crate::Distribution::Weibull,
                &crate::Sample::type_ii(times, n).unwrap(),
            )
            .unwrap();
            let slices =
                Joint::Slices(Slices::new(&Surface::new(&single), Guard::default()).unwrap());
            let closed = Joint::of_sample(&single, Guard::default()).unwrap();
            let quantiles = [-14.0, -2.0, 0.0, 2.0].map(Working::Quantile);
            for working in quantiles.into_iter().chain([Working::Shape]) {
                let (estimate, error) = single.estimate(working);
                for t in [-2.5, -1.0, 0.3, 2.0].map(|step| estimate + step * error) {
                    let [ours, theirs] =
                        [&slices, &closed].map(|joint| joint.tails(End::Low, working, t));
                    assert!((ours.below - theirs.below).abs() < 3e-4 * theirs.smaller() + 1e-9);
                }
            }
        }
    }
}
