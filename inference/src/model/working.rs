//! From `(u, z)` to each quantity.

use super::frame::{Frame, distance};
use super::hazard::{FARTHEST, ln_hazard_over, ln_width_for_hazard, location_for_hazard};
use super::likelihood::Interval;
use super::replacement::Policy;
use crate::error::{above_one, fraction, possible};
use crate::{Error, Quantity};
use libm::{exp, expm1, log, log1p};
use weibull_numerics::extreme;
use weibull_numerics::standard::Standard;

/// The step of a central difference in `u` or `z`, which leaves some ten digits.
const STEP: f64 = 1e-5;

/// A quantity on a working scale `t`, on which it increases and its distribution is nearly normal.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Working {
    /// `t = ln z`.
    Shape,
    /// `t` is the residual of the time whose true standard value is this.
    Quantile(f64),
    /// The same for the scale, which leaves out a threshold.
    Scale(f64),
    /// `t` is the residual of the mean, under this estimated shape, for `u` raised by `shift`.
    Mean { standard: &'static dyn Standard, shape: f64, shift: f64 },
    /// `t` is the residual of the best age of replacement. The policy has the estimated shape.
    Replacement(Policy),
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
        // Only the Weibull keeps its form at another size, so only it has a part's scale and mean.
        let shift = if standard.is_extreme_value() { log(frame.size_ratio) } else { 0.0 };
        Ok(match quantity.under(frame.distribution) {
            Quantity::Shape => Self::Shape,
            Quantity::Scale => Self::Scale(0.0 - shift),
            Quantity::Mean => Self::Mean { standard, shape: frame.shape, shift },
            Quantity::Quantile(p) => Self::Quantile(frame.standard_quantile(fraction("p", p)?)),
            Quantity::ReplacementAge { cost_ratio } => Self::Replacement(Policy {
                standard,
                shape: frame.shape,
                cost_ratio: above_one("cost_ratio", cost_ratio)?,
            }),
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
                let width = frame.shape
                    * distance(frame.distribution, at - frame.threshold, frame.given(age)?);
                Self::Survival(standard, Interval { end: frame.residual(at), width, count: 1.0 })
            }
            Quantity::RemainingLife { age, p } => {
                let w = extreme::quantile(fraction("p", p)?) - log(frame.size_ratio);
                Self::Remaining {
                    standard,
                    age: frame.given(age)?,
                    residual: frame.residual(age),
                    w,
                }
            }
        })
    }

    /// `t` at `(u, z)`. The estimate is at `(0, 1)`.
    pub fn at(self, u: f64, z: f64) -> f64 {
        match self {
            Self::Shape => log(z),
            Self::Quantile(_) | Self::Scale(_) | Self::Mean { .. } | Self::Replacement(_) => {
                (self.location(0.0, z) - u) / z
            }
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
            Self::Quantile(w) | Self::Scale(w) => w - t * z,
            Self::Mean { standard, shape, shift } => {
                (shape * z * standard.ln_moment(1.0 / (shape * z))).min(FARTHEST) - shift - t * z
            }
            Self::Replacement(policy) => {
                Policy { shape: policy.shape * z, ..policy }.best().min(FARTHEST) - t * z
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
    /// the shape.
    pub fn linearized(self) -> Option<(f64, f64)> {
        match self {
            Self::Shape => None,
            Self::Quantile(a) | Self::Scale(a) | Self::Reliability(a) => Some((a, 1.0)),
            _ => {
                let by_u = self.at(STEP, 1.0) - self.at(-STEP, 1.0);
                let by_z = self.at(0.0, 1.0 + STEP) - self.at(0.0, 1.0 - STEP);
                Some((by_z / by_u, -2.0 * STEP / by_u))
            }
        }
    }

    /// The `t` at which the quantity has a value.
    pub fn of_value(self, value: f64, frame: &Frame) -> f64 {
        let ln_hazard_of_unit = || log(-log(value.min(1.0))) - log(frame.size_ratio);
        match self {
            Self::Shape => log(value / frame.shape),
            Self::Quantile(_) | Self::Mean { .. } | Self::Replacement(_) => frame.residual(value),
            Self::Scale(_) => frame.without_threshold().residual(value),
            Self::Reliability(_) => -frame.standard().at_ln_cumulative_hazard(ln_hazard_of_unit()),
            Self::Survival(..) => -ln_hazard_of_unit(),
            Self::Remaining { age, .. } => match frame.distribution.is_logarithmic() {
                true => log(frame.shape * log1p(value / age)),
                false => log(frame.shape * value),
            },
        }
    }

    /// The quantity itself.
    pub fn value(self, t: f64, frame: &Frame) -> f64 {
        let reliability =
            |ln_hazard_of_unit: f64| exp(-exp(ln_hazard_of_unit + log(frame.size_ratio)));
        match self {
            Self::Shape => frame.shape * exp(t),
            Self::Quantile(_) | Self::Mean { .. } | Self::Replacement(_) => frame.time(t),
            Self::Scale(_) => frame.without_threshold().time(t),
            Self::Reliability(_) => reliability(frame.standard().ln_cumulative_hazard(-t)),
            Self::Survival(..) => reliability(-t),
            Self::Remaining { age, .. } => match frame.distribution.is_logarithmic() {
                true => age * expm1(exp(t) / frame.shape),
                false => exp(t) / frame.shape,
            },
        }
    }
}
