//! One sample's model, and the sections of its likelihood: functions of `u` at one `z`.

use super::condensed::condensed;
use super::existence::check_existence;
use super::fit::Model;
use super::frame::Frame;
use super::likelihood::{Interval, Point, Terms};
use super::real::{Real, sum};
use super::working::Working;
use crate::{Distribution, Error, Sample};
use libm::{asinh, exp, hypot, log};
use weibull_numerics::standard::Derivatives;
use weibull_numerics::{quick, root};

const INTERCEPT: &str = "an intercept alone depends on nothing";

/// The log-likelihood at one `z`, as a function of `u`.
pub(crate) type Section<'a> = Box<dyn Fn(f64) -> Derivatives + 'a>;

#[derive(Debug, Clone)]
pub(crate) struct Single {
    pub model: Model,
    pub frame: Frame,
    /// The number of exact failures, and the mean of their residuals.
    pub failures: f64,
    pub mean: f64,
    /// The largest residual that a unit reached.
    pub top: f64,
    /// The standard errors of `z`, and of `u` when `z` is known.
    pub shape_error: f64,
    pub location_error: f64,
    /// How the best `u` moves with `z`.
    pub shear: f64,
    /// What stands in for the terms of a large sample that is not Weibull.
    condensed: Option<Terms<f64>>,
}

impl Single {
    pub fn new(distribution: Distribution, sample: &Sample) -> Result<Self, Error> {
        check_existence(distribution, sample)?;
        let cells = vec![(vec![1.0], sample)];
        let model = Model::new(distribution, cells, 0..0, |_| unreachable!("{INTERCEPT}"))?;
        let (weight, factors) = (model.terms[0].row[0].1, &model.factors);
        let location_error = factors.diagonal[0].sqrt() * weight;
        let shape_error = factors.diagonal[1].sqrt();
        let shear = -factors.rows[1][0] * weight;
        Ok(Self { shape_error, location_error, shear, ..Self::of(model) })
    }

    /// The fit of a Weibull or an exponential scale alone. If no unit failed, it is at the scale that
    /// one failure would give.
    pub fn with_shape(
        distribution: Distribution,
        sample: &Sample,
        shape: f64,
    ) -> Result<Self, Error> {
        sample.check_support(distribution)?;
        let mut model =
            Model::unfitted(distribution, vec![(vec![1.0], sample)], 0..0).expect(INTERCEPT);
        let (counts, weight) = (sample.counts(), model.terms[0].row[0].1);
        model.move_to(&[0.0], shape);
        let failed = counts.failed().max(1) as f64;
        let mut single = Self::of(model);
        let ln_sum = single.ln_sum(1.0);
        if !ln_sum.is_finite() {
            return Err(Error::NoEstimate("no unit is known to have survived any time"));
        }
        let mut u = log(failed) - ln_sum;
        let section = single.weibull_section(1.0, ln_sum);
        if !single.intervals().is_empty() {
            u += single.mode(1.0, &|x| section(u + x));
        }
        single.model.move_to(&[u / weight], 1.0);
        // With no failure the likelihood tends to 1 as the scale grows.
        let peak = if counts.right_censored == counts.n { 0.0 } else { section(u)[0] };
        single.model.ln_likelihood = peak + single.failures * log(shape);
        Ok(Self { location_error: 1.0 / failed.sqrt(), ..Self::of(single.model) })
    }

    fn of(model: Model) -> Self {
        let (terms, failures) = (&model.terms[0], model.counts().failures as f64);
        let total: f64 = terms.points.iter().map(|point| point.at * point.failed).sum();
        Self {
            frame: model.frame(&[1.0]),
            failures,
            mean: total / failures.max(1.0),
            top: terms.points.iter().map(|point| point.at).fold(f64::NEG_INFINITY, f64::max),
            shape_error: 0.0,
            location_error: 1.0,
            shear: 0.0,
            condensed: if terms.standard.is_extreme_value() { None } else { condensed(terms) },
            model,
        }
    }

    /// Whether the Weibull's closed forms hold.
    pub fn is_weibull(&self) -> bool {
        self.frame.standard().is_extreme_value()
    }

    /// The failures in order, then the other times that units reached.
    pub fn points(&self) -> &[Point<f64>] {
        &self.model.terms[0].points
    }

    pub fn intervals(&self) -> &[Interval] {
        &self.model.terms[0].intervals
    }

    /// The terms for sums that are taken many times.
    pub fn terms(&self) -> &Terms<f64> {
        self.condensed.as_ref().unwrap_or(&self.model.terms[0])
    }

