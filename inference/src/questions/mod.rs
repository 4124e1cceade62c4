//! What users ask, each with its report.

pub(crate) mod band;
mod cautions;
pub mod comparison;
mod equality;
mod factors;
pub(crate) mod fit;
pub(crate) mod forecast;
pub(crate) mod goodness;
pub(crate) mod later;
pub(crate) mod life;
pub(crate) mod modes;
pub(crate) mod monitoring;
pub mod plans;
pub(crate) mod predict;
pub(crate) mod ranking;
pub mod regression;
pub(crate) mod replacement;
mod route;
pub(crate) mod threshold;
pub(crate) mod tolerance;
