//! Bytes to rows of cells.
//!
//! - `lines`, `separator`, `text`: text files
//! - `archive`, `format`, `spans`, `xlsx`, `ods`, `workbook`: workbooks, as their user saw them

mod archive;
mod format;
pub mod lines;
mod ods;
pub mod row;
pub mod separator;
pub mod sink;
mod spans;
pub mod text;
pub mod workbook;
mod xlsx;
