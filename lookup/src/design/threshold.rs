//! McCool's test for a threshold below which nothing fails.

use super::{Design, level_of, quantile};
use crate::error::Error;
use crate::factor::Factor;
use crate::family::{Family, THRESHOLD_FIRSTS};
use crate::pivot::{Ask, Estimator, Pivot};
use crate::tables::THRESHOLD_RATIO;
use crate::tabulated::statistics;

impl Design {
    /// A quantile of the shape estimated from only the `first` failures, over that from all `r`,
    /// when there is no threshold. A threshold makes the ratio larger, so level 0.9 gives the
    /// critical value of McCool's 10% test. The tables hold 5, 7 and 9 first failures, each from
    /// twice as many failures in all.
    ///
    /// ```
    /// let critical = weibull_lookup::Design::new(20, 20)?.threshold_ratio(5, 0.9)?;
    /// assert!((critical.value - 2.506).abs() < 0.02);
    /// # Ok::<(), weibull_lookup::Error>(())
    /// ```
    ///
    /// # Errors
    /// Unless `2 <= first < r`.
    pub fn threshold_ratio(&self, first: u64, level: f64) -> Result<Factor, Error> {
        let mut factor = self.ln_threshold_ratio(first, quantile(level)?)?;
        factor.value = libm::exp(factor.value);
        factor.error = factor.value * libm::expm1(factor.error);
        Ok(factor)
    }

    /// The inverse of [`Design::threshold_ratio`]. The p-value of the ratio `value` is 1 less this level.
    pub fn threshold_ratio_level(&self, first: u64, value: f64) -> Result<Factor, Error> {
        if !(value > 0.0 && value.is_finite()) {
            return Err(Error::argument("value", value, "a positive number"));
        }
        self.ln_threshold_ratio(first, level_of(libm::log(value))?)
    }

    /// The `first` that McCool takes for this many failures: 5 from 10, 7 from 35, and 9 from 70.
    pub fn threshold_first(&self) -> Option<u64> {
        THRESHOLD_FIRSTS.iter().rfind(|(_, fewest)| self.r >= *fewest).map(|&(first, _)| first)
    }

    fn ln_threshold_ratio(&self, first: u64, ask: Ask) -> Result<Factor, Error> {
        self.needs_weibull("this test for a threshold")?;
        self.needs_maximum_likelihood()?;
        self.needs_three_failures("there are no fewer to estimate a shape from")?;
        if !(2..self.r).contains(&first) {
            let allowed = format_args!("from 2 to {}, one less than the failures", self.r - 1);
            return Err(Error::argument("first", first, allowed));
        }
        let (grids, design) = (self.options.grids(&THRESHOLD_RATIO)?, (self.n, self.r));
        // With fewer failures the ratio piles up against its least value, too sharply for a grid.
        let held = THRESHOLD_FIRSTS.iter().position(|one| one.0 == first && self.r >= 2 * first);
        let tabulated = held
            .and_then(|i| statistics::statistic(grids, (Family::ThresholdRatio, i), design, ask));
        self.or_simulated(tabulated, Estimator::Mle, Pivot::ThresholdRatio { first }, ask)
    }
}
