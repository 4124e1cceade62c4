//! Which tables answer a query, and how the fallback behaves.

use crate::error::{self, Error};
use crate::tables::Tables;

/// When a query is simulated.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
#[non_exhaustive]
pub enum Simulate {
    /// Only when the tables do not cover it.
    #[default]
    OffTable,
    /// Always, whatever the tables hold.
    Always,
    /// Never: a query off the tables gets [`Error::OffTable`].
    Never,
}

/// How a query is simulated.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
#[non_exhaustive]
pub enum Method {
    /// Average the conditional distribution of Lawless over samples. Tests of fit, rank
    /// regression and later failures are simulated plainly.
    #[default]
    Conditional,
    /// Count simulated pivots, as the published tables did. A tolerance interval is never counted.
    Plain,
}

/// Settings for [`Design::with_options`](crate::Design::with_options).
///
/// ```
/// use weibull_lookup::{Design, Error, Options, Simulate};
///
/// let tables_only = Options::new().simulate(Simulate::Never);
/// let design = Design::with_options(10, 10, &tables_only)?;
/// assert_eq!(design.shape(1e-6), Err(Error::OffTable));
/// # Ok::<(), Error>(())
/// ```
#[derive(Debug, Clone, Default)]
#[cfg_attr(not(feature = "simulate"), allow(dead_code))]
#[must_use]
pub struct Options {
    pub(crate) tables: Option<Tables>,
    pub(crate) simulate: Simulate,
    pub(crate) method: Method,
    pub(crate) seed: u64,
    pub(crate) precision: Option<f64>,
    pub(crate) replicates: Option<u64>,
    /// Whether the fallback stops at [`Error::WouldSimulate`], before it starts.
    pub(crate) only_costs: bool,
}

impl Options {
    /// The embedded tables, with conditional simulation off them and the seed 0.
    pub fn new() -> Self {
        Self::default()
    }

    /// Uses these tables in place of the embedded ones.
    pub fn tables(mut self, tables: Tables) -> Self {
        self.tables = Some(tables);
        self
    }

    /// Forces or forbids simulation.
    pub fn simulate(mut self, when: Simulate) -> Self {
        self.simulate = when;
        self
    }

    /// Chooses the simulation method.
    pub fn method(mut self, method: Method) -> Self {
        self.method = method;
        self
    }

    /// Seeds the simulation. A query, its options and its seed fix the answer to the last bit.
    pub fn seed(mut self, seed: u64) -> Self {
        self.seed = seed;
        self
    }

    /// Sets the relative tail error that a simulation aims for: 0.001 is 0.1%. The default is
    /// 0.01, or 0.03 for plain simulation. Where the budget ends first, `error` says so.
    ///
    /// # Errors
    /// If `precision` is not strictly between 0 and 1.
    pub fn precision(mut self, precision: f64) -> Result<Self, Error> {
        self.precision = Some(error::probability("precision", precision)?);
        Ok(self)
    }

    /// Simulates exactly this many samples, in place of aiming for a precision.
    ///
    /// # Errors
    /// If `replicates` is below 128, too few to estimate the error, or above 10¹².
    pub fn replicates(mut self, replicates: u64) -> Result<Self, Error> {
        self.replicates = Some(error::count("replicates", replicates, 128, 1_000_000_000_000)?);
        Ok(self)
    }

    /// [`Tables::version`] of the tables in use.
    #[cfg(not(target_os = "none"))]
    #[doc(hidden)]
    pub fn tables_version(&self) -> String {
        self.tables.as_ref().map_or_else(Tables::embedded_version, Tables::version)
    }

    #[doc(hidden)]
    pub fn when_to_simulate(&self) -> Simulate {
        self.simulate
    }

    #[doc(hidden)]
    pub fn simulation_seed(&self) -> u64 {
        self.seed
    }

    /// Whether a precision or a number of replicates was given.
    #[doc(hidden)]
    pub fn effort_is_set(&self) -> bool {
        self.precision.is_some() || self.replicates.is_some()
    }
}
