//! Draws of `(u, z)` for a model with covariates, where quadrature cannot reach.

mod chain;
pub(crate) mod draws;
pub(crate) mod effort;
mod prior;
pub(crate) mod progress;
pub(crate) mod replicates;
pub(crate) mod scheme;
