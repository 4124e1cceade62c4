//! What one cell holds.

pub mod date;
pub mod measure;
pub mod number;
pub mod period;
pub mod status;
