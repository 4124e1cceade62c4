//! The class `Options`.

use crate::json;
use pyo3::exceptions::{PyOSError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyTuple};
use std::path::PathBuf;
use weibull_analysis::{ErrorKind, Host, simulation};

/// Which tables answer a query, and how it is simulated off them.
///
/// simulate: "off-table" (the default), "always" or "never".
/// method: "conditional" (the default) or "plain".
/// seed: fixes a simulated answer to the last bit.
/// precision: the relative tail error that a simulation aims for; 0.001 is 0.1%.
/// replicates: simulate exactly this many samples instead.
/// tables: a folder of grids to use in place of the embedded ones.
#[pyclass(frozen, module = "weibull_lookup")]
pub struct Options {
    inner: weibull_lookup::Options,
    /// What it was made from, for pickling and printing.
    keywords: Py<PyDict>,
}

#[pymethods]
impl Options {
    #[new]
    #[pyo3(signature = (*, simulate="off-table", method="conditional", seed=0, precision=None, replicates=None, tables=None))]
    fn new(
        py: Python<'_>,
        simulate: &str,
        method: &str,
        seed: i128,
        precision: Option<f64>,
        replicates: Option<f64>,
        tables: Option<PathBuf>,
    ) -> PyResult<Self> {
        let keywords = PyDict::new(py);
        keywords.set_item("simulate", simulate)?;
        keywords.set_item("method", method)?;
        keywords.set_item("seed", seed)?;
        keywords.set_item("precision", precision)?;
        keywords.set_item("replicates", replicates)?;
        // The process that unpickles it may be in another folder.
        let folder = tables.map(std::path::absolute).transpose()?;
        keywords.set_item("tables", folder.map(PathBuf::into_os_string))?;
        let object = json::from_python("options", &keywords, 0)?;
        let inner =
            simulation::of_object(object, &Host::default()).map_err(|error| match error.kind {
                ErrorKind::File => PyOSError::new_err(error.to_string()),
                _ => PyValueError::new_err(error.to_string()),
            })?;
        Ok(Self { inner, keywords: keywords.unbind() })
    }

    fn __getnewargs_ex__<'py>(
        &self,
        py: Python<'py>,
    ) -> PyResult<(Bound<'py, PyTuple>, Bound<'py, PyDict>)> {
        Ok((PyTuple::empty(py), self.keywords.bind(py).copy()?))
    }

    fn __repr__(&self, py: Python<'_>) -> String {
        let given = self.keywords.bind(py).iter().filter(|(_, value)| !value.is_none());
        let words: Vec<_> = given.map(|(name, value)| format!("{name}={value:?}")).collect();
        format!("Options({})", words.join(", "))
    }
}

impl Options {
    pub fn or_default(options: Option<&Self>) -> weibull_lookup::Options {
        options.map(|options| options.inner.clone()).unwrap_or_default()
    }
}
