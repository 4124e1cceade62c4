//! Exact small-sample Weibull factors.

mod design;
mod error;
mod factor;
mod options;
mod plan;
mod scheme;
mod tables;

pub use design::{Design, FitTest};
pub use error::Error;
pub use factor::{Factor, Source};
pub use options::{Method, Options, Simulate};
pub use plan::Plan;
pub use scheme::{Scheme, Spread};
pub use tables::Tables;
