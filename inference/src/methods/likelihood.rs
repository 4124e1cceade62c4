//! The profile likelihood: a limit is where it has fallen by half the square of a normal score.

use super::guarded::has_posterior;
use super::procedure::{Fitted, Procedure, TailsAt};
use crate::model::posterior::surface::Surface;
use crate::model::{posterior::contour, single::Single, working::Working};
use crate::results::confidence::End;
use crate::{Censoring, Counts, Error, Refusal, Region};
use libm::{asinh, exp, log};
use weibull_numerics::{Tails, root};

/// The shape is followed to `e` to this power times its estimate, either way. Under late entry the
/// likelihood has few digits left at a smaller one.
const FARTHEST: f64 = 18.0;

pub(super) struct Likelihood;

impl Procedure for Likelihood {
    fn applies_to(&self, _: Censoring) -> bool {
        true
    }

    fn approximation(&self, fitted: &Fitted) -> String {
        let mut words = String::from(
            "profile-likelihood bounds reach their level only as the failures grow many. With ten or \
             twenty, a one-sided 95% bound can miss twice as often as it says.",
        );
        if !has_posterior(fitted.distribution(), fitted.sample.counts()) {
            words +=
                " With 20 units that all entered late, it missed in up to 7.7% of simulated tests.";
        }
        words
    }

    fn fewest_failures(&self, _: Counts) -> u64 {
        0
    }

    fn predicts(&self) -> bool {
        true
    }

    fn distribution<'a>(&self, fitted: &'a Fitted, _: End) -> Result<TailsAt<'a>, Error> {
        let single = &fitted.single;
        let peak = expand(single, 0.0, 1.0)[0];
        Ok(Box::new(move |working, t| {
            let fall = peak - profile(single, working, t);
            let fall = if fall.is_nan() { 1e3 } else { fall.clamp(0.0, 1e3) };
            Tails::of_score((2.0 * fall).sqrt().copysign(t - working.at(0.0, 1.0)))
        }))
    }

    fn region(&self, fitted: &Fitted, level: f64) -> Result<Region, Error> {
        let open =
            "the joint region has no edge at this level: the data do not rule out a shape near 0";
        contour::nominal(&Surface::new(&fitted.single), level)
            .ok_or_else(|| Refusal::Data.because(open))
    }
}

/// The log-likelihood, and its derivatives in `u` and in `ln z`.
fn expand(single: &Single, u: f64, z: f64) -> [f64; 3] {
    let [value, by_u, by_z, ..] = single.terms().add([u, z], [0.0; 6]);
    [value + single.failures * log(z), by_u, by_z * z + single.failures]
}

/// The greatest log-likelihood at which a quantity is `t`.
fn profile(single: &Single, working: Working, t: f64) -> f64 {
    if let Working::Shape = working {
        return single.profile(exp(t.clamp(-FARTHEST, FARTHEST)));
    }
    let (a, _) = working.linearized().unwrap_or_default();
    let (location, error) = (|s: f64| working.location(t, exp(s)), single.shape_error);
    let mut best = f64::NEG_INFINITY;
    let descent = |s: f64| {
        let s = s.clamp(-FARTHEST, FARTHEST);
        let drift = (location(s + 1e-5) - location(s - 1e-5)) / 2e-5;
        let [value, by_u, by_s] = expand(single, location(s), exp(s));
        let slope = by_s + by_u * drift;
        if !slope.is_finite() {
            // The hazard overflows, so the way up is the one that lowers it. Where no location
            // gives the quantity, as with an infinite mean, only a larger shape can.
            let way_down = if drift.is_finite() { drift + single.top * exp(s) } else { -1.0 };
            return 700_f64.copysign(way_down);
        }
        best = best.max(value);
        // At the last shape, a slope that still leads outward ends the search.
        if s.abs() == FARTHEST && slope * s > 0.0 { 0.0 } else { asinh(-slope * error) }
    };
    // Where the maximum would be, were the log-likelihood quadratic.
    let (covariance, spread) = ((a + single.shear) * error * error, single.location_error);
    let guess =
        1.0 + location(0.0) * covariance / ((a + single.shear) * covariance + spread * spread);
    root::increasing(descent, log(guess.clamp(0.1, 10.0)), error.min(1.0), 1e-6);
    best
}
