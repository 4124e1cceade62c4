//! From a sample of Weibull lifetimes to bounds, tests and predictions.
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
//! An [`Analysis`] fits once and computes only what it is asked for. [`Analysis::report`] and
//! [`Analysis::predict`] return what `weibull fit` and `weibull predict` print as JSON.
//!
//! Inside, a log time is a residual `a = shape * ln(time / scale)` at the estimates. Under other
//! parameters it is `a z + u`: `z` is the ratio of the shapes, and `(u, z)` is the engine's `(u*, b*)`.
//!
//! - `sample`, `positions`: the data, their censoring, and their places on a probability plot
//! - `likelihood`, `mle`, `surface`: the likelihood, its maximum, and a stand-in for large samples
//! - `law`, `posterior`: the law of `(u, z)`
//! - `question`, `analysis`, `curve`, `region`: what can be asked, and bounds from tables or a law
//! - `comparators`: the methods of Wald, Yang and Chen
//! - `goodness`, `report`, `cautions`: tests of fit, and a whole fit with its notes
//! - `predict`, `two_sided`, `later`: new units, and later failures of the same test
//! - [`regression`], [`comparison`], `linear`: covariates, several samples, and the model they share

#![warn(missing_docs)]

mod analysis;
mod cautions;
mod comparators;
pub mod comparison;
mod curve;
mod error;
mod goodness;
mod later;
mod law;
mod likelihood;
mod linear;
mod mle;
mod positions;
mod posterior;
mod predict;
mod question;
mod region;
pub mod regression;
mod report;
mod sample;
mod surface;
mod two_sided;

pub use analysis::{Analysis, MeanTest};
pub use error::Error;
pub use goodness::{Goodness, Relation, TestOfFit};
pub use later::RunningTest;
pub use linear::{
    Effort, Life, PValue, Questions, Route, SimulatedBounds, SimulatedQuantile,
    SimulatedReliability, Simulation,
};
pub use positions::Position;
pub use predict::{Prediction, Target};
pub use question::{Bounds, Confidence, Method, Quantity, Side};
pub use region::Region;
pub use report::{Fit, QuantileBounds, ReliabilityBounds, Request};
pub use sample::{Censoring, Counts, Observation, Sample};
pub use weibull_lookup::{Options, Spread};
