//! Arithmetic on sixteen numbers at once.
//!
//! The width is logical: the compiler maps it to whatever registers [`Isa`](crate::Isa) allows.
//! Every operation is one that IEEE 754 rounds exactly, so the bits never depend on that choice.
//! Only a processor without fused multiply-add may differ: see [`Lanes::mul_add`].

use std::f64::consts::{FRAC_1_SQRT_2, LN_2, LOG2_E};
use std::ops::{Add, AddAssign, Div, Mul, MulAssign, Neg, Sub};

/// How many samples a kernel works on at once.
pub const WIDTH: usize = 16;

/// One number for each of [`WIDTH`] samples. Unless `FUSED`, a multiply-add is rounded twice.
#[derive(Debug, Clone, Copy, PartialEq)]
#[repr(align(64))]
pub struct Lanes<const FUSED: bool = true>(pub [f64; WIDTH]);

/// A loop, because `array::from_fn` and closures may be left out of line, on the base instruction set.
macro_rules! each {
    ($i:ident => $value:expr) => {{
        let mut out = [0.0; WIDTH];
        let mut $i = 0;
        while $i < WIDTH {
            out[$i] = $value;
            $i += 1;
        }
        Lanes::<FUSED>(out)
    }};
}

/// Adding this rounds a number to a whole one, which is left in the low bits.
const ROUNDER: f64 = 1.5 * (1u64 << 52) as f64;

impl<const FUSED: bool> Lanes<FUSED> {
    /// Zero in every lane.
    pub const ZERO: Self = Self([0.0; WIDTH]);

    /// Maps random words to the midpoints of 2³² equal parts of (0, 1).
    #[inline(always)]
    pub(crate) fn uniform(words: &[u32; WIDTH]) -> Self {
        const PART: f64 = 1.0 / (1u64 << 32) as f64;
        each!(i => f64::from(words[i] as i32)).mul_add(PART, 0.5 + 0.5 * PART)
    }

    /// One in the first `count` lanes, and zero in the rest.
    #[inline(always)]
    pub(crate) fn first(count: usize) -> Self {
        each!(i => if i < count { 1.0 } else { 0.0 })
    }

    /// The same numbers, under the other rounding or the same.
    #[inline(always)]
    pub fn cast<const OTHER: bool>(self) -> Lanes<OTHER> {
        Lanes(self.0)
    }

    /// `self * factor + term`, rounded once if `FUSED`. WebAssembly always rounds twice: it has no
    /// such instruction, and the fastest exact substitute takes some thirty.
    #[inline(always)]
    #[must_use]
    pub fn mul_add(self, factor: impl Into<Self>, term: impl Into<Self>) -> Self {
        let (factor, term) = (factor.into(), term.into());
        if FUSED && !cfg!(target_family = "wasm") {
            each!(i => self.0[i].mul_add(factor.0[i], term.0[i]))
        } else {
            each!(i => self.0[i] * factor.0[i] + term.0[i])
        }
    }

    /// `yes` where `self < limit`, and `no` elsewhere.
    #[inline(always)]
    #[must_use]
    pub fn if_below(self, limit: impl Into<Self>, yes: Self, no: Self) -> Self {
        let limit = limit.into();
        each!(i => if self.0[i] < limit.0[i] { yes.0[i] } else { no.0[i] })
    }

    /// The smaller in each lane, or `other` where `self` is NaN.
    #[inline(always)]
    #[must_use]
    pub fn min(self, other: impl Into<Self>) -> Self {
        let other = other.into();
        self.if_below(other, self, other)
    }

    /// The larger in each lane, or `other` where `self` is NaN.
    #[inline(always)]
    #[must_use]
    pub fn max(self, other: impl Into<Self>) -> Self {
        let other = other.into();
        other.if_below(self, self, other)
    }

    /// The square root.
    #[inline(always)]
    #[must_use]
    pub fn sqrt(self) -> Self {
        each!(i => self.0[i].sqrt())
    }

    /// `1 / self`.
    #[inline(always)]
    #[must_use]
    pub fn recip(self) -> Self {
        each!(i => 1.0 / self.0[i])
    }

    /// Whether every lane is closer to zero than `limit`.
    #[inline(always)]
    pub fn all_within(self, limit: f64) -> bool {
        let mut all = true;
        for value in self.0 {
            all &= value.abs() < limit;
        }
        all
    }

    /// The lanes added from first to last.
    #[inline(always)]
    pub fn sum(self) -> f64 {
        self.0.iter().sum()
    }

