//! A fitted model with its draws: the bounds on anything at any row of the design.

use super::chain;
use super::effort::{Effort, Rows, Settings, USUAL};
use super::prior::Prior;
use super::replicates::Replicates;
use super::scheme::{Keep, Scheme};
use crate::model::fit::{Cell, Model};
use crate::model::{basis::dot, working::Working};
use crate::{Confidence, Error, Method, Quantity, Refusal, SimulatedBounds};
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
    /// For censoring with no exact pivot: the posterior under the matching prior. That is the prior
    /// 1/(scale × shape) of [`Method::Conditional`](crate::Method::Conditional), adjusted for units
    /// that were still running at a fixed time.
    Conditional,
    /// The normal limit of both, for data too large to simulate, and for late entry.
    Normal,
    /// The same posterior as [`Route::Conditional`], with the corrections of
    /// [`Method::Guarded`](crate::Method::Guarded).
    Guarded,
}

impl fmt::Display for Route {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Pivotal => "pivotal",
            Self::Conditional => "conditional",
            Self::Guarded => "guarded",
            Self::Normal => "large-sample normal",
        })
    }
}

#[derive(Debug, Clone)]
pub(crate) struct Draws {
    pub model: Model,
    pub route: Route,
    pub settings: Settings,
    pub prior: Prior,
    pub rows: Rows,
}

/// The pivots if the data have them, unless the data are so large that the limit is as good.
fn route(model: &Model, method: Option<Method>) -> Result<Route, Error> {
    let (counts, has_pivots) = (model.counts(), model.censoring().has_pivots());
    let (method, censoring) = (method.unwrap_or(Method::Guarded), model.censoring());
    if !matches!(
        (method, has_pivots),
        (Method::Guarded | Method::Conditional, _) | (Method::Pivotal, true)
    ) {
        return Err(Refusal::Method.because(format!(
            "the {method} method does not apply to groups or covariates with {censoring}; the guarded method does"
        )));
    }
    let cost = match has_pivots {
        true => Scheme::cost(counts.failures, model.size()),
        false => chain::cost(model),
    };
    let mut failing = model.cells.iter().filter(|cell| cell.counts.located() > 0);
    let few = counts.located() <= MOST_FAILURES;
    let is_large = |cell: &Cell| model.leverage(&cell.row) * MANY_FAILURES < 1.0;
    Ok(match !(few && Effort::affords(cost)) && failing.all(is_large) {
        // Under late entry the posterior may be improper.
        _ if counts.late_entries > 0 => Route::Normal,
        true => Route::Normal,
        false if has_pivots && few => Route::Pivotal,
        false if has_pivots || method == Method::Conditional => Route::Conditional,
        false => Route::Guarded,
    })
}

impl Draws {
    pub fn new(model: Model, settings: Settings) -> Result<Self, Error> {
        let route = route(&model, settings.method)?;
        let prior = Prior::matching(&model, route == Route::Guarded);
        let rows = match route {
            Route::Pivotal => {
                Scheme::of(&model, u64::MAX).simulate(Keep::Estimates, &settings, USUAL)
            }
            Route::Conditional | Route::Guarded => chain::posterior(&model, &prior, &settings),
            Route::Normal => chain::normal_limit(&model, &prior, &settings),
        }?;
        Ok(Self { model, route, settings, prior, rows })
    }

    pub fn is_exact(&self) -> bool {
        self.route == Route::Pivotal
    }

    /// A function of `(u, z)` at each draw, with `u` in the model's basis.
    pub fn map(&self, function: impl Fn(&[f64], f64) -> f64) -> Replicates {
        let last = self.model.parameters() - 1;
        let values = self.rows.rows().map(|draw| function(&draw[..last], draw[last])).collect();
        Replicates {
            values,
            chained: matches!(self.route, Route::Conditional | Route::Guarded),
            margin: 0.0,
        }
    }

    /// A quantity's `t` at each draw. For the scale, `row` may be a difference of rows.
    pub fn working(&self, row: &[f64], working: Working) -> Replicates {
        let row = self.model.basis.express(row);
        let margin = self.prior.margin(&self.model, &row, working.linearized().map(|(a, _)| a));
        Replicates { margin, ..self.map(|u, z| working.at(dot(&row, u), z)) }
    }

    pub fn bounds(
        &self,
        row: &[f64],
        quantity: Quantity,
        confidence: Confidence,
    ) -> Result<SimulatedBounds, Error> {
        let (frame, exact) = (self.model.frame(row), self.is_exact() && quantity.has_pivot());
        let working = Working::new(quantity, &frame)?;
        let value = |t| working.value(t, &frame);
        self.working(row, working).bounds(working.at(0.0, 1.0), value, confidence, exact)
    }
}
