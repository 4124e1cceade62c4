//! The two-sided interval that holds at least `l` of `m` new values at each location.
//!
//! Krishnamoorthy, Lin and Xia (2009) leave it open. The interval with factors `t₁` and `t₂` holds a
//! share `π = G(u + t₂ z) - G(u + t₁ z)` of the population, which is a pivot. The plan is met when `π`
//! reaches `G(T)`, where `T` is the value that decides the one-sided plan. At each `z` that is a
//! range of `u`, so its chance follows from the joint law, however sharp the plan.

use crate::Analysis;
use crate::error::{Error, settled};
use crate::law::{End, JointLaw};
use crate::likelihood::ln_cdf;
use crate::predict::{factor, future, mean_over};
use weibull_lookup::Plan;
use weibull_numerics::{Future, normal, root};

/// An end of the range of `y` over which `G(y + gap) - G(y)` is at least `G(w)`. If the share never
/// gets there, both ends are where it is greatest.
fn range_end(gap: f64, w: f64, ln_share: f64, end: End) -> f64 {
    let lift = if gap > 40.0 { gap } else { gap.exp_m1().ln() };
    // The logarithm of the share is ln G(y + lift) - e^y, which is concave.
    let best = gap.ln() - lift;
    // Each term alone gives a start outside the range, from which Newton's method cannot overshoot.
    let (mut y, side) = match end {
        End::Low => (w - lift, -1.0),
        End::High => ((-ln_share).max(1e-300).ln(), 1.0),
    };
    for _ in 0..60 {
        if side * (y - best) <= 0.0 {
            return best;
        }
        let ([value, slope, _], hazard) = (ln_cdf(y + lift), y.exp());
        let step = (ln_share - value + hazard) / (slope - hazard);
        y += step;
        if step.abs() < 1e-7 {
            break;
        }
    }
    y
}

/// The chance that the plan fails between two factors, to a small part of `size`.
fn miss(law: &JointLaw, plan: &Future, [lower, upper]: [f64; 2], size: f64) -> f64 {
    mean_over(plan, size, |w| {
        let ln_share = ln_cdf(w)[0];
        law.outside(|z, end| {
            range_end((upper - lower).max(1e-300) * z, w, ln_share, end) - lower * z
        })
    })
}

impl Analysis<'_> {
    /// The two factors, which leave equal chances below and above for a single new value.
    pub(crate) fn two_sided(&self, plan: Plan, level: f64) -> Result<[f64; 2], Error> {
        let (law, plan, single) = (self.law()?, future(plan), Future::new(1, 1, 1, false));
        // `x` is the logit of the chance that one value falls between the ends.
        let factors = |x: f64| -> Result<[f64; 2], Error> {
            let tail = 0.5 / (1.0 + x.clamp(-25.0, FARTHEST_LOGIT).exp());
            let [lower, upper] = [tail, 1.0 - tail]
                .map(|level| factor(law, &single, level, self.rough_factor(&single, level)));
            Ok([lower?, upper?])
        };
        let excess = |x| {
            let miss = factors(x)
                .map_or(f64::NAN, |ends| miss(law, &plan, ends, (1.0 - level).min(level)));
            -normal::quantile(miss.clamp(1e-300, 1.0 - 1e-16)) - normal::quantile(level)
        };
        // Were the parameters known, the share would be this.
        let w = plan.quantile(normal::quantile(level));
        let guess = ln_cdf(w)[0] + w.exp();
        let refused = || {
            Error::Unsupported(format!(
                "the plan is too strict for a two-sided interval from these data: each end would have to leave out less than {:.0e} of single values",
                0.5 * (-FARTHEST_LOGIT).exp()
            ))
        };
        if guess > FARTHEST_LOGIT {
            return Err(refused());
        }
        // Past the last logit the chance no longer changes, and the search is sent back from there.
        let bounded = |x: f64| if x > FARTHEST_LOGIT { 1.0 } else { excess(x) };
        let x = settled(
            root::increasing(bounded, guess, 2.0, 1e-4),
            "the search for a two-sided interval",
        )?;
        if x > FARTHEST_LOGIT - 1e-3 { Err(refused()) } else { factors(x) }
    }
}

/// The joint law is not held further into its tails than about 10⁻⁹.
const FARTHEST_LOGIT: f64 = 19.0;
