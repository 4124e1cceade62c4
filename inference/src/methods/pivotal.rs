//! The tabulated pivots: the distribution of the estimates over all samples of the design.

use super::procedure::{Asked, Fitted, Limits, Procedure};
use crate::model::posterior::joint::Joint;
use crate::model::{guard::Guard, working::Working};
use crate::{Censoring, Error, Quantity, Region};
use weibull_lookup::Plan;

pub(super) struct Pivotal;

impl Procedure for Pivotal {
    fn is_for_weibull_only(&self) -> bool {
        true
    }

    fn applies_to(&self, censoring: Censoring) -> bool {
        censoring.is_tabulated() || censoring == Censoring::TypeI
    }

    fn is_exact_for(&self, censoring: Censoring) -> bool {
        censoring.is_tabulated()
    }

    fn approximation(&self, fitted: &Fitted) -> String {
        let r = fitted.single.failures;
        format!(
            "the test stopped at a time, and the factors are for one that stops at failure {r}."
        )
    }

    fn predicts(&self) -> bool {
        true
    }

    fn joint(&self, fitted: &Fitted) -> Result<Joint, Error> {
        let counts = fitted.sample.counts();
        Joint::of_design(counts.n, counts.failures, &fitted.single)
    }

    fn limits(&self, fitted: &Fitted, Asked(quantity, working, confidence): Asked) -> Limits {
        confidence.limits(|above, end| {
            let t = match (quantity, working) {
                (Quantity::Shape, _) => -libm::log(fitted.design()?.shape(above)?.value),
                (Quantity::Scale, _) => -fitted.design()?.scale(above)?.value,
                (Quantity::Quantile(p), _) => -fitted.design()?.tolerance(p, above)?.value,
                (_, Working::Reliability(a)) => -fitted.design()?.log_hazard(a, above)?.value,
                _ => fitted.solve(working, above, end)?,
            };
            Ok(fitted.value(working, t))
        })
    }

    fn prediction(&self, fitted: &Fitted, plan: Plan, level: f64) -> Option<Result<f64, Error>> {
        Some(fitted.design().and_then(|design| Ok(design.prediction(plan, level)?.value)))
    }

    fn region(&self, fitted: &Fitted, level: f64) -> Result<Region, Error> {
        fitted.contour(&Joint::of_sample(&fitted.single, Guard::default())?, level)
    }
}
