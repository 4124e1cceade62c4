//! The prior of one sample's posterior: 1/(scale × shape), with the corrections of a [`Guard`].

use super::surface::Surface;
use crate::model::guard::Guard;
use crate::model::single::Single;
use libm::{exp, log, log1p};

/// A symmetric distribution is least like a Weibull when about half is censored, and its prior then
/// takes a further power of `z`. With none, lower bounds on σ miss up to 7.7% of the time.
const HALF_CENSORED: f64 = 0.6;

/// The log prior at one `z`, as a density in `u` and `s = ln z`. It is taken as linear in `u`, about
/// the mode of the likelihood there.
pub(super) struct Prior {
    pub ln_density: f64,
    /// Its derivative in `u`.
    pub slope: f64,
    /// What is added to `slope` for a lower limit on a life, and for an upper one. The first is as if
    /// the next unit had failed at the moment that the clock stopped the test.
    pub tilts: [f64; 2],
}

/// The power of `z`. Where fewer than two failures are located it is raised, so that the posterior
/// falls towards a shape of 0 as fast as it does with two.
fn power(single: &Single, guard: Guard) -> f64 {
    (guard.clock + guard.below - 1.0).max(1.0 - single.model.counts().located() as f64)
}

impl Prior {
    /// The prior at `s = ln z`, where the likelihood is greatest at `u = mode`.
    pub fn new(surface: &Surface, guard: Guard, s: f64, mode: f64) -> Self {
        let single = surface.single;
        let prior = match single.is_weibull() {
            true => Self::of_weibull(surface, guard, s),
            false => Self::of_symmetric(single, guard, s, mode),
        };
        if guard.inspected == 0.0 {
            return prior;
        }
        let inspections = Self::of_inspections(single, s, mode);
        let mixed = |own: f64, theirs: f64| own + guard.inspected * (theirs - own);
        Self {
            ln_density: mixed(prior.ln_density, inspections.ln_density),
            slope: mixed(prior.slope, inspections.slope),
            tilts: [0, 1].map(|end| mixed(prior.tilts[end], inspections.tilts[end])),
        }
    }

    /// For single inspections, Jeffreys's prior: the root of the determinant of the Fisher information.
    /// An inspection at the standard value `w` has the weight `f(w)² / (F(w) (1 - F(w)))` in it.
    fn of_inspections(single: &Single, s: f64, mode: f64) -> Self {
        let (terms, z) = (single.terms(), exp(s));
        let running = terms.points.iter().map(|point| (point.at, point.units - point.failed));
        let failed = terms.intervals.iter().map(|interval| (interval.end, interval.count));
        let ln_root_determinant = |u: f64| {
            let [mut total, mut first, mut second] = [f64::MIN_POSITIVE, 0.0, 0.0];
            for (a, units) in
                running.clone().chain(failed.clone()).filter(|&(_, units)| units > 0.0)
            {
                let w = a * z + u;
                let weight = -units
                    * terms.standard.ln_cdf(w)[1]
                    * terms.standard.ln_survival(w.min(700.0))[1];
                total += weight;
                first += weight * a;
                second += weight * a * a;
            }
            0.5 * log((total * second - first * first).max(f64::MIN_POSITIVE))
        };
        let step = single.location_error.min(1.0);
        let [before, after] = [mode - step, mode + step].map(ln_root_determinant);
        Self {
            ln_density: s + 0.5 * (before + after),
            slope: (after - before) / (2.0 * step),
            tilts: [0.0; 2],
        }
    }

