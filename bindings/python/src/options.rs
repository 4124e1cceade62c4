//! The class `Options`.

use pyo3::exceptions::{PyOSError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyTuple};
use std::path::PathBuf;
use weibull_lookup::{Error, Method, Simulate, Tables};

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
        let whens = [
            ("off-table", Simulate::OffTable),
            ("always", Simulate::Always),
            ("never", Simulate::Never),
        ];
        let methods = [("conditional", Method::Conditional), ("plain", Method::Plain)];
        let seed = u64::try_from(seed).map_err(|_| refuse("seed", seed, "from 0 to 2**64 - 1"))?;
        let mut options = weibull_lookup::Options::new()
            .simulate(choose("simulate", simulate, &whens)?)
            .method(choose("method", method, &methods)?)
            .seed(seed);
        if let Some(precision) = precision {
            options = options.precision(precision).map_err(raise)?;
        }
        if let Some(replicates) = replicates {
            options = options.replicates(count("replicates", replicates)?).map_err(raise)?;
        }
        if let Some(folder) = &tables {
            options = options.tables(Tables::from_dir(folder).map_err(raise)?);
        }
        let keywords = PyDict::new(py);
        keywords.set_item("simulate", simulate)?;
        keywords.set_item("method", method)?;
        keywords.set_item("seed", seed)?;
        keywords.set_item("precision", precision)?;
        keywords.set_item("replicates", replicates)?;
        // The process that unpickles it may be in another folder.
        keywords.set_item("tables", tables.map(std::path::absolute).transpose()?)?;
        Ok(Self { inner: options, keywords: keywords.unbind() })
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

fn raise(error: Error) -> PyErr {
    match error {
        Error::Tables { .. } => PyOSError::new_err(error.to_string()),
        _ => PyValueError::new_err(error.to_string()),
    }
}

fn refuse(name: &str, value: impl std::fmt::Debug, allowed: &str) -> PyErr {
    PyValueError::new_err(format!("{name} is {value:?}, and must be {allowed}"))
}

/// The choice that goes by this word.
fn choose<T: Copy>(name: &str, word: &str, choices: &[(&str, T)]) -> PyResult<T> {
    let found = choices.iter().find(|choice| choice.0.eq_ignore_ascii_case(word));
    found.map(|choice| choice.1).ok_or_else(|| {
        let words: Vec<String> = choices.iter().map(|choice| format!("{:?}", choice.0)).collect();
        refuse(name, word, &format!("one of {}", words.join(", ")))
    })
}

/// Counts arrive as floats, which hold every whole number below 2⁵³.
fn count(name: &str, value: f64) -> PyResult<u64> {
    let count = value as u64;
    if count as f64 == value && count < 1 << 53 {
        Ok(count)
    } else {
        Err(refuse(name, value, "a whole number from 0 to 2**53 - 1"))
    }
}
