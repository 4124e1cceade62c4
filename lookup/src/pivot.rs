//! The pivots of a design, each defined once for the tables and the fallback alike.

use crate::factor::{Factor, Source};
use crate::family::Family;
use crate::plan::Plan;
use weibull_numerics::standard::Standard;

/// A test of fit, unmodified, with both parameters estimated.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum FitTest {
    /// Kolmogorov–Smirnov D.
    Ks,
    /// Cramér–von Mises W².
    Cvm,
    /// Anderson–Darling A².
    Ad,
}

/// How the shape and the scale are estimated.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
#[non_exhaustive]
pub enum Estimator {
    /// Maximum likelihood.
    #[default]
    Mle,
    /// Rank regression on X: least squares of the log times on Benard's plotting positions.
    Rrx,
    /// Rank regression on Y: least squares of those positions on the log times.
    Rry,
}

/// One end of an interval.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Side {
    /// The lower limit.
    Lower,
    /// The upper limit.
    Upper,
}

/// A function of the estimates `(u*, b*)` from a standard sample on the log scale.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Pivot {
    /// `1 / b*`.
    Shape,
    /// `(u* - w) / b*`.
    Tolerance { w: f64 },
    /// `u* + x b*`.
    LogHazard { x: f64 },
    /// `(T - u*) / b*`, for the future value `T` that decides the plan.
    Prediction(Plan),
    /// This design's `1 / b*` over that of another.
    ShapeRatio { n: u64, r: u64 },
    /// Not a function of the estimates, but of the residuals.
    Fit(FitTest),
    /// Another such statistic, by its place in its family.
    Counted(Family, usize),
    /// The largest `1 / b*` of several samples over the smallest.
    ShapeRange { groups: u64 },
    /// One factor of a two-sided tolerance interval, whose level is the interval's confidence.
    Interval { content: f64, side: Side },
    /// The logarithm of the shape estimated from the `first` failures, over that from all.
    ThresholdRatio { first: u64 },
}

/// The standard samples that a pivot is a function of: the first `r` of `n` values.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Samples {
    pub standard: &'static dyn Standard,
    pub n: u64,
    pub r: u64,
}

/// The two things to ask of a pivot's distribution.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Ask {
    /// The value at this level.
    Quantile(f64),
    /// The level of this value.
    Level(f64),
}

/// A value and a bound on its error.
#[derive(Debug, Clone, Copy, PartialEq)]
#[doc(hidden)]
pub struct Estimate {
    pub value: f64,
    pub error: f64,
}

impl Estimate {
    /// Adds rounding to the error, so that it is never zero.
    #[inline]
    pub(crate) fn from(self, source: Source) -> Factor {
        Factor {
            value: self.value,
            error: self.error + 4.0 * f64::EPSILON * self.value.abs() + f64::MIN_POSITIVE,
            source,
        }
    }
}
