//! The results of an analysis, as a table with notes.
