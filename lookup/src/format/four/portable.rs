//! [`Four`] for any processor.

use core::array::from_fn;
use core::ops::{Add, Mul};

/// Does `work`, on its own so that it keeps its registers.
#[inline(never)]
pub(crate) fn widest<T>(work: impl FnOnce() -> T) -> T {
    work()
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Four([f32; 4]);

impl Four {
    #[inline(always)]
    pub(crate) fn splat(value: f32) -> Self {
        Self([value; 4])
    }

    /// From little-endian bytes.
    #[inline(always)]
    pub(crate) fn read(bytes: &[u8; 16]) -> Self {
        Self(from_fn(|i| f32::from_le_bytes(bytes.as_chunks().0[i])))
    }

    #[inline(always)]
    pub(crate) fn abs(self) -> Self {
        Self(self.0.map(f32::abs))
    }

    /// The sum of the lanes of each.
    #[inline(always)]
    pub(crate) fn sums(a: Self, b: Self) -> [f64; 2] {
        [a.0, b.0].map(|x| f64::from((x[0] + x[2]) + (x[1] + x[3])))
    }

    /// The lanes of both, which must fit, rounded with ties to even.
    #[inline(always)]
    pub(crate) fn rounded(a: Self, b: Self) -> [i16; 8] {
        // Adding this rounds a number to a whole one, which is left in the low bits.
        const ROUNDER: f32 = 1.5 * (1 << 23) as f32;
        from_fn(|i| ([a, b][i / 4].0[i % 4] + ROUNDER).to_bits() as i16)
    }

    /// Four parts of a dot product with little-endian `i16`. Each takes two neighbours of every eight.
    #[inline(always)]
    pub(crate) fn dot<const N: usize>(weights: &[[i16; 8]; N], bytes: &[[u8; 16]; N]) -> Self {
        let mut sums = [0_i32; 8];
        for (weights, bytes) in weights.iter().zip(bytes) {
            let value = |i: usize| i32::from(i16::from_le_bytes(bytes.as_chunks().0[i]));
            sums = from_fn(|i| sums[i].wrapping_add(i32::from(weights[i]) * value(i)));
        }
        Self(from_fn(|i| sums[2 * i].wrapping_add(sums[2 * i + 1]) as f32))
    }
}

impl Add for Four {
    type Output = Self;
    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self(from_fn(|i| self.0[i] + other.0[i]))
    }
}

impl Mul for Four {
    type Output = Self;
    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        Self(from_fn(|i| self.0[i] * other.0[i]))
    }
}
