//! What a standard distribution must provide.

use crate::{Tails, root};
use libm::{exp, expm1, log};

/// A function's value at a point, then its first and second derivatives.
pub type Derivatives = [f64; 3];

/// A distribution with a log-concave density on the whole line. Every function keeps its digits far
/// into both tails.
pub trait Standard: Sync + core::panic::RefUnwindSafe {
    /// Its name, which tells it from the others.
    fn name(&self) -> &'static str;

    /// `ln f(z)`.
    fn ln_density(&self, z: f64) -> Derivatives;

    /// `ln P(Z > z)`, which is minus the cumulative hazard.
    fn ln_survival(&self, z: f64) -> Derivatives;

    /// The `z` with `P(Z <= z) = p`, for `p` strictly between 0 and 1.
    fn quantile(&self, p: f64) -> f64;

    /// `ln E[exp(s Z)]` for a positive `s`. It may be infinite.
    fn ln_moment(&self, s: f64) -> f64;

    /// Whether the cumulative hazard is `exp(z)`. That gives the Weibull its closed forms, which callers
    /// take as fast paths. Every other case is symmetric about 0.
    fn is_extreme_value(&self) -> bool {
        false
    }

    /// `ln P(Z <= z)`.
    fn ln_cdf(&self, z: f64) -> Derivatives {
        let [value, first, second] = self.ln_survival(-z);
        [value, -first, second]
    }

    /// `P(Z <= z)` and its complement.
    fn tails(&self, z: f64) -> Tails {
        Tails { below: exp(self.ln_cdf(z)[0]), above: exp(self.ln_survival(z)[0]) }
    }

    /// `f(z)`.
    fn density(&self, z: f64) -> f64 {
        exp(self.ln_density(z)[0])
    }

    /// `ln(-ln P(Z > z))`: the extreme-value variable with the same tails as `z`.
    fn ln_cumulative_hazard(&self, z: f64) -> f64 {
        let hazard = -self.ln_survival(z)[0];
        // So small a hazard equals the lower tail, whose logarithm cannot underflow.
        if hazard < 1e-17 { self.ln_cdf(z)[0] } else { log(hazard) }
    }

    /// The inverse of [`Standard::ln_cumulative_hazard`].
    fn at_ln_cumulative_hazard(&self, w: f64) -> f64 {
        match w {
            _ if !w.is_finite() => w,
            -700.0..0.0 => self.quantile(-expm1(-exp(w))),
            0.0..6.5 => -self.quantile(exp(-exp(w))),
            _ => root::increasing(|z| self.ln_cumulative_hazard(z) - w, w, 1.0, 1e-13 * w.abs()),
        }
    }
}

impl PartialEq for dyn Standard {
    fn eq(&self, other: &Self) -> bool {
        self.name() == other.name()
    }
}

impl core::fmt::Debug for dyn Standard {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.pad(self.name())
    }
}

/// Holds each function of a standard distribution to its density, by differences and quadrature.
#[cfg(test)]
pub(super) fn assert_consistent(standard: &dyn Standard) {
    use crate::quadrature::integrate;
    let is_near = |found: f64, expected: f64| (found - expected).abs() < 1e-6 * (1.0 + found.abs());
    let functions: [&dyn Fn(f64) -> Derivatives; 3] =
        [&|z| standard.ln_density(z), &|z| standard.ln_survival(z), &|z| standard.ln_cdf(z)];
    for z in [-60.0, -9.0, -7.9, -2.0, -0.1, 0.0, 0.7, 3.0, 7.9, 9.0, 60.0] {
        for function in functions {
            let [before, here, after] = [z - 1e-5, z, z + 1e-5].map(function);
            assert!(is_near(here[1], (after[0] - before[0]) / 2e-5), "first derivative at {z}");
            assert!(is_near(here[2], (after[1] - before[1]) / 2e-5), "second derivative at {z}");
        }
        let w = standard.ln_cumulative_hazard(z);
        assert!(is_near(standard.at_ln_cumulative_hazard(w), z), "inverse at {z}");
    }
    for p in [1e-9, 0.1, 0.5, 0.99] {
        let z = standard.quantile(p);
        let below = integrate(|z| standard.density(z), &[z - 60.0, z - 5.0, z], 1e-12 * p);
        assert!(is_near(below / p, 1.0) && is_near(standard.tails(z).below / p, 1.0));
        assert!(is_near(standard.tails(z).above / (1.0 - p), 1.0));
    }
    let moment = integrate(|z| exp(0.4 * z) * standard.density(z), &[-60.0, 0.0, 5.0, 60.0], 1e-11);
    assert!(is_near(standard.ln_moment(0.4), log(moment)));
}
