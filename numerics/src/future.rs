//! The distribution of the future value that decides a prediction plan.

use crate::binomial::AtLeast;
use crate::standard::{ExtremeValue, Standard};
use crate::{Tails, root};

/// On the standard scale: the largest over the locations of the `l`-th smallest of `m`, or,
/// from above, the smallest over the locations of the `l`-th largest.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Future {
    site: AtLeast,
    locations: f64,
    from_above: bool,
    standard: &'static dyn Standard,
}

impl Future {
    /// For `1 <= at_least <= of` and `locations >= 1`, and extreme-value units.
    pub fn new(at_least: u64, of: u64, locations: u64, from_above: bool) -> Self {
        let site = AtLeast::new(at_least, of);
        Self { site, locations: locations as f64, from_above, standard: &ExtremeValue }
    }

    /// The same plan, for units of another distribution.
    #[must_use]
    pub fn under(self, standard: &'static dyn Standard) -> Self {
        Self { standard, ..self }
    }

    /// The tails and the density at `w`.
    pub fn at(&self, w: f64) -> (Tails, f64) {
        let orient = |tails: Tails| if self.from_above { tails.flipped() } else { tails };
        let unit = self.standard.tails(w);
        let within = orient(unit);
        let (site, slope) = self.site.chance_and_slope(within);
        if site.below <= 0.0 || within.below <= 0.0 {
            return (orient(Tails { below: 0.0, above: 1.0 }), 0.0);
        }
        let ln_site =
            if site.below < 0.5 { libm::log(site.below) } else { libm::log1p(-site.above) };
        let ln_all = self.locations * ln_site;
        let all = Tails { below: libm::exp(ln_all), above: -libm::expm1(ln_all) };
        let hazard_rate = -self.standard.ln_survival(w.min(700.0))[1];
        let unit_density = hazard_rate * unit.above;
        (
            orient(all),
            self.locations * (all.below / site.below) * slope * (unit_density / within.below),
        )
    }

    /// The quantile at the level whose normal score is `score`.
    pub fn quantile(&self, score: f64) -> f64 {
        root::increasing(|w| self.at(w).0.score() - score, 0.0, 1.0, 1e-9)
    }

    /// A quantile whose normal score is within 1 of zero.
    pub(crate) fn near_median(&self) -> f64 {
        root::increasing(|w| self.at(w).0.score(), 0.0, 0.5, 1.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::extreme;

    #[test]
    fn the_smallest_of_many_is_a_shifted_extreme_value() {
        // One of five below the limit, and all of five above it, both turn on the smallest of five.
        for future in
            [Future::new(1, 5, 1, false), Future::new(5, 5, 1, true), Future::new(1, 1, 5, true)]
        {
            for w in [-20.0, -2.0, 0.0, 1.0] {
                let (tails, density) = future.at(w);
                let shifted = w + libm::log(5.0);
                assert!((tails.below / extreme::tails(shifted).below - 1.0).abs() < 1e-10);
                assert!((tails.above / extreme::tails(shifted).above - 1.0).abs() < 1e-10);
                assert!((density / extreme::density(shifted) - 1.0).abs() < 1e-10);
            }
            assert!((future.quantile(0.0) - extreme::quantile(0.5) + libm::log(5.0)).abs() < 1e-8);
        }
    }
}
