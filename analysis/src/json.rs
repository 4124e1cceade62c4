//! Values as JSON holds them. A number that is not finite is `{"float": "Infinity"}`, both ways.

use ciborium::Value as Tree;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use weibull_inference::regression;

const NOT_FINITE: [&str; 3] = ["NaN", "Infinity", "-Infinity"];

/// A number, which may be infinite or NaN.
#[derive(Debug, Clone, Copy, Deserialize)]
#[serde(try_from = "Value")]
pub struct Float(pub f64);

impl TryFrom<Value> for Float {
    type Error = String;

    fn try_from(value: Value) -> Result<Self, String> {
        let number = value.as_f64().or_else(|| value.get("float")?.as_str()?.parse().ok());
        number.map(Self).ok_or_else(|| format!("{value} is not a number"))
    }
}

/// A value as a user would type it: a list has commas, and 2.0 is 2.
pub fn typed(value: &Value) -> String {
    match value {
        Value::String(text) => text.clone(),
        Value::Array(items) => items.iter().map(typed).collect::<Vec<_>>().join(","),
        Value::Number(number) => number.to_string().trim_end_matches(".0").to_owned(),
        _ => value.get("float").map_or_else(|| value.to_string(), typed),
    }
}

/// A level as text. The number 2 is one level, whether it comes as 2 or as 2.0.
pub fn label(value: &Value) -> String {
    let number = value.as_f64().map(regression::Value::Number);
    number.map_or_else(|| typed(value), |number| number.to_string())
}

/// As `serde_json::to_value`, which would turn an infinite bound into null, and so into no bound.
pub fn to_json(value: &impl Serialize) -> Value {
    convert(Tree::serialized(value).expect("results are plain data"))
}

fn convert(tree: Tree) -> Value {
    match tree {
        Tree::Float(real) if real.is_nan() => json!({"float": "NaN"}),
        Tree::Float(f64::INFINITY) => json!({"float": "Infinity"}),
        Tree::Float(f64::NEG_INFINITY) => json!({"float": "-Infinity"}),
        Tree::Array(items) => items.into_iter().map(convert).collect(),
        Tree::Map(entries) => {
            let entry =
                |(key, value): (Tree, _)| (key.into_text().unwrap_or_default(), convert(value));
            entries.into_iter().map(entry).collect()
        }
        plain => json!(plain),
    }
}

/// Puts null for each number that is not finite, as the command prints it.
pub fn make_standard(value: &mut Value) {
    match value {
        Value::Object(fields)
            if NOT_FINITE.iter().any(|&x| fields.get("float") == Some(&x.into())) =>
        {
            *value = Value::Null;
        }
        Value::Object(fields) => fields.values_mut().for_each(make_standard),
        Value::Array(items) => items.iter_mut().for_each(make_standard),
        _ => {}
    }
}

/// Adds the fields of one object to another.
pub fn extend(object: &mut Value, more: Value) {
    if let (Value::Object(fields), Value::Object(more)) = (object, more) {
        fields.extend(more);
    }
}
