//! The least-squares line of a probability plot with Benard's ranks, for samples of any size.
//!
//! A sample is held as its log times less their plotting positions, which keep their digits however
//! large it is. Past [`MOST_EXACT_FAILURES`] only some hundreds of ranks are drawn: every one near
//! the ends, and ever fewer towards the middle, where neighbours move together. Sums over all ranks
//! are then those of cubics through the ranks drawn.

use crate::Stream;
use crate::lanes::Lanes;
use crate::plain::source::Source;
use crate::real::Real;
use crate::singles::Singles;
use crate::stream::QuickStream;
use weibull_numerics::extreme;
use weibull_numerics::stencil::Stencil;

/// Up to this many failures, a probability plot draws every one.
pub const MOST_EXACT_FAILURES: u64 = 2000;

/// With more failures than this, single precision would not hold a sample's departures from its mean.
pub const MOST_PLOTTED_FAILURES: u64 = 1_000_000_000;

/// A stride is at most these shares of the failures so far and of the units still running. The
/// variance of a sum then errs by about a twelfth of the first one's square, 0.03%.
const STRIDE_OF_FAILED: f64 = 1.0 / 16.0;
const STRIDE_OF_RUNNING: f64 = 1.0 / 8.0;

/// Which way a rank regression runs.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Regression {
    /// Log time on plotting position: `rrx`.
    OnX,
    /// Plotting position on log time: `rry`.
    OnY,
}

/// What is counted of a line.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Statistic {
    Linear(Regression, [f64; 2]),
    LogHazard(Regression, f64),
    LogitRSquared,
}

/// The ranks that are drawn for one design.
#[derive(Debug, Clone)]
pub(crate) struct Line {
    points: Vec<Point>,
    /// How many points come before the first stride of several ranks.
    leading: usize,
    /// The mean and the variance of the plotting positions.
    pub(crate) mean: f64,
    variance: f64,
}

/// One rank. Its time over its mean time is `kept` times that of the rank before, plus a step.
#[derive(Debug, Clone, Copy)]
struct Point {
    kept: f32,
    step: Step,
    /// The logarithm of the mean time, less the plotting position.
    offset: f32,
    /// The plotting position less the mean one.
    position: f32,
    /// Its weights in a mean, and in the slope.
    share: f32,
    leverage: f32,
}

#[derive(Debug, Clone, Copy)]
enum Step {
    /// One exponential spacing, with this mean.
    One(f32),
    /// Several, less their mean: `a z + b (z² - 1)` for a normal `z` has their first three moments.
    Several(f32, f32),
}

/// The lines of sixteen samples.
#[derive(Clone, Copy)]
pub(crate) struct Fitted {
    /// The mean log time less the mean plotting position.
    pub(crate) height: Singles,
    /// The slope of log time on plotting position, less 1.
    tilt: Singles,
    /// The residual sum of squares over that of the plotting positions.
    unexplained: Singles,
}

impl Fitted {
    /// The estimate of the spread `b`, less 1.
    #[inline(always)]
    pub(crate) fn tilt(&self, regression: Regression) -> Singles {
        match regression {
            Regression::OnX => self.tilt,
            Regression::OnY => self.tilt + self.unexplained / (self.tilt + 1.0),
        }
    }
}

impl Line {
    pub(crate) fn new(n: f64, r: u64) -> Self {
        Self::of_ranks(n, &ranks(n, r, r > MOST_EXACT_FAILURES))
    }

