//! What can go wrong, and the checks that say so.

use core::fmt;

#[cfg(not(target_os = "none"))]
type Text = String;
/// Bare metal has no heap, so there a message lies in the error itself.
#[cfg(target_os = "none")]
type Text = arrayvec::ArrayString<80>;

/// Why a query has no answer.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Error {
    /// An argument is outside its range.
    #[non_exhaustive]
    Argument {
        /// The argument, as the method's signature spells it.
        name: &'static str,
        /// What was given.
        value: Text,
        /// What is allowed, as the end of "it must be …".
        allowed: Text,
    },
    /// The tables do not cover the query, and simulation is forbidden or not compiled in.
    OffTable,
    /// The simulation that the query needs is past a limit on time or memory.
    #[non_exhaustive]
    TooMuchWork {
        /// Which limit, and by how much.
        reason: Text,
    },
    /// The query is so extreme, or the grid so coarse, that no finite answer came out.
    Unresolved,
    /// A folder of grids, or a grid in it, cannot be read.
    #[non_exhaustive]
    Tables {
        /// The file or folder.
        path: Text,
        /// What is wrong with it.
        cause: Text,
    },
    /// What stops a query that is asked only for its cost. It never leaves this crate.
    #[doc(hidden)]
    WouldSimulate(Cost),
}

/// The simulation that a query would start with.
#[derive(Debug, Clone, Copy, PartialEq, Default)]
#[doc(hidden)]
pub struct Cost {
    /// Nominal seconds of one core.
    pub seconds: f64,
    /// Whether it serves other questions about the design too, and not only other levels.
    pub is_shared: bool,
}

impl Error {
    #[cold]
    pub(crate) fn argument(
        name: &'static str,
        value: impl fmt::Debug,
        allowed: impl fmt::Display,
    ) -> Self {
        Self::Argument { name, value: text(format_args!("{value:?}")), allowed: text(allowed) }
    }

    /// An error of `Design::new`, as the command and the bindings name a second sample's arguments.
    #[doc(hidden)]
    #[cfg(not(target_os = "none"))]
    #[must_use]
    pub fn of_second_sample(mut self) -> Self {
        if let Self::Argument { name, allowed, .. } = &mut self {
            *name = if *name == "n" { "n2" } else { "r2" };
            *allowed = allowed.replace("to n,", "to n2,");
        }
        self
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Argument { name, value, allowed } => {
                write!(f, "{name} is {value}, and must be {allowed}")
            }
            Self::OffTable | Self::WouldSimulate(_) => {
                f.write_str("the tables do not cover this query, and simulation is turned off")
            }
            Self::TooMuchWork { reason } => write!(f, "the simulation is refused: {reason}"),
            Self::Unresolved => {
                f.write_str("the query is too extreme for a finite value and error to be found")
            }
            Self::Tables { path, cause } => write!(f, "{path}: {cause}"),
        }
    }
}

impl core::error::Error for Error {}

fn text(words: impl fmt::Display) -> Text {
    let mut text = Text::new();
    // Only a message that is too long for bare metal can fail, and then its start is kept.
    let _ = fmt::write(&mut text, format_args!("{words}"));
    text
}

/// Accepts a number strictly between 0 and 1.
#[inline]
pub(crate) fn probability(name: &'static str, value: f64) -> Result<f64, Error> {
    if value > 0.0 && value < 1.0 {
        Ok(value)
    } else {
        Err(Error::argument(name, value, "strictly between 0 and 1"))
    }
}

/// Accepts any number but NaN and the infinities.
#[inline]
pub(crate) fn finite(name: &'static str, value: f64) -> Result<f64, Error> {
    if value.is_finite() { Ok(value) } else { Err(Error::argument(name, value, "a finite number")) }
}

/// Accepts a whole number from `least` to `most`.
#[inline]
pub(crate) fn count(name: &'static str, value: u64, least: u64, most: u64) -> Result<u64, Error> {
    if (least..=most).contains(&value) {
        Ok(value)
    } else {
        Err(Error::argument(name, value, format_args!("from {least} to {most}")))
    }
}
