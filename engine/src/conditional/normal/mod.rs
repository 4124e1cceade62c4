//! Conditional Monte Carlo for censored normal samples.
//!
//! Let the `r` values seen have mean `m`, deviation `s` (divisor `r`) and largest `x`. The estimates
//! depend on the residuals only through `a = (x - m) / s`. Given `a`, and with `Q` the upper tail,
//! `(m, s)` has a density proportional to `s^(r-2) exp(-r (m² + s²) / 2) Q(m + a s)^(n-r)`. So only
//! `a` is simulated, with no fit, and the moments of its logarithm are the whole accumulator.

mod ancillary;
mod last_value;
mod mixture;

pub(super) use ancillary::Ancillary;
pub(super) use last_value::LastValue;
pub(super) use mixture::Mixture;
