//! Arithmetic on sixteen numbers at once, in single precision.
//!
//! A count cannot tell seven digits from eleven, and twice as many of these fit in a register.
//! Nothing here is fused, so the bits are the same, and cheap, on every processor.

use crate::lanes::{Lanes, WIDTH};
use crate::real::Real;
use crate::stream::QuickStream;
use std::f64::consts::{FRAC_1_SQRT_2, LN_2, LOG2_E};
use std::ops::{Add, AddAssign, Div, Mul, Neg, Sub};

/// The most failures for which sums in single precision keep a statistic's digits.
pub(crate) const MOST_SINGLE_FAILURES: u64 = 2000;

/// One number for each of [`WIDTH`] samples.
#[derive(Debug, Clone, Copy, PartialEq)]
#[repr(align(64))]
pub struct Singles(pub(crate) [f32; WIDTH]);

/// A loop, because `array::from_fn` and closures may be left out of line, on the base instruction set.
macro_rules! each {
    ($i:ident => $value:expr) => {{
        let mut out = [0.0; WIDTH];
        let mut $i = 0;
        while $i < WIDTH {
            out[$i] = $value;
            $i += 1;
        }
        out
    }};
}

/// Adding this rounds a number to a whole one, which is left in the low bits.
const ROUNDER: f64 = 1.5 * (1 << 23) as f64;

/// `(e^x - 1 - x) / x²` in `x`, and `(2 atanh(s) - 2s) / s³` in `s²`, interpolated at Chebyshev points.
const EXP: [f64; 5] = [0.5, 0.166_665_770, 0.041_666_555, 0.008_363_178, 0.001_392_618];
const LN: [f64; 3] = [0.666_666_850, 0.399_887_784, 0.295_800_462];

impl Singles {
    #[inline(always)]
    pub(crate) fn splat(value: f32) -> Self {
        Self([value; WIDTH])
    }

    #[inline(always)]
    pub(crate) fn abs(self) -> Self {
        Self(each!(i => self.0[i].abs()))
    }

    /// `e^self - 1`, which keeps its digits near zero.
    #[inline(always)]
    pub(crate) fn exp_m1(self) -> Self {
        let (power, excess) = self.exp_parts();
        power * excess + (power - 1.0)
    }

    /// A power of two, and the share by which `e^self` exceeds it. Arguments below -80 count as -80.
    #[inline(always)]
    fn exp_parts(self) -> (Self, Self) {
        let x = self.max(-80.0);
        let rounded = x * LOG2_E + (ROUNDER + 127.0);
        let whole = rounded - (ROUNDER + 127.0);
        let rest = x - whole * LN_2;
        let square = rest * rest;
        let series = (square.mul_add(EXP[4], rest.mul_add(EXP[3], EXP[2])))
            .mul_add(square, rest.mul_add(EXP[1], EXP[0]));
        (Self(each!(i => f32::from_bits(rounded.0[i].to_bits() << 23))), series * square + rest)
    }
}

impl Real for Singles {
    type Stream = QuickStream;

    const ZERO: Self = Self([0.0; WIDTH]);
    const TINY: f64 = 1e-7;
    const LAST_STEP: f64 = 0.12;

    #[inline(always)]
    fn mul_add(self, factor: impl Into<Self>, term: impl Into<Self>) -> Self {
        self * factor + term
    }

    #[inline(always)]
    fn min(self, other: impl Into<Self>) -> Self {
        let other = other.into();
        Self(each!(i => if self.0[i] < other.0[i] { self.0[i] } else { other.0[i] }))
    }

    #[inline(always)]
    fn max(self, other: impl Into<Self>) -> Self {
        let other = other.into();
        Self(each!(i => if other.0[i] < self.0[i] { self.0[i] } else { other.0[i] }))
    }

    #[inline(always)]
    fn recip(self) -> Self {
        Self::from(1.0) / self
    }

    #[inline(always)]
    fn sqrt(self) -> Self {
        Self(each!(i => self.0[i].sqrt()))
    }

    #[inline(always)]
    fn exp(self) -> Self {
        let (power, excess) = self.exp_parts();
        power * excess + power
    }

