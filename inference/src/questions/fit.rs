//! A whole fit of one sample.

use super::{cautions, goodness};
use crate::error::positive;
use crate::methods::procedure::Fitted;
use crate::model::working::Working;
use crate::results::notes;
use crate::{Bounds, Censoring, Confidence, Counts, Error, Goodness, MeanTest, Method, Note};
use crate::{NoteKind, QuantileBounds, Quantity, Region, ReliabilityBounds};
use serde::Serialize;

/// What a report should hold besides the shape, the scale and the mean.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Request {
    /// The level and side of every bound.
    pub confidence: Confidence,
    /// Fractions whose quantiles are wanted. At first 0.1 and 0.01.
    pub quantiles: Vec<f64>,
    /// Times at which the reliability is wanted.
    pub times: Vec<f64>,
    /// A value to test the mean against.
    pub test_mean: Option<f64>,
    /// Whether the joint region is wanted. Chen's method always gives it.
    pub region: bool,
}

impl Request {
    /// The B10 and B1 lives, and nothing more.
    pub fn new(confidence: Confidence) -> Self {
        let (quantiles, times) = (vec![0.1, 0.01], vec![]);
        Self { confidence, quantiles, times, test_mean: None, region: false }
    }
}

/// A whole fit. It serializes to the JSON of `weibull fit`.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Fit {
    /// The units of each kind.
    #[serde(flatten)]
    pub counts: Counts,
    /// The censoring that was found.
    pub censoring: Censoring,
    /// The method of the bounds.
    pub method: Method,
    /// Whether the method is exact for that censoring. Each [`Bounds`] also says so for itself.
    pub exact: bool,
    /// The level and side.
    #[serde(flatten)]
    pub confidence: Confidence,
    /// β.
    pub shape: Bounds,
    /// See [`crate::Analysis::unbiased_shape`].
    pub unbiased_shape: Option<f64>,
    /// α.
    pub scale: Bounds,
    /// The mean.
    pub mean: Bounds,
    /// The quantiles, in the order asked for.
    pub quantiles: Vec<QuantileBounds>,
    /// The reliabilities, in the order asked for.
    pub reliability: Vec<ReliabilityBounds>,
    /// See [`crate::Analysis::goodness`].
    pub gof: Option<Goodness>,
    /// The test of the mean, if it was asked for.
    pub mean_test: Option<MeanTest>,
    /// The joint region, if it was asked for.
    pub region: Option<Region>,
    /// Sentences for the reader: why the results are exact or not, and what to beware of.
    pub notes: Vec<String>,
    /// The same, each with its kind.
    pub typed_notes: Vec<Note>,
}

pub(crate) fn report(fitted: &Fitted, request: &Request) -> Result<Fit, Error> {
    let confidence = request.confidence;
    let bounds = |quantity| fitted.bounds(quantity, confidence);
    let mut notes = vec![cautions::exactness(fitted)];
    notes.extend(cautions::exceptions(fitted, confidence));
    notes.extend(cautions::on_data(fitted));
    notes.extend(cautions::poor_coverage(fitted));
    let wants_region = request.region || fitted.method == Method::Chen;
    let fit = Fit {
        counts: fitted.sample.counts(),
        censoring: fitted.censoring,
        method: fitted.method,
        exact: fitted.is_exact(),
        confidence,
        quantiles: QuantileBounds::list(&request.quantiles, bounds)?,
        reliability: ReliabilityBounds::list(&request.times, bounds)?,
        mean_test: request.test_mean.map(|mean| test_mean(fitted, mean)).transpose()?,
        shape: bounds(Quantity::Shape)?,
        scale: bounds(Quantity::Scale)?,
        mean: bounds(Quantity::Mean)?,
        region: wants_region
            .then(|| fitted.procedure.region(fitted, confidence.level))
            .transpose()?,
        unbiased_shape: optional(fitted.unbiased_shape(), "unbiased shape", &mut notes)?,
        gof: optional(goodness::of_sample(fitted), "tests of fit", &mut notes)?,
        notes: Vec::new(),
        typed_notes: Vec::new(),
    };
    notes.extend(notes::rejection(fit.gof));
    let mut all =
        fit.quantiles.iter().map(|one| one.bounds).chain([fit.shape, fit.scale, fit.mean]);
    notes.extend(notes::infinite(all.any(|bounds| bounds.overflows())));
    Ok(Fit { notes: notes::sentences(&notes), typed_notes: notes, ..fit })
}

pub(crate) fn test_mean(fitted: &Fitted, mean: f64) -> Result<MeanTest, Error> {
    let frame = fitted.single.frame;
    let t = frame.residual(positive("test_mean", mean)?);
    if !fitted.procedure.gives(Quantity::Mean) {
        return Err(fitted.lacks("test of the mean"));
    }
    let tails = fitted.procedure.distribution(fitted)?(Working::Mean(frame.shape), t);
    Ok(MeanTest { mean, p_value: tails.below, p_value_at_least: tails.above })
}

type Extra<T> = Result<Option<T>, Error>;

/// An extra whose factor is off the tables, when simulation is turned off, is left out with a note.
fn optional<T>(result: Extra<T>, what: &str, notes: &mut Vec<Note>) -> Extra<T> {
    use weibull_lookup::Error::{OffTable, TooMuchWork};
    match result {
        Err(Error::Lookup(cause @ (OffTable | TooMuchWork { .. }))) => {
            notes.push(NoteKind::Omitted.note(format!("No {what}: {cause}.")));
            Ok(None)
        }
        other => other,
    }
}
