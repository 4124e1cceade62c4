//! A fitted model with its draws: the bounds on anything at any row of the design.

use super::chain;
use super::effort::{Effort, Rows, Settings, USUAL};
use super::prior::Prior;
use super::replicates::Replicates;
use super::scheme::{Keep, Scheme};
use crate::model::fit::Model;
use crate::model::{basis::dot, working::Working};
use crate::{Confidence, Error, Quantity, SimulatedBounds};
use serde::Serialize;
use std::fmt;

/// How the bounds of a comparison or a regression were computed. It follows from the
/// [`Method`](crate::Method) and the data.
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
    /// The normal limit of both, for data too large to simulate.
    Normal,
    /// The same posterior as [`Route::Conditional`], with the corrections of
    /// [`Method::Guarded`](crate::Method::Guarded).
    Guarded,
    /// The profile likelihood, for a regression with no covariates where that is a fit's default.
    Likelihood,
}

impl fmt::Display for Route {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Pivotal => "pivotal",
            Self::Conditional => "conditional",
            Self::Guarded => "guarded",
            Self::Likelihood => "likelihood",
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

impl Draws {
    pub fn new(model: Model, route: Route, settings: Settings) -> Result<Self, Error> {
        let prior = Prior::matching(&model, route == Route::Guarded);
        let rows = match route {
            Route::Pivotal => {
                Scheme::of(&model, u64::MAX).simulate(Keep::Estimates, &settings, USUAL)
            }
            Route::Normal => chain::normal_limit(&model, &prior, &settings),
            _ => chain::posterior(&model, &prior, &settings),
        }?;
        Ok(Self { model, route, settings, prior, rows })
    }

    /// With no draws, for a model whose bounds are found in another way.
    pub fn empty(model: Model, route: Route, settings: Settings) -> Self {
        Self { model, route, settings, prior: Prior::default(), rows: Rows::default() }
    }

    /// Whether the default simulation of the pivots or the posterior fits its budget.
    pub fn is_affordable(model: &Model) -> bool {
        Effort::affords(match model.censoring().has_pivots() {
            true => Scheme::cost(model.counts().failures, model.size()),
            false => chain::cost(model),
        })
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
        let frame = self.model.frame(row);
        let exact = self.is_exact() && quantity.under(frame.distribution).has_pivot();
        let working = Working::new(quantity, &frame)?;
        let value = |t| working.value(t, &frame);
        self.working(row, working).bounds(working.at(0.0, 1.0), value, confidence, exact)
    }
}
