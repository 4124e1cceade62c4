//! The module `weibull_lookup._native`. The package's Python half shapes its arguments and results.
//!
//! - `options`: the class `Options`, and errors as exceptions;
//! - `factors`: lookups over arrays;
//! - `samples`: fits and predictions;
//! - `threads`: work without the GIL, in forked processes too.

mod factors;
mod options;
mod samples;
mod threads;

use pyo3::prelude::*;

#[pymodule(name = "_native")]
fn native(module: &Bound<'_, PyModule>) -> PyResult<()> {
    threads::remember_process();
    module.add("VERSION", env!("CARGO_PKG_VERSION"))?;
    module.add("TABLES_VERSION", weibull_lookup::Tables::embedded().version())?;
    module.add_class::<options::Options>()?;
    module.add_class::<samples::Study>()?;
    module.add_class::<factors::Question>()
}
