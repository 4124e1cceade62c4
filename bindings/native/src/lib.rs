//! What Python and R share, besides the calls of `weibull-analysis`.
//!
//! - `lookups` answers a query for each row of some columns.
//! - `worker` does long work on other threads, so that the caller's can notice Ctrl-C.

mod lookups;
mod worker;

pub use lookups::{Answers, Column, Failure, look_up};
pub use worker::{KeepGoing, call};
