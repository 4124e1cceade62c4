//! What a report tells its reader besides the numbers.

use super::significance::Goodness;
use serde::Serialize;
use weibull_lookup::Distribution;

/// What a note is about.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum NoteKind {
    /// Whether the results are exact, and why.
    Exactness,
    /// The data say little, or seem to be rounded or in other units.
    Data,
    /// Some bounds hold less often than their level on such data.
    PoorCoverage,
    /// A test rejects the distribution.
    PoorFit,
    /// A test rejects the common shape.
    UnequalShapes,
    /// A setting is outside those that were tested.
    Extrapolation,
    /// A result is left out, or is infinite.
    Omitted,
    /// What was simulated.
    Simulation,
    /// The data do not show how the test was stopped, and the bounds depend on it.
    Stop,
    /// The data could not give something that the results need, and it was assumed.
    Assumption,
}

/// A sentence for the reader.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Note {
    /// What it is about.
    pub kind: NoteKind,
    /// Whether the results may mislead a reader who passes over it.
    pub warning: bool,
    /// The sentence.
    pub message: String,
}

impl NoteKind {
    /// Its word in JSON.
    pub fn name(self) -> &'static str {
        match self {
            Self::Exactness => "exactness",
            Self::Data => "data",
            Self::PoorCoverage => "poor-coverage",
            Self::PoorFit => "poor-fit",
            Self::UnequalShapes => "unequal-shapes",
            Self::Extrapolation => "extrapolation",
            Self::Omitted => "omitted",
            Self::Simulation => "simulation",
            Self::Stop => "stop",
            Self::Assumption => "assumption",
        }
    }

    pub(crate) fn note(self, message: impl Into<String>) -> Note {
        let warning = matches!(
            self,
            Self::PoorCoverage
                | Self::UnequalShapes
                | Self::Extrapolation
                | Self::Stop
                | Self::Assumption
        );
        Note { kind: self, warning, message: message.into() }
    }
}

/// The notes as a report's `notes` has them.
pub(crate) fn sentences(notes: &[Note]) -> Vec<String> {
    let prefix = |note: &Note| if note.warning { "Warning: " } else { "" };
    notes.iter().map(|note| format!("{}{}", prefix(note), note.message)).collect()
}

pub(crate) fn rejection(distribution: Distribution, gof: Option<Goodness>) -> Option<Note> {
    let message = format!(
        "The Anderson–Darling test rejects the {distribution} distribution at 5%, and every bound assumes it."
    );
    gof.filter(|gof| gof.ad.p_value < 0.05).map(|_| NoteKind::PoorFit.note(message))
}

pub(crate) fn infinite(found: bool) -> Option<Note> {
    let message = "A value that is infinite or beyond 1e308 shows as inf.";
    found.then(|| NoteKind::Omitted.note(message))
}
