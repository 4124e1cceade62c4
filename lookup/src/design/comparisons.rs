//! Factors that compare the shapes of independent samples.

use super::{Design, level_of, level_of_positive, quantile};
use crate::error::{self, Error};
use crate::factor::Factor;
use crate::pivot::Pivot;

/// With more samples, the extremes lie further out than a simulated distribution reaches.
const MOST_GROUPS: u64 = 10_000;

impl Design {
    /// Factor `k` for a lower bound `(shape / other shape) / k` on the ratio of two true shapes,
    /// from independent samples. This design's [`Options`](crate::Options) apply to both.
    pub fn shape_ratio(&self, other: &Design, level: f64) -> Result<Factor, Error> {
        self.answer(self.ratio_to(other)?, quantile(level)?)
    }

    /// The inverse of [`Design::shape_ratio`].
    pub fn shape_ratio_level(&self, other: &Design, value: f64) -> Result<Factor, Error> {
        self.answer(self.ratio_to(other)?, level_of_positive(value)?)
    }

    /// A quantile of the largest estimate of the shape over the smallest, among `groups` samples
    /// of this design that share a shape. Level 0.9 gives the critical value of McCool's 10% test.
    ///
    /// ```
    /// let critical = weibull_lookup::Design::new(10, 10)?.shape_range(5, 0.9)?;
    /// assert!((critical.value - 2.627).abs() < 0.005);
    /// # Ok::<(), weibull_lookup::Error>(())
    /// ```
    ///
    /// # Errors
    /// Unless there are from 2 to 10,000 groups.
    pub fn shape_range(&self, groups: u64, level: f64) -> Result<Factor, Error> {
        self.answer(self.range_of(groups)?, quantile(level)?)
    }

    /// The inverse of [`Design::shape_range`]. The p-value of the ratio `value` is 1 less this level.
    pub fn shape_range_level(&self, groups: u64, value: f64) -> Result<Factor, Error> {
        if value < 1.0 {
            return Err(Error::argument(
                "value",
                value,
                "at least 1: the largest over the smallest",
            ));
        }
        self.answer(self.range_of(groups)?, level_of(value)?)
    }

    fn ratio_to(&self, other: &Design) -> Result<Pivot, Error> {
        [self, other].iter().try_for_each(|design| design.needs_weibull("a ratio of shapes"))?;
        other.needs_maximum_likelihood()?;
        Ok(Pivot::ShapeRatio { n: other.n, r: other.r })
    }

    fn range_of(&self, groups: u64) -> Result<Pivot, Error> {
        self.needs_weibull("a range of shapes")?;
        Ok(Pivot::ShapeRange { groups: error::count("groups", groups, 2, MOST_GROUPS)? })
    }
}
