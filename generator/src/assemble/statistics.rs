//! The values of a grid of a [`Family`]: a curve for each statistic of each design, and its errors.

use super::curves::Curve;
use super::interpolation::Gauge;
use super::smoothing::{self, Fit, Noisy};
use weibull_lookup::internal::{Family, Levels, Sizes, censoring_order};

/// What single precision and the solver may do to a stored value. It matters only where a
/// distribution has an atom, as D has at 1/n with few failures among very many units.
const ROUNDING: f64 = 2e-5;

/// A limit is fitted to sizes from this one. Below it the quantiles of D wander with each failure.
const FEWEST_FOR_LIMIT: u64 = 28;

/// `cells` run over a design's simulations first, then over n, then over the finite r nodes.
pub(super) fn values(
    family: Family,
    failures: &Sizes,
    censoring: usize,
    levels: &Levels,
    cells: &[Vec<Curve>],
) -> Vec<f64> {
    let mut designs = cells.chunks(family.simulations());
    let of_size = |&r: &u64| -> Vec<Noisy> {
        let design = |(i, cells)| scaled(family, family.units_at(r, i, censoring), r, cells);
        designs.by_ref().take(censoring).enumerate().map(design).collect()
    };
    let mut slabs: Vec<Vec<Noisy>> = failures.nodes.iter().map(of_size).collect();
    let mut places: Vec<f64> =
        failures.nodes.iter().map(|&r| family.place_of_size(r as f64)).collect();
    smoothing::along_n(&mut slabs, &failures.nodes);
    if failures.to_infinity {
        places.push(0.0);
        reach_limit(family, &mut slabs, &places, &failures.nodes, levels);
    } else {
        smoothing::along_r(&mut slabs, &failures.nodes, &places);
    }
    records(&mut slabs, &places, levels.count, failures.has_gaps())
}

/// One design's curves as the grid holds them, one after another.
fn scaled(family: Family, n: f64, r: u64, cells: &[Vec<Curve>]) -> Noisy {
    let (mut values, mut errors) = (Vec::new(), Vec::new());
    for (statistic, curve) in cells.iter().flatten().enumerate() {
        let scaling = family.scaling(statistic, n, r as f64);
        for (&value, error) in curve.values.iter().zip(&curve.noise) {
            values.push(scaling.stored(value));
            errors.push(ROUNDING + error / scaling.value(scaling.stored(value)).1);
        }
    }
    Noisy::new(values, &errors)
}

/// Adds the designs of an infinite r, and smooths the largest sizes towards them.
fn reach_limit(
    family: Family,
    slabs: &mut Vec<Vec<Noisy>>,
    places: &[f64],
    sizes: &[u64],
    levels: &Levels,
) {
    let limits = (0..family.statistics())
        .flat_map(|statistic| levels.scores().map(move |score| family.limit(statistic, score)));
    if let Some(values) = limits.collect::<Option<Vec<f64>>>() {
        let exact = Noisy::new(values.clone(), &vec![0.0; values.len()]);
        slabs.push(vec![exact; slabs[0].len()]);
        return smoothing::along_r(slabs, sizes, places);
    }
    let first = sizes.partition_point(|&r| r < FEWEST_FOR_LIMIT).min(sizes.len() - 4);
    let nodes: Vec<(f64, f64)> = places[first..sizes.len()].iter().map(|&x| (x, 1.0)).collect();
    let terms = |place| {
        let mut powers = smoothing::powers(place, (nodes.len() / 2).clamp(3, 5));
        // There is no term in 1/√r. Were there one, it would show as the term left out.
        powers[1..].rotate_left(1);
        powers
    };
    let fit = Fit::new(&nodes, &places[first..], terms);
    slabs.push(vec![Noisy::default(); slabs[0].len()]);
    smoothing::fit_slabs(&mut slabs[first..], nodes.len(), &fit);
}

/// Each curve, its errors up to the next n, and, if r has gaps, those up to the next n and r.
fn records(slabs: &mut [Vec<Noisy>], places: &[f64], count: usize, has_gaps: bool) -> Vec<f64> {
    let own = |design: &mut Noisy| -> Vec<f64> {
        let noise = design.errors();
        let curve = |(values, noise): (&mut [f64], &[f64])| {
            // Smoothing could make neighbouring quantiles cross, by less than their noise.
            values.sort_by(f64::total_cmp);
            Curve { values: values.to_vec(), noise: noise.to_vec() }.errors()
        };
        design.values.chunks_mut(count).zip(noise.chunks(count)).flat_map(curve).collect()
    };
    let own: Vec<Vec<Vec<f64>>> =
        slabs.iter_mut().map(|slab| slab.iter_mut().map(own).collect()).collect();
    let censoring = slabs[0].len();
    let along_n = (censoring > 1).then(|| Gauge::uniform(censoring, censoring_order(censoring)));
    let along_r = (slabs.len() >= Sizes::FEWEST_TO_INTERPOLATE).then(|| Gauge::new(places, 4));

    // Each error holds for a cell, so it is the largest of the cell's corners.
    let next = |at: usize, count: usize| at + usize::from(at % count + 1 < count);
    let over_levels =
        |at: usize, error: &dyn Fn(usize) -> f64| error(at).max(error(next(at, count)));
    let on_size = |node: usize, i: usize, at: usize| {
        let gauge = along_n.as_ref().filter(|_| i + 1 < censoring);
        let across = |at| gauge.map_or(0.0, |gauge| gauge.error(i, |i| slabs[node][i].values[at]));
        own[node][i][at].max(own[node][next(i, censoring)][at]) + over_levels(at, &across)
    };
    let between = |node: usize, i: usize, at: usize| {
        let gauge = along_r.as_ref().filter(|_| node + 1 < slabs.len());
        let Some(gauge) = gauge else { return on_size(node, i, at) };
        let at_n = |i: usize, at: usize| gauge.error(node, |node| slabs[node][i].values[at]);
        let across = |at| at_n(i, at).max(at_n(next(i, censoring), at));
        on_size(node, i, at).max(on_size(node + 1, i, at)) + over_levels(at, &across)
    };

    let mut values = Vec::new();
    for (node, slab) in slabs.iter().enumerate() {
        for (i, design) in slab.iter().enumerate() {
            for start in (0..design.values.len()).step_by(count) {
                let curve = start..start + count;
                values.extend(&design.values[curve.clone()]);
                values.extend(curve.clone().map(|at| on_size(node, i, at)));
                values.extend(curve.filter(|_| has_gaps).map(|at| between(node, i, at)));
            }
        }
    }
    values
}
