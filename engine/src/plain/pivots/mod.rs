//! The pivots that plain simulation can count.

mod estimates;
mod likelihood_ratio;
pub(super) mod line;
mod quick_fit;
mod threshold;

use super::source::Consumer;
use crate::lanes::Lanes;
use crate::plain::later::Ranks;
use crate::singles::{MOST_SINGLE_FAILURES, Singles};
use crate::symmetric_sample::SymmetricSampler;
use crate::{Isa, Stream};
use estimates::{FARTHEST_LOGIT, Kind, LOGITS};
use likelihood_ratio::Ratios;
use line::{Line, Lines, Regression, Statistic};
use quick_fit::{Positions, QuickFit, QuickSymmetricFit};
use threshold::ThresholdRatios;
use weibull_numerics::standard::{ExtremeValue, Standard};
use weibull_numerics::{Future, Tails};

/// Statistics that are computed together from each simulated sample.
#[derive(Debug, Clone)]
pub struct Pivots {
    n: f64,
    r: u64,
    family: Family,
    standard: &'static dyn Standard,
}

/// Statistics that one kernel draws.
#[derive(Debug, Clone)]
enum Family {
    Estimates(Kind),
    QuickFit(Positions),
    Line(Line, Statistic),
    LikelihoodRatio {
        lognormal: bool,
    },
    /// With each of these numbers of first failures.
    ThresholdRatios(Vec<u64>),
}

impl Pivots {
    /// `(a u* + c) / b*` for each `[a, c]`. Shape is `[0, 1]`, and tolerance is `[1, -w]`.
    pub fn linear(n: f64, r: u64, coefficients: Vec<[f64; 2]>) -> Self {
        Self::of_estimates(n, r, Kind::Linear(coefficients))
    }

    /// `u* + x b*`.
    pub fn log_hazard(n: f64, r: u64, x: f64) -> Self {
        Self::of_estimates(n, r, Kind::LogHazard(x))
    }

    /// `(T - u*) / b*`, with `T` drawn from `future`.
    pub fn prediction(n: f64, r: u64, future: &Future) -> Self {
        let quantile = |i: usize| {
            let odds = libm::exp(FARTHEST_LOGIT * (2.0 * i as f64 / (LOGITS - 1) as f64 - 1.0));
            future.quantile(Tails { below: odds / (1.0 + odds), above: 1.0 / (1.0 + odds) }.score())
        };
        Self::of_estimates(n, r, Kind::Prediction((0..LOGITS).map(quantile).collect()))
    }

    /// The first design's shape pivot over the second's.
    pub fn shape_ratio(n: f64, r: u64, n2: f64, r2: u64) -> Self {
        Self::of_estimates(n, r, Kind::ShapeRatio(n2, r2))
    }

    /// The largest shape pivot of `groups` samples over the smallest.
    pub fn shape_range(n: f64, r: u64, groups: u64) -> Self {
        Self::of_estimates(n, r, Kind::ShapeRange(groups))
    }

    /// D, W² and A², as in [`fit_distances`](crate::plain::fit_distances).
    pub fn fit(n: u64, r: u64) -> Self {
        Self::of_estimates(n as f64, r, Kind::Fit)
    }

    /// U1, U2, U3, U4 and Ua for the `j`-th failure, which is after the observed ones.
    pub fn later(ranks: Ranks, j: u64) -> Self {
        Self::of_estimates(ranks.n as f64, j, Kind::Later(ranks))
    }

    /// As [`Self::fit`], from other random numbers, and in single precision where that serves.
    pub fn quick_fit(n: f64, r: u64) -> Self {
        if r > MOST_SINGLE_FAILURES {
            return Self::of_estimates(n, r, Kind::Fit);
        }
        Self::new(n, r, Family::QuickFit(Positions::new(n, r)))
    }

    /// `(a u + c) / b`, for the estimates of rank regression.
    pub fn regression_linear(n: f64, r: u64, regression: Regression, [a, c]: [f64; 2]) -> Self {
        Self::of_line(n, r, Statistic::Linear(regression, [a, c]))
    }

    /// `u + x b`, for the estimates of rank regression.
    pub fn regression_log_hazard(n: f64, r: u64, regression: Regression, x: f64) -> Self {
        Self::of_line(n, r, Statistic::LogHazard(regression, x))
    }

    /// `ln(r² / (1 - r²))` of the probability plot, for three failures or more.
    pub fn logit_r_squared(n: f64, r: u64) -> Self {
        Self::of_line(n, r, Statistic::LogitRSquared)
    }

    /// `ln(L_Weibull / L_lognormal) / n` at the two maxima, for complete Weibull or lognormal samples.
    pub fn likelihood_ratio(n: u64, lognormal: bool) -> Self {
        Self::new(n as f64, n, Family::LikelihoodRatio { lognormal })
    }

    /// `ln(β̂₁ / β̂)`, where β̂₁ is the shape estimated from only the first failures. There is one
    /// for each of `firsts`, which are from 2 to `r - 1`.
    pub fn threshold_ratios(n: f64, r: u64, firsts: &[u64]) -> Self {
        Self::new(n, r, Family::ThresholdRatios(firsts.to_vec()))
    }

