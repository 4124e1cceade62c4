//! The distribution of a normal value, or of a log lognormal one.

use super::definition::{Derivatives, Standard};
use crate::{Tails, normal, quick};

/// `ln √(2π)`.
const LN_ROOT_TAU: f64 = 0.918_938_533_204_672_8;

/// From here twenty terms of Laplace's continued fraction give the hazard rate to rounding.
const FAR_TAIL: f64 = 8.0;

/// The standard normal distribution.
#[derive(Debug, Clone, Copy)]
pub struct Normal;

impl Standard for Normal {
    fn name(&self) -> &'static str {
        "normal"
    }

    #[inline]
    fn ln_density(&self, z: f64) -> Derivatives {
        [-0.5 * z * z - LN_ROOT_TAU, -z, -1.0]
    }

    fn ln_survival(&self, z: f64) -> Derivatives {
        let ln_density = self.ln_density(z)[0];
        if z > FAR_TAIL {
            // The hazard rate is z + 1 / (z + 2 / (z + 3 / …)).
            let excess = (1..=20).rev().fold(0.0, |rest, k| f64::from(k) / (z + rest));
            let rate = z + excess;
            return [ln_density - quick::ln(rate), -rate, -rate * excess];
        }
        let Tails { below, above } = Tails::of_score(z);
        let value = if z < 0.0 { quick::ln_1p(-below) } else { quick::ln(above) };
        let rate = quick::exp(ln_density) / above;
        [value, -rate, -rate * (rate - z)]
    }

    #[inline]
    fn quantile(&self, p: f64) -> f64 {
        normal::quantile(p)
    }

    fn ln_moment(&self, s: f64) -> f64 {
        0.5 * s * s
    }

    #[inline]
    fn tails(&self, z: f64) -> Tails {
        Tails::of_score(z)
    }
}

#[test]
fn its_functions_agree_with_its_density() {
    super::definition::assert_consistent(&Normal);
}
