//! Two samples, each with its own shape.

use super::groups::Comparison;
use crate::SimulatedQuantile;
use crate::model::simulation::{draws::Draws, replicates::Replicates};
use crate::model::working::Working;
use crate::{Confidence, Error, PValue, Quantity, Questions, Relation, SimulatedBounds};
use serde::Serialize;
use weibull_lookup::Design;

/// The second sample's values over the first's, with no common shape assumed.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Ratios {
    /// The ratio of the shapes, by the pivot of Thoman and Bain (1969).
    pub shape: SimulatedBounds,
    /// The two-sided test that it is 1.
    pub shape_test: PValue,
    /// The ratio of the scales. It and the others come from generalized pivots, and are not exact.
    pub scale: SimulatedBounds,
    /// The ratio of the means.
    pub mean: SimulatedBounds,
    /// The ratios of the quantiles, in the order asked for.
    pub quantiles: Vec<SimulatedQuantile>,
}

/// The log ratio of a quantity, at the estimates and at each pair of independent draws.
fn ln_ratio([first, second]: &[Draws; 2], quantity: Quantity) -> Result<(f64, Replicates), Error> {
    let logs = |draws: &Draws| -> Result<_, Error> {
        let frame = draws.model.frame(&[1.0]);
        let working = Working::new(quantity, &frame)?;
        let is_shape = quantity == Quantity::Shape;
        let log = |t| if is_shape { libm::log(frame.shape) + t } else { frame.ln_time(t) };
        let mut replicates = draws.working(&[1.0], working);
        replicates.values.iter_mut().for_each(|t| *t = log(*t));
        Ok((log(working.at(0.0, 1.0)), replicates))
    };
    let ((below, bottom), (above, top)) = (logs(first)?, logs(second)?);
    let values = top.values.iter().zip(&bottom.values).map(|(top, bottom)| top - bottom).collect();
    Ok((
        above - below,
        Replicates {
            values,
            chained: top.chained || bottom.chained,
            margin: 0.5 * (top.margin + bottom.margin),
        },
    ))
}

impl Comparison {
    /// The ratios of the first two groups, and how many of their simulated fits failed.
    pub(super) fn ratios(&self, questions: &Questions) -> Result<(Ratios, u64), Error> {
        let confidence = questions.confidence;
        let draw = |group: usize| {
            let mut settings = self.pooled.settings.clone();
            settings.effort.sample = group as u64 + 1;
            Draws::new(self.separate[group].clone(), settings)
        };
        let draws = [draw(0)?, draw(1)?];
        let generalized = |quantity| {
            let (estimate, replicates) = ln_ratio(&draws, quantity)?;
            replicates.bounds(estimate, libm::exp, confidence, false)
        };
        let (estimate, replicates) = ln_ratio(&draws, Quantity::Shape)?;
        let exact = draws.iter().all(Draws::is_exact);
        let shape = match self.tabulated_shape_ratio(confidence) {
            Some(shape) => shape,
            None => replicates.bounds(estimate, libm::exp, confidence, exact)?,
        };
        let ratios = Ratios {
            shape,
            shape_test: self.tabulated_shape_test().unwrap_or_else(|| replicates.two_sided(0.0)),
            quantiles: SimulatedQuantile::list(&questions.quantiles, generalized)?,
            scale: generalized(Quantity::Scale)?,
            mean: generalized(Quantity::Mean)?,
        };
        Ok((ratios, draws.iter().map(|draws| draws.rows.failed).sum()))
    }

    /// The two type II designs, which answer from the tables or not at all, and the estimated ratio.
    fn designs(&self) -> Option<(Design, Design, f64)> {
        Some((self.design(0)?, self.design(1)?, self.separate[1].shape / self.separate[0].shape))
    }

    fn tabulated_shape_ratio(&self, confidence: Confidence) -> Option<SimulatedBounds> {
        let (first, second, estimate) = self.designs()?;
        let limits = confidence.limits(|above, _| {
            let factor = second.shape_ratio(&first, above)?;
            Ok((estimate / factor.value, estimate * factor.error / (factor.value * factor.value)))
        });
        Some(SimulatedBounds::new(estimate, limits.ok()?, true))
    }

    fn tabulated_shape_test(&self) -> Option<PValue> {
        let (first, second, estimate) = self.designs()?;
        let level = second.shape_ratio_level(&first, estimate).ok()?;
        let (p_value, p_value_error) =
            (2.0 * level.value.min(1.0 - level.value), 2.0 * level.error);
        Some(PValue { p_value, p_value_error, p_value_is: Relation::Equal })
    }
}
