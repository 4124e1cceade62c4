//! The methods for one sample: a file each.

mod chen;
mod conditional;
mod pivotal;
pub(crate) mod procedure;
mod wald;
mod yang;

use crate::{Method, Quantity, Sample};

impl Method {
    /// `Pivotal` for complete and type II samples, and `Conditional` for the others.
    pub fn default_for(sample: &Sample) -> Self {
        if sample.censoring().is_tabulated() { Self::Pivotal } else { Self::Conditional }
    }

    /// Whether the method has bounds for a quantity.
    pub fn gives(self, quantity: Quantity) -> bool {
        self.procedure().gives(quantity)
    }

    pub(crate) fn procedure(self) -> &'static dyn procedure::Procedure {
        match self {
            Self::Pivotal => &pivotal::Pivotal,
            Self::Conditional => &conditional::Conditional,
            Self::Wald => &wald::Wald,
            Self::Yang => &yang::Yang,
            Self::Chen => &chen::Chen,
        }
    }
}
