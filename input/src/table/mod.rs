//! Which rows are the table's body, and what its columns are called.

pub mod body;
pub mod chart;
pub mod filter;
pub mod footer;
pub mod header;
pub mod legend;
pub mod name;
