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

/// The covariates, and the interactions among them.
#[derive(Default)]
pub struct Formula {
    pub terms: Vec<Term>,
    /// For each, its places in `terms`.
    pub interactions: Vec<Vec<usize>>,
}

impl Formula {
    pub fn parse(entries: Vec<Entry>) -> Result<Self> {
        if matches!(&entries[..], [Entry::Text(only)] if only.is_empty() || only == "none") {
            return Ok(Self::default());
        }
        // Each term, with its text if that may be an interaction.
        let mut all = Vec::new();
        for entry in &entries {
            match entry {
                Entry::Text(list) => {
                    all.extend(split(list, ',').map(|text| (Term::parse(text), text)))
                }
                Entry::Column { name, transform } => {
                    all.push((Term::of_column(name, transform)?, ""))
                }
            }
        }
        if all.iter().any(|(term, _)| term.column.is_empty()) {
            let problem = "--covariates has an entry that names no column";
            return Err(Error::argument("covariates", problem));
        }
        // A column may have a colon in its name, so an interaction is only of terms that are listed.
        let listed: Vec<Term> = all.iter().map(|(term, _)| term.clone()).collect();
        let (products, terms): (Vec<_>, Vec<_>) =
            all.into_iter().partition(|(_, text)| factors(text, &listed).is_some());
        let terms: Vec<Term> = terms.into_iter().map(|(term, _)| term).collect();
        let interactions = products.iter().filter_map(|(_, text)| factors(text, &terms)).collect();
        Ok(Self { terms, interactions })
    }
}

/// The places in `terms` of the parts of `a:b`. A part may leave out its term's transform.
fn factors(text: &str, terms: &[Term]) -> Option<Vec<usize>> {
    let place = |part: Term| {
        let is_it = |term: &Term| {
            term.column == part.column && [Form::Plain, term.form].contains(&part.form)
        };
        terms.iter().position(is_it)
    };
    let places: Vec<usize> = split(text, ':').map(Term::parse).map(place).collect::<Option<_>>()?;
    (places.len() > 1).then_some(places)
}

impl Term {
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

    fn of_column(column: &str, transform: &Option<String>) -> Result<Self> {
        let column = column.to_owned();
        let Some(name) = transform else { return Ok(Self { column, form: Form::Plain }) };
        let problem = format!("the transform is {name:?}, and must be linear(), {FUNCTIONS}");
        let form = Form::of_function(name).ok_or_else(|| Error::argument("covariates", problem))?;
        Ok(Self { column, form })
    }
}

/// Splits at the separators that are outside brackets, since a column may be named `load (kN, peak)`.
fn split(text: &str, separator: char) -> impl Iterator<Item = &str> {
    let mut depth = 0_usize;
    let ends_entry = move |character| {
        match character {
            '(' | '[' => depth += 1,
            ')' | ']' => depth = depth.saturating_sub(1),
            _ => {}
        }
        character == separator && depth == 0
    };
    text.split(ends_entry).map(str::trim)
}

/// Adds the known transforms to the error for a term that is no column, and looks like a formula.
pub fn explain(mut error: Error, terms: &[Term]) -> Error {
    let problem = error.message.spelled(Spelling::Names);
    let is_unknown = |term: &Term| {
        term.column.contains([':', '(', '+', '*', '/', '^', '~'])
            && problem.ends_with(&format!(" no column {:?}", term.column))
    };
    if !terms.iter().any(is_unknown) {
        return error;
    }
    let columns = error.help.take().unwrap_or_else(|| "".into());
    let syntax = format!(
        "covariates stand between commas, each a column or {FUNCTIONS} of one, and A:B needs A and B in the list too; "
    );
    error.help(Message::from(syntax).then(columns))
}
