//! Sends a query to the tables, and to the fallback if they do not cover it.

use crate::error::Error;
use crate::factor::{Factor, Source};
use crate::format::Grid;
use crate::options::{Options, Simulate};
use crate::pivot::Estimate;
use crate::tables::Part;

#[cfg(feature = "simulate")]
pub(crate) use crate::live as fallback;

/// Without the engine, every query off the tables is refused.
#[cfg(not(feature = "simulate"))]
pub(crate) mod fallback {
    use crate::pivot::{Ask, Estimate, Pivot, Samples};
    use crate::{Error, Estimator, Options};

    pub(crate) fn answer(
        _: &Options,
        _: Samples,
        _: Estimator,
        _: Pivot,
        _: Ask,
    ) -> Result<Estimate, Error> {
        Err(Error::OffTable)
    }

    pub(crate) fn unbiasing(_: &Options, _: Samples) -> Result<Estimate, Error> {
        Err(Error::OffTable)
    }

    pub(crate) fn order_statistic(
        _: &Options,
        _: (u64, &[u64]),
        _: u64,
        _: usize,
        _: Ask,
    ) -> Result<Estimate, Error> {
        Err(Error::OffTable)
    }
}

impl Options {
    /// The grids that may answer a query, which reads this `part` if they are the embedded ones.
    #[inline(always)]
    pub(crate) fn grids(&self, part: &'static Part) -> Result<&[Grid], Error> {
        if self.simulate == Simulate::Always { Ok(&[]) } else { part.grids(self.tables.as_ref()) }
    }

    /// The answer from the tables if there is one, and else the simulated one if that is allowed.
    #[inline]
    pub(crate) fn route(
        &self,
        tabulated: Option<Estimate>,
        simulated: impl FnOnce() -> Result<Estimate, Error>,
    ) -> Result<Factor, Error> {
        let factor = match tabulated {
            Some(estimate) => estimate.from(Source::Table),
            None if self.simulate == Simulate::Never => return Err(Error::OffTable),
            None => simulated()?.from(Source::Simulation),
        };
        if factor.value.is_finite() && factor.error.is_finite() {
            Ok(factor)
        } else {
            Err(Error::Unresolved)
        }
    }
}
