//! The tabulated pivots: the distribution of the estimates over all samples of the design.

use super::procedure::{Asked, Fitted, Limits, Procedure};
use crate::model::posterior::joint::Joint;
use crate::model::{guard::Guard, working::Working};
use crate::{Censoring, Error, Region};
use weibull_lookup::{Design, Plan};

pub(super) struct Pivotal;

/// The `t` that the truth is above with a given probability, if the tables of `design` have a pivot for
/// it. `(u, z)` are the estimates that those tables describe.
pub(super) fn tabulated_limit(
    design: &Design,
    fitted: &Fitted,
    working: Working,
    above: f64,
    (u, z): (f64, f64),
) -> Result<Option<f64>, Error> {
    let standard = fitted.single.frame.standard();
    Ok(Some(match working {
        Working::Shape => libm::log(z / design.shape(above)?.value),
        Working::Scale(0.0) => -(design.scale(above)?.value + u) / z,
        Working::Quantile(w) | Working::Scale(w) => match standard.tails(w) {
            // The fraction would round to 0 or 1.
            tails if tails.below == 0.0 || tails.below == 1.0 => return Ok(None),
            tails => -(design.tolerance(tails.below, above)?.value + u) / z,
        },
        Working::Reliability(a) => {
            let limit = design.log_hazard(standard.ln_cumulative_hazard(a * z + u), above)?;
            -standard.at_ln_cumulative_hazard(limit.value)
        }
        _ => return Ok(None),
    }))
}

impl Procedure for Pivotal {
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

    fn limits(&self, fitted: &Fitted, Asked(_, working, confidence): Asked) -> Limits {
        confidence.limits(|above, end| {
            let t = match tabulated_limit(fitted.design()?, fitted, working, above, (0.0, 1.0))? {
                Some(t) => t,
                None => fitted.solve(working, above, end)?,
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