    /// For the Weibull: `z^(clock + below - 1) (1 + z² V)^(clock / 2)`, where `V` is the second
    /// derivative of `ln S(z)`.
    ///
    /// `(1 + z² V) / z²` is the variance of the log ages at which the hazard was met. Late entry
    /// narrows it, and the prior is multiplied by that narrowing to the power `1 - clock`. So it changes
    /// little for a small age at entry, and the posterior is proper even if every unit entered late.
    pub fn of_weibull(surface: &Surface, guard: Guard, s: f64) -> Self {
        let (single, z) = (surface.single, exp(s));
        let ln_spread = |variance: f64| log1p(z * z * variance);
        let is_late = single.model.counts().late_entries > 0;
        let mut ln_density = power(single, guard) * s;
        if is_late {
            let watched = ln_spread(surface.cumulants(z)[1]);
            let from_new = ln_spread(single.cumulants_from_new(z)[1]);
            ln_density += 0.5 * guard.clock * watched + (1.0 - guard.clock) * (watched - from_new);
        } else if guard.clock > 0.0 {
            ln_density += 0.5 * guard.clock * ln_spread(surface.cumulants(z)[1].max(0.0));
        }
        Self { ln_density, slope: 0.0, tilts: [guard.unseen_failures, 0.0] }
    }

    /// For a symmetric distribution, the Weibull's prior with the local shape in place of `z`: once for
    /// the units stopped by the clock, and once for the non-detects, which are right-censored in `-y`.
    fn of_symmetric(single: &Single, guard: Guard, s: f64, mode: f64) -> Self {
        let mut prior = Self { ln_density: power(single, guard) * s, slope: 0.0, tilts: [0.0; 2] };
        let step = single.location_error.min(1.0);
        let sides = [(guard.clock, guard.unseen_failures), (guard.below, guard.below)];
        for (end, (share, failures)) in sides.into_iter().enumerate() {
            if share + failures == 0.0 {
                continue;
            }
            let at = |u| LocalWeibull::new(single, [u, exp(s)], end == 1);
            let (before, after) = (at(mode - step), at(mode + step));
            prior.ln_density += share * 0.5 * (before.ln_spread + after.ln_spread);
            prior.ln_density += HALF_CENSORED * share * (1.0 - share) * s;
            prior.slope += share * (after.ln_spread - before.ln_spread) / (2.0 * step);
            prior.tilts[end] = failures * (after.ln_hazard - before.ln_hazard) / (2.0 * step);
        }
        prior
    }
}

/// The Weibull distribution that a sample's is like, where its cumulative hazards `H` are.
struct LocalWeibull {
    /// `ln Σ H`.
    ln_hazard: f64,
    /// `ln(β √(1 + β² V) / z)`, where `β = Σ (dH/da) / Σ H` is the local shape, and `V` is the variance
    /// of the residuals under the weights `H`.
    ln_spread: f64,
}

impl LocalWeibull {
    /// If `is_mirrored`, it is that of `-y`.
    fn new(single: &Single, [u, z]: [f64; 2], is_mirrored: bool) -> Self {
        let terms = single.terms();
        let sign = if is_mirrored { -1.0 } else { 1.0 };
        let points = terms.points.iter().map(|point| match is_mirrored {
            true => (point.at, point.failed),
            false => (point.at, point.units.max(0.0)),
        });
        let ends =
            terms.intervals.iter().filter(|_| is_mirrored).map(|span| (span.end, span.count));
        let [mut hazard, mut rate, mut first, mut second] = [f64::MIN_POSITIVE, 0.0, 0.0, 0.0];
        for (a, units) in points.chain(ends).filter(|&(_, units)| units > 0.0) {
            let [ln_survival, by_value, _] = terms.standard.ln_survival(sign * (a * z + u));
            hazard -= units * ln_survival;
            rate -= units * by_value;
            first -= units * ln_survival * a;
            second -= units * ln_survival * a * a;
        }
        let variance = (second / hazard - (first / hazard) * (first / hazard)).max(0.0);
        let relative_shape = (rate / hazard).max(f64::MIN_POSITIVE);
        let shape = z * relative_shape;
        let ln_spread = log(relative_shape) + 0.5 * log1p(shape * shape * variance);
        Self { ln_hazard: log(hazard), ln_spread }
    }
}
