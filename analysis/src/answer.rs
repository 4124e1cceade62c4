//! What a request gives: its result for a person and for a program, and its files.

use crate::host::Warning;
use crate::json::{extend, make_standard, to_json};
use serde::Serialize;
use serde_json::{Value, json};
use weibull_inference::Note;
use weibull_report::summary::Summary;

/// One analysis, or several that are joined.
pub struct Answer {
    pub summary: Summary,
    pub json: Value,
    /// Those that are warnings become the request's.
    pub notes: Vec<Note>,
}

impl Answer {
    pub fn new(summary: Summary, result: &impl Serialize, notes: &[Note]) -> Self {
        Self { summary, json: to_json(result), notes: notes.to_vec() }
    }
}

/// A plot, a report or an exported table.
#[derive(Debug, Clone, PartialEq)]
pub struct Output {
    /// The name of its file or, if none was given, of its format.
    pub name: String,
    pub is_file: bool,
    pub bytes: Vec<u8>,
}

/// All that a command has to show.
pub struct Outcome {
    pub summary: Summary,
    pub result: Value,
    pub warnings: Vec<Warning>,
    /// How each file was read.
    pub readings: Vec<Value>,
    pub outputs: Vec<Output>,
    /// The numbers of a plot, for a front end that draws it.
    pub chart: Option<Value>,
}

/// The answer to a call.
#[derive(Debug, Clone, PartialEq)]
pub struct Reply {
    pub json: Value,
    pub outputs: Vec<Output>,
}

impl From<Value> for Reply {
    fn from(json: Value) -> Self {
        Self { json, outputs: Vec::new() }
    }
}

impl Outcome {
    /// What the command prints as JSON. It takes the result, which may be large, and leaves null.
    pub fn take_json(&mut self) -> Value {
        let mut json = self.result.take();
        make_standard(&mut json);
        extend(&mut json, json!({"warnings": self.warnings}));
        if !self.readings.is_empty() {
            json["files"] = self.readings.clone().into();
        }
        json
    }

    /// For the other languages. `doubts` are the warnings that the summary does not hold.
    pub(crate) fn reply(self) -> (Reply, Summary) {
        let doubts: Vec<_> = self.warnings.iter().filter(|one| !one.is_in_notes).collect();
        let mut json = json!({
            "text": self.summary.text(),
            "html": self.summary.table().html_fragment(),
            "warnings": self.warnings,
            "doubts": doubts,
            "readings": self.readings,
        });
        json["result"] = self.result;
        if let Some(chart) = self.chart {
            json["plot"] = chart;
        }
        (Reply { json, outputs: self.outputs }, self.summary)
    }
}
