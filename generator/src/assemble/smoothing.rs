//! Least squares across designs, whose noise is independent while their quantiles vary smoothly.

use crate::spec::effort;
use weibull_engine::plain::Histogram;

/// A term left out of a fit counts as error where it passes this many of its standard errors.
const SIGNIFICANT: f64 = 2.5;

/// With fewer failures than these, quantiles have kinks along n, or bend too fast along r.
const FEWEST_FAILURES_ALONG_N: u64 = 7;
const FEWEST_FAILURES_ALONG_R: u64 = 12;

/// An axis with fewer nodes has none to spare, and no fit needs a higher degree.
const FEWEST_NODES: usize = 9;
const HIGHEST_DEGREE: usize = 7;

/// Smooths each slab, which holds the designs of one of the `sizes`, along n.
pub(super) fn along_n(slabs: &mut [Vec<Noisy>], sizes: &[u64]) {
    let count = slabs[0].len();
    if count < FEWEST_NODES {
        return;
    }
    let nodes: Vec<(f64, f64)> = (0..count).map(|i| (i as f64, effort(i, count) as f64)).collect();
    let fit = Fit::polynomial(&nodes, (count / 2 + 1).min(HIGHEST_DEGREE));
    for (slab, _) in slabs.iter_mut().zip(sizes).filter(|(_, r)| **r >= FEWEST_FAILURES_ALONG_N) {
        *slab = fit.apply(&slab.iter().collect::<Vec<_>>());
    }
}

/// Smooths the larger sizes, which stand at `places`. A slab past the last size is an exact limit.
pub(super) fn along_r(slabs: &mut [Vec<Noisy>], sizes: &[u64], places: &[f64]) {
    let first = sizes.partition_point(|&r| r < FEWEST_FAILURES_ALONG_R);
    let weight = |node: usize| if node < sizes.len() { 1.0 } else { 1e6 };
    let nodes: Vec<(f64, f64)> = (first..slabs.len()).map(|i| (places[i], weight(i))).collect();
    if nodes.len() >= FEWEST_NODES {
        let fit = Fit::polynomial(&nodes, (nodes.len() / 2).min(HIGHEST_DEGREE));
        fit_slabs(&mut slabs[first..], nodes.len(), &fit);
    }
}

/// Replaces the `slabs`, which are the targets of `fit`. The first `nodes` of them are its data.
pub(super) fn fit_slabs(slabs: &mut [Vec<Noisy>], nodes: usize, fit: &Fit) {
    for i in 0..slabs[0].len() {
        let fitted = fit.apply(&slabs[..nodes].iter().map(|slab| &slab[i]).collect::<Vec<_>>());
        slabs.iter_mut().zip(fitted).for_each(|(slab, design)| slab[i] = design);
    }
}

/// Counted values of one design.
#[derive(Clone, Default)]
pub(super) struct Noisy {
    pub(super) values: Vec<f64>,
    pub(super) variances: Vec<f64>,
    /// What smoothing may have done to the values.
    pub(super) biases: Vec<f64>,
}

impl Noisy {
    /// `errors` are [`Histogram::COVERAGE`] standard errors.
    pub(super) fn new(values: Vec<f64>, errors: &[f64]) -> Self {
        let deviations = errors.iter().map(|error| error / Histogram::COVERAGE);
        let variances = deviations.map(|deviation| deviation * deviation).collect();
        Self { biases: vec![0.0; values.len()], values, variances }
    }

    /// Keeps each value within the error of the design's `own` count, which a kink could break.
    fn stay_near(&mut self, own: &Self) {
        for (at, reach) in own.errors().into_iter().enumerate() {
            let moved = self.values[at] - own.values[at];
            if moved.abs() > reach {
                self.values[at] = own.values[at] + reach.copysign(moved);
                (self.variances[at], self.biases[at]) = (own.variances[at], own.biases[at] + reach);
            }
        }
    }

    pub(super) fn errors(&self) -> Vec<f64> {
        let parts = self.variances.iter().zip(&self.biases);
        parts.map(|(variance, bias)| Histogram::COVERAGE * variance.sqrt() + bias).collect()
    }
}

/// A weighted least-squares fit of some powers of a coordinate.
pub(super) struct Fit {
    /// For each target: the weight of each node in the fit, and in the first term left out.
    weights: Vec<[Vec<f64>; 2]>,
}

