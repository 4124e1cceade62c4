//! The grids on bare metal. The build script has decoded them, so they need no heap and no setup.

use crate::error::Error;
use crate::format::Grid;

/// A set of grids. On bare metal there is only the embedded one.
#[derive(Debug, Clone)]
pub struct Tables {
    grids: &'static [Grid],
}

static EMBEDDED: Tables = {
    #[allow(unused_imports)]
    use crate::format::{Case::*, Layout::*, Packing::*, low_rank::LowRank, packed::Packed, *};
    Tables { grids: &include!(concat!(env!("OUT_DIR"), "/grids.rs")) }
};

impl Tables {
    /// The tables compiled into the program.
    pub fn embedded() -> Self {
        EMBEDDED.clone()
    }

    #[inline]
    pub(crate) fn try_embedded() -> Result<&'static Self, Error> {
        Ok(&EMBEDDED)
    }

    #[inline]
    pub(crate) fn grids(&self) -> &[Grid] {
        self.grids
    }
}
