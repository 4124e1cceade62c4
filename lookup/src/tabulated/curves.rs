//! Grids that hold one curve of quantiles for each size or case.
//!
//! Their levels are dense and interpolated linearly, because the smallest samples give distributions with kinks.

use crate::format::{Case, Grid, Layout};
use crate::pivot::{Ask, Estimate, FitTest};
use weibull_numerics::{normal, sqrt};

/// What a statistic of a test of fit is multiplied by in a grid, so that it has a limit as n grows.
pub fn fit_scale(statistic: usize, n: u64) -> f64 {
    if statistic == FitTest::Ks as usize { sqrt(n as f64) } else { 1.0 }
}

/// A test of fit on a complete sample of `n`.
pub(crate) fn fit_test(grids: &[Grid], n: u64, test: FitTest, ask: Ask) -> Option<Estimate> {
    grids.iter().find_map(|grid| {
        let Layout::Fit { sizes } = &grid.header().layout else { return None };
        let (node, between) = sizes.locate(n)?;
        let stencil = between.then(|| sizes.stencil(node, n));
        let scale = fit_scale(test as usize, n);
        // Each size has three statistics, and each of those its values and their two errors.
        let row = |node: usize, row: usize, i: usize| {
            grid.number((node * 3 + test as usize) * 3 + row, i) / scale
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
        let row = 2 * cases.iter().position(&is_wanted)?;
        read(grid, ask, |i| grid.number(row, i), |i| grid.number(row + 1, i))
    })
}

/// The grids' own copy of `ranks`, which a scheme can keep with no heap. If they have none, no
/// ranks, which match no case.
#[cfg(target_os = "none")]
pub(crate) fn listed_ranks(grids: &[Grid], ranks: &[u64]) -> &'static [u64] {
    let cases = grids.iter().flat_map(|grid| match grid.header().layout {
        Layout::Cases(cases) => cases,
        _ => &[],
    });
    let mut listed = cases.filter_map(|case| match *case {
        Case::OrderStatistic { observed, .. } => Some(observed),
        Case::Prediction { .. } => None,
    });
    listed.find(|&observed| observed == ranks).unwrap_or_default()
}

/// `error(i)` holds from level `i` to the next.
pub(super) fn read(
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
            let place = |target: f64, (mut low, mut high): (usize, usize)| {
                while high - low > 1 {
                    let middle = (low + high) / 2;
                    *(if value(middle) <= target { &mut low } else { &mut high }) = middle;
                }
                (low, [value(low), value(high)])
            };
            let level = |target: f64, (i, [left, right]): (usize, [f64; 2])| {
                normal::cdf(
                    grid.level_score(i as f64 + (target - left) / (right - left).max(1e-300)),
                )
            };
            let cell @ (i, [left, right]) = place(target, (0, last));
            // An end of the error is seldom more than a cell away.
            let end = |target: f64| {
                let bracket = if target < left && i > 0 {
                    if value(i - 1) <= target { (i - 1, i) } else { (0, i) }
                } else if target >= right && i + 1 < last {
                    if value(i + 2) > target { (i + 1, i + 2) } else { (i + 1, last) }
                } else {
                    return level(target, cell);
                };
                level(target, place(target, bracket))
            };
            let (found, slack) = (level(target, cell), error(i));
            levels.covers(found).then(|| Estimate {
                value: found,
                error: (end(target + slack) - found).max(found - end(target - slack)),
            })
        }
    }
}
