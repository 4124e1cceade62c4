//! The covariates of the data, and what `baseline`, `where` and `against` say about them.

use super::terms::{Form, Term};
use crate::error::{Error, Result};
use crate::json::label;
use crate::message::{Message, message};
use serde::Deserialize;
use serde_json::{Map, Value as Json};
use weibull_inference::regression::{Covariate, Transform, Value};
use weibull_input::{Values, quoted_list};

/// Values of covariates, as `A=1,B=2` or by name.
#[derive(Deserialize)]
#[serde(untagged)]
pub enum Assignments {
    Text(String),
    Object(Map<String, Json>),
}

/// The covariates, with the names by which the other options may call them.
pub struct Covariates<'a> {
    terms: &'a [Term],
    names: Vec<String>,
    pub all: Vec<Covariate>,
}

impl<'a> Covariates<'a> {
    pub fn new(
        terms: &'a [Term],
        names: Vec<String>,
        columns: Vec<Values>,
        baselines: &[Assignments],
    ) -> Result<Self> {
        if let Some(name) = crate::data::input::repeated(&names) {
            return Err(Error::data(format!("two covariates are named {name:?}"))
                .help("rename one of the columns"));
        }
        let mut covariates = Self { terms, names, all: Vec::new() };
        let baselines = covariates.values("baseline", baselines)?;
        for (at, (column, baseline)) in columns.into_iter().zip(baselines).enumerate() {
            let name = &covariates.names[at];
            covariates.all.push(covariate(name, column, terms[at].form, baseline)?);
        }
        Ok(covariates)
    }

    /// The values in one `where`, checked as far as they can be before the fit.
    pub fn setting(&self, assignments: &Assignments) -> Result<Vec<Value>> {
        let values = self.values("where", std::slice::from_ref(assignments))?;
        let refuse = |problem: String| refusal("where", assignments, &problem);
        let value = |(text, covariate): (Option<String>, &Covariate)| {
            let name = covariate.name();
            let text = text.ok_or_else(|| refuse(format!("gives no value for {name:?}")))?;
            match (covariate.transform(), text.parse()) {
                (None, _) if covariate.levels().contains(&text) => Ok(Value::Level(text)),
                (None, _) => Err(Error::data(format!("{name:?} has no level {text:?}"))
                    .help(format!("its levels are {}", quoted_list(covariate.levels())))),
                (Some(_), Ok(number)) => {
                    covariate.check_value(&Value::Number(number))?;
                    Ok(Value::Number(number))
                }
                (Some(_), Err(_)) => {
                    Err(refuse(format!("gives {name:?} the value {text:?}, which is not a number"))
                        .help(message!("repeat --where for each setting; ").then(self.listed())))
                }
            }
        };
        values.into_iter().zip(&self.all).map(value).collect()
    }

    /// The numeric covariate to plot against, if there is one.
    pub fn against(&self, name: Option<&str>) -> Result<Option<usize>> {
        let is_numeric = |&at: &usize| self.all[at].transform().is_some();
        let Some(name) = name else { return Ok((0..self.all.len()).find(is_numeric)) };
        self.place(name).filter(is_numeric).map(Some).ok_or_else(|| {
            let problem =
                message!("--against is {}, and must be a numeric covariate", quoted_list([name]));
            Error::argument("against", problem).help(self.listed())
        })
    }

    /// For each covariate, the value that this option gives it, if it does.
    fn values(&self, option: &str, given: &[Assignments]) -> Result<Vec<Option<String>>> {
        let mut values = vec![None; self.names.len()];
        for assignments in given {
            let refuse = |problem: &str| refusal(option, assignments, problem);
            let pairs = self.pairs(assignments);
            let unknown = || refuse("is not of the form COVARIATE=VALUE").help(self.listed());
            for (at, value) in pairs.ok_or_else(unknown)? {
                if values[at].replace(value).is_some() {
                    return Err(refuse(&format!("gives {:?} twice", self.names[at])));
                }
            }
        }
        Ok(values)
    }

