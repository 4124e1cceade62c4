//! Observed ranks of a running test, and the later failure to predict.

use crate::design::{level_of, quantile};
use crate::error::{self, Error};
use crate::factor::Factor;
use crate::format::{Case, List};
use crate::options::Options;
use crate::pivot::Ask;
use crate::route::fallback;
use crate::tables::LATER_FAILURES;
use crate::tabulated::curves;

/// The scale `W` in the pivot `(x[j] - x[last observed]) / W` of Chiu et al. (2006), on log times.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Spread {
    /// Weighted arithmetic mean of the observed distances from the first observed failure.
    U1,
    /// As `U1`, with the missing ranks filled in from their neighbours.
    U2,
    /// Weighted geometric mean of the observed distances.
    U3,
    /// As `U3`, with the missing ranks filled in.
    U4,
    /// The approximate maximum-likelihood estimate of 1/shape.
    Ua,
}

/// A test of `n` units in which the failures of some ranks were seen.
///
/// ```
/// # #[cfg(feature = "simulate")] {
/// use weibull_lookup::{Scheme, Spread};
///
/// let u = Scheme::new(10, &[1, 2, 3])?.order_statistic(4, Spread::U1, 0.90)?;
/// assert!((u.value - 1.346).abs() < 0.02);
/// # }
/// # Ok::<(), weibull_lookup::Error>(())
/// ```
#[derive(Debug, Clone)]
pub struct Scheme {
    n: u64,
    observed: List<u64>,
    last: u64,
    options: Options,
}

impl Scheme {
    /// The largest test. The weight of each of its ranks takes an integral.
    const MOST_UNITS: u64 = 100_000;

    /// A scheme with the default [`Options`]. Ranks count from 1.
    ///
    /// # Errors
    /// Unless `3 <= n <= 10⁵`, and `observed` has two or more increasing ranks below `n`.
    pub fn new(n: u64, observed: &[u64]) -> Result<Self, Error> {
        Self::with_options(n, observed, &Options::new())
    }

    /// As [`Scheme::new`], with other tables or another fallback.
    ///
    /// # Errors
    /// As [`Scheme::new`].
    pub fn with_options(n: u64, observed: &[u64], options: &Options) -> Result<Self, Error> {
        error::count("n", n, 3, Self::MOST_UNITS)?;
        if observed.len() < 2 {
            return Err(Error::argument("observed", observed, "two or more ranks"));
        }
        if let Some(pair) = observed.windows(2).find(|pair| pair[0] >= pair[1]) {
            return Err(Error::argument(
                "observed",
                format_args!("out of order at {}, {}", pair[0], pair[1]),
                "increasing ranks",
            ));
        }
        if let Some(rank) = observed.iter().find(|rank| !(1..n).contains(rank)) {
            return Err(Error::argument(
                "observed",
                rank,
                format_args!("a rank from 1 to {}, so that a later failure remains", n - 1),
            ));
        }
        let last = observed[observed.len() - 1];
        #[cfg(not(target_os = "none"))]
        let observed = observed.to_vec();
        #[cfg(target_os = "none")]
        let observed = curves::listed_ranks(options.grids(&LATER_FAILURES)?, observed);
        Ok(Self { n, observed, last, options: options.clone() })
    }

    /// Factor `u` for the upper limit `last * exp(u * W)` on the `j`-th failure, where `last` is
    /// the last observed failure time and `W` is the chosen [`Spread`] of the log times.
    ///
    /// # Errors
    /// If `j` is not after the observed ranks and at most `n`, or `level` is outside (0, 1).
    pub fn order_statistic(&self, j: u64, spread: Spread, level: f64) -> Result<Factor, Error> {
        self.answer(j, spread, quantile(level)?)
    }

    /// The level at which [`Scheme::order_statistic`] equals `value`.
    ///
    /// # Errors
    /// As [`Scheme::order_statistic`], or if `value` is not finite.
    pub fn order_statistic_level(
        &self,
        j: u64,
        spread: Spread,
        value: f64,
    ) -> Result<Factor, Error> {
        self.answer(j, spread, level_of(value)?)
    }

    fn answer(&self, j: u64, spread: Spread, ask: Ask) -> Result<Factor, Error> {
        self.check_rank(j)?;
        let is_wanted = |case: &Case| {
            matches!(case, Case::OrderStatistic { n, observed, j: rank, spread: index }
                if (*n, observed, *rank, *index) == (self.n, &self.observed, j, spread as usize))
        };
        let tabulated = curves::case(self.options.grids(&LATER_FAILURES)?, is_wanted, ask);
        self.options.route(tabulated, || {
            fallback::order_statistic(
                &self.options,
                (self.n, &self.observed),
                j,
                spread as usize,
                ask,
            )
        })
    }

    fn check_rank(&self, j: u64) -> Result<(), Error> {
        let last = self.last;
        if j > last && j <= self.n {
            return Ok(());
        }
        Err(Error::argument(
            "j",
            j,
            format_args!("after the observed ranks: from {} to {}", last + 1, self.n),
        ))
    }
}
