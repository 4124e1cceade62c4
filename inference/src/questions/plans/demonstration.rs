//! A test that shows a reliability, if no more than so many units fail in it.

use super::search::{fewest, usual_level};
use crate::error::{fraction, positive, settled};
use crate::results::notes;
use crate::{Confidence, Error, Note, NoteKind, Refusal, Side};
use libm::{exp, log};
use serde::{Deserialize, Serialize};
use weibull_numerics::{Tails, binomial::AtLeast, extreme, normal, root};

/// Past this many units the binomial chances no longer tell one count from the next.
const MOST_UNITS: u64 = 10_000_000;

/// What a test must demonstrate. Give `test_time` to solve for the units, or `n` to solve for the time.
#[derive(Debug, Clone, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Demonstration {
    /// The shape that is assumed. It matters only if the test time is not `at`.
    pub shape: f64,
    /// The reliability to show.
    pub reliability: f64,
    /// The age at which to show it.
    pub at: f64,
    /// The confidence. At first 0.95.
    #[serde(default = "usual_level")]
    pub level: f64,
    /// The most failures with which the test is passed. At first 0.
    #[serde(default)]
    pub failures: u64,
    /// How long each unit is run. With neither this nor `n`, it is `at`.
    pub test_time: Option<f64>,
    /// How many units there are.
    pub n: Option<u64>,
}

/// A demonstration test. It serializes to the JSON of `weibull sample-size demonstration`.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct DemonstrationPlan {
    /// The units to test.
    pub n: u64,
    /// How long to run each.
    pub test_time: f64,
    /// The most failures with which the test is passed.
    pub failures: u64,
    /// The shape that is assumed.
    pub shape: f64,
    /// The reliability that a pass shows.
    pub reliability: f64,
    /// The age at which it shows it.
    pub at: f64,
    /// The confidence that was asked for.
    pub level: f64,
    /// The confidence that the plan has, which whole units make a little more.
    pub achieved_level: f64,
    /// Sentences for the reader.
    pub notes: Vec<String>,
    /// The same, each with its kind.
    pub typed_notes: Vec<Note>,
}

impl Demonstration {
    /// With 95% confidence and no failure, and each unit run to `at`.
    pub fn new(shape: f64, reliability: f64, at: f64) -> Self {
        Self { shape, reliability, at, level: usual_level(), failures: 0, test_time: None, n: None }
    }

    /// The fewest units, or the shortest time, at which a product with just that reliability passes
    /// with a chance of at most one less the level.
    ///
    /// # Errors
    /// If an argument is out of range, both the time and the units are given, or the test would need
    /// over ten million units.
    pub fn solve(&self) -> Result<DemonstrationPlan, Error> {
        let Self { shape, reliability, at, level, failures, .. } = *self;
        let (shape, ln_at) = (positive("shape", shape)?, log(positive("at", at)?));
        let required = log(-log(fraction("reliability", reliability)?));
        Confidence::new(level, Side::Lower)?;
        if failures >= MOST_UNITS {
            return Err(Error::argument("failures", failures, format!("below {MOST_UNITS}")));
        }
        // The chances of failing the test and of passing it, when each unit meets this log hazard.
        let outcome =
            |n, w: f64| -> Tails { AtLeast::new(failures + 1, n).chance(extreme::tails(w)) };
        let hazard = |time: f64| required + shape * (log(time) - ln_at);
        let (n, test_time) = match (self.n, self.test_time) {
            (Some(_), Some(_)) => {
                return Err(Refusal::Method.because(
                    "give the test time or the number of units, and the plan solves for the other",
                ));
            }
            (Some(n), None) if !(failures + 1..=MOST_UNITS).contains(&n) => {
                return Err(Error::argument(
                    "n",
                    n,
                    format!("from {} to {MOST_UNITS}", failures + 1),
                ));
            }
            (Some(n), None) => {
                let excess = |w| outcome(n, w).score() - normal::quantile(level);
                let w = root::increasing(excess, log((failures + 1) as f64 / n as f64), 1.0, 1e-11);
                (n, exp(ln_at + (settled(w, "the search for the test time")? - required) / shape))
            }
            (None, time) => {
                let time = positive("test_time", time.unwrap_or(at))?;
                // Rounding must not cost a unit where the chance is exactly what is allowed.
                let (allowed, w) = ((1.0 - level) * (1.0 + 1e-12), hazard(time));
                let found =
                    fewest(failures + 1..=MOST_UNITS, allowed, |n| Ok(outcome(n, w).above))?;
                let message =
                    format!("the test would need over {MOST_UNITS} units: run each for longer");
                (found.map_err(|_| Refusal::Limit.because(message))?, time)
            }
        };
        if !test_time.is_normal() {
            return Err(Refusal::Limit.because("the test time is past the range of numbers"));
        }
        let typed_notes = vec![NoteKind::Exactness.note(match test_time == at {
            true => "Exact for any distribution of life, because each unit is run to the age in question.".into(),
            false => format!("Exact if the shape is {shape}. A {} shape would need more units.", if test_time > at { "smaller" } else { "larger" }),
        })];
        let (achieved_level, notes) =
            (outcome(n, hazard(test_time)).below, notes::sentences(&typed_notes));
        Ok(DemonstrationPlan {
            n,
            test_time,
            failures,
            shape,
            reliability,
            at,
            level,
            achieved_level,
            notes,
            typed_notes,
        })
    }
}
