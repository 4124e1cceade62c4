//! What a rule is, and what it reports.

use super::evidence::Evidence;
use crate::columns::profile::Profile;
use crate::proposal::{Proposal, Set};
use crate::reading::WarningKind;

pub struct Rule {
    /// Also the name of the file in `tests/rules` that shows it.
    pub name: &'static str,
    pub kind: WarningKind,
    pub strength: Strength,
    pub looks_at: Subject,
}

/// How much a rule knows of the cause. Of several findings on one column, the strongest speaks.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Strength {
    /// It sees only that something is amiss, and gives way to any other warning of its kind.
    Weak,
    /// It sees a pattern that has several causes.
    Fair,
    /// It sees the cause.
    Strong,
}

pub enum Subject {
    /// Each column that has no role. Ignoring the column is always one of the readings.
    Leftover(fn(&Evidence, &Profile) -> Option<Finding>),
    /// The file as a whole.
    File(fn(&Evidence) -> Option<Finding>),
}

#[derive(Debug, Default)]
pub struct Finding {
    /// What was seen, and how it was taken.
    pub message: String,
    pub readings: Vec<Proposal>,
    pub columns: Vec<usize>,
    /// Of a finding that rests on a test. It puts one rule's findings in order.
    pub p_value: f64,
}

impl Finding {
    pub fn new(message: impl Into<String>) -> Self {
        Self { message: message.into(), ..Self::default() }
    }

    pub fn about(mut self, column: usize) -> Self {
        self.columns.push(column);
        self
    }

    pub fn reading(self, meaning: impl Into<String>, changes: impl Into<Vec<Set>>) -> Self {
        self.readings([Proposal::new(meaning, changes)])
    }

    pub fn readings(mut self, proposals: impl IntoIterator<Item = Proposal>) -> Self {
        self.readings.extend(proposals);
        self
    }
}
