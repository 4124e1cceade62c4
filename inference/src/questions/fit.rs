//! A whole fit of one sample.

use super::{cautions, goodness, replacement, threshold, tolerance::ToleranceInterval};
use crate::error::possible;
use crate::methods::procedure::Fitted;
use crate::results::notes;
use crate::{Bounds, Censoring, Confidence, Counts, Error, Goodness, LognormalTest, MeanTest};
use crate::{Distribution, Parameters, Replacement, TestOfFit, ThresholdReport};
use crate::{Method, Note, NoteKind, QuantileBounds, Quantity, Region, ReliabilityBounds};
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
    /// An age. The quantiles and the reliabilities are then also wanted for units that have reached it.
    pub given: Option<f64>,
    /// The share of the population that a two-sided tolerance interval must hold, if one is wanted.
    pub content: Option<f64>,
    /// The cost of a failure in planned replacements, if the best age of replacement is wanted.
    pub cost_ratio: Option<f64>,
}

impl Request {
    /// The B10 and B1 lives, and nothing more.
    pub fn new(confidence: Confidence) -> Self {
        let (quantiles, times) = (vec![0.1, 0.01], vec![]);
        Self {
            confidence,
            quantiles,
            times,
            test_mean: None,
            region: false,
            given: None,
            content: None,
            cost_ratio: None,
        }
    }
}

/// The life that is left to units which have reached an age.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Remaining {
    /// The age.
    pub age: f64,
    /// The further time in which each fraction of them fails.
    pub quantiles: Vec<QuantileBounds>,
    /// The fraction of them that survives to each later age.
    pub reliability: Vec<ReliabilityBounds>,
}

