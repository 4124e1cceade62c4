//! The joint region of Chen (1998): two independent pivots, each at the square root of the level.

use super::procedure::{Asked, Fitted, Limits, Procedure};
use crate::error::settled;
use crate::model::posterior::contour::trace;
use crate::{Censoring, Confidence, Error, Quantity, Region, Side};
use libm::{exp, expm1, log, pow};
use weibull_numerics::{gamma, root};

/// Points on each curved side of the region.
const SIDE_POINTS: u32 = 32;

pub(super) struct Chen;

impl Procedure for Chen {
    fn is_for_weibull_only(&self) -> bool {
        true
    }

    fn applies_to(&self, censoring: Censoring) -> bool {
        censoring.is_tabulated()
    }

    fn is_exact_for(&self, _: Censoring) -> bool {
        true
    }

    fn approximation(&self, _: &Fitted) -> String {
        unreachable!("the region is exact wherever it applies")
    }

    fn caveat(&self, _: &Fitted, _: Confidence) -> Option<String> {
        Some("The limits are the ranges of Chen's joint region, so each alone holds at more than the level.".into())
    }

    fn has_pivot(&self, _: Quantity, _: Confidence) -> bool {
        false
    }

    fn gives(&self, quantity: Quantity) -> bool {
        matches!(quantity, Quantity::Shape | Quantity::Scale)
    }

    fn limits(&self, fitted: &Fitted, Asked(quantity, _, confidence): Asked) -> Limits {
        let (region, side) = (self.region(fitted, confidence.level)?, confidence.side);
        let [lower, upper] = if quantity == Quantity::Shape { region.shape } else { region.scale };
        Ok([(side != Side::Upper).then_some(lower), (side != Side::Lower).then_some(upper)])
    }

    fn region(&self, fitted: &Fitted, level: f64) -> Result<Region, Error> {
        let (single, n) = (&fitted.single, fitted.sample.counts().n as f64);
        let (r, first) = (single.failures, single.points()[0].at);
        let levels = [0.5 - 0.5 * level.sqrt(), 0.5 + 0.5 * level.sqrt()];
        let [low, high] = levels.map(|probability| {
            // With F(2r - 2, 2) at this quantile, ln(1 + (r - 1) F) has a closed form.
            let target = -log(-expm1(log(probability) / (r - 1.0)));
            let excess = |s: f64| (single.ln_sum(exp(s)) - first * exp(s) - log(n)) / target - 1.0;
            settled(root::increasing(excess, 0.0, 1.0, 1e-11), "the search for Chen's region")
        });
        let (low, high) = (exp(low?), exp(high?));
        let [least, most] = levels.map(|probability| log(gamma::quantile(r, probability)));
        let edge = |ln_gamma: f64, z: f64| (z, ln_gamma - single.ln_sum(z));
        // Once round: out along one curved side, and back along the other.
        let point = |turn: f64| match turn <= 1.0 {
            true => edge(least, low * pow(high / low, turn)),
            false => edge(most, low * pow(high / low, (3.0 - turn).min(1.0))),
        };
        let along = (0..=SIDE_POINTS).map(|i| f64::from(i) / f64::from(SIDE_POINTS));
        let turns: Vec<f64> = along.clone().chain(along.map(|turn| turn + 2.0)).collect();
        Ok(Region { exact: true, ..trace(&single.frame, level, &turns, point) })
    }
}
