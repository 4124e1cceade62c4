//! A type II life test, and every question that can be asked of it.

mod comparisons;
mod tests_of_fit;

pub use tests_of_fit::Truth;

use crate::error::{self, Error};
use crate::factor::Factor;
use crate::family::Family;
use crate::format::Case;
use crate::options::Options;
use crate::pivot::{Ask, Estimator, Pivot, Side};
use crate::plan::Plan;
use crate::route::fallback;
use crate::tabulated::{Site, Surface, curves, statistics};
use crate::two_failures;
use weibull_numerics::{extreme, quick};

/// The largest size of an argument on the log-hazard scale. No finite data come near it.
const FARTHEST_LOG_HAZARD: f64 = 1e100;

/// A life test of `n` units that stops at the `r`-th failure. With `r = n` the sample is complete.
///
/// In the formulas, `shape` and `scale` are the maximum-likelihood estimates from the data, or
/// those that [`Design::with_estimator`] names. A `level` is always the pivot's lower-tail probability: where level 0.95 gives a 95% lower bound,
/// level 0.05 gives a 95% upper bound. Each method that ends in `_level` is an inverse: it gives
/// the level at which its partner returns `value`, and so a p-value.
///
/// # Errors
/// Every query fails with [`Error::Argument`] for a level, `p` or estimate that is not strictly
/// between 0 and 1, or a value that is not finite. Off the tables it may also fail with
/// [`Error::OffTable`] or [`Error::TooMuchWork`].
#[derive(Debug, Clone)]
pub struct Design {
    n: u64,
    r: u64,
    estimator: Estimator,
    options: Options,
    site: Option<Site>,
}

impl Design {
    /// A design with the default [`Options`].
    ///
    /// # Errors
    /// Unless `2 <= r <= n`.
    #[inline]
    pub fn new(n: u64, r: u64) -> Result<Self, Error> {
        Self::with_options(n, r, &Options::new())
    }

    /// As [`Design::new`], with other tables or another fallback.
    ///
    /// # Errors
    /// Unless `2 <= r <= n`.
    #[inline]
    pub fn with_options(n: u64, r: u64, options: &Options) -> Result<Self, Error> {
        Self::estimated(n, r, Estimator::Mle, options)
    }

    #[inline]
    pub(crate) fn estimated(
        n: u64,
        r: u64,
        estimator: Estimator,
        options: &Options,
    ) -> Result<Self, Error> {
        if n < 2 {
            return Err(Error::argument("n", n, "at least 2"));
        }
        if !(2..=n).contains(&r) {
            return Err(Error::argument("r", r, format_args!("from 2 to n, which is {n}")));
        }
        let site = Site::find(options.grids()?, n, r, estimator);
        Ok(Self { n, r, estimator, site, options: options.clone() })
    }

    /// The same test, with `shape` and `scale` estimated in another way.
    ///
    /// Rank regression has factors for the shape, the scale, a quantile and a reliability. Those
    /// that exist only for maximum likelihood then fail with [`Error::Argument`].
    ///
    /// ```
    /// use weibull_lookup::{Design, Estimator};
    ///
    /// let k = Design::new(23, 23)?.with_estimator(Estimator::Rrx).tolerance(0.10, 0.95)?;
    /// assert!((k.value - 3.2755).abs() < 0.005);
    /// # Ok::<(), weibull_lookup::Error>(())
    /// ```
    #[inline]
    #[must_use]
    pub fn with_estimator(mut self, estimator: Estimator) -> Self {
        if estimator != self.estimator {
            let grids = self.options.grids().unwrap_or_default();
            (self.estimator, self.site) = (estimator, Site::find(grids, self.n, self.r, estimator));
        }
        self
    }

    /// The number of units.
    pub fn n(&self) -> u64 {
        self.n
    }

    /// The number of failures seen.
    pub fn r(&self) -> u64 {
        self.r
    }

    /// Factor `k` for a lower bound `shape / k` on the true shape: a quantile of β̂/β.
    ///
    /// ```
    /// // With two units the distribution has a closed form.
    /// let median = weibull_lookup::Design::new(2, 2)?.shape(0.5)?;
    /// assert!((median.value - 1.199_678_64 / 0.5f64.atanh()).abs() < 1e-3);
    /// # Ok::<(), weibull_lookup::Error>(())
    /// ```
    pub fn shape(&self, level: f64) -> Result<Factor, Error> {
        self.answer(Pivot::Shape, quantile(level)?)
    }

    /// The inverse of [`Design::shape`].
    pub fn shape_level(&self, value: f64) -> Result<Factor, Error> {
        self.answer(Pivot::Shape, level_of_positive(value)?)
    }

    /// Factor `k` for a lower bound `scale * exp(-k / shape)` on the true scale: a quantile of β̂ ln(α̂/α).
    pub fn scale(&self, level: f64) -> Result<Factor, Error> {
        self.answer(Pivot::Tolerance { w: 0.0 }, quantile(level)?)
    }

