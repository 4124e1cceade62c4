//! Tables for reports: one model, printed as Markdown, LaTeX, CSV or JSON.
//!
//! ```
//! use weibull_report::{Column, Format, Number, Table, Text};
//!
//! let mut table = Table::new(vec![Column::new("n"), Column::headed("k", Text::math("$k$"))]);
//! table.push(vec![23_u64.into(), Number::supported(3.352_81, 0.000_07).into()]);
//! assert!(table.render(Format::Markdown).contains("| 3.3528 |"));
//! ```
//!
//! - `table`, `text` and `number` are the model. `number` also rounds.
//! - `markdown`, `latex` and `data` (CSV and JSON) print it.
//! - `panels` cuts a wide table into parts that fit a page, and `tex` escapes text for LaTeX.

pub mod audit;
mod data;
pub mod factors;
mod latex;
mod markdown;
mod number;
mod panels;
pub mod plot;
pub mod summary;
mod table;
mod tex;
mod text;

pub use latex::{is_valid_label, latex_document};
pub use number::{Number, supported_decimals};
pub use table::{Cell, Column, Format, Table};
pub use text::Text;
