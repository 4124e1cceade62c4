//! Covariates and labels of groups, from columns of JSON values.

use crate::error::{Error, Kind};
use crate::fields::{Float, choose, typed};
use serde::Deserialize;
use serde_json::{Map, Value as Json};
use std::collections::HashMap;
use weibull_inference::regression::{Covariate, Transform, Value};

/// Without a `transform`, numbers enter as they are, and text is a factor.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Term {
    name: String,
    values: Vec<Json>,
    transform: Option<String>,
    baseline: Option<Json>,
}

/// A level as text. The number 2 is one level, whether it comes as 2 or as 2.0.
pub fn label(value: &Json) -> String {
    value.as_f64().map_or_else(|| typed(value), |number| Value::Number(number).to_string())
}

/// The different labels in order of appearance, and each row's place among them.
pub fn levels(column: &str, values: &[Json]) -> Result<(Vec<String>, Vec<usize>), Error> {
    let (mut levels, mut known) = (Vec::new(), HashMap::new());
    let place = |(index, value): (usize, &Json)| {
        if value.is_null() || value.is_object() || value.is_array() {
            return Err(Error::new(Kind::Data, format!("{column} has no label at index {index}")));
        }
        Ok(*known.entry(label(value)).or_insert_with_key(|level| {
            levels.push(level.clone());
            levels.len() - 1
        }))
    };
    let places = values.iter().enumerate().map(place).collect::<Result<_, _>>()?;
    Ok((levels, places))
}

pub fn baseline_among<'a>(
    baseline: &Json,
    names: impl Iterator<Item = &'a String>,
) -> Result<usize, Error> {
    choose("baseline", &label(baseline), &names.map(String::as_str).zip(0..).collect::<Vec<_>>())
}

pub fn covariate(Term { name, values, transform, baseline }: Term) -> Result<Covariate, Error> {
    let transforms =
        [Transform::Linear, Transform::Log, Transform::Arrhenius, Transform::ArrheniusKelvin];
    let mut words = transforms.map(|transform| (transform.name(), Some(transform))).to_vec();
    words.push(("factor", None));
    let transform = match transform {
        Some(word) => choose("transform", &word, &words)?,
        None if values
            .iter()
            .all(|value| value.is_string() || value.is_boolean() || value.is_null()) =>
        {
            None
        }
        None => Some(Transform::Linear),
    };
    let Some(transform) = transform else {
        let (mut levels, mut places) = levels(&name, &values)?;
        if let Some(baseline) = baseline {
            let first =
                baseline_among(&baseline, levels.iter()).map_err(|error| error.within(&name))?;
            levels[..=first].rotate_right(1);
            let moved = places.iter_mut().filter(|place| **place <= first);
            moved.for_each(|place| *place = (*place + 1) % (first + 1));
        }
        return Ok(Covariate::categorical(name, levels, &places));
    };
    if baseline.is_some() {
        return Err(Error::argument("baseline", format!("{name} is numeric, and has no baseline")));
    }
    let number = |(index, value)| {
        let wrong = |why| Error::new(Kind::Data, format!("{name}, at index {index}: {why}"));
        Float::try_from(value).map(|Float(number)| number).map_err(wrong)
    };
    let numbers = values.into_iter().enumerate().map(number).collect::<Result<_, _>>()?;
    Ok(Covariate::numeric(name, numbers, transform))
}

pub fn setting(
    mut values: Map<String, Json>,
    covariates: &[Covariate],
) -> Result<Vec<Value>, Error> {
    let refuse = |problem: String| Error::argument("where", format!("where {problem}"));
    let value = |covariate: &Covariate| {
        let name = covariate.name();
        let value =
            values.remove(name).ok_or_else(|| refuse(format!("gives no value for {name:?}")))?;
        Ok(match (covariate.transform(), value.as_f64()) {
            (Some(_), Some(number)) => Value::Number(number),
            _ => Value::Level(label(&value)),
        })
    };
    let setting = covariates.iter().map(value).collect::<Result<_, Error>>()?;
    match values.keys().next() {
        Some(name) => Err(refuse(format!("names {name:?}, which is not a covariate"))),
        None => Ok(setting),
    }
}
