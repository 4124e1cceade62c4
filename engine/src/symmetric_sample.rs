//! Type II samples from a symmetric distribution, and their maximum-likelihood estimates.
//!
//! Each step is compiled once for each instruction set, and never fused, whichever kernel calls it.
//! Inlined into them all, the steps would double the time that this crate takes to build.

use crate::real::Real;
use crate::sample::{Estimates, Sampler};
use crate::symmetric::Symmetric;
use crate::{Isa, Kernel};
use weibull_numerics::extreme;
use weibull_numerics::standard::Standard;

/// Far more steps than any sample needs: most need three or four.
const MOST_STEPS: usize = 60;

/// Newton's method ends after a step this small, which leaves about its square.
const LAST_STEP: f64 = 5e-4;

/// Draws the first `r` of `n` standard values, in order. `n` need not be whole.
pub(crate) struct SymmetricSampler<V> {
    symmetric: Symmetric,
    isa: Isa,
    survivors: f64,
    /// It draws the cumulative hazards, in units of `hazard`.
    exponentials: Sampler<V>,
    hazard: f64,
    values: Vec<V>,
    /// The last value of a typical sample, and the mean distance of its values below that.
    typical: [f64; 2],
}

impl<V: Real> SymmetricSampler<V> {
    /// For `2 <= r <= n`. There is none for the extreme-value distribution.
    pub(crate) fn new(standard: &dyn Standard, n: f64, r: usize, isa: Isa) -> Option<Self> {
        let symmetric = Symmetric::of(standard)?;
        let at_rank = |i: usize| standard.quantile((i as f64 + 0.5) / n);
        let (last, mean) = (at_rank(r - 1), (0..r).map(at_rank).sum::<f64>() / r as f64);
        Some(Self {
            symmetric,
            isa,
            survivors: n - r as f64,
            exponentials: Sampler::of_precision(n, r),
            hazard: extreme::rank_hazard(n, r as f64),
            values: vec![V::ZERO; r],
            typical: [last, last - mean],
        })
    }

    /// Draws samples without estimating.
    #[inline(never)]
    pub(crate) fn draw(&mut self, stream: &mut V::Stream) -> &[V] {
        self.isa.run(Draw(self, stream));
        &self.values
    }

    /// Draws samples and estimates from them.
    #[inline(never)]
    pub(crate) fn fit(&mut self, stream: &mut V::Stream) -> Estimates<V> {
        self.draw(stream);
        self.isa.run(Estimate(self))
    }

    /// Turns the samples last drawn into their cumulative hazards under `fit`.
    #[inline(never)]
    pub(crate) fn hazards(&mut self, fit: &Estimates<V>) -> &mut [V] {
        self.isa.run(Hazards(self, fit));
        &mut self.values
    }

    #[inline(always)]
    fn draw_values(&mut self, stream: &mut V::Stream) {
        self.exponentials.draw_times(stream);
        for (value, &time) in self.values.iter_mut().zip(self.exponentials.logs()) {
            *value = self.symmetric.at_cumulative_hazard(time * self.hazard);
        }
    }

    /// The residuals are `last_residual + slope × t`, where `t` is each value less the last, over
    /// the mean distance between them. The log-likelihood is concave in those two parameters.
    #[inline(always)]
    fn estimate(&self) -> Estimates<V> {
        let last = self.values[self.values.len() - 1];
        let mut total = [V::ZERO];
        for &value in &self.values {
            total[0] += last - value;
            V::hold(&mut total);
        }
        let per_distance = (total[0] * (1.0 / self.values.len() as f64)).max(V::TINY).recip();
        let [mut last_residual, mut slope] = [V::from(self.typical[0]), V::from(self.typical[1])];
        for _ in 0..MOST_STEPS {
            let [shift, growth] = self.newton_step(per_distance, last_residual, slope);
            let stretch = growth / slope;
            let size = shift.max(-shift).max(stretch.max(-stretch) * 2.0);
            // Far from the maximum a whole step could overshoot, or make the slope negative.
            let share = size.max(1.0).recip();
            last_residual = shift.mul_add(share, last_residual);
            slope = growth.mul_add(share, slope);
            if size.all_within(LAST_STEP) {
                break;
            }
        }
        let shape = slope * per_distance;
        Estimates {
            shape,
            location: last - last_residual / shape,
            last_residual,
            mean_depth: -slope,
        }
    }

