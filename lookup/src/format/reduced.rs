//! One design of a low-rank surface. It is reduced once to its weights, and a value at a node is
//! then one short dot product.

use super::four::Four;
use super::low_rank::{LowRank, MOST_TRAILING, ORDER, WEIGHT_SUM, level_of};
use core::array::from_fn;
use weibull_numerics::stencil::Stencil;

/// Calls `function::<EIGHTS>`, whose loops the compiler can unroll.
macro_rules! unrolled {
    ($low_rank:expr, $function:ident $arguments:tt) => {
        match $low_rank.eights {
            1 => Reduced::$function::<1> $arguments,
            2 => Reduced::$function::<2> $arguments,
            3 => Reduced::$function::<3> $arguments,
            4 => Reduced::$function::<4> $arguments,
            5 => Reduced::$function::<5> $arguments,
            _ => Reduced::$function::<{ MOST_TRAILING / 8 }> $arguments,
        }
    };
}

/// The nodes along one axis that a design draws on: one where it stands on a node, else four.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Span {
    start: u32,
    count: u32,
    weights: [f32; 4],
}

impl Span {
    #[inline]
    pub(crate) fn on(start: usize) -> Self {
        Self { start: start as u32, count: 1, weights: [1.0, 0.0, 0.0, 0.0] }
    }

    #[inline]
    pub(crate) fn across(stencil: Stencil<4>) -> Self {
        let weights = stencil.weights.map(|weight| weight as f32);
        Self { start: stencil.start as u32, count: 4, weights }
    }

    /// Each node and its weight.
    #[inline]
    pub(crate) fn nodes(&self) -> impl Iterator<Item = (usize, f32)> {
        (self.start as usize..).zip(self.weights[..self.count as usize].iter().copied())
    }
}

#[derive(Debug, Clone)]
pub(crate) struct Reduced {
    leading: Four,
    trailing: [[i16; 8]; MOST_TRAILING / 8],
    /// What a unit of the trailing weights is worth.
    unit: f32,
}

impl Reduced {
    /// Blends the weights of the planes that a design draws on.
    #[inline]
    pub(crate) fn new(low_rank: &LowRank, body: &[u8], along_r: &Span, along_n: &Span) -> Self {
        unrolled!(low_rank, blend(low_rank, body, along_r, along_n))
    }

    /// The values at [`ORDER`] levels from `start`, at a place on the axis of angles.
    ///
    /// Only the value at a node is in single precision. Its rounding is the same for every p and
    /// level, so it cannot break monotonicity.
    #[inline]
    pub(crate) fn window(
        &self,
        low_rank: &LowRank,
        body: &[u8],
        angle: f64,
        start: usize,
    ) -> [f64; ORDER] {
        unrolled!(low_rank, interpolate(self, low_rank, body, angle, start))
    }

    fn blend<const EIGHTS: usize>(
        low_rank: &LowRank,
        body: &[u8],
        along_r: &Span,
        along_n: &Span,
    ) -> Self {
        let zero = Four::splat(0.0);
        let (fours, length) = (body[4 * low_rank.weights..].as_chunks().0, 1 + 2 * EIGHTS);
        let (mut leading, mut trailing) = (zero, [[zero; 2]; EIGHTS]);
        for (slab, r_weight) in along_r.nodes() {
            let first = slab * low_rank.shape.censoring + along_n.start as usize;
            let rows = fours[first * length..].chunks_exact(length);
            for (row, (_, n_weight)) in rows.zip(along_n.nodes()) {
                let share = Four::splat(r_weight * n_weight);
                leading = leading + share * Four::read(&row[0]);
                for (sum, four) in trailing.as_flattened_mut().iter_mut().zip(&row[1..]) {
                    *sum = *sum + share * Four::read(four);
                }
            }
        }
        let sizes = trailing.iter().fold(zero, |sum, [a, b]| sum + (a.abs() + b.abs()));
        let size = Four::sums(sizes, sizes)[0] as f32 + f32::MIN_POSITIVE * WEIGHT_SUM;
        let scale = Four::splat(WEIGHT_SUM / size);
        let mut whole = [[0; 8]; MOST_TRAILING / 8];
        for (whole, [a, b]) in whole.iter_mut().zip(trailing) {
            *whole = Four::rounded(a * scale, b * scale);
        }
        Self { leading, trailing: whole, unit: size * (1.0 / WEIGHT_SUM) }
    }

    fn interpolate<const EIGHTS: usize>(
        &self,
        low_rank: &LowRank,
        body: &[u8],
        angle: f64,
        start: usize,
    ) -> [f64; ORDER] {
        let (size, nodes) = (low_rank.node_size, &body[low_rank.nodes..]);
        let words = &body.as_chunks().0[1 + start..][..ORDER];
        let mut window = [0.0; ORDER];
        // The shape pivot stands on the first node.
        if angle == 0.0 {
            for (pair, words) in window.as_chunks_mut().0.iter_mut().zip(words.as_chunks().0) {
                let [a, b] = words.map(|word| level_of(word).0 * size);
                *pair =
                    Four::sums(self.dot::<EIGHTS>(&nodes[a..]), self.dot::<EIGHTS>(&nodes[b..]));
            }
            return window;
        }
        let stencil_of = |thinning: usize| {
            let count = ((low_rank.shape.angles - 1) >> thinning) + 1;
            (thinning, Stencil::<ORDER>::uniform(angle * [1.0, 0.5, 0.25, 0.125][thinning], count))
        };
        let mut along = (usize::MAX, Stencil { start: 0, weights: [0.0; ORDER] });
        for (value, &word) in window.iter_mut().zip(words) {
            let (first, thinning) = level_of(word);
            if thinning != along.0 {
                along = stencil_of(thinning);
            }
            // Saying how small a node is lets one bounds check serve all six.
            let size = size.min(16 + 16 * EIGHTS);
            let row = &nodes[(first + along.1.start) * size..][..ORDER * (16 + 16 * EIGHTS)];
            let mut sums = [0.0; 2];
            for (i, weights) in along.1.weights.as_chunks::<2>().0.iter().enumerate() {
                let (a, b) = (&row[2 * i * size..], &row[(2 * i + 1) * size..]);
                let pair = Four::sums(self.dot::<EIGHTS>(a), self.dot::<EIGHTS>(b));
                sums = from_fn(|j| sums[j] + weights[j] * pair[j]);
            }
            *value = sums[0] + sums[1];
        }
        window
    }

    /// Four parts of the value at the node that `bytes` starts with. The product may run on into
    /// the next node, under weights of zero.
    #[inline(always)]
    fn dot<const EIGHTS: usize>(&self, bytes: &[u8]) -> Four {
        let fours = bytes[..16 + 16 * EIGHTS].as_chunks().0;
        let trailing =
            Four::dot::<EIGHTS>(&self.trailing.as_chunks().0[0], &fours[1..].as_chunks().0[0]);
        self.leading * Four::read(&fours[0]) + trailing * Four::splat(self.unit)
    }
}
