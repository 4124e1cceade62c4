//! Distributions that are integrals of the tolerance pivot's: predictions and the ratio of two shapes.
//!
//! So one simulation answers every plan and every pair of designs.
#![cfg_attr(not(feature = "simulate"), allow(dead_code))]

use crate::solve::{Aim, Axis};
use weibull_numerics::quadrature::integrate;
use weibull_numerics::{Future, Tails, normal, sqrt};

/// A bound on the relative tail error that these integrals add.
pub(crate) const QUADRATURE_ERROR: f64 = 1e-4;

impl Aim {
    /// Normal scores that cut an integral into panels, out to where the rest cannot matter.
    fn breaks(self) -> [f64; 5] {
        let reach = (-normal::quantile(1e-5 * self.tail)).min(7.2);
        [-reach, -2.2, 0.0, 2.2, reach]
    }

    fn tolerance(self) -> f64 {
        0.3 * QUADRATURE_ERROR * self.tail
    }

    fn pick(self, tails: Tails) -> f64 {
        if self.upper { tails.above } else { tails.below }
    }

    pub(crate) fn complete(self, tail: f64) -> Tails {
        let tails = Tails { below: tail.clamp(0.0, 1.0), above: (1.0 - tail).clamp(0.0, 1.0) };
        if self.upper { tails.flipped() } else { tails }
    }
}

/// The integral over the future value `T`: `P((T - u*)/b* <= t) = E[P(k(T) >= -t)]`.
pub(crate) struct OverFuture {
    future: Future,
    aim: Aim,
    breaks: [f64; 5],
}

impl OverFuture {
    pub(crate) fn new(future: Future, aim: Aim) -> Self {
        Self { future, aim, breaks: aim.breaks().map(|score| future.quantile(score)) }
    }

    /// A coordinate for the pivot, centred where it would be were the parameters known.
    pub(crate) fn axis(&self) -> Axis {
        let centre = self.future.quantile(self.aim.score());
        Axis::Sinh {
            centre,
            spread: 1.0,
            step: 0.25 * (self.breaks[3] - self.breaks[1]) / (1.0 + self.aim.score().abs() / 3.0),
        }
    }

    /// The pivot's tails at `t`, from those of `k(w)` at a value: `tolerance(w, value)`.
    pub(crate) fn tails(&self, t: f64, tolerance: impl Fn(f64, f64) -> Tails) -> Tails {
        self.aim.complete(self.mean(|w| self.aim.pick(tolerance(w, -t).flipped())))
    }

    /// `E[f(T)]`.
    pub(crate) fn mean(&self, f: impl Fn(f64) -> f64) -> f64 {
        integrate(|w| self.future.at(w).1 * f(w), &self.breaks, self.aim.tolerance())
    }
}

/// `E[f(Z)]` for a standard normal `Z`.
pub(crate) fn over_scores(aim: Aim, f: impl Fn(f64) -> f64) -> f64 {
    integrate(|score| normal::density(score) * f(score), &aim.breaks(), aim.tolerance())
}

/// The ratio of two independent shape pivots, as an integral over the narrower one, in which the
/// integrand is smooth.
pub(crate) struct Ratio<T> {
    pub(crate) wide: T,
    pub(crate) narrow: T,
    narrow_on_top: bool,
    axis: Axis,
}

impl<T> Ratio<T> {
    /// `top` over `bottom`, each with its number of failures.
    pub(crate) fn new(top: (T, u64), bottom: (T, u64)) -> Self {
        let axis = Axis::Log { step: sqrt(1.0 / top.1 as f64 + 1.0 / bottom.1 as f64) };
        let narrow_on_top = top.1 > bottom.1;
        let (wide, narrow) = if narrow_on_top { (bottom.0, top.0) } else { (top.0, bottom.0) };
        Self { wide, narrow, narrow_on_top, axis }
    }

    pub(crate) fn axis(&self) -> Axis {
        self.axis
    }

    /// The wide pivot's value at which the ratio is `t`.
    pub(crate) fn partner(&self, t: f64, narrow: f64) -> f64 {
        if self.narrow_on_top { narrow / t } else { narrow * t }
    }

    /// The ratio's tails at `t`, from the wide pivot's tails and the narrow one's quantile at a normal score.
    pub(crate) fn tails(
        &self,
        t: f64,
        aim: Aim,
        wide: impl Fn(f64) -> Tails,
        narrow: impl Fn(f64) -> f64,
    ) -> Tails {
        aim.complete(over_scores(aim, |score| {
            let tails = wide(self.partner(t, narrow(score)));
            aim.pick(if self.narrow_on_top { tails.flipped() } else { tails })
        }))
    }
}
