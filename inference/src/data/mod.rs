//! Observations, samples, covariates and the kinds of censoring.

pub(crate) mod censoring;
pub(crate) mod covariate;
pub(crate) mod modes;
pub(crate) mod observation;
pub(crate) mod positions;
pub(crate) mod sample;
mod stop;
