//! The tests of fit in single precision, which is more than twice as fast.
//!
//! It holds the three sums of [`Distances`] a second time, for in their plain form A² is a small
//! difference of large numbers. Here each term is taken from its value in a perfect fit.

use crate::lanes::Lanes;
use crate::plain::fit::Distances;
use crate::plain::source::Source;
use crate::real::Real;
use crate::singles::Singles;
use crate::stream::QuickStream;
use crate::symmetric_sample::SymmetricSampler;
use crate::{Sampler, Stream};

/// Where a design's failures would stand in a perfect fit.
#[derive(Debug, Clone)]
pub(super) struct Positions {
    n: f64,
    ranks: Vec<Position>,
    /// The sum of logarithms in A², for that fit.
    perfect: f64,
}

#[derive(Debug, Clone, Copy)]
struct Position {
    /// The rank less a half, and its reciprocal.
    middle: f32,
    per_middle: f32,
    /// The cumulative hazard there, and the units that outlive it.
    hazard: f32,
    surviving: f32,
}

impl Positions {
    pub(super) fn new(n: f64, r: u64) -> Self {
        let mut perfect = 0.0;
        let position = |i: u64| {
            let middle = i as f64 + 0.5;
            let hazard = -libm::log1p(-middle / n);
            let [middle, per_middle, hazard, surviving] =
                [middle, 1.0 / middle, hazard, n - middle].map(|value| value as f32);
            // With the rounded numbers, so that their rounding cancels.
            perfect += f64::from(middle) * libm::log(n * f64::from(per_middle))
                + f64::from(surviving) * f64::from(hazard);
            Position { middle, per_middle, hazard, surviving }
        };
        let ranks = (0..r).map(position).collect();
        Self { n, ranks, perfect }
    }

    /// D, W² and A² from standardized log times, which it overwrites.
    #[inline(always)]
    fn statistics(&self, residuals: &mut [Singles]) -> [Lanes; 3] {
        let last = residuals[residuals.len() - 1].widened().exp();
        // Short loops let the processor overlap the failures' long chains of arithmetic.
        for value in residuals.iter_mut() {
            *value = value.exp();
        }
        self.of_hazards(residuals, last)
    }

    /// The same from cumulative hazards, with the `last` of them in double precision.
    #[inline(always)]
    fn of_hazards(&self, hazards: &mut [Singles], last: Lanes) -> [Lanes; 3] {
        let (n, mut sums) = (self.n, [Singles::ZERO; 3]);
        for (value, rank) in hazards.iter_mut().zip(&self.ranks) {
            sums[2] += (*value - Singles::splat(rank.hazard)) * Singles::splat(rank.surviving);
            *value = (-*value).exp_m1() * -n;
            Singles::hold(&mut sums);
        }
        for (&expected, rank) in hazards.iter().zip(&self.ranks) {
            let gap = expected - Singles::splat(rank.middle);
            let [widest, squares, logs] = &mut sums;
            *widest = widest.max(gap.abs());
            *squares += gap * gap;
            *logs +=
                (expected * Singles::splat(rank.per_middle)).ln() * Singles::splat(-rank.middle);
            Singles::hold(&mut sums);
        }
        let [widest, squares, logs] = sums;
        let sums = [
            widest.widened() * (1.0 / n),
            squares.widened() * (1.0 / (n * n)),
            (logs.widened() + self.perfect) * (1.0 / n),
        ];
        Distances::of_sums(n, self.ranks.len() as f64, sums, last).finish()
    }
}

pub(super) struct QuickFit<'a> {
    positions: &'a Positions,
    sampler: Sampler<Singles>,
    stream: QuickStream,
    residuals: Vec<Singles>,
}

impl<'a> QuickFit<'a> {
    pub(super) fn new(positions: &'a Positions, stream: Stream) -> Self {
        let r = positions.ranks.len();
        let (sampler, residuals) = (Sampler::of_precision(positions.n, r), vec![Singles::ZERO; r]);
        Self { positions, sampler, stream: stream.into(), residuals }
    }
}

impl Source for QuickFit<'_> {
    #[inline(always)]
    fn draw(&mut self, out: &mut [Lanes]) {
        let fit = self.sampler.fit(&mut self.stream);
        let logs = self.sampler.logs();
        let last = logs[logs.len() - 1];
        for (residual, &value) in self.residuals.iter_mut().zip(logs) {
            *residual = (value - last).mul_add(fit.shape, fit.last_residual);
        }
        out.copy_from_slice(&self.positions.statistics(&mut self.residuals));
    }
}

/// The same for a symmetric distribution.
pub(super) struct QuickSymmetricFit<'a> {
    positions: &'a Positions,
    sampler: SymmetricSampler<Singles>,
    stream: QuickStream,
}

impl<'a> QuickSymmetricFit<'a> {
    pub(super) fn new(
        positions: &'a Positions,
        sampler: SymmetricSampler<Singles>,
        stream: Stream,
    ) -> Self {
        Self { positions, sampler, stream: stream.into() }
    }
}

impl Source for QuickSymmetricFit<'_> {
    #[inline(always)]
    fn draw(&mut self, out: &mut [Lanes]) {
        let fit = self.sampler.fit(&mut self.stream);
        let hazards = self.sampler.hazards(&fit);
        let last = hazards[hazards.len() - 1].widened();
        out.copy_from_slice(&self.positions.of_hazards(hazards, last));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::lanes::WIDTH;
    use crate::singles::MOST_SINGLE_FAILURES as MOST;

    /// A bias of 2·10⁻⁴ of a statistic would move a tail of 1% by about 0.2% of itself.
    #[test]
    fn single_precision_biases_no_statistic() {
        let most = MOST as f64;
        for (n, r) in [
            (3.0, 3),
            (23.0, 23),
            (9.5, 4),
            (1e18, 30),
            (most, MOST),
            (3.0 * most, MOST),
            (1e12, MOST),
        ] {
            let positions = Positions::new(n, r);
            let mut source = QuickFit::new(&positions, Stream::new(1, *b"testing!", 0, 0));
            let (mut quick, mut shifts, passes) = ([Lanes::ZERO; 3], [0.0; 3], 100);
            for _ in 0..passes {
                let fit = source.sampler.fit(&mut source.stream);
                let (logs, mut exact) = (source.sampler.logs(), Distances::new(n));
                for (residual, &value) in source.residuals.iter_mut().zip(logs) {
                    *residual =
                        (value - logs[logs.len() - 1]).mul_add(fit.shape, fit.last_residual);
                    exact.add(residual.widened());
                }
                quick.copy_from_slice(&positions.statistics(&mut source.residuals));
                for (i, exact) in exact.finish().into_iter().enumerate() {
                    let shift = quick[i] / exact - 1.0;
                    assert!(shift.all_within(0.01), "({n}, {r}), statistic {i}: {shift:?}");
                    shifts[i] += shift.sum() / (passes * WIDTH) as f64;
                }
            }
            assert!(shifts.iter().all(|shift| shift.abs() < 2e-4), "({n}, {r}): {shifts:?}");
        }
    }
}
