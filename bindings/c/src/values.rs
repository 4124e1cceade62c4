//! Arguments and answers as C has them.

use crate::options::WeibullOptions;
use crate::status::{Fault, WeibullStatus, choose, guard};
use std::mem::MaybeUninit;
use weibull_lookup::{Design, Error, Factor, FitTest, Options, Plan, Scheme, Source, Spread};

/// Where a factor came from.
#[repr(C)]
pub enum WeibullSource {
    Table = 0,
    Simulation = 1,
}

/// An answer.
#[repr(C)]
pub struct WeibullFactor {
    /// The factor or, from an inverse, the level.
    pub value: f64,
    /// A bound on the distance from the truth, in the value's own units.
    pub error: f64,
    pub source: WeibullSource,
}

/// At each of `locations` sites, at least `at_least` of `of` future values are within the limit.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct WeibullPlan {
    pub at_least: u64,
    pub of: u64,
    pub locations: u64,
    /// `WEIBULL_SIDE_UPPER` or `WEIBULL_SIDE_LOWER`.
    pub side: i32,
}

/// A test of `n` units, in which the failures of `count` increasing ranks were `observed`.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct WeibullScheme {
    pub n: u64,
    /// Ranks count from 1.
    pub observed: *const u64,
    pub count: usize,
}

/// An upper prediction limit.
pub const WEIBULL_SIDE_UPPER: i32 = 0;
/// A lower prediction limit, for which 95% confidence is level 0.05.
pub const WEIBULL_SIDE_LOWER: i32 = 1;

/// Kolmogorov-Smirnov D.
pub const WEIBULL_TEST_KS: i32 = 0;
/// Cramer-von Mises W^2.
pub const WEIBULL_TEST_CVM: i32 = 1;
/// Anderson-Darling A^2.
pub const WEIBULL_TEST_AD: i32 = 2;
pub(crate) const TESTS: [FitTest; 3] = [FitTest::Ks, FitTest::Cvm, FitTest::Ad];

/// The spreads U1 to U4 and Ua of Chiu et al. (2006).
pub const WEIBULL_SPREAD_U1: i32 = 0;
pub const WEIBULL_SPREAD_U2: i32 = 1;
pub const WEIBULL_SPREAD_U3: i32 = 2;
pub const WEIBULL_SPREAD_U4: i32 = 3;
pub const WEIBULL_SPREAD_UA: i32 = 4;
pub(crate) const SPREADS: [Spread; 5] =
    [Spread::U1, Spread::U2, Spread::U3, Spread::U4, Spread::Ua];

pub(crate) fn answer(
    options: Option<&WeibullOptions>,
    out: Option<&mut MaybeUninit<WeibullFactor>>,
    ask: impl FnOnce(&Options) -> Result<Factor, Fault>,
) -> WeibullStatus {
    guard(|| {
        let options = options.ok_or_else(|| Fault::null("options"))?;
        let out = out.ok_or_else(|| Fault::null("out"))?;
        let Factor { value, error, source, .. } = ask(&options.0)?;
        let source =
            if source == Source::Table { WeibullSource::Table } else { WeibullSource::Simulation };
        out.write(WeibullFactor { value, error, source });
        Ok(())
    })
}

impl WeibullPlan {
    pub(crate) fn checked(self) -> Result<Plan, Fault> {
        let plan = Plan::new(self.at_least, self.of, self.locations)?;
        choose("side", self.side, &[plan, plan.for_lower_limit()])
    }
}

impl WeibullScheme {
    pub(crate) fn checked(self, options: &Options) -> Result<Scheme, Fault> {
        if self.observed.is_null() {
            return Err(Fault::null("observed"));
        }
        if self.count as u64 > self.n.min(u32::MAX.into()) {
            return Err(Fault::argument("count", self.count, "below n"));
        }
        // SAFETY: the pointer is not null, and the caller promises `count` ranks behind it.
        let observed = unsafe { std::slice::from_raw_parts(self.observed, self.count) };
        Ok(Scheme::with_options(self.n, observed, options)?)
    }
}

pub(crate) fn second_design(n2: u64, r2: u64, options: &Options) -> Result<Design, Error> {
    Design::with_options(n2, r2, options).map_err(Error::of_second_sample)
}
