//! A result as a table with notes, the same in every language.
//!
//! - `fit`, `ranking`, `modes`, `forecast`, `prediction` with `monitoring`, `comparison`, `regression`
//!   and `plans` each make a [`Summary`].
//! - `groups` joins several, and `layout` prints one.
//! - `answer`, `bounds`, `rows`, `figures` and `words` are the parts that they share.

mod answer;
mod bounds;
mod comparison;
mod figures;
mod fit;
mod forecast;
mod groups;
mod layout;
mod modes;
mod monitoring;
mod plans;
mod prediction;
mod ranking;
mod regression;
mod rows;
mod words;

pub use comparison::comparison;
pub use fit::fit;
pub use forecast::forecast;
pub use layout::Summary;
pub use modes::modes;
pub use monitoring::result_words;
pub use plans::{demonstration, precision};
pub use prediction::{later_failure, prediction};
pub use ranking::ranking;
pub use regression::regression;