    /// Each covariate's place and its value, unless something else is assigned to.
    fn pairs(&self, assignments: &Assignments) -> Option<Vec<(usize, String)>> {
        let mut rest = match assignments {
            Assignments::Text(text) => Some(text.as_str()),
            Assignments::Object(values) => {
                let pair = |(name, value): (&String, _)| Some((self.place(name)?, label(value)));
                return values.iter().map(pair).collect();
            }
        };
        let mut pairs = Vec::new();
        while let Some(text) = rest {
            let (at, after) = self.assignment(text)?;
            // A value ends at the next assignment, so a level may hold a comma.
            let mut commas = after.match_indices(',').map(|(comma, _)| comma);
            let end = commas.find(|&comma| self.assignment(&after[comma + 1..]).is_some());
            pairs.push((at, after[..end.unwrap_or(after.len())].trim().to_owned()));
            rest = end.map(|comma| &after[comma + 1..]);
        }
        Some(pairs)
    }

    /// The covariate that `text` starts by assigning to, and the text after the `=`. A name may
    /// itself hold an `=`.
    fn assignment<'t>(&self, text: &'t str) -> Option<(usize, &'t str)> {
        let mut signs = text.match_indices('=').map(|(sign, _)| sign);
        signs.find_map(|sign| Some((self.place(&text[..sign])?, &text[sign + 1..])))
    }

    /// The covariate that has this header, or that `covariates` called so.
    fn place(&self, name: &str) -> Option<usize> {
        let mut names = self.names.iter().zip(self.terms);
        names.position(|(header, term)| header.trim() == name.trim() || term.column == name.trim())
    }

    fn listed(&self) -> Message {
        match self.names.is_empty() {
            true => "there are no covariates: name them with --covariates".into(),
            false => format!("the covariates are {}", quoted_list(&self.names)).into(),
        }
    }
}

fn refusal(option: &str, assignments: &Assignments, problem: &str) -> Error {
    let given = match assignments {
        Assignments::Text(text) => format!("{text:?}"),
        Assignments::Object(values) => Json::from(values.clone()).to_string(),
    };
    Error::argument(option, message!("--{} {} {}", option, given, problem))
}

fn covariate(
    name: &str,
    column: Values,
    form: Form,
    baseline: Option<String>,
) -> Result<Covariate> {
    match (column, form) {
        (Values::Numbers(_), _) if baseline.is_some() => Err(Error::argument(
            "baseline",
            message!("--baseline is for a categorical covariate, and {} is numeric", name),
        )),
        (Values::Numbers(values), Form::Numeric(transform)) => {
            Ok(Covariate::numeric(name, values, transform))
        }
        (Values::Numbers(values), _) => Ok(Covariate::numeric(name, values, Transform::Linear)),
        (Values::Text { levels, .. }, Form::Numeric(transform)) => {
            let (function, held) = (transform.name(), quoted_list(levels));
            Err(Error::data(format!("{function}() needs numbers, and {name:?} holds {held}")))
        }
        (Values::Text { mut levels, mut places }, _) => {
            if let Some(baseline) = baseline {
                put_first(&baseline, &mut levels, &mut places, name)?;
            }
            Ok(Covariate::categorical(name, levels, &places))
        }
    }
}

/// Moves `baseline` to the front of `levels`, and renumbers `places` to match.
fn put_first(
    baseline: &str,
    levels: &mut [String],
    places: &mut [usize],
    name: &str,
) -> Result<()> {
    let Some(first) = levels.iter().position(|level| level == baseline) else {
        let problem = message!("--baseline: ").then(format!("{name:?} has no level {baseline:?}"));
        return Err(Error::argument("baseline", problem)
            .help(format!("its levels are {}", quoted_list(levels))));
    };
    levels[..=first].rotate_right(1);
    for place in places.iter_mut().filter(|place| **place <= first) {
        *place = (*place + 1) % (first + 1);
    }
    Ok(())
}
