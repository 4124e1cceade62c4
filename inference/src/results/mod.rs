//! What is asked, and the forms of the answers.

pub(crate) mod bounds;
pub(crate) mod confidence;
pub(crate) mod notes;
pub(crate) mod parameters;
pub(crate) mod region;
pub(crate) mod significance;
pub(crate) mod target;
