//! The χ² methods that Motaei et al. (2013) compare with: Yang et al. (2007) and Chen (1998).
//!
//! Both rest on `e^u S(z)` being Gamma(r), which is half a χ² with 2r degrees of freedom.

use crate::error::{Error, settled};
use crate::region::Region;
use crate::{Analysis, Method};
use statrs::function::gamma::{gamma_lr, gamma_ur};
use weibull_numerics::{Tails, extreme, normal, root};

/// Points on each curved side of Chen's region.
const SIDE_POINTS: u32 = 32;

/// The `p`-quantile of Gamma(r).
fn gamma_quantile(r: f64, p: f64) -> f64 {
    let score = normal::quantile(p);
    // The cube-root approximation of Wilson and Hilferty (1931) is exact to rounding from here.
    if r > 1e6 {
        return r * (1.0 - 1.0 / (9.0 * r) + score / (3.0 * r.sqrt())).powi(3);
    }
    let at = |x: f64| r * (x / r.sqrt()).clamp(-100.0, 100.0).exp();
    let miss = |x| Tails { below: gamma_lr(r, at(x)), above: gamma_ur(r, at(x)) }.score() - score;
    at(root::increasing(miss, score, 1.0, 1e-9))
}

impl Analysis<'_> {
    /// The limit that the scale is above with a given chance. It is infinite where the widened χ²
    /// law reaches below zero.
    pub(crate) fn yang_limit(&self, above: f64) -> Result<f64, Error> {
        let (n, r) = (self.sample.counts().n as f64, self.mle.likelihood.failures);
        let z =
            self.unbiased_shape()?.ok_or(Error::TooFewFailures(Method::Yang, 3))? / self.mle.shape;
        // The widening matches r Var(û) / b² in the Fisher information at the share that failed.
        let hazard = (-(-r / n).ln_1p()).min(50.0);
        let (depth, spread) = extreme::depth_below(hazard);
        let widening = ((1.0 + hazard.ln() - depth) / spread).hypot(1.0);
        let gamma = r + widening * (gamma_quantile(r, above) - r);
        Ok(self.mle.time((self.mle.likelihood.ln_sum(z) - gamma.max(0.0).ln()) / z))
    }

    /// Two independent pivots, each at the square root of the level.
    pub(crate) fn chen_region(&self, level: f64) -> Result<Region, Error> {
        let likelihood = &self.mle.likelihood;
        let (n, r, first) =
            (self.sample.counts().n as f64, likelihood.failures, likelihood.reached[0].0);
        let chances = [0.5 - 0.5 * level.sqrt(), 0.5 + 0.5 * level.sqrt()];
        let [low, high] = chances.map(|chance| {
            // With F(2r - 2, 2) at this quantile, ln(1 + (r - 1) F) has a closed form.
            let target = -(-(chance.ln() / (r - 1.0)).exp_m1()).ln();
            let excess = |z: f64| (likelihood.ln_sum(z) - first * z - n.ln()) / target - 1.0;
            settled(
                root::increasing(|s| excess(s.exp()), 0.0, 1.0, 1e-11),
                "the search for Chen's region",
            )
        });
        let (low, high) = (low?.exp(), high?.exp());
        let [least, most] = chances.map(|chance| gamma_quantile(r, chance).ln());
        let edge = |ln_gamma: f64, z: f64| (z, ln_gamma - likelihood.ln_sum(z));
        // Once round: out along one curved side, and back along the other.
        let point = |turn: f64| match turn <= 1.0 {
            true => edge(least, low * (high / low).powf(turn)),
            false => edge(most, low * (high / low).powf((3.0 - turn).min(1.0))),
        };
        let along = (0..=SIDE_POINTS).map(|i| f64::from(i) / f64::from(SIDE_POINTS));
        let turns: Vec<f64> = along.clone().chain(along.map(|turn| turn + 2.0)).collect();
        Ok(Region::new(self, level, &turns, point))
    }
}
