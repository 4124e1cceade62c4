//! Covariates, and the columns of the design that they make.

use crate::{Error, Refusal};
use serde::Serialize;
use std::fmt;

/// One electronvolt over Boltzmann's constant, in kelvins (SI, 2019).
const ELECTRONVOLT: f64 = 11_604.518_121_550_082;
const ICE_POINT: f64 = 273.15;

/// Past this size the squares and ratios of a covariate's values could overflow.
const LARGEST: f64 = 1e100;

/// How a number enters the log life.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Transform {
    /// As it is.
    Linear,
    /// By its natural logarithm: the inverse power law, whose exponent is the coefficient.
    Log,
    /// A temperature in degrees Celsius, as `1 / kT`. The coefficient is the activation energy in eV.
    Arrhenius,
    /// The same for a temperature in kelvins.
    ArrheniusKelvin,
}

impl Transform {
    /// Its name, as in `log(voltage)`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Linear => "linear",
            Self::Log => "log",
            Self::Arrhenius => "arrhenius",
            Self::ArrheniusKelvin => "arrhenius_kelvin",
        }
    }

    /// The transformed value, or what the value must be.
    fn apply(self, value: f64) -> Result<f64, &'static str> {
        let (transformed, valid, need) = match self {
            Self::Linear => (value, true, ""),
            Self::Log => (libm::log(value), value > 0.0, "above 0 for its logarithm"),
            Self::Arrhenius => {
                (ELECTRONVOLT / (value + ICE_POINT), value > -ICE_POINT, "above -273.15 °C")
            }
            Self::ArrheniusKelvin => (ELECTRONVOLT / value, value > 0.0, "above 0 K"),
        };
        match (valid, transformed.abs() <= LARGEST) {
            (true, true) => Ok(transformed),
            (true, false) => Err("a number that enters the model as at most 1e100 in size"),
            (false, _) => Err(need),
        }
    }
}

/// The value of a covariate.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(untagged)]
pub enum Value {
    /// Of a numeric one, before its transform.
    Number(f64),
    /// Of a categorical one.
    Level(String),
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(value) if *value == 0.0 || (1e-5..1e15).contains(&value.abs()) => {
                value.fmt(f)
            }
            Self::Number(value) => write!(f, "{value:e}"),
            Self::Level(level) => level.fmt(f),
        }
    }
}

#[derive(Debug, Clone)]
enum Kind {
    Numeric(Transform),
    Categorical(Vec<String>),
}

/// A column of the data that the log life depends on.
#[derive(Debug, Clone)]
pub struct Covariate {
    name: String,
    kind: Kind,
    /// For each row, its number or the place of its level.
    pub(crate) codes: Vec<f64>,
}

impl Covariate {
    /// A number for each row.
    pub fn numeric(name: impl Into<String>, mut values: Vec<f64>, transform: Transform) -> Self {
        // Adding zero turns -0 into 0, so that the two are one setting.
        values.iter_mut().for_each(|value| *value += 0.0);
        Self { name: name.into(), kind: Kind::Numeric(transform), codes: values }
    }

    /// For each row, a place in `levels`. The first level is the baseline, and each of the others
    /// has a coefficient.
    pub fn categorical(name: impl Into<String>, levels: Vec<String>, places: &[usize]) -> Self {
        let codes = places.iter().map(|&place| place as f64).collect();
        Self { name: name.into(), kind: Kind::Categorical(levels), codes }
    }

    /// Its name.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Its transform, if it is numeric.
    pub fn transform(&self) -> Option<Transform> {
        if let Kind::Numeric(transform) = self.kind { Some(transform) } else { None }
    }

    /// Its levels: none, if it is numeric.
    pub fn levels(&self) -> &[String] {
        if let Kind::Categorical(levels) = &self.kind { levels } else { &[] }
    }

    /// How many coefficients it has.
    pub(crate) fn width(&self) -> usize {
        if self.transform().is_some() { 1 } else { self.levels().len().saturating_sub(1) }
    }

    /// Their names: `voltage`, `log(voltage)`, `batch=B`.
    pub(crate) fn column_names(&self) -> Vec<String> {
        let name = &self.name;
        match self.transform() {
            Some(Transform::Linear) => vec![name.clone()],
            Some(transform) => vec![format!("{}({name})", transform.name())],
            None => self.levels()[1..].iter().map(|level| format!("{name}={level}")).collect(),
        }
    }

    /// The value that a valid code stands for.
    pub(crate) fn value(&self, code: f64) -> Value {
        match &self.kind {
            Kind::Numeric(_) => Value::Number(code),
            Kind::Categorical(levels) => Value::Level(levels[code as usize].clone()),
        }
    }

    /// Refuses, before any work, a value at which nothing could be predicted.
    ///
    /// # Errors
    /// If it is not one of the levels, or is a number that the transform does not take.
    pub fn check_value(&self, value: &Value) -> Result<(), Error> {
        self.code(value).map(drop)
    }

    pub(crate) fn code(&self, value: &Value) -> Result<f64, Error> {
        self.code_or_need(value).map_err(|allowed| {
            Error::argument("where", format_args!("{}={value}", self.name), allowed)
        })
    }

    /// The code of a value, or what the value must be.
    fn code_or_need(&self, value: &Value) -> Result<f64, String> {
        match (&self.kind, value) {
            (Kind::Numeric(transform), &Value::Number(number)) => {
                transform.apply(number).map(|_| number).map_err(String::from)
            }
            (Kind::Numeric(_), Value::Level(_)) => Err("a number".into()),
            (Kind::Categorical(levels), value) => {
                let is_it = |level| matches!(value, Value::Level(given) if given == level);
                levels.iter().position(is_it).map(|place| place as f64).ok_or_else(|| {
                    let shown: Vec<_> = levels.iter().take(12).map(|x| format!("{x:?}")).collect();
                    let more = if levels.len() > shown.len() { ", …" } else { "" };
                    format!("one of {}{more}", shown.join(", "))
                })
            }
        }
    }

    /// Checks that it has a valid value for each of `rows`.
    pub(crate) fn check(&self, rows: usize) -> Result<(), Error> {
        let name = &self.name;
        let invalid = |&code: &f64| match &self.kind {
            Kind::Numeric(transform) => {
                let need = transform.apply(code).err()?;
                Some(format!("{name:?} has the value {}, and must be {need}", Value::Number(code)))
            }
            Kind::Categorical(levels) => (code as usize >= levels.len()).then(|| {
                format!("{name:?} has {} levels, and a row's place is {code}", levels.len())
            }),
        };
        let problem = match self.codes.len() {
            count if count != rows => Some(format!("{name:?} has {count} values for {rows} rows")),
            _ => self.codes.iter().find_map(invalid),
        };
        problem.map_or(Ok(()), |problem| Err(Refusal::Covariate.because(problem)))
    }

    /// Adds the columns of a valid code to a row of the design.
    pub(crate) fn extend(&self, row: &mut Vec<f64>, code: f64) {
        row.extend(self.transform().and_then(|transform| transform.apply(code).ok()));
        row.extend((1..self.levels().len()).map(|at| f64::from(at as f64 == code)));
    }
}
