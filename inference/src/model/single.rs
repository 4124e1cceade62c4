//! One sample's model, with what two parameters allow: exact conditions for a maximum, and sections
//! of the likelihood that cost one sum for each `z`.

use super::fit::Model;
use super::likelihood::{Interval, Point, Terms};
use super::real::{Real, ln_ratio, sum};
use super::working::{Frame, Working};
use crate::{Error, Observation, Sample};
use libm::{exp, hypot, log};

#[derive(Debug, Clone)]
pub(crate) struct Single {
    pub model: Model,
    pub frame: Frame,
    /// The number of exact failures, and the mean of their residuals.
    pub failures: f64,
    pub mean: f64,
    /// The largest residual that a unit reached.
    top: f64,
    /// The standard errors of `z`, and of `u` when `z` is known.
    pub shape_error: f64,
    pub location_error: f64,
    /// How the best `u` moves with `z`.
    pub shear: f64,
}

impl Single {
    pub fn new(sample: &Sample) -> Result<Self, Error> {
        check_existence(sample)?;
        let blame = |_| unreachable!("an intercept alone depends on nothing");
        let model = Model::new(vec![(vec![1.0], sample)], blame)?;
        let (Terms { row, points, .. }, factors) = (&model.terms[0], &model.factors);
        let failures = sample.counts().failures as f64;
        Ok(Self {
            frame: model.frame(&[1.0]),
            failures,
            mean: points.iter().map(|point| point.at * point.failed).sum::<f64>()
                / failures.max(1.0),
            top: points.iter().map(|point| point.at).fold(f64::NEG_INFINITY, f64::max),
            shape_error: factors.diagonal[1].sqrt(),
            location_error: factors.diagonal[0].sqrt() * row[0].1,
            shear: -factors.rows[1][0] * row[0].1,
            model,
        })
    }

    pub fn points(&self) -> &[Point<f64>] {
        &self.model.terms[0].points
    }

    pub fn intervals(&self) -> &[Interval] {
        &self.model.terms[0].intervals
    }

    /// The estimate of `t`, and its standard error from the observed information.
    pub fn estimate(&self, working: Working) -> (f64, f64) {
        let error = |a: f64| hypot((a + self.shear) * self.shape_error, self.location_error);
        (working.at(0.0, 1.0), working.lever().map_or(self.shape_error, error))
    }

    /// `ln S(z)`. The largest term is taken out, so that shapes in the thousands cannot overflow.
    pub fn ln_sum(&self, z: f64) -> f64 {
        let term = |point: &Point<f64>| point.units * exp((point.at - self.top) * z);
        self.top * z + log(sum(self.points(), |part| [part.iter().map(term).sum::<f64>()])[0])
    }

    /// The log-likelihood at one `z`, as a function of `u` that also gives two derivatives.
    pub fn section(&self, z: f64, ln_sum: f64) -> impl Fn(f64) -> [f64; 3] + use<> {
        let (r, constant) = (self.failures, self.failures * (log(z) + z * self.mean));
        let depth = |interval: &Interval| (interval.depth(z)[0], interval.count);
        let depths: Vec<_> = self.intervals().iter().map(depth).collect();
        move |u| {
            let add = |total: [f64; 3], &(depth, count): &(f64, f64)| {
                let terms = (u + depth).ln_cdf();
                std::array::from_fn(|i| total[i] + count * terms[i])
            };
            let [value, slope, curve] = sum(&depths, |part| part.iter().fold([0.0; 3], add));
            let hazard = exp((u + ln_sum).min(600.0));
            [constant + r * u - hazard + value, r - hazard + slope, curve - hazard]
        }
    }
}

pub(crate) fn check_existence(sample: &Sample) -> Result<(), Error> {
    let (mut latest_start, mut earliest_end) = (0.0_f64, f64::INFINITY);
    for (observation, _) in sample.observations() {
        let (from, to) = match observation {
            Observation::Failed(time) => (time, time),
            Observation::Running(time) => (time, f64::INFINITY),
            Observation::Below(time) => (0.0, time),
            Observation::Between(from, to) => (from, to),
        };
        (latest_start, earliest_end) = (latest_start.max(from), earliest_end.min(to));
    }
    let counts = sample.counts();
    let mean_log = |times: &[(f64, u64)], total: u64| {
        times.iter().map(|&(time, count)| ln_ratio(time, latest_start) * count as f64).sum::<f64>()
            / total as f64
    };
    let reason = if counts.right_censored == counts.n {
        "no unit failed"
    } else if counts.left_censored == counts.n {
        "every value is below its limit"
    } else if counts.n == 1 {
        "there is only one unit"
    } else if latest_start <= earliest_end {
        if counts.failures == counts.n {
            "all the times are equal, so the likelihood grows without end as the shape does"
        } else if counts.failures + counts.right_censored == counts.n {
            "every failure is at the largest time, so the likelihood grows without end as the shape does"
        } else {
            "one time agrees with every observation, so no shape is too large for them"
        }
    } else if counts.located() == 0
        && mean_log(&sample.below, counts.left_censored)
            <= mean_log(&sample.running, counts.right_censored)
    {
        "the units found failed were no older than those found running, so the shape tends to 0"
    } else {
        return Ok(());
    };
    Err(Error::NoEstimate(reason))
}
