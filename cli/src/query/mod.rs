//! A question for the lookup library, whether it came from flags, a batch row or a table's cell.
//!
//! - `quantity` defines what can be asked, and `key` the arguments and their spelling;
//! - `lists` reads lists, ranges and ranks;
//! - `many` answers many queries, with progress.

mod key;
pub mod lists;
pub mod many;
mod quantity;

pub use key::{Flags, Key, Setting};
pub use quantity::{NOTATION, Quantity};

use crate::failure::Failure;
use weibull_lookup::{Design, Error, Factor, FitTest, Options, Plan, Scheme};

/// A quantity and its arguments.
#[derive(Debug, Clone, PartialEq)]
pub struct Query {
    pub quantity: Quantity,
    settings: Vec<(Key, Setting)>,
}

/// How the user wrote the arguments, so that an error names them the same way.
#[derive(Debug, Clone, Copy)]
pub enum Spelling {
    Flags,
    Columns,
}

impl Spelling {
    pub fn of(self, key: Key) -> String {
        match self {
            Self::Flags => format!("--{}", key.flag()),
            Self::Columns => key.column().to_owned(),
        }
    }

    /// Bad flags are bad arguments. A bad file is not.
    pub fn failure(self, message: String) -> Failure {
        match self {
            Self::Flags => Failure::usage(message),
            Self::Columns => Failure::new(message),
        }
    }

    /// The error for text that `key` cannot take.
    pub fn unreadable(self, key: Key, text: &str, reason: &str) -> Failure {
        self.failure(format!("{} is {text:?}: {reason}", self.of(key)))
    }

    /// Refuses the first of `given` that `taker` has no use for.
    pub fn refuse_others(self, taker: &str, takes: &[Key], given: &[Key]) -> Result<(), Failure> {
        let Some(&extra) = given.iter().find(|key| !takes.contains(key)) else { return Ok(()) };
        let takes: Vec<String> = takes.iter().map(|&key| self.of(key)).collect();
        Err(self
            .failure(format!("{taker} does not take {}", self.of(extra)))
            .help(format!("it takes {}", takes.join(", "))))
    }
}

impl Query {
    pub fn new(quantity: Quantity) -> Self {
        Self { quantity, settings: Vec::new() }
    }

    /// Reads each argument's text, and checks that they are the ones the quantity takes.
    pub fn parse<'a>(
        quantity: Quantity,
        texts: impl IntoIterator<Item = (Key, &'a str)>,
        spelling: Spelling,
    ) -> Result<Self, Failure> {
        let mut query = Self::new(quantity);
        for (key, text) in texts {
            let setting = key.parse(text).map_err(|why| spelling.unreadable(key, text, &why))?;
            query = query.with(key, setting);
        }
        let given: Vec<Key> = query.settings.iter().map(|setting| setting.0).collect();
        quantity.check(&given, spelling)?;
        Ok(query)
    }

    /// Sets one argument.
    #[must_use]
    pub fn with(mut self, key: Key, setting: impl Into<Setting>) -> Self {
        self.settings.retain(|old| old.0 != key);
        self.settings.push((key, setting.into()));
        self
    }

    /// Adds the arguments of another query.
    pub fn and(&self, other: &Self) -> Self {
        let settings = other.settings.iter().cloned();
        settings.fold(self.clone(), |query, (key, setting)| query.with(key, setting))
    }

    pub fn get(&self, key: Key) -> Option<&Setting> {
        self.settings.iter().find(|setting| setting.0 == key).map(|setting| &setting.1)
    }

    /// A whole-number argument or its default. A missing one is 0, which the library refuses.
    pub fn count(&self, key: Key) -> u64 {
        match (self.get(key), key) {
            (Some(Setting::Count(count)), _) => *count,
            (_, Key::R) => self.count(Key::N),
            (_, Key::R2) => self.count(Key::N2),
            (_, Key::Locations) => 1,
            _ => 0,
        }
    }

    /// A real argument. A missing one is NaN, which the library refuses.
    pub fn real(&self, key: Key) -> f64 {
        if let Some(Setting::Real(real)) = self.get(key) { *real } else { f64::NAN }
    }

    pub fn observed(&self) -> &[u64] {
        if let Some(Setting::Ranks(ranks)) = self.get(Key::Observed) { ranks } else { &[] }
    }

    /// Whether this asks for the level of a value.
    pub fn is_inverse(&self) -> bool {
        self.get(Key::LevelOf).is_some()
    }

