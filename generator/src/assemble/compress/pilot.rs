//! The noise of each design of a surface, from short simulations of its own.
//!
//! Version 1 keeps only the largest error over n, judged from eight batches. The noise falls to
//! nothing as censoring grows, and its square is inverse to the replicates, so pilots tell more.

use super::surface::Surface;
use crate::assemble::plane::Line;
use crate::simulation::{Simulation, Subject};
use crate::spec::Recipe;
use rayon::prelude::*;
use weibull_engine::Schedule;
use weibull_engine::conditional::Conditional;
use weibull_lookup::internal::{Frame, Layout};

/// Independent pilots for each design. Their batches give 28 degrees of freedom.
const PILOTS: u64 = 4;

/// Standard errors that cover the truth 99.8% of the time, by Student's t with that many.
const COVERAGE: f64 = 3.5;

/// The most steps at which noise is measured along n, angle and level. It varies slowly.
const MOST_STEPS: [usize; 3] = [8, 32, 12];

/// The error from simulation at each point of each design, if the simulation was conditional.
pub(super) fn noise(surface: &Surface<'_>, recipe: &Recipe) -> Option<Vec<Vec<f64>>> {
    let is_conditional =
        |one: &Simulation| matches!(one.subject, Subject::Plane { plain: false, .. });
    let shape = surface.shape;
    if !matches!(recipe.layout(), Layout::Tolerance { .. } | Layout::NormalTolerance { .. })
        || recipe.header.layout != surface.grid.header().layout
        || !recipe.simulations.iter().all(is_conditional)
    {
        return None;
    }
    let of_slab = |(cells, planes): (&[Simulation], &[Vec<f64>])| {
        sampled(shape.censoring, MOST_STEPS[0], |i| of_design(surface, &cells[i], &planes[i]))
    };
    let slabs = recipe.simulations.par_chunks(shape.censoring);
    let mut noise: Vec<Vec<f64>> =
        slabs.zip(surface.planes.par_chunks(shape.censoring)).flat_map_iter(of_slab).collect();
    // The planes of an infinite r are exact.
    noise.resize(surface.planes.len(), vec![0.0; shape.plane()]);
    Some(noise)
}

fn of_design(surface: &Surface<'_>, cell: &Simulation, stored: &[f64]) -> Vec<f64> {
    let (shape, header) = (surface.shape, surface.grid.header());
    let (&Subject::Plane { standard, n, r, .. }, false) = (&cell.subject, cell.subject.is_exact())
    else {
        return vec![0.0; stored.len()];
    };
    let replicates = Schedule::of_rounds(Conditional::cost_under(standard, r), 2).replicates();
    let pilot = |i| {
        Conditional::under(standard, n, r, header.provenance.seed.wrapping_add(i)).solve(replicates)
    };
    let pilots: Vec<_> = (1..=PILOTS).map(pilot).collect();
    let share = replicates as f64 / cell.replicates as f64 / PILOTS as f64;

    let (frame, scores) =
        (Frame::under(standard, n, r as f64), header.levels.scores().collect::<Vec<f64>>());
    let of_angle = |angle: usize| {
        let line = Line::new(&frame, angle, shape.angles);
        let values = &stored[angle * shape.levels..][..shape.levels];
        let of_level = |level: usize| {
            let errors = pilots.iter().map(|one| line.standard_error(one, values, &scores, level));
            vec![COVERAGE * (share * errors.map(|error| error * error).sum::<f64>()).sqrt()]
        };
        sampled(shape.levels, MOST_STEPS[2], of_level).concat()
    };
    sampled(shape.angles, MOST_STEPS[1], of_angle).concat()
}

/// `measure` at each of `count` nodes. It is called in at most `steps` steps, and joined by lines.
fn sampled(count: usize, steps: usize, measure: impl Fn(usize) -> Vec<f64>) -> Vec<Vec<f64>> {
    let stride = (count - 1).div_ceil(steps).max(1);
    let mut all = vec![measure(0)];
    while all.len() < count {
        let from = all.len() - 1;
        let span = stride.min(count - 1 - from);
        let (left, right) = (all[from].clone(), measure(from + span));
        all.extend((1..=span).map(|step| {
            let share = step as f64 / span as f64;
            left.iter().zip(&right).map(|(left, right)| left + share * (right - left)).collect()
        }));
    }
    all
}
