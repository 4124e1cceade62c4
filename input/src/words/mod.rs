//! The reader's vocabulary, as data. Each list is in lower case, with spaces between its entries.

pub mod names;
pub mod text;
pub mod units;
pub mod values;
