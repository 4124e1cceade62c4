//! Critical values of the tests of whether a sample is from its design's distribution.

use super::{Design, level_of, level_of_positive, quantile};
use crate::error::Error;
use crate::factor::Factor;
use crate::family::Family;
use crate::pivot::{Ask, Estimator, FitTest, Pivot};
use crate::tables::{FIT, STATISTICS};
use crate::tabulated::{curves, statistics};

/// With this many units for each failure, the atom of D is no wider than a bin of its counts, which
/// is at most this share of it.
const HEAVY_CENSORING: u64 = 100;
const ATOM_WIDTH: f64 = 0.004;

/// The distribution that a sample really comes from.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Truth {
    /// A Weibull distribution.
    Weibull,
    /// A lognormal distribution.
    Lognormal,
}

impl Design {
    /// The critical value of a test of fit: level 0.95 gives that of a 5% test. With `r < n` the
    /// statistic stops at the last failure (Stephens, 1986).
    ///
    /// # Errors
    /// With two failures, for which the statistic is a constant.
    pub fn fit_test(&self, test: FitTest, level: f64) -> Result<Factor, Error> {
        self.needs_three_failures("a test of fit's statistic is a constant")?;
        let mut factor = self.distance(test, quantile(level)?)?;
        if let Some([low, high]) = self.atom_around(test, factor.value) {
            factor.error += (factor.value - low).max(high - factor.value);
        }
        Ok(factor)
    }

    /// The inverse of [`Design::fit_test`]. The p-value of the statistic `value` is 1 less this level.
    pub fn fit_test_level(&self, test: FitTest, value: f64) -> Result<Factor, Error> {
        self.needs_three_failures("a test of fit's statistic is a constant")?;
        let mut level = self.distance(test, level_of_positive(value)?)?;
        if let Some([_, high]) = self.atom_around(test, value) {
            // Hardly any D is below the atom, so the level may be anything up to that just past it.
            level.error += self.distance(test, Ask::Level(high))?.value;
        }
        Ok(level)
    }

    /// A quantile of r², the squared correlation of the log times with Benard's plotting
    /// positions. A small r² is a poor fit, so level 0.1 gives the critical value of a 10% test.
    ///
    /// ```
    /// let critical = weibull_lookup::Design::new(10, 10)?.r_squared(0.1)?;
    /// assert!((critical.value - 0.8593).abs() < 1e-3);
    /// # Ok::<(), weibull_lookup::Error>(())
    /// ```
    ///
    /// # Errors
    /// With two failures, for which r² is 1.
    pub fn r_squared(&self, level: f64) -> Result<Factor, Error> {
        let mut factor = self.logit_r_squared(quantile(level)?)?;
        let odds_against = libm::exp(-factor.value);
        factor.value = 1.0 / (1.0 + odds_against);
        factor.error = factor.error * odds_against * factor.value * factor.value + f64::EPSILON;
        Ok(factor)
    }

    /// The inverse of [`Design::r_squared`], which is the p-value of the statistic `value`.
    pub fn r_squared_level(&self, value: f64) -> Result<Factor, Error> {
        if !(value > 0.0 && value <= 1.0) {
            return Err(Error::argument("value", value, "above 0, and at most 1"));
        }
        self.logit_r_squared(level_of(libm::log(value / (1.0 - value).max(1e-100)))?)
    }

    /// A quantile of the greatest Weibull log-likelihood less the greatest lognormal one, over `n`
    /// (Dumonceaux and Antle, 1973). At 5%, a ratio below level 0.05 under [`Truth::Weibull`]
    /// rejects the Weibull, and one above level 0.95 under [`Truth::Lognormal`] the lognormal.
    ///
    /// # Errors
    /// Unless the sample is complete, with three units or more.
    pub fn likelihood_ratio(&self, truth: Truth, level: f64) -> Result<Factor, Error> {
        self.ratio_of_likelihoods(truth, quantile(level)?)
    }

    /// The inverse of [`Design::likelihood_ratio`].
    pub fn likelihood_ratio_level(&self, truth: Truth, value: f64) -> Result<Factor, Error> {
        self.ratio_of_likelihoods(truth, level_of(value)?)
    }

    /// Under heavy censoring D is all but exactly 1/n in a share of samples, and a count spreads
    /// them over a bin. These are the ends of that spread, if `value` is within them. The normal's
    /// lower tail never becomes exponential enough for that.
    fn atom_around(&self, test: FitTest, value: f64) -> Option<[f64; 2]> {
        let ends = [1.0 - ATOM_WIDTH, 1.0 + ATOM_WIDTH].map(|end| end / self.n as f64);
        let is_heavy = test == FitTest::Ks && self.n / self.r >= HEAVY_CENSORING;
        (is_heavy && !self.is_normal() && (ends[0]..ends[1]).contains(&value)).then_some(ends)
    }

    fn is_normal(&self) -> bool {
        self.normal_fit.is_some()
    }

    fn logit_r_squared(&self, ask: Ask) -> Result<Factor, Error> {
        self.needs_weibull("a critical r²")?;
        self.needs_three_failures("r² is always 1")?;
        self.counted(Family::RSquared, 0, ask)
    }

    fn ratio_of_likelihoods(&self, truth: Truth, ask: Ask) -> Result<Factor, Error> {
        self.needs_weibull("this likelihood ratio")?;
        if self.r != self.n {
            return Err(Error::argument(
                "r",
                self.r,
                "equal to n: this test is for complete samples",
            ));
        }
        self.needs_three_failures("the likelihood ratio is a constant")?;
        self.counted(Family::LikelihoodRatio, truth as usize, ask)
    }

    fn distance(&self, test: FitTest, ask: Ask) -> Result<Factor, Error> {
        self.needs_maximum_likelihood()?;
        let part = self.normal_fit.unwrap_or(&FIT);
        let (grids, design) = (self.options.grids(part)?, (self.n, self.r));
        let of_family = |family| statistics::statistic(grids, (family, test as usize), design, ask);
        let tabulated = match self.n == self.r {
            true if self.is_weibull() => curves::fit_test(grids, self.n, test, ask),
            false if self.is_weibull() => of_family(Family::CensoredFit),
            true if self.is_normal() => of_family(Family::NormalFit),
            false if self.is_normal() => of_family(Family::NormalCensoredFit),
            _ => None,
        };
        self.or_simulated(tabulated, Estimator::Mle, Pivot::Fit(test), ask)
    }

    fn counted(&self, family: Family, statistic: usize, ask: Ask) -> Result<Factor, Error> {
        let (grids, design) = (self.options.grids(&STATISTICS)?, (self.n, self.r));
        let tabulated = statistics::statistic(grids, (family, statistic), design, ask);
        self.or_simulated(tabulated, Estimator::Mle, Pivot::Counted(family, statistic), ask)
    }
}
