//! The posterior with the corrections of [`Guard`], for data that have no pivot.

use super::procedure::{Fitted, Procedure};
use crate::model::guard::Guard;
use crate::model::posterior::joint::Joint;
use crate::{Censoring, Counts, Distribution, Error, Refusal, Region};

pub(super) struct Guarded;

/// Whether the guarded posterior is proper. If every unit entered late, only the Weibull's is: under
/// the others the likelihood has a ridge without end, on which the distribution is Pareto's.
pub(super) fn has_posterior(distribution: Distribution, counts: Counts) -> bool {
    distribution.standard().is_extreme_value() || counts.is_any_watched_from_new()
}

impl Procedure for Guarded {
    fn applies_to(&self, _: Censoring) -> bool {
        true
    }

    /// Units found failed among units found running give the shape without any located failure.
    fn fewest_failures(&self, counts: Counts) -> u64 {
        match counts {
            Counts { left_censored: 1.., right_censored: 1.., .. } => 0,
            Counts { late_entries: 1.., .. } => 0,
            _ => 2,
        }
    }

    fn check(&self, fitted: &Fitted) -> Result<(), Error> {
        let distribution = fitted.distribution();
        match has_posterior(distribution, fitted.sample.counts()) {
            true => Ok(()),
            false => Err(Refusal::Method.because(format!(
                "the guarded method does not apply to the {distribution} when every unit entered late; the likelihood method does"
            ))),
        }
    }

    fn is_exact_for(&self, censoring: Censoring) -> bool {
        censoring.has_pivots()
    }

    fn approximation(&self, fitted: &Fitted) -> String {
        let (most, of_mean) = match fitted.distribution() {
            Distribution::Loglogistic => ("6.6", ", and one on the mean in up to 11%"),
            _ => ("6.5", ""),
        };
        format!(
            "no exact pivot exists for such data, so the bounds are guarded. They are made to miss \
             little more often than their level says, and may be wider than they need be: a one-sided \
             95% bound on the shape, the scale or a quantile missed in at most {most}% of the tests that \
             were simulated{of_mean}. That rests on simulation, not on a theorem."
        )
    }

    fn predicts(&self) -> bool {
        true
    }

    fn joint(&self, fitted: &Fitted) -> Result<Joint, Error> {
        let model = &fitted.single.model;
        Joint::of_sample(&fitted.single, Guard::new(&model.cells[0], &model.terms[0]))
    }

    fn region(&self, fitted: &Fitted, level: f64) -> Result<Region, Error> {
        fitted.contour(fitted.joint()?, level)
    }
}
