//! The joint law of `(u, z)`, whether it comes from a design or from one sample.

use crate::Error;
use crate::mle::Mle;
use crate::posterior::Posterior;
use crate::surface::Surface;
use std::sync::{Arc, Mutex, PoisonError};
use weibull_engine::Law;
use weibull_engine::conditional::Conditional;
use weibull_numerics::Tails;

/// Nominal nanoseconds of simulation for a design's law. It leaves under 0.3% of tail error.
const DESIGN_COST: u64 = 2_000_000;
/// Past this many failures a sample's own law stands in for its design's, which it approaches.
const MOST_SIMULATED_FAILURES: u64 = 20_000;
/// Enough for every number of failures in a study of type I tests.
const MOST_KEPT: usize = 256;

/// The laws of recent designs, by `(n, r)`.
type Kept = Vec<((u64, u64), Arc<Law>)>;
static KEPT: Mutex<Kept> = Mutex::new(Vec::new());

pub(crate) enum JointLaw {
    Engine(Arc<Law>),
    Posterior(Posterior),
}

impl JointLaw {
    /// The law given the sample, which is also its posterior.
    pub fn of_sample(mle: &Mle) -> Result<Self, Error> {
        let likelihood = &mle.likelihood;
        if likelihood.has_windows() {
            return Posterior::new(&Surface::new(mle)).map(Self::Posterior);
        }
        let law = Law::of_sample(likelihood.failures, likelihood.mean, |z| likelihood.ln_sum(z));
        Ok(Self::Engine(Arc::new(law)))
    }

    /// The law over all samples of `r` failures among `n` units, of which `mle` is one.
    pub fn of_design(n: u64, r: u64, mle: &Mle) -> Result<Self, Error> {
        if r > MOST_SIMULATED_FAILURES {
            return Self::of_sample(mle);
        }
        let kept = || KEPT.lock().unwrap_or_else(PoisonError::into_inner);
        let found =
            kept().iter().find(|(design, _)| *design == (n, r)).map(|(_, law)| Arc::clone(law));
        // The lock is not held meanwhile: a thread that waits in rayon may take up another sample.
        Ok(Self::Engine(found.unwrap_or_else(|| {
            let replicates = (DESIGN_COST / Conditional::cost_for(r)).max(256);
            let law = Arc::new(Conditional::new(n as f64, r, 0).solve(replicates).all);
            let mut kept = kept();
            kept.truncate(MOST_KEPT - 1);
            kept.insert(0, ((n, r), Arc::clone(&law)));
            law
        })))
    }

    /// `P(u <= threshold(z))` and its complement.
    pub fn location_below(&self, threshold: impl Fn(f64) -> f64) -> Tails {
        match self {
            Self::Engine(law) => law.location_below(threshold),
            Self::Posterior(law) => law.location_below(threshold),
        }
    }

    /// The chance that `u` is outside the range that `ends` gives for each `z`.
    pub fn outside(&self, end: impl Fn(f64, End) -> f64) -> f64 {
        let below = self.location_below(|z| end(z, End::Low)).below;
        (below + self.location_below(|z| end(z, End::High)).above).min(1.0)
    }

    /// The tails of `z`.
    pub fn spread(&self, z: f64) -> Tails {
        match self {
            Self::Engine(law) => law.spread(z),
            Self::Posterior(law) => law.spread(z),
        }
    }
}

/// An end of a range.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum End {
    Low,
    High,
}
