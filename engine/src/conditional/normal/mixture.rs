//! The joint distribution of the estimates, as a mixture over three values of the ancillary.

use super::last_value::{Density, LastValue};
use crate::conditional::nodes::Nodes;
use crate::conditional::profile::Section;
use std::sync::Arc;
use weibull_numerics::root;
use weibull_numerics::standard::{Normal, Standard};

pub(in crate::conditional) struct Mixture {
    r: f64,
    components: [Component; 3],
    pub(in crate::conditional) nodes: Nodes,
    pub(in crate::conditional) last_value: Arc<LastValue>,
}

/// The samples with one value of `a`. With `z = σ*`, they have `s = z × deviation` and
/// `μ* = x - z × last_residual`.
#[derive(Clone, Copy)]
struct Component {
    a: f64,
    deviation: f64,
    last_residual: f64,
    /// The logarithm of its probability, over the integral of its density.
    ln_weight: f64,
}

impl Component {
    /// Solves the likelihood equations. That of the deviation is a quadratic.
    fn new(n: f64, r: f64, (a, probability): (f64, f64)) -> Self {
        let deviation =
            |last: f64| 2.0 / (libm::sqrt(a * a * last * last + 4.0 * (1.0 + a * a)) - a * last);
        let score =
            |last: f64| last - a * deviation(last) - (n - r) / r * Normal.ln_survival(last)[1];
        let last_residual = root::increasing(score, Normal.quantile(r / (n + 1.0)), 0.1, 1e-12);
        let ln_weight = libm::log(probability);
        Self { a, deviation: deviation(last_residual), last_residual, ln_weight }
    }

    /// `x - m`.
    fn distance(&self, z: f64) -> f64 {
        self.a * self.deviation * z
    }

    /// The log density of `ln z`, less a constant, given the integral over `x`.
    fn ln_density(&self, r: f64, ln_z: f64, z: f64, ln_integral: f64) -> f64 {
        let s = self.deviation * z;
        (r - 1.0) * ln_z - 0.5 * r * s * s + ln_integral
    }

    /// The range of `ln z`. The peak over `x` stands in for the integral.
    fn ends(&self, n: f64, r: f64) -> [f64; 2] {
        let profile = |ln_z: f64| {
            let z = libm::exp(ln_z.min(5.0));
            let density = Density { n, r, distance: self.distance(z) };
            self.ln_density(r, ln_z, z, density.ln(density.mode())[0])
        };
        let peak = profile(0.0);
        Nodes::ends(r, |ln_z| profile(ln_z) - peak)
    }
}

impl Mixture {
    /// A mixture for each rule of three values of `a`. They share the range of the first, and one table.
    pub(in crate::conditional) fn of_rules(n: f64, r: u64, rules: &[[(f64, f64); 3]]) -> Vec<Self> {
        let (count, r) = (Nodes::count_for(r), r as f64);
        let all: Vec<[Component; 3]> =
            rules.iter().map(|rule| rule.map(|point| Component::new(n, r, point))).collect();
        let ends = range(all[0].iter().flat_map(|component| component.ends(n, r)));
        let nodes = Nodes::between(ends, count, false);
        let spreads = [nodes.z(0), nodes.z(count - 1)];
        let distances = all.iter().flatten().flat_map(|one| spreads.map(|z| one.distance(z)));
        let last_value = Arc::new(LastValue::new(n, r, range(distances)));
        let mixture = |components: [Component; 3]| {
            let mut mixture = Self { r, components, nodes, last_value: Arc::clone(&last_value) };
            mixture.components = components.map(|component| mixture.weighted(component));
            mixture
        };
        all.into_iter().map(mixture).collect()
    }

    /// Gives a component its probability. The trapezoid rule is right to 10⁻⁸ for so smooth a density.
    fn weighted(&self, component: Component) -> Component {
        let ln_density = |ln_z: f64| {
            let z = libm::exp(ln_z);
            let span = self.last_value.at(component.distance(z)).1;
            component.ln_density(self.r, ln_z, z, span.ln_total)
        };
        let peak = ln_density(0.0);
        let heights = (0..self.nodes.count).map(|j| libm::exp(ln_density(self.nodes.s(j)) - peak));
        let ln_total = peak + libm::log(heights.sum::<f64>() * self.nodes.step);
        Component { ln_weight: component.ln_weight - ln_total, ..component }
    }

    /// Divides the density by `total`.
    pub(in crate::conditional) fn normalize(&mut self, total: f64) {
        self.components.iter_mut().for_each(|component| component.ln_weight -= libm::log(total));
    }

    pub(in crate::conditional) fn at(&self, s: f64) -> Section {
        let z = libm::exp(s);
        let mut section = Section { s, z, ..Section::default() };
        for (i, component) in self.components.iter().enumerate() {
            let (row, span) = self.last_value.at(component.distance(z));
            let ln_density = component.ln_density(self.r, s, z, span.ln_total);
            section.chances[i] = libm::exp(component.ln_weight + ln_density).max(1e-300);
            section.density += section.chances[i];
            section.rows[i] = row;
            section.stretches[i] = 1.0 / span.step;
            section.shifts[i] = (z * component.last_residual - span.start) / span.step;
        }
        section.chances = section.chances.map(|density| density / section.density);
        section
    }
}

/// The least and the greatest.
fn range(values: impl Iterator<Item = f64>) -> [f64; 2] {
    values.fold([f64::INFINITY, f64::NEG_INFINITY], |[low, high], x| [low.min(x), high.max(x)])
}
