//! Tests of fit on the residuals.
//!
//! D, W² and A² measure the distance from the standard law to the Kaplan–Meier estimate for the
//! pooled residuals, up to the last failure. For complete data they are the usual statistics, and
//! for one type II sample those of Stephens (1986).

use super::draws::Route;
use super::effort::Effort;
use super::model::Model;
use super::plan::{self, Plan, Record};
use super::scatter::Scatter;
use super::terms::{Group, chance};
use crate::{Error, Goodness, TestOfFit};
use weibull_engine::lanes::Lanes;
use weibull_engine::{Isa, Kernel};

/// The default count. It leaves a standard error of 0.001 in a p-value of 0.05.
const USUAL: u64 = 50_000;

/// A stand-in for the design has at most this many failures, where the laws have settled.
const MOST_FAILURES: u64 = 500;

/// Nominal nanoseconds to sort and measure one sample.
pub(super) fn cost(failures: u64) -> f64 {
    failures as f64 * (5.0 + 0.2 * f64::from(failures.ilog2().pow(2)))
}

/// The integrals between the steps of the estimate, taken in order.
struct Walk {
    units: f64,
    running: Lanes,
    /// The units that were withdrawn at the last failure.
    withdrawn: Lanes,
    /// The estimate, and the fitted chance, its logarithm and the hazard at the last failure.
    level: Lanes,
    fitted: [Lanes; 3],
    sums: [Lanes; 3],
}

#[inline(always)]
fn cube(x: Lanes) -> Lanes {
    x * x * x
}

impl Walk {
    #[inline(always)]
    fn new(units: f64) -> Self {
        let zeros = [Lanes::ZERO; 3];
        let [withdrawn, level, _] = zeros;
        Self { units, running: units.into(), withdrawn, level, fitted: zeros, sums: zeros }
    }

    #[inline(always)]
    fn add(&mut self, residual: Lanes, failed: f64, withdrawn: Lanes) {
        let hazard = residual.min(300.0).exp();
        let to = chance(hazard);
        let ([from, ln_from, hazard_from], ln_to) = (self.fitted, to.ln());
        let (level, rest) = (self.level, -self.level + 1.0);
        self.level += rest * failed / self.running;
        (self.running, self.withdrawn) = (self.running - withdrawn - failed, withdrawn);
        self.fitted = [to, ln_to, hazard];
        self.sums[0] = self.sums[0].max(to - level).max(self.level - to);
        self.sums[1] += cube(to - level) - cube(from - level);
        self.sums[2] +=
            level * level * (ln_to - ln_from) + rest * rest * (hazard - hazard_from) - (to - from);
    }

    #[inline(always)]
    fn finish(&self) -> [Lanes; 3] {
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

/// The statistics of simulated samples, whose maximum is at `point`. `sorted` is scratch space.
pub(super) fn of_fit(
    groups: &[Group<Lanes>],
    point: &[Lanes],
    sorted: &mut Vec<[Lanes; 2]>,
    isa: Isa,
) -> [Lanes; 3] {
    struct Measure<'a>(&'a [Group<Lanes>], &'a [Lanes], &'a mut Vec<[Lanes; 2]>);
    impl Kernel for Measure<'_> {
        type Output = [Lanes; 3];
        #[inline(always)]
        fn run(self) -> [Lanes; 3] {
            let Self(groups, point, sorted) = self;
            let (z, mut units) = (point[point.len() - 1], 0.0);
            sorted.clear();
            for group in groups {
                let u = group.shift(point);
                for failure in &group.points {
                    sorted.push([failure.at.mul_add(z, u), (failure.units - 1.0).into()]);
                    units += failure.units;
                }
            }
            if groups.len() > 1 {
                sort(sorted);
            }
            let mut walk = Walk::new(units);
            for &[residual, withdrawn] in sorted.iter() {
                walk.add(residual, 1.0, withdrawn);
            }
            walk.finish()
        }
    }
    isa.run(Measure(groups, point, sorted))
}

impl Model {
    /// The tests of fit, and how many of their simulated fits failed. There are none if some
    /// failures were not seen, or if the residuals have no freedom.
    ///
    /// Under [`Route::Pivotal`] the laws are simulated at the design. Otherwise one sample with the
    /// residuals' pattern of censoring stands in for it.
    pub fn goodness(&self, route: Route, effort: Effort) -> Result<Option<(Goodness, u64)>, Error> {
        let unseen = self.groups.iter().any(|group| !group.windows.is_empty());
        if unseen || self.counts().failures <= self.parameters() as u64 {
            return Ok(None);
        }
        let steps = plan::steps(self.groups.iter().flat_map(|group| &group.points));
        let mut walk = Walk::new(steps.iter().map(|step| step.failed + step.withdrawn).sum());
        steps.iter().for_each(|step| walk.add(step.at.into(), step.failed, step.withdrawn.into()));
        let plan = match route {
            Route::Pivotal => Plan::of(self, u64::MAX),
            _ => Plan::of_steps(&steps, MOST_FAILURES),
        };
        let simulated = plan.simulate(Record::Distances, effort, USUAL)?;
        let (statistics, scales) = (walk.finish(), [(walk.units / plan.units()).sqrt(), 1.0, 1.0]);
        let [ks, cvm, ad] = std::array::from_fn(|test| {
            let statistic = statistics[test].0[0];
            let law = Scatter::independent(simulated.rows().map(|row| row[test]).collect());
            TestOfFit::new(statistic, law.above(statistic * scales[test]).p_value)
        });
        Ok(Some((Goodness { ks, cvm, ad }, simulated.failed)))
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
