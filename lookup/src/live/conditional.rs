//! Live answers by conditional Monte Carlo.

use super::cache::Cache;
use crate::compound::{OverFuture, QUADRATURE_ERROR, Ratio};
use crate::coordinates::Frame;
use crate::error::Error;
use crate::options::Options;
use crate::pivot::{Ask, Estimate, Pivot, Samples, Side};
use crate::plan::Plan;
use crate::range::Range;
use crate::solve::{self, Aim, Axis, Solution};
use std::sync::Arc;
use weibull_engine::conditional::{Batched, Conditional};
use weibull_engine::{JointDistribution, Schedule};
use weibull_numerics::standard::ExtremeValue;
use weibull_numerics::{Future, Tails, extreme, root};

const DEFAULT_PRECISION: f64 = 0.01;

/// The smallest tail that a distribution resolves, and the probability that it may have lost.
const SMALLEST_TAIL: f64 = 1e-9;
const LOST: f64 = 1e-12;

/// The normal score of a tail a little larger than that.
const FARTHEST_SCORE: f64 = 6.8;

/// A bound on the relative tail error of a distribution's own interpolation and quadrature.
const DISTRIBUTION_ERROR: f64 = 1e-4;

/// The same for the mean of the shape pivot, relative to its value.
pub const MEAN_ERROR: f64 = 4e-6;

/// The first try has the most rounds of blocks that fit in this many nominal nanoseconds.
const FIRST_TRY: f64 = 2e7;

/// By (samples, seed, replicates).
static SIMULATED: Cache<(Samples, u64, u64), Batched> = Cache::new();

pub(super) fn answer(
    options: &Options,
    samples: Samples,
    pivot: Pivot,
    ask: Ask,
) -> Result<Estimate, Error> {
    if let Ask::Quantile(level) = ask
        && level.min(1.0 - level) < SMALLEST_TAIL * (1.0 - 1e-6)
    {
        return Err(Error::argument(
            "level",
            level,
            "from 1e-9 to 1 - 1e-9, which is as far as simulation reaches",
        ));
    }
    let Samples { standard, n, r } = samples;
    let (frame, step) = (Frame::under(standard, n as f64, r as f64), 1.0 / (r as f64).sqrt());
    // The Weibull's scale is always near 1, and the normal's shrinks as censoring grows.
    let scale = if standard.is_extreme_value() { 1.0 } else { frame.scale };
    let around = |centre: f64, w: f64| Axis::Sinh {
        centre,
        spread: libm::hypot(scale, w - frame.centre),
        step,
    };
    refine(options, |effort| {
        let batched = effort.batched(samples)?;
        let direct = |axis, tails: &dyn Fn(&JointDistribution, f64) -> Tails| {
            solve(&batched, ask, axis, DISTRIBUTION_ERROR, tails)
        };
        Ok(match pivot {
            Pivot::Tolerance { w } => direct(around(-w, w), &|joint, t| joint.tolerance(w, t)),
            Pivot::LogHazard { x } => direct(around(x, x), &|joint, w| joint.tolerance(w, -x)),
            Pivot::Prediction(plan) => predict(&batched, plan.future(standard), ask),
            Pivot::ShapeRatio { n: n2, r: r2 } => {
                let second = effort.batched(Samples { n: n2, r: r2, standard })?;
                shape_ratio(&Ratio::new((batched, r), (second, r2)), ask)
            }
            Pivot::ShapeRange { groups } => {
                shape_range(&batched, Range { groups, failures: r }, ask)
            }
            Pivot::Interval { content, side } => interval(&batched, content, side, ask, &around),
            Pivot::Shape | Pivot::Fit(_) | Pivot::Counted(..) | Pivot::ThresholdRatio { .. } => {
                direct(Axis::Log { step }, &shape_tails)
            }
        })
    })
}

