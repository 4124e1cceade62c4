//! The published tables, held against ours, as Markdown.
//!
//! `page` lists the sections, a module for each source. They share a `comparison` of each figure
//! with ours, the test for `bias`, and the true `confidence` of a printed factor.

mod bias;
mod chiu;
mod comparison;
mod confidence;
mod handbook;
mod krishnamoorthy;
mod page;
mod stephens;

pub use page::{page, queries, section};
