//! The factors of prediction limits.
//!
//! Krishnamoorthy, Lin and Xia (2009) leave open the two-sided interval that holds at least `l` of
//! `m` new values at each location. The interval with factors `t₁` and `t₂` holds a
//! share `π = G(u + t₂ z) - G(u + t₁ z)` of the population, which is a pivot. The plan is met when `π`
//! reaches `G(T)`, where `T` is the value that decides the one-sided plan. At each `z` that is a
//! range of `u`, so its chance follows from the joint distribution, however sharp the plan.

use crate::error::settled;
use crate::methods::procedure::Fitted;
use crate::model::posterior::{curve::stretch, joint::Joint};
use crate::model::{real::Real, working::Working};
use crate::results::confidence::End;
use crate::{Error, Refusal};
use libm::{exp, hypot};
use weibull_engine::conditional::places_holding;
use weibull_lookup::Plan;
use weibull_numerics::quadrature::integrate;
use weibull_numerics::{Future, normal, root};

/// The joint distribution is not held further into its tails than about 10⁻⁹.
const FARTHEST_LOGIT: f64 = 19.0;

/// The factor of the limit that the plan's deciding value is above with a given chance.
pub(super) fn one_sided(fitted: &Fitted, plan: Plan, above: f64, end: End) -> Result<f64, Error> {
    let level = ((1.0 - above) * 1e15).round() / 1e15;
    fitted
        .procedure
        .prediction(fitted, plan, level)
        .unwrap_or_else(|| factor(fitted, &future(plan), level, end))
}

/// The mean of `f(T)` over a future value `T`, to a small part of `size`.
fn mean_over(future: &Future, size: f64, mut f: impl FnMut(f64) -> f64) -> f64 {
    let breaks = [-7.0, -4.5, -3.0, -1.5, 0.0, 1.5, 3.0, 4.5, 7.0];
    integrate(|score| normal::density(score) * f(future.quantile(score)), &breaks, 1e-3 * size)
}

/// The `level`-quantile of `(T - u) / z`.
fn factor(fitted: &Fitted, future: &Future, level: f64, end: End) -> Result<f64, Error> {
    let (distribution, score) =
        (fitted.procedure.distribution(fitted, end)?, normal::quantile(level));
    let (w, next) = (future.quantile(score), future.quantile(score + 0.1));
    let start = (w, hypot(fitted.single.estimate(Working::Quantile(w)).1, 10.0 * (next - w)));
    let (size, sign) = if level < 0.5 { (level, 1.0) } else { (1.0 - level, -1.0) };
    let miss = |steps: f64| {
        let t = stretch(steps, start);
        let tail = mean_over(future, size, |w| {
            let tails = distribution(Working::Quantile(w), t);
            if level < 0.5 { tails.below } else { tails.above }
        });
        sign * normal::quantile(tail.clamp(1e-300, 1.0 - 1e-16)) - score
    };
    settled(root::increasing(miss, 0.0, 1.0, 1e-6), "the search for a prediction limit")
        .map(|steps| stretch(steps, start))
}

fn future(plan: Plan) -> Future {
    Future::new(plan.at_least(), plan.of(), plan.locations(), plan.is_for_lower_limit())
}

/// The chance that two factors hold less than the share `G(w)` of the population between them.
pub(super) fn short_of(joint: &Joint, [lower, upper]: [f64; 2], w: f64) -> f64 {
    let (gap, ln_share) = ((upper - lower).max(1e-300), w.ln_cdf()[0].min(-1e-300));
    joint.outside(|z, end| places_holding(gap * z, ln_share)[end as usize] - lower * z)
}

/// The two factors, which leave equal chances below and above for a single new value.
pub(super) fn two_sided(fitted: &Fitted, plan: Plan, level: f64) -> Result<[f64; 2], Error> {
    let (joint, plan, single) = (fitted.joint()?, future(plan), Future::new(1, 1, 1, false));
    // `x` is the logit of the chance that one value falls between the ends.
    let factors = |x: f64| -> Result<[f64; 2], Error> {
        let tail = 0.5 / (1.0 + exp(x.clamp(-25.0, FARTHEST_LOGIT)));
        let [lower, upper] = [(tail, End::Low), (1.0 - tail, End::High)]
            .map(|(level, end)| factor(fitted, &single, level, end));
        Ok([lower?, upper?])
    };
    let excess = |x| {
        let miss = factors(x).map_or(f64::NAN, |ends| {
            mean_over(&plan, (1.0 - level).min(level), |w| short_of(joint, ends, w))
        });
        -normal::quantile(miss.clamp(1e-300, 1.0 - 1e-16)) - normal::quantile(level)
    };
    // Were the parameters known, the share would be this.
    let w = plan.quantile(normal::quantile(level));
    let guess = w.ln_cdf()[0] + exp(w);
    let least = 0.5 * exp(-FARTHEST_LOGIT);
    let refused = Refusal::Limit.because(format!(
        "the plan is too strict for a two-sided interval from these data: each end would have to leave out less than {least:.0e} of single values"
    ));
    if guess > FARTHEST_LOGIT {
        return Err(refused);
    }
    // Past the last logit the chance no longer changes, and the search is sent back from there.
    let bounded = |x: f64| if x > FARTHEST_LOGIT { 1.0 } else { excess(x) };
    let x = settled(
        root::increasing(bounded, guess, 2.0, 1e-4),
        "the search for a two-sided interval",
    )?;
    if x > FARTHEST_LOGIT - 1e-3 { Err(refused) } else { factors(x) }
}
