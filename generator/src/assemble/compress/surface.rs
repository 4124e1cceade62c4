//! A surface of version 1, taken apart.

use weibull_lookup::internal::{Grid, Sizes, SurfaceShape};

/// No error counts as less than this, the rounding of an `f32` near 1, so that it can divide.
const LEAST_ERROR: f64 = 1e-7;

pub(super) struct Surface<'a> {
    pub(super) grid: &'a Grid,
    pub(super) failures: &'a Sizes,
    pub(super) shape: SurfaceShape,
    /// A plane for each design: by r node, then by n node.
    pub(super) planes: Vec<Vec<f64>>,
    /// For each r node, the error at each point of a plane: on that node, and towards the next.
    pub(super) errors: Vec<[Vec<f64>; 2]>,
    /// For each r node, the bias at each n node and its two errors.
    pub(super) bias: Vec<f32>,
}

impl<'a> Surface<'a> {
    pub(super) fn read(grid: &'a Grid, failures: &'a Sizes, shape: SurfaceShape) -> Self {
        let (mut planes, mut errors, mut bias) = (Vec::new(), Vec::new(), Vec::new());
        let values: Vec<f32> = grid.values().collect();
        for (node, slab) in values.chunks(shape.slab()).enumerate() {
            planes.extend((0..shape.censoring).map(|i| grid.plane(node, i)));
            let cells = |between| &slab[shape.errors(between)..][..shape.plane()];
            errors.push([false, true].map(|between| at_points(cells(between), shape.levels)));
            bias.extend(&slab[shape.bias()..]);
        }
        Self { grid, failures, shape, planes, errors, bias }
    }

    /// The errors of a design's plane.
    pub(super) fn errors_of(&self, design: usize) -> &[f64] {
        &self.errors[design / self.shape.censoring][0]
    }
}

/// A cell has the largest error of its corners, so a point's is at most the least of the cells about it.
fn at_points(cells: &[f32], levels: usize) -> Vec<f64> {
    let point = |at: usize| {
        let (up, left) = (if at < levels { 0 } else { levels }, (at % levels).min(1));
        let about = [0, left, up, up + left].map(|back| f64::from(cells[at - back]));
        about.into_iter().fold(f64::INFINITY, f64::min).max(LEAST_ERROR)
    };
    (0..cells.len()).map(point).collect()
}