    #[inline(always)]
    fn ln(self) -> Self {
        const LOW: i32 = (FRAC_1_SQRT_2 as f32).to_bits() as i32;
        // Split into 2^power times a number from 1/√2 to √2.
        let power = Self(each!(i => ((self.0[i].to_bits() as i32).wrapping_sub(LOW) >> 23) as f32));
        let near_one = Self(each!(i => {
            let fraction = (self.0[i].to_bits() as i32).wrapping_sub(LOW) & ((1 << 23) - 1);
            f32::from_bits((fraction + LOW) as u32)
        }));
        let s = (near_one - 1.0) / (near_one + 1.0);
        let square = s * s;
        let series = square.mul_add(LN[2], LN[1]).mul_add(square, LN[0]).mul_add(square, 2.0);
        s.mul_add(series, power * LN_2)
    }

    #[inline(always)]
    fn all_within(self, limit: f64) -> bool {
        let mut all = true;
        for value in self.0 {
            all &= value.abs() < limit as f32;
        }
        all
    }

    #[inline(always)]
    fn if_below(self, limit: impl Into<Self>, yes: Self, no: Self) -> Self {
        let limit = limit.into();
        Self(each!(i => if self.0[i] < limit.0[i] { yes.0[i] } else { no.0[i] }))
    }

    /// Sums that stay in memory get whole registers. Left to itself, the compiler uses halves.
    #[inline(always)]
    fn hold<const N: usize>(sums: &mut [Self; N]) {
        std::hint::black_box(sums);
    }

    #[inline(always)]
    fn widened(self) -> Lanes {
        Lanes(each!(i => f64::from(self.0[i])))
    }

    #[inline(always)]
    fn fill_uniform(stream: &mut QuickStream, out: &mut [Self]) {
        stream.fill(out.iter_mut().map(|row| &mut row.0));
    }
}

impl From<f64> for Singles {
    #[inline(always)]
    fn from(value: f64) -> Self {
        Self::splat(value as f32)
    }
}

macro_rules! operators {
    ($($name:ident $method:ident $sign:tt),*) => {$(
        impl<T: Into<Singles>> $name<T> for Singles {
            type Output = Self;
            #[inline(always)]
            fn $method(self, other: T) -> Self {
                let other = other.into();
                Self(each!(i => self.0[i] $sign other.0[i]))
            }
        }
    )*};
}
operators!(Add add +, Sub sub -, Mul mul *, Div div /);

impl Neg for Singles {
    type Output = Self;
    #[inline(always)]
    fn neg(self) -> Self {
        Self(each!(i => -self.0[i]))
    }
}

impl AddAssign for Singles {
    #[inline(always)]
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Stream;

    #[test]
    fn functions_match_the_standard_library_to_rounding() {
        for step in (-7900..7900).filter(|&step| step != 0) {
            for x in [step as f32 * 0.010_01, step as f32 * 1e-9] {
                let (ours, exact) = (Singles::splat(x), f64::from(x));
                // The argument's own rounding grows with it.
                let limit = 2e-7 * (1.0 + exact.abs());
                let close =
                    |ours: Singles, exact: f64| (f64::from(ours.0[5]) / exact - 1.0).abs() < limit;
                assert!(close(ours.exp(), exact.exp()), "exp {x}");
                assert!(close(ours.exp_m1(), exact.exp_m1()), "exp_m1 {x}");
                assert!(close(ours.abs().ln(), exact.abs().ln()), "ln {x}");
            }
        }
    }

    /// Allows 4.5 standard errors in each of four moments: a false alarm once in 30,000 seeds.
    #[test]
    fn normal_draws_have_the_normal_moments() {
        let mut rows = vec![Singles::ZERO; 100_001];
        Singles::fill_normal(&mut Stream::new(1, *b"testing!", 0, 0).into(), &mut rows);
        let count = (rows.len() * WIDTH) as f64;
        for (power, mean, variance) in
            [(1, 0.0, 1.0), (2, 1.0, 2.0), (3, 0.0, 15.0), (4, 3.0, 96.0)]
        {
            let sum: f64 =
                rows.iter().flat_map(|row| row.0).map(|z| f64::from(z).powi(power)).sum();
            assert!((sum / count - mean).abs() < 4.5 * (variance / count).sqrt(), "{power}");
        }
    }
}
