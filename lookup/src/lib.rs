//! Exact small-sample Weibull factors, as a t-table is for the normal distribution.
//!
//! Confidence, tolerance and prediction limits for complete and type II censored Weibull data rest
//! on pivots whose distributions have no closed form. This crate embeds grids of their quantiles,
//! interpolates over sample size, failures, level and p, and simulates what is off the grids.
//!
//! ```
//! let design = weibull_lookup::Design::new(23, 23)?; // n units, r failures
//! let k = design.tolerance(0.10, 0.95)?; // p, level
//! println!("{} ± {} from {:?}", k.value, k.error, k.source);
//!
//! // The B-basis value, a 95% lower bound on the 10% quantile, from the data's estimates:
//! let (shape, scale) = (2.102, 81.87);
//! let b_basis = scale * (-k.value / shape).exp();
//! assert!((b_basis - 16.61).abs() < 0.01);
//! # Ok::<(), weibull_lookup::Error>(())
//! ```
//!
//! - [`Design`] answers for shape, scale, quantiles, reliability, predictions under a [`Plan`],
//!   unbiasing, tolerance intervals, a [`FitTest`], r², a threshold, Weibull against lognormal, and the ratio
//!   and the range of shapes. An [`Estimator`] gives the first four for rank regression.
//! - [`Design::with_distribution`] gives the like for the normal, the lognormal and the loglogistic.
//! - [`Scheme`] answers for a later failure of the same test.
//! - Every answer is a [`Factor`]: a value, a bound on its error, and its [`Source`].
//! - [`Options`] choose other [`Tables`], and tune, force or forbid simulation.
//!
//! Everything may be shared between threads. The same query gives the same bits on every run and
//! platform. After a process's first lookup, a lookup in the tables does not allocate.
//!
//! # Features
//!
//! | Feature | Default | What it adds |
//! |---|---|---|
//! | `embedded` | yes | The shipped grids, or those in the folder that `WEIBULL_TABLES_DIR` names at build time |
//! | `tables-tolerance`, `tables-fit`, … | no | Only the grids whose names start so |
//! | `simulate` | yes | The fallback. Without it, a query off the tables gets [`Error::OffTable`] |
//! | `serde` | no | `Serialize` and `Deserialize` for [`Factor`] and [`Source`] |
//!
//! On bare metal (`target_os = "none"`) the crate needs neither the standard library nor a heap.
//! Turn off `simulate` there.
#![cfg_attr(target_os = "none", no_std)]
// What only the generator and the fallback use is left over on bare metal.
#![cfg_attr(target_os = "none", allow(dead_code))]

// A query passes from `design` or `scheme`, as a `pivot`, through `route` to `tabulated` or `live`.
// Both use `solve`, `compound` and `range`. `format`, `coordinates` and `family` define the grids.
mod compound;
#[doc(hidden)]
mod coordinates;
mod design;
mod distribution;
mod error;
mod factor;
mod family;
#[doc(hidden)]
mod format;
#[cfg(feature = "simulate")]
mod live;
mod options;
mod pivot;
mod plan;
#[cfg(not(target_os = "none"))]
pub mod query;
mod range;
mod route;
mod scheme;
mod solve;
mod tables;
mod tabulated;
mod two_failures;

pub use design::{Design, Truth};
pub use distribution::Distribution;
pub use error::Error;
pub use factor::{Factor, Source};
pub use options::{Method, Options, Simulate};
pub use pivot::{Estimator, FitTest, Side};
pub use plan::Plan;
pub use scheme::{Scheme, Spread};
pub use tables::Tables;

/// What `weibull-generator` shares with the reader. It is no part of the stable interface.
#[cfg(not(target_os = "none"))]
#[doc(hidden)]
pub mod internal {
    pub use crate::coordinates::{Direction, Frame, units_at, units_under};
    pub use crate::family::Family;
    pub use crate::format::*;
    #[cfg(feature = "simulate")]
    pub use crate::live::conditional::{MEAN_ERROR, prediction};
    pub use crate::pivot::Estimate;
    pub use crate::tables::{MOST_GRID_BYTES, grid_files, read_grid, tables_of};
    pub use crate::tabulated::curves::fit_scale;
    pub use crate::tabulated::statistics::censoring_order;
}
