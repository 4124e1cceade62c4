//! What Python and R share, besides the calls of `weibull-analysis`.
//!
//! - `lookups` answers a query for each row of some columns.
//! - `saving` writes the files that a request names.
//! - `worker` does long work on other threads, so that the caller's can notice Ctrl-C.

mod lookups;
mod saving;
mod worker;

pub use lookups::{Answers, Column, Failure, look_up};
pub use saving::{inputs, save};
pub use worker::{KeepGoing, call};
