//! A plot's words for what was measured.

use super::style::Style;
use crate::DataKind;
use weibull_inference::{Censoring, Counts};

/// What was measured.
#[derive(Debug, Clone, Copy)]
pub struct Variable<'a> {
    name: Option<&'a str>,
    kind: DataKind,
}

impl<'a> Variable<'a> {
    /// Only a name or a unit that is still running shows that values are failures. In doubt the
    /// words are neutral, which is never wrong.
    pub fn new(style: &'a Style, counts: Counts) -> Self {
        let name = style.variable.as_deref();
        let is_running = counts.right_censored > 0 && counts.left_censored == 0;
        let shown = [style.data_kind, DataKind::of_name(name.unwrap_or_default())];
        let kind = shown.into_iter().find(|&kind| kind != DataKind::Unknown);
        Self {
            name,
            kind: kind.unwrap_or(if is_running { DataKind::Life } else { DataKind::Other }),
        }
    }

    /// The same, under another name.
    pub fn renamed(self, name: &'a str) -> Self {
        Self { name: Some(name), ..self }
    }

    fn either(self, failure: &'static str, neutral: &'static str) -> &'static str {
        if self.kind.is_life() { failure } else { neutral }
    }

    pub fn name(self) -> &'a str {
        self.name.unwrap_or(self.either("Time", "Value"))
    }

    pub fn percent(self) -> &'static str {
        self.either("Percent failed", "Cumulative percent")
    }

    pub fn above(self) -> &'static str {
        match self.kind {
            DataKind::ChosenFailures => "Censored",
            _ => self.either("Still running", "Above a limit"),
        }
    }

    pub fn below(self) -> &'static str {
        self.either("Failed before this time", "Below a limit")
    }

    /// For the end of a censoring interval.
    pub fn by_then(self) -> &'static str {
        self.either("Failed by this time", "At most this value")
    }

    /// "B10 life", or "10% quantile".
    pub fn quantile(self, p: f64) -> String {
        self.kind.quantile(p)
    }

    pub fn census(self, counts: Counts, censoring: Censoring) -> String {
        self.kind.census(counts, censoring)
    }
}
