//! Prediction limits for new units.

use crate::curve::stretch;
use crate::error::{Error, settled};
use crate::law::JointLaw;
use crate::report::INFINITE;
use crate::{Analysis, Censoring, Confidence, Counts, Method, Side};
use serde::Serialize;
use weibull_lookup::Plan;
use weibull_numerics::quadrature::integrate;
use weibull_numerics::{Future, normal, root};

/// What the limits must hold for.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Target {
    /// At each location, at least so many new values are within the limits.
    AtLeast {
        /// How many must be within the limits.
        at_least: u64,
        /// How many are taken at each location.
        of: u64,
        /// How many locations there are.
        locations: u64,
    },
    /// The smallest of so many new values.
    SmallestOf(u64),
    /// The largest of so many new values.
    LargestOf(u64),
}

impl Target {
    /// The next observation.
    pub const NEXT: Self = Self::AtLeast { at_least: 1, of: 1, locations: 1 };
}

/// Prediction limits. They serialize to the JSON of `weibull predict`.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Prediction {
    /// The lower limit, if it was asked for.
    pub lower: Option<f64>,
    /// The upper limit, if it was asked for.
    pub upper: Option<f64>,
    /// Whether the limits hold at exactly their level.
    pub exact: bool,
    /// The level and side.
    #[serde(flatten)]
    pub confidence: Confidence,
    /// The factor `t` of each limit. The limit is `scale * exp(t / shape)` for new units, and
    /// `last * exp(t * W)` for a later failure.
    pub factors: [Option<f64>; 2],
    /// For a later failure: how far each limit may be from the truth, through simulation.
    pub errors: [Option<f64>; 2],
    /// The units of each kind.
    #[serde(flatten)]
    pub counts: Counts,
    /// The censoring that was found.
    pub censoring: Censoring,
    /// The method of the limits.
    pub method: Method,
    /// Sentences for the reader: why the limits are exact or not, and what to beware of.
    pub notes: Vec<String>,
}

/// The mean of `f(T)` over a future value `T`, to a small part of `size`.
pub(crate) fn mean_over(future: &Future, size: f64, mut f: impl FnMut(f64) -> f64) -> f64 {
    let breaks = [-7.0, -4.5, -3.0, -1.5, 0.0, 1.5, 3.0, 4.5, 7.0];
    integrate(|score| normal::density(score) * f(future.quantile(score)), &breaks, 1e-3 * size)
}

/// The `level`-quantile of `(T - u) / z`. `start` is a guess and its likely error.
pub(crate) fn factor(
    law: &JointLaw,
    future: &Future,
    level: f64,
    start: (f64, f64),
) -> Result<f64, Error> {
    let (size, sign) = if level < 0.5 { (level, 1.0) } else { (1.0 - level, -1.0) };
    let miss = |steps: f64| {
        let t = stretch(steps, start);
        let tail = mean_over(future, size, |w| {
            let tails = law.location_below(|z| w - t * z);
            if level < 0.5 { tails.above } else { tails.below }
        });
        sign * normal::quantile(tail.clamp(1e-300, 1.0 - 1e-16)) - normal::quantile(level)
    };
    settled(root::increasing(miss, 0.0, 1.0, 1e-6), "the search for a prediction limit")
        .map(|steps| stretch(steps, start))
}

pub(crate) fn future(plan: Plan) -> Future {
    Future::new(plan.at_least(), plan.of(), plan.locations(), plan.is_for_lower_limit())
}

impl Analysis<'_> {
    /// Limits for new values from the same law.
    ///
    /// A two-sided interval for [`Target::AtLeast`] has that many values between its ends. Its ends
    /// leave equal chances for a single value, and are widened until the plan holds at the level.
    ///
    /// # Errors
    /// If the target is out of range (see [`Plan::new`]), the method is neither pivotal nor
    /// conditional, the intervals are to be the shortest, or a factor cannot be looked up.
    pub fn predict(&self, target: Target, confidence: Confidence) -> Result<Prediction, Error> {
        if !matches!(self.method, Method::Pivotal | Method::Conditional) || confidence.shortest {
            return Err(Error::Unsupported(
                "predictions take the pivotal or the conditional method, and equal tails".into(),
            ));
        }
        let plan = match target {
            Target::AtLeast { at_least, of, locations } => Plan::new(at_least, of, locations)?,
            Target::SmallestOf(of) => Plan::new(1, of, 1)?,
            Target::LargestOf(of) => Plan::new(of, of, 1)?,
        };
        // The limits are then on one random value, whose own quantiles they are.
        let single =
            !matches!(target, Target::AtLeast { .. }) || (plan.of(), plan.locations()) == (1, 1);
        let factors = match confidence.side {
            Side::Two if !single => self.two_sided(plan, confidence.level)?.map(Some),
            Side::Lower if !single => {
                confidence.limits(|above| self.one_sided(plan.for_lower_limit(), above))?
            }
            _ => confidence.limits(|above| self.one_sided(plan, above))?,
        };
        let [lower, upper] = factors.map(|factor| factor.map(|t| self.mle.time(t)));
        let mut notes = vec![self.exactness()];
        notes.extend(self.cautions());
        notes.extend(lower.into_iter().chain(upper).any(f64::is_infinite).then(|| INFINITE.into()));
        let (counts, censoring, method) = (self.sample.counts(), self.censoring, self.method);
        Ok(Prediction {
            lower,
            upper,
            exact: self.is_exact(),
            confidence,
            factors,
            errors: [None; 2],
            counts,
            censoring,
            method,
            notes,
        })
    }

    /// The factor of the limit that the plan's deciding value is above with a given chance.
    fn one_sided(&self, plan: Plan, above: f64) -> Result<f64, Error> {
        let level = ((1.0 - above) * 1e15).round() / 1e15;
        if self.method == Method::Pivotal {
            return Ok(self.design()?.prediction(plan, level)?.value);
        }
        let future = future(plan);
        factor(self.law()?, &future, level, self.rough_factor(&future, level))
    }

    /// A guess at a factor, and how far it moves with one unit of the level's normal score.
    pub(crate) fn rough_factor(&self, future: &Future, level: f64) -> (f64, f64) {
        let score = normal::quantile(level);
        let (w, next) = (future.quantile(score), future.quantile(score + 0.1));
        (w, self.mle.information.error_at(w).hypot(10.0 * (next - w)))
    }
}
