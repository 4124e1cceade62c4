//! Plain Monte Carlo: draw samples, compute pivots, and count them.
//!
//! It is the only method for statistics that depend on the residuals themselves, and the
//! independent check on the conditional one.

mod fit;
mod histogram;
mod kernel;
mod ladder;
mod later;
mod likelihood_ratio;
mod line;
mod pivots;
mod quick_fit;
mod source;

pub use fit::{Distances, fit_distances};
pub use histogram::{Counts, Histogram};
pub use kernel::Plain;
pub use ladder::{Ladder, Rung};
pub use later::Ranks;
pub use line::{MOST_EXACT_FAILURES, Regression};
pub use pivots::Pivots;

/// [`fit_distances`], with one residual a unit.
pub fn fit_statistics(n: u64, residuals: impl Iterator<Item = f64>) -> [f64; 3] {
    fit_distances(n as f64, residuals.map(|residual| (residual, 1.0)))
}
