//! The conditional distribution of Lawless (1978): the posterior under the prior 1/(scale × shape).

use super::procedure::{Asked, Fitted, Limits, Procedure};
use crate::model::guard::Guard;
use crate::model::posterior::joint::Joint;
use crate::results::confidence::End;
use crate::{Censoring, Error, Region};

pub(super) struct Conditional;

impl Procedure for Conditional {
    /// Under late entry the posterior may be improper.
    fn applies_to(&self, censoring: Censoring) -> bool {
        censoring != Censoring::LateEntry
    }

    fn is_exact_for(&self, censoring: Censoring) -> bool {
        censoring.has_pivots()
    }

    fn approximation(&self, fitted: &Fitted) -> String {
        String::from(match fitted.censoring {
            Censoring::TypeI => {
                "the test stopped at a time, not at a failure, so no exact pivot exists."
            }
            Censoring::Multiple => {
                "units were censored at times other than failures, so no exact pivot exists."
            }
            _ => {
                "some values are known only by their limits, so no exact pivot exists. The limits \
                 come from the posterior under the prior 1/(scale × shape)."
            }
        })
    }

    fn predicts(&self) -> bool {
        true
    }

    fn joint(&self, fitted: &Fitted) -> Result<Joint, Error> {
        Joint::of_sample(&fitted.single, Guard::default())
    }

    fn limits(&self, fitted: &Fitted, Asked(_, working, confidence): Asked) -> Limits {
        let value = |t| fitted.value(working, t);
        match confidence.shortest {
            true => {
                Ok(fitted.curve(working, End::Low)?.shortest(confidence.level, value)?.map(Some))
            }
            false => confidence.limits(|above, end| fitted.solve(working, above, end).map(value)),
        }
    }

    fn region(&self, fitted: &Fitted, level: f64) -> Result<Region, Error> {
        fitted.contour(fitted.joint()?, level)
    }
}