    /// The changes in the two parameters that Newton's method asks for.
    #[inline(always)]
    fn newton_step(&self, per_distance: V, last_residual: V, slope: V) -> [V; 2] {
        let (r, last) = (self.values.len() as f64, self.values[self.values.len() - 1]);
        let mut sums = [V::ZERO; 5];
        for &value in &self.values {
            let t = (value - last) * per_distance;
            let residual = t.mul_add(slope, last_residual);
            let [first, second] = self.symmetric.ln_density_derivatives(residual);
            sums[0] += first;
            sums[1] += first * t;
            sums[2] += second;
            sums[3] += second * t;
            sums[4] += second * t * t;
            V::hold(&mut sums);
        }
        let rate = self.symmetric.hazard_rate(last_residual);
        let rate_growth = rate + self.symmetric.ln_density_derivatives(last_residual)[0];
        let (censored, per_slope) = (rate * self.survivors, slope.recip());
        let score = [sums[0] - censored, per_slope.mul_add(r, sums[1])];
        // The information matrix is [[a, b], [b, c]].
        let a = censored * rate_growth - sums[2];
        let b = -sums[3];
        let c = per_slope * per_slope * r - sums[4];
        let inverse = (a * c - b * b).recip();
        [(c * score[0] - b * score[1]) * inverse, (a * score[1] - b * score[0]) * inverse]
    }
}

struct Draw<'a, V: Real>(&'a mut SymmetricSampler<V>, &'a mut V::Stream);

impl<V: Real> Kernel for Draw<'_, V> {
    type Output = ();

    #[inline(always)]
    fn run(self) {
        self.0.draw_values(self.1);
    }
}

struct Estimate<'a, V>(&'a SymmetricSampler<V>);

impl<V: Real> Kernel for Estimate<'_, V> {
    type Output = Estimates<V>;

    #[inline(always)]
    fn run(self) -> Estimates<V> {
        self.0.estimate()
    }
}

struct Hazards<'a, V>(&'a mut SymmetricSampler<V>, &'a Estimates<V>);

impl<V: Real> Kernel for Hazards<'_, V> {
    type Output = ();

    #[inline(always)]
    fn run(self) {
        let Self(SymmetricSampler { symmetric, values, .. }, fit) = self;
        let last = values[values.len() - 1];
        for value in values {
            let residual = (*value - last).mul_add(fit.shape, fit.last_residual);
            *value = symmetric.cumulative_hazard(residual);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Stream;
    use crate::lanes::{Lanes, WIDTH};
    use crate::singles::Singles;
    use weibull_numerics::standard;

    /// The largest of the two scores for each failure, over samples of several designs.
    fn largest_score<V: Real>(standard: &dyn Standard) -> f64 {
        let mut largest = 0.0_f64;
        for (n, r) in [(2.0, 2), (3.0, 3), (7.5, 3), (100.0, 20), (1e13, 4), (1000.0, 999)] {
            let mut sampler = SymmetricSampler::<V>::new(standard, n, r, Isa::best()).unwrap();
            let mut stream = Stream::new(1, *b"testing!", 0, 0).into();
            for _ in 0..2000 / r {
                let fit = sampler.fit(&mut stream);
                for lane in 0..WIDTH {
                    let one = |value: V| value.widened().0[lane];
                    let (last, rank) = (one(sampler.values[r - 1]), one(fit.last_residual));
                    let rate = -standard.ln_survival(rank)[1];
                    let mut scores = [-(n - r as f64) * rate, r as f64];
                    for &value in &sampler.values {
                        let distance = (one(value) - last) * one(fit.shape);
                        let slope = standard.ln_density(rank + distance)[1];
                        scores = [scores[0] + slope, scores[1] + slope * distance];
                    }
                    assert!(scores[0].is_finite() && scores[1].is_finite());
                    largest = largest.max(scores[0].abs().max(scores[1].abs()) / r as f64);
                }
            }
        }
        largest
    }

    #[test]
    fn estimates_solve_the_likelihood_equations() {
        for standard in [&standard::Normal as &dyn Standard, &standard::Logistic] {
            let largest =
                [largest_score::<Lanes<false>>(standard), largest_score::<Singles>(standard)];
            assert!(largest[0] < 5e-5 && largest[1] < 2e-4, "{}: {largest:?}", standard.name());
        }
    }
}