impl Remaining {
    fn new(fitted: &Fitted, request: &Request, age: f64) -> Result<Self, Error> {
        let bounds = |quantity| {
            let given = match quantity {
                Quantity::Quantile(p) => Quantity::RemainingLife { age, p },
                Quantity::Reliability(at) => Quantity::ReliabilityGiven { age, at },
                other => other,
            };
            fitted.bounds(given, request.confidence)
        };
        let quantiles = QuantileBounds::list(&request.quantiles, bounds)?;
        Ok(Self { age, quantiles, reliability: ReliabilityBounds::list(&request.times, bounds)? })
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
    /// The distribution that was fitted.
    pub distribution: Distribution,
    /// The method of the bounds.
    pub method: Method,
    /// Whether the method is exact for that censoring. Each [`Bounds`] also says so for itself.
    pub exact: bool,
    /// The level and side.
    #[serde(flatten)]
    pub confidence: Confidence,
    /// The distribution's parameters, in its own terms.
    #[serde(flatten)]
    pub parameters: Parameters<Bounds>,
    /// [`Quantity::Shape`]: β, or 1/σ.
    #[serde(skip)]
    pub shape: Bounds,
    /// See [`crate::Analysis::unbiased_shape`].
    pub unbiased_shape: Option<f64>,
    /// [`Quantity::Scale`]: α, or the median.
    #[serde(skip)]
    pub scale: Bounds,
    /// The greatest log-likelihood, of the values as given.
    pub log_likelihood: f64,
    /// The threshold, if the fit has one.
    pub threshold: Option<ThresholdReport>,
    /// The size of the part that the bounds are for, in specimens, if it is another.
    pub size_ratio: Option<f64>,
    /// The mean.
    pub mean: Bounds,
    /// The quantiles, in the order asked for.
    pub quantiles: Vec<QuantileBounds>,
    /// The reliabilities, in the order asked for.
    pub reliability: Vec<ReliabilityBounds>,
    /// The remaining life, if an age was given.
    pub given: Option<Remaining>,
    /// The best age of replacement, if a cost was given.
    pub replacement: Option<Replacement>,
    /// See [`crate::Analysis::goodness`].
    pub gof: Option<Goodness>,
    /// The squared correlation of the probability plot, with its test. For complete and type II Weibull samples.
    pub r_squared: Option<TestOfFit>,
    /// Whether the lognormal fits better. For complete samples.
    pub lognormal: Option<LognormalTest>,
    /// The two-sided tolerance interval, if it was asked for.
    pub tolerance_interval: Option<ToleranceInterval>,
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
    notes.extend(
        fitted.procedure.caveat(fitted, confidence).map(|text| NoteKind::Exactness.note(text)),
    );
    notes.extend(cautions::on_stop(fitted));
    notes.extend(cautions::on_data(fitted));
    notes.extend(cautions::poor_coverage(fitted));
    let wants_region = request.region || fitted.method == Method::Chen;
    let distribution = fitted.distribution();
    let parameters = Parameters::new(distribution, confidence, |quantity, confidence| {
        fitted.bounds(quantity, confidence)
    })?;
    let (shape, scale) = match parameters {
        Parameters::ShapeAndScale { shape, scale } => (shape, scale),
        Parameters::MuAndSigma { .. } => (bounds(Quantity::Shape)?, bounds(Quantity::Scale)?),
    };
    let frame = fitted.single.frame;
    let has_threshold = frame.threshold != 0.0 || fitted.estimated.is_some();
    notes.extend(cautions::on_size(fitted));
    let fit = Fit {
        threshold: has_threshold
            .then(|| threshold::report(fitted, confidence, &mut notes))
            .transpose()?,
        size_ratio: Some(frame.size_ratio).filter(|&ratio| ratio != 1.0),
        replacement: request
            .cost_ratio
            .map(|ratio| replacement::report(fitted, ratio, confidence, &mut notes))
            .transpose()?,
        distribution,
        parameters,
        shape,
        scale,
        log_likelihood: fitted.single.model.log_likelihood(),
        counts: fitted.sample.counts(),
        censoring: fitted.censoring,
        method: fitted.method,
        exact: fitted.is_exact(),
        confidence,
        quantiles: QuantileBounds::list(&request.quantiles, bounds)?,
        reliability: ReliabilityBounds::list(&request.times, bounds)?,
        given: request.given.map(|age| Remaining::new(fitted, request, age)).transpose()?,
        mean_test: request.test_mean.map(|mean| test_mean(fitted, mean)).transpose()?,
        mean: bounds(Quantity::Mean)?,
        region: wants_region.then(|| fitted.region(confidence.level)).transpose()?,
        unbiased_shape: optional(fitted.unbiased_shape(), "unbiased shape", &mut notes)?,
        gof: optional(goodness::of_sample(fitted), "tests of fit", &mut notes)?,
        r_squared: optional(goodness::r_squared(fitted), "test of r²", &mut notes)?,
        lognormal: optional(goodness::lognormal(fitted), "test against the lognormal", &mut notes)?,
        tolerance_interval: request
            .content
            .map(|content| ToleranceInterval::new(fitted, content, confidence.level))
            .transpose()?,
        notes: Vec::new(),
        typed_notes: Vec::new(),
    };
    notes.extend(notes::rejection(distribution, fit.gof));
    notes.extend(if has_threshold { None } else { threshold::curvature(fitted) });
    let mut all =
        fit.quantiles.iter().map(|one| one.bounds).chain([fit.shape, fit.scale, fit.mean]);
    notes.extend(notes::infinite(all.any(|bounds| bounds.overflows())));
    Ok(Fit { notes: notes::sentences(&notes), typed_notes: notes, ..fit })
}

pub(crate) fn test_mean(fitted: &Fitted, mean: f64) -> Result<MeanTest, Error> {
    possible(fitted.distribution(), "test_mean", mean)?;
    if !fitted.procedure.gives(Quantity::Mean) {
        return Err(fitted.lacks("test of the mean"));
    }
    let [p_value, p_value_at_least] = fitted.p_values(Quantity::Mean, mean)?;
    Ok(MeanTest { mean, p_value, p_value_at_least })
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
