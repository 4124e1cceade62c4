//! A quantity with its arguments.

use super::alloc::vec::Vec;
use super::key::{Key, Kind};
use super::quantity::Quantity;
use super::setting::Setting;
use super::text;
use crate::{Distribution, Spread};
use core::fmt;

/// A quantity and its arguments. Nothing is checked until it is [answered](Query::answer).
#[derive(Debug, Clone, PartialEq)]
pub struct Query {
    quantity: Quantity,
    /// In the order of `Key::ALL`, so that equal queries compare equal.
    settings: Vec<(Key, Setting)>,
}

impl Query {
    /// A query with no arguments yet.
    pub fn new(quantity: Quantity) -> Self {
        Self { quantity, settings: Vec::new() }
    }

    /// What is asked for.
    pub fn quantity(&self) -> Quantity {
        self.quantity
    }

    /// Sets or replaces one argument. A whole `f64` serves as a count, and a count as a number.
    #[inline]
    pub fn set(&mut self, key: Key, setting: impl Into<Setting>) {
        let setting = match (key.kind(), setting.into()) {
            (Kind::Count, Setting::Real(real)) => {
                text::whole(real).map_or(Setting::Real(real), Setting::Count)
            }
            (Kind::Probability | Kind::Real, Setting::Count(count)) => Setting::Real(count as f64),
            (_, setting) => setting,
        };
        match self.settings.iter().position(|old| old.0 as u8 >= key as u8) {
            Some(at) if self.settings[at].0 == key => self.settings[at].1 = setting,
            at => self.settings.insert(at.unwrap_or(self.settings.len()), (key, setting)),
        }
    }

    /// As [`Query::set`], by value.
    #[must_use]
    pub fn with(mut self, key: Key, setting: impl Into<Setting>) -> Self {
        self.set(key, setting);
        self
    }

    /// An argument, if it was given.
    #[inline]
    pub fn get(&self, key: Key) -> Option<&Setting> {
        self.settings.iter().find(|setting| setting.0 == key).map(|setting| &setting.1)
    }

    /// The arguments that were given.
    pub fn arguments(&self) -> impl Iterator<Item = (Key, &Setting)> + Clone {
        self.settings.iter().map(|(key, setting)| (*key, setting))
    }

    /// The query for the level at which this one's factor is `value`.
    #[must_use]
    pub fn level_of(&self, value: f64) -> Self {
        let mut inverse = self.clone().with(Key::LevelOf, value);
        inverse.settings.retain(|setting| setting.0 != Key::Level);
        inverse
    }
}

/// For the project's own crates, which read arguments that they have set or checked.
#[doc(hidden)]
impl Query {
    /// This query, with the arguments of another added.
    pub fn and(&self, other: &Self) -> Self {
        other.arguments().fold(self.clone(), |query, (key, value)| query.with(key, value.clone()))
    }

    /// A whole-number argument or its default. A missing one is 0, which no quantity takes.
    #[inline]
    pub fn count(&self, key: Key) -> u64 {
        match (self.get(key), key) {
            (Some(Setting::Count(count)), _) => *count,
            (_, Key::R) => self.count(Key::N),
            (_, Key::R2) => self.count(Key::N2),
            (_, Key::Locations) => 1,
            _ => 0,
        }
    }

    /// A real argument. A missing one is NaN, which no quantity takes.
    #[inline]
    pub fn real(&self, key: Key) -> f64 {
        if let Some(Setting::Real(real)) = self.get(key) { *real } else { f64::NAN }
    }

    /// A word, or the first of those that the argument takes.
    #[inline]
    pub fn word(&self, key: Key) -> &'static str {
        match (self.get(key), key.kind()) {
            (Some(Setting::Word(word)), _) => word,
            (_, Kind::Word([first, ..])) => first,
            _ => "",
        }
    }

    #[inline]
    pub fn distribution(&self) -> Distribution {
        match self.get(Key::Distribution) {
            Some(Setting::Word(word)) => Distribution::from_name(word).unwrap_or_default(),
            _ => Distribution::Weibull,
        }
    }

    pub fn spread(&self) -> Spread {
        match self.word(Key::Statistic) {
            "u1" => Spread::U1,
            "u2" => Spread::U2,
            "u3" => Spread::U3,
            "u4" => Spread::U4,
            _ => Spread::Ua,
        }
    }

    pub fn observed(&self) -> &[u64] {
        if let Some(Setting::Ranks(ranks)) = self.get(Key::Observed) { ranks } else { &[] }
    }

    /// Whether this asks for the level of a value.
    #[inline]
    pub fn is_inverse(&self) -> bool {
        self.get(Key::LevelOf).is_some()
    }
}

/// The arguments of `weibull lookup` that ask it.
impl fmt::Display for Query {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.quantity.fmt(f)?;
        self.arguments().try_for_each(|(key, setting)| {
            write!(f, " --{} {setting}", key.name().replace('_', "-"))
        })
    }
}
