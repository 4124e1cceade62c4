//! From residuals to values, and from `(u, z)` to each quantity.

use super::likelihood::Interval;
use super::real::{Real, ln_ratio};
use crate::error::{fraction, possible};
use crate::{Distribution, Error, Quantity};
use libm::{exp, expm1, log, log1p};
use weibull_numerics::standard::Standard;
use weibull_numerics::{extreme, root};

/// The step of a central difference in `u` or `z`, which leaves some ten digits.
const STEP: f64 = 1e-5;

/// A standard value past this is as good as infinite.
const FARTHEST: f64 = 1e6;

/// The estimated distribution at one row of the design.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Frame {
    pub distribution: Distribution,
    /// `1 / σ`.
    pub shape: f64,
    /// A time in the data, from which the others are measured so that no digits are lost.
    pub origin: f64,
    /// The residual of `origin`.
    pub offset: f64,
}

/// `y(time) - y(origin)`, where `y` is the logarithm or, for the normal, the value itself.
pub(crate) fn distance(distribution: Distribution, time: f64, origin: f64) -> f64 {
    if distribution.is_logarithmic() { ln_ratio(time, origin) } else { time - origin }
}

impl Frame {
    pub fn standard(&self) -> &'static dyn Standard {
        self.distribution.standard()
    }

    /// The time whose residual is `a`.
    pub fn time(&self, a: f64) -> f64 {
        let distance = (a - self.offset) / self.shape;
        match self.distribution.is_logarithmic() {
            false => self.origin + distance,
            true if distance.abs() < 700.0 => self.origin * exp(distance),
            true => exp(self.ln_time(a)),
        }
    }

    /// `μ + σ a`: the logarithm of that time or, for the normal, the time itself.
    pub fn ln_time(&self, a: f64) -> f64 {
        let origin =
            if self.distribution.is_logarithmic() { log(self.origin) } else { self.origin };
        origin + (a - self.offset) / self.shape
    }

    /// The residual of a time, `(y - μ) / σ` at the estimates.
    pub fn residual(&self, time: f64) -> f64 {
        self.shape * distance(self.distribution, time, self.origin) + self.offset
    }
}

