//! The distribution of minus a log lifetime, in which non-detects are right-censored.

use libm::{exp, log};
use weibull_numerics::standard::{Derivatives, ExtremeValue, Standard};

/// The distribution of `-Z`. A symmetric one is its own.
pub(crate) fn reflected(standard: &'static dyn Standard) -> &'static dyn Standard {
    if standard.is_extreme_value() { &LargestExtremeValue } else { standard }
}

struct LargestExtremeValue;

fn mirrored([value, first, second]: Derivatives) -> Derivatives {
    [value, -first, second]
}

impl Standard for LargestExtremeValue {
    fn name(&self) -> &'static str {
        "largest-extreme-value"
    }

    fn ln_density(&self, z: f64) -> Derivatives {
        mirrored(ExtremeValue.ln_density(-z))
    }

    fn ln_survival(&self, z: f64) -> Derivatives {
        mirrored(ExtremeValue.ln_cdf(-z))
    }

    fn ln_cdf(&self, z: f64) -> Derivatives {
        mirrored(ExtremeValue.ln_survival(-z))
    }

    fn quantile(&self, p: f64) -> f64 {
        -log(-log(p))
    }

    fn ln_moment(&self, s: f64) -> f64 {
        if s < 1.0 { libm::lgamma(1.0 - s) } else { f64::INFINITY }
    }

    fn at_ln_cumulative_hazard(&self, w: f64) -> f64 {
        match w < 0.0 {
            true => self.quantile(-libm::expm1(-exp(w))),
            false => -ExtremeValue.quantile(exp(-exp(w))),
        }
    }
}
