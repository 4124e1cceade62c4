//! Grids that hold one curve of quantiles for each size or case.
//!
//! Their levels are dense and interpolated linearly, because the smallest samples give laws with kinks.

use crate::format::{Case, Grid, Layout};
use crate::pivot::{Ask, Estimate, FitTest};
use weibull_numerics::normal;

/// What a statistic of a test of fit is multiplied by in a grid, so that it has a limit as n grows.
pub fn fit_scale(statistic: usize, n: u64) -> f64 {
    if statistic == FitTest::Ks as usize { (n as f64).sqrt() } else { 1.0 }
}

/// A test of fit on a complete sample of `n`.
pub(crate) fn fit_test(grids: &[Grid], n: u64, test: FitTest, ask: Ask) -> Option<Estimate> {
    grids.iter().find_map(|grid| {
        let Layout::Fit { sizes } = &grid.header().layout else { return None };
        let (node, between) = sizes.locate(n)?;
        let stencil = between.then(|| sizes.stencil(node, n));
        let (count, scale) = (grid.header().levels.count, fit_scale(test as usize, n));
        // Each size has three statistics, and each of those its values and their two errors.
        let row = |node: usize, row: usize, i: usize| {
            grid.value(((node * 3 + test as usize) * 3 + row) * count + i) / scale
        };
        let value = |i| {
            stencil.map_or_else(|| row(node, 0, i), |stencil| stencil.apply(|node| row(node, 0, i)))
        };
        read(grid, ask, value, |i| row(node, 1 + usize::from(between), i))
    })
}

/// A listed case that `is_wanted`.
pub(crate) fn case(
    grids: &[Grid],
    is_wanted: impl Fn(&Case) -> bool,
    ask: Ask,
) -> Option<Estimate> {
    grids.iter().find_map(|grid| {
        let Layout::Cases(cases) = &grid.header().layout else { return None };
        let count = grid.header().levels.count;
        let start = cases.iter().position(&is_wanted)? * 2 * count;
        read(grid, ask, |i| grid.value(start + i), |i| grid.value(start + count + i))
    })
}

/// `error(i)` holds from level `i` to the next.
fn read(
    grid: &Grid,
    ask: Ask,
    value: impl Fn(usize) -> f64,
    error: impl Fn(usize) -> f64,
) -> Option<Estimate> {
    let levels = &grid.header().levels;
    let last = levels.count - 1;
    match ask {
        Ask::Quantile(level) => levels.covers(level).then(|| {
            let place = grid.level_place(normal::quantile(level));
            let i = (place as usize).min(last - 1);
            Estimate {
                value: value(i) + (place - i as f64) * (value(i + 1) - value(i)),
                error: error(i),
            }
        }),
        Ask::Level(target) => {
            let place = |target: f64| {
                let (mut low, mut high) = (0, last);
                while high - low > 1 {
                    let middle = (low + high) / 2;
                    *(if value(middle) <= target { &mut low } else { &mut high }) = middle;
                }
                (low, low as f64 + (target - value(low)) / (value(high) - value(low)).max(1e-300))
            };
            let level = |target: f64| normal::cdf(grid.level_score(place(target).1));
            let (found, slack) = (level(target), error(place(target).0));
            levels.covers(found).then(|| Estimate {
                value: found,
                error: (level(target + slack) - found).max(found - level(target - slack)),
            })
        }
    }
}
