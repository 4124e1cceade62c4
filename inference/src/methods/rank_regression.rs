//! The line through the probability plot. Its estimates are equivariant, so they have pivots too.
//!
//! Where those do not exist, the line keeps its estimates and takes the guarded method's limits.

use super::guarded::Guarded;
use super::pivotal::tabulated_limit;
use super::procedure::{Asked, Fitted, Limits, Procedure};
use crate::model::posterior::joint::Joint;
use crate::model::working::Working;
use crate::{Censoring, Error, Refusal};
use weibull_lookup::Estimator;

pub(super) struct RankRegression(pub Estimator);

impl RankRegression {
    fn parameters(&self, fitted: &Fitted) -> (f64, f64) {
        fitted.line().parameters(self.0 == Estimator::Rrx)
    }
}

impl Procedure for RankRegression {
    fn is_for_weibull_only(&self) -> bool {
        true
    }

    fn applies_to(&self, censoring: Censoring) -> bool {
        censoring.has_pivots() || matches!(censoring, Censoring::TypeI | Censoring::Multiple)
    }

    fn is_exact_for(&self, censoring: Censoring) -> bool {
        censoring.is_tabulated()
    }

    fn approximation(&self, _: &Fitted) -> String {
        "the line goes through Johnson's adjusted ranks, and has no tabulated pivot under this \
         censoring. Its limits are those of the guarded method, which rest on simulation."
            .into()
    }

    fn check(&self, fitted: &Fitted) -> Result<(), Error> {
        let message = "rank regression needs failures at two different times";
        if fitted.sample.failed.len() < 2 { Err(Refusal::Data.because(message)) } else { Ok(()) }
    }

    fn estimate(&self, fitted: &Fitted, working: Working) -> f64 {
        let (u, z) = self.parameters(fitted);
        working.at(u, z)
    }

    fn joint(&self, fitted: &Fitted) -> Result<Joint, Error> {
        Guarded.joint(fitted)
    }

    fn limits(&self, fitted: &Fitted, Asked(_, working, confidence): Asked) -> Limits {
        confidence.limits(|above, end| {
            let mut tabulated = None;
            if fitted.is_exact() {
                let design = fitted.design()?.clone().with_estimator(self.0);
                tabulated =
                    tabulated_limit(&design, fitted, working, above, self.parameters(fitted))?;
            }
            let t = tabulated.map_or_else(|| fitted.solve(working, above, end), Ok)?;
            Ok(fitted.value(working, t))
        })
    }
}
