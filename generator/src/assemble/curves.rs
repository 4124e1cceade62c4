//! The values of grids that hold one curve of quantiles for each size or case.

use super::interpolation::{Between, Gauge};
use weibull_engine::conditional::Batched;
use weibull_engine::plain::Histogram;
use weibull_lookup::Plan;
use weibull_lookup::internal::{self, Estimate, Levels, Sizes};
use weibull_numerics::normal;

/// The largest sizes that the limit for an infinite sample is fitted to.
const SIZES_FOR_LIMIT: usize = 7;

/// A statistic's quantile at each level.
pub struct Curve {
    pub values: Vec<f64>,
    /// The error from simulation at each level.
    pub noise: Vec<f64>,
}

impl Curve {
    pub(super) fn counted(histogram: &Histogram, levels: &Levels) -> Self {
        Self::new(levels, |level| Estimate {
            value: histogram.quantile(level),
            error: histogram.quantile_error(level),
        })
    }

    pub(super) fn predicted(batched: &Batched, plan: Plan, levels: &Levels) -> Self {
        Self::new(levels, |level| internal::prediction(batched, plan, level))
    }

    fn new(levels: &Levels, quantile: impl Fn(f64) -> Estimate) -> Self {
        let estimates = levels.scores().map(|score| quantile(normal::cdf(score)));
        let (values, noise) = estimates.map(|estimate| (estimate.value, estimate.error)).unzip();
        Self { values, noise }
    }

    /// The error of the straight line from each level to the next, and of rounding to `f32`.
    pub fn coarseness(&self) -> Vec<f64> {
        let (gauge, values) = (Gauge::uniform(self.values.len(), 2), &self.values);
        let error = |i| gauge.error(i, |i| values[i]) + f64::from(f32::EPSILON) * values[i].abs();
        (0..values.len()).map(error).collect()
    }

    /// The whole error from each level to the next.
    pub(super) fn errors(&self) -> Vec<f64> {
        let noise = |i: usize| self.noise[i].max(self.noise[(i + 1).min(self.noise.len() - 1)]);
        self.coarseness().iter().enumerate().map(|(i, error)| error + noise(i)).collect()
    }
}

pub(super) fn case_values(cells: &[Vec<Curve>]) -> Vec<f64> {
    cells
        .iter()
        .flatten()
        .flat_map(|curve| [curve.values.clone(), curve.errors()])
        .flatten()
        .collect()
}

/// `cells` has the three statistics of each finite size.
pub(super) fn fit_values(sizes: &Sizes, mut cells: Vec<Vec<Curve>>) -> Vec<f64> {
    for (&n, curves) in sizes.nodes.iter().zip(&mut cells) {
        for (statistic, Curve { values, noise }) in curves.iter_mut().enumerate() {
            let scale = internal::fit_scale(statistic, n);
            values.iter_mut().chain(noise).for_each(|value| *value *= scale);
        }
    }
    if sizes.to_infinity {
        let limits = (0..3).map(|statistic| limit(sizes, |node| &cells[node][statistic])).collect();
        cells.push(limits);
    }
    let errors: Vec<Vec<Vec<f64>>> =
        cells.iter().map(|curves| curves.iter().map(Curve::errors).collect()).collect();
    let (along_n, mut values) = (Between::new(sizes), Vec::new());
    for (node, curves) in cells.iter().enumerate() {
        for (statistic, curve) in curves.iter().enumerate() {
            let between = |i: usize| {
                let value = |node: usize| cells[node][statistic].values[i];
                along_n.error(node, value, |node| errors[node][statistic][i])
            };
            let last = curve.values.len() - 1;
            values.extend(curve.values.iter().chain(&errors[node][statistic]));
            values.extend((0..=last).map(|i| between(i).max(between(last.min(i + 1)))));
        }
    }
    values
}

/// The curve of an infinite sample, by a least-squares parabola in `1/√n` through the largest sizes.
/// Its distance from the same fit with one size fewer or more counts as error.
fn limit<'a>(sizes: &Sizes, curve: impl Fn(usize) -> &'a Curve) -> Curve {
    let end = sizes.nodes.len();
    let start = end.saturating_sub(SIZES_FOR_LIMIT);
    let [fit, narrower, wider] = [start, start + 1, start.saturating_sub(1)].map(|start| {
        let places: Vec<f64> = (start..end).map(|node| sizes.place(node)).collect();
        (start..).zip(intercept_weights(&places)).collect::<Vec<(usize, f64)>>()
    });
    let at_level = |i: usize| {
        let [value, narrower, wider] = [&fit, &narrower, &wider].map(|fit| {
            fit.iter().map(|&(node, weight)| weight * curve(node).values[i]).sum::<f64>()
        });
        // The sizes are simulated independently.
        let terms = fit.iter().map(|&(node, weight)| weight * curve(node).noise[i]);
        let noise = terms.map(|term| term * term).sum::<f64>().sqrt();
        (value, noise + (narrower - value).abs().max((wider - value).abs()))
    };
    let (mut values, noise): (Vec<f64>, _) = (0..curve(0).values.len()).map(at_level).unzip();
    // Noise in few replicates could make the fitted quantiles cross.
    values.sort_by(f64::total_cmp);
    Curve { values, noise }
}

/// The weights that give a least-squares parabola's value at zero, by orthogonal polynomials.
fn intercept_weights(places: &[f64]) -> Vec<f64> {
    // Each polynomial is held by its values at the places, and last at zero.
    let points: Vec<f64> = places.iter().copied().chain([0.0]).collect();
    let dot = |a: &[f64], b: &[f64]| (0..places.len()).map(|i| a[i] * b[i]).sum::<f64>();
    let (mut basis, mut weights) = (Vec::<Vec<f64>>::new(), vec![0.0; places.len()]);
    let mut next = vec![1.0; points.len()];
    for _ in 0..3 {
        for lower in &basis {
            let share = dot(&next, lower) / dot(lower, lower);
            next.iter_mut().zip(lower).for_each(|(value, lower)| *value -= share * lower);
        }
        let scale = next[places.len()] / dot(&next, &next);
        weights.iter_mut().zip(&next).for_each(|(weight, value)| *weight += scale * value);
        let raised = next.iter().zip(&points).map(|(value, point)| value * point).collect();
        basis.push(std::mem::replace(&mut next, raised));
    }
    weights
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_intercept_of_a_parabola_is_recovered() {
        let places = [0.3, 0.2, 0.12, 0.07, 0.03];
        let weights = super::intercept_weights(&places);
        let fitted: f64 =
            places.iter().zip(weights).map(|(x, w)| w * (7.0 - x + 4.0 * x * x)).sum();
        assert!((fitted - 7.0).abs() < 1e-10);
    }
}
