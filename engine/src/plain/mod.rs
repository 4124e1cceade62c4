//! Plain Monte Carlo: draw samples, compute pivots, and count them.
//!
//! It is the only method for statistics that depend on the residuals themselves, and the
//! independent check on the conditional one.

mod fit;
mod histogram;
mod kernel;
mod later;
mod pivots;

pub use fit::fit_statistics;
pub use histogram::{Counts, Histogram};
pub use kernel::Plain;
pub use later::Ranks;
pub use pivots::Pivots;
