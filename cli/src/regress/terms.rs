//! What `--covariates`, `--baseline`, `--where` and `--against` say.

use crate::failure::Failure;
use weibull_inference::regression::{Covariate, Transform, Value};
use weibull_input::{Extra, ExtraKind, Values, quoted_list};

const TRANSFORMS: [Transform; 4] =
    [Transform::Linear, Transform::Log, Transform::Arrhenius, Transform::ArrheniusKelvin];

/// What is done with a column.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Form {
    /// Whatever its cells call for.
    Plain,
    Factor,
    Numeric(Transform),
}

/// One entry of `--covariates`.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Term {
    column: String,
    form: Form,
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

impl Term {
    fn parse(text: &str) -> Self {
        let call = text.strip_suffix(')').and_then(|call| call.split_once('('));
        let known = call.and_then(|(function, column)| {
            let form = match function.to_lowercase().as_str() {
                "factor" | "as.factor" => Form::Factor,
                "ln" => Form::Numeric(Transform::Log),
                name => Form::Numeric(TRANSFORMS.into_iter().find(|one| one.name() == name)?),
            };
            Some(Self { column: column.trim().into(), form })
        });
        known.unwrap_or_else(|| Self { column: text.into(), form: Form::Plain })
    }

    pub fn parse_all(flags: &[String]) -> Result<Vec<Self>, Failure> {
        if let [only] = flags
            && ["", "none"].contains(&only.as_str())
        {
            return Ok(Vec::new());
        }
        let terms: Vec<Self> =
            flags.iter().flat_map(|flag| split_list(flag)).map(Self::parse).collect();
        if terms.iter().any(|term| term.column.is_empty()) {
            return Err(Failure::usage("--covariates has an entry that names no column"));
        }
        Ok(terms)
    }

    pub fn extra(&self) -> Extra {
        let kind = if self.form == Form::Factor { ExtraKind::Text } else { ExtraKind::Inferred };
        Extra { name: self.column.clone(), kind }
    }
}

/// Adds the known transforms to the error for a term that is no column, and looks like a formula.
pub fn explain(failure: Failure, terms: &[Term]) -> Failure {
    let is_unknown = |term: &Term| {
        term.column.contains(['(', '+', '*', '/', '^', '~'])
            && failure.to_string().ends_with(&format!("there is no column {:?}", term.column))
    };
    if !terms.iter().any(is_unknown) {
        return failure;
    }
    let columns = failure.advice().unwrap_or_default().to_owned();
    failure.help(format!(
        "covariates stand between commas, each a column or log(), arrhenius(), arrhenius_kelvin() or \
         factor() of one; {columns}"
    ))
}

/// The covariates, with the names by which the other flags may call them.
pub struct Model {
    terms: Vec<Term>,
    pub covariates: Vec<Covariate>,
}

impl Model {
    pub fn new(
        terms: Vec<Term>,
        names: Vec<String>,
        columns: Vec<Values>,
        baselines: &[String],
        file: &str,
    ) -> Result<Self, Failure> {
        let mut baselines: Vec<&str> = baselines.iter().map(String::as_str).collect();
        let mut covariates: Vec<Covariate> = Vec::new();
        for ((term, name), column) in terms.iter().zip(names).zip(columns) {
            if covariates.iter().any(|earlier| earlier.name() == name) {
                return Err(Failure::new(format!("{file}: two covariates are named {name:?}"))
                    .help("rename one of the columns"));
            }
            covariates.push(match (column, term.form) {
                (Values::Numbers(values), Form::Numeric(transform)) => {
                    Covariate::numeric(name, values, transform)
                }
                (Values::Numbers(values), _) => Covariate::numeric(name, values, Transform::Linear),
                (Values::Text { levels, .. }, Form::Numeric(transform)) => {
                    let (function, held) = (transform.name(), quoted_list(levels));
                    return Err(Failure::new(format!(
                        "{file}: {function}() needs numbers, and {name:?} holds {held}"
                    )));
                }
                (Values::Text { mut levels, mut places }, _) => {
                    let level = |flag| assigned(flag, term, &name);
                    if let Some(at) = baselines.iter().position(|flag| level(flag).is_some()) {
                        let baseline = level(baselines.remove(at)).unwrap_or_default();
                        put_first(baseline, &mut levels, &mut places, &name)?;
                    }
                    Covariate::categorical(name, levels, &places)
                }
            });
        }
        match baselines.first() {
            None => Ok(Self { terms, covariates }),
            Some(flag) => Err(Failure::usage(format!(
                "--baseline is {flag:?}, and must be COLUMN=LEVEL, once for a categorical covariate"
            ))),
        }
    }

