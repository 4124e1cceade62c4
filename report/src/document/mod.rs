//! A whole report, as one HTML page or one LaTeX document that needs no other file.
//!
//! - `html` and `latex` write the same [`Block`]s.
//! - `observations` lists the data, and `sources` credits the methods.

mod html;
mod latex;
mod observations;
mod sources;

pub use observations::{Listed, observations};
pub use sources::source_of_method;

use crate::Table;
use crate::plot::Chart;

/// A title and what stands under it. All its text is literal.
#[derive(Debug, Clone)]
pub struct Document {
    pub title: String,
    pub blocks: Vec<Block>,
}

/// One piece of a [`Document`].
#[derive(Debug, Clone)]
pub enum Block {
    Heading(String),
    Paragraph(String),
    /// A paragraph that must not be overlooked.
    Warning(String),
    /// What is to be typed or compared letter by letter.
    Code(String),
    Table(Table),
    Chart(Chart),
}

impl Document {
    /// A page that prints well, and that a word processor opens.
    pub fn html(&self) -> String {
        html::render(self)
    }

    /// A document for pdflatex, whose plots are drawn by TikZ.
    pub fn latex(&self) -> String {
        latex::render(self)
    }
}