    /// The inverse of [`Design::scale`].
    pub fn scale_level(&self, value: f64) -> Result<Factor, Error> {
        self.answer(Pivot::Tolerance { w: 0.0 }, level_of(value)?)
    }

    /// Factor `k` for a lower bound `scale * exp(-k / shape)` on the `p`-quantile.
    ///
    /// ```
    /// let b_basis = weibull_lookup::Design::new(23, 23)?.tolerance(0.10, 0.95)?;
    /// assert!((b_basis.value - 3.3528).abs() < 1e-3);
    /// # Ok::<(), weibull_lookup::Error>(())
    /// ```
    pub fn tolerance(&self, p: f64, level: f64) -> Result<Factor, Error> {
        let (p, ask) = (error::probability("p", p)?, quantile(level)?);
        // The commonest query goes straight to its grid, which has no use for the last digit of `w`.
        if (self.estimator == Estimator::Mle || self.r > 2)
            && let Some(surface) = self.surface()?
            && let Some(factor) = surface.tolerance(quick::ln(-quick::ln_1p(-p)), ask)
        {
            return self.options.route(Some(factor), || Err(Error::OffTable));
        }
        self.answer(tolerance_pivot(p)?, ask)
    }

    /// The inverse of [`Design::tolerance`].
    pub fn tolerance_level(&self, p: f64, value: f64) -> Result<Factor, Error> {
        self.answer(tolerance_pivot(p)?, level_of(value)?)
    }

    /// A lower bound on the reliability at a time where its maximum-likelihood estimate is `estimate`.
    ///
    /// ```
    /// let bound = weibull_lookup::Design::new(23, 23)?.reliability(0.9, 0.95)?;
    /// assert!(bound.value > 0.75 && bound.value < 0.9);
    /// # Ok::<(), weibull_lookup::Error>(())
    /// ```
    pub fn reliability(&self, estimate: f64, level: f64) -> Result<Factor, Error> {
        let mut bound = self.log_hazard(log_hazard_of("estimate", estimate)?, level)?;
        let [value, low, high] = [0.0, bound.error, -bound.error]
            .map(|shift| libm::exp(-libm::exp(bound.value + shift)));
        bound.error = (high - value).max(value - low) + f64::EPSILON * value + f64::MIN_POSITIVE;
        bound.value = value;
        Ok(bound)
    }

    /// The inverse of [`Design::reliability`]: the confidence that the reliability is above `value`.
    pub fn reliability_level(&self, estimate: f64, value: f64) -> Result<Factor, Error> {
        self.answer(
            Pivot::LogHazard { x: log_hazard_of("estimate", estimate)? },
            Ask::Level(log_hazard_of("value", value)?),
        )
    }

    /// [`Design::reliability`] on the scale `ln(-ln R)`, both in and out, for estimates so extreme
    /// that they round to 0 or 1. On this scale the result is an upper bound.
    pub fn log_hazard(&self, estimate: f64, level: f64) -> Result<Factor, Error> {
        if error::finite("estimate", estimate)?.abs() > FARTHEST_LOG_HAZARD {
            return Err(Error::argument("estimate", estimate, "from -1e100 to 1e100"));
        }
        self.answer(Pivot::LogHazard { x: estimate }, quantile(level)?)
    }

    /// Factor `k` for a prediction limit `scale * exp(k / shape)` under a [`Plan`].
    ///
    /// ```
    /// use weibull_lookup::{Design, Plan};
    ///
    /// let k = Design::new(15, 15)?.prediction(Plan::new(2, 3, 8)?, 0.95)?;
    /// assert!(k.value > 0.0 && k.error < 0.01);
    /// # Ok::<(), weibull_lookup::Error>(())
    /// ```
    pub fn prediction(&self, plan: Plan, level: f64) -> Result<Factor, Error> {
        self.answer(Pivot::Prediction(plan), quantile(level)?)
    }

    /// The inverse of [`Design::prediction`].
    pub fn prediction_level(&self, plan: Plan, value: f64) -> Result<Factor, Error> {
        self.answer(Pivot::Prediction(plan), level_of(value)?)
    }

    /// Factor `k` that makes `k * shape` an unbiased estimate.
    ///
    /// # Errors
    /// With two failures, for which the estimate has no mean.
    pub fn unbiasing(&self) -> Result<Factor, Error> {
        self.needs_three_failures("the shape's estimate has no mean")?;
        self.needs_maximum_likelihood()?;
        let tabulated = self.surface()?.map(|surface| surface.unbiasing());
        self.options.route(tabulated, || fallback::unbiasing(&self.options, self.n, self.r))
    }

    /// Factor `k` for one limit `scale * exp(-k / shape)` of an interval that holds at least
    /// `content` of the population, with confidence `level`. The two limits are one-sided ones for
    /// equal tails, at equal confidence. No table holds them, so they take some milliseconds.
    pub fn tolerance_interval(
        &self,
        content: f64,
        side: Side,
        level: f64,
    ) -> Result<Factor, Error> {
        let content = error::probability("content", content)?;
        self.answer(Pivot::Interval { content, side }, quantile(level)?)
    }

