//! The module `weibull_lookup._native`. The package's Python half shapes its arguments and results.
//!
//! - `options`: the class `Options`;
//! - `factors`: lookups over arrays;
//! - `calls`: all else, with `json` for its requests and replies;
//! - `waiting`: work without the GIL, Ctrl-C, and errors as exceptions.

mod calls;
mod factors;
mod json;
mod options;
mod waiting;

use pyo3::prelude::*;

#[pymodule(name = "_native")]
fn native(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add("VERSION", env!("CARGO_PKG_VERSION"))?;
    module.add("TABLES_VERSION", weibull_lookup::Tables::embedded().version())?;
    module.add_class::<factors::Scalar>()?;
    module.add_class::<options::Options>()?;
    module.add_function(wrap_pyfunction!(factors::one, module)?)?;
    module.add_function(wrap_pyfunction!(factors::many, module)?)?;
    module.add_function(wrap_pyfunction!(calls::catalogue, module)?)?;
    module.add_function(wrap_pyfunction!(calls::call, module)?)?;
    module.add_function(wrap_pyfunction!(calls::command, module)?)
}
