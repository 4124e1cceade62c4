//! A type II life test, and every question that can be asked of it.

mod comparisons;
mod limits;
mod tests_of_fit;
mod threshold;

pub use tests_of_fit::Truth;

use crate::distribution::Distribution;
use crate::error::{self, Error};
use crate::factor::Factor;
use crate::format::Case;
use crate::options::Options;
use crate::pivot::{Ask, Estimate, Estimator, Pivot, Samples};
use crate::route::fallback;
use crate::tables::{NORMAL_FIT, NORMAL_TOLERANCE, Part, RANK_REGRESSION, TOLERANCE};
use crate::tabulated::{Site, Surface, curves};
use crate::two_failures;
use weibull_numerics::standard::{ExtremeValue, Standard};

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
    distribution: Distribution,
    /// That of `distribution`. Kept apart, it lets the linker leave out those that are never named.
    standard: &'static dyn Standard,
    estimator: Estimator,
    options: Options,
    /// The embedded grids of its distribution and estimator, and where it stands in them.
    part: &'static Part,
    site: Option<Site>,
    /// The normal's tests of fit, if it is normal. Only [`Design::with_distribution`] names them, so a
    /// program that asks only of the Weibull is without them.
    normal_fit: Option<&'static Part>,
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
        check_sizes(n, r)?;
        let (estimator, part) = (Estimator::Mle, &TOLERANCE);
        let site = Site::find(options.grids(part)?, n, r, estimator);
        let (distribution, standard) = (Distribution::Weibull, &ExtremeValue);
        let options = options.clone();
        Ok(Self { n, r, distribution, standard, estimator, options, part, site, normal_fit: None })
    }

    /// As [`Design::with_options`], for samples from another distribution.
    ///
    /// A value, or its logarithm, is then `y = μ + σ z`. In every formula `shape` stands for `1 / σ̂`
    /// and `scale` for `exp(μ̂)`, so that the lower bound on a quantile of `y` is `μ̂ - k σ̂`. The
    /// estimates are those of maximum likelihood: for a complete normal sample `σ̂` has the divisor `n`.
    ///
    /// Such a design has factors for the shape, the scale, a quantile, a reliability and a
    /// prediction, and tests of fit. The others fail with [`Error::Argument`]. Those of the normal
    /// and the lognormal are tabulated, and those of the loglogistic simulated.
    ///
    /// ```
    /// use weibull_lookup::{Design, Distribution, Options};
    ///
    /// let design = Design::with_distribution(10, 10, Distribution::Normal, &Options::new())?;
    /// // The handbooks' B-basis factor goes with the deviation whose divisor is n - 1.
    /// let handbook = design.tolerance(0.10, 0.95)?.value * 0.9_f64.sqrt();
    /// assert!((handbook - 2.355).abs() < 1e-3);
    /// # Ok::<(), weibull_lookup::Error>(())
    /// ```
    ///
    /// # Errors
    /// Unless `2 <= r <= n`, and for the exponential, which needs no table.
    #[inline]
    pub fn with_distribution(
        n: u64,
        r: u64,
        distribution: Distribution,
        options: &Options,
    ) -> Result<Self, Error> {
        check_sizes(n, r)?;
        let part = &NORMAL_TOLERANCE;
        let (site, normal_fit) = match distribution {
            Distribution::Weibull => return Self::with_options(n, r, options),
            Distribution::Normal | Distribution::Lognormal => {
                (Site::find_normal(options.grids(part)?, n, r), Some(&NORMAL_FIT))
            }
            Distribution::Exponential => {
                let allowed = "another: its bounds need only chi-square, on 2r degrees of freedom";
                return Err(Error::argument("distribution", format_args!("exponential"), allowed));
            }
            Distribution::Loglogistic => (None, None),
        };
        let (standard, estimator) = (distribution.standard(), Estimator::Mle);
        let options = options.clone();
        Ok(Self { n, r, distribution, standard, estimator, options, part, site, normal_fit })
    }

    /// The same test, with `shape` and `scale` estimated in another way.
    ///
    /// Rank regression has factors for the shape, the scale, a quantile and a reliability. Those
    /// that exist only for maximum likelihood then fail with [`Error::Argument`], as do all under
    /// another distribution than the Weibull.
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
        if !self.is_weibull() {
            self.estimator = estimator;
        } else if estimator != self.estimator {
            // With two failures, rank regression follows from maximum likelihood.
            let held = if self.r == 2 { Estimator::Mle } else { estimator };
            self.part = if held == Estimator::Mle { &TOLERANCE } else { &RANK_REGRESSION };
            let grids = self.options.grids(self.part).unwrap_or_default();
            (self.estimator, self.site) = (estimator, Site::find(grids, self.n, self.r, held));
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

    #[inline]
    fn is_weibull(&self) -> bool {
        self.distribution == Distribution::Weibull
    }

    #[inline]
    fn samples(&self) -> Samples {
        Samples { standard: self.standard, n: self.n, r: self.r }
    }

    #[inline]
    fn surface(&self) -> Result<Option<Surface<'_>>, Error> {
        let grids = self.options.grids(self.part)?;
        Ok(self.site.as_ref().map(|site| Surface::new(grids, site)))
    }

    #[inline]
    fn answer(&self, pivot: Pivot, ask: Ask) -> Result<Factor, Error> {
        match pivot {
            _ if self.estimator == Estimator::Mle => self.look_up(Estimator::Mle, pivot, ask),
            _ if !self.is_weibull() => Err(self.only_weibull("rank regression")),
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
        let (grids, surface) = (self.options.grids(self.part)?, self.surface()?);
        let tabulated = match pivot {
            Pivot::Shape => surface.and_then(|surface| surface.shape(ask)),
            Pivot::Tolerance { w } => surface.and_then(|surface| surface.tolerance(w, ask)),
            Pivot::LogHazard { x } => surface.and_then(|surface| surface.log_hazard(x, ask)),
            Pivot::Prediction(plan) => {
                let listed: Case = plan.case(self.n, self.r);
                curves::case(grids, |case| *case == listed && self.is_weibull(), ask)
                    .or_else(|| surface?.prediction(&plan.future(self.standard), ask))
            }
            Pivot::ShapeRatio { n, r } => Site::find(grids, n, r, estimator)
                .and_then(|site| surface?.shape_ratio(&Surface::new(grids, &site), ask)),
            Pivot::ShapeRange { groups } => surface.and_then(|one| one.shape_range(groups, ask)),
            Pivot::Interval { .. }
            | Pivot::Fit(_)
            | Pivot::Counted(..)
            | Pivot::ThresholdRatio { .. } => None,
        };
        self.or_simulated(tabulated, estimator, pivot, ask)
    }

    #[inline]
    fn or_simulated(
        &self,
        tabulated: Option<Estimate>,
        estimator: Estimator,
        pivot: Pivot,
        ask: Ask,
    ) -> Result<Factor, Error> {
        self.options.route(tabulated, || {
            fallback::answer(&self.options, self.samples(), estimator, pivot, ask)
        })
    }

    fn needs_weibull(&self, what: &str) -> Result<(), Error> {
        if self.is_weibull() { Ok(()) } else { Err(self.only_weibull(what)) }
    }

    #[cold]
    fn only_weibull(&self, what: &str) -> Error {
        let name = self.distribution.name();
        let allowed = format_args!("weibull: only the Weibull has {what}");
        Error::argument("distribution", format_args!("{name}"), allowed)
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
fn check_sizes(n: u64, r: u64) -> Result<(), Error> {
    if n < 2 {
        return Err(Error::argument("n", n, "at least 2"));
    }
    if !(2..=n).contains(&r) {
        return Err(Error::argument("r", r, format_args!("from 2 to n, which is {n}")));
    }
    Ok(())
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