    /// The inverse of [`Design::tolerance_interval`].
    pub fn tolerance_interval_level(
        &self,
        content: f64,
        side: Side,
        value: f64,
    ) -> Result<Factor, Error> {
        let content = error::probability("content", content)?;
        self.answer(Pivot::Interval { content, side }, level_of(value)?)
    }

    #[inline]
    fn surface(&self) -> Result<Option<Surface<'_>>, Error> {
        let grids = self.options.grids()?;
        Ok(self.site.as_ref().map(|site| Surface::new(grids, site)))
    }

    #[inline]
    fn answer(&self, pivot: Pivot, ask: Ask) -> Result<Factor, Error> {
        match pivot {
            _ if self.estimator == Estimator::Mle => self.look_up(Estimator::Mle, pivot, ask),
            Pivot::Counted(..) => self.look_up(Estimator::Mle, pivot, ask),
            Pivot::Shape | Pivot::Tolerance { .. } | Pivot::LogHazard { .. } if self.r > 2 => {
                self.look_up(self.estimator, pivot, ask)
            }
            Pivot::Shape | Pivot::Tolerance { .. } | Pivot::LogHazard { .. } => {
                let (pivot, ask, [a, c]) = two_failures::Line::new(self.n).translate(pivot, ask);
                let factor = self.look_up(Estimator::Mle, pivot, ask)?;
                Ok(Factor { value: a * factor.value + c, error: a * factor.error, ..factor })
            }
            _ => Err(self.wrong_estimator()),
        }
    }

    fn look_up(&self, estimator: Estimator, pivot: Pivot, ask: Ask) -> Result<Factor, Error> {
        let (grids, surface) = (self.options.grids()?, self.surface()?);
        let counted = |family, statistic| {
            statistics::statistic(grids, (family, statistic), (self.n, self.r), ask)
        };
        let tabulated = match pivot {
            Pivot::Shape => surface.and_then(|surface| surface.shape(ask)),
            Pivot::Tolerance { w } => surface.and_then(|surface| surface.tolerance(w, ask)),
            Pivot::LogHazard { x } => surface.and_then(|surface| surface.log_hazard(x, ask)),
            Pivot::Prediction(plan) => {
                let listed: Case = plan.case(self.n, self.r);
                curves::case(grids, |case| *case == listed, ask)
                    .or_else(|| surface?.prediction(plan, ask))
            }
            Pivot::ShapeRatio { n, r } => Site::find(grids, n, r, estimator)
                .and_then(|site| surface?.shape_ratio(&Surface::new(grids, &site), ask)),
            Pivot::Fit(test) if self.n == self.r => curves::fit_test(grids, self.n, test, ask),
            Pivot::Fit(test) => counted(Family::CensoredFit, test as usize),
            Pivot::Counted(family, statistic) => counted(family, statistic),
            Pivot::ShapeRange { groups } => surface.and_then(|one| one.shape_range(groups, ask)),
            Pivot::Interval { .. } => None,
        };
        self.options.route(tabulated, || {
            fallback::answer(&self.options, self.n, self.r, estimator, pivot, ask)
        })
    }

    fn needs_maximum_likelihood(&self) -> Result<(), Error> {
        if self.estimator == Estimator::Mle { Ok(()) } else { Err(self.wrong_estimator()) }
    }

    #[cold]
    fn wrong_estimator(&self) -> Error {
        Error::argument("estimator", self.estimator, "Mle: rank regression has no such factor")
    }

    fn needs_three_failures(&self, because: &str) -> Result<(), Error> {
        if self.r >= 3 {
            Ok(())
        } else {
            Err(Error::argument(
                "r",
                self.r,
                format_args!("at least 3: with two failures {because}"),
            ))
        }
    }
}

#[inline]
pub(crate) fn quantile(level: f64) -> Result<Ask, Error> {
    error::probability("level", level).map(Ask::Quantile)
}

pub(crate) fn level_of(value: f64) -> Result<Ask, Error> {
    // No distribution here has any probability that far out, and nearer values keep every product finite.
    Ok(Ask::Level(error::finite("value", value)?.clamp(-1e100, 1e100)))
}

fn level_of_positive(value: f64) -> Result<Ask, Error> {
    if value > 0.0 {
        level_of(value)
    } else {
        Err(Error::argument("value", value, "a positive number"))
    }
}

#[inline]
fn tolerance_pivot(p: f64) -> Result<Pivot, Error> {
    Ok(Pivot::Tolerance { w: extreme::quantile(error::probability("p", p)?) })
}

fn log_hazard_of(name: &'static str, reliability: f64) -> Result<f64, Error> {
    Ok(libm::log(-libm::log(error::probability(name, reliability)?)))
}
