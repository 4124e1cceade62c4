//! The failures to come among the units that are still running.
//!
//! Bounds from the estimates alone are far too narrow, however large the sample (Tian, Meng, Nordman
//! and Meeker, 2022). These mix the distribution of the count over the guarded posterior.

mod count;
mod fleet;
pub(crate) mod report;
pub(crate) mod request;
