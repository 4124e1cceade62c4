//! What the two precisions share, so that a kernel is written once for both.

use crate::lanes::Lanes;
use crate::stream::Stream;
use std::f64::consts::PI;
use std::ops::{Add, AddAssign, Div, Mul, Neg, Sub};

/// One number for each of sixteen samples. The methods are those of [`Lanes`].
pub trait Real:
    Copy
    + From<f64>
    + Add<Output = Self>
    + Add<f64, Output = Self>
    + Sub<Output = Self>
    + Sub<f64, Output = Self>
    + Mul<Output = Self>
    + Mul<f64, Output = Self>
    + Div<Output = Self>
    + Neg<Output = Self>
    + AddAssign
{
    /// The random numbers that suit this precision.
    type Stream: From<Stream>;

    const ZERO: Self;

    /// A positive number whose reciprocal is far from overflow.
    const TINY: f64;

    /// The likelihood equation is solved once a relative step is smaller than this. A step's error
    /// is about a tenth of its fourth power.
    const LAST_STEP: f64;

    fn mul_add(self, factor: impl Into<Self>, term: impl Into<Self>) -> Self;
    fn min(self, other: impl Into<Self>) -> Self;
    fn max(self, other: impl Into<Self>) -> Self;
    fn recip(self) -> Self;
    fn sqrt(self) -> Self;
    fn exp(self) -> Self;
    fn ln(self) -> Self;
    fn all_within(self, limit: f64) -> bool;
    fn if_below(self, limit: impl Into<Self>, yes: Self, no: Self) -> Self;

    #[inline(always)]
    fn polynomial<const N: usize>(self, coefficients: [f64; N]) -> Self {
        let mut value = Self::from(coefficients[N - 1]);
        let mut degree = N - 1;
        while degree > 0 {
            degree -= 1;
            value = value.mul_add(self, coefficients[degree]);
        }
        value
    }

    /// Marks the running sums of a loop, for a precision that needs help to vectorize it.
    #[inline(always)]
    fn hold<const N: usize>(_sums: &mut [Self; N]) {}

    /// The same numbers in double precision.
    fn widened(self) -> Lanes;

    /// Fills `out` with uniform numbers strictly between 0 and 1.
    fn fill_uniform(stream: &mut Self::Stream, out: &mut [Self]);

    /// Fills `out` with standard normal numbers.
    #[inline(always)]
    fn fill_normal(stream: &mut Self::Stream, out: &mut [Self]) {
        let mut angles = [Self::ZERO; 16];
        Self::fill_uniform(stream, out);
        for chunk in out.chunks_mut(angles.len()) {
            Self::fill_uniform(stream, &mut angles[..chunk.len()]);
            for (value, &angle) in chunk.iter_mut().zip(&angles) {
                *value = box_muller(*value, angle);
            }
        }
    }
}

/// A standard normal number from two uniform ones. Its sine is right to 6·10⁻⁸.
#[inline(always)]
fn box_muller<V: Real>(radius: V, angle: V) -> V {
    let x = (angle - 0.5) * PI;
    let square = x * x;
    let sine = (square.mul_add(-1.0 / 39_916_800.0, 1.0 / 362_880.0))
        .mul_add(square, -1.0 / 5040.0)
        .mul_add(square, 1.0 / 120.0)
        .mul_add(square, -1.0 / 6.0)
        .mul_add(square, 1.0);
    (radius.ln() * -2.0).sqrt() * (sine * x)
}

macro_rules! inherent {
    ($($name:ident($($argument:ident),*)),*) => {$(
        #[inline(always)]
        fn $name(self, $($argument: impl Into<Self>),*) -> Self {
            Lanes::$name(self, $($argument),*)
        }
    )*};
}

impl<const FUSED: bool> Real for Lanes<FUSED> {
    type Stream = Stream;

    const ZERO: Self = Lanes::ZERO;
    const TINY: f64 = 1e-100;
    const LAST_STEP: f64 = 0.04;

    inherent!(mul_add(factor, term), min(other), max(other), recip(), sqrt(), exp(), ln());

    #[inline(always)]
    fn all_within(self, limit: f64) -> bool {
        Lanes::all_within(self, limit)
    }

    #[inline(always)]
    fn if_below(self, limit: impl Into<Self>, yes: Self, no: Self) -> Self {
        Lanes::if_below(self, limit, yes, no)
    }

    #[inline(always)]
    fn widened(self) -> Lanes {
        self.cast()
    }

    #[inline(always)]
    fn fill_uniform(stream: &mut Stream, out: &mut [Self]) {
        for value in out {
            *value = stream.uniform_as();
        }
    }
}
