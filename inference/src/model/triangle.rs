//! A symmetric matrix whose leading block is diagonal, and its factors `L D Lᵀ`.
//!
//! That block has a row for each level of a factor, so the work grows only as fast as the levels.

use super::real::Real;

#[derive(Debug, Clone, Default)]
pub(crate) struct Triangle<T> {
    /// Once factored, `1 / D`.
    pub diagonal: Vec<T>,
    /// What is left of the diagonal in each row: nothing, in the leading block. Once factored, `L`.
    pub rows: Vec<Vec<T>>,
}

impl<T: Real> Triangle<T> {
    pub fn new(levels: usize, size: usize) -> Self {
        let row = |i| vec![0.0.into(); if i < levels { 0 } else { i }];
        Self { diagonal: vec![0.0.into(); size], rows: (0..size).map(row).collect() }
    }

    /// Factors it. A pivot that is not positive gives an infinite `1 / D`, but the last is taken by
    /// its size: late entry can make that one negative away from the maximum, and a step must climb.
    #[inline(always)]
    pub fn factor(&mut self, scratch: &mut [T]) {
        for i in 0..self.rows.len() {
            let (above, rest) = self.rows.split_at_mut(i);
            let mut pivot = self.diagonal[i];
            for (j, factor) in rest[0].iter_mut().enumerate() {
                let mut entry = *factor;
                for (scaled, &earlier) in scratch.iter().zip(&above[j]) {
                    entry = scaled.mul_add(-earlier, entry);
                }
                (scratch[j], *factor) = (entry, entry * self.diagonal[j]);
                pivot = factor.mul_add(-entry, pivot);
            }
            let pivot = if rest.len() == 1 { pivot.max(-pivot) } else { pivot };
            self.diagonal[i] = T::from(1.0) / pivot.max(0.0);
        }
    }

    /// Replaces `x` by `L⁻¹ x`.
    #[inline(always)]
    pub fn forward<R: Real + From<T>>(&self, x: &mut [R]) {
        for (i, row) in self.rows.iter().enumerate() {
            for (j, &factor) in row.iter().enumerate() {
                x[i] = x[j].mul_add(-factor, x[i]);
            }
        }
    }

    /// Replaces `x` by `L⁻ᵀ x`.
    #[inline(always)]
    pub fn backward<R: Real + From<T>>(&self, x: &mut [R]) {
        for (i, row) in self.rows.iter().enumerate().rev() {
            for (j, &factor) in row.iter().enumerate() {
                x[j] = x[i].mul_add(-factor, x[j]);
            }
        }
    }
}
