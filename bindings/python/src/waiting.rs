//! Work without the GIL, which Ctrl-C can stop.

use crate::json;
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use weibull_native_bindings::{Failure, KeepGoing};

/// Raises what a signal's handler raised, or else `ValueError` for the work's own error, with the
/// `readings` of a file that is in doubt.
pub fn detached<T: Send>(
    py: Python<'_>,
    work: impl FnOnce(KeepGoing) -> Result<T, Failure> + Send,
) -> PyResult<T> {
    let mut signal = None;
    let outcome = py.detach(|| {
        work(&mut || {
            signal = Python::attach(|py| py.check_signals()).err();
            signal.is_none()
        })
    });
    outcome.map_err(|Failure { error, row }| {
        let place = row.map(|row| format!(" (at flat index {row})")).unwrap_or_default();
        let refusal = PyValueError::new_err(format!("{error}{place}"));
        let readings = json::to_python(py, &error.to_json()["readings"]);
        let attached =
            readings.and_then(|readings| refusal.value(py).setattr("readings", readings));
        signal.or(attached.err()).unwrap_or(refusal)
    })
}
