//! The values of a tolerance grid: its planes, and the errors that hold across n and r.

use super::interpolation::{Between, Gauge};
use super::plane::Plane;
use weibull_lookup::internal::{Levels, Sizes};

/// The planes of one r node, and a gauge of the axis along them.
struct Slab<'a> {
    planes: &'a [Plane],
    along_n: Option<&'a Gauge>,
}

impl Slab<'_> {
    /// The error of some entry of the planes, from censoring node `i` to the next.
    fn error(&self, i: usize, entry: impl Fn(&Plane) -> [f64; 2]) -> f64 {
        let across = |gauge: &Gauge| gauge.error(i, |i| entry(&self.planes[i])[0]);
        entry(&self.planes[i])[1] + self.along_n.map_or(0.0, across)
    }
}

/// `planes` run over n first, then over the finite r nodes.
pub(super) fn values(
    failures: &Sizes,
    censoring: usize,
    angles: usize,
    levels: &Levels,
    planes: &[Plane],
) -> Vec<f64> {
    let along_n = (censoring > 1).then(|| Gauge::uniform(censoring, 4));
    let limits =
        if failures.to_infinity { limits(planes, censoring, angles, levels) } else { vec![] };
    let slabs: Vec<Slab<'_>> = (planes.chunks(censoring).chain(limits.chunks(censoring)))
        .map(|planes| Slab { planes, along_n: along_n.as_ref() })
        .collect();
    let along_r = Between::new(failures);
    // The largest error over n of some entry of the planes, at an r node and towards the next.
    let errors = |node: usize, entry: &dyn Fn(&Plane) -> [f64; 2]| {
        (0..censoring).fold([0.0_f64; 2], |[on, between], i| {
            let error = |node: usize| slabs[node].error(i, entry);
            let towards = along_r.error(node, |node| entry(&slabs[node].planes[i])[0], error);
            [on.max(error(node)), between.max(towards)]
        })
    };

    let mut values = Vec::new();
    for (node, slab) in slabs.iter().enumerate() {
        values.extend(slab.planes.iter().flat_map(|plane| &plane.stored));
        let at_points: Vec<[f64; 2]> = (0..angles * levels.count)
            .map(|at| {
                errors(node, &|plane| [plane.stored[at], plane.noise[at] + plane.coarseness[at]])
            })
            .collect();
        for side in [0, 1] {
            values.extend(over_cells(angles, levels.count, |at| at_points[at][side]));
        }
        values.extend(slab.planes.iter().map(|plane| plane.bias[0]));
        values.extend(errors(node, &|plane| plane.bias));
    }
    values
}

/// The planes of an infinite r. The bias has no known limit, so the last finite node's stands in.
fn limits(planes: &[Plane], censoring: usize, angles: usize, levels: &Levels) -> Vec<Plane> {
    let limit = |i: usize| {
        let ([last, error], [before, _]) = (planes[i].bias, planes[i - censoring].bias);
        Plane::limit(angles, levels, [last, error + (last - before).abs()])
    };
    (planes.len() - censoring..planes.len()).map(limit).collect()
}

/// For each cell of a plane, the largest value at its corners.
fn over_cells(rows: usize, columns: usize, at: impl Fn(usize) -> f64) -> impl Iterator<Item = f64> {
    (0..rows * columns).map(move |cell| {
        let (i, j) = ((cell / columns).min(rows - 2), (cell % columns).min(columns - 2));
        [0, 1, columns, columns + 1]
            .iter()
            .fold(0.0, |most, step| at(i * columns + j + step).max(most))
    })
}
