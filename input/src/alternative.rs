//! The readings that a doubt leaves open, each as a whole set of options.

use crate::options::Options;
use serde::Serialize;

/// One way to read a file that is in doubt.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Alternative {
    /// What it takes the file to mean, in a few words.
    pub meaning: String,
    /// The options that were given, with those that choose this reading.
    pub options: Options,
    /// What it asks of the analysis, if the options alone do not settle the doubt.
    pub analyses: Vec<Analysis>,
}

// The reader refuses options that hold a NaN, so no alternative has one.
impl Eq for Alternative {}

/// An analysis that a reading calls for. A column named here is among its [`Options::extras`].
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Analysis {
    /// An analysis of each value of this column alone.
    By(String),
    /// A regression on this column.
    Regress(String),
    /// An analysis of each failure mode in this column, with every unit at risk of each.
    Modes(String),
    /// Bounds for a shape that the user supplies, as the data cannot show it.
    KnownShape,
}
