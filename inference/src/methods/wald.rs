//! The normal approximation on the working scale, with the observed information.

use super::procedure::{Asked, Fitted, Limits, Procedure, TailsAt};
use crate::results::confidence::End;
use crate::{Censoring, Counts, Error};
use weibull_numerics::{Tails, normal};

pub(super) struct Wald;

impl Procedure for Wald {
    fn applies_to(&self, _: Censoring) -> bool {
        true
    }

    fn approximation(&self, _: &Fitted) -> String {
        "Wald bounds rest on a normal distribution that small samples do not follow.".into()
    }

    fn fewest_failures(&self, _: Counts) -> u64 {
        0
    }

    fn distribution<'a>(&self, fitted: &'a Fitted, _: End) -> Result<TailsAt<'a>, Error> {
        Ok(Box::new(|working, t| {
            let (estimate, error) = fitted.single.estimate(working);
            Tails::of_score((t - estimate) / error)
        }))
    }

    fn limits(&self, fitted: &Fitted, Asked(_, working, confidence): Asked) -> Limits {
        let (estimate, error) = fitted.single.estimate(working);
        confidence.limits(|above, _| {
            Ok(fitted.value(working, estimate - normal::quantile(above) * error))
        })
    }
}
