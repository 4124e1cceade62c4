//! The cost of replacing each unit at a set age, or at its failure if that comes first.
//!
//! If a failure costs `K` planned replacements, the cost for each unit of time is
//! `(R(t) + K (1 - R(t))) / ∫₀ᵗ R` (Barlow and Proschan, 1965).

use libm::{exp, lgamma, log};
use weibull_numerics::quadrature::integrate;
use weibull_numerics::standard::Standard;
use weibull_numerics::{gamma, root};

/// A replacement at a log cumulative hazard above this would almost never come before the failure.
const LATEST: f64 = 5.0;

/// A distribution of log lives, and the cost of a failure in planned replacements.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Policy {
    pub standard: &'static dyn Standard,
    pub shape: f64,
    pub cost_ratio: f64,
}

impl Policy {
    /// `∫₀ᵗ R` over `t`, at the age whose standard value is `w`.
    fn mean_survival(&self, w: f64) -> f64 {
        let sigma = 1.0 / self.shape;
        if self.standard.is_extreme_value() {
            let share = gamma::tails(sigma, exp(w)).below;
            return exp(lgamma(1.0 + sigma) + log(share) - sigma * w).min(1.0);
        }
        // By parts, it is R(t) plus the mean of T / t over the lives T below t.
        let life = |x: f64| exp(sigma * (x - w) + self.standard.ln_density(x)[0]);
        let mut breaks =
            [-40.0, -12.0, -4.0, 0.0, 4.0, 12.0].map(|x: f64| x.min(w + x.min(0.0))).to_vec();
        breaks.push(w);
        self.standard.tails(w).above + integrate(life, &breaks, 1e-8)
    }

    /// The cost for each unit of time at the standard value `w`, over that of running to failure.
    pub fn relative_cost(&self, w: f64) -> f64 {
        if w == f64::INFINITY {
            return 1.0;
        }
        let (sigma, tails) = (1.0 / self.shape, self.standard.tails(w));
        let mean_life_over_age = exp(self.standard.ln_moment(sigma) - sigma * w);
        (tails.above / self.cost_ratio + tails.below) * mean_life_over_age / self.mean_survival(w)
    }

    /// The standard value of the best age, which is infinite if it is best to run to failure.
    ///
    /// The cost is least where `h(t) ∫₀ᵗ R - F(t) = 1 / (K - 1)`, with `h` the hazard rate. The left side
    /// rises as long as `h` does.
    pub fn best(&self) -> f64 {
        let excess = |w: f64| {
            let rate = -self.standard.ln_survival(w)[1] * self.shape;
            (rate * self.mean_survival(w) - self.standard.tails(w).below) * (self.cost_ratio - 1.0)
                - 1.0
        };
        let Some(last) = self.end_of_wear_out().filter(|&last| excess(last) > 0.0) else {
            return f64::INFINITY;
        };
        let guess = self.standard.quantile(0.5 / self.cost_ratio).min(last);
        let w = root::increasing(|w| libm::asinh(excess(w.min(last))), guess, 1.0, 1e-9);
        // Past a peak in the hazard rate the cost falls again, and may end lower.
        if self.relative_cost(w) <= 1.0 + 1e-9 { w } else { f64::INFINITY }
    }

    /// The standard value up to which the hazard rate in time rises, if it does at all. Its logarithm
    /// has the slope `(ln f)' - (ln R)' - σ` in the standard value, which never rises.
    fn end_of_wear_out(&self) -> Option<f64> {
        let fall = |w: f64| {
            1.0 / self.shape - self.standard.ln_density(w)[1] + self.standard.ln_survival(w)[1]
        };
        let [first, last] = [-30.0, LATEST].map(|w| self.standard.at_ln_cumulative_hazard(w));
        match [first, last].map(|w| fall(w) < 0.0) {
            [false, _] => None,
            [_, true] => Some(last),
            _ => Some(root::increasing(|w| fall(w.clamp(first, last)), 0.0, 1.0, 1e-6)),
        }
    }
}
