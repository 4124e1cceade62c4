//! The grids on bare metal. The build script has decoded them, so they need no heap and no setup.

use crate::error::Error;
use crate::format::Grid;

/// A set of grids. On bare metal there is only the embedded one.
#[derive(Debug, Clone)]
pub struct Tables(());

impl Tables {
    /// The tables compiled into the program.
    pub fn embedded() -> Self {
        Self(())
    }
}

/// The embedded grids that one kind of query reads.
#[derive(Debug)]
pub(crate) struct Part(&'static [Grid]);

macro_rules! part {
    ($name:literal) => {{
        #[allow(unused_imports)]
        use crate::format::{Case::*, Layout::*, Packing::*, low_rank::LowRank, packed::Packed, *};
        Part(&include!(concat!(env!("OUT_DIR"), "/", $name, ".rs")))
    }};
}

pub(crate) static TOLERANCE: Part = part!("tolerance");
pub(crate) static RANK_REGRESSION: Part = part!("rank-regression");
pub(crate) static FIT: Part = part!("fit");
pub(crate) static STATISTICS: Part = part!("statistics");
pub(crate) static LATER_FAILURES: Part = part!("later-failures");
pub(crate) static NORMAL_TOLERANCE: Part = part!("normal-tolerance");
pub(crate) static NORMAL_FIT: Part = part!("normal-fit");
pub(crate) static THRESHOLD_RATIO: Part = part!("threshold-ratio");

impl Part {
    #[inline]
    pub(crate) fn grids(&self, _: Option<&Tables>) -> Result<&[Grid], Error> {
        Ok(self.0)
    }
}
