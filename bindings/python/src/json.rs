//! Requests from Python's values, and replies to them.

use numpy::PyReadonlyArray1;
use pyo3::IntoPyObjectExt;
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::types::{PyBool, PyDict, PyList, PyString, PyTuple};
use serde_json::{Value, json};

/// No request is nested this deeply, but a list that holds itself is.
const DEEPEST: usize = 16;

/// `name` is that of the nearest key, for errors.
pub fn from_python(name: &str, value: &Bound<'_, PyAny>, depth: usize) -> PyResult<Value> {
    let refuse = || PyValueError::new_err(format!("{name} cannot be {value:?}"));
    Ok(if depth > DEEPEST {
        return Err(refuse());
    } else if value.is_none() {
        Value::Null
    } else if value.is_instance_of::<PyBool>() {
        value.is_truthy()?.into()
    } else if value.is_instance_of::<PyString>() {
        value.extract::<String>()?.into()
    } else if let Ok(entries) = value.cast::<PyDict>() {
        let entry = |(key, value): (Bound<'_, PyAny>, _)| {
            let key = key.str()?.to_string();
            from_python(&key, &value, depth + 1).map(|value| (key, value))
        };
        entries.iter().map(entry).collect::<PyResult<_>>()?
    } else if value.is_instance_of::<PyList>() || value.is_instance_of::<PyTuple>() {
        value
            .try_iter()?
            .map(|item| from_python(name, &item?, depth + 1))
            .collect::<PyResult<_>>()?
    } else if let Ok(array) = value.extract::<PyReadonlyArray1<'_, f64>>() {
        // A view by strides would round those of a record array to whole elements.
        array.as_slice()?.iter().copied().map(number).collect()
    } else if let Ok(count) = value.extract::<u64>() {
        count.into()
    } else if let Ok(flag) = value.extract::<bool>() {
        flag.into()
    } else {
        number(value.extract().map_err(|_| refuse())?)
    })
}

fn number(real: f64) -> Value {
    if real.is_finite() { real.into() } else { json!({"float": real.to_string()}) }
}

pub fn to_python<'py>(py: Python<'py>, value: &Value) -> PyResult<Bound<'py, PyAny>> {
    match value {
        Value::Null => Ok(py.None().into_bound(py)),
        Value::Bool(flag) => flag.into_bound_py_any(py),
        Value::Number(number) => match number.as_i128() {
            Some(whole) => whole.into_bound_py_any(py),
            None => number.as_f64().into_bound_py_any(py),
        },
        Value::String(text) => text.into_bound_py_any(py),
        Value::Array(items) => {
            let items = items.iter().map(|item| to_python(py, item));
            items.collect::<PyResult<Vec<_>>>()?.into_bound_py_any(py)
        }
        Value::Object(entries) => {
            let float = value["float"].as_str().and_then(|text| text.parse::<f64>().ok());
            if let (1, Some(real)) = (entries.len(), float) {
                return real.into_bound_py_any(py);
            }
            let dictionary = PyDict::new(py);
            for (key, value) in entries {
                dictionary.set_item(key, to_python(py, value)?)?;
            }
            Ok(dictionary.into_any())
        }
    }
}
