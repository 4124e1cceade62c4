//! Bytes to rows of cells.
//!
//! - `lines`, `preamble`, `separator`, `text`: text files
//! - `archive`, `format`, `spans`, `survey`, `xlsx`, `ods`, `workbook`: workbooks, as their user saw them

mod archive;
mod format;
pub mod lines;
mod ods;
mod preamble;
pub mod row;
pub mod separator;
pub mod sink;
mod spans;
mod survey;
pub mod text;
pub mod workbook;
mod xlsx;
