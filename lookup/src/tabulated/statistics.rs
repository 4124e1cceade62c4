//! Grids that hold a [`Family`] of statistics: a curve for each at every node of r and n.

use super::curves;
use crate::family::Family;
use crate::format::{Grid, Layout};
use crate::pivot::{Ask, Estimate};
use weibull_numerics::stencil::Stencil;

/// An axis of n with this many nodes is there to follow kinks, and is joined by straight lines.
const DENSE: usize = 25;

/// The points in the stencil along an axis of n that has `count` nodes.
pub fn censoring_order(count: usize) -> usize {
    if count >= DENSE { 2 } else { 4 }
}

/// The first node that a design draws on along one axis, and the weights from there.
type Weights<'a> = (usize, &'a [f64]);

/// One of a family's statistics, for the design `(n, r)`.
pub(crate) fn statistic(
    grids: &[Grid],
    (family, statistic): (Family, usize),
    (n, r): (u64, u64),
    ask: Ask,
) -> Option<Estimate> {
    grids.iter().find_map(|grid| {
        let &Layout::Statistics { family: number, statistics, ref failures, censoring } =
            &grid.header().layout
        else {
            return None;
        };
        let holds = number == family as u8 && statistics == family.statistics();
        let (node, between) = holds.then(|| failures.locate(r))??;
        let place = if n == r { 1.0 } else { family.place_of_units(n, r) };
        if censoring == 1 && place != 1.0 || place < 0.0 {
            return None;
        }
        let place = place * (censoring - 1) as f64;
        let cell = (place as usize).min(censoring - 1);

        let (cubic, line, sizes);
        let along_n: Weights<'_> = if cell + 1 == censoring {
            (cell, &[1.0])
        } else if censoring_order(censoring) == 2 {
            line = Stencil::<2>::from_start(cell, place);
            (cell, &line.weights)
        } else {
            cubic = Stencil::<4>::uniform(place, censoring);
            (cubic.start, &cubic.weights)
        };
        let along_r: Weights<'_> = if between {
            let start = node.saturating_sub(1).min(failures.count() - 4);
            let place = |&r: &u64| family.place_of_size(r as f64);
            let places = core::array::from_fn(|i| failures.nodes.get(start + i).map_or(0.0, place));
            sizes = Stencil::<4>::uneven(start, places, place(&r));
            (start, &sizes.weights)
        } else {
            (node, &[1.0])
        };

        // Each curve has its values, their errors at this r, and perhaps those towards the next.
        let rows = 2 + usize::from(failures.has_gaps());
        let row =
            |node: usize, cell: usize| ((node * censoring + cell) * statistics + statistic) * rows;
        let value = |level: usize| {
            let on_size = |node| sum(along_n, |cell| grid.number(row(node, cell), level));
            sum(along_r, on_size)
        };
        let error = |level| grid.number(row(node, cell) + 1 + usize::from(between), level);
        let scaling = family.scaling(statistic, n as f64, r as f64);
        match ask {
            Ask::Level(target) => {
                curves::read(grid, Ask::Level(scaling.stored(target)), value, error)
            }
            Ask::Quantile(_) => curves::read(grid, ask, value, error).map(|stored| {
                let (value, slope) = scaling.value(stored.value);
                Estimate { value, error: stored.error * slope }
            }),
        }
    })
}

#[inline]
fn sum((start, weights): Weights<'_>, value: impl Fn(usize) -> f64) -> f64 {
    weights.iter().zip(start..).map(|(weight, node)| weight * value(node)).sum()
}
