//! The statistics of the tests of fit.
//!
//! D, W² and A² measure the distance from the standard distribution to the Kaplan–Meier estimate for
//! the pooled residuals, up to the last failure. For complete data they are the usual statistics, and
//! for one type II sample those of Stephens (1986). The kernel of the tables has its own sums for
//! that case, which withdraws no unit early and is tuned for speed.

use super::basis::dot;
use super::likelihood::{Point, Terms};
use super::real::Real;
use weibull_engine::lanes::Lanes;

/// Failures at one residual, and the units that leave before the next.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Step {
    pub at: f64,
    pub failed: f64,
    pub withdrawn: f64,
}

/// Right-censored points as steps. A unit censored before the first failure is in none.
pub(crate) fn steps<'a>(points: impl IntoIterator<Item = &'a Point<f64>>) -> Vec<Step> {
    let mut points: Vec<_> = points.into_iter().collect();
    points.sort_by(|one, other| {
        one.at.total_cmp(&other.at).then(other.failed.total_cmp(&one.failed))
    });
    let mut steps: Vec<Step> = Vec::new();
    for &Point { at, units, failed } in points {
        if failed > 0.0 {
            steps.push(Step { at, failed, withdrawn: 0.0 });
        } else if let Some(last) = steps.last_mut() {
            last.withdrawn += units;
        }
    }
    steps
}

/// D, W² and A² of the data.
pub(crate) fn of_steps(units: f64, steps: impl IntoIterator<Item = Step>) -> [f64; 3] {
    let mut walk = Walk::new(units);
    steps.into_iter().for_each(|step| walk.add(step.at, step.failed, step.withdrawn));
    walk.finish()
}

/// Residuals, each with the units withdrawn at it.
type Pairs = Vec<[Lanes; 2]>;

/// The same of simulated samples, whose maximum is at `point`. `sorted` is scratch space.
#[inline(always)]
pub(crate) fn of_fit(cells: &[Terms<Lanes>], point: &[Lanes], sorted: &mut Pairs) -> [Lanes; 3] {
    let (z, mut units) = (point[point.len() - 1], 0.0);
    sorted.clear();
    for cell in cells {
        let u = dot(&cell.row, point);
        for failure in &cell.points {
            let mut residual = failure.at.mul_add(z, u);
            if !cell.standard.is_extreme_value() {
                residual.0 = residual.0.map(|a| cell.standard.ln_cumulative_hazard(a));
            }
            sorted.push([residual, (failure.units - 1.0).into()]);
            units += failure.units;
        }
    }
    if cells.len() > 1 {
        sort(sorted);
    }
    let mut walk = Walk::new(units);
    for &[residual, withdrawn] in sorted.iter() {
        walk.add(residual, 1.0, withdrawn);
    }
    walk.finish()
}

/// The integrals between the steps of the estimate, taken in order.
struct Walk<R> {
    units: f64,
    running: R,
    /// The units that were withdrawn at the last failure.
    withdrawn: R,
    /// The estimate, and the fitted probability, its logarithm and the hazard at the last failure.
    level: R,
    fitted: [R; 3],
    sums: [R; 3],
}

#[inline(always)]
fn cube<R: Real>(x: R) -> R {
    x * x * x
}

impl<R: Real> Walk<R> {
    #[inline(always)]
    fn new(units: f64) -> Self {
        let zeros @ [withdrawn, level, _] = [R::from(0.0); 3];
        Self { units, running: units.into(), withdrawn, level, fitted: zeros, sums: zeros }
    }

    #[inline(always)]
    fn add(&mut self, residual: R, failed: f64, withdrawn: R) {
        let hazard = residual.exp();
        let (to, level, rest) = (hazard.probability(), self.level, -self.level + 1.0);
        let ln_to = residual.if_below(-40.0, residual, to.ln());
        let ([from, ln_from, hazard_from], [ks, cvm, ad]) = (self.fitted, self.sums);
        self.level = level + rest * failed / self.running;
        (self.running, self.withdrawn) = (self.running - withdrawn - failed, withdrawn);
        self.fitted = [to, ln_to, hazard];
        let area = level * level * (ln_to - ln_from) + rest * rest * (hazard - hazard_from);
        self.sums = [
            ks.max(to - level).max(self.level - to),
            cvm + (cube(to - level) - cube(from - level)),
            ad + (area - (to - from)),
        ];
    }

    #[inline(always)]
    fn finish(&self) -> [R; 3] {
        let ([ks, cvm, ad], rest) = (self.sums, -self.fitted[0] + 1.0);
        // If no unit outlasts the last failure, the estimate is 1 from there on.
        let cvm = self.withdrawn.if_below(1e-9, cvm + cube(rest), cvm);
        let ad = self.withdrawn.if_below(1e-9, ad - self.fitted[1] - rest, ad);
        [ks, cvm * (self.units / 3.0), ad * self.units]
    }
}

/// Batcher's merge exchange by the first of each pair. Its comparisons are the same in every lane.
#[inline(always)]
fn sort(pairs: &mut [[Lanes; 2]]) {
    let top = pairs.len().next_power_of_two() / 2;
    let mut bit = top;
    while bit > 0 {
        let (mut reach, mut wanted, mut gap) = (top, 0, bit);
        while gap > 0 {
            for i in 0..pairs.len() - gap {
                if i & bit == wanted {
                    let ([low, of_low], [high, of_high]) = (pairs[i], pairs[i + gap]);
                    pairs[i] = [high.min(low), high.if_below(low, of_high, of_low)];
                    pairs[i + gap] = [low.max(high), high.if_below(low, of_low, of_high)];
                }
            }
            (gap, reach, wanted) = (reach - bit, reach / 2, bit);
        }
        bit /= 2;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use weibull_engine::Stream;

    #[test]
    fn the_network_sorts_every_length_and_keeps_pairs_together() {
        let mut stream = Stream::new(1, *b"testing!", 0, 0);
        for length in 1..70 {
            let mut pairs: Vec<_> =
                (0..length).map(|_| stream.uniform()).map(|x| [x, -x]).collect();
            let mut expected: Vec<f64> = pairs.iter().map(|pair| pair[0].0[5]).collect();
            expected.sort_by(f64::total_cmp);
            sort(&mut pairs);
            assert!(pairs.iter().zip(expected).all(|(pair, x)| pair.map(|p| p.0[5]) == [x, -x]));
        }
    }
}