pub(super) fn mean_shape(options: &Options, samples: Samples) -> Result<Estimate, Error> {
    refine(options, |effort| {
        let batched = effort.batched(samples)?;
        let value = batched.all.mean_shape();
        let error = Batched::COVERAGE * batched.standard_error(JointDistribution::mean_shape)
            + MEAN_ERROR * value;
        // A mean has no tail. A tenth of the precision, as a share of the value, is as demanding.
        Ok(Solution { estimate: Estimate { value, error }, tail_error: 10.0 * error / value })
    })
}

/// A Weibull prediction factor from distributions that are already simulated.
pub fn prediction(batched: &Batched, plan: Plan, level: f64) -> Estimate {
    predict(batched, plan.future(&ExtremeValue), Ask::Quantile(level)).estimate
}

fn predict(batched: &Batched, future: Future, ask: Ask) -> Solution {
    let tails = |integral: &OverFuture, joint: &JointDistribution, t| {
        integral.tails(t, |w, value| joint.tolerance(w, value))
    };
    let integral = OverFuture::new(
        future,
        Aim::of(ask, |t, aim| tails(&OverFuture::new(future, aim), &batched.all, t)),
    );
    solve(batched, ask, integral.axis(), DISTRIBUTION_ERROR + QUADRATURE_ERROR, &|joint, t| {
        tails(&integral, joint, t)
    })
}

fn shape_ratio(ratio: &Ratio<Arc<Batched>>, ask: Ask) -> Solution {
    let tails = |wide: &JointDistribution, narrow: &JointDistribution, t, aim| {
        ratio.tails(t, aim, |value| shape_tails(wide, value), |score| shape_quantile(narrow, score))
    };
    let (wide, narrow) = (&ratio.wide, &ratio.narrow);
    let aim = Aim::of(ask, |t, aim| tails(&wide.all, &narrow.all, t, aim));
    let error = |t| {
        let from_wide = wide.standard_error(|joint| tails(joint, &narrow.all, t, aim).below);
        let from_narrow = narrow.standard_error(|joint| tails(&wide.all, joint, t, aim).below);
        Batched::COVERAGE * (from_wide + from_narrow) + LOST
    };
    solve::answer(
        ask,
        ratio.axis(),
        DISTRIBUTION_ERROR + QUADRATURE_ERROR,
        |t| tails(&wide.all, &narrow.all, t, aim),
        error,
    )
}

fn shape_range(batched: &Batched, range: Range, ask: Ask) -> Solution {
    let tails = |joint: &JointDistribution, value, aim| {
        range.tails(value, aim, |score| shape_quantile(joint, score), |x| shape_tails(joint, x))
    };
    let aim = Aim::of(ask, |value, aim| tails(&batched.all, value, aim));
    let error = |value| {
        let noise = batched.standard_error(|joint| tails(joint, value, aim).above);
        Batched::COVERAGE * noise + LOST * range.groups as f64
    };
    range.answer(ask, DISTRIBUTION_ERROR, |value| tails(&batched.all, value, aim), error)
}

/// One factor of a two-sided tolerance interval. It fixes a one-sided confidence, and so the other.
fn interval(
    batched: &Batched,
    content: f64,
    side: Side,
    ask: Ask,
    around: &dyn Fn(f64, f64) -> Axis,
) -> Solution {
    let outside = 0.5 * (1.0 - content);
    let ends = [extreme::quantile(outside), libm::log(-libm::log(outside))];
    // The upper limit's factor falls as the confidence grows, so its negative is solved for.
    let (sign, [own, other]) =
        if side == Side::Lower { (1.0, ends) } else { (-1.0, [ends[1], ends[0]]) };
    let tails = |joint: &JointDistribution, value: f64| {
        let (factor, one_sided) = (sign * value, joint.tolerance(own, sign * value));
        let score = -one_sided.score().clamp(-FARTHEST_SCORE, FARTHEST_SCORE);
        let partner =
            around(-other, other).invert(score, 1e-7, |t| joint.tolerance(other, t).score()).0;
        let factors = if side == Side::Lower { [factor, partner] } else { [partner, factor] };
        joint.holds(content, factors, 0.1 * QUADRATURE_ERROR * one_sided.smaller().max(LOST))
    };
    let ask = if let Ask::Level(value) = ask { Ask::Level(sign * value) } else { ask };
    let numerics = DISTRIBUTION_ERROR + QUADRATURE_ERROR;
    let mut solution = solve(batched, ask, around(-sign * own, own), numerics, &tails);
    if let Ask::Quantile(_) = ask {
        solution.estimate.value *= sign;
    }
    solution
}

