//! The stated errors of a compressed surface: one byte for each cell of r, n, angle and level, and
//! then the ceilings.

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
    // The codes of a plane whose cells span `steps`, for the worst of the n nodes `along_n`.
    let plane = |side: usize, along_n: Vec<(usize, bool)>, steps: [usize; 2], cells: [usize; 2]| {
        let at_point = |at| {
            let error =
                |&(i, on_node): &_| parts.error(side / sides, side % sides == 1, i, on_node, at);
            along_n.iter().map(error).fold(0.0, f64::max)
        };
        let points: Vec<f64> = (0..shape.plane()).map(at_point).collect();
        (0..cells[0] * cells[1]).map(move |cell| {
            let levels = corners(cell % cells[1], steps[1], shape.levels);
            let largest = corners(cell / cells[1], steps[0], shape.angles)
                .flat_map(|angle| &points[angle * shape.levels..][levels.clone()])
                .fold(0.0, |most, error| error.max(most));
            (0..=u8::MAX).find(|&code| low_rank::error_of(code) >= largest)
        })
    };
    let last = shape.censoring - 1;
    let errors = (0..slabs * sides * n_cells).into_par_iter().flat_map_iter(|index| {
        let along_n = match index % n_cells {
            cell if cell + 1 == n_cells => vec![(last, true)],
            cell => corners(cell, ERROR_CELL[0], shape.censoring).map(|i| (i, false)).collect(),
        };
        plane(index / n_cells, along_n, [ERROR_CELL[1], ERROR_CELL[2]], [angle_cells, level_cells])
    });
    let ceilings = (0..ceiling_planes(surface)).into_par_iter().flat_map_iter(|side| {
        let every_n = (0..=last).map(|i| (i, false)).collect();
        plane(side, every_n, [1, 1], [shape.angles, shape.levels])
    });
    let codes: Option<_> = errors.chain(ceilings).collect();
    codes.context("its errors are too large: use more replicates or nodes")
}

/// How many codes a surface has.
pub(super) fn count(surface: &Surface<'_>) -> usize {
    let slabs = surface.failures.count();
    slabs * low_rank::error_cells(slabs, surface.shape).iter().product::<usize>()
        + ceiling_planes(surface) * surface.shape.plane()
}

fn ceiling_planes(surface: &Surface<'_>) -> usize {
    let slabs = surface.failures.count();
    let [sides, ..] = low_rank::error_cells(slabs, surface.shape);
    slabs * sides * usize::from(low_rank::has_ceilings(&surface.grid.header().layout))
}

/// The nodes of a cell of so many `steps`, on an axis of `count`.
fn corners(cell: usize, steps: usize, count: usize) -> RangeInclusive<usize> {
    cell * steps..=((cell + 1) * steps).min(count - 1)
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
