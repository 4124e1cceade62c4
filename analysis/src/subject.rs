//! What the data are, in the user's own words: their kind, their unit, and which rows were chosen.

use crate::parameter::{Kind, Parameter};
use weibull_inference::Observation;
use weibull_input::{Data, Options};
use weibull_report::DataKind;

pub const DATA_KIND: Parameter = Parameter::new(
    "data_kind",
    Kind::Word(&["life", "strength", "concentration", "other"]),
    "What the values are, which chooses the words of the results",
)
.value_name("KIND")
.otherwise("by their name");

#[derive(Default)]
pub struct Subject {
    pub kind: DataKind,
    /// The name of what was measured.
    name: Option<String>,
    /// The conditions that chose the rows.
    pub rows: Option<String>,
}

impl Subject {
    /// `asked` is the kind that the user has given.
    pub fn new(data: &Data, options: &Options, asked: Option<DataKind>) -> Self {
        let named = DataKind::of_name(data.time_name.as_deref().unwrap_or_default());
        let has = |test: fn(&Observation) -> bool| data.rows.iter().any(|(row, _)| test(row));
        let has_only_non_detects = || {
            has(|row| matches!(row, Observation::Below(_)))
                && !has(|row| matches!(row, Observation::Running(_) | Observation::Between(..)))
        };
        let kind = match asked.unwrap_or(named) {
            kind if kind.is_life() && data.chart.is_some() => DataKind::Returns,
            kind if kind.is_life() && chooses_among_names(options) => DataKind::ChosenFailures,
            DataKind::Unknown if has_only_non_detects() => DataKind::Other,
            kind => kind,
        };
        let rows = (!options.only.is_empty()).then(|| options.only.join(", "));
        Self { kind, name: data.time_name.clone(), rows }
    }

    /// A line for a summary's heading, if the name has a unit or only some rows were taken.
    pub fn heading(&self) -> Option<String> {
        match (&self.name, &self.rows) {
            (Some(name), Some(rows)) => Some(format!("Data: {name}, in the rows with {rows}")),
            (None, Some(rows)) => Some(format!("Data: the rows with {rows}")),
            (Some(name), None) => name.contains(['(', '[']).then(|| format!("Data: {name}")),
            (None, None) => None,
        }
    }
}

/// Whether the failures were picked by name, as one mode is among several.
fn chooses_among_names(options: &Options) -> bool {
    let is_name = |value: &String| value != "none" && value.parse::<f64>().is_err();
    options.failed.iter().any(is_name) && options.censored.is_none() && options.below.is_empty()
}
