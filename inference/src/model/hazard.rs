//! The cumulative hazard over an interval of residuals, and its inverses.

use super::likelihood::Interval;
use super::real::Real;
use libm::{exp, log, log1p};
use weibull_numerics::root;
use weibull_numerics::standard::Standard;

/// A standard value that stands for infinity, as that of a mean which does not exist. Its time overflows.
pub(crate) const FARTHEST: f64 = 1e6;

/// `ln(H(end) - H(start))` at `(u, z)`, where `H` is the cumulative hazard.
pub(crate) fn ln_hazard_over(standard: &dyn Standard, interval: Interval, [u, z]: [f64; 2]) -> f64 {
    if standard.is_extreme_value() {
        return u + interval.ln_hazard(z)[0];
    }
    let (end, width) = (interval.end * z + u, interval.width * z);
    if width < 1e-6 {
        // The difference would lose its digits, and the hazard rate is as good as constant.
        return log(width) + ln_hazard_rate(standard, end - 0.5 * width);
    }
    let start = (interval.end - interval.width) * z + u;
    let [at_start, at_end] = [start, end].map(|value| standard.ln_cumulative_hazard(value));
    at_end + log((at_end - at_start).probability())
}

/// The `u` at which [`ln_hazard_over`] is `w`. It rises with `u`, since every hazard rate here does.
pub(super) fn location_for_hazard(
    standard: &dyn Standard,
    interval: Interval,
    z: f64,
    w: f64,
) -> f64 {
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
pub(super) fn ln_width_for_hazard(standard: &dyn Standard, start: f64, w: f64) -> f64 {
    let reached = standard.ln_cumulative_hazard(start);
    if w - reached < -15.0 {
        // So short a distance has a constant hazard rate.
        return w - ln_hazard_rate(standard, start);
    }
    let total = reached.max(w) + log1p(exp(-(reached - w).abs()));
    log(standard.at_ln_cumulative_hazard(total) - start)
}

/// `ln(f / R)` at a standard value, in the form that neither overflows nor cancels there.
fn ln_hazard_rate(standard: &dyn Standard, value: f64) -> f64 {
    match value {
        _ if standard.is_extreme_value() => value,
        ..0.0 => standard.ln_density(value)[0] - standard.ln_survival(value)[0],
        _ => log(-standard.ln_survival(value)[1]),
    }
}
