//! The results of tests.

use serde::Serialize;

/// P-values of fit nearer than this to 0 or 1 are given as bounds.
pub(crate) const SMALLEST_P: f64 = 0.001;

/// How a true p-value stands to the one that is reported.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Relation {
    /// It is that value, within the error of the tables or the simulation.
    Equal,
    /// It is smaller.
    Below,
    /// It is larger.
    Above,
}

/// One test of fit.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[non_exhaustive]
pub struct TestOfFit {
    /// The statistic, unmodified.
    pub statistic: f64,
    /// The chance of a worse fit from Weibull data, kept within 0.001 to 0.999.
    pub p_value: f64,
    /// Whether the true p-value is beyond that range.
    pub p_value_is: Relation,
}

impl TestOfFit {
    pub(crate) fn new(statistic: f64, p: f64) -> Self {
        let p_value = p.clamp(SMALLEST_P, 1.0 - SMALLEST_P);
        let beyond = if p < p_value { Relation::Below } else { Relation::Above };
        let p_value_is = if p == p_value { Relation::Equal } else { beyond };
        Self { statistic, p_value, p_value_is }
    }
}

/// Dumonceaux and Antle's (1973) test of the Weibull distribution against the lognormal.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[non_exhaustive]
pub struct LognormalTest {
    /// The greatest Weibull log-likelihood less the greatest lognormal one, for each unit.
    pub statistic: f64,
    /// The chance of a smaller one from Weibull data.
    pub p_value: f64,
    /// Whether the true p-value is beyond that.
    pub p_value_is: Relation,
    /// Whether the lognormal fits significantly better: its likelihood is the greater, and the
    /// p-value is below 0.05.
    pub better: bool,
}

/// The three tests of fit, with both parameters estimated.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Goodness {
    /// Kolmogorov–Smirnov D.
    pub ks: TestOfFit,
    /// Cramér–von Mises W².
    pub cvm: TestOfFit,
    /// Anderson–Darling A².
    pub ad: TestOfFit,
}

/// A simulated p-value.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[non_exhaustive]
pub struct PValue {
    /// The chance of a result at least as extreme, under the hypothesis.
    pub p_value: f64,
    /// Its simulation error. It holds with 99% confidence.
    pub p_value_error: f64,
    /// [`Relation::Below`] if the result is beyond what was simulated, and `p_value` is a bound.
    pub p_value_is: Relation,
}

/// A test of the mean against a given value.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[non_exhaustive]
pub struct MeanTest {
    /// The value that the mean is tested against.
    pub mean: f64,
    /// The p-value of the hypothesis that the mean is at most that value.
    pub p_value: f64,
    /// The p-value of the hypothesis that it is at least that value.
    pub p_value_at_least: f64,
}
