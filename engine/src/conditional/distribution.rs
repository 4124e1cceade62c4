//! The joint distribution of the estimates `(u*, b*)`, and probabilities under it.

use super::model::Model;
use super::profile::{Profile, Section};
use super::tabulated::Tabulated;
use std::sync::Arc;
use weibull_numerics::Tails;
use weibull_numerics::quadrature::GAUSS;

/// Halvings after which a panel is too thin to matter, however sharp the integrand.
const DEEPEST: u32 = 36;

/// The joint distribution of `(u*, b*)`: for a design, or given one sample's residuals.
///
/// It leaves out about 10⁻¹³ of probability, so smaller tails mean nothing.
pub struct JointDistribution {
    model: Model,
    /// The ends of the panels, uniform in `ln b*`.
    edges: Vec<Section>,
    panels: Vec<Panel>,
}

/// A Gauss rule over an interval of `ln b*`.
struct Panel {
    /// Each section's `density` is already multiplied by its weight in the rule.
    points: [Section; 4],
    mass: f64,
}

impl Panel {
    fn new(model: &Model, from: f64, to: f64) -> Self {
        let points = GAUSS.map(|(place, weight)| {
            let section = model.at(from + place * (to - from));
            Section { density: section.density * weight * (to - from), ..section }
        });
        Self { points, mass: points.iter().map(|point| point.density).sum() }
    }
}

impl JointDistribution {
    /// The model's density need be right only up to a factor.
    pub(super) fn new(mut model: Model) -> Self {
        let count = model.nodes().count;
        let (low, high) = (model.nodes().s(0), model.nodes().s(count - 1));
        let edge = |i: usize| low + (high - low) * i as f64 / count as f64;
        let panels = |model: &Model| -> Vec<Panel> {
            (0..count).map(|i| Panel::new(model, edge(i), edge(i + 1))).collect()
        };
        model.normalize(panels(&model).iter().map(|panel| panel.mass).sum());
        Self {
            edges: (0..=count).map(|i| model.at(edge(i))).collect(),
            panels: panels(&model),
            model,
        }
    }

    /// The distribution given one Weibull sample with `failures >= 2`, under any right censoring.
    ///
    /// With `a` the log times standardized by their maximum-likelihood estimates, `mean_residual` is
    /// the mean of `a` over the failures, and `ln_sum(z)` is `ln Σ exp(a z)` over all units.
    pub fn of_sample(failures: f64, mean_residual: f64, ln_sum: impl Fn(f64) -> f64) -> Self {
        let profile = Profile::of_sample(failures, mean_residual, ln_sum);
        Self::new(Model::Weibull(profile, Arc::new(Tabulated::log_gamma(failures))))
    }

    /// The tails of the pivot `(u* - w) / b*` at `t`.
    pub fn tolerance(&self, w: f64, t: f64) -> Tails {
        self.location_below(|b| w + t * b)
    }

    /// `P(u* <= threshold(b*))` and its complement, for a smooth `threshold`, however steep.
    pub fn location_below(&self, threshold: impl Fn(f64) -> f64) -> Tails {
        let mut sum = Tails { below: 0.0, above: 0.0 };
        let mut left = Edge::new(&self.edges[0], &threshold);
        for (panel, section) in self.panels.iter().zip(&self.edges[1..]) {
            let right = Edge::new(section, &threshold);
            self.add_panel(Some(panel), [left, right], &threshold, 0, &mut sum);
            left = right;
        }
        Tails { below: sum.below.clamp(0.0, 1.0), above: sum.above.clamp(0.0, 1.0) }
    }

    /// Halves a panel until the tabulated variable moves little across it, or not where it matters.
    fn add_panel(
        &self,
        ready: Option<&Panel>,
        [left, right]: [Edge; 2],
        threshold: &impl Fn(f64) -> f64,
        depth: u32,
        sum: &mut Tails,
    ) {
        let [low, high, spread] = self.model.extent();
        let never = left.most.max(right.most) < low;
        let always = left.least.min(right.least) > high;
        let steep = (right.middle - left.middle).abs() > spread;
        if steep
            && !never
            && !always
            && depth < DEEPEST
            && ready.is_none_or(|panel| panel.mass > 1e-15)
        {
            let middle = Edge::new(&self.model.at(0.5 * (left.s + right.s)), threshold);
            self.add_panel(None, [left, middle], threshold, depth + 1, sum);
            self.add_panel(None, [middle, right], threshold, depth + 1, sum);
            return;
        }
        let made;
        let panel = match ready {
            Some(panel) => panel,
            None => {
                made = Panel::new(&self.model, left.s, right.s);
                &made
            }
        };
        if never {
            sum.above += panel.mass;
        } else if always {
            sum.below += panel.mass;
        } else {
            for point in &panel.points {
                let limit = threshold(point.z);
                for part in (0..3).filter(|&part| point.chances[part] != 0.0) {
                    let (chance, tails) =
                        (point.chances[part], self.model.tails(point, part, limit));
                    sum.below += point.density * chance * tails.below;
                    sum.above += point.density * chance * tails.above;
                }
            }
        }
    }

