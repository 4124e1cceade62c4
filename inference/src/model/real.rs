//! The numbers that the model is written for: `f64` for the data, and `Lanes` for sixteen simulated
//! samples or chains at once. Both give the same bits on every processor.

use libm::{expm1, log, log1p};
use rayon::prelude::*;
use std::ops::{Add, Div, Mul, Neg, Sub};
use weibull_engine::lanes::{Lanes, WIDTH};
use weibull_numerics::quick;
use weibull_numerics::standard::{ExtremeValue, Standard};

/// The four operations, on `T` and giving `O`.
pub(crate) trait Operand<T, O = Self>:
    Add<T, Output = O> + Sub<T, Output = O> + Mul<T, Output = O> + Div<T, Output = O>
{
}
impl Operand<f64> for f64 {}
impl<T: Into<Lanes>> Operand<T> for Lanes {}

/// What [`Lanes`] can do, under the same names.
pub(crate) trait Real:
    Copy + Send + Sync + From<f64> + Neg<Output = Self> + Operand<Self> + Operand<f64>
{
    /// The most terms that one thread adds up.
    const CHUNK: usize;
    /// The number of lanes.
    const WIDTH: usize;
    /// The number in one lane. An `f64` is the same in all.
    fn lane(&self, lane: usize) -> f64;
    fn lane_mut(&mut self, lane: usize) -> &mut f64;
    fn mul_add(self, factor: impl Into<Self>, term: impl Into<Self>) -> Self;
    fn if_below(self, limit: impl Into<Self>, yes: Self, no: Self) -> Self;
    fn all_within(self, limit: f64) -> bool;
    fn exp(self) -> Self;
    fn ln(self) -> Self;
    /// `1 - exp(-self)`: the probability of failing under this cumulative hazard.
    fn probability(self) -> Self;
    /// `ln G` for the standard extreme-value distribution, and its first two derivatives.
    fn ln_extreme_value_cdf(self) -> [Self; 3];

    #[inline(always)]
    fn max(self, other: impl Into<Self>) -> Self {
        let other = other.into();
        other.if_below(self, self, other)
    }
}

/// Methods that are one expression each, inlined so that they take their kernel's instruction set.
macro_rules! inline {
    ($($name:ident($($parameters:tt)*) -> $output:ty = $body:expr;)*) => {
        $(#[inline(always)] fn $name($($parameters)*) -> $output { $body })*
    };
}

impl Real for f64 {
    const CHUNK: usize = 1 << 15;
    const WIDTH: usize = 1;
    inline! {
        lane(&self, _lane: usize) -> f64 = *self;
        lane_mut(&mut self, _lane: usize) -> &mut f64 = self;
        mul_add(self, factor: impl Into<Self>, term: impl Into<Self>) -> Self = self * factor.into() + term.into();
        if_below(self, limit: impl Into<Self>, yes: Self, no: Self) -> Self = if self < limit.into() { yes } else { no };
        all_within(self, limit: f64) -> bool = self.abs() < limit;
        exp(self) -> Self = quick::exp(self);
        ln(self) -> Self = log(self);
        probability(self) -> Self = -expm1(-self);
        ln_extreme_value_cdf(self) -> [Self; 3] = ExtremeValue.ln_cdf(self);
    }
}

impl Real for Lanes {
    const CHUNK: usize = usize::MAX;
    const WIDTH: usize = WIDTH;
    inline! {
        lane(&self, lane: usize) -> f64 = self.0[lane];
        lane_mut(&mut self, lane: usize) -> &mut f64 = &mut self.0[lane];
        mul_add(self, factor: impl Into<Self>, term: impl Into<Self>) -> Self = self.mul_add(factor, term);
        if_below(self, limit: impl Into<Self>, yes: Self, no: Self) -> Self = self.if_below(limit, yes, no);
        all_within(self, limit: f64) -> bool = self.all_within(limit);
        // The cap keeps a step that overshoots finite, so that it can be turned down.
        exp(self) -> Self = self.min(300.0).exp();
        ln(self) -> Self = self.ln();
    }

    #[inline(always)]
    fn probability(self) -> Self {
        let series = [1.0, -1.0 / 2.0, 1.0 / 6.0, -1.0 / 24.0, 1.0 / 120.0, -1.0 / 720.0];
        self.if_below(0.03, self * self.polynomial(series), -(-self).exp() + 1.0)
    }

    #[inline(always)]
    fn ln_extreme_value_cdf(self) -> [Self; 3] {
        let hazard = self.min(6.5).exp();
        let ratio = hazard.probability() / hazard;
        let first = (-hazard).exp() / ratio;
        [self.min(6.5) + ratio.ln(), first, -first * (hazard + first - 1.0)]
    }
}

/// Adds up `part` over chunks of `items`, in order, so that threads cannot change a bit.
pub(crate) fn sum<R: Real, T: Sync, const N: usize>(
    items: &[T],
    part: impl Fn(&[T]) -> [R; N] + Sync,
) -> [R; N] {
    if items.len() <= R::CHUNK {
        return part(items);
    }
    let parts: Vec<_> = items.par_chunks(R::CHUNK).map(&part).collect();
    std::array::from_fn(|i| parts.iter().fold(0.0.into(), |total: R, part| total + part[i]))
}

/// `ln(time / origin)`, keeping its digits when the two are close or far apart.
pub(crate) fn ln_ratio(time: f64, origin: f64) -> f64 {
    match time / origin {
        0.5..2.0 => log1p((time - origin) / origin),
        ratio if ratio.is_normal() => log(ratio),
        _ => log(time) - log(origin),
    }
}
