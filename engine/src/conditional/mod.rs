//! Conditional Monte Carlo.
//!
//! Given a sample's standardized residuals `a`, Lawless (1978) gives the distribution of the estimates
//! exactly. With `S(z)` the sum of `exp(a z)` over all units, `z = b*` has a density proportional
//! to `z^(r-2) exp(z Σa) / S(z)^r`, and given `z`, `exp(u*) S(z)` is Gamma(r). Averaging that distribution
//! over simulated `a` leaves far less noise than counting pivots does. `lawless` does that
//! for the Weibull, and `normal` the like for censored normal samples.

mod content;
mod distribution;
mod kernel;
mod lawless;
mod model;
mod moments;
mod nodes;
mod normal;
mod profile;
mod tabulated;

pub use content::places_holding;
pub use distribution::{Batched, JointDistribution};
pub use kernel::Conditional;
pub use moments::Moments;
