//! Live answers by conditional Monte Carlo.

use super::cache::Cache;
use crate::compound::{OverFuture, QUADRATURE_ERROR, Ratio};
use crate::coordinates::Frame;
use crate::error::Error;
use crate::options::Options;
use crate::pivot::{Ask, Estimate, Pivot};
use crate::plan::Plan;
use crate::solve::{self, Aim, Axis, Solution};
use std::sync::Arc;
use weibull_engine::conditional::{Conditional, Laws};
use weibull_engine::{Law, Schedule};
use weibull_numerics::{Tails, root};

const DEFAULT_PRECISION: f64 = 0.01;

/// The smallest tail that a law resolves, and the probability that it may have lost.
const SMALLEST_TAIL: f64 = 1e-9;
const LOST: f64 = 1e-12;

/// A bound on the relative tail error of a law's own interpolation and quadrature.
const LAW_ERROR: f64 = 1e-4;

/// The same for the mean of the shape pivot, relative to its value.
pub const MEAN_ERROR: f64 = 4e-6;

/// The first try has the most rounds of blocks that fit in this many nominal nanoseconds.
const FIRST_TRY: f64 = 2e7;

/// By (n, r, seed, replicates).
static LAWS: Cache<[u64; 4], Laws> = Cache::new();

pub(super) fn answer(
    options: &Options,
    n: u64,
    r: u64,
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
    let (frame, step) = (Frame::new(n as f64, r as f64), 1.0 / (r as f64).sqrt());
    let around = |centre: f64, w: f64| Axis::Sinh {
        centre,
        spread: libm::hypot(1.0, w - frame.centre),
        step,
    };
    refine(options, |effort| {
        let laws = effort.laws(n, r)?;
        let direct =
            |axis, tails: &dyn Fn(&Law, f64) -> Tails| solve(&laws, ask, axis, LAW_ERROR, tails);
        Ok(match pivot {
            Pivot::Tolerance { w } => direct(around(-w, w), &|law, t| law.tolerance(w, t)),
            Pivot::LogHazard { x } => direct(around(x, x), &|law, w| law.tolerance(w, -x)),
            Pivot::Prediction(plan) => predict(&laws, plan, ask),
            Pivot::ShapeRatio { n: n2, r: r2 } => {
                shape_ratio(&Ratio::new((laws, r), (effort.laws(n2, r2)?, r2)), ask)
            }
            Pivot::Shape | Pivot::Fit(_) => direct(Axis::Log { step }, &shape_tails),
        })
    })
}

pub(super) fn mean_shape(options: &Options, n: u64, r: u64) -> Result<Estimate, Error> {
    refine(options, |effort| {
        let laws = effort.laws(n, r)?;
        let value = laws.all.mean_shape();
        let error = Laws::COVERAGE * laws.standard_error(Law::mean_shape) + MEAN_ERROR * value;
        // A mean has no tail. A tenth of the precision, as a share of the value, is as demanding.
        Ok(Solution { estimate: Estimate { value, error }, tail_error: 10.0 * error / value })
    })
}

/// A prediction factor from laws that are already simulated.
pub fn prediction(laws: &Laws, plan: Plan, level: f64) -> Estimate {
    predict(laws, plan, Ask::Quantile(level)).estimate
}

fn predict(laws: &Laws, plan: Plan, ask: Ask) -> Solution {
    let tails =
        |integral: &OverFuture, law: &Law, t| integral.tails(t, |w, value| law.tolerance(w, value));
    let integral = OverFuture::new(
        plan,
        Aim::of(ask, |t, aim| tails(&OverFuture::new(plan, aim), &laws.all, t)),
    );
    solve(laws, ask, integral.axis(), LAW_ERROR + QUADRATURE_ERROR, &|law, t| {
        tails(&integral, law, t)
    })
}

fn shape_ratio(ratio: &Ratio<Arc<Laws>>, ask: Ask) -> Solution {
    let tails = |wide: &Law, narrow: &Law, t, aim| {
        ratio.tails(t, aim, |value| shape_tails(wide, value), |score| shape_quantile(narrow, score))
    };
    let (wide, narrow) = (&ratio.wide, &ratio.narrow);
    let aim = Aim::of(ask, |t, aim| tails(&wide.all, &narrow.all, t, aim));
    let error = |t| {
        let from_wide = wide.standard_error(|law| tails(law, &narrow.all, t, aim).below);
        let from_narrow = narrow.standard_error(|law| tails(&wide.all, law, t, aim).below);
        Laws::COVERAGE * (from_wide + from_narrow) + LOST
    };
    solve::answer(
        ask,
        ratio.axis(),
        LAW_ERROR + QUADRATURE_ERROR,
        |t| tails(&wide.all, &narrow.all, t, aim),
        error,
    )
}

fn shape_tails(law: &Law, value: f64) -> Tails {
    law.spread(1.0 / value.max(1e-300)).flipped()
}

fn shape_quantile(law: &Law, score: f64) -> f64 {
    let (least, most) = law.spread_range();
    let step = libm::log(most) / 8.0;
    libm::exp(root::increasing(|x| shape_tails(law, libm::exp(x)).score() - score, 0.0, step, 1e-7))
        .clamp(1.0 / most, 1.0 / least)
}

fn solve(
    laws: &Laws,
    ask: Ask,
    axis: Axis,
    numerics: f64,
    tails: &dyn Fn(&Law, f64) -> Tails,
) -> Solution {
    let error = |value| {
        let upper = tails(&laws.all, value).below > 0.5;
        let tail =
            |law: &Law| if upper { tails(law, value).above } else { tails(law, value).below };
        Laws::COVERAGE * laws.standard_error(tail) + LOST
    };
    solve::answer(ask, axis, numerics, |value| tails(&laws.all, value), error)
}

/// How hard one try works.
struct Effort<'a> {
    options: &'a Options,
    extra_rounds: u64,
    /// The nominal nanoseconds that this try has asked for.
    spent: f64,
}

impl Effort<'_> {
    fn laws(&mut self, n: u64, r: u64) -> Result<Arc<Laws>, Error> {
        let (cost, seed) = (Conditional::cost_for(r), self.options.seed);
        let first = (2..=3)
            .rev()
            .find(|&rounds| Schedule::of_rounds(cost, rounds).cost() <= FIRST_TRY)
            .unwrap_or(1);
        let scheduled = Schedule::of_rounds(cost, first + self.extra_rounds).replicates();
        // With two failures every sample has the same residuals.
        let replicates =
            self.options.replicates.unwrap_or(if r == 2 { Schedule::FEWEST } else { scheduled });
        super::check_time(replicates, cost)?;
        self.spent += scheduled as f64 * cost as f64;
        Ok(LAWS.get([n, r, seed, replicates], || {
            Conditional::new(n as f64, r, seed).solve(replicates)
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
