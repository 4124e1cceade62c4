//! From a distribution known by its tails to a quantile or a level, with its error.
#![cfg_attr(not(feature = "simulate"), allow(dead_code))]

use crate::pivot::{Ask, Estimate};
use weibull_numerics::{Tails, normal, root, sqrt};

/// The tail that an integral must get right.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Aim {
    pub(crate) upper: bool,
    pub(crate) tail: f64,
}

impl Aim {
    fn at(tails: Tails) -> Self {
        Self { upper: tails.above < tails.below, tail: tails.smaller().max(1e-9) }
    }

    /// The aim for `ask`. For a level, `rough` gives the tails of a value under a first guess.
    pub(crate) fn of(ask: Ask, rough: impl Fn(f64, Self) -> Tails) -> Self {
        match ask {
            Ask::Quantile(level) => Self::at(Tails { below: level, above: 1.0 - level }),
            Ask::Level(value) => Self::at(rough(value, Self { upper: false, tail: 1e-3 })),
        }
    }

    pub(crate) fn score(self) -> f64 {
        normal::quantile(self.tail) * if self.upper { -1.0 } else { 1.0 }
    }
}

/// A coordinate in which a pivot's normal score is nearly a straight line through zero, rising by
/// about 1 in each `step`.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Axis {
    /// The value is `exp(x)`.
    Log { step: f64 },
    /// The value is `centre + spread × sinh(x)`.
    Sinh { centre: f64, spread: f64, step: f64 },
}

impl Axis {
    pub(crate) fn value(self, x: f64) -> f64 {
        let x = x.clamp(-200.0, 200.0);
        match self {
            Self::Log { .. } => libm::exp(x),
            Self::Sinh { centre, spread, .. } => centre + spread * libm::sinh(x),
        }
    }

    /// The place `x` of a value, with its error.
    #[inline]
    pub(crate) fn place(self, Estimate { value, error }: Estimate) -> Estimate {
        match self {
            Self::Log { .. } => Estimate { value: libm::log(value), error: error / value },
            Self::Sinh { centre, spread, .. } => {
                let sinh = ((value - centre) / spread).clamp(-1e100, 1e100);
                let cosh = sqrt(1.0 + sinh * sinh);
                let value = libm::log(sinh.abs() + cosh).copysign(sinh);
                Estimate { value, error: error / (spread * cosh) }
            }
        }
    }

    /// The inverse of [`Self::place`].
    pub(crate) fn estimate(self, place: Estimate) -> Estimate {
        let value = self.value(place.value);
        Estimate { value, error: place.error / self.place(Estimate { value, error: 1.0 }).error }
    }

    fn step(self) -> f64 {
        let (Self::Log { step } | Self::Sinh { step, .. }) = self;
        step
    }

    /// The value at which the increasing `score_at` is within `tolerance` of `score`, and the change
    /// in that value for a unit of score.
    pub(crate) fn invert(
        self,
        score: f64,
        tolerance: f64,
        score_at: impl Fn(f64) -> f64,
    ) -> (f64, f64) {
        let x = root::increasing(|x| score_at(self.value(x)) - score, 0.0, self.step(), tolerance);
        let (value, nearby) = (self.value(x), self.value(x - 0.03 * self.step().copysign(score)));
        (value, ((nearby - value) / (score_at(nearby) - score)).abs())
    }
}

/// An answer, and its error as a share of the smaller tail.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Solution {
    pub(crate) estimate: Estimate,
    pub(crate) tail_error: f64,
}

/// Answers `ask` of the distribution whose `tails` at a value are known to `numerics` of the smaller tail,
/// and beyond that to `level_error`.
pub(crate) fn answer(
    ask: Ask,
    axis: Axis,
    numerics: f64,
    tails: impl Fn(f64) -> Tails,
    level_error: impl Fn(f64) -> f64,
) -> Solution {
    match ask {
        Ask::Quantile(level) => {
            let (score, tail) = (normal::quantile(level), level.min(1.0 - level));
            let (value, slope) = axis.invert(score, 0.02 * numerics, |value| tails(value).score());
            let slack = level_error(value) + numerics * tail;
            Solution {
                estimate: Estimate { value, error: slack * slope / normal::density(score) },
                tail_error: slack / tail,
            }
        }
        Ask::Level(value) => {
            let tails = tails(value);
            let error = level_error(value) + numerics * tails.smaller();
            let value = if tails.below < 0.5 { tails.below } else { 1.0 - tails.above };
            Solution {
                estimate: Estimate { value, error },
                tail_error: error / tails.smaller().max(1e-9),
            }
        }
    }
}
