//! Fits and predictions from a sample, as the dictionaries that the command prints as JSON.

use crate::factors::spread;
use crate::options::{Options, choose, count};
use crate::threads::detached;
use numpy::PyReadonlyArray1;
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pythonize::pythonize;
use weibull_inference::{
    Analysis, Confidence, Error, Method, Observation, Request, RunningTest, Sample, Side, Target,
};

/// A sample, and what every question about it shares.
#[pyclass(frozen, module = "weibull_lookup._native")]
pub struct Study {
    sample: Sample,
    confidence: Confidence,
    method: Option<Method>,
    options: weibull_lookup::Options,
}

fn raise(error: Error) -> PyErr {
    PyValueError::new_err(error.to_string())
}

/// What a lifetime between these ends is. `Sample::new` checks the times.
fn observation(lower: f64, upper: f64) -> Observation {
    if lower == upper {
        Observation::Failed(lower)
    } else if upper == f64::INFINITY {
        Observation::Running(lower)
    } else if lower == 0.0 {
        Observation::Below(upper)
    } else {
        Observation::Between(lower, upper)
    }
}

#[pymethods]
impl Study {
    /// `columns` holds each lifetime's lower end, upper end and number of units.
    #[new]
    fn new(
        columns: [PyReadonlyArray1<'_, f64>; 3],
        level: f64,
        side: &str,
        method: Option<&str>,
        options: Option<&Options>,
    ) -> PyResult<Self> {
        let sides = [("two", Side::Two), ("lower", Side::Lower), ("upper", Side::Upper)];
        let methods = [
            ("pivotal", Method::Pivotal),
            ("conditional", Method::Conditional),
            ("wald", Method::Wald),
            ("yang", Method::Yang),
            ("chen", Method::Chen),
        ];
        // A view by strides would round those of a record array to whole elements.
        let [lower, upper, counts] = columns.each_ref().map(|column| column.as_slice());
        let rows = lower?.iter().zip(upper?).zip(counts?).map(|((&lower, &upper), &units)| {
            Ok((observation(lower, upper), count("counts", units)?))
        });
        Ok(Self {
            sample: Sample::new(rows.collect::<PyResult<Vec<_>>>()?).map_err(raise)?,
            confidence: Confidence::new(level, choose("side", side, &sides)?).map_err(raise)?,
            method: method.map(|word| choose("method", word, &methods)).transpose()?,
            options: Options::or_default(options),
        })
    }

    fn fit<'py>(&self, py: Python<'py>, p: Vec<f64>, at: Vec<f64>) -> PyResult<Bound<'py, PyAny>> {
        let mut request = Request::new(self.confidence);
        (request.quantiles, request.times) = (p, at);
        let fit = detached(py, || self.analysis()?.report(&request))?;
        Ok(pythonize(py, &fit.map_err(raise)?)?)
    }

    fn new_values<'py>(
        &self,
        py: Python<'py>,
        at_least: f64,
        of: f64,
        locations: f64,
    ) -> PyResult<Bound<'py, PyAny>> {
        let target = Target::AtLeast {
            at_least: count("at_least", at_least)?,
            of: count("of", of)?,
            locations: count("locations", locations)?,
        };
        let prediction = detached(py, || self.analysis()?.predict(target, self.confidence))?;
        Ok(pythonize(py, &prediction.map_err(raise)?)?)
    }

    fn later_failure<'py>(
        &self,
        py: Python<'py>,
        j: f64,
        statistic: &str,
    ) -> PyResult<Bound<'py, PyAny>> {
        let (j, spread) = (count("j", j)?, spread(statistic)?);
        let prediction = detached(py, || {
            RunningTest::of_sample(&self.sample)?.predict(j, spread, self.confidence, &self.options)
        })?;
        Ok(pythonize(py, &prediction.map_err(raise)?)?)
    }
}

impl Study {
    fn analysis(&self) -> Result<Analysis<'_>, Error> {
        let method = self.method.unwrap_or_else(|| Method::default_for(&self.sample));
        Analysis::with_options(&self.sample, method, &self.options)
    }
}