    pub fn is_for_lower_limit(&self) -> bool {
        self.get(Key::Side) == Some(&Setting::Lower(true))
    }

    /// Whether the arguments go together. A table's lists cross, so some of its cells do not.
    pub fn can_exist(&self) -> bool {
        let within = |part, whole| self.count(part) <= self.count(whole);
        let needs_three = matches!(
            self.quantity,
            Quantity::Unbiasing | Quantity::Ks | Quantity::Cvm | Quantity::Ad
        );
        within(Key::R, Key::N)
            && within(Key::R2, Key::N2)
            && within(Key::AtLeast, Key::Of)
            && within(Key::J, Key::N)
            && !(needs_three && self.count(Key::R) == 2)
    }

    /// Asks the library.
    pub fn answer(&self, options: &Options) -> Result<Factor, Error> {
        let design = |n, r| Design::with_options(self.count(n), self.count(r), options);
        let first = || design(Key::N, Key::R);
        // Each quantity's method and its inverse take the same leading arguments.
        macro_rules! ask {
            ($of:expr, $factor:ident, $level:ident $(, $argument:expr)*) => {
                if self.is_inverse() {
                    $of.$level($($argument,)* self.real(Key::LevelOf))
                } else {
                    $of.$factor($($argument,)* self.real(Key::Level))
                }
            };
        }
        match self.quantity {
            Quantity::Shape => ask!(first()?, shape, shape_level),
            Quantity::Scale => ask!(first()?, scale, scale_level),
            Quantity::Tolerance => ask!(first()?, tolerance, tolerance_level, self.real(Key::P)),
            Quantity::Reliability => {
                ask!(first()?, reliability, reliability_level, self.real(Key::Estimate))
            }
            Quantity::Prediction => ask!(first()?, prediction, prediction_level, self.plan()?),
            Quantity::Unbiasing => first()?.unbiasing(),
            Quantity::Ks => ask!(first()?, fit_test, fit_test_level, FitTest::Ks),
            Quantity::Cvm => ask!(first()?, fit_test, fit_test_level, FitTest::Cvm),
            Quantity::Ad => ask!(first()?, fit_test, fit_test_level, FitTest::Ad),
            Quantity::ShapeRatio => {
                let first = first()?;
                let second = design(Key::N2, Key::R2).map_err(Error::of_second_sample)?;
                ask!(first, shape_ratio, shape_ratio_level, &second)
            }
            Quantity::OrderStatistic => {
                let scheme = Scheme::with_options(self.count(Key::N), self.observed(), options)?;
                let Some(&Setting::Spread(spread)) = self.get(Key::Statistic) else {
                    unreachable!("`Quantity::check` requires the statistic");
                };
                ask!(scheme, order_statistic, order_statistic_level, self.count(Key::J), spread)
            }
        }
    }

    fn plan(&self) -> Result<Plan, Error> {
        let plan =
            Plan::new(self.count(Key::AtLeast), self.count(Key::Of), self.count(Key::Locations))?;
        Ok(if self.is_for_lower_limit() { plan.for_lower_limit() } else { plan })
    }

    /// The library's error, with the argument named as the user wrote it.
    pub fn explain(&self, error: Error, spelling: Spelling) -> Failure {
        let Error::Argument { name, value, allowed, .. } = &error else {
            return Failure::from_library(error);
        };
        let key = match (*name, Key::from_column(name)) {
            ("value", _) => Key::LevelOf,
            // An `r` that was left out took its value from `n`.
            (_, Some(Key::R)) if self.get(Key::R).is_none() => Key::N,
            (_, Some(Key::R2)) if self.get(Key::R2).is_none() => Key::N2,
            (_, Some(key)) => key,
            (_, None) => return Failure::from_flags(error),
        };
        let allowed = Key::ALL.iter().fold(allowed.clone(), |text, &key| {
            text.replace(&format!("`{}`", key.column()), &spelling.of(key))
        });
        spelling.failure(format!("{} is {value}, and must be {allowed}", spelling.of(key)))
    }

    /// The arguments among `keys`, as `$n = 23$, $p = 0.1$`.
    pub fn describe(&self, keys: &[Key]) -> String {
        let given = keys.iter().filter_map(|&key| Some(key.equation(self.get(key)?)));
        given.collect::<Vec<_>>().join(", ")
    }
}
