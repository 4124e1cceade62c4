//! The data of a request.
//!
//! - `reading`: the options that say how to read a file, and the reading of it
//! - `memory`: a sample that a language already holds; `columns` reads a file into one
//! - `input`: either of those, as a command takes it
//! - `by`: one analysis for each value of a column

pub mod by;
pub mod columns;
pub mod input;
pub mod memory;
pub mod modes;
pub mod reading;
