//! Maximum-likelihood estimates under any censoring, or the reason that there are none.

use crate::error::{Error, settled};
use crate::likelihood::{Information, Likelihood, ln_ratio};
use crate::{Observation, Sample};
use weibull_numerics::root;

/// Newton's method needs under 20 steps on ordinary data.
const MOST_STEPS: usize = 300;

/// The estimates, and the sample as residuals from them.
#[derive(Debug, Clone)]
pub(crate) struct Mle {
    pub shape: f64,
    /// A time in the sample, from which the others are measured so that no digits are lost.
    origin: f64,
    /// The residual of `origin`.
    offset: f64,
    pub likelihood: Likelihood,
    /// The observed information.
    pub information: Information,
}

impl Mle {
    pub fn new(sample: &Sample) -> Result<Self, Error> {
        let origin = check_existence(sample)?;
        let mut likelihood = Likelihood::new(sample, origin);
        let (shape, offset) = if likelihood.has_windows() {
            climb(&likelihood, sample)?
        } else {
            solve_profile(&likelihood)?
        };
        likelihood.move_to(shape, offset);
        let information = likelihood.expand(1.0, 0.0).information;
        if !(shape.is_finite() && information.error_at(0.0).is_finite()) {
            return Err(Error::NotConverged(SEARCH));
        }
        Ok(Self { shape, origin, offset, likelihood, information })
    }

    /// The time whose residual is `a`.
    pub fn time(&self, a: f64) -> f64 {
        let exponent = (a - self.offset) / self.shape;
        if exponent.abs() < 700.0 {
            self.origin * exponent.exp()
        } else {
            (self.origin.ln() + exponent).exp()
        }
    }

    /// The residual of a time, which is its estimated log cumulative hazard.
    pub fn residual(&self, time: f64) -> f64 {
        self.shape * ln_ratio(time, self.origin) + self.offset
    }

    /// The shape and scale at `(z, u)`.
    pub fn parameters(&self, z: f64, u: f64) -> [f64; 2] {
        [self.shape * z, self.time(-u / z)]
    }
}

const SEARCH: &str = "the search for the maximum likelihood";

/// Returns the latest time that a unit is known to have reached.
fn check_existence(sample: &Sample) -> Result<f64, Error> {
    let (mut latest_start, mut earliest_end) = (0.0_f64, f64::INFINITY);
    for (observation, _) in sample.observations() {
        let (from, to) = match observation {
            Observation::Failed(time) => (time, time),
            Observation::Running(time) => (time, f64::INFINITY),
            Observation::Below(time) => (0.0, time),
            Observation::Between(from, to) => (from, to),
        };
        (latest_start, earliest_end) = (latest_start.max(from), earliest_end.min(to));
    }
    let counts = sample.counts();
    let mean_log = |times: &[(f64, u64)], total: u64| {
        times.iter().map(|&(time, count)| ln_ratio(time, latest_start) * count as f64).sum::<f64>()
            / total as f64
    };
    let reason = if counts.right_censored == counts.n {
        "no unit failed"
    } else if counts.left_censored == counts.n {
        "every value is below its limit"
    } else if counts.n == 1 {
        "there is only one unit"
    } else if latest_start <= earliest_end {
        if counts.failures == counts.n {
            "all the times are equal, so the likelihood grows without end as the shape does"
        } else if counts.failures + counts.right_censored == counts.n {
            "every failure is at the largest time, so the likelihood grows without end as the shape does"
        } else {
            "one time agrees with every observation, so no shape is too large for them"
        }
    } else if counts.failures + counts.interval_censored == 0
        && mean_log(&sample.below, counts.left_censored)
            <= mean_log(&sample.running, counts.right_censored)
    {
        "the units found failed were no older than those found running, so the shape tends to 0"
    } else {
        return Ok(latest_start);
    };
    Err(Error::NoEstimate(reason))
}

/// Under right censoring the best `u` has a closed form, and the shape is the root of one equation.
fn solve_profile(likelihood: &Likelihood) -> Result<(f64, f64), Error> {
    let score = |s: f64| (likelihood.tilted(s.exp())[1] - likelihood.mean) * s.exp() - 1.0;
    let start = -(-likelihood.mean).ln();
    let z = settled(root::increasing(score, start, 0.5, 1e-13), SEARCH)?.exp();
    Ok((z, likelihood.failures.ln() - likelihood.ln_sum(z)))
}

/// Newton's method, with each step halved until it climbs.
fn climb(likelihood: &Likelihood, sample: &Sample) -> Result<(f64, f64), Error> {
    let counts = sample.counts();
    let mut z = 1.0 / likelihood.scatter();
    let mut u = (((counts.n - counts.right_censored) as f64).ln() - likelihood.ln_sum(z)).min(5.0);
    let mut here = likelihood.expand(z, u);
    for _ in 0..MOST_STEPS {
        let ([by_z, by_u], information) = (here.gradient, here.information);
        let dz = (by_z + by_u * information.shear()) * information.shape_error().powi(2);
        let du = by_u / information.uu + dz * information.shear();
        let size = settled((dz / z).abs() + du.abs() / (1.0 + u.abs()), SEARCH)?;
        if size < 1e-7 {
            // Convergence is quadratic, so this last step reaches rounding.
            return Ok((z + dz, u + du));
        }
        let mut share = (0.9 * z / -dz.min(-0.0)).min(10.0 / size).min(1.0);
        loop {
            let next = likelihood.expand(z + share * dz, u + share * du);
            // Rounding in the sum can hide the gain of a short step.
            let slack = 1e-13 * here.value.abs();
            if next.value >= here.value - slack && next.information.shape_error().is_finite() {
                (z, u, here) = (z + share * dz, u + share * du, next);
                break;
            }
            share *= 0.5;
            if share * size < 1e-15 || share == 0.0 || share.is_nan() {
                return Err(Error::NotConverged(SEARCH));
            }
        }
    }
    Err(Error::NotConverged(SEARCH))
}
