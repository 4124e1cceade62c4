//! The value of one argument.

use super::alloc::sync::Arc;
use super::alloc::vec::Vec;
use super::text::runs;
use core::fmt;

/// The value of one argument of a [`Query`](super::Query).
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Setting {
    /// A whole number.
    Count(u64),
    /// A probability, or the value of a factor.
    Real(f64),
    /// Ranks of failures, counted from 1.
    Ranks(Arc<[u64]>),
    /// One of the words that [`Kind::Word`](super::Kind::Word) lists.
    Word(&'static str),
}

impl From<u64> for Setting {
    fn from(count: u64) -> Self {
        Self::Count(count)
    }
}

impl From<f64> for Setting {
    fn from(real: f64) -> Self {
        Self::Real(real)
    }
}

impl From<&[u64]> for Setting {
    fn from(ranks: &[u64]) -> Self {
        Self::Ranks(ranks.into())
    }
}

impl From<Vec<u64>> for Setting {
    fn from(ranks: Vec<u64>) -> Self {
        Self::Ranks(ranks.into())
    }
}

impl From<&'static str> for Setting {
    fn from(word: &'static str) -> Self {
        Self::Word(word)
    }
}

/// As it would be typed.
impl fmt::Display for Setting {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Count(count) => count.fmt(f),
            Self::Real(real) if *real == 0.0 || (1e-6..1e12).contains(&real.abs()) => real.fmt(f),
            Self::Real(real) => write!(f, "{real:e}"),
            Self::Ranks(ranks) => runs(ranks).enumerate().try_for_each(|(i, run)| {
                let comma = if i == 0 { "" } else { "," };
                match run {
                    [first, .., last] => write!(f, "{comma}{first}-{last}"),
                    one => write!(f, "{comma}{}", one[0]),
                }
            }),
            Self::Word(word) => f.pad(word),
        }
    }
}
