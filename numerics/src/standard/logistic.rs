//! The distribution of a log loglogistic lifetime, `F(z) = 1 / (1 + e^-z)`.

use super::definition::{Derivatives, Standard};
use crate::quick;
use core::f64::consts::PI;
use libm::{log, log1p, sin};

/// The standard logistic distribution.
#[derive(Debug, Clone, Copy)]
pub struct Logistic;

impl Standard for Logistic {
    fn name(&self) -> &'static str {
        "logistic"
    }

    /// The density is `F(z) (1 - F(z))`, which is `e^z (1 - F(z))²`.
    fn ln_density(&self, z: f64) -> Derivatives {
        let [value, first, second] = self.ln_survival(z);
        [z + 2.0 * value, 1.0 + 2.0 * first, 2.0 * second]
    }

    #[inline]
    fn ln_survival(&self, z: f64) -> Derivatives {
        let odds = quick::exp(-z.abs());
        let larger_tail = 1.0 / (1.0 + odds);
        let smaller_tail = odds * larger_tail;
        let below = if z < 0.0 { smaller_tail } else { larger_tail };
        [-z.max(0.0) - quick::ln_1p(odds), -below, -smaller_tail * larger_tail]
    }

    fn quantile(&self, p: f64) -> f64 {
        log(p) - log1p(-p)
    }

    fn ln_moment(&self, s: f64) -> f64 {
        if s < 1.0 { log(PI * s / sin(PI * s)) } else { f64::INFINITY }
    }
}

#[test]
fn its_functions_agree_with_its_density() {
    super::definition::assert_consistent(&Logistic);
}
