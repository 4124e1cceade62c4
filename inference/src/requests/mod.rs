//! Whole questions as plain data, for the command and for other languages.

pub(crate) mod fit;
pub(crate) mod predict;
