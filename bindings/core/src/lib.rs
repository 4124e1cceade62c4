//! The calls that the Python, R and JavaScript packages share: a JSON request in, a JSON reply out.
//!
//! ```
//! use serde_json::json;
//! use weibull_bindings::{Host, call};
//!
//! let request = json!({"quantity": "tolerance", "n": 23, "p": "B10", "level": 0.95});
//! let factor = call("lookup", request, &Host::default())?.json;
//! assert!((factor["value"].as_f64().unwrap() - 3.3528).abs() < 1e-3);
//! # Ok::<(), weibull_bindings::Error>(())
//! ```
//!
//! A request's keys are the command's flags, with underscores. An unknown key is an error, and null
//! is the same as no key. Any request may hold `options`, for the simulation. A number that is not
//! finite is written `{"float": "Infinity"}`, both ways. Calls keep no state.
//!
//! - `catalogue`, `factors`, `reading`, `one_sample`, `models` and `plans` hold the calls.
//! - `fields` reads a request, `samples` and `covariates` the data in it, and `host` its options.
//! - `reply` writes a result with its tables, and `drawing` adds its plot.

mod catalogue;
mod covariates;
mod drawing;
mod error;
mod factors;
mod fields;
mod host;
mod models;
mod one_sample;
mod plans;
mod reading;
mod reply;
mod samples;

pub use error::{Error, Kind};
pub use host::Host;
pub use reply::Reply;

use fields::Fields;
use serde_json::Value;

type Call = fn(Fields, &Host) -> Result<Reply, Error>;

const CALLS: &[(&str, Call)] = &[
    ("catalogue", catalogue::catalogue),
    ("lookup", factors::lookup),
    ("table", factors::table),
    ("read", reading::read),
    ("fit", one_sample::fit),
    ("predict", one_sample::predict),
    ("compare", models::compare),
    ("regress", models::regress),
    ("demonstration", plans::demonstration),
    ("precision", plans::precision),
];

/// Answers a request.
///
/// # Errors
/// If there is no such call, the request or its data are not sound, or the host stops the work.
pub fn call(name: &str, request: Value, host: &Host) -> Result<Reply, Error> {
    let call = fields::choose("call", name, CALLS)?;
    let mut fields = Fields::new(name, request)?;
    match fields.take("options")? {
        Some(options) => call(fields, &host.with_options(options)?),
        None => call(fields, host),
    }
}