    /// The same pivots of the estimates, or tests of fit, for samples from another distribution.
    #[must_use]
    pub fn under(self, standard: &'static dyn Standard) -> Self {
        let is_general = matches!(
            self.family,
            Family::QuickFit(_)
                | Family::Estimates(
                    Kind::Linear(_) | Kind::LogHazard(_) | Kind::Prediction(_) | Kind::Fit
                )
        );
        assert!(is_general || standard.is_extreme_value(), "only the Weibull has these pivots");
        Self { standard, ..self }
    }

    /// How many statistics there are.
    pub fn count(&self) -> usize {
        match &self.family {
            Family::Estimates(Kind::Linear(coefficients)) => coefficients.len(),
            Family::Estimates(Kind::Fit) | Family::QuickFit(_) => 3,
            Family::Estimates(Kind::Later(_)) => 5,
            Family::ThresholdRatios(firsts) => firsts.len(),
            _ => 1,
        }
    }

    /// Nominal nanoseconds to draw one sample and count its statistics.
    pub fn cost(&self) -> u64 {
        let r = self.r;
        let drawing = match &self.family {
            Family::Estimates(Kind::Linear(_) | Kind::LogHazard(_)) => 3 * r,
            Family::Estimates(Kind::Prediction(_)) => 3 * r + 10,
            Family::Estimates(Kind::ShapeRatio(_, r2)) => 3 * r + 3 * r2 + 10,
            Family::Estimates(Kind::ShapeRange(groups)) => groups * (3 * r + 10),
            Family::Estimates(Kind::Fit) => 3 * r + 11 * r / 4 + 5,
            Family::Estimates(Kind::Later(_)) => 3 * r + r / 2,
            Family::QuickFit(_) => 5 * r / 2,
            Family::Line(line, _) => line.cost(),
            Family::LikelihoodRatio { .. } if r > MOST_SINGLE_FAILURES => 5 * r,
            Family::LikelihoodRatio { .. } => 2 * r,
            Family::ThresholdRatios(firsts) => {
                let fitted = r + firsts.iter().sum::<u64>();
                if r > MOST_SINGLE_FAILURES { 3 * fitted } else { 3 * fitted / 2 }
            }
        };
        // Other distributions take several steps of Newton's method, and dearer functions.
        let drawing = if self.standard.is_extreme_value() { drawing } else { 2 * drawing + 10 };
        drawing + 10 + 7 * self.count() as u64
    }

    /// Hands `consumer` the source of one block's statistics.
    pub(super) fn feed(&self, seed: u64, block: u64, isa: Isa, consumer: impl Consumer) {
        let Self { n, r, standard, .. } = *self;
        // Each design has noise of its own, so that smoothing across designs can take some away.
        let stream = |purpose: &[u8; 8]| Stream::for_units(seed, *purpose, n, r, block);
        match &self.family {
            Family::Estimates(kind) => {
                let stream = Stream::new(seed, *b"counted.", r, block);
                let symmetric = SymmetricSampler::new(standard, n, r as usize, isa);
                if isa.rounds_twice() {
                    consumer.consume_unfused(kind.source::<false>(symmetric, n, r, stream));
                } else {
                    consumer.consume(kind.source::<true>(symmetric, n, r, stream));
                }
            }
            Family::QuickFit(positions) => {
                match SymmetricSampler::new(standard, n, r as usize, isa) {
                    Some(sampler) => {
                        consumer.consume(QuickSymmetricFit::new(
                            positions,
                            sampler,
                            stream(b"symmetry"),
                        ));
                    }
                    None => consumer.consume(QuickFit::new(positions, stream(b"distance"))),
                }
            }
            Family::ThresholdRatios(firsts) => {
                let stream = stream(b"mccool..");
                if r <= MOST_SINGLE_FAILURES {
                    consumer.consume(ThresholdRatios::<Singles>::new(n, r, firsts, stream));
                } else {
                    consumer.consume(ThresholdRatios::<Lanes>::new(n, r, firsts, stream));
                }
            }
            Family::Line(line, statistic) => {
                consumer.consume(Lines::new(line, *statistic, stream(b"plotting")));
            }
            &Family::LikelihoodRatio { lognormal } => {
                let stream = stream(if lognormal { b"lognorm." } else { b"weibull." });
                if r <= MOST_SINGLE_FAILURES {
                    consumer.consume(Ratios::<Singles>::new(r, lognormal, stream));
                } else {
                    consumer.consume(Ratios::<Lanes>::new(r, lognormal, stream));
                }
            }
        }
    }

    fn new(n: f64, r: u64, family: Family) -> Self {
        Self { n, r, family, standard: &ExtremeValue }
    }

    fn of_estimates(n: f64, r: u64, kind: Kind) -> Self {
        Self::new(n, r, Family::Estimates(kind))
    }

    fn of_line(n: f64, r: u64, statistic: Statistic) -> Self {
        Self::new(n, r, Family::Line(Line::new(n, r), statistic))
    }
}
