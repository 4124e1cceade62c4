//! Reading, checking and answering a query, by its quantity's definition.

use super::alloc::borrow::ToOwned;
use super::alloc::format;
use super::alloc::string::{String, ToString};
use super::alloc::vec::Vec;
use super::definitions;
use super::error::QueryError;
use super::key::{Key, Kind};
use super::quantity::Quantity;
use super::question::Query;
use super::text::same_name;
use crate::error::Cost;
use crate::{Distribution, Error, Factor, Options};

impl Query {
    /// Reads each argument's text, and checks that they are the ones that the quantity takes.
    ///
    /// # Errors
    /// If a text cannot be read, or an argument is missing or would be ignored.
    pub fn parse<'a>(
        quantity: Quantity,
        texts: impl IntoIterator<Item = (Key, &'a str)>,
    ) -> Result<Self, QueryError> {
        let mut query = Self::new(quantity);
        for (key, text) in texts {
            query.set(key, key.parse(text).map_err(|why| QueryError::unreadable(key, text, why))?);
        }
        quantity.check(query.arguments().map(|(key, _)| key))?;
        Ok(query)
    }

    /// The factor or, with [`Key::LevelOf`], the level of a value.
    ///
    /// # Errors
    /// If an argument is missing, would be ignored or is out of its range, or the lookup fails.
    #[inline]
    pub fn answer(&self, options: &Options) -> Result<Factor, QueryError> {
        self.quantity().check(self.arguments().map(|(key, _)| key))?;
        if let Some((key, value)) = self.arguments().find(|(key, value)| !key.kind().admits(value))
        {
            let (value, allowed) = (value.to_string(), key.kind().words());
            return Err(QueryError::Range { key, value, allowed });
        }
        let (quantity, distribution) = (self.quantity(), self.distribution());
        if distribution != Distribution::Weibull && !quantity.keys().contains(&Key::Distribution) {
            let allowed = format!("weibull: only the Weibull has {quantity}");
            let value = distribution.name().into();
            return Err(QueryError::Range { key: Key::Distribution, value, allowed });
        }
        (definitions::of(quantity).answer)(self, options).map_err(|error| self.blame(error))
    }

    /// What [`Query::answer`] would simulate, or its refusal to. This itself simulates nothing.
    #[doc(hidden)]
    pub fn cost(&self, options: &Options) -> Result<Cost, QueryError> {
        match self.answer(&Options { only_costs: true, ..options.clone() }) {
            Err(QueryError::Lookup(Error::WouldSimulate(cost))) => Ok(cost),
            other => other.map(|_| Cost::default()),
        }
    }

    /// Puts an error of range on the argument that the user gave.
    #[cold]
    fn blame(&self, error: Error) -> QueryError {
        let Error::Argument { name, value, allowed, .. } = &error else {
            return QueryError::Lookup(error);
        };
        let key = match (*name, Key::from_name(name)) {
            ("value", _) => Key::LevelOf,
            // An `r` that was left out took its value from `n`.
            (_, Some(Key::R)) if self.get(Key::R).is_none() => Key::N,
            (_, Some(Key::R2)) if self.get(Key::R2).is_none() => Key::N2,
            (_, Some(key)) => key,
            (_, None) => return QueryError::Lookup(error),
        };
        QueryError::Range { key, value: value.to_string(), allowed: allowed.to_string() }
    }
}

