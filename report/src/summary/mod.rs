//! A fit, prediction, comparison, regression or plan as a table with notes, the same in every language.
//!
//! - `fit`, `prediction`, `comparison`, `regression` and `plans` each make a [`Summary`].
//! - `groups` joins several, and `layout` prints one.
//! - `answer`, `rows`, `figures` and `words` are the parts that they share.

mod answer;
mod comparison;
mod figures;
mod fit;
mod groups;
mod layout;
mod plans;
mod prediction;
mod regression;
mod rows;
mod words;

pub use comparison::comparison;
pub use fit::fit;
pub use layout::Summary;
pub use plans::{demonstration, precision};
pub use prediction::{later_failure, prediction};
pub use regression::regression;
