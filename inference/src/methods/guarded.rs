//! The posterior with the corrections of [`Guard`], for data that have no pivot.

use super::procedure::{Fitted, Procedure};
use crate::model::guard::Guard;
use crate::model::posterior::joint::Joint;
use crate::{Censoring, Error, Region};

pub(super) struct Guarded;

impl Procedure for Guarded {
    /// Under late entry the posterior may be improper.
    fn applies_to(&self, censoring: Censoring) -> bool {
        censoring != Censoring::LateEntry
    }

    fn is_exact_for(&self, censoring: Censoring) -> bool {
        censoring.has_pivots()
    }

    fn approximation(&self, _: &Fitted) -> String {
        "no exact pivot exists for such data, so the bounds are guarded. They are made to miss \
         little more often than their level says, and may be wider than they need be: a one-sided \
         95% bound on the shape, the scale or a quantile missed in at most 6.5% of the tests that \
         were simulated. That rests on simulation, not on a theorem."
            .into()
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
