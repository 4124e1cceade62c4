//! The distribution of a log Weibull lifetime, `G(z) = 1 - exp(-e^z)`.

use super::definition::{Derivatives, Standard};
use crate::{Tails, extreme, quick};
use libm::{exp, expm1, lgamma, log1p};

/// The standard smallest-extreme-value distribution.
#[derive(Debug, Clone, Copy)]
pub struct ExtremeValue;

impl Standard for ExtremeValue {
    fn name(&self) -> &'static str {
        "extreme-value"
    }

    fn ln_density(&self, z: f64) -> Derivatives {
        let hazard = exp(z);
        [z - hazard, 1.0 - hazard, -hazard]
    }

    fn ln_survival(&self, z: f64) -> Derivatives {
        [-exp(z); 3]
    }

    #[inline]
    fn quantile(&self, p: f64) -> f64 {
        extreme::quantile(p)
    }

    fn ln_moment(&self, s: f64) -> f64 {
        lgamma(1.0 + s)
    }

    fn is_extreme_value(&self) -> bool {
        true
    }

    #[inline]
    fn ln_cdf(&self, z: f64) -> Derivatives {
        if z < -40.0 {
            return [z, 1.0, 0.0];
        }
        let hazard = quick::exp(z.min(7.0));
        // `expm1` and `log1p` are slower, so they serve only where the others would lose digits.
        let survival = quick::exp(-hazard);
        let failed = if hazard < 0.01 { -expm1(-hazard) } else { 1.0 - survival };
        let value = if hazard > 5.0 { log1p(-survival) } else { quick::ln(failed) };
        let first = hazard * survival / failed;
        [value, first, first * (1.0 - hazard - first)]
    }

    #[inline]
    fn tails(&self, z: f64) -> Tails {
        extreme::tails(z)
    }

    fn ln_cumulative_hazard(&self, z: f64) -> f64 {
        z
    }

    fn at_ln_cumulative_hazard(&self, w: f64) -> f64 {
        w
    }
}

#[test]
fn its_functions_agree_with_its_density() {
    super::definition::assert_consistent(&ExtremeValue);
}
