//! The distributions that data may be fitted by.

use core::fmt;
use weibull_numerics::standard::{self, Standard};

/// A distribution under which a value, or its logarithm, is `μ + σ z` for a standard `z`.
#[derive(
    Debug, Clone, Copy, PartialEq, Eq, Hash, Default, serde::Serialize, serde::Deserialize,
)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Distribution {
    /// The logarithm has the smallest-extreme-value distribution. The shape is `1 / σ`, and the scale `exp(μ)`.
    #[default]
    Weibull,
    /// The Weibull with a shape of 1.
    Exponential,
    /// The logarithm is normal.
    Lognormal,
    /// The logarithm is logistic.
    Loglogistic,
    /// The value itself is normal, so it may be zero or negative.
    Normal,
}

/// What defines a distribution.
struct Definition {
    /// Its name in a sentence.
    title: &'static str,
    standard: &'static dyn Standard,
    is_logarithmic: bool,
}

impl Distribution {
    /// Every distribution.
    pub const ALL: &[Self] =
        &[Self::Weibull, Self::Exponential, Self::Lognormal, Self::Loglogistic, Self::Normal];

    /// Their names, in the same order. They stand apart so that a name links in no other code.
    pub(crate) const NAMES: [&str; 5] =
        ["weibull", "exponential", "lognormal", "loglogistic", "normal"];

    fn definition(self) -> Definition {
        let of_logarithm = |title, standard| Definition { title, standard, is_logarithmic: true };
        match self {
            Self::Weibull => of_logarithm("Weibull", &standard::ExtremeValue),
            Self::Exponential => of_logarithm("exponential", &standard::ExtremeValue),
            Self::Lognormal => of_logarithm("lognormal", &standard::Normal),
            Self::Loglogistic => of_logarithm("loglogistic", &standard::Logistic),
            Self::Normal => {
                Definition { is_logarithmic: false, ..of_logarithm("normal", &standard::Normal) }
            }
        }
    }

    /// Its word in flags and in JSON.
    pub fn name(self) -> &'static str {
        Self::NAMES[self as usize]
    }

    /// The distribution with this [`Distribution::name`].
    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|distribution| distribution.name() == name)
    }

    /// Whether `μ + σ z` is the logarithm of a value, and not the value itself.
    pub fn is_logarithmic(self) -> bool {
        self.definition().is_logarithmic
    }

    /// The distribution of `z`.
    #[doc(hidden)]
    pub fn standard(self) -> &'static dyn Standard {
        self.definition().standard
    }
}

impl fmt::Display for Distribution {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.definition().title)
    }
}