/// A quantity on a working scale `t`, on which it increases and its distribution is nearly normal.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Working {
    /// `t = ln z`.
    Shape,
    /// `t` is the residual of the time whose true standard value is this.
    Quantile(f64),
    /// `t` is the residual of the mean, under this estimated shape.
    Mean(&'static dyn Standard, f64),
    /// `t` is minus the true standard value of the time with this residual.
    Reliability(f64),
    /// `t` is minus the log of the true cumulative hazard over this interval.
    Survival(&'static dyn Standard, Interval),
    /// `t` is the log of the distance past `age`, in residuals, over which the log of the cumulative
    /// hazard is `w`.
    Remaining { standard: &'static dyn Standard, age: f64, residual: f64, w: f64 },
}

impl Working {
    pub fn new(quantity: Quantity, frame: &Frame) -> Result<Self, Error> {
        let standard = frame.standard();
        Ok(match quantity.under(frame.distribution) {
            Quantity::Shape => Self::Shape,
            Quantity::Scale => Self::Quantile(0.0),
            Quantity::Mean => Self::Mean(standard, frame.shape),
            Quantity::Quantile(p) => Self::Quantile(standard.quantile(fraction("p", p)?)),
            Quantity::Reliability(at) => {
                Self::Reliability(frame.residual(possible(frame.distribution, "at", at)?))
            }
            Quantity::ReliabilityGiven { age, at } => {
                if possible(frame.distribution, "at", at)?
                    <= possible(frame.distribution, "given", age)?
                {
                    let allowed = format!("an age past the one given, {age}");
                    return Err(Error::argument("at", at, allowed));
                }
                let width = frame.shape * distance(frame.distribution, at, age);
                Self::Survival(standard, Interval { end: frame.residual(at), width, count: 1.0 })
            }
            Quantity::RemainingLife { age, p } => {
                let residual = frame.residual(possible(frame.distribution, "given", age)?);
                Self::Remaining { standard, age, residual, w: extreme::quantile(fraction("p", p)?) }
            }
        })
    }

    /// `t` at `(u, z)`. The estimate is at `(0, 1)`.
    pub fn at(self, u: f64, z: f64) -> f64 {
        match self {
            Self::Shape => log(z),
            Self::Quantile(_) | Self::Mean(..) => (self.location(0.0, z) - u) / z,
            Self::Reliability(a) => -a * z - u,
            Self::Survival(standard, interval) => -ln_hazard_over(standard, interval, [u, z]),
            Self::Remaining { standard, residual, w, .. } => {
                ln_width_for_hazard(standard, residual * z + u, w) - log(z)
            }
        }
    }

    /// The `u` at which the quantity is `t`, and above which it is less. The shape has none.
    pub fn location(self, t: f64, z: f64) -> f64 {
        match self {
            Self::Shape => f64::NAN,
            Self::Quantile(w) => w - t * z,
            Self::Mean(standard, shape) => {
                shape * z * standard.ln_moment(1.0 / (shape * z)) - t * z
            }
            Self::Reliability(a) => -t - a * z,
            Self::Survival(standard, interval) => location_for_hazard(standard, interval, z, -t),
            Self::Remaining { standard, residual, w, .. } => {
                // Over a shorter distance than this, the hazard is in proportion to the distance.
                let ln_width = t.clamp(-100.0, 300.0);
                let w = w + (ln_width - t).max(0.0);
                // Measured from the start, which a huge width would otherwise round away.
                let interval = Interval { end: exp(ln_width), width: exp(ln_width), count: 1.0 };
                location_for_hazard(standard, interval, z, w) - residual * z
            }
        }
    }

    /// Near the estimates `t` is a constant less `(a z + u) / scale`. Gives `a` and `scale`, but not for
    /// the shape, nor for an infinite mean.
    pub fn linearized(self) -> Option<(f64, f64)> {
        match self {
            Self::Shape => None,
            Self::Quantile(a) | Self::Reliability(a) => Some((a, 1.0)),
            _ => {
                let by_u = self.at(STEP, 1.0) - self.at(-STEP, 1.0);
                let by_z = self.at(0.0, 1.0 + STEP) - self.at(0.0, 1.0 - STEP);
                Some((by_z / by_u, -2.0 * STEP / by_u)).filter(|(a, _)| a.is_finite())
            }
        }
    }

    /// The `t` at which the quantity has a value.
    pub fn of_value(self, value: f64, frame: &Frame) -> f64 {
        match self {
            Self::Shape => log(value / frame.shape),
            Self::Quantile(_) | Self::Mean(..) => frame.residual(value),
            Self::Reliability(_) => {
                -frame.standard().at_ln_cumulative_hazard(log(-log(value.min(1.0))))
            }
            Self::Survival(..) => -log(-log(value.min(1.0))),
            Self::Remaining { age, .. } => match frame.distribution.is_logarithmic() {
                true => log(frame.shape * log1p(value / age)),
                false => log(frame.shape * value),
            },
        }
    }

    /// The quantity itself.
    pub fn value(self, t: f64, frame: &Frame) -> f64 {
        match self {
            Self::Shape => frame.shape * exp(t),
            Self::Quantile(_) | Self::Mean(..) => frame.time(t),
            Self::Reliability(_) => frame.standard().tails(-t).above,
            Self::Survival(..) => exp(-exp(-t)),
            Self::Remaining { age, .. } => match frame.distribution.is_logarithmic() {
                true => age * expm1(exp(t) / frame.shape),
                false => exp(t) / frame.shape,
            },
        }
    }
}

/// `ln(H(end) - H(start))` at `(u, z)`, where `H` is the cumulative hazard.
pub(crate) fn ln_hazard_over(standard: &dyn Standard, interval: Interval, [u, z]: [f64; 2]) -> f64 {
    if standard.is_extreme_value() {
        return u + interval.ln_hazard(z)[0];
    }
    let (end, width) = (interval.end * z + u, interval.width * z);
    if width < 1e-6 {
        // The difference would lose its digits, and the hazard rate is as good as constant.
        let middle = end - 0.5 * width;
        return log(width) + standard.ln_density(middle)[0] - standard.ln_survival(middle)[0];
    }
    let start = (interval.end - interval.width) * z + u;
    let [at_start, at_end] = [start, end].map(|value| standard.ln_cumulative_hazard(value));
    at_end + log((at_end - at_start).probability())
}

/// The `u` at which [`ln_hazard_over`] is `w`. It rises with `u`, since every hazard rate here does.
fn location_for_hazard(standard: &dyn Standard, interval: Interval, z: f64, w: f64) -> f64 {
    if standard.is_extreme_value() {
        return w - interval.ln_hazard(z)[0];
    }
    let guess = standard.at_ln_cumulative_hazard(w.clamp(-700.0, 6.0)) - interval.end * z;
    // The logistic's hazard rate has a ceiling, so there may be no such `u`.
    let excess = |step: f64| match step.abs() < FARTHEST {
        true => libm::asinh(ln_hazard_over(standard, interval, [guess + step, z]) - w),
        false => step.signum(),
    };
    guess + root::increasing(excess, 0.0, 1.0, 1e-10)
}

/// The log of the distance past the standard value `start` over which the log hazard is `w`.
fn ln_width_for_hazard(standard: &dyn Standard, start: f64, w: f64) -> f64 {
    let reached = standard.ln_cumulative_hazard(start);
    if w - reached < -15.0 {
        // So short a distance has a constant hazard rate.
        return w - (standard.ln_density(start)[0] - standard.ln_survival(start)[0]);
    }
    let total = reached.max(w) + log1p(exp(-(reached - w).abs()));
    log(standard.at_ln_cumulative_hazard(total) - start)
}
