//! One design of a low-rank surface. It is reduced once to its weights, and a value at a node is
//! then one short dot product.

use super::four::{Four, widest};
use super::low_rank::{LowRank, MOST_TRAILING, ORDER, WEIGHT_SUM, level_of};
use super::patch::Patch;
use weibull_numerics::stencil::Stencil;

/// Calls a function that is generic over the eights of trailing weights, so that its loops are
/// unrolled, with the widest instructions at hand.
macro_rules! unrolled {
    ($low_rank:expr, $function:ident $arguments:tt) => {
        match $low_rank.eights {
            1 => widest(#[inline(always)] || Reduced::$function::<1> $arguments),
            2 => widest(#[inline(always)] || Reduced::$function::<2> $arguments),
            3 => widest(#[inline(always)] || Reduced::$function::<3> $arguments),
            4 => widest(#[inline(always)] || Reduced::$function::<4> $arguments),
            5 => widest(#[inline(always)] || Reduced::$function::<5> $arguments),
            _ => widest(#[inline(always)] || Reduced::$function::<{ MOST_TRAILING / 8 }> $arguments),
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
    #[inline(always)]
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

    /// Reads the nodes about a cell of the axis of angles, at [`ORDER`] levels from `start`.
    #[inline]
    pub(crate) fn read(
        &self,
        low_rank: &LowRank,
        body: &[u8],
        cell: usize,
        start: usize,
        patch: &mut Patch,
    ) {
        unrolled!(low_rank, nodes(self, low_rank, body, cell, start, patch));
    }

    /// The values at those levels, at a place on the axis of angles.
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

    #[inline(always)]
    fn interpolate<const EIGHTS: usize>(
        &self,
        low_rank: &LowRank,
        body: &[u8],
        angle: f64,
        start: usize,
    ) -> [f64; ORDER] {
        // The shape pivot stands on the first angle.
        if angle == 0.0 {
            return self.first_nodes::<EIGHTS>(low_rank, body, start);
        }
        let mut patch = Patch::BLANK;
        self.nodes::<EIGHTS>(low_rank, body, angle as i32 as usize, start, &mut patch);
        patch.window(angle)
    }

    #[inline(always)]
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

    #[inline(always)]
    fn nodes<const EIGHTS: usize>(
        &self,
        low_rank: &LowRank,
        body: &[u8],
        cell: usize,
        start: usize,
        patch: &mut Patch,
    ) {
        // Saying how small a node is lets one bounds check serve a whole row.
        let (size, nodes) = (low_rank.node_size.min(16 + 16 * EIGHTS), &body[low_rank.nodes..]);
        let words = &body.as_chunks().0[1 + start..][..ORDER];
        for level in (0..ORDER).step_by(2) {
            let mut rows: [&[u8]; 2] = [&[]; 2];
            for (level, row) in (level..).zip(&mut rows) {
                let (before, thinning) = level_of(words[level]);
                let first = Patch::first(cell, low_rank.shape.angles, thinning);
                patch.rows[level] = (thinning as u8, first as u16);
                *row = &nodes[(before + first) * size..][..ORDER * (16 + 16 * EIGHTS)];
            }
            for (i, values) in patch.values.iter_mut().enumerate() {
                let (a, b) = (&rows[0][i * size..], &rows[1][i * size..]);
                [values[level], values[level + 1]] =
                    Four::sums(self.dot::<EIGHTS>(a), self.dot::<EIGHTS>(b));
            }
        }
    }

    #[inline(always)]
    fn first_nodes<const EIGHTS: usize>(
        &self,
        low_rank: &LowRank,
        body: &[u8],
        start: usize,
    ) -> [f64; ORDER] {
        let (words, nodes) = (&body.as_chunks().0[1 + start..][..ORDER], &body[low_rank.nodes..]);
        let mut window = [0.0; ORDER];
        for (pair, &[a, b]) in window.as_chunks_mut().0.iter_mut().zip(words.as_chunks().0) {
            let (a, b) = (level_of(a).0 * low_rank.node_size, level_of(b).0 * low_rank.node_size);
            *pair = Four::sums(self.dot::<EIGHTS>(&nodes[a..]), self.dot::<EIGHTS>(&nodes[b..]));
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