    fn of_ranks(n: f64, ranks: &[f64]) -> Self {
        let shares = shares(ranks);
        let positions: Vec<f64> =
            ranks.iter().map(|&rank| extreme::plotting_position(n, rank)).collect();
        let average = |f: &dyn Fn(f64) -> f64| -> f64 {
            positions.iter().zip(&shares).map(|(&position, share)| share * f(position)).sum()
        };
        let mean = average(&|position| position);
        let variance = average(&|position| (position - mean) * (position - mean));

        let (mut failed, mut time) = (0.0, 0.0);
        let point = |((&rank, &position), &share): ((&f64, &f64), &f64)| {
            let (stride, running, before) = (rank - failed, n - rank, time);
            let step = if stride == 1.0 {
                time += 1.0 / (running + 1.0);
                Step::One((1.0 / (running + 1.0) / time) as f32)
            } else {
                let gain = libm::log1p(stride / (running + 0.5));
                time += gain;
                let variance = stride / ((running + 0.5) * (running + stride + 0.5));
                let skew = variance / (3.0 * gain);
                let size = (variance - 2.0 * skew * skew).sqrt();
                Step::Several((size / time) as f32, (skew / time) as f32)
            };
            failed = rank;
            Point {
                kept: (before / time) as f32,
                step,
                offset: (libm::log(time) - position) as f32,
                position: (position - mean) as f32,
                share: share as f32,
                leverage: (share * (position - mean) / variance) as f32,
            }
        };
        let points: Vec<Point> = ranks.iter().zip(&positions).zip(&shares).map(point).collect();
        let leading = points.iter().take_while(|point| matches!(point.step, Step::One(_))).count();
        Self { points, leading, mean, variance }
    }

    /// Nominal nanoseconds to draw a sample and fit its line.
    pub(crate) fn cost(&self) -> u64 {
        (2 * self.points.len() - self.leading) as u64
    }

    /// Working space for [`Self::fit`].
    pub(crate) fn rows(&self) -> Vec<Singles> {
        vec![Singles::ZERO; 2 * self.points.len() - self.leading]
    }

    /// Draws sixteen samples and fits their lines.
    #[inline(always)]
    pub(crate) fn fit(&self, stream: &mut QuickStream, rows: &mut [Singles]) -> Fitted {
        let splat = Singles::splat;
        let (values, normals) = rows.split_at_mut(self.points.len());
        Singles::fill_uniform(stream, values);
        let mut ratio = Singles::ZERO;
        for (value, point) in values.iter_mut().zip(&self.points[..self.leading]) {
            if let Step::One(mean) = point.step {
                ratio = ratio * splat(point.kept) - value.ln() * splat(mean);
                *value = ratio;
            }
        }
        if !normals.is_empty() {
            Singles::fill_normal(stream, normals);
            // From here the ratio is near 1, and its excess keeps more digits.
            let mut excess = ratio - 1.0;
            let rest = values[self.leading..].iter_mut().zip(&self.points[self.leading..]);
            for ((value, point), &z) in rest.zip(&*normals) {
                let step = match point.step {
                    Step::One(mean) => (value.ln() + 1.0) * splat(-mean),
                    Step::Several(a, b) => z * splat(a) + (z * z - 1.0) * splat(b),
                };
                excess = excess * splat(point.kept) + step;
                *value = excess + 1.0;
            }
        }

        let (mut sums, mut squares) = ([Singles::ZERO; 2], [Singles::ZERO]);
        for (value, point) in values.iter_mut().zip(&self.points) {
            *value = value.ln() + splat(point.offset);
            sums[0] += *value * splat(point.share);
            sums[1] += *value * splat(point.leverage);
            Singles::hold(&mut sums);
        }
        let [height, tilt] = sums;
        for (&value, point) in values.iter().zip(&self.points) {
            let residual = value - height - tilt * splat(point.position);
            squares[0] += residual * residual * splat(point.share);
            Singles::hold(&mut squares);
        }
        let unexplained = (squares[0] * (1.0 / self.variance)).max(1e-30);
        Fitted { height, tilt: tilt.max(Singles::TINY - 1.0), unexplained }
    }
}

/// The ranks to draw, from 1 to `r`.
fn ranks(n: f64, r: u64, thinned: bool) -> Vec<f64> {
    let (mut ranks, mut rank, r) = (vec![1.0], 1.0, r as f64);
    while rank < r {
        let most = (rank * STRIDE_OF_FAILED).min((n - rank) * STRIDE_OF_RUNNING);
        let stride = if thinned { most.floor().max(1.0) } else { 1.0 };
        // A short last stride would give its two ranks huge weights of opposite signs.
        rank = if r - rank < 1.5 * stride { r } else { rank + stride };
        ranks.push(rank);
    }
    ranks
}

