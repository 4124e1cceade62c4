//! Regression: μ, which for the Weibull is the log scale, is linear in covariates, and the shape is common.
//!
//! ```
//! use weibull_inference::regression::{Covariate, Regression, Transform, Value};
//! use weibull_inference::{Confidence, Effort, Observation, Quantity, Side};
//!
//! let hours = [410.0, 930.0, 1520.0, 48.0, 115.0, 160.0, 7.5, 19.0, 31.0];
//! let volts = vec![20.0, 20.0, 20.0, 30.0, 30.0, 30.0, 40.0, 40.0, 40.0];
//! let rows = hours.map(|time| (Observation::Failed(time), 1));
//! let power = Covariate::numeric("volts", volts, Transform::Log);
//! let regression = Regression::new(&rows, vec![power], Effort::new().replicates(10_000)?)?;
//!
//! let lower = Confidence::new(0.95, Side::Lower)?;
//! let b10 = regression.bounds(&[Value::Number(15.0)], Quantity::Quantile(0.1), lower)?.bounds;
//! assert!(b10.exact && b10.lower.unwrap() < b10.estimate);
//! # Ok::<(), weibull_inference::Error>(())
//! ```
//!
//! A *setting* is a value for each covariate, in their order. Bounds are exact if every censored
//! unit was withdrawn at a failure with the same setting; see [`Route`](crate::Route).

mod cautions;
mod design;
mod fitted;
mod report;

pub use super::equality::EqualityTest;
pub use crate::data::covariate::{Covariate, Transform, Value};
pub use fitted::{Coefficient, Regression};
pub use report::{Acceleration, LifeAt, Report};
