//! The factors of prediction limits.
//!
//! Krishnamoorthy, Lin and Xia (2009) leave open the two-sided interval that holds at least `l` of
//! `m` new values at each location. The interval with factors `t₁` and `t₂` holds a
//! share `π = F(u + t₂ z) - F(u + t₁ z)` of the population, which is a pivot. The plan is met when `π`
//! reaches `F(T)`, where `T` is the value that decides the one-sided plan. At each `z` that is a
//! range of `u`, so its probability follows from the joint distribution, however sharp the plan.

use crate::error::settled;
use crate::methods::procedure::Fitted;
use crate::model::posterior::{curve::stretch, joint::Joint};
use crate::model::working::Working;
use crate::results::confidence::End;
use crate::{Error, Refusal};
use libm::{exp, hypot};
use weibull_engine::conditional::places_holding;
use weibull_lookup::Plan;
use weibull_numerics::quadrature::integrate;
use weibull_numerics::standard::Standard;
use weibull_numerics::{Future, Tails, normal, root};

/// The joint distribution is not held further into its tails than about 10⁻⁹.
const FARTHEST_LOGIT: f64 = 19.0;

/// The factor of the limit that the plan's deciding value is above with a given probability.
pub(super) fn one_sided(fitted: &Fitted, plan: Plan, above: f64, end: End) -> Result<f64, Error> {
    let level = ((1.0 - above) * 1e15).round() / 1e15;
    fitted
        .procedure
        .prediction(fitted, plan, level)
        .unwrap_or_else(|| factor(fitted, &future(fitted, plan), level, end))
}

/// The mean of `f(T)` over a future value `T`, to a small part of `size`.
fn mean_over(future: &Future, size: f64, mut f: impl FnMut(f64) -> f64) -> f64 {
    let breaks = [-7.0, -4.5, -3.0, -1.5, 0.0, 1.5, 3.0, 4.5, 7.0];
    integrate(|score| normal::density(score) * f(future.quantile(score)), &breaks, 1e-3 * size)
}

/// The probability that new values meet the plan of an upper limit with the factor `t`, when they have
/// risen by `shift` standard units.
pub(super) fn probability_within(
    fitted: &Fitted,
    plan: Plan,
    shift: f64,
    t: f64,
) -> Result<f64, Error> {
    let tails = fitted.procedure.distribution(fitted, End::High)?;
    Ok(mean_over(&future(fitted, plan), 0.1, |w| tails(Working::Quantile(w + shift), t).below)
        .clamp(0.0, 1.0))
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

fn future(fitted: &Fitted, plan: Plan) -> Future {
    Future::new(plan.at_least(), plan.of(), plan.locations(), plan.is_for_lower_limit())
        .under(fitted.single.frame.standard())
}

/// The probability that two factors hold less than the share `F(w)` of the population between them.
pub(super) fn short_of(
    standard: &dyn Standard,
    joint: &Joint,
    [lower, upper]: [f64; 2],
    w: f64,
) -> f64 {
    let (gap, ln_share) = ((upper - lower).max(1e-300), standard.ln_cdf(w)[0].min(-1e-300));
    joint.outside(|z, end| {
        let start = match standard.is_extreme_value() {
            true => places_holding(gap * z, ln_share)[end as usize],
            false => end.outward() * play(standard, gap * z, ln_share) - 0.5 * gap * z,
        };
        start - lower * z
    })
}

/// How far an interval of this width can move from the centre of a symmetric distribution, and still
/// hold a share of it. It is 0 if the interval never holds so much.
fn play(standard: &dyn Standard, width: f64, ln_share: f64) -> f64 {
    let allowed = Tails { below: -libm::expm1(ln_share), above: exp(ln_share) }.score();
    let excess = |shift: f64| {
        let [before, after] = [-0.5, 0.5].map(|side| standard.tails(shift.abs() + side * width));
        Tails { below: before.below + after.above, above: before.above - after.above }.score()
            - allowed
    };
    if excess(0.0) >= 0.0 {
        return 0.0;
    }
    // At this shift the nearer tail alone leaves out all that is allowed.
    let farthest = 0.5 * width + standard.at_ln_cumulative_hazard(libm::log(-ln_share));
    root::increasing(|shift| excess(shift.max(0.0)), farthest, 1.0, 1e-8).max(0.0)
}

/// The two factors, which leave equal probabilities below and above for a single new value.
pub(super) fn two_sided(fitted: &Fitted, plan: Plan, level: f64) -> Result<[f64; 2], Error> {
    let (joint, standard) = (fitted.joint()?, fitted.single.frame.standard());
    let (plan, single) = (future(fitted, plan), Future::new(1, 1, 1, false).under(standard));
    // `x` is the logit of the probability that one value falls between the ends.
    let factors = |x: f64| -> Result<[f64; 2], Error> {
        let tail = 0.5 / (1.0 + exp(x.clamp(-25.0, FARTHEST_LOGIT)));
        let [lower, upper] = [(tail, End::Low), (1.0 - tail, End::High)]
            .map(|(level, end)| factor(fitted, &single, level, end));
        Ok([lower?, upper?])
    };
    let excess = |x| {
        let miss = factors(x).map_or(f64::NAN, |ends| {
            mean_over(&plan, (1.0 - level).min(level), |w| short_of(standard, joint, ends, w))
        });
        -normal::quantile(miss.clamp(1e-300, 1.0 - 1e-16)) - normal::quantile(level)
    };
    // Were the parameters known, the share would be this.
    let w = plan.quantile(normal::quantile(level));
    let guess = standard.ln_cdf(w)[0] - standard.ln_survival(w)[0];
    let least = 0.5 * exp(-FARTHEST_LOGIT);
    let refused = Refusal::Limit.because(format!(
        "the plan is too strict for a two-sided interval from these data: each end would have to leave out less than {least:.0e} of single values"
    ));
    if guess > FARTHEST_LOGIT {
        return Err(refused);
    }
    // Past the last logit the probability no longer changes, and the search is sent back from there.
    let bounded = |x: f64| if x > FARTHEST_LOGIT { 1.0 } else { excess(x) };
    let x = settled(
        root::increasing(bounded, guess, 2.0, 1e-4),
        "the search for a two-sided interval",
    )?;
    if x > FARTHEST_LOGIT - 1e-3 { Err(refused) } else { factors(x) }
}
