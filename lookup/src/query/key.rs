//! The arguments that quantities take.

use super::alloc::format;
use super::alloc::string::String;
use super::setting::Setting;
use super::text;

/// What an argument holds.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    /// A whole number.
    Count,
    /// A number between 0 and 1, which may be typed as a percentage.
    Probability,
    /// Any number.
    Real,
    /// A list of ranks, typed as `3-6,9-10`.
    Ranks,
    /// One of these words.
    Word(&'static [&'static str]),
}

struct Description {
    name: &'static str,
    symbol: &'static str,
    kind: Kind,
    synonyms: &'static [&'static str],
    about: &'static str,
}

/// Declares the enum, and from the same lines its list and each argument's description.
macro_rules! keys {
    ($(#[doc = $about:literal] $key:ident($name:literal, $symbol:literal, $kind:expr, $synonyms:expr),)*) => {
        /// An argument of a [`Query`](super::Query).
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Key {
            $(#[doc = $about] $key,)*
        }

        impl Key {
            /// Every argument.
            pub const ALL: &[Self] = &[$(Self::$key),*];

            fn description(self) -> &'static Description {
                use Kind::*;
                const DESCRIPTIONS: &[Description] = &[$(Description {
                    name: $name, symbol: $symbol, kind: $kind, synonyms: &$synonyms, about: $about,
                }),*];
                &DESCRIPTIONS[self as usize]
            }
        }
    };
}

keys! {
    /// Units on test
    N("n", "$n$", Count, ["units", "size", "sample_size", "specimens", "n_units", "n1"]),
    /// Failures seen before the test stopped
    R("r", "$r$", Count, ["failures", "failed", "events", "n_failures", "n_failed", "n_events", "r1"]),
    /// Units in the second sample
    N2("n2", "$n₂$", Count, ["units2", "size2", "n_2"]),
    /// Failures in the second sample
    R2("r2", "$r₂$", Count, ["failures2", "failed2", "r_2"]),
    /// Ranks of the failures seen, such as 3-6,9-10
    Observed("observed", "ranks seen", Ranks, ["ranks"]),
    /// Rank of the failure to predict
    J("j", "$j$", Count, ["rank"]),
    /// The spread of Chiu et al. (2006)
    Statistic("statistic", "statistic", Word(&["u1", "u2", "u3", "u4", "ua"]), ["spread"]),
    /// Maximum likelihood, or rank regression on X or on Y
    Estimator("estimator", "estimator", Word(&["mle", "rrx", "rry"]), ["estimation"]),
    /// The distribution that the sample really comes from
    Truth("truth", "truth", Word(&["weibull", "lognormal"]), []),
    /// Samples compared, each of the same size
    Groups("groups", "$k$", Count, ["n_groups"]),
    /// Fraction of the population below the quantile, such as 0.1 or B10
    P("p", "$p$", Probability, ["fraction", "fraction_failed"]),
    /// Fraction of the population between the two limits
    Content("content", "content", Probability, []),
    /// The estimate of the reliability
    Estimate("estimate", "$R̂$", Probability, ["r_hat"]),
    /// Sites where the limit must hold
    Locations("locations", "locations", Count, ["location_count", "n_locations", "sites", "wells"]),
    /// Values that must be within the limit at each site
    AtLeast("at_least", "$l$", Count, ["l", "atleast"]),
    /// Values taken at each site
    Of("of", "$m$", Count, ["m", "out_of"]),
    /// Which limit
    Side("side", "side", Word(&["upper", "lower"]), ["direction"]),
    /// The pivot's lower-tail probability, such as 0.95
    Level("level", "$γ$", Probability, ["gamma", "γ", "confidence", "confidence_level", "conf", "conf_level"]),
    /// In place of the level: find the level at which the factor has this value
    LevelOf("level_of", "value", Real, []),
    /// The distribution that is fitted
    Distribution("distribution", "distribution", Word(&crate::Distribution::NAMES), ["dist"]),
    /// First failures, from which alone the shape is estimated a second time
    First("first", "$r₁$", Count, ["first_failures"]),
}

impl Key {
    /// Its name as a column or a keyword, such as `at_least`.
    pub fn name(self) -> &'static str {
        self.description().name
    }

    /// What it means, in one line.
    pub fn about(self) -> &'static str {
        self.description().about.trim_start()
    }

    /// What it holds.
    pub fn kind(self) -> Kind {
        self.description().kind
    }

    /// The argument of this name, in any case, and with hyphens or spaces for underscores.
    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|key| text::same_name(key.name(), name))
    }

    /// How it is printed, with a formula between dollar signs.
    #[doc(hidden)]
    pub fn symbol(self) -> &'static str {
        self.description().symbol
    }

    /// What else people call it.
    #[doc(hidden)]
    pub fn synonyms(self) -> &'static [&'static str] {
        self.description().synonyms
    }

    /// As [`Key::from_name`], for the synonyms.
    #[doc(hidden)]
    pub fn from_synonym(name: &str) -> Option<Self> {
        let has = |key: &Self| key.synonyms().iter().any(|other| text::same_name(other, name));
        Self::ALL.iter().copied().find(has)
    }

    /// Reads one value, or says what it should be. Its range is checked when the query is answered.
    #[doc(hidden)]
    pub fn parse(self, text: &str) -> Result<Setting, String> {
        let text = text.trim();
        match self.kind() {
            Kind::Count => text::count(text).map(Setting::Count),
            Kind::Probability if self == Self::P => text::fraction_failed(text).map(Setting::Real),
            Kind::Probability => text::probability(text).map(Setting::Real),
            Kind::Real => text::real(text).map(Setting::Real),
            Kind::Ranks => text::ranks(text).map(Setting::from),
            Kind::Word(words) => {
                let word = words.iter().copied().find(|word| word.eq_ignore_ascii_case(text));
                word.map(Setting::Word).ok_or_else(|| format!("it must be {}", self.kind().words()))
            }
        }
    }
}

impl Kind {
    #[inline]
    pub(super) fn admits(self, setting: &Setting) -> bool {
        match (self, setting) {
            (Self::Count, Setting::Count(_))
            | (Self::Probability | Self::Real, Setting::Real(_))
            | (Self::Ranks, Setting::Ranks(_)) => true,
            (Self::Word(words), Setting::Word(word)) => words.contains(word),
            _ => false,
        }
    }

    /// The end of "it must be …".
    #[doc(hidden)]
    pub fn words(self) -> String {
        match self {
            Self::Count => "a whole number from 0 to 2^53".into(),
            Self::Probability | Self::Real => "a number".into(),
            Self::Ranks => "a list of ranks".into(),
            Self::Word([first @ .., last]) => format!("{} or {last}", first.join(", ")),
            Self::Word([]) => "absent".into(),
        }
    }
}
