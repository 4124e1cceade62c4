//! One design's quantiles over p and level, in the stored coordinate `y`.

use super::interpolation::Gauge;
use crate::simulation::{Outcome, Subject};
use std::ops::Range;
use weibull_engine::JointDistribution;
use weibull_engine::conditional::Batched;
use weibull_engine::plain::Histogram;
use weibull_lookup::internal::low_rank::ORDER;
use weibull_lookup::internal::{Direction, Frame, Levels, MEAN_ERROR};
use weibull_numerics::{Tails, normal, root};

/// How closely a quantile's normal score is solved for.
const SCORE_TOLERANCE: f64 = 3e-7;

/// A bound on the error in a normal score from a distribution's own quadrature, the solver and rounding to `f32`.
const NUMERICS: f64 = 5e-6;

/// The batches are compared at every so many nodes of each axis, for their scatter varies slowly.
const NOISE_STRIDE: usize = 2;

/// All three arrays run over the levels first.
pub struct Plane {
    pub stored: Vec<f64>,
    /// The error from simulation.
    pub noise: Vec<f64>,
    /// The error from numerics, and from interpolating towards the next angle and level.
    pub coarseness: Vec<f64>,
    /// `r (1 - unbiasing factor)`, and its error.
    pub(super) bias: [f64; 2],
}

impl Plane {
    /// Solves for seven or more of the angles of a [`Subject::Plane`].
    pub fn solve(
        subject: &Subject,
        outcome: &Outcome,
        levels: &Levels,
        rows: Range<usize>,
    ) -> Self {
        let &Subject::Plane { standard, n, r, angles, .. } = subject else {
            unreachable!("the cells of a tolerance grid are planes")
        };
        let (frame, scores) =
            (Frame::under(standard, n, r as f64), levels.scores().collect::<Vec<f64>>());
        let (mut stored, mut noise): (Vec<f64>, Vec<f64>) = Default::default();
        for (row, angle) in rows.clone().enumerate() {
            let line = Line::new(&frame, angle, angles);
            let previous = row.saturating_sub(1) * scores.len()..row * scores.len();
            let (values, errors) = match outcome {
                Outcome::Ladders(..) => unreachable!("ladders are counted for rank regression"),
                Outcome::Plain(histograms) => line.counted(&histograms[angle], &scores),
                Outcome::Conditional(batched) => {
                    let values = line.quantiles(&batched.all, &scores, &stored[previous.clone()]);
                    let errors = match row % NOISE_STRIDE {
                        0 => line.noise(batched, &values, &scores),
                        _ => noise[previous].to_vec(),
                    };
                    (values, errors)
                }
            };
            stored.extend(values);
            noise.extend(errors);
        }
        let coarseness = coarseness(&stored, rows.len(), &scores);
        Self { stored, noise, coarseness, bias: bias(outcome, r) }
    }

    /// The plane of an infinite r.
    pub(super) fn limit(angles: usize, levels: &Levels, bias: [f64; 2]) -> Self {
        let stored: Vec<f64> = (0..angles).flat_map(|_| levels.scores()).collect();
        Self {
            noise: vec![0.0; stored.len()],
            coarseness: vec![NUMERICS; stored.len()],
            stored,
            bias,
        }
    }
}

/// The change in `y` for a unit of normal score, at level `j` of one angle's `values`.
pub fn slope(values: &[f64], scores: &[f64], j: usize) -> f64 {
    let (low, high) = (j.saturating_sub(1), (j + 1).min(scores.len() - 1));
    (values[high] - values[low]) / (scores[high] - scores[low])
}

pub(super) fn coarseness(stored: &[f64], angles: usize, scores: &[f64]) -> Vec<f64> {
    let count = scores.len();
    let (along_p, along_level) = (Gauge::uniform(angles, ORDER), Gauge::uniform(count, ORDER));
    let error = |at: usize| {
        let (i, j) = (at / count, at % count);
        let row = &stored[i * count..][..count];
        along_p.error(i, |i| stored[i * count + j])
            + along_level.error(j, |j| row[j])
            + NUMERICS * slope(row, scores, j).max(1.0)
    };
    (0..stored.len()).map(error).collect()
}

