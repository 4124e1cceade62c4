//! `weibull lookup --batch`: a CSV file of queries, written back with their answers.
//!
//! The `file` is read several times over, so that only the answers are held in memory. `columns`
//! decides what each column is, and `answering` looks up the rows and writes them.

mod answering;
mod columns;
mod file;

pub use answering::run;
