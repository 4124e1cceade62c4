//! All that is printed or drawn: tables for reports, summaries of results, and plots.
//!
//! ```
//! use weibull_report::{Column, Format, Number, Table, Text};
//!
//! let mut table = Table::new(vec![Column::new("n"), Column::headed("k", Text::math("$k$"))]);
//! table.push(vec![23_u64.into(), Number::supported(3.352_81, 0.000_07).into()]);
//! assert!(table.render(Format::Markdown).contains("| 3.3528 |"));
//! ```
//!
//! - `table`, `text` and `number` are the model of a table. `number` also rounds.
//! - `formats` writes it as Markdown, LaTeX, HTML, xlsx, CSV or JSON.
//! - [`factors`] makes tables of factors, and [`audit`] holds published ones against ours.
//! - [`summary`] puts the results of an analysis in a table, and [`plot`] draws them. They share
//!   [`words`], and [`DataKind`] chooses those for what was measured.
//! - [`document`] sets tables and plots in one report.
//! - `atomic`, with the feature of that name, writes files whole.
//! - `xml` escapes text for HTML, SVG and xlsx.

#[cfg(feature = "atomic")]
pub mod atomic;
pub mod audit;
pub mod document;
pub mod factors;
mod formats;
mod kind;
mod number;
pub mod plot;
pub mod summary;
mod table;
mod text;
pub mod words;
mod xml;

pub use formats::{FileFormat, Format, FormatError, csv_text, is_valid_label, latex_document};
pub use kind::DataKind;
pub use number::{Number, supported_decimals};
pub use table::{Cell, Column, Table};
pub use text::Text;
