//! The calls that the packages share, and the `weibull` command.

use crate::json;
use crate::options::Options;
use crate::waiting::detached;
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;
use pyo3::types::{PyBytes, PyDict};
use serde_json::Value;
use std::collections::HashMap;
use std::ffi::OsString;
use std::io::Write;
use std::process::ExitCode;
use weibull_analysis::{Content, Host};

/// What there is to ask for.
#[pyfunction]
pub fn catalogue(py: Python<'_>) -> PyResult<Bound<'_, PyAny>> {
    let reply = weibull_analysis::call("catalogue", Value::Null, &Host::default());
    json::to_python(py, &reply.map(|reply| reply.json).unwrap_or_default())
}

/// The reply, and what it holds besides by name. `files` are the contents of those that it reads.
#[pyfunction]
#[pyo3(signature = (name, request, options=None, files=None))]
pub fn call<'py>(
    name: &str,
    request: &Bound<'py, PyDict>,
    options: Option<&Options>,
    files: Option<HashMap<String, PyBackedBytes>>,
) -> PyResult<(Bound<'py, PyAny>, Bound<'py, PyDict>)> {
    let (py, request) = (request.py(), json::from_python(name, request, 0)?);
    let file = |(name, bytes): (String, PyBackedBytes)| (name, Content::Bytes(bytes[..].into()));
    let files = files.into_iter().flatten().map(file).collect();
    let host = Host { files, options: Options::or_default(options), ..Host::default() };
    let inputs = weibull_native_bindings::inputs(&request);
    let reply = detached(py, |keep_going| {
        Ok(weibull_native_bindings::call(name, request, host, keep_going)?)
    })?;
    weibull_native_bindings::save(&reply.outputs, &inputs)?;
    let files = PyDict::new(py);
    for output in &reply.outputs {
        files.set_item(&output.name, PyBytes::new(py, &output.bytes))?;
    }
    Ok((json::to_python(py, &reply.json)?, files))
}

/// Runs the command, and returns its exit code.
#[pyfunction]
pub fn command(py: Python<'_>, arguments: Vec<OsString>) -> u8 {
    let code = py.detach(|| weibull_cli::run(arguments));
    // Only a Rust program does this at its exit. If it fails, the command has met that already.
    let _ = std::io::stdout().flush();
    (0..=u8::MAX).find(|&number| ExitCode::from(number) == code).unwrap_or(1)
}