fn shape_tails(joint: &JointDistribution, value: f64) -> Tails {
    joint.spread(1.0 / value.max(1e-300)).flipped()
}

fn shape_quantile(joint: &JointDistribution, score: f64) -> f64 {
    let (least, most) = joint.spread_range();
    let step = libm::log(most) / 8.0;
    libm::exp(root::increasing(
        |x| shape_tails(joint, libm::exp(x)).score() - score,
        0.0,
        step,
        1e-7,
    ))
    .clamp(1.0 / most, 1.0 / least)
}

fn solve(
    batched: &Batched,
    ask: Ask,
    axis: Axis,
    numerics: f64,
    tails: &dyn Fn(&JointDistribution, f64) -> Tails,
) -> Solution {
    let error = |value| {
        let upper = tails(&batched.all, value).below > 0.5;
        let tail = |joint: &JointDistribution| {
            if upper { tails(joint, value).above } else { tails(joint, value).below }
        };
        Batched::COVERAGE * batched.standard_error(tail) + LOST
    };
    solve::answer(ask, axis, numerics, |value| tails(&batched.all, value), error)
}

/// How hard one try works.
struct Effort<'a> {
    options: &'a Options,
    extra_rounds: u64,
    /// The nominal nanoseconds that this try has asked for.
    spent: f64,
}

impl Effort<'_> {
    fn batched(&mut self, samples: Samples) -> Result<Arc<Batched>, Error> {
        let Samples { standard, n, r } = samples;
        let (cost, seed) = (Conditional::cost_under(standard, r), self.options.seed);
        let first = (2..=3)
            .rev()
            .find(|&rounds| Schedule::of_rounds(cost, rounds).cost() <= FIRST_TRY)
            .unwrap_or(1);
        let scheduled = Schedule::of_rounds(cost, first + self.extra_rounds).replicates();
        let is_exact = Conditional::is_exact(standard, n as f64, r);
        let replicates =
            self.options.replicates.unwrap_or(if is_exact { Schedule::FEWEST } else { scheduled });
        super::check_time(replicates, cost)?;
        super::may_start(self.options, replicates as f64 * cost as f64, true)?;
        self.spent += scheduled as f64 * cost as f64;
        Ok(SIMULATED.get((samples, seed, replicates), || {
            Conditional::under(standard, n as f64, r, seed).solve(replicates)
        }))
    }
}

/// Tries with more and more replicates, until the precision is reached or the budget would be passed.
fn refine(
    options: &Options,
    attempt: impl Fn(&mut Effort<'_>) -> Result<Solution, Error>,
) -> Result<Estimate, Error> {
    let mut effort = Effort { options, extra_rounds: 0, spent: 0.0 };
    loop {
        let solution = attempt(&mut effort)?;
        let precise = solution.tail_error <= options.precision.unwrap_or(DEFAULT_PRECISION);
        if precise || options.replicates.is_some() || 4.0 * effort.spent > super::budget(options) {
            return Ok(solution.estimate);
        }
        // Rounds stop growing at their largest size, so take more of them at a time.
        effort = Effort {
            options,
            extra_rounds: effort.extra_rounds + (effort.extra_rounds / 2).max(1),
            spent: 0.0,
        };
    }
}
