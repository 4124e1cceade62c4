//! Statistics of a sample's residuals, which only counting can tabulate.
//!
//! All that the generator, the reader and the fallback know of a family stands here. Its
//! coordinates are part of the grid format.

use crate::coordinates::{ENDLESS, Frame, completeness, units_at};
use weibull_numerics::{root, sqrt};

/// The mean and standard deviation of one unit's log likelihood ratio in an endless sample, when
/// the Weibull is true and when the lognormal is. The variances are `π²/6 + 1/10 - 12 ζ(3)/π²` and
/// `e - 5/2`.
const RATIO_LIMITS: [[f64; 2]; 2] = [
    [0.090_573_019_538_512_5, 0.532_360_900_184_592],
    [-0.081_061_466_795_327_3, 0.467_206_408_837_727],
];

/// McCool's numbers of first failures, each with the fewest failures that he takes it for.
pub(crate) const THRESHOLD_FIRSTS: [(u64, u64); 3] = [(5, 10), (7, 35), (9, 70)];

/// The share of a normal test's axis of n that follows `1 / ln n`, as its heavy censoring does.
const LOGARITHMIC_SHARE: f64 = 0.4;

/// Statistics that one grid holds. A grid names them by number, so add variants at the end.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Family {
    /// D, W² and A² for type II samples.
    CensoredFit,
    /// `ln(r² / (1 - r²))` of the probability plot.
    RSquared,
    /// The log likelihood ratio for each unit, when the Weibull is true and when the lognormal is.
    LikelihoodRatio,
    /// The logarithm of McCool's ratio of shapes, for each of his numbers of first failures.
    ThresholdRatio,
    /// D, W² and A² for complete normal samples.
    NormalFit,
    /// The same for type II normal samples.
    NormalCensoredFit,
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
    pub const ALL: [Self; 6] = [
        Self::CensoredFit,
        Self::RSquared,
        Self::LikelihoodRatio,
        Self::ThresholdRatio,
        Self::NormalFit,
        Self::NormalCensoredFit,
    ];

    /// Its `quantity` in a spec.
    pub fn name(self) -> &'static str {
        ["censored-fit", "r-squared", "likelihood-ratio", "threshold-ratio", "fit", "censored-fit"]
            [self as usize]
    }

    /// Whether its `distribution` in a spec is the normal, and not the Weibull.
    pub fn is_normal(self) -> bool {
        matches!(self, Self::NormalFit | Self::NormalCensoredFit)
    }

    /// The fewest failures for which all its statistics exist.
    pub fn fewest_failures(self) -> u64 {
        if self == Self::ThresholdRatio { THRESHOLD_FIRSTS[0].1 } else { 3 }
    }

    /// How many statistics it has.
    #[inline]
    pub fn statistics(self) -> usize {
        [3, 1, 2, 3, 3, 3][self as usize]
    }

    /// How many simulations a design needs. Each gives an equal share of the statistics.
    pub fn simulations(self) -> usize {
        if self == Self::LikelihoodRatio { 2 } else { 1 }
    }

    /// Whether it exists for censored samples, and so has an axis of n at each r.
    pub fn has_censoring(self) -> bool {
        !matches!(self, Self::LikelihoodRatio | Self::NormalFit)
    }

    /// Whether its scaled quantiles settle as r grows. Those of r² drift with `ln r`.
    pub fn has_limit(self) -> bool {
        self != Self::RSquared
    }

    /// The scaled quantile of an endless sample at a normal score, where theory gives it. Other
    /// limits are fitted, and are approached as `1/r`.
    #[cfg(not(target_os = "none"))]
    pub fn limit(self, statistic: usize, score: f64) -> Option<f64> {
        use weibull_numerics::{gamma, normal};
        match self {
            Self::LikelihoodRatio => Some(RATIO_LIMITS[statistic][1] * score),
            // The whole sample's shape is exact, and `first` over the other is Gamma(first - 1).
            Self::ThresholdRatio => {
                let first = THRESHOLD_FIRSTS[statistic].0 as f64;
                let spread = gamma::quantile(first - 1.0, normal::cdf(-score)) / first;
                Some(-libm::log(spread) * sqrt(first))
            }
            _ => None,
        }
    }

    #[inline]
    /// How a grid stores one of its statistics, for `r` failures among `n`.
    pub fn scaling(self, statistic: usize, n: f64, r: f64) -> Scaling {
        let (shift, factor, logarithm) = match (self, statistic) {
            (Self::RSquared, _) => {
                let deviation = Frame::new(n, r).scale;
                (-libm::log(r * deviation * deviation), 1.0, false)
            }
            (Self::LikelihoodRatio, _) => (-RATIO_LIMITS[statistic][0], sqrt(n), false),
            (Self::ThresholdRatio, _) => {
                let first = THRESHOLD_FIRSTS[statistic].0 as f64;
                (0.0, 1.0 / sqrt(1.0 / first - 1.0 / r), false)
            }
            // The rest are tests of fit. The empirical distribution's steps fall short of its
            // limit's peaks by a sixth of one.
            (_, 0) => (1.0 / (6.0 * n), n / sqrt(r), true),
            (_, 1) => (0.0, n * n / (r * r), true),
            _ => {
                // As the censored share c vanishes, A² nears that of a complete sample only as c ln² c.
                let censored = ((n - r) / n).max(f64::MIN_POSITIVE);
                let hazard = libm::log(censored);
                (censored * hazard * hazard * r / (30.0 * n), n / r, true)
            }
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
        let rest = (count - 1 - i) as f64 / (count - 1).max(1) as f64;
        match self {
            Self::CensoredFit if i > 0 => 1.0 + r as f64 / (1.0 - 0.25 * rest * (1.0 + 3.0 * rest)),
            Self::NormalCensoredFit if i + 1 == count => r as f64 + 1.0,
            Self::NormalCensoredFit if i > 0 => {
                let miss = |ln_units: f64| {
                    let failed = libm::exp(-ln_units.max(0.0));
                    1.0 - rest - normal_place(failed, 1.0 - failed)
                };
                1.0 + r as f64 * libm::exp(root::increasing(miss, 1.0, 1.0, 1e-13))
            }
            _ => units_at(r, i, count),
        }
    }

    /// The inverse of [`Self::units_at`], from 0 at the first node to 1 at the last.
    #[inline]
    pub(crate) fn place_of_units(self, n: u64, r: u64) -> f64 {
        let censored = (n - r).saturating_sub(1) as f64 / (n - 1) as f64;
        match self {
            Self::CensoredFit => place_of_share(censored),
            Self::NormalCensoredFit => normal_place(r as f64 / (n - 1) as f64, censored),
            _ => completeness(n as f64, r as f64),
        }
    }

    /// What the engine counts in a design's simulation number `part`.
    #[cfg(feature = "simulate")]
    pub fn pivots(self, n: f64, r: u64, part: usize) -> weibull_engine::plain::Pivots {
        use weibull_engine::plain::Pivots;
        match self {
            Self::CensoredFit => Pivots::quick_fit(n, r),
            Self::RSquared => Pivots::logit_r_squared(n, r),
            Self::LikelihoodRatio => Pivots::likelihood_ratio(r, part == 1),
            Self::ThresholdRatio => {
                Pivots::threshold_ratios(n, r, &THRESHOLD_FIRSTS.map(|one| one.0))
            }
            Self::NormalFit | Self::NormalCensoredFit => {
                Pivots::quick_fit(n, r).under(&weibull_numerics::standard::Normal)
            }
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
            _ if self.is_normal() => format!("normal {} n={n} r={r}", self.name()),
            _ => format!("{} n={n} r={r}", self.name()),
        }
    }
}

/// The limit of a test of fit is a function of the share `censored`, and bends most where that is small.
#[inline]
fn place_of_share(censored: f64) -> f64 {
    1.0 - (sqrt(1.0 + 48.0 * censored) - 1.0) / 6.0
}

/// The same for the normal, given that share and its complement. It is negative past the first node.
#[inline]
fn normal_place(failed: f64, censored: f64) -> f64 {
    let slowly = |failed: f64| 2.0 / (2.0 - libm::log(failed));
    let first = slowly(1.0 / ENDLESS);
    let (share, logarithmic) = (place_of_share(censored), (slowly(failed) - first) / (1.0 - first));
    share + LOGARITHMIC_SHARE * (logarithmic - share)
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
