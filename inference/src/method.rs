//! The names of the methods.

use serde::Serialize;
use std::fmt;

/// How bounds are found.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "kebab-case")]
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
    /// The posterior under a prior that is corrected for tests stopped by the clock, non-detects,
    /// inspections and late entry. It is the conditional method where that is exact, and elsewhere rests on simulation.
    Guarded,
    /// The profile likelihood. It needs no prior, but misses too often in small samples.
    Likelihood,
    /// Bounds for a shape that is given: see [`FitRequest::shape`](crate::FitRequest::shape).
    KnownShape,
    /// Rank regression on X: least squares of the log times on the plotting positions. Its bounds are
    /// exact for complete and type II samples. Other right censoring takes Johnson's adjusted ranks.
    Rrx,
    /// Rank regression on Y: the same, with least squares of the positions on the log times.
    Rry,
    /// Bounds that allow for an estimated threshold: see [`FitRequest::threshold`](crate::FitRequest::threshold).
    Threshold,
}

impl Method {
    /// Those that can be asked for by name.
    pub const ALL: &[Self] = &[
        Self::Pivotal,
        Self::Conditional,
        Self::Guarded,
        Self::Likelihood,
        Self::Rrx,
        Self::Rry,
        Self::Wald,
        Self::Yang,
        Self::Chen,
    ];

    /// Its word in flags and in JSON.
    pub fn name(self) -> &'static str {
        self.words()[0]
    }

    /// What it is for, in a line.
    pub fn description(self) -> &'static str {
        self.words()[2]
    }

    /// Its name in a flag, its name in a sentence, and its description.
    fn words(self) -> [&'static str; 3] {
        let plain = |name, description| [name, name, description];
        match self {
            Self::Pivotal => {
                plain("pivotal", "Tabulated pivots: exact for complete and type II data")
            }
            Self::Conditional => plain(
                "conditional",
                "Lawless's conditional distribution: exact for progressive type II data too",
            ),
            Self::Guarded => plain(
                "guarded",
                "A posterior that keeps near its level for timed tests, non-detects, inspections and late entry",
            ),
            Self::Likelihood => plain(
                "likelihood",
                "The profile likelihood, as most other software gives it: for any data",
            ),
            Self::Rrx => plain(
                "rrx",
                "Rank regression of times on ranks, the line that most Weibull software draws",
            ),
            Self::Rry => plain("rry", "Rank regression of ranks on times"),
            Self::Wald => ["wald", "Wald", "For comparison: the normal approximation"],
            Self::Yang => {
                ["yang", "Yang", "For comparison: Yang's approximate limits for the scale"]
            }
            Self::Chen => ["chen", "Chen", "For comparison: Chen's joint region"],
            Self::Threshold => [
                "threshold",
                "threshold-averaged",
                "Guarded bounds, averaged over an estimated threshold",
            ],
            Self::KnownShape => {
                plain("known-shape", "Chi-squared limits for a shape that is given")
            }
        }
    }
}

impl fmt::Display for Method {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.words()[1])
    }
}
