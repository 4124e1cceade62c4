//! The line through the probability plot. Its estimates are equivariant, so they have pivots too.
//!
//! Where those do not exist, the line keeps its estimates and takes the guarded method's limits.

use super::guarded::Guarded;
use super::procedure::{Asked, Fitted, Limits, Procedure};
use crate::model::posterior::joint::Joint;
use crate::model::working::Working;
use crate::{Censoring, Error, Quantity, Refusal};
use libm::log;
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

    fn limits(&self, fitted: &Fitted, Asked(quantity, working, confidence): Asked) -> Limits {
        let (u, z) = self.parameters(fitted);
        let design = || fitted.design().map(|design| design.clone().with_estimator(self.0));
        confidence.limits(|above, end| {
            let t = match (quantity, working) {
                _ if !fitted.is_exact() => fitted.solve(working, above, end)?,
                (Quantity::Shape, _) => log(z / design()?.shape(above)?.value),
                (Quantity::Scale, _) => -(design()?.scale(above)?.value + u) / z,
                (Quantity::Quantile(p), _) => -(design()?.tolerance(p, above)?.value + u) / z,
                (_, Working::Reliability(a)) => -design()?.log_hazard(a * z + u, above)?.value,
                _ => fitted.solve(working, above, end)?,
            };
            Ok(fitted.value(working, t))
        })
    }
}
