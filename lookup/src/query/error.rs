//! Why a query by name has no answer, in the words in which its user wrote it.

use super::alloc::borrow::ToOwned;
use super::alloc::format;
use super::alloc::string::{String, ToString};
use super::alloc::vec::Vec;
use super::key::{Key, Kind};
use super::quantity::Quantity;
use crate::Error;
use core::fmt;

/// Why a [`Query`](super::Query) has no answer.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum QueryError {
    /// No quantity has this name.
    UnknownQuantity(String),
    /// An argument's text cannot be read.
    #[non_exhaustive]
    Unreadable {
        /// The argument.
        key: Key,
        /// What was typed.
        text: String,
        /// What is wrong with it.
        reason: String,
    },
    /// An argument was given that would be ignored.
    #[non_exhaustive]
    Unwanted {
        /// The argument.
        key: Key,
        /// The quantity or table that was asked for.
        by: &'static str,
        /// The arguments that it takes.
        takes: &'static [Key],
    },
    /// The quantity needs more arguments.
    #[non_exhaustive]
    Missing {
        /// What was asked for.
        quantity: Quantity,
        /// What it lacks.
        keys: Vec<Key>,
    },
    /// Both a level and a value were given.
    LevelAndValue,
    /// An argument is outside its range.
    #[non_exhaustive]
    Range {
        /// The argument.
        key: Key,
        /// What was given.
        value: String,
        /// What is allowed, as the end of "it must be …".
        allowed: String,
    },
    /// The arguments are sound, but the lookup failed.
    Lookup(Error),
}

/// How the user wrote the arguments, so that a message names them the same way.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Spelling {
    /// `--at-least`
    Flags,
    /// `at_least`
    Names,
}

impl Spelling {
    /// An argument's name, spelt this way.
    pub fn of(self, name: &str) -> String {
        match self {
            Self::Flags => format!("--{}", name.replace('_', "-")),
            Self::Names => name.to_owned(),
        }
    }

    /// The program's own text, with each lone name in backticks spelt this way.
    pub fn rewrite(self, text: &str) -> String {
        let part = |(i, part): (usize, &str)| match i % 2 {
            0 => part.to_owned(),
            _ if part.contains(' ') => format!("`{part}`"),
            _ => self.of(part),
        };
        text.split('`').enumerate().map(part).collect()
    }

    fn list(self, keys: &[Key], between: &str) -> String {
        keys.iter().map(|key| self.of(key.name())).collect::<Vec<_>>().join(between)
    }
}

#[doc(hidden)]
impl QueryError {
    pub fn unreadable(key: Key, text: &str, reason: String) -> Self {
        Self::Unreadable { key, text: text.to_owned(), reason }
    }

    /// Refuses the first of `given` that `by` has no use for.
    #[inline]
    pub fn refuse_others(
        by: &'static str,
        takes: &'static [Key],
        mut given: impl Iterator<Item = Key>,
    ) -> Result<(), Self> {
        given
            .find(|key| !takes.contains(key))
            .map_or(Ok(()), |key| Err(Self::Unwanted { key, by, takes }))
    }

    pub fn message(&self, spelling: Spelling) -> String {
        let of = |key: &Key| spelling.of(key.name());
        match self {
            Self::UnknownQuantity(name) => format!("the quantity is {name:?}"),
            Self::Unreadable { key, text, reason } => format!("{} is {text:?}: {reason}", of(key)),
            Self::Unwanted { key, by, .. } => format!("{by} does not take {}", of(key)),
            Self::Missing { quantity, keys } => {
                format!("{quantity} needs {}", spelling.list(keys, " and "))
            }
            Self::LevelAndValue => spelling.rewrite("give `level` or `level_of`, not both"),
            Self::Range { key, value, allowed } => {
                format!("{} is {value}, and must be {}", of(key), spelling.rewrite(allowed))
            }
            Self::Lookup(error) => error.to_string(),
        }
    }

    /// What to do about it.
    pub fn help(&self, spelling: Spelling) -> Option<String> {
        match self {
            Self::UnknownQuantity(_) => {
                let names: Vec<&str> =
                    Quantity::ALL.iter().map(|quantity| quantity.name()).collect();
                Some(format!("it must be one of {}", names.join(", ")))
            }
            Self::Unwanted { takes, .. } => {
                Some(format!("it takes {}", spelling.list(takes, ", ")))
            }
            Self::Range { key, value, .. } if key.kind() == Kind::Probability => {
                let percent = value.parse().ok().filter(|&x: &f64| x > 1.0 && x < 100.0)?;
                Some(format!("for a percentage, write {percent}%"))
            }
            _ => None,
        }
    }
}

impl fmt::Display for QueryError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message(Spelling::Names))?;
        self.help(Spelling::Names).map_or(Ok(()), |help| write!(f, ": {help}"))
    }
}

impl core::error::Error for QueryError {}
