//! What `covariates` says.

use crate::error::{Error, Result};
use crate::message::Message;
use serde::Deserialize;
use weibull_inference::regression::Transform;
use weibull_input::{Extra, ExtraKind};
use weibull_lookup::query::Spelling;

const TRANSFORMS: [Transform; 4] =
    [Transform::Linear, Transform::Log, Transform::Arrhenius, Transform::ArrheniusKelvin];

const FUNCTIONS: &str = "log(), arrhenius(), arrhenius_kelvin() or factor()";

/// An entry of `covariates`: terms between commas, or one column whose name is taken as it is.
#[derive(Deserialize)]
#[serde(untagged, deny_unknown_fields, expecting = "expected text, or a name with a transform")]
pub enum Entry {
    Text(String),
    Column { name: String, transform: Option<String> },
}

/// What is done with a column.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Form {
    /// Whatever its cells call for.
    Plain,
    Factor,
    Numeric(Transform),
}

/// One covariate.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Term {
    pub column: String,
    pub form: Form,
}

impl Form {
    fn of_function(name: &str) -> Option<Self> {
        Some(match name.to_lowercase().as_str() {
            "factor" | "as.factor" => Self::Factor,
            "ln" => Self::Numeric(Transform::Log),
            name => Self::Numeric(TRANSFORMS.into_iter().find(|one| one.name() == name)?),
        })
    }
}

impl Term {
    pub fn parse_all(entries: Vec<Entry>) -> Result<Vec<Self>> {
        if matches!(&entries[..], [Entry::Text(only)] if only.is_empty() || only == "none") {
            return Ok(Vec::new());
        }
        let mut terms = Vec::new();
        for entry in entries {
            match entry {
                Entry::Text(text) => terms.extend(split_list(&text).map(Self::parse)),
                Entry::Column { name, transform } => terms.push(Self::of_column(name, transform)?),
            }
        }
        if terms.iter().any(|term| term.column.is_empty()) {
            let problem = "--covariates has an entry that names no column";
            return Err(Error::argument("covariates", problem));
        }
        Ok(terms)
    }

    pub fn extra(&self) -> Extra {
        let kind = if self.form == Form::Factor { ExtraKind::Text } else { ExtraKind::Inferred };
        Extra { name: self.column.clone(), kind }
    }

    fn parse(text: &str) -> Self {
        let call = text.strip_suffix(')').and_then(|call| call.split_once('('));
        let known = call.and_then(|(function, column)| {
            Some(Self { column: column.trim().into(), form: Form::of_function(function)? })
        });
        known.unwrap_or_else(|| Self { column: text.into(), form: Form::Plain })
    }

    fn of_column(column: String, transform: Option<String>) -> Result<Self> {
        let Some(name) = transform else { return Ok(Self { column, form: Form::Plain }) };
        let problem = format!("the transform is {name:?}, and must be linear(), {FUNCTIONS}");
        let form =
            Form::of_function(&name).ok_or_else(|| Error::argument("covariates", problem))?;
        Ok(Self { column, form })
    }
}

/// Splits at the commas that are outside brackets, since a column may be named `load (kN, peak)`.
fn split_list(text: &str) -> impl Iterator<Item = &str> {
    let mut depth = 0_usize;
    let ends_entry = move |character| {
        match character {
            '(' | '[' => depth += 1,
            ')' | ']' => depth = depth.saturating_sub(1),
            _ => {}
        }
        character == ',' && depth == 0
    };
    text.split(ends_entry).map(str::trim)
}

/// Adds the known transforms to the error for a term that is no column, and looks like a formula.
pub fn explain(mut error: Error, terms: &[Term]) -> Error {
    let problem = error.message.spelled(Spelling::Names);
    let is_unknown = |term: &Term| {
        term.column.contains(['(', '+', '*', '/', '^', '~'])
            && problem.ends_with(&format!(" no column {:?}", term.column))
    };
    if !terms.iter().any(is_unknown) {
        return error;
    }
    let columns = error.help.take().unwrap_or_else(|| "".into());
    let syntax = format!("covariates stand between commas, each a column or {FUNCTIONS} of one; ");
    error.help(Message::from(syntax).then(columns))
}
