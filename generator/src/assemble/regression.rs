//! The planes of a grid of rank regression, from counted ladders.

use super::plane::{self, Plane};
use super::smoothing::{self, Fit, Noisy};
use crate::simulation::{Outcome, Subject};
use weibull_engine::plain::Histogram;
use weibull_lookup::internal::{Frame, Levels, Sizes};
use weibull_numerics::normal;

/// Standard errors in a plane's error, which hold 99% of the time. A grid then keeps the largest
/// error over n and over a cell, so it needs fewer than a count does.
const COVERAGE: f64 = 2.6;

/// A quantile is read from a cubic through this many rungs about it.
const NEAREST: usize = 5;

/// One design's quantiles over angle and level, in the stored coordinate `y`.
pub(super) fn counted(subject: &Subject, outcome: &Outcome, levels: &Levels) -> Noisy {
    let (&Subject::Regression { n, r, .. }, &Outcome::Ladders(ref ladders, replicates)) =
        (subject, outcome)
    else {
        unreachable!("the cells of a grid of rank regression are ladders")
    };
    let frame = Frame::new(n, r as f64);
    let (mut values, mut errors) = (Vec::new(), Vec::new());
    for (angle, rungs) in ladders.iter().enumerate() {
        let direction = frame.at_node(angle, ladders.len()).0;
        let inside = rungs.iter().filter(|rung| rung.level > 0.0 && rung.level < 1.0);
        let mut points: Vec<[f64; 2]> = inside
            .map(|rung| [normal::quantile(rung.level), direction.stored(rung.value)])
            .collect();
        points.dedup_by(|a, b| a[0] == b[0]);
        for score in levels.scores() {
            let after = points.partition_point(|point| point[0] < score);
            let start = after.saturating_sub(NEAREST / 2).min(points.len() - NEAREST);
            let near = &points[start..][..NEAREST];
            let nodes: Vec<(f64, f64)> = near.iter().map(|point| (point[0] - score, 1.0)).collect();
            let fit = Fit::new(&nodes, &[0.0], |offset| smoothing::powers(offset, NEAREST - 1));
            let slope = (near[NEAREST - 1][1] - near[0][1]) / (near[NEAREST - 1][0] - near[0][0]);
            let level = normal::cdf(score);
            let in_level = (level * (1.0 - level) / replicates as f64).sqrt();
            values.push(fit.value(0, |i| near[i][1]));
            errors.push(Histogram::COVERAGE * in_level / normal::density(score) * slope);
        }
    }
    Noisy::new(values, &errors)
}

/// The plane of one design by itself.
pub fn plane(subject: &Subject, outcome: &Outcome, levels: &Levels) -> Plane {
    finished(counted(subject, outcome, levels), levels)
}

/// The smoothed planes of all `designs`, which run over n first and then over r.
pub(super) fn planes(
    designs: &[Noisy],
    failures: &Sizes,
    censoring: usize,
    levels: &Levels,
) -> Vec<Plane> {
    let mut slabs: Vec<Vec<Noisy>> = designs.chunks(censoring).map(<[Noisy]>::to_vec).collect();
    // The estimates' bias has terms in ln² r / r, which the fourth root of r follows better than its root.
    let places: Vec<f64> = (0..slabs.len()).map(|node| failures.place(node).sqrt()).collect();
    smoothing::along_n(&mut slabs, &failures.nodes);
    smoothing::along_r(&mut slabs, &failures.nodes, &places);
    slabs.into_iter().flatten().map(|design| finished(design, levels)).collect()
}

fn finished(design: Noisy, levels: &Levels) -> Plane {
    let (mut noise, stored) = (design.errors(), design.values);
    let scores: Vec<f64> = levels.scores().collect();
    let coarseness = plane::coarseness(&stored, stored.len() / levels.count, &scores);
    // The two errors are independent, so the noise adds only what makes up the root of their squares.
    for (noise, &coarseness) in noise.iter_mut().zip(&coarseness) {
        *noise = libm::hypot(COVERAGE / Histogram::COVERAGE * *noise, coarseness) - coarseness;
    }
    Plane { stored, noise, coarseness, bias: [0.0; 2] }
}