    /// `e^self` to 11 digits, for `self` below 709. Arguments below -700 count as -700.
    #[inline(always)]
    #[must_use]
    pub fn exp(self) -> Self {
        let x = self.max(-700.0);
        let rounded = x.mul_add(LOG2_E, ROUNDER);
        let rest = (rounded - ROUNDER).mul_add(-LN_2, x);
        let series = rest.polynomial([
            1.0,
            1.0,
            1.0 / 2.0,
            1.0 / 6.0,
            1.0 / 24.0,
            1.0 / 120.0,
            1.0 / 720.0,
            1.0 / 5040.0,
            1.0 / 40320.0,
            1.0 / 362880.0,
        ]);
        each!(i => f64::from_bits(series.0[i].to_bits().wrapping_add(rounded.0[i].to_bits() << 52)))
    }

    /// The natural logarithm to 11 digits, of positive normal numbers.
    #[inline(always)]
    #[must_use]
    pub fn ln(self) -> Self {
        const FRACTION: u64 = (1 << 52) - 1;
        const LOW: u64 = FRAC_1_SQRT_2.to_bits();
        const SHIFT: u64 = 1f64.to_bits() - LOW;
        // Split into 2^power times a number from 1/√2 to √2.
        let near_one =
            each!(i => f64::from_bits((self.0[i].to_bits().wrapping_add(SHIFT) & FRACTION) + LOW));
        let power = each!(i => f64::from_bits(self.0[i].to_bits().wrapping_add(SHIFT) >> 52 | ROUNDER.to_bits()));
        let s = (near_one - 1.0) / (near_one + 1.0);
        let series = (s * s).polynomial([
            2.0,
            2.0 / 3.0,
            2.0 / 5.0,
            2.0 / 7.0,
            2.0 / 9.0,
            2.0 / 11.0,
            2.0 / 13.0,
        ]);
        s.mul_add(series, (power - (ROUNDER + 1023.0)) * LN_2)
    }

    /// The polynomial with these coefficients, from the constant term up.
    #[inline(always)]
    #[must_use]
    pub fn polynomial<const N: usize>(self, coefficients: [f64; N]) -> Self {
        let mut value = Self::from(coefficients[N - 1]);
        let mut degree = N - 1;
        while degree > 0 {
            degree -= 1;
            value = value.mul_add(self, coefficients[degree]);
        }
        value
    }
}

impl<const FUSED: bool> From<f64> for Lanes<FUSED> {
    #[inline(always)]
    fn from(value: f64) -> Self {
        Self([value; WIDTH])
    }
}

macro_rules! operator {
    ($name:ident, $method:ident, $sign:tt) => {
        impl<T: Into<Self>, const FUSED: bool> $name<T> for Lanes<FUSED> {
            type Output = Self;
            #[inline(always)]
            fn $method(self, other: T) -> Self {
                let other = other.into();
                each!(i => self.0[i] $sign other.0[i])
            }
        }
    };
}
operator!(Add, add, +);
operator!(Sub, sub, -);
operator!(Mul, mul, *);
operator!(Div, div, /);

impl<const FUSED: bool> Neg for Lanes<FUSED> {
    type Output = Self;
    #[inline(always)]
    fn neg(self) -> Self {
        each!(i => -self.0[i])
    }
}

impl<const FUSED: bool> AddAssign for Lanes<FUSED> {
    #[inline(always)]
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl<const FUSED: bool> MulAssign for Lanes<FUSED> {
    #[inline(always)]
    fn mul_assign(&mut self, other: Self) {
        *self = *self * other;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn check_exp_and_ln<const FUSED: bool>() {
        for step in -69_000..69_000 {
            let x = f64::from(step) * 0.010_01;
            let exact = libm::exp(x);
            assert!((Lanes::<FUSED>::from(x).exp().0[3] / exact - 1.0).abs() < 1e-11, "exp {x}");
            assert!((Lanes::<FUSED>::from(exact).ln().0[3] - x).abs() <= 1e-11 * x.abs(), "ln {x}");
        }
    }

    #[test]
    fn exp_and_ln_are_right_to_eleven_digits_under_either_rounding() {
        check_exp_and_ln::<true>();
        check_exp_and_ln::<false>();
    }

    #[test]
    fn uniforms_stay_strictly_inside_the_unit_interval() {
        assert_eq!(<Lanes>::uniform(&[0x8000_0000; WIDTH]).0[0], 0.5f64.powi(33));
        assert_eq!(<Lanes>::uniform(&[0x7fff_ffff; WIDTH]).0[0], 1.0 - 0.5f64.powi(33));
    }
}
