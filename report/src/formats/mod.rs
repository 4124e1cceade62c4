//! A table as text or as a file.

mod data;
mod html;
pub(crate) mod latex;
mod markdown;
mod names;
mod panels;
mod workbook;
mod worksheet;

pub use data::csv_text;
pub use latex::{is_valid_label, latex_document};
pub use names::{FileFormat, Format, FormatError};

use crate::Table;

impl Table {
    /// The table as text that ends in a newline.
    pub fn render(&self, format: Format) -> String {
        match format {
            Format::Markdown => markdown::render(self),
            Format::Latex => latex::longtable::fragment(self),
            Format::Csv => data::csv(self),
            Format::Json => data::json(self),
        }
    }

    /// The table as the bytes of a file. The same table always gives the same bytes.
    ///
    /// # Errors
    /// If it is too large for a worksheet.
    pub fn export(&self, format: FileFormat) -> Result<Vec<u8>, FormatError> {
        let text = match format {
            FileFormat::Xlsx => return workbook::render(self),
            FileFormat::Html => html::document(self),
            FileFormat::LatexTable => latex::floats::fragment(self),
            FileFormat::LatexDocument => latex_document(std::slice::from_ref(self)),
            _ => self.render(format.layout()),
        };
        Ok(text.into_bytes())
    }

    /// The caption, table and notes as HTML to put in a page, a notebook or the clipboard.
    pub fn html_fragment(&self) -> String {
        html::fragment(self)
    }
}