impl Quantity {
    /// The arguments that it takes. [`Key::LevelOf`] stands in place of [`Key::Level`].
    pub fn keys(self) -> &'static [Key] {
        definitions::of(self).keys
    }

    /// Whether it heeds an argument. Every quantity heeds the distribution, if only to say that it
    /// is the Weibull's alone.
    #[doc(hidden)]
    pub fn heeds(self, key: Key) -> bool {
        key == Key::Distribution || self.keys().contains(&key)
    }

    /// What stands for an argument that may be left out: a value, or another argument's name.
    pub fn default_of(self, key: Key) -> Option<&'static str> {
        definitions::of(self).optional.contains(&key).then(|| match (key, key.kind()) {
            (Key::R, _) => "n",
            (Key::R2, _) => "n2",
            (_, Kind::Word([first, ..])) => first,
            _ => "1",
        })
    }

    /// Accepts the arguments if they are all that this quantity needs, and none that it ignores.
    #[doc(hidden)]
    #[inline]
    pub fn check(self, given: impl Iterator<Item = Key> + Clone) -> Result<(), QueryError> {
        let bit = |key: Key| 1_u64 << key as u8;
        let set_of = |keys: &[Key]| keys.iter().fold(0, |set, &key| set | bit(key));
        let definition = definitions::of(self);
        let (takes, has) =
            (set_of(definition.keys), given.clone().fold(0, |set, key| set | bit(key)));
        if has & !takes != 0 {
            let unheeded = given.filter(|&key| !self.heeds(key));
            QueryError::refuse_others(self.name(), definition.keys, unheeded)?;
        }
        let other_way = if has & bit(Key::LevelOf) == 0 { Key::LevelOf } else { Key::Level };
        if has & bit(other_way) != 0 {
            return Err(QueryError::LevelAndValue);
        }
        let missing = takes & !(has | set_of(definition.optional) | bit(other_way));
        if missing == 0 {
            return Ok(());
        }
        let keys = definition.keys.iter().copied().filter(|&key| missing & bit(key) != 0);
        Err(QueryError::Missing { quantity: self, keys: keys.collect() })
    }
}

/// By its name, in any case, and with underscores or spaces for hyphens.
impl core::str::FromStr for Quantity {
    type Err = QueryError;

    fn from_str(name: &str) -> Result<Self, QueryError> {
        let known = Self::ALL.iter().copied().find(|quantity| same_name(quantity.name(), name));
        known.ok_or_else(|| QueryError::UnknownQuantity(name.trim().to_owned()))
    }
}

/// A query's answer in words. Formulas stand between dollar signs.
#[derive(Debug, Clone)]
pub struct Wording {
    /// What the answer is called.
    pub title: String,
    /// Its letter.
    pub symbol: &'static str,
    /// What the answer is, and how to use it.
    pub meaning: String,
}

/// For the project's own crates, which print queries and their answers.
#[doc(hidden)]
impl Query {
    pub fn wording(&self) -> Wording {
        let definitions::Definition { title, symbol, meaning, general, p_values, .. } =
            *definitions::of(self.quantity());
        let is_weibull = self.distribution() == Distribution::Weibull;
        let meaning = if is_weibull { meaning(self) } else { general(self) };
        if !self.is_inverse() {
            return Wording { title: title.into(), symbol, meaning: meaning.into() };
        }
        Wording {
            title: format!("{title} {symbol}, inverted: level"),
            symbol: "$γ$",
            meaning: format!(
                "This is the level $γ$ at which {symbol} has the given value, so the {p_values}. \
                 {meaning}"
            ),
        }
    }

    /// How the `α̂` and `β̂` of the wording are estimated: an adjective.
    pub fn estimator(&self) -> &'static str {
        match self.word(Key::Estimator) {
            "rrx" => "rank-regression (X on Y)",
            "rry" => "rank-regression (Y on X)",
            _ => "maximum-likelihood",
        }
    }

    /// The arguments among `keys`, as `$n = 23$, $p = 0.1$`.
    pub fn describe(&self, keys: &[Key]) -> String {
        let equation = |&key: &Key| {
            let setting = self.get(key)?;
            Some(match key.symbol().strip_suffix('$') {
                Some(open) => format!("{open} = {setting}$"),
                None => format!("{} = {setting}", key.symbol()),
            })
        };
        keys.iter().filter_map(equation).collect::<Vec<_>>().join(", ")
    }

    /// Whether the confidence of the answer's usual use is the level, and not 1 less the level.
    pub fn confidence_is_level(&self) -> bool {
        (definitions::of(self.quantity()).confidence_is_level)(self)
    }

    /// Whether the arguments go together. A table's lists cross, so some of its cells do not.
    pub fn can_exist(&self) -> bool {
        let within = |part, whole| self.count(part) <= self.count(whole);
        let too_few = 2..definitions::of(self.quantity()).least_failures;
        within(Key::R, Key::N)
            && within(Key::R2, Key::N2)
            && within(Key::AtLeast, Key::Of)
            && within(Key::J, Key::N)
            && (self.get(Key::First).is_none() || self.count(Key::First) < self.count(Key::R))
            && !too_few.contains(&self.count(Key::R))
    }
}