impl Fit {
    /// `nodes` are places with their weights, and `terms` the powers at a place. The last term is
    /// left out, and judges the rest.
    pub(super) fn new(
        nodes: &[(f64, f64)],
        targets: &[f64],
        terms: impl Fn(f64) -> Vec<f64>,
    ) -> Self {
        let places = nodes.iter().map(|node| node.0).chain(targets.iter().copied());
        let rows: Vec<Vec<f64>> = places.map(terms).collect();
        let dot = |a: &[f64], b: &[f64]| -> f64 {
            nodes.iter().enumerate().map(|(i, node)| node.1 * a[i] * b[i]).sum()
        };
        // Each term is held by its values at the nodes and the targets, and made orthogonal.
        let mut basis: Vec<Vec<f64>> = Vec::new();
        let mut weights = vec![[(); 2].map(|()| vec![0.0; nodes.len()]); targets.len()];
        for k in 0..rows[0].len() {
            let mut term: Vec<f64> = rows.iter().map(|row| row[k]).collect();
            for lower in basis.iter().chain(&basis) {
                let share = dot(&term, lower) / dot(lower, lower);
                term.iter_mut().zip(lower).for_each(|(value, lower)| *value -= share * lower);
            }
            let (size, part) = (dot(&term, &term), usize::from(k + 1 == rows[0].len()));
            for (weights, target) in weights.iter_mut().zip(&term[nodes.len()..]) {
                for ((weight, node), value) in weights[part].iter_mut().zip(nodes).zip(&term) {
                    *weight += target * node.1 * value / size;
                }
            }
            basis.push(term);
        }
        Self { weights }
    }

    /// The fit of a polynomial of this `degree`, at the nodes themselves.
    fn polynomial(nodes: &[(f64, f64)], degree: usize) -> Self {
        let places: Vec<f64> = nodes.iter().map(|node| node.0).collect();
        let middle = 0.5 * (places[0] + places[places.len() - 1]);
        Self::new(nodes, &places, |place| powers(place - middle, degree + 1))
    }

    /// The fitted value at target `i`, from `value` at each node.
    pub(super) fn value(&self, i: usize, value: impl Fn(usize) -> f64) -> f64 {
        self.weights[i][0].iter().enumerate().map(|(node, weight)| weight * value(node)).sum()
    }

    /// The fitted design at each target, from the `designs` at the nodes, which are the first targets.
    fn apply(&self, designs: &[&Noisy]) -> Vec<Noisy> {
        let combine = |weights: &[f64], at: usize| {
            let terms = weights.iter().zip(designs);
            terms.fold([0.0; 3], |[value, variance, bias], (weight, design)| {
                [
                    value + weight * design.values[at],
                    variance + weight * weight * design.variances[at],
                    bias + weight.abs() * design.biases[at],
                ]
            })
        };
        let target = |[kept, omitted]: &[Vec<f64>; 2]| {
            let mut fitted = Noisy::default();
            for at in 0..designs[0].values.len() {
                let ([value, variance, bias], [term, noise, _]) =
                    (combine(kept, at), combine(omitted, at));
                fitted.values.push(value);
                fitted.variances.push(variance);
                fitted.biases.push(bias + 2.0 * (term.abs() - SIGNIFICANT * noise.sqrt()).max(0.0));
            }
            fitted
        };
        let mut fitted: Vec<Noisy> = self.weights.iter().map(target).collect();
        fitted.iter_mut().zip(designs).for_each(|(fitted, own)| fitted.stay_near(own));
        fitted
    }
}

/// The powers of `x` from 0 to `highest`.
pub(super) fn powers(x: f64, highest: usize) -> Vec<f64> {
    std::iter::successors(Some(1.0), |power| Some(power * x)).take(highest + 1).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn designs(f: impl Fn(f64) -> f64) -> (Vec<(f64, f64)>, Vec<Noisy>) {
        let nodes: Vec<(f64, f64)> = (0..11).map(|i| (f64::from(i), 1.0)).collect();
        let designs = nodes.iter().map(|node| Noisy::new(vec![f(node.0)], &[0.01])).collect();
        (nodes, designs)
    }

    #[test]
    fn a_fit_keeps_its_polynomials_and_leaves_as_much_variance_as_it_has_terms() {
        let cubic = |x: f64| 2.0 - x + 0.01 * x * x * x;
        let (nodes, raw) = designs(cubic);
        let fitted = Fit::polynomial(&nodes, 3).apply(&raw.iter().collect::<Vec<_>>());
        for (node, design) in nodes.iter().zip(&fitted) {
            assert!((design.values[0] - cubic(node.0)).abs() < 1e-12 && design.biases[0] == 0.0);
        }
        let left: f64 = fitted.iter().map(|design| design.variances[0]).sum();
        assert!((left / raw[0].variances[0] - 4.0).abs() < 1e-9);
    }

    #[test]
    fn a_fit_that_cannot_follow_moves_no_value_beyond_its_noise() {
        let (nodes, raw) = designs(|x| (0.3 * x).exp());
        let fitted = Fit::polynomial(&nodes, 3).apply(&raw.iter().collect::<Vec<_>>());
        for (fitted, raw) in fitted.iter().zip(&raw) {
            let miss = (fitted.values[0] - raw.values[0]).abs();
            assert!(miss > 0.0 && miss < 0.0101 && fitted.errors()[0] > miss);
        }
    }
}
