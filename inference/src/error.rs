//! What can go wrong.

use crate::method::Method;
use weibull_lookup::Distribution;

/// Why a sample or a question has no answer.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// An argument is outside its range.
    #[error("{name} is {value}, and must be {allowed}")]
    #[non_exhaustive]
    Argument {
        /// The argument.
        name: &'static str,
        /// What was given.
        value: String,
        /// What is allowed, as the end of "it must be …".
        allowed: String,
    },
    /// An observation is not that of a Weibull lifetime.
    #[error("the observation at index {index} is not valid: {reason}")]
    #[non_exhaustive]
    Observation {
        /// Its place in the input, from 0.
        index: usize,
        /// What is wrong with it.
        reason: String,
    },
    /// The likelihood has no maximum.
    #[error("the data have no maximum-likelihood estimate: {0}")]
    NoEstimate(&'static str),
    /// There are estimates, but too few failures for the method's bounds.
    #[error(
        "the {0} method needs at least {1} failures, each at a known time or between two known times"
    )]
    TooFewFailures(Method, u64),
    /// The question has no answer for these data.
    #[error("{message}")]
    #[non_exhaustive]
    Refused {
        /// Why, for a program.
        cause: Refusal,
        /// Why, for a reader.
        message: String,
    },
    /// [`Error::Refused`] without its cause, from the functions that release 0.1.0 had.
    #[error("{0}")]
    Unsupported(String),
    /// A search or an integral did not settle, so there is no number to trust.
    #[error("{0} did not converge")]
    NotConverged(&'static str),
    /// A [`Progress`](crate::Progress) hook asked for the work to stop.
    #[error("the work was cancelled")]
    Cancelled,
    /// A factor could not be looked up or simulated.
    #[error(transparent)]
    Lookup(#[from] weibull_lookup::Error),
}

/// Why a question was refused.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Refusal {
    /// The method does not take this censoring, or does not answer this question.
    Method,
    /// The data hold too little to answer it.
    Data,
    /// A covariate is invalid, constant or collinear.
    Covariate,
    /// It is past a limit of size or of precision.
    Limit,
}

impl Refusal {
    pub(crate) fn because(self, message: impl Into<String>) -> Error {
        Error::Refused { cause: self, message: message.into() }
    }
}

/// The reasons that there is no estimate which a known shape would remove.
pub(crate) mod few {
    pub const NONE: &str = "no unit failed";
    pub const ONE_UNIT: &str = "there is only one unit";
    pub const ALL_EQUAL: &str =
        "all the times are equal, so the likelihood grows without end as the shape does";
    pub const ALL_LAST: &str = "every failure is at the largest time, so the likelihood grows without end as the shape does";
}

impl Error {
    /// Whether the failures are too few to estimate a shape, so that a known one would give bounds.
    pub fn suggests_known_shape(&self) -> bool {
        use few::*;
        matches!(
            self,
            Self::TooFewFailures(..) | Self::NoEstimate(NONE | ONE_UNIT | ALL_EQUAL | ALL_LAST)
        )
    }

    /// The form that programs written against release 0.1.0 match on.
    pub(crate) fn untyped(self) -> Self {
        if let Self::Refused { message, .. } = self { Self::Unsupported(message) } else { self }
    }

    pub(crate) fn argument(
        name: &'static str,
        value: impl std::fmt::Debug,
        allowed: impl Into<String>,
    ) -> Self {
        Self::Argument { name, value: format!("{value:?}"), allowed: allowed.into() }
    }
}

/// Accepts a finite number above zero.
pub(crate) fn positive(name: &'static str, value: f64) -> Result<f64, Error> {
    let valid = value > 0.0 && value.is_finite();
    valid.then_some(value).ok_or_else(|| Error::argument(name, value, "a finite number above 0"))
}

/// Accepts a finite number above 1.
pub(crate) fn above_one(name: &'static str, value: f64) -> Result<f64, Error> {
    let valid = value > 1.0 && value.is_finite();
    valid.then_some(value).ok_or_else(|| Error::argument(name, value, "a finite number above 1"))
}

/// Accepts a value that the distribution can take.
pub(crate) fn possible(
    distribution: Distribution,
    name: &'static str,
    value: f64,
) -> Result<f64, Error> {
    match distribution.is_logarithmic() {
        true => positive(name, value),
        false if value.is_finite() => Ok(value),
        false => Err(Error::argument(name, value, "a finite number")),
    }
}

/// Accepts a number strictly between 0 and 1.
pub(crate) fn fraction(name: &'static str, value: f64) -> Result<f64, Error> {
    let valid = value > 0.0 && value < 1.0;
    valid.then_some(value).ok_or_else(|| Error::argument(name, value, "strictly between 0 and 1"))
}

/// Turns the NaN of a failed search into an error.
pub(crate) fn settled(value: f64, search: &'static str) -> Result<f64, Error> {
    if value.is_nan() { Err(Error::NotConverged(search)) } else { Ok(value) }
}
