//! Options that several commands take, each with the code that reads it.
//!
//! - `confidence`: the level, the side, and what is bounded
//! - `plots`: the plots, with their words and ranges
//! - `simulation`: the tables and their fallback; `effort`: the simulation of a model
//! - `formats`: the summary as files, for the other languages

pub mod confidence;
pub mod effort;
pub mod formats;
pub mod model;
pub mod plots;
pub mod simulation;
