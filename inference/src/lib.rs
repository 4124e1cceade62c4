//! From a sample of lifetimes or measurements to bounds, tests and predictions, under the Weibull
//! distribution or another [`Distribution`].
//!
//! ```
//! use weibull_inference::{Analysis, Confidence, Method, Quantity, Sample, Side};
//!
//! // Ten failures among thirteen aircraft components (Mann and Fertig, 1973).
//! let hours = [0.22, 0.50, 0.88, 1.00, 1.32, 1.33, 1.54, 1.76, 2.50, 3.00];
//! let sample = Sample::type_ii(&hours, 13)?;
//! let analysis = Analysis::new(&sample, Method::Conditional)?;
//! let b_basis = analysis.bounds(Quantity::Quantile(0.1), Confidence::new(0.95, Side::Lower)?)?;
//! assert!(b_basis.exact && (b_basis.lower.unwrap() - 0.11076).abs() < 1e-4);
//! # Ok::<(), weibull_inference::Error>(())
//! ```
//!
//! An [`Analysis`] fits once and computes only what it is asked for. [`FitRequest`] and
//! [`PredictionRequest`] go from plain data to what `weibull fit` and `weibull predict` print as JSON.
//!
//! Each module uses only those above it:
//!
//! - `data`: observations, samples, covariates and kinds of censoring
//! - `results`: bounds, tests, regions and notes
//! - `model`: the likelihood, its maximum, its posterior and its simulation
//! - `methods`: a file for each [`Method`]
//! - `questions`: fits, predictions, tests of fit, forecasts and other decisions, [`plans`],
//!   [`comparison`] and [`regression`]
//! - `requests`: whole questions as plain data

#![warn(missing_docs)]

mod analysis;
mod data;
mod error;
mod method;
mod methods;
mod model;
mod questions;
mod requests;
mod results;

pub use analysis::Analysis;
pub use data::censoring::{Censoring, Counts, Stop};
pub use data::modes::Modes;
pub use data::observation::{Observation, Record};
pub use data::positions::Position;
pub use data::sample::Sample;
pub use error::{Error, Refusal};
pub use method::Method;
pub use methods::choice::Threshold;
pub use model::simulation::effort::{Effort, Settings};
pub use model::simulation::{draws::Route, progress::Progress};
pub use questions::band::Band;
pub use questions::fit::{Fit, Remaining, Request};
pub use questions::forecast::report::{ExpectedOfMode, Failures, Forecast};
pub use questions::forecast::request::ForecastRequest;
pub use questions::later::RunningTest;
pub use questions::life::{Life, Parameter, Questions, Simulation};
pub use questions::modes::{ModeFit, ModesAnalysis, ModesReport, Share, SystemLife};
pub use questions::monitoring::{Event, Monitoring, Power, Standing};
pub use questions::predict::Prediction;
pub use questions::ranking::{Ranking, Refused};
pub use questions::replacement::Replacement;
pub use questions::threshold::ThresholdReport;
pub use questions::tolerance::ToleranceInterval;
pub use questions::{comparison, plans, regression};
pub use requests::{fit::FitRequest, predict::PredictionRequest};
pub use results::bounds::{Bounds, QuantileBounds, ReliabilityBounds};
pub use results::bounds::{SimulatedBounds, SimulatedQuantile, SimulatedReliability};
pub use results::confidence::{Confidence, Quantity, Side};
pub use results::notes::{Note, NoteKind};
pub use results::parameters::Parameters;
pub use results::region::Region;
pub use results::significance::{Goodness, LognormalTest, MeanTest, PValue, Relation, TestOfFit};
pub use results::target::Target;
pub use weibull_lookup::{Distribution, Options, Spread};
