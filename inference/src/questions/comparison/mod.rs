//! Comparing independent samples: with a common shape and, for two, each with its own.
//!
//! ```
//! use weibull_inference::comparison::Comparison;
//! use weibull_inference::{Confidence, Effort, Questions, Sample, Side};
//!
//! let groups = vec![
//!     ("old".to_owned(), Sample::complete(&[41.0, 66.0, 85.0, 97.0, 130.0])?),
//!     ("new".to_owned(), Sample::type_ii(&[150.0, 210.0, 265.0, 301.0], 6)?),
//! ];
//! let comparison = Comparison::new(groups, Effort::new().replicates(10_000)?)?;
//! let report = comparison.report(&Questions::new(Confidence::new(0.95, Side::Two)?))?;
//! assert!(report.exact && report.equal_scales.test.p_value < 0.01);
//! # Ok::<(), weibull_inference::Error>(())
//! ```
//!
//! Every ratio is that of a later group to the first. Under the normal, lives are compared by their
//! differences.

mod groups;
mod pair;
mod report;
mod tests_of_equality;

pub use super::equality::EqualityTest;
pub use groups::Comparison;
pub use pair::Ratios;
pub use report::{Estimates, Group, Report};
pub use tests_of_equality::ShapeRangeTest;
