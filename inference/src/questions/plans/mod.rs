//! How many units a test needs.
//!
//! ```
//! use weibull_inference::plans::Demonstration;
//!
//! // The success run: 29 units show 90% reliability with 95% confidence.
//! assert_eq!(Demonstration::new(2.0, 0.9, 1000.0).solve()?.n, 29);
//! # Ok::<(), weibull_inference::Error>(())
//! ```

mod demonstration;
mod precision;
mod search;

pub use demonstration::{Demonstration, DemonstrationPlan};
pub use precision::{Precision, PrecisionPlan};
