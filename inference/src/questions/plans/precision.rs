//! A test that brings the lower bound on a quantile close enough to its estimate.

use super::search::{fewest, ladder, usual_level};
use crate::error::{fraction, positive};
use crate::results::notes;
use crate::{Error, Note, NoteKind, Refusal};
use serde::{Deserialize, Serialize};
use weibull_lookup::{Design, Options};
use weibull_numerics::extreme;

/// The largest design in the tables.
const MOST_UNITS: u64 = 1_000_000_000;

/// How precise a bound must be. With neither `failures` nor `n`, every unit is run until it fails.
#[derive(Debug, Clone, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Precision {
    /// The shape that is expected.
    pub shape: f64,
    /// The most that the estimate of the quantile may be, over its lower bound.
    pub ratio: f64,
    /// The fraction whose quantile is bounded. At first 0.1.
    #[serde(default = "usual_fraction")]
    pub p: f64,
    /// The one-sided confidence. At first 0.95.
    #[serde(default = "usual_level")]
    pub level: f64,
    /// The failure at which the test stops. The plan solves for the units.
    pub failures: Option<u64>,
    /// The units on test. The plan solves for the failure at which to stop.
    pub n: Option<u64>,
}

fn usual_fraction() -> f64 {
    0.1
}

/// A test for precision. It serializes to the JSON of `weibull sample-size precision`.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct PrecisionPlan {
    /// The units to test.
    pub n: u64,
    /// The failure at which to stop.
    pub failures: u64,
    /// The shape that is expected.
    pub shape: f64,
    /// The fraction whose quantile is bounded.
    pub p: f64,
    /// The one-sided confidence.
    pub level: f64,
    /// The ratio that was asked for.
    pub ratio: f64,
    /// The ratio that the plan gives, if the estimated shape is the one expected.
    pub achieved_ratio: f64,
    /// Sentences for the reader.
    pub notes: Vec<String>,
    /// The same, each with its kind.
    pub typed_notes: Vec<Note>,
}

impl Precision {
    /// For the B10 life with 95% confidence, from a complete sample.
    pub fn new(shape: f64, ratio: f64) -> Self {
        Self { shape, ratio, p: usual_fraction(), level: usual_level(), failures: None, n: None }
    }

    /// The smallest test whose exact tolerance factor gives that ratio.
    ///
    /// # Errors
    /// If an argument is out of range, both `failures` and `n` are given, or no such test is precise
    /// enough.
    pub fn solve(&self, options: &Options) -> Result<PrecisionPlan, Error> {
        let Self { shape, ratio, p, level, .. } = *self;
        let (shape, w) = (positive("shape", shape)?, extreme::quantile(fraction("p", p)?));
        if !(ratio > 1.0 && ratio.is_finite()) {
            return Err(Error::argument("ratio", ratio, "a finite number above 1"));
        } else if !(level > 0.5 && level <= 0.9999) {
            return Err(Error::argument("level", level, "above 0.5 and at most 0.9999"));
        }
        let given = |name, count: u64| match (2..=MOST_UNITS).contains(&count) {
            true => Ok(count),
            false => Err(Error::argument(name, count, format!("from 2 to {MOST_UNITS}"))),
        };
        let mut range =
            match (self.failures, self.n) {
                (Some(_), Some(_)) => return Err(Refusal::Method.because(
                    "give the failures or the number of units, and the plan solves for the other",
                )),
                (Some(r), None) => given("failures", r)?..=MOST_UNITS,
                (None, n) => 2..=given("n", n.unwrap_or(MOST_UNITS))?,
            };
        let design = |count| (self.n.unwrap_or(count), self.failures.unwrap_or(count));
        let reached = |count| -> Result<f64, Error> {
            let (n, r) = design(count);
            Ok(libm::exp(
                (Design::with_options(n, r, options)?.tolerance(p, level)?.value + w) / shape,
            ))
        };
        // From two or three failures the estimate itself is too low, which narrows the ratio by accident.
        // So the test stops where every later stop would serve too.
        for count in ladder(range.clone()).filter(|_| self.n.is_some()) {
            if reached(count)? > ratio {
                range = count..=*range.end();
            }
        }
        let count = match fewest(range, ratio, reached)? {
            Ok(count) => count,
            Err(nearest) => {
                let ((n, r), best) = (design(nearest), reached(nearest)?);
                return Err(Refusal::Limit.because(format!(
                    "no such test gives a ratio of {ratio}: the best is about {best:.4}, with {r} failures among {n} units"
                )));
            }
        };
        let typed_notes = vec![NoteKind::Exactness.note(format!(
            "The bound will be exact. Its distance from the estimate is as planned if the estimated shape is {shape}, and greater if that is smaller."
        ))];
        let ((n, failures), achieved_ratio, notes) =
            (design(count), reached(count)?, notes::sentences(&typed_notes));
        Ok(PrecisionPlan {
            n,
            failures,
            shape,
            p,
            level,
            ratio,
            achieved_ratio,
            notes,
            typed_notes,
        })
    }
}
