//! The names of the methods.

use serde::Serialize;
use std::fmt;

/// How bounds are found.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Method {
    /// The tabulated pivots. Exact for complete and type II samples, approximate for type I.
    Pivotal,
    /// The conditional distribution of Lawless (1978), which is the posterior of Motaei et al. (2013).
    /// Exact for complete and type II samples, progressive ones too, and approximate for any other.
    Conditional,
    /// The normal approximation on the log scale, with the observed information.
    Wald,
    /// The approximate χ² limits of Yang et al. (2007), for the scale only.
    Yang,
    /// The exact joint region of Chen (1998), whose ranges bound the shape and the scale.
    Chen,
}

impl fmt::Display for Method {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Pivotal => "pivotal",
            Self::Conditional => "conditional",
            Self::Wald => "Wald",
            Self::Yang => "Yang",
            Self::Chen => "Chen",
        })
    }
}
