//! A fit, prediction, comparison or regression as a table with notes, the same in every language.
//!
//! - `fit`, `prediction`, `comparison` and `regression` each make a [`Summary`].
//! - `layout` prints it; `rows`, `figures` and [`words`] are the parts that they share.

mod comparison;
mod figures;
mod fit;
mod layout;
mod prediction;
mod regression;
mod rows;
pub mod words;

pub use comparison::comparison;
pub use fit::fit;
pub use layout::Summary;
pub use prediction::{later_failure, prediction};
pub use regression::regression;
