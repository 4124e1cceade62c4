//! A forecast, as plain data.

use crate::{Bounds, Censoring, Confidence, Counts, Distribution, Method, Note, Parameters};
use serde::Serialize;

/// The failures to come. It serializes to the JSON of `weibull forecast`.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Forecast {
    /// The units of each kind in the data.
    #[serde(flatten)]
    pub counts: Counts,
    /// The censoring that was found.
    pub censoring: Censoring,
    /// The distribution that was fitted.
    pub distribution: Distribution,
    /// [`Method::Guarded`], or [`Method::KnownShape`].
    pub method: Method,
    /// The level and side.
    #[serde(flatten)]
    pub confidence: Confidence,
    /// The fit behind the forecast, unless it has several modes.
    #[serde(flatten)]
    pub parameters: Option<Parameters<Bounds>>,
    /// The units still running that are within any warranty.
    pub at_risk: u64,
    /// The units yet to be shipped.
    pub to_ship: u64,
    /// The age past which failures do not count, if there is one.
    pub warranty: Option<f64>,
    /// The failures from now to each horizon, in the order asked for.
    pub forecast: Vec<Failures>,
    /// The failures within each period up to the last horizon. Their limits do not add up to its limits.
    pub periods: Vec<Failures>,
    /// Sentences for the reader.
    pub notes: Vec<String>,
    /// The same, each with its kind.
    pub typed_notes: Vec<Note>,
}

/// The failures in a span of the future.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Failures {
    /// The start of the span, counted from now.
    pub from: f64,
    /// Its end.
    pub horizon: f64,
    /// The number expected at the estimates.
    pub expected: f64,
    /// The fewest, if that limit was asked for.
    pub lower: Option<u64>,
    /// The most, likewise.
    pub upper: Option<u64>,
    /// The same three times the cost of a failure, if one was given.
    pub cost: Option<Bounds>,
    /// Each mode's part of the expected number, from now to a horizon.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub modes: Vec<ExpectedOfMode>,
}

/// The failures that are expected by one mode.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct ExpectedOfMode {
    /// Its name.
    pub mode: String,
    /// The number.
    pub expected: f64,
}
