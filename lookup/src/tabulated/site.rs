//! Where a design stands in a tolerance grid. It is worked out once, when the design is made.

use crate::coordinates::Frame;
use crate::format::{Grid, Layout, SurfaceShape};
use weibull_numerics::stencil::Stencil;

/// The nodes along one axis that a design draws on: one where it stands on a node, else four.
#[derive(Debug, Clone, Copy)]
pub(super) struct Span {
    start: usize,
    count: usize,
    weights: [f32; 4],
}

impl Span {
    fn on(start: usize) -> Self {
        Self { start, count: 1, weights: [1.0, 0.0, 0.0, 0.0] }
    }

    #[inline]
    fn across(stencil: Stencil<4>) -> Self {
        Self {
            start: stencil.start,
            count: 4,
            weights: stencil.weights.map(|weight| weight as f32),
        }
    }

    /// Each node and its weight.
    #[inline]
    pub(super) fn nodes(&self) -> impl Iterator<Item = (usize, f32)> {
        (self.start..).zip(self.weights[..self.count].iter().copied())
    }
}

#[derive(Debug, Clone)]
pub(crate) struct Site {
    /// Which grid of the set.
    pub(super) grid: usize,
    pub(super) shape: SurfaceShape,
    pub(super) frame: Frame,
    pub(super) r: u64,
    pub(super) along_r: Span,
    pub(super) along_n: Span,
    /// The r node whose errors apply, and whether the design is beyond it.
    pub(super) node: usize,
    pub(super) between: bool,
}

impl Site {
    /// The site in the grid that covers the design. Of several, the first with the farthest levels wins.
    #[inline]
    pub(crate) fn find(grids: &[Grid], n: u64, r: u64) -> Option<Self> {
        let covering =
            grids.iter().enumerate().filter_map(|(index, grid)| match &grid.header().layout {
                Layout::Tolerance { failures, censoring, angles } if *censoring > 1 || n == r => {
                    let levels = grid.header().levels;
                    let shape = SurfaceShape {
                        censoring: *censoring,
                        angles: *angles,
                        levels: levels.count,
                    };
                    Some((levels.tail, index, failures, failures.locate(r)?, shape))
                }
                _ => None,
            });
        let (_, grid, failures, (node, between), shape) =
            covering.min_by(|a, b| a.0.total_cmp(&b.0))?;
        let frame = Frame::new(n as f64, r as f64);
        let along_r =
            if between { Span::across(failures.stencil(node, r)) } else { Span::on(node) };
        let last = shape.censoring - 1;
        let along_n = if n == r {
            Span::on(last)
        } else {
            Span::across(Stencil::uniform(
                frame.completeness(r as f64) * last as f64,
                shape.censoring,
            ))
        };
        Some(Self { grid, shape, frame, r, along_r, along_n, node, between })
    }
}