fn bias(outcome: &Outcome, r: u64) -> [f64; 2] {
    let (mean, error) = match outcome {
        // The mean is infinite, so the factor's limit is zero.
        _ if r == 2 => return [2.0, 0.0],
        Outcome::Conditional(batched) => {
            let (mean, noise) =
                (batched.all.mean_shape(), batched.standard_error(JointDistribution::mean_shape));
            (mean, Batched::COVERAGE * noise + MEAN_ERROR * mean)
        }
        Outcome::Ladders(..) => unreachable!("ladders are counted for rank regression"),
        // The first angle is the shape pivot.
        Outcome::Plain(histograms) => {
            let (mean, noise) = histograms[0].mean();
            (mean, Histogram::COVERAGE * noise)
        }
    };
    [1.0 - 1.0 / mean, error / (mean * mean)].map(|value| r as f64 * value)
}

/// One angle, whose pivot is `v = (a u* + c) / b* + a × centre`.
pub(super) struct Line {
    direction: Direction,
    coefficients: [f64; 2],
    centre: f64,
}

impl Line {
    pub(super) fn new(frame: &Frame, angle: usize, angles: usize) -> Self {
        let (direction, coefficients) = frame.at_node(angle, angles);
        Self { direction, coefficients, centre: frame.centre }
    }

    /// The standard error of this angle's `values` at level `j`, were they solved from `batched`.
    pub(super) fn standard_error(
        &self,
        batched: &Batched,
        values: &[f64],
        scores: &[f64],
        j: usize,
    ) -> f64 {
        self.level_noise(batched, values[j]) / normal::density(scores[j]) * slope(values, scores, j)
    }

    fn level_noise(&self, batched: &Batched, stored: f64) -> f64 {
        batched.standard_error(|joint| self.tails(joint, stored).below)
    }

    fn tails(&self, joint: &JointDistribution, stored: f64) -> Tails {
        let ([a, c], v) = (self.coefficients, self.direction.pivot(stored.clamp(-500.0, 500.0)).0);
        if a != 0.0 {
            return joint.tolerance(-c / a, v / a - self.centre);
        }
        // At the two ends of the axis, `v` is `1 / b*` and its negative.
        let spread = joint.spread(1.0 / (v * c).max(1e-300));
        if c > 0.0 { spread.flipped() } else { spread }
    }

    /// `previous` holds the quantiles of the angle before, if there is one.
    fn quantiles(&self, joint: &JointDistribution, scores: &[f64], previous: &[f64]) -> Vec<f64> {
        let like = if previous.is_empty() { scores } else { previous };
        let (mut values, mut shifts) = (Vec::with_capacity(scores.len()), [0.0; 2]);
        for (j, &score) in scores.iter().enumerate() {
            let guess = like[j] + if j < 2 { shifts[1] } else { 2.0 * shifts[1] - shifts[0] };
            let miss = |stored| self.tails(joint, stored).score() - score;
            let value = root::increasing(miss, guess, slope(like, scores, j), SCORE_TOLERANCE);
            shifts = [shifts[1], value - like[j]];
            values.push(value);
        }
        values
    }

    fn noise(&self, batched: &Batched, values: &[f64], scores: &[f64]) -> Vec<f64> {
        let last = scores.len() - 1;
        let measure = |j: usize| {
            let in_level = self.level_noise(batched, values[j]);
            Batched::COVERAGE * in_level / normal::density(scores[j]) * slope(values, scores, j)
        };
        let measured: Vec<f64> = (0..=last.div_ceil(NOISE_STRIDE))
            .map(|k| measure(last.min(k * NOISE_STRIDE)))
            .collect();
        let larger = |j: usize| measured[j / NOISE_STRIDE].max(measured[j.div_ceil(NOISE_STRIDE)]);
        (0..=last).map(larger).collect()
    }

    fn counted(&self, histogram: &Histogram, scores: &[f64]) -> (Vec<f64>, Vec<f64>) {
        let node = |&score: &f64| {
            let level = normal::cdf(score);
            let v = histogram.quantile(level) + self.coefficients[0] * self.centre;
            let stored = self.direction.stored(v);
            (stored, histogram.quantile_error(level) / self.direction.pivot(stored).1)
        };
        scores.iter().map(node).unzip()
    }
}
