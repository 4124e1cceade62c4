//! Conditional Monte Carlo.
//!
//! Given a sample's standardized residuals `a`, Lawless (1978) gives the law of the estimates
//! exactly. With `S(z)` the sum of `exp(a z)` over all units, `z = b*` has a density proportional
//! to `z^(r-2) exp(z Σa) / S(z)^r`, and given `z`, `exp(u*) S(z)` is Gamma(r). Averaging that law
//! over simulated `a` leaves far less noise than counting pivots does.

mod kernel;
mod law;
mod log_gamma;
mod moments;
mod nodes;
mod profile;

pub use kernel::Conditional;
pub use law::{Law, Laws};
pub use moments::Moments;
