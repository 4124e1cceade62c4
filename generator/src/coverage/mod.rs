//! Coverage studies: how often a method's limits hold on simulated data, and how long they are.
//!
//! - `study`, `presets`: what to simulate, as a `population` of tests with their `censoring`, and
//!   `question`s about each
//! - `trial`: the job that draws samples and answers the questions, into a `tally` for each
//! - `keys`, `layout`, `summary`, `published`: the results as a table, alone or beside a paper's

mod censoring;
mod decisions;
mod keys;
mod layout;
mod population;
pub mod presets;
mod published;
mod question;
mod study;
mod summary;
mod tally;
mod trial;

pub use layout::{Outcome, long_table, printed_table, shortfalls};
pub use published::comparison;
pub use study::Study;
pub use summary::summary_table;
pub use trial::{Defaults, Manner, Trial};
