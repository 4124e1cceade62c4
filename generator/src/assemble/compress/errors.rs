//! The stated errors of a compressed surface: one byte for each cell of r, n, angle and level.

use super::surface::Surface;
use crate::assemble::interpolation::{Between, Gauge};
use crate::assemble::plane;
use anyhow::{Context, Result};
use rayon::prelude::*;
use std::ops::RangeInclusive;
use weibull_lookup::internal::low_rank::{self, ERROR_CELL};

/// The codes, from each design's `noise` if it is known, and the `moves` of compression.
pub(super) fn codes(
    surface: &Surface<'_>,
    noise: Option<Vec<Vec<f64>>>,
    moves: &[Vec<f64>],
) -> Result<Vec<u8>> {
    let (shape, slabs) = (surface.shape, surface.failures.count());
    let scores: Vec<f64> = surface.grid.header().levels.scores().collect();
    let own = noise.map(|mut noise| {
        for (errors, stored) in noise.iter_mut().zip(&surface.planes) {
            let coarseness = plane::coarseness(stored, shape.angles, &scores);
            errors.iter_mut().zip(coarseness).for_each(|(error, more)| *error += more);
        }
        noise
    });
    let parts = Parts {
        surface,
        own,
        moves,
        along_r: Between::new(surface.failures),
        along_n: (shape.censoring > 1).then(|| Gauge::uniform(shape.censoring, 4)),
    };
    let [sides, n_cells, angle_cells, level_cells] = low_rank::error_cells(slabs, shape);
    let plane = |index: usize| {
        let (slab, between, cell) =
            (index / n_cells / sides, index / n_cells % sides == 1, index % n_cells);
        let (complete, last) = (cell + 1 == n_cells, shape.censoring - 1);
        let along_n = if complete { last..=last } else { corners(cell, 0, shape.censoring) };
        let at_point = |at| {
            along_n.clone().map(|i| parts.error(slab, between, i, complete, at)).fold(0.0, f64::max)
        };
        let points: Vec<f64> = (0..shape.plane()).map(at_point).collect();
        (0..angle_cells * level_cells).map(move |cell| {
            let levels = corners(cell % level_cells, 2, shape.levels);
            let largest = corners(cell / level_cells, 1, shape.angles)
                .flat_map(|angle| &points[angle * shape.levels..][levels.clone()])
                .fold(0.0, |most, error| error.max(most));
            (0..=u8::MAX).find(|&code| low_rank::error_of(code) >= largest)
        })
    };
    let codes = (0..slabs * sides * n_cells).into_par_iter().flat_map_iter(plane);
    codes.collect::<Option<_>>().context("its errors are too large: use more replicates or nodes")
}

/// The nodes of a cell on an axis of `count`.
fn corners(cell: usize, axis: usize, count: usize) -> RangeInclusive<usize> {
    cell * ERROR_CELL[axis]..=((cell + 1) * ERROR_CELL[axis]).min(count - 1)
}

struct Parts<'a> {
    surface: &'a Surface<'a>,
    /// Each design's error from noise, and from interpolating over angle and level.
    own: Option<Vec<Vec<f64>>>,
    moves: &'a [Vec<f64>],
    along_r: Between<'a>,
    along_n: Option<Gauge>,
}

impl Parts<'_> {
    /// The error at point `at` of a plane, on or after an r node, and on or after n node `i`.
    fn error(&self, slab: usize, between: bool, i: usize, on_n_node: bool, at: usize) -> f64 {
        let Surface { planes, errors, shape, .. } = self.surface;
        let entry = |all: &[Vec<f64>], slab: usize, i: usize| all[slab * shape.censoring + i][at];
        let carried = |value: &dyn Fn(usize) -> f64, error: &dyn Fn(usize) -> f64| {
            if between { self.along_r.error(slab, value, error) } else { error(slab) }
        };
        let moved = carried(&|_| 0.0, &|slab| entry(self.moves, slab, i));
        let for_every_n = errors[slab][usize::from(between)][at];
        let Some(own) = &self.own else {
            // What is dropped from counts is mostly their noise, which the error already covers.
            return libm::hypot(for_every_n, moved);
        };
        let on_slab = |slab: usize| {
            let gauge = self.along_n.as_ref().filter(|_| !on_n_node);
            entry(own, slab, i)
                + gauge.map_or(0.0, |gauge| gauge.error(i, |i| entry(planes, slab, i)))
        };
        carried(&|slab| entry(planes, slab, i), &on_slab).min(for_every_n) + moved
    }
}
