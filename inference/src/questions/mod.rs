//! What users ask, each with its report.

mod cautions;
pub mod comparison;
mod factors;
pub(crate) mod fit;
pub(crate) mod goodness;
pub(crate) mod later;
pub(crate) mod life;
pub mod plans;
pub(crate) mod predict;
pub mod regression;
pub(crate) mod tolerance;
