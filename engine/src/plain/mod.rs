//! Plain Monte Carlo: draw samples, compute pivots, and count them.
//!
//! It is the only method for statistics that depend on the residuals themselves, and the
//! independent check on the conditional one.

mod fit;
mod histogram;
mod kernel;
mod ladder;
mod later;
mod pivots;
mod source;

pub use fit::{Distances, fit_distances};
pub use histogram::{Counts, Histogram};
pub use kernel::Plain;
pub use ladder::{Ladder, Rung};
pub use later::Ranks;
pub use pivots::Pivots;
pub use pivots::line::{MOST_EXACT_FAILURES, MOST_PLOTTED_FAILURES, Regression};
