//! The `formats` in which a call's table is wanted.

use crate::error::Result;
use crate::json::typed;
use serde_json::{Map, Value};
use weibull_report::FileFormat;

/// Each format, with the name by which it was asked for.
pub fn take(request: &mut Map<String, Value>) -> Result<Vec<(String, FileFormat)>> {
    let names = request.shift_remove("formats").as_ref().map(typed).unwrap_or_default();
    names.split_terminator(',').map(|name| Ok((name.to_owned(), name.parse()?))).collect()
}
