//! Whether a column that has no role could change the answer. One that could not stays quiet, since
//! a warning that is usually wrong gets ignored.
//!
//! - `numbers`: other times, limits, and ages at entry, from the first rows
//! - `codes`, `populations`: statuses and labels, from the whole file

pub mod codes;
pub mod numbers;
pub mod populations;
