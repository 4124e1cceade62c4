//! LaTeX tables that fit their width. Only booktabs, dcolumn and longtable are needed.

pub(crate) mod escape;
pub(super) mod floats;
pub(crate) mod longtable;
mod tabular;

pub use longtable::latex_document;
pub use tabular::is_valid_label;
