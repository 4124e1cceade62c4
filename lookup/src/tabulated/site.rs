//! Where a design stands in a tolerance grid. It is worked out once, when the design is made.

use crate::coordinates::Frame;
use crate::format::low_rank::ORDER;
use crate::format::{Form, Grid, Layout, Packing, Reduced, Span, SurfaceShape};
use crate::pivot::Estimator;
use weibull_numerics::stencil::Stencil;

/// Levels of version 1 read at once: a stencil's, rounded up to whole vector registers.
const WINDOW: usize = 8;

#[derive(Debug, Clone)]
pub(crate) struct Site {
    /// Which grid of the set.
    pub(super) grid: usize,
    pub(super) shape: SurfaceShape,
    pub(super) frame: Frame,
    pub(super) r: u64,
    along_r: Span,
    along_n: Span,
    /// The r node whose errors apply, and whether the design is beyond it.
    node: usize,
    between: bool,
    /// Where the design's errors start: a word of version 1, or a byte of version 2.
    errors: usize,
    /// The design's weights, if the grid is compressed.
    reduced: Option<Reduced>,
}

impl Site {
    /// The site in the grid that covers the design. Of several, the first with the farthest levels wins.
    #[inline]
    pub(crate) fn find(grids: &[Grid], n: u64, r: u64, estimator: Estimator) -> Option<Self> {
        // With two failures, rank regression follows from maximum likelihood.
        let wanted = if r == 2 { Estimator::Mle } else { estimator };
        let covering = grids.iter().enumerate().filter_map(|(index, grid)| {
            let header = grid.header();
            let held = match header.layout {
                Layout::Tolerance { .. } => Estimator::Mle,
                Layout::RankRegression { on_y: false, .. } => Estimator::Rrx,
                Layout::RankRegression { on_y: true, .. } => Estimator::Rry,
                _ => return None,
            };
            match header.form() {
                Form::Surface { failures, shape }
                    if held == wanted && (shape.censoring > 1 || n == r) =>
                {
                    Some((header.levels.tail, index, failures, failures.locate(r)?, shape))
                }
                _ => None,
            }
        });
        let (_, grid, failures, (node, between), shape) =
            covering.min_by(|a, b| a.0.total_cmp(&b.0))?;
        let frame = Frame::new(n as f64, r as f64);
        let along_r =
            if between { Span::across(failures.stencil(node, r)) } else { Span::on(node) };
        let last = shape.censoring - 1;
        let place = (n != r).then(|| frame.completeness(r as f64) * last as f64);
        let along_n = place
            .map_or(Span::on(last), |place| Span::across(Stencil::uniform(place, shape.censoring)));
        let (errors, reduced) = match &grids[grid].packing {
            Packing::Factors(low_rank) => {
                let reduced = Reduced::new(low_rank, grids[grid].body(), &along_r, &along_n);
                (low_rank.errors_at(node, between, place), Some(reduced))
            }
            _ => (node * shape.slab() + shape.errors(between), None),
        };
        Some(Self { grid, shape, frame, r, along_r, along_n, node, between, errors, reduced })
    }

    /// The stored values at levels `start..start + ORDER`, at a place on the axis of angles.
    #[inline]
    pub(super) fn window(&self, grid: &Grid, angle: f64, start: usize) -> [f64; ORDER] {
        match (&grid.packing, &self.reduced) {
            (Packing::Factors(low_rank), Some(reduced)) => {
                reduced.window(low_rank, grid.body(), angle, start)
            }
            _ => self.uncompressed_window(grid, angle, start),
        }
    }

    /// The error of the stored values in the cell after a node of angle and level.
    #[inline]
    pub(super) fn error(&self, grid: &Grid, angle: usize, level: usize) -> f64 {
        match &grid.packing {
            Packing::Factors(low_rank) => low_rank.error(grid.body(), self.errors, angle, level),
            _ => grid.word(self.errors + angle * self.shape.levels + level),
        }
    }

    /// `r (1 - unbiasing factor)`, and its error.
    pub(super) fn bias(&self, grid: &Grid) -> [f64; 2] {
        let Self { shape, along_r, along_n, .. } = self;
        let (first, stride) = match &grid.packing {
            Packing::Factors(low_rank) => (low_rank.bias, shape.censoring + 2),
            _ => (shape.bias(), shape.slab()),
        };
        let bias = |slab: usize, i: usize| grid.word(first + slab * stride + i);
        let across_n = |slab| {
            along_n.nodes().map(|(i, weight)| f64::from(weight) * bias(slab, i)).sum::<f64>()
        };
        [
            along_r.nodes().map(|(slab, weight)| f64::from(weight) * across_n(slab)).sum(),
            bias(self.node, shape.censoring + usize::from(self.between)),
        ]
    }

    /// Only the sums over n and r are in single precision. Their rounding is the same for every p
    /// and level, so it cannot break monotonicity.
    fn uncompressed_window(&self, grid: &Grid, angle: f64, start: usize) -> [f64; ORDER] {
        let stencil = Stencil::<ORDER>::uniform(angle, self.shape.angles);
        let corner = stencil.start * self.shape.levels + start;
        let rows = self.blend(&grid.body().as_chunks().0[corner..]);
        let mut window = [0.0; ORDER];
        for (row, weight) in rows.iter().zip(stencil.weights) {
            for (sum, &value) in window.iter_mut().zip(row) {
                *sum += weight * f64::from(value);
            }
        }
        window
    }

    /// The block of angles and levels that `words` starts with, interpolated over n and r.
    ///
    /// Inlined, it loses the levels that go unused, and with them its whole vector registers.
    #[inline(never)]
    fn blend(&self, words: &[[u8; 4]]) -> [[f32; WINDOW]; ORDER] {
        let Self { shape, along_r, along_n, .. } = self;
        // Rows of one length need one bounds check for all. A window may run past its plane, but the
        // planes of errors always follow.
        let length = words.len() - (ORDER - 1) * shape.levels;
        let rows: [_; ORDER] = core::array::from_fn(|i| &words[i * shape.levels..][..length]);
        let mut sums = [[0.0; WINDOW]; ORDER];
        for (slab, r_weight) in along_r.nodes() {
            for (plane, n_weight) in along_n.nodes() {
                let at = slab * shape.slab() + plane * shape.plane();
                let weight = r_weight * n_weight;
                for (sums, row) in sums.iter_mut().zip(rows) {
                    for (sum, &word) in sums.iter_mut().zip(&row[at..][..WINDOW]) {
                        *sum += weight * f32::from_le_bytes(word);
                    }
                }
            }
        }
        sums
    }
}
