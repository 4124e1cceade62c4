//! Rows to observations.
//!
//! - `cells`, `collector`: each row as it comes, with `levels` for the values of a column
//! - `sample`: the rows that are kept for the rules
//! - `statistics`: last rows that are only a sum or a mean of the others
//! - `settle`, `side`, `join`: the status, once all its values are known

mod cells;
pub mod collector;
mod join;
pub mod levels;
pub mod numbering;
pub mod sample;
pub mod settle;
pub mod side;
pub mod statistics;
