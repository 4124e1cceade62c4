//! Lookups, of any quantity by its name.

use crate::options::Options;
use crate::waiting::detached;
use numpy::{IntoPyArray, PyArray1, PyReadonlyArray1};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedStr;
use pyo3::types::{PyDict, PyFloat, PyInt, PyList, PyString};
use weibull_lookup::Simulate;
use weibull_lookup::query::{Key, Kind, Quantity, Query};
use weibull_native_bindings::{Answers, Column, Failure, look_up};

type Arrays<'py> =
    (Bound<'py, PyArray1<f64>>, Bound<'py, PyArray1<f64>>, Bound<'py, PyArray1<bool>>);

/// The quick way to one quantity, or to its inverse, for plain numbers that the tables cover.
#[pyclass(frozen)]
pub struct Scalar {
    quantity: Quantity,
    /// Each keyword that the function takes. Python's own are interned, and so are these.
    keys: Vec<(Py<PyString>, Key)>,
    tables_only: weibull_lookup::Options,
}

#[pymethods]
impl Scalar {
    #[new]
    fn new(py: Python<'_>, quantity: &str, keywords: Vec<String>) -> PyResult<Self> {
        let unknown =
            || PyValueError::new_err(format!("{quantity} is no quantity with these keywords"));
        let key = |name: &String| {
            let key = if name == "value" { Key::LevelOf } else { Key::from_name(name)? };
            Some((PyString::intern(py, name).unbind(), key))
        };
        Ok(Self {
            quantity: quantity.parse().map_err(|_| unknown())?,
            keys: keywords.iter().map(key).collect::<Option<_>>().ok_or_else(unknown)?,
            tables_only: weibull_lookup::Options::new().simulate(Simulate::Never),
        })
    }

    /// The value and its error. With anything else it gives None, and `one` or `many` must answer.
    fn answer(&self, arguments: &Bound<'_, PyDict>) -> Option<(f64, f64)> {
        let mut query = Query::new(self.quantity);
        for (name, value) in arguments {
            let &(_, key) = self.keys.iter().find(|(keyword, _)| name.is(keyword))?;
            if let Ok(real) = value.cast_exact::<PyFloat>() {
                query.set(key, real.value());
            } else if value.is_exact_instance_of::<PyInt>() {
                query.set(key, u64::from(value.extract::<u32>().ok()?));
            } else if let Kind::Word(_) = key.kind() {
                query.set(key, key.parse(value.extract().ok()?).ok()?);
            } else {
                return None;
            }
        }
        let factor = query.answer(&self.tables_only).ok()?;
        Some((factor.value, factor.error))
    }
}

/// The value, the error, and whether it was simulated.
#[pyfunction]
pub fn one(
    quantity: &str,
    arguments: &Bound<'_, PyDict>,
    options: Option<&Options>,
) -> PyResult<(f64, f64, bool)> {
    let answers = answer(quantity, arguments, None, options)?;
    Ok((answers.values[0], answers.errors[0], answers.simulated[0]))
}

/// As `one`, for `size` queries. An array holds a number for each, or one for all.
#[pyfunction]
pub fn many<'py>(
    quantity: &str,
    arguments: &Bound<'py, PyDict>,
    size: usize,
    options: Option<&Options>,
) -> PyResult<Arrays<'py>> {
    let Answers { values, errors, simulated } = answer(quantity, arguments, Some(size), options)?;
    let py = arguments.py();
    Ok((values.into_pyarray(py), errors.into_pyarray(py), simulated.into_pyarray(py)))
}

enum Argument<'py> {
    Number([f64; 1]),
    Word(String),
    Ranks(Vec<f64>),
    Array(PyReadonlyArray1<'py, f64>),
}

impl<'py> Argument<'py> {
    fn new(value: &Bound<'py, PyAny>, has_arrays: bool) -> PyResult<Self> {
        Ok(if value.is_instance_of::<PyString>() {
            Self::Word(value.extract()?)
        } else if value.is_instance_of::<PyList>() {
            Self::Ranks(value.extract()?)
        } else if has_arrays {
            Self::Array(value.extract()?)
        } else {
            Self::Number([value.extract()?])
        })
    }

    fn column(&self) -> PyResult<Column<'_>> {
        Ok(match self {
            Self::Number(number) => Column::Numbers(number),
            Self::Word(word) => Column::Texts(vec![word.clone()]),
            Self::Ranks(ranks) => Column::Ranks(ranks),
            // A view by strides would round those of a record array to whole elements.
            Self::Array(array) => Column::Numbers(array.as_slice()?),
        })
    }
}

fn answer(
    quantity: &str,
    arguments: &Bound<'_, PyDict>,
    size: Option<usize>,
    options: Option<&Options>,
) -> PyResult<Answers> {
    let held = arguments.iter().map(|(name, value)| {
        Ok((name.extract::<PyBackedStr>()?, Argument::new(&value, size.is_some())?))
    });
    let held = held.collect::<PyResult<Vec<_>>>()?;
    let columns = held.iter().map(|(name, argument)| Ok((&**name, argument.column()?)));
    let (columns, options) = (columns.collect::<PyResult<Vec<_>>>()?, Options::or_default(options));
    detached(arguments.py(), |keep_going| {
        look_up(quantity, &columns, size.unwrap_or(1), &options, keep_going)
            .map_err(|failure| Failure { row: size.and(failure.row), ..failure })
    })
}
