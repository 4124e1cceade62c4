//! The published tables, held against ours.
