//! The choice of where the draws of `(u, z)` come from, and the account of it.

use super::effort::{Effort, Replicates, USUAL};
use super::model::{Model, located};
use super::plan::{Plan, Record};
use crate::{Censoring, Error};
use serde::Serialize;
use std::fmt;
use weibull_engine::MOST_FAILURES;

/// The normal limit needs every location to rest on at least this many failures' worth.
const MANY_FAILURES: f64 = 500.0;

/// Where the simulated values come from.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Route {
    /// Samples simulated at the design, and fitted. Exact.
    Pivotal,
    /// For censoring with no exact pivot: the posterior of
    /// [`Method::Conditional`](crate::Method::Conditional), with its prior adjusted for units that
    /// were still running at a fixed time.
    Conditional,
    /// The normal limit of both, for data too large to simulate.
    Normal,
}

impl fmt::Display for Route {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Pivotal => "pivotal",
            Self::Conditional => "conditional",
            Self::Normal => "large-sample normal",
        })
    }
}

/// What was simulated.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Simulation {
    /// The replicates behind the bounds.
    pub replicates: u64,
    /// The seed.
    pub seed: u64,
    /// Simulated fits, for bounds or for tests, that did not converge and were left out.
    pub failed_fits: u64,
}

impl Simulation {
    /// The same in a sentence.
    pub(crate) fn note(&self) -> String {
        let failed = match self.failed_fits {
            0 => "No simulated fit failed.".into(),
            count => format!("Simulated fits that did not converge, and were left out: {count}."),
        };
        format!(
            "From {} replicates with seed {}. The simulation error of each limit holds with 99% confidence. {failed}",
            self.replicates, self.seed
        )
    }
}

impl Model {
    /// The pivots if the data have them, unless the data are so large that the limit is as good.
    pub(super) fn route(&self) -> Route {
        let (counts, has_pivots) = (self.counts(), self.has_pivots());
        let cost = match has_pivots {
            true => Plan::cost(counts.failures, self.cells.len(), self.parameters()),
            false => self.posterior_cost(),
        };
        let mut failing = self.cells.iter().filter(|cell| located(cell.sample.counts()) > 0);
        let few = located(counts) <= MOST_FAILURES;
        if !(few && Effort::affords(cost))
            && failing.all(|cell| self.leverage(&cell.row) * MANY_FAILURES < 1.0)
        {
            Route::Normal
        } else if has_pivots && few {
            Route::Pivotal
        } else {
            Route::Conditional
        }
    }

    pub(super) fn draw(&self, route: Route, effort: Effort) -> Result<Replicates, Error> {
        match route {
            Route::Pivotal => Plan::of(self, u64::MAX).simulate(Record::Estimates, effort, USUAL),
            Route::Conditional => self.posterior(effort),
            Route::Normal => self.normal_limit(effort),
        }
    }

    /// Whether the bounds are exact, and why. `cell` is what the reader calls one.
    pub(super) fn exactness(&self, route: Route, cell: &str) -> String {
        let reason = match (route, self.censoring()) {
            (Route::Pivotal, Censoring::Complete) => return "Exact, because the data are complete.".into(),
            (Route::Pivotal, Censoring::TypeIi) => return format!("Exact, if the test of each {cell} was planned to stop at the failure where it did (type II censoring)."),
            (Route::Pivotal, _) => return format!("Exact, if the number of units withdrawn at each failure in each {cell} was planned in advance."),
            (Route::Normal, _) => return "Approximate: the data are too large to simulate, so the limits come from the normal law that the estimates approach.".into(),
            _ if self.has_pivots() => "the failures are too many to simulate".into(),
            (_, Censoring::TypeI | Censoring::Multiple) => format!("some units were not censored at a failure in their own {cell}, so no exact pivot exists"),
            _ => "some values are known only by their limits, so no exact pivot exists".into(),
        };
        format!(
            "Approximate: {reason}. The limits come from the posterior under a prior that brings them close to their level."
        )
    }
}
