//! Two samples, each with its own shape.

use super::groups::Comparison;
use crate::model::simulation::{draws::Draws, replicates::Replicates};
use crate::model::{fit::Model, working::Working};
use crate::questions::route;
use crate::{Confidence, Error, PValue, Quantity, Questions, Relation, SimulatedBounds};
use crate::{Distribution, Parameter, SimulatedQuantile};
use serde::ser::{Serialize, SerializeMap, Serializer};
use weibull_lookup::Design;

/// The second sample's values over the first's, with no common shape assumed. Under the normal, those
/// of the scale, the mean and the quantiles are differences, and JSON names them so.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Ratios {
    /// The ratio of the shapes, by the pivot of Thoman and Bain (1969).
    pub shape: SimulatedBounds,
    /// The same in the distribution's own terms: of β, or of σ.
    pub spread: Parameter,
    /// The two-sided test that it is 1.
    pub shape_test: PValue,
    /// The ratio of the scales, or medians. It and the others come from generalized pivots, and are not exact.
    pub scale: SimulatedBounds,
    /// The ratio of the means. If both are infinite, as the loglogistic's can be, its estimate is NaN.
    pub mean: SimulatedBounds,
    /// The ratios of the quantiles, in the order asked for.
    pub quantiles: Vec<SimulatedQuantile>,
    distribution: Distribution,
}

impl Serialize for Ratios {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (name, spread) = self.spread.named();
        let mut map = serializer.serialize_map(None)?;
        map.serialize_entry(name, &spread)?;
        map.serialize_entry("shape_test", &self.shape_test)?;
        if self.distribution.is_logarithmic() {
            let is_weibull = self.distribution == Distribution::Weibull;
            map.serialize_entry(if is_weibull { "scale" } else { "median" }, &self.scale)?;
            map.serialize_entry("mean", &self.mean)?;
            map.serialize_entry("quantiles", &self.quantiles)?;
        } else {
            map.serialize_entry("mean_difference", &self.mean)?;
            map.serialize_entry("quantile_differences", &self.quantiles)?;
        }
        map.end()
    }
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
    // Where both means are infinite the ratio could be anything, so such draws go to either end in turn.
    let difference = |(draw, (top, bottom)): (usize, (&f64, &f64))| match top - bottom {
        difference if !difference.is_nan() => difference,
        _ => [f64::NEG_INFINITY, f64::INFINITY][draw % 2],
    };
    let pairs = top.values.iter().zip(&bottom.values);
    let values = pairs.enumerate().map(difference).collect();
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
    /// For two groups that have shapes of their own, the ratios and how many simulated fits failed.
    pub(super) fn ratios(&self, questions: &Questions) -> Result<Option<(Ratios, u64)>, Error> {
        let [Some(first), Some(second)] = &self.separate[..] else { return Ok(None) };
        let (confidence, distribution) = (questions.confidence, first.distribution);
        let draw = |model: &Model, sample: u64| {
            let mut settings = self.pooled.settings.clone();
            settings.effort.sample = sample;
            route::simulate(model.clone(), &settings)
        };
        let draws = [draw(first, 1)?, draw(second, 2)?];
        let generalized = |quantity| {
            let (estimate, replicates) = ln_ratio(&draws, quantity)?;
            let shown = |y| if distribution.is_logarithmic() { libm::exp(y) } else { y };
            replicates.bounds(estimate, shown, confidence, false)
        };
        let (estimate, replicates) = ln_ratio(&draws, Quantity::Shape)?;
        let exact = draws.iter().all(Draws::is_exact);
        let tabulated = self.design(0).zip(self.design(1));
        let tabulated = tabulated.map(|designs| Tabulated(designs, second.shape / first.shape));
        let (spread, shape) = Parameter::spread(distribution, confidence, |confidence| {
            let bounds = tabulated.as_ref().and_then(|tables| tables.bounds(confidence));
            bounds.map_or_else(|| replicates.bounds(estimate, libm::exp, confidence, exact), Ok)
        })?;
        let shape_test = tabulated.as_ref().and_then(Tabulated::test);
        let ratios = Ratios {
            shape,
            spread,
            shape_test: shape_test.unwrap_or_else(|| replicates.two_sided(0.0)),
            quantiles: SimulatedQuantile::list(&questions.quantiles, generalized)?,
            scale: generalized(Quantity::Scale)?,
            mean: generalized(Quantity::Mean)?,
            distribution,
        };
        Ok(Some((ratios, draws.iter().map(|draws| draws.rows.failed).sum())))
    }
}

/// Two type II designs, which answer from the tables or not at all, and the estimated ratio of shapes.
struct Tabulated((Design, Design), f64);

impl Tabulated {
    fn bounds(&self, confidence: Confidence) -> Option<SimulatedBounds> {
        let &Self((ref first, ref second), estimate) = self;
        let limits = confidence.limits(|above, _| {
            let factor = second.shape_ratio(first, above)?;
            Ok((estimate / factor.value, estimate * factor.error / (factor.value * factor.value)))
        });
        Some(SimulatedBounds::new(estimate, limits.ok()?, true))
    }

    fn test(&self) -> Option<PValue> {
        let &Self((ref first, ref second), estimate) = self;
        let level = second.shape_ratio_level(first, estimate).ok()?;
        let p_value = 2.0 * level.value.min(1.0 - level.value);
        Some(PValue { p_value, p_value_error: 2.0 * level.error, p_value_is: Relation::Equal })
    }
}
