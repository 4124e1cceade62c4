//! What a joint distribution needs to know of the Weibull, or of the normal.

use super::nodes::Nodes;
use super::normal::{LastValue, Mixture};
use super::profile::{Profile, Section};
use super::tabulated::Tabulated;
use std::sync::Arc;
use weibull_numerics::Tails;

/// The density of the spread, and a tabulated variable that gives the location at each spread.
pub(super) enum Model {
    /// The variable is `ln(Gamma(r) / r)`.
    Weibull(Profile, Arc<Tabulated>),
    /// The variable is the column at which the largest value stands in its table.
    Normal(Mixture),
}

impl Model {
    pub(super) fn nodes(&self) -> &Nodes {
        match self {
            Self::Weibull(profile, _) => &profile.nodes,
            Self::Normal(mixture) => &mixture.nodes,
        }
    }

    /// Divides the density by `total`.
    pub(super) fn normalize(&mut self, total: f64) {
        match self {
            Self::Weibull(profile, _) => profile.normalize(total),
            Self::Normal(mixture) => mixture.normalize(total),
        }
    }

    /// The distribution at the spread `e^s`.
    pub(super) fn at(&self, s: f64) -> Section {
        match self {
            Self::Weibull(profile, _) => profile.at(s),
            Self::Normal(mixture) => mixture.at(s),
        }
    }

    /// The least and the greatest value of the variable, and the width of its peak.
    #[inline]
    pub(super) fn extent(&self) -> [f64; 3] {
        match self {
            Self::Weibull(_, gamma) => [gamma.low, gamma.high, gamma.spread],
            Self::Normal(mixture) => [0.0, LastValue::LAST_COLUMN, mixture.last_value.spread],
        }
    }

    /// The tails at `location` in one `part` of a section.
    #[inline]
    pub(super) fn tails(&self, section: &Section, part: usize, location: f64) -> Tails {
        let variable = section.variable(part, location);
        match self {
            Self::Weibull(_, gamma) => gamma.tails(variable),
            Self::Normal(mixture) => mixture.last_value.tails(section.rows[part], variable),
        }
    }
}
