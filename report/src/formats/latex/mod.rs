//! LaTeX tables that fit their width. Only booktabs, dcolumn and longtable are needed.

mod escape;
pub(super) mod floats;
pub(super) mod longtable;
mod tabular;

pub use longtable::latex_document;
pub use tabular::is_valid_label;
