//! The public queries.

use crate::{Error, Factor, Options, Plan, error};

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

/// A life test of `n` units that stops at the `r`-th failure.
#[derive(Debug, Clone)]
pub struct Design {
    n: u64,
    r: u64,
}

#[allow(unused_variables)]
impl Design {
    pub fn new(n: u64, r: u64) -> Result<Self, Error> {
        Self::with_options(n, r, &Options::new())
    }
    pub fn with_options(n: u64, r: u64, options: &Options) -> Result<Self, Error> {
        error::count("r", r, 2, n)?;
        Ok(Self { n, r })
    }
    pub fn n(&self) -> u64 {
        self.n
    }
    pub fn r(&self) -> u64 {
        self.r
    }
    pub fn shape(&self, level: f64) -> Result<Factor, Error> {
        Err(Error::OffTable)
    }
    pub fn shape_level(&self, value: f64) -> Result<Factor, Error> {
        Err(Error::OffTable)
    }
    pub fn scale(&self, level: f64) -> Result<Factor, Error> {
        Err(Error::OffTable)
    }
    pub fn scale_level(&self, value: f64) -> Result<Factor, Error> {
        Err(Error::OffTable)
    }
    pub fn tolerance(&self, p: f64, level: f64) -> Result<Factor, Error> {
        Err(Error::OffTable)
    }
    pub fn tolerance_level(&self, p: f64, value: f64) -> Result<Factor, Error> {
        Err(Error::OffTable)
    }
    pub fn reliability(&self, estimate: f64, level: f64) -> Result<Factor, Error> {
        Err(Error::OffTable)
    }
    pub fn reliability_level(&self, estimate: f64, value: f64) -> Result<Factor, Error> {
        Err(Error::OffTable)
    }
    /// `reliability` on the scale ln(-ln R), both in and out, for estimates that round to 0 or 1.
    pub fn log_hazard(&self, estimate: f64, level: f64) -> Result<Factor, Error> {
        Err(Error::OffTable)
    }
    pub fn prediction(&self, plan: Plan, level: f64) -> Result<Factor, Error> {
        Err(Error::OffTable)
    }
    pub fn prediction_level(&self, plan: Plan, value: f64) -> Result<Factor, Error> {
        Err(Error::OffTable)
    }
    pub fn unbiasing(&self) -> Result<Factor, Error> {
        Err(Error::OffTable)
    }
    pub fn fit_test(&self, test: FitTest, level: f64) -> Result<Factor, Error> {
        Err(Error::OffTable)
    }
    pub fn fit_test_level(&self, test: FitTest, value: f64) -> Result<Factor, Error> {
        Err(Error::OffTable)
    }
    pub fn shape_ratio(&self, other: &Design, level: f64) -> Result<Factor, Error> {
        Err(Error::OffTable)
    }
    pub fn shape_ratio_level(&self, other: &Design, value: f64) -> Result<Factor, Error> {
        Err(Error::OffTable)
    }
}