    /// The estimate of `t`, and its standard error from the observed information.
    pub fn estimate(&self, working: Working) -> (f64, f64) {
        let error = |(a, scale): (f64, f64)| {
            hypot((a + self.shear) * self.shape_error, self.location_error) / scale
        };
        (working.at(0.0, 1.0), working.linearized().map_or(self.shape_error, error))
    }

    /// The greatest log-likelihood at one `z`.
    pub fn profile(&self, z: f64) -> f64 {
        let section = self.section(z);
        section(self.mode(z, &section))[0]
    }

    /// The `u` at which a section is highest.
    pub fn mode(&self, z: f64, section: &dyn Fn(f64) -> Derivatives) -> f64 {
        let (guess, error) = ((z - 1.0) * self.shear, self.location_error);
        // Far to the right the score can fall exponentially, and `asinh` makes that a straight line.
        root::increasing(|u| asinh(-section(u)[1] * error), guess, error, 1e-6)
    }

    pub fn section(&self, z: f64) -> Section<'_> {
        if self.is_weibull() {
            return self.weibull_section(z, self.ln_sum(z));
        }
        let constant = self.failures * log(z);
        Box::new(move |u| {
            let [value, score, _, information, ..] = self.terms().add([u, z], [0.0; 6]);
            [constant + value, score, -information]
        })
    }
}

/// The Weibull's closed forms. Its cumulative hazards add up to `e^u S(z)`, where `S(z)` sums `e^(a z)`
/// over the points.
impl Single {
    /// `ln S(z)`.
    pub fn ln_sum(&self, z: f64) -> f64 {
        self.cumulants(z)[0]
    }

    /// `ln S(z)`, and its second derivative: the variance of the residuals, weighted by its terms.
    pub fn cumulants(&self, z: f64) -> [f64; 2] {
        self.cumulants_of(self.points(), z)
    }

    /// The same, had every unit been watched from new.
    pub fn cumulants_from_new(&self, z: f64) -> [f64; 2] {
        let reached = self.points().partition_point(|point| point.units > 0.0);
        self.cumulants_of(&self.points()[..reached], z)
    }

    fn cumulants_of(&self, points: &[Point<f64>], z: f64) -> [f64; 2] {
        // Shift by the largest residual so that `exp` cannot overflow at shapes in the thousands.
        let add = |[total, first, second]: [f64; 3], point: &Point<f64>| {
            let a = point.at - self.top;
            let term = point.units * quick::exp(a * z);
            [total + term, first + term * a, second + term * a * a]
        };
        let [total, first, second] = sum(points, |part| part.iter().fold([0.0; 3], add));
        [self.top * z + log(total), (second - first * first / total) / total]
    }

    /// A section, from `ln S(z)`.
    pub fn weibull_section(&self, z: f64, ln_sum: f64) -> Section<'static> {
        let r = self.failures;
        let constant = r * (log(z) + z * self.mean);
        let at_z = |interval: &Interval| {
            let ln_hazard = interval.ln_hazard(z)[0];
            [ln_hazard, quick::exp(ln_hazard), interval.count]
        };
        let intervals: Vec<_> = self.intervals().iter().map(at_z).collect();
        Box::new(move |u| {
            let [value, first, second] = sum(&intervals, |part| sum_intervals(part, u));
            let hazard = exp((u + ln_sum).min(600.0));
            [constant + r * u - hazard + value, r - hazard + first, second - hazard]
        })
    }
}

/// `Σ count ln G(u + d)`, from each interval's log hazard `d` at `u = 0`, `e^d` and count.
///
/// A posterior takes thousands of these, and `ln G` costs three elementary functions a term. So the
/// probabilities of single units are multiplied, and share one logarithm.
fn sum_intervals(intervals: &[[f64; 3]], u: f64) -> Derivatives {
    let (growth, mut product, mut total) = (exp(u), 1.0, [0.0; 3]);
    for &[ln_hazard_at_zero, hazard_at_zero, count] in intervals {
        let hazard = growth * hazard_at_zero;
        let terms = if count == 1.0 && (1e-15..700.0).contains(&hazard) {
            let probability =
                if hazard < 0.01 { hazard.probability() } else { 1.0 - quick::exp(-hazard) };
            let first = hazard * (1.0 - probability) / probability;
            product *= probability;
            let value =
                if product < 1e-250 { log(std::mem::replace(&mut product, 1.0)) } else { 0.0 };
            [value, first, first * (1.0 - hazard - first)]
        } else {
            (u + ln_hazard_at_zero).ln_extreme_value_cdf()
        };
        total = std::array::from_fn(|i| total[i] + count * terms[i]);
    }
    [total[0] + log(product), total[1], total[2]]
}
