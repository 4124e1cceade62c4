//! Where a design stands in a tolerance grid. It is worked out once, when the design is made.

use crate::coordinates::Frame;
use crate::format::low_rank::ORDER;
use crate::format::{Form, Grid, Layout, Packing, Patch, Reduced, Span, SurfaceShape};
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
    /// Where the design's errors start: a word of version 1, or in version 2 a byte and its ceilings'.
    errors: [usize; 2],
    /// The design's weights, if the grid is compressed.
    reduced: Option<Reduced>,
}

impl Site {
    /// The site in the Weibull grid that covers the design.
    #[inline]
    pub(crate) fn find(grids: &[Grid], n: u64, r: u64, estimator: Estimator) -> Option<Self> {
        let holds = |layout: &Layout| match layout {
            Layout::Tolerance { .. } => estimator == Estimator::Mle,
            Layout::RankRegression { on_y: false, .. } => estimator == Estimator::Rrx,
            Layout::RankRegression { on_y: true, .. } => estimator == Estimator::Rry,
            _ => false,
        };
        let (grid, place) = covering(grids, n, r, holds)?;
        let frame = Frame::for_lookup(n as f64, r as f64);
        Self::new(grids, grid, r, place, frame, (n != r).then(|| frame.completeness(r as f64)))
    }

    /// The site in the normal grid that covers the design.
    #[inline]
    pub(crate) fn find_normal(grids: &[Grid], n: u64, r: u64) -> Option<Self> {
        let holds = |layout: &Layout| matches!(layout, Layout::NormalTolerance { .. });
        let (grid, place) = covering(grids, n, r, holds)?;
        let frame = Frame::normal(n as f64, r as f64);
        let completeness = (n != r).then(|| frame.normal_completeness(r as f64));
        if completeness.is_some_and(|completeness| completeness < 0.0) {
            return None;
        }
        Self::new(grids, grid, r, place, frame, completeness)
    }

    /// A complete sample has no `completeness`, for it stands on the last node of n.
    #[inline(always)]
    fn new(
        grids: &[Grid],
        grid: usize,
        r: u64,
        (node, between): (usize, bool),
        frame: Frame,
        completeness: Option<f64>,
    ) -> Option<Self> {
        let Form::Surface { failures, shape } = grids[grid].header().form() else { return None };
        let along_r =
            if between { Span::across(failures.stencil(node, r)) } else { Span::on(node) };
        let last = shape.censoring - 1;
        let place = completeness.map(|completeness| completeness * last as f64);
        let along_n = place
            .map_or(Span::on(last), |place| Span::across(Stencil::uniform(place, shape.censoring)));
        let (errors, reduced) = match &grids[grid].packing {
            Packing::Factors(low_rank) => {
                let reduced = Reduced::new(low_rank, grids[grid].body(), &along_r, &along_n);
                (low_rank.errors_at(node, between, place), Some(reduced))
            }
            _ => ([node * shape.slab() + shape.errors(between), 0], None),
        };
        Some(Self { grid, shape, frame, r, along_r, along_n, node, between, errors, reduced })
    }

    /// Reads the nodes about a cell of the axis of angles, at levels `start..start + ORDER`.
    #[inline]
    pub(super) fn read(&self, grid: &Grid, cell: usize, start: usize, patch: &mut Patch) {
        match (&grid.packing, &self.reduced) {
            (Packing::Factors(low_rank), Some(reduced)) => {
                reduced.read(low_rank, grid.body(), cell, start, patch)
            }
            _ => *patch = self.uncompressed_patch(grid, cell, start),
        }
    }

    /// The stored values at those levels, at a place on the axis of angles.
    #[inline]
    pub(super) fn window(&self, grid: &Grid, angle: f64, start: usize) -> [f64; ORDER] {
        match (&grid.packing, &self.reduced) {
            (Packing::Factors(low_rank), Some(reduced)) => {
                reduced.window(low_rank, grid.body(), angle, start)
            }
            _ => self.uncompressed_patch(grid, angle as i32 as usize, start).window(angle),
        }
    }

    /// The error of the stored values in the cell after a node of angle and level.
    #[inline(always)]
    pub(super) fn error(&self, grid: &Grid, angle: usize, level: usize) -> f64 {
        match &grid.packing {
            Packing::Factors(low_rank) => low_rank.error(grid.body(), self.errors, angle, level),
            _ => grid.word(self.errors[0] + angle * self.shape.levels + level),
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

    #[inline(never)]
    fn uncompressed_patch(&self, grid: &Grid, cell: usize, start: usize) -> Patch {
        let first = Patch::first(cell, self.shape.angles, 0);
        let rows = self.blend(&grid.body().as_chunks().0[first * self.shape.levels + start..]);
        let values = rows.map(|row| core::array::from_fn(|level| row[level].into()));
        Patch { values, rows: [(0, first as u16); ORDER] }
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

/// The grid that covers a design, among those that `hold` its pivot, and where `r` stands on its
/// axis. Of several, the first with the farthest levels wins.
#[inline(always)]
fn covering(
    grids: &[Grid],
    n: u64,
    r: u64,
    holds: impl Fn(&Layout) -> bool,
) -> Option<(usize, (usize, bool))> {
    let mut best = None;
    for (index, grid) in grids.iter().enumerate() {
        let header = grid.header();
        if holds(&header.layout)
            && let Form::Surface { failures, shape } = header.form()
            && (shape.censoring > 1 || n == r)
            && (failures.to_infinity || failures.nodes.last() >= Some(&r))
            && best.is_none_or(|(tail, _, _)| header.levels.tail < tail)
            && let Some(place) = failures.locate(r)
        {
            best = Some((header.levels.tail, index, place));
        }
    }
    best.map(|(_, grid, place)| (grid, place))
}
