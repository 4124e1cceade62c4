//! One sample's model, with what two parameters allow: sections of the likelihood that cost one sum
//! for each `z`.

use super::existence::check_existence;
use super::fit::Model;
use super::likelihood::{Interval, Point};
use super::real::{Real, sum};
use super::working::{Frame, Working};
use crate::{Error, Sample};
use libm::{asinh, exp, hypot, log};
use weibull_numerics::{quick, root};

const INTERCEPT: &str = "an intercept alone depends on nothing";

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
}

impl Single {
    pub fn new(sample: &Sample) -> Result<Self, Error> {
        check_existence(sample)?;
        let model = Model::new(vec![(vec![1.0], sample)], 0..0, |_| unreachable!("{INTERCEPT}"))?;
        let (weight, factors) = (model.terms[0].row[0].1, &model.factors);
        let [location_error, shape_error] =
            [factors.diagonal[0].sqrt() * weight, factors.diagonal[1].sqrt()];
        let shear = -factors.rows[1][0] * weight;
        Ok(Self { shape_error, location_error, shear, ..Self::of(model) })
    }

    /// The fit of the scale alone. If no unit failed, it is at the scale that one failure would give.
    pub fn with_shape(sample: &Sample, shape: f64) -> Result<Self, Error> {
        let mut model = Model::unfitted(vec![(vec![1.0], sample)], 0..0).expect(INTERCEPT);
        let (counts, weight) = (sample.counts(), model.terms[0].row[0].1);
        model.move_to(&[0.0], shape);
        let failed = (counts.n - counts.right_censored).max(1) as f64;
        let mut single = Self::of(model);
        let ln_sum = single.ln_sum(1.0);
        if !ln_sum.is_finite() {
            return Err(Error::NoEstimate("no unit is known to have survived any time"));
        }
        let mut u = log(failed) - ln_sum;
        if !single.intervals().is_empty() {
            let section = single.section(1.0, ln_sum);
            u += single.mode(1.0, &|x| section(u + x));
        }
        single.model.move_to(&[u / weight], 1.0);
        Ok(Self { location_error: 1.0 / failed.sqrt(), ..Self::of(single.model) })
    }

    fn of(model: Model) -> Self {
        let (points, failures) = (&model.terms[0].points, model.counts().failures as f64);
        let total: f64 = points.iter().map(|point| point.at * point.failed).sum();
        Self {
            frame: model.frame(&[1.0]),
            failures,
            mean: total / failures.max(1.0),
            top: points.iter().map(|point| point.at).fold(f64::NEG_INFINITY, f64::max),
            shape_error: 0.0,
            location_error: 1.0,
            shear: 0.0,
            model,
        }
    }

    pub fn points(&self) -> &[Point<f64>] {
        &self.model.terms[0].points
    }

    pub fn intervals(&self) -> &[Interval] {
        &self.model.terms[0].intervals
    }

    /// The estimate of `t`, and its standard error from the observed information.
    pub fn estimate(&self, working: Working) -> (f64, f64) {
        let error = |(a, rate): (f64, f64)| {
            hypot((a + self.shear) * self.shape_error, self.location_error) / rate
        };
        (working.at(0.0, 1.0), working.lever().map_or(self.shape_error, error))
    }

    /// `ln S(z)`. The largest term is taken out, so that shapes in the thousands cannot overflow.
    pub fn ln_sum(&self, z: f64) -> f64 {
        self.cumulants(z)[0]
    }

    /// `ln S(z)`, and the variance of the residuals when they are weighted by its terms.
    pub fn cumulants(&self, z: f64) -> [f64; 2] {
        let add = |[total, first, second]: [f64; 3], point: &Point<f64>| {
            let a = point.at - self.top;
            let term = point.units * quick::exp(a * z);
            [total + term, first + term * a, second + term * a * a]
        };
        let [total, first, second] = sum(self.points(), |part| part.iter().fold([0.0; 3], add));
        [self.top * z + log(total), (second - first * first / total) / total]
    }

    /// The greatest log-likelihood at one `z`.
    pub fn profile(&self, z: f64) -> f64 {
        let section = self.section(z, self.ln_sum(z));
        section(self.mode(z, &section))[0]
    }

    /// The `u` at which a section is highest.
    pub fn mode(&self, z: f64, section: &dyn Fn(f64) -> [f64; 3]) -> f64 {
        let (guess, error) = ((z - 1.0) * self.shear, self.location_error);
        // Far to the right the slope falls exponentially, and `asinh` makes that a straight line.
        root::increasing(|u| asinh(-section(u)[1] * error), guess, error, 1e-6)
    }

    /// The log-likelihood at one `z`, as a function of `u` that also gives two derivatives.
    pub fn section(&self, z: f64, ln_sum: f64) -> impl Fn(f64) -> [f64; 3] + use<> {
        let (r, constant) = (self.failures, self.failures * (log(z) + z * self.mean));
        let depth = |interval: &Interval| {
            let depth = interval.depth(z)[0];
            [depth, quick::exp(depth), interval.count]
        };
        let depths: Vec<_> = self.intervals().iter().map(depth).collect();
        move |u| {
            let [value, slope, curve] = sum(&depths, |part| unseen(part, u));
            let hazard = exp((u + ln_sum).min(600.0));
            [constant + r * u - hazard + value, r - hazard + slope, curve - hazard]
        }
    }
}

/// `Σ ln G(u + d)` and two derivatives, from each interval's `d`, `e^d` and count.
///
/// A posterior takes thousands of these, and `ln_cdf` costs three elementary functions a term. So
/// the chances of single units are multiplied, and share one logarithm.
fn unseen(depths: &[[f64; 3]], u: f64) -> [f64; 3] {
    let (growth, mut product, mut total) = (exp(u), 1.0, [0.0; 3]);
    for &[depth, gathered, count] in depths {
        let hazard = growth * gathered;
        let terms = if count == 1.0 && (1e-15..700.0).contains(&hazard) {
            let chance = if hazard < 0.01 { hazard.chance() } else { 1.0 - quick::exp(-hazard) };
            let slope = hazard * (1.0 - chance) / chance;
            product *= chance;
            let value =
                if product < 1e-250 { log(std::mem::replace(&mut product, 1.0)) } else { 0.0 };
            [value, slope, slope * (1.0 - hazard - slope)]
        } else {
            (u + depth).ln_cdf()
        };
        total = std::array::from_fn(|i| total[i] + count * terms[i]);
    }
    [total[0] + log(product), total[1], total[2]]
}
