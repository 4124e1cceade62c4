//! The calls that the packages share, and the `weibull` command.

use crate::json;
use crate::options::Options;
use crate::waiting::detached;
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyDict};
use std::ffi::OsString;
use std::io::Write;
use std::process::ExitCode;
use weibull_analysis::{Content, Host};

/// The reply, and its files by name. `file` is the content of the one that `read` reads.
#[pyfunction]
#[pyo3(signature = (name, request, options=None, file=None))]
pub fn call<'py>(
    name: &str,
    request: &Bound<'py, PyDict>,
    options: Option<&Options>,
    file: Option<&[u8]>,
) -> PyResult<(Bound<'py, PyAny>, Bound<'py, PyDict>)> {
    let (py, request) = (request.py(), json::from_python(name, request, 0)?);
    let name_of_file = request["file"].as_str().unwrap_or_default().to_owned();
    let files =
        file.map(|bytes| (name_of_file, Content::Bytes(bytes.into()))).into_iter().collect();
    let host = Host { files, options: Options::or_default(options), ..Host::default() };
    let reply = detached(py, |keep_going| {
        Ok(weibull_native_bindings::call(name, request, host, keep_going)?)
    })?;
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
