//! Lookups over arrays, with the GIL released.

use crate::options::{Options, choose, count, raise};
use crate::threads::detached;
use numpy::{IntoPyArray, PyArray1, PyReadonlyArray1};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use std::time::{Duration, Instant};
use weibull_lookup::{Design, Error, Factor, FitTest, Plan, Scheme, Source, Spread};

/// The most numbers in a query: those of `prediction`.
const MOST_ARGUMENTS: usize = 6;
/// The GIL is taken back this often, so that Ctrl-C works.
const SIGNAL_CHECK: Duration = Duration::from_millis(100);
/// Table lookups between looks at the clock.
const LOOKUPS_A_TICK: usize = 256;

#[derive(Clone, Copy)]
enum Quantity {
    Shape,
    Scale,
    Tolerance,
    Reliability,
    Prediction { lower: bool },
    Unbiasing,
    FitTest(FitTest),
    ShapeRatio,
    OrderStatistic(Spread),
}

/// The part of a query that does not broadcast. Its numbers come as `[level or value, n, ...]`,
/// in the order of `answer`.
#[pyclass(frozen, module = "weibull_lookup._native")]
pub struct Question {
    quantity: Quantity,
    inverse: bool,
    observed: Vec<u64>,
    options: weibull_lookup::Options,
}

type Columns<'py> =
    (Bound<'py, PyArray1<f64>>, Bound<'py, PyArray1<f64>>, Bound<'py, PyArray1<bool>>);

#[pymethods]
impl Question {
    /// `variant` is a prediction's side or a later failure's statistic.
    #[new]
    #[pyo3(signature = (name, options, variant="", observed=Vec::new()))]
    fn new(
        name: &str,
        options: Option<&Options>,
        variant: &str,
        observed: Vec<f64>,
    ) -> PyResult<Self> {
        let (name, inverse) =
            name.strip_suffix("_level").map_or((name, false), |name| (name, true));
        let quantity = match name {
            "prediction" => Quantity::Prediction {
                lower: choose("side", variant, &[("upper", false), ("lower", true)])?,
            },
            "order_statistic" => Quantity::OrderStatistic(spread(variant)?),
            _ => choose(
                "quantity",
                name,
                &[
                    ("shape", Quantity::Shape),
                    ("scale", Quantity::Scale),
                    ("tolerance", Quantity::Tolerance),
                    ("reliability", Quantity::Reliability),
                    ("unbiasing", Quantity::Unbiasing),
                    ("ks", Quantity::FitTest(FitTest::Ks)),
                    ("cvm", Quantity::FitTest(FitTest::Cvm)),
                    ("ad", Quantity::FitTest(FitTest::Ad)),
                    ("shape_ratio", Quantity::ShapeRatio),
                ],
            )?,
        };
        let observed =
            observed.iter().map(|&rank| count("observed", rank)).collect::<PyResult<_>>()?;
        Ok(Self { quantity, inverse, observed, options: Options::or_default(options) })
    }

    /// The value, the error, and whether it was simulated.
    fn one(&self, py: Python<'_>, numbers: Vec<f64>) -> PyResult<(f64, f64, bool)> {
        let factor = detached(py, || self.answer(padded(numbers.into_iter())))??;
        Ok((factor.value, factor.error, factor.source != Source::Table))
    }

    /// As `one`, for `size` queries. A column holds a number for each, or one for all.
    fn many<'py>(
        &self,
        py: Python<'py>,
        columns: Vec<PyReadonlyArray1<'py, f64>>,
        size: usize,
    ) -> PyResult<Columns<'py>> {
        let columns =
            columns.iter().map(|column| column.as_slice()).collect::<Result<Vec<_>, _>>()?;
        if columns.iter().any(|column| column.len() != 1 && column.len() != size) {
            return Err(PyValueError::new_err("the columns differ in length"));
        }
        let (mut values, mut errors, mut simulated) = (Vec::new(), Vec::new(), Vec::new());
        while values.len() < size {
            let outcome = detached(py, || {
                let start = Instant::now();
                for i in values.len()..size {
                    let numbers = columns.iter().map(|column| column[i.min(column.len() - 1)]);
                    let factor = self.answer(padded(numbers))?;
                    values.push(factor.value);
                    errors.push(factor.error);
                    simulated.push(factor.source != Source::Table);
                    if (simulated[i] || i % LOOKUPS_A_TICK == 0) && start.elapsed() > SIGNAL_CHECK {
                        break;
                    }
                }
                Ok(())
            })?;
            outcome.map_err(|error: PyErr| {
                PyValueError::new_err(format!(
                    "{} (at flat index {})",
                    error.value(py),
                    values.len()
                ))
            })?;
            py.check_signals()?;
        }
        Ok((values.into_pyarray(py), errors.into_pyarray(py), simulated.into_pyarray(py)))
    }
}

pub fn spread(word: &str) -> PyResult<Spread> {
    use Spread::{U1, U2, U3, U4, Ua};
    choose("statistic", word, &[("u1", U1), ("u2", U2), ("u3", U3), ("u4", U4), ("ua", Ua)])
}

fn padded(mut numbers: impl Iterator<Item = f64>) -> [f64; MOST_ARGUMENTS] {
    std::array::from_fn(|_| numbers.next().unwrap_or(f64::NAN))
}

impl Question {
    fn answer(&self, [x, n, r, a, b, c]: [f64; MOST_ARGUMENTS]) -> PyResult<Factor> {
        let design =
            || Design::with_options(count("n", n)?, count("r", r)?, &self.options).map_err(raise);
        let answer = match (self.quantity, self.inverse) {
            (Quantity::Shape, false) => design()?.shape(x),
            (Quantity::Shape, true) => design()?.shape_level(x),
            (Quantity::Scale, false) => design()?.scale(x),
            (Quantity::Scale, true) => design()?.scale_level(x),
            (Quantity::Tolerance, false) => design()?.tolerance(a, x),
            (Quantity::Tolerance, true) => design()?.tolerance_level(a, x),
            (Quantity::Reliability, false) => design()?.reliability(a, x),
            (Quantity::Reliability, true) => design()?.reliability_level(a, x),
            (Quantity::Unbiasing, _) => design()?.unbiasing(),
            (Quantity::FitTest(test), false) => design()?.fit_test(test, x),
            (Quantity::FitTest(test), true) => design()?.fit_test_level(test, x),
            (Quantity::ShapeRatio, inverse) => {
                let method = if inverse { Design::shape_ratio_level } else { Design::shape_ratio };
                let second = Design::with_options(count("n2", a)?, count("r2", b)?, &self.options);
                method(&design()?, &second.map_err(Error::of_second_sample).map_err(raise)?, x)
            }
            (Quantity::Prediction { lower }, inverse) => {
                let plan = plan(a, b, c)?;
                let method = if inverse { Design::prediction_level } else { Design::prediction };
                method(&design()?, if lower { plan.for_lower_limit() } else { plan }, x)
            }
            (Quantity::OrderStatistic(spread), inverse) => {
                let scheme = Scheme::with_options(count("n", n)?, &self.observed, &self.options);
                let method =
                    if inverse { Scheme::order_statistic_level } else { Scheme::order_statistic };
                method(&scheme.map_err(raise)?, count("j", r)?, spread, x)
            }
        };
        answer.map_err(raise)
    }
}

fn plan(at_least: f64, of: f64, locations: f64) -> PyResult<Plan> {
    Plan::new(count("at_least", at_least)?, count("of", of)?, count("locations", locations)?)
        .map_err(raise)
}