    /// The least and the greatest `b*` that the distribution holds.
    pub fn spread_range(&self) -> (f64, f64) {
        (self.edges[0].z, self.edges[self.panels.len()].z)
    }

    /// The tails of `b*` at `b`.
    pub fn spread(&self, b: f64) -> Tails {
        let (least, most) = self.spread_range();
        let s = libm::log(b.clamp(least, most));
        let split = self.edges[1..self.panels.len()].partition_point(|edge| edge.s <= s);
        let mass = |panels: &[Panel]| panels.iter().map(|panel| panel.mass).sum::<f64>();
        Tails {
            below: mass(&self.panels[..split])
                + Panel::new(&self.model, self.edges[split].s, s).mass,
            above: mass(&self.panels[split + 1..])
                + Panel::new(&self.model, s, self.edges[split + 1].s).mass,
        }
    }

    /// The density of `b*` at `b`.
    pub fn spread_density(&self, b: f64) -> f64 {
        let (least, most) = self.spread_range();
        if (least..=most).contains(&b) { self.model.at(libm::log(b)).density / b } else { 0.0 }
    }

    /// The density of `ln b*` at the spread `b`, and given that, the tails of `u*` at two `places`.
    pub(super) fn locations_at(&self, b: f64, places: [f64; 2]) -> (f64, [Tails; 2]) {
        let section = self.model.at(libm::log(b));
        let tails = |place: f64| {
            let mut sum = Tails { below: 0.0, above: 0.0 };
            for (part, chance) in section.chances.into_iter().enumerate() {
                let tails = self.model.tails(&section, part, place);
                sum.below += chance * tails.below;
                sum.above += chance * tails.above;
            }
            sum
        };
        (section.density, places.map(tails))
    }

    /// The mean of the shape pivot `1/b*`, which is finite from three failures.
    pub fn mean_shape(&self) -> f64 {
        self.points().map(|point| point.density / point.z).sum()
    }

    /// The mean of `f(u*, b*)`, which must vary slowly beside the distribution itself. It costs some
    /// thousands of calls, and is for the Weibull alone.
    pub fn expect(&self, mut f: impl FnMut(f64, f64) -> f64) -> f64 {
        let Model::Weibull(_, gamma) = &self.model else {
            unreachable!("only Weibull limits take such a mean")
        };
        let rule = gamma.rule();
        let (mut sum, mut total) = (0.0, 0.0);
        for point in self.points() {
            for (shift, chance) in point.shifts.iter().zip(point.chances) {
                for &(v, weight) in &rule {
                    let weight = point.density * chance * weight;
                    if weight.abs() > 1e-11 {
                        sum += weight * f(v - shift, point.z);
                        total += weight;
                    }
                }
            }
        }
        sum / total
    }

    fn points(&self) -> impl Iterator<Item = &Section> {
        self.panels.iter().flat_map(|panel| &panel.points)
    }
}

/// The tabulated variable's three values at a panel's end.
#[derive(Clone, Copy)]
struct Edge {
    s: f64,
    least: f64,
    middle: f64,
    most: f64,
}

impl Edge {
    fn new(section: &Section, threshold: &impl Fn(f64) -> f64) -> Self {
        let limit = threshold(section.z);
        let [a, b, c] = [0, 1, 2].map(|part| section.variable(part, limit));
        Self { s: section.s, least: a.min(c), middle: b, most: a.max(c) }
    }
}

/// A simulated distribution, with the distributions of its independent batches.
pub struct Batched {
    /// The distribution from all replicates.
    pub all: JointDistribution,
    /// Each batch's share of the replicates, and its distribution.
    batches: Vec<(f64, JointDistribution)>,
}

impl Batched {
    /// Standard errors that cover the truth 99.7% of the time, by Student's distribution with seven degrees of freedom.
    pub const COVERAGE: f64 = 4.5;

    pub(super) fn new(all: JointDistribution, batches: Vec<(f64, JointDistribution)>) -> Self {
        Self { all, batches }
    }

    /// The standard error of `statistic(&self.all)`.
    pub fn standard_error(&self, mut statistic: impl FnMut(&JointDistribution) -> f64) -> f64 {
        let values: Vec<(f64, f64)> = self
            .batches
            .iter()
            .map(|(share, distribution)| (*share, statistic(distribution)))
            .collect();
        let mean: f64 = values.iter().map(|(share, value)| share * value).sum();
        let squares: f64 =
            values.iter().map(|(share, value)| share * (value - mean) * (value - mean)).sum();
        (squares / (values.len() - 1) as f64).sqrt()
    }
}