/// The weights that give a mean over all ranks from the values at `ranks`.
fn shares(ranks: &[f64]) -> Vec<f64> {
    let r = ranks[ranks.len() - 1];
    let mut shares = vec![1.0 / r; ranks.len()];
    for (i, ends) in ranks.windows(2).enumerate() {
        let skipped = ends[1] - ends[0] - 1.0;
        if skipped == 0.0 {
            continue;
        }
        // Two places that share the skipped ranks' first three moments sum a cubic exactly.
        let start = i.saturating_sub(1).min(ranks.len() - 4);
        for side in [-1.0, 1.0] {
            let place =
                0.5 * (ends[0] + ends[1]) + side * ((skipped * skipped - 1.0) / 12.0).sqrt();
            let stencil =
                Stencil::<4>::uneven(start, std::array::from_fn(|j| ranks[start + j]), place);
            for (share, weight) in shares[start..].iter_mut().zip(stencil.weights) {
                *share += 0.5 * skipped * weight / r;
            }
        }
    }
    shares
}

/// Draws one statistic of a line.
pub(crate) struct Lines<'a> {
    line: &'a Line,
    statistic: Statistic,
    stream: QuickStream,
    rows: Vec<Singles>,
}

impl<'a> Lines<'a> {
    pub(crate) fn new(line: &'a Line, statistic: Statistic, stream: Stream) -> Self {
        Self { line, statistic, stream: stream.into(), rows: line.rows() }
    }
}

impl Source for Lines<'_> {
    #[inline(always)]
    fn draw(&mut self, out: &mut [Lanes]) {
        let fitted = self.line.fit(&mut self.stream, &mut self.rows);
        let (height, mean) = (fitted.height.widened(), self.line.mean);
        out[0] = match self.statistic {
            Statistic::Linear(regression, [a, c]) => {
                let tilt = fitted.tilt(regression).widened();
                ((height - tilt * mean) * a + c) / (tilt + 1.0)
            }
            Statistic::LogHazard(regression, x) => {
                height + fitted.tilt(regression).widened() * (x - mean) + x
            }
            Statistic::LogitRSquared => {
                let slope = fitted.tilt + 1.0;
                (slope * slope / fitted.unexplained).ln().widened()
            }
        };
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The mean and variance of a mean over ranks, and the mean of a mean square, follow from the
    /// covariance of log order statistics, which is `v(earlier) / (mean time × mean time)`.
    #[test]
    fn thinned_ranks_keep_the_moments_of_all_ranks() {
        for (n, r) in [(3000.0, 3000), (3010.5, 3000), (9000.0, 5000), (1e12, 20_000)] {
            let [all, thinned] = [false, true].map(|thinned| {
                let line = Line::of_ranks(n, &ranks(n, r, thinned));
                let (mut variance, mut squares, mut carried, mut slope) = (0.0, 0.0, 0.0, 0.0);
                for point in &line.points {
                    let [kept, share, leverage] =
                        [point.kept, point.share, point.leverage].map(f64::from);
                    let step = match point.step {
                        Step::One(mean) => mean * mean,
                        Step::Several(a, b) => a * a + 2.0 * b * b,
                    };
                    variance = variance * kept * kept + f64::from(step);
                    squares += share * variance;
                    slope += leverage * (leverage * variance + 2.0 * kept * carried);
                    carried = kept * carried + leverage * variance;
                }
                [line.mean, line.variance, squares, slope]
            });
            for (i, limit) in [1e-5, 1e-5, 2e-4, 8e-4].into_iter().enumerate() {
                assert!(
                    (thinned[i] / all[i] - 1.0).abs() < limit,
                    "({n}, {r}): {all:?} {thinned:?}"
                );
            }
        }
    }
}
