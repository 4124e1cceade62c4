//! Two samples, each with its own shape.

use super::Comparison;
use crate::linear::{Law, Scatter};
use crate::{Bounds, Confidence, Error, PValue, Quantity, Questions, Relation};
use crate::{SimulatedBounds, SimulatedQuantile};
use serde::Serialize;
use weibull_lookup::{Design, Options, Simulate};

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
fn ln_ratio([first, second]: &[Law; 2], quantity: Quantity) -> Result<(f64, Scatter), Error> {
    let (below, bottom) = first.working(&[1.0], quantity)?;
    let (above, top) = second.working(&[1.0], quantity)?;
    let values = top.values.iter().zip(&bottom.values).map(|(top, bottom)| top - bottom).collect();
    Ok((above - below, Scatter { values, chained: top.chained || bottom.chained }))
}

impl Comparison {
    /// The ratios of the first two groups, and how many of their simulated fits failed.
    pub(super) fn ratios(&self, questions: &Questions) -> Result<(Ratios, u64), Error> {
        let confidence = questions.confidence;
        let law = |group: usize| {
            let mut effort = self.pooled.effort;
            effort.sample = group as u64 + 1;
            Law::new(self.separate[group].clone(), effort)
        };
        let laws = [law(0)?, law(1)?];
        let generalized = |quantity| {
            let (estimate, scatter) = ln_ratio(&laws, quantity)?;
            scatter.bounds(estimate, libm::exp, confidence, false)
        };
        let (estimate, scatter) = ln_ratio(&laws, Quantity::Shape)?;
        let exact = laws.iter().all(Law::is_exact);
        let shape = match self.tabulated_shape_ratio(confidence) {
            Some(shape) => shape,
            None => scatter.bounds(estimate, libm::exp, confidence, exact)?,
        };
        let ratios = Ratios {
            shape,
            shape_test: self.tabulated_shape_test().unwrap_or_else(|| scatter.two_sided(0.0)),
            quantiles: questions.each_quantile(generalized)?,
            scale: generalized(Quantity::Scale)?,
            mean: generalized(Quantity::Mean)?,
        };
        Ok((ratios, laws.iter().map(|law| law.simulation().failed_fits).sum()))
    }

    /// The two type II designs, which answer from the tables or not at all, and the estimated ratio.
    fn designs(&self) -> Option<(Design, Design, f64)> {
        let design = |group: usize| {
            let model =
                Some(&self.separate[group]).filter(|model| model.censoring().is_tabulated())?;
            let (counts, options) = (model.counts(), Options::new().simulate(Simulate::Never));
            Design::with_options(counts.n, counts.failures, &options).ok()
        };
        Some((design(0)?, design(1)?, self.separate[1].shape / self.separate[0].shape))
    }

    fn tabulated_shape_ratio(&self, confidence: Confidence) -> Option<SimulatedBounds> {
        let (first, second, estimate) = self.designs()?;
        let mut errors = Vec::new();
        let limits = confidence.limits(|above| {
            let factor = second.shape_ratio(&first, above)?;
            errors.push(estimate * factor.error / factor.value.powi(2));
            Ok(estimate / factor.value)
        });
        let [lower, upper] = limits.ok()?;
        Some(SimulatedBounds::new(Bounds { estimate, lower, upper, exact: true }, &errors))
    }

    fn tabulated_shape_test(&self) -> Option<PValue> {
        let (first, second, estimate) = self.designs()?;
        let level = second.shape_ratio_level(&first, estimate).ok()?;
        Some(PValue {
            p_value: 2.0 * level.value.min(1.0 - level.value),
            p_value_error: 2.0 * level.error,
            p_value_is: Relation::Equal,
        })
    }
}