    fn names(&self) -> String {
        match self.covariates.is_empty() {
            true => "there are no covariates: name them with --covariates".into(),
            false => format!(
                "the covariates are {}",
                quoted_list(self.covariates.iter().map(Covariate::name))
            ),
        }
    }

    /// The covariate that `text` starts by assigning to, and the text after the `=`.
    fn assignment<'a>(&self, text: &'a str) -> Option<(usize, &'a str)> {
        let mut named = self.terms.iter().zip(&self.covariates).enumerate();
        named.find_map(|(at, (term, one))| Some((at, assigned(text, term, one.name())?)))
    }

    /// The values in one `--where`.
    pub fn setting(&self, flag: &str) -> Result<Vec<Value>, Failure> {
        let refuse = |problem: String| Failure::usage(format!("--where {flag:?} {problem}"));
        let mut values = vec![None; self.covariates.len()];
        let mut rest = Some(flag);
        while let Some(text) = rest {
            let Some((at, after)) = self.assignment(text) else {
                return Err(refuse("is not of the form COVARIATE=VALUE".into()).help(self.names()));
            };
            // A value ends at the next assignment, so a level may hold a comma.
            let mut commas = after.match_indices(',').map(|(comma, _)| comma);
            let end = commas.find(|&comma| self.assignment(&after[comma + 1..]).is_some());
            let (value, covariate) =
                (after[..end.unwrap_or(after.len())].trim(), &self.covariates[at]);
            let name = covariate.name();
            let value = match (covariate.transform(), value.parse()) {
                (None, _) => Value::Level(value.into()),
                (Some(_), Ok(number)) => Value::Number(number),
                (Some(_), Err(_)) => {
                    return Err(refuse(format!(
                        "gives {name:?} the value {value:?}, which is not a number"
                    ))
                    .help(format!("repeat --where for each setting; {}", self.names())));
                }
            };
            if values[at].replace(value).is_some() {
                return Err(
                    refuse(format!("gives {name:?} twice")).help("repeat --where for each setting")
                );
            }
            rest = end.map(|comma| &after[comma + 1..]);
        }
        let given = |(value, covariate): (Option<Value>, &Covariate)| {
            value.ok_or_else(|| refuse(format!("gives no value for {:?}", covariate.name())))
        };
        values.into_iter().zip(&self.covariates).map(given).collect()
    }

    /// The numeric covariate to plot against, if there is one.
    pub fn against(&self, flag: Option<&str>) -> Result<Option<usize>, Failure> {
        let numeric = |&at: &usize| self.covariates[at].transform().is_some();
        let mut numeric = (0..self.covariates.len()).filter(numeric);
        let Some(flag) = flag else { return Ok(numeric.next()) };
        let found =
            numeric.find(|&at| is_called(flag, &self.terms[at], self.covariates[at].name()));
        found.map(Some).ok_or_else(|| {
            Failure::usage(format!("--against is {flag:?}, and must be a numeric covariate"))
                .help(self.names())
        })
    }
}

/// Whether `text` is a covariate's header, or what `--covariates` called it.
fn is_called(text: &str, term: &Term, name: &str) -> bool {
    [name, &term.column].contains(&text.trim())
}

/// The text after `name=`. The name itself may hold an `=`.
fn assigned<'a>(text: &'a str, term: &Term, name: &str) -> Option<&'a str> {
    let mut signs = text.match_indices('=').map(|(sign, _)| sign);
    signs.find(|&sign| is_called(&text[..sign], term, name)).map(|sign| text[sign + 1..].trim())
}

/// Moves `baseline` to the front of `levels`, and renumbers `places` to match.
fn put_first(
    baseline: &str,
    levels: &mut [String],
    places: &mut [usize],
    name: &str,
) -> Result<(), Failure> {
    let Some(first) = levels.iter().position(|level| level == baseline) else {
        return Err(Failure::usage(format!("--baseline: {name:?} has no level {baseline:?}"))
            .help(format!("its levels are {}", quoted_list(levels))));
    };
    levels[..=first].rotate_right(1);
    for place in places.iter_mut().filter(|place| **place <= first) {
        *place = (*place + 1) % (first + 1);
    }
    Ok(())
}
