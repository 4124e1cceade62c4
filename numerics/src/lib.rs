//! Scalar numerics shared by the weibull crates. Internal: any release may change it.
//!
//! Every function takes `exp` and `ln` from `libm` or [`quick`], so that its bits are the same on every platform.
//!
//! - [`standard`]: the trait for the standard distribution of a location-scale model, and its cases
//! - [`normal`], [`extreme`], [`binomial`]: the distributions that the pivots are built from
//! - [`Future`], [`FutureQuantiles`]: the distribution of the future value that decides a prediction plan
//! - [`quick`]: the same functions as `libm`, faster and less exact, for table lookups
//! - [`Tails`]: a probability kept beside its complement
//! - [`root`], [`quadrature`], [`stencil`]: solving, integrating and interpolating
#![cfg_attr(target_os = "none", no_std)]

pub mod binomial;
#[cfg(not(target_os = "none"))]
pub mod chebyshev;
pub mod extreme;
mod future;
mod future_quantiles;
#[cfg(not(target_os = "none"))]
pub mod gamma;
mod minimum;
pub mod normal;
pub mod quadrature;
pub mod quick;
pub mod root;
mod square_root;
pub mod standard;
pub mod stencil;
mod tails;

pub use future::Future;
pub use future_quantiles::FutureQuantiles;
pub use minimum::minimum;
pub use square_root::sqrt;
pub use tails::Tails;
