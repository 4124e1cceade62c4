//! Statistics of a sample's residuals, which only counting can tabulate.
//!
//! All that the generator, the reader and the fallback know of a family stands here. Its
//! coordinates are part of the grid format.

use crate::coordinates::{Frame, completeness, units_at};
use weibull_numerics::sqrt;

/// The mean and standard deviation of one unit's log likelihood ratio in an endless sample, when
/// the Weibull is true and when the lognormal is. The variances are `π²/6 + 1/10 - 12 ζ(3)/π²` and
/// `e - 5/2`.
const RATIO_LIMITS: [[f64; 2]; 2] = [
    [0.090_573_019_538_512_5, 0.532_360_900_184_592],
    [-0.081_061_466_795_327_3, 0.467_206_408_837_727],
];

/// Statistics that one grid holds. A grid names them by number, so add variants at the end.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Family {
    /// D, W² and A² for type II samples.
    CensoredFit,
    /// `ln(r² / (1 - r²))` of the probability plot.
    RSquared,
    /// The log likelihood ratio for each unit, when the Weibull is true and when the lognormal is.
    LikelihoodRatio,
}

/// How a grid holds a statistic `x`: as `(x + shift) × factor`, or as the logarithm of that.
#[derive(Debug, Clone, Copy)]
pub struct Scaling {
    shift: f64,
    factor: f64,
    logarithm: bool,
}

impl Family {
    /// Every family.
    pub const ALL: [Self; 3] = [Self::CensoredFit, Self::RSquared, Self::LikelihoodRatio];

    /// Its `quantity` in a spec.
    pub fn name(self) -> &'static str {
        ["censored-fit", "r-squared", "likelihood-ratio"][self as usize]
    }

    /// How many statistics it has.
    #[inline]
    pub fn statistics(self) -> usize {
        [3, 1, 2][self as usize]
    }

    /// How many simulations a design needs. Each gives an equal share of the statistics.
    pub fn simulations(self) -> usize {
        if self == Self::LikelihoodRatio { 2 } else { 1 }
    }

    /// Whether it exists for censored samples, and so has an axis of n at each r.
    pub fn has_censoring(self) -> bool {
        self != Self::LikelihoodRatio
    }

    /// Whether its scaled quantiles settle as r grows. Those of r² drift with `ln r`.
    pub fn has_limit(self) -> bool {
        self != Self::RSquared
    }

    /// The scaled quantile of an endless sample at a normal score, where theory gives it. Other
    /// limits are fitted, and are approached as `1/r`.
    pub fn limit(self, statistic: usize, score: f64) -> Option<f64> {
        (self == Self::LikelihoodRatio).then(|| RATIO_LIMITS[statistic][1] * score)
    }

    #[inline]
    /// How a grid stores one of its statistics, for `r` failures among `n`.
    pub fn scaling(self, statistic: usize, n: f64, r: f64) -> Scaling {
        let (shift, factor, logarithm) = match (self, statistic) {
            // The empirical distribution's steps fall short of its limit's peaks by a sixth of one.
            (Self::CensoredFit, 0) => (1.0 / (6.0 * n), n / sqrt(r), true),
            (Self::CensoredFit, 1) => (0.0, n * n / (r * r), true),
            (Self::CensoredFit, _) => {
                // As the censored share c vanishes, A² nears that of a complete sample only as c ln² c.
                let censored = ((n - r) / n).max(f64::MIN_POSITIVE);
                let hazard = libm::log(censored);
                (censored * hazard * hazard * r / (30.0 * n), n / r, true)
            }
            (Self::RSquared, _) => {
                let deviation = Frame::new(n, r).scale;
                (-libm::log(r * deviation * deviation), 1.0, false)
            }
            (Self::LikelihoodRatio, _) => (-RATIO_LIMITS[statistic][0], sqrt(n), false),
        };
        Scaling { shift, factor, logarithm }
    }

    /// The coordinate in which it is interpolated over r.
    #[inline]
    pub fn place_of_size(self, r: f64) -> f64 {
        1.0 / sqrt(if self.has_limit() { r } else { sqrt(sqrt(r)) })
    }

    /// The n at censoring node `i` of `count`. It need not be whole.
    pub fn units_at(self, r: u64, i: usize, count: usize) -> f64 {
        if self != Self::CensoredFit || i == 0 {
            return units_at(r, i, count);
        }
        let rest = (count - 1 - i) as f64 / (count - 1) as f64;
        1.0 + r as f64 / (1.0 - 0.25 * rest * (1.0 + 3.0 * rest))
    }

    /// The inverse of [`Self::units_at`], from 0 at the first node to 1 at the last.
    #[inline]
    pub(crate) fn place_of_units(self, n: u64, r: u64) -> f64 {
        if self != Self::CensoredFit {
            return completeness(n as f64, r as f64);
        }
        // The limit is a function of the share censored, and bends most where that is small.
        let censored = (n - r).saturating_sub(1) as f64 / (n - 1) as f64;
        1.0 - (sqrt(1.0 + 48.0 * censored) - 1.0) / 6.0
    }

    /// What the engine counts in a design's simulation number `part`.
    #[cfg(feature = "simulate")]
    pub fn pivots(self, n: f64, r: u64, part: usize) -> weibull_engine::plain::Pivots {
        use weibull_engine::plain::Pivots;
        match self {
            Self::CensoredFit => Pivots::quick_fit(n, r),
            Self::RSquared => Pivots::logit_r_squared(n, r),
            Self::LikelihoodRatio => Pivots::likelihood_ratio(r, part == 1),
        }
    }

    /// About how many of `r` failures it draws. Large probability plots are thinned.
    #[cfg(feature = "simulate")]
    pub fn drawn_failures(self, r: u64) -> u64 {
        if self == Self::RSquared { r.min(weibull_engine::plain::MOST_EXACT_FAILURES) } else { r }
    }

    /// That simulation's name in work files.
    #[cfg(feature = "simulate")]
    pub fn cell_name(self, n: f64, r: u64, part: usize) -> String {
        match self {
            Self::LikelihoodRatio => format!("{} n={r} lognormal={}", self.name(), part == 1),
            _ => format!("{} n={n} r={r}", self.name()),
        }
    }
}

impl Scaling {
    /// What a grid holds for the statistic `value`.
    #[inline]
    pub fn stored(self, value: f64) -> f64 {
        let scaled = (value + self.shift) * self.factor;
        if self.logarithm { libm::log(scaled.max(1e-300)) } else { scaled }
    }

    /// The statistic, and its derivative with respect to what is `stored`.
    #[inline]
    pub fn value(self, stored: f64) -> (f64, f64) {
        let unit = 1.0 / self.factor;
        let scaled = if self.logarithm { libm::exp(stored) } else { stored } * unit;
        (scaled - self.shift, if self.logarithm { scaled } else { unit })
    }
}
