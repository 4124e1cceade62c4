//! A result as JSON, with its table in the formats that were asked for.

use crate::error::Error;
use crate::fields::Fields;
use ciborium::Value as Tree;
use serde::Serialize;
use serde_json::{Value, json};
use weibull_inference::Note;
use weibull_report::FileFormat;
use weibull_report::summary::Summary;

/// The answer to a call.
#[derive(Debug, Clone, PartialEq)]
pub struct Reply {
    /// The result.
    pub json: Value,
    /// Each of the `formats` that were asked for under its name, and a plot as `svg` or `png`.
    pub files: Vec<(String, Vec<u8>)>,
}

impl From<Value> for Reply {
    fn from(json: Value) -> Self {
        Self { json, files: Vec::new() }
    }
}

/// The `formats` of a request, each with the name by which it was asked for.
pub(crate) struct Formats(pub Vec<(String, FileFormat)>);

impl Formats {
    pub fn take(fields: &mut Fields) -> Result<Self, Error> {
        let names: Vec<String> = fields.take("formats")?.unwrap_or_default();
        let formats = names.into_iter().map(|name| name.parse().map(|format| (name, format)));
        Ok(Self(formats.collect::<Result<_, _>>()?))
    }

    /// The reply of an analysis. `result` is what the command prints as JSON.
    pub fn reply(
        self,
        result: &impl Serialize,
        summary: &Summary,
        notes: &[Note],
    ) -> Result<Reply, Error> {
        let result = to_json(result);
        let warnings = notes.iter().filter(|note| note.warning);
        let warnings: Value =
            warnings.map(|note| json!({"kind": note.kind, "message": note.message})).collect();
        let (text, html) = (summary.text(), summary.table().html_fragment());
        let files = self.0.into_iter().map(|(name, format)| Ok((name, summary.export(format)?)));
        Ok(Reply {
            json: json!({"result": result, "text": text, "html": html, "warnings": warnings}),
            files: files.collect::<Result<_, Error>>()?,
        })
    }
}

/// As `serde_json::to_value`, which would turn an infinite bound into null, and so into no bound.
pub(crate) fn to_json(value: &impl Serialize) -> Value {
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
