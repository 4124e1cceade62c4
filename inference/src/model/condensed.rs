//! A large sample's terms, replaced by a few hundred with the same sums.
//!
//! Only the Weibull's likelihood is a closed form in `u`. A posterior under another distribution
//! takes thousands of sums over the units, and each term is a smooth function of its residual. So the
//! residuals in each narrow bin are replaced by two with the same first three moments: a Gauss rule.

use super::likelihood::{Interval, Point, Terms};

/// With fewer terms, nothing is gained.
const FEWEST_TERMS: usize = 400;

/// The width of a bin, in residuals. The rule's error for each unit is `BIN⁴ / 4320` times the fourth
/// derivative of its term, which is under 10⁻⁸.
const BIN: f64 = 0.1;

/// The condensed terms, if there are many. Intervals with two ends stay as they are.
pub(super) fn condensed(terms: &Terms<f64>) -> Option<Terms<f64>> {
    if terms.points.len() + terms.intervals.len() < FEWEST_TERMS {
        return None;
    }
    let points = |weight: fn(&Point<f64>) -> f64| {
        gauss_rules(terms.points.iter().map(move |point| (point.at, weight(point))))
    };
    let failed = points(|point| point.failed).map(|(at, n)| Point { at, units: n, failed: n });
    let reached = points(|point| point.units - point.failed);
    let reached = reached.map(|(at, units)| Point { at, units, failed: 0.0 });
    let entered = points(|point| -point.units).map(|(at, n)| Point { at, units: -n, failed: 0.0 });

    let (limits, between): (Vec<Interval>, Vec<Interval>) =
        terms.intervals.iter().partition(|interval| interval.width.is_infinite());
    let limits = gauss_rules(limits.iter().map(|limit| (limit.end, limit.count)));
    let limits = limits.map(|(end, count)| Interval { end, width: f64::INFINITY, count });
    Some(Terms {
        standard: terms.standard,
        row: terms.row.clone(),
        points: failed.chain(reached).chain(entered).collect(),
        intervals: limits.chain(between).collect(),
    })
}

/// Two residuals with their weights for each bin of those given. Only positive weights count.
fn gauss_rules<I>(weighted: I) -> impl Iterator<Item = (f64, f64)> + use<I>
where
    I: Iterator<Item = (f64, f64)>,
{
    // For each bin, the sums of the weights times the powers of the distance from its start.
    let mut bins = std::collections::BTreeMap::<i64, [f64; 4]>::new();
    for (at, weight) in weighted.filter(|&(_, weight)| weight > 0.0) {
        let bin = (at / BIN).floor() as i64;
        let x = at - bin as f64 * BIN;
        let sums = bins.entry(bin).or_default();
        sums.iter_mut().zip([1.0, x, x * x, x * x * x]).for_each(|(sum, x)| *sum += weight * x);
    }
    bins.into_iter().flat_map(|(bin, sums)| {
        let [_, mean, square, cube] = sums.map(|sum| sum / sums[0]);
        let deviation = (square - mean * mean).max(0.0).sqrt();
        let third = cube - 3.0 * mean * square + 2.0 * mean * mean * mean;
        let is_spread = deviation > 1e-4 * BIN;
        let half_skew = if is_spread { 0.5 * third / libm::pow(deviation, 3.0) } else { 0.0 };
        let reach = libm::hypot(1.0, half_skew);
        [-1.0, 1.0].map(|side| {
            let at = bin as f64 * BIN + mean + deviation * (half_skew + side * reach);
            (at, sums[0] * 0.5 * (1.0 - side * half_skew / reach))
        })
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use weibull_numerics::standard::{Logistic, Normal, Standard};

    #[test]
    fn condensed_terms_have_the_same_likelihood() {
        let residual = |i: u32| 3.0 * libm::sin(f64::from(i));
        let point = |i: u32| {
            let (units, failed) = [(1.0, 1.0), (2.0, 0.0), (-1.0, 0.0)][i as usize % 3];
            Point { at: residual(i), units, failed }
        };
        let limit = |i| Interval { end: residual(i), width: f64::INFINITY, count: 1.0 };
        for standard in [&Normal as &'static dyn Standard, &Logistic] {
            let (points, intervals) =
                ((0..9000).map(point).collect(), (0..900).map(limit).collect());
            let terms = Terms { standard, row: vec![(0, 1.0)], points, intervals };
            let few = condensed(&terms).unwrap();
            assert!(few.points.len() < 400 && few.intervals.len() < 130);
            let [all, few] = [terms, few].map(|terms| terms.add([0.3, 1.4], [0.0; 6]));
            assert!(
                all.iter().zip(few).all(|(all, few)| (all - few).abs() < 1e-3),
                "{all:?} {few:?}"
            );
        }
    }
}
