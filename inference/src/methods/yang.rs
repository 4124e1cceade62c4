//! The limits of Yang et al. (2007) for the scale: `e^u S(z)` is Gamma(r), which is widened to allow
//! for the estimated shape.

use super::procedure::{Asked, Fitted, Limits, Procedure};
use crate::{Censoring, Counts, Quantity};
use libm::{hypot, log, log1p};
use weibull_numerics::{extreme, gamma};

pub(super) struct Yang;

impl Procedure for Yang {
    fn is_for_weibull_only(&self) -> bool {
        true
    }

    fn applies_to(&self, censoring: Censoring) -> bool {
        censoring.is_tabulated()
    }

    fn approximation(&self, _: &Fitted) -> String {
        "Yang's method widens a chi-squared distribution to allow for the estimated shape. It bounds only \
         the scale."
            .into()
    }

    fn fewest_failures(&self, _: Counts) -> u64 {
        3
    }

    fn gives(&self, quantity: Quantity) -> bool {
        quantity == Quantity::Scale
    }

    /// A limit is infinite where the widened distribution reaches below zero.
    fn limits(&self, fitted: &Fitted, Asked(_, working, confidence): Asked) -> Limits {
        let (single, z) = (&fitted.single, fitted.design()?.unbiasing()?.value);
        let (n, r) = (fitted.sample.counts().n as f64, single.failures);
        // The widening matches r Var(û) / b² in the Fisher information at the share that failed.
        let hazard = (-log1p(-r / n)).min(50.0);
        let (depth, spread) = extreme::depth_below(hazard);
        let widening = hypot((1.0 + log(hazard) - depth) / spread, 1.0);
        confidence.limits(|above, _| {
            let gamma = r + widening * (gamma::quantile(r, above) - r);
            Ok(fitted.value(working, working.at(log(gamma.max(0.0)) - single.ln_sum(z), z)))
        })
    }
}
