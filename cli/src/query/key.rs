//! The arguments of a query: their flags, batch columns, symbols and values.

use super::lists;
use crate::simulation::count;
use clap::{Arg, ArgMatches, Command};
use std::fmt;
use std::sync::Arc;
use weibull_lookup::Spread;
use weibull_report::{Cell, Number};

/// An argument.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Key {
    N,
    R,
    N2,
    R2,
    Observed,
    J,
    Statistic,
    P,
    Estimate,
    Locations,
    AtLeast,
    Of,
    Side,
    Level,
    LevelOf,
}

/// An argument's value.
#[derive(Debug, Clone, PartialEq)]
pub enum Setting {
    Count(u64),
    Real(f64),
    Ranks(Arc<Vec<u64>>),
    Spread(Spread),
    /// Whether a prediction limit is a lower one.
    Lower(bool),
}

const SPREADS: [(&str, Spread); 5] = [
    ("u1", Spread::U1),
    ("u2", Spread::U2),
    ("u3", Spread::U3),
    ("u4", Spread::U4),
    ("ua", Spread::Ua),
];

impl Key {
    #[rustfmt::skip]
    pub const ALL: [Self; 15] = [
        Self::N, Self::R, Self::N2, Self::R2, Self::Observed, Self::J, Self::Statistic, Self::P,
        Self::Estimate, Self::Locations, Self::AtLeast, Self::Of, Self::Side, Self::Level,
        Self::LevelOf,
    ];

    /// The batch column, the printed name with formulas in dollars, and the help.
    #[rustfmt::skip]
    fn words(self) -> (&'static str, &'static str, &'static str) {
        match self {
            Self::N => ("n", "$n$", "Units on test"),
            Self::R => ("r", "$r$", "Failures seen before the test stopped [default: --n]"),
            Self::N2 => ("n2", "$n₂$", "shape-ratio: units in the second sample"),
            Self::R2 => ("r2", "$r₂$", "shape-ratio: failures in the second sample [default: --n2]"),
            Self::Observed => ("observed", "ranks seen", "order-statistic: ranks of the failures seen, such as 3-6,9-10"),
            Self::J => ("j", "$j$", "order-statistic: rank of the failure to predict"),
            Self::Statistic => ("statistic", "statistic", "order-statistic: u1, u2, u3, u4 or ua"),
            Self::P => ("p", "$p$", "tolerance: fraction of the population below the quantile"),
            Self::Estimate => ("estimate", "$R̂$", "reliability: the maximum-likelihood estimate"),
            Self::Locations => ("locations", "locations", "prediction: sites where the limit must hold [default: 1]"),
            Self::AtLeast => ("at_least", "$l$", "prediction: values that must be within the limit at each site"),
            Self::Of => ("of", "$m$", "prediction: values taken at each site"),
            Self::Side => ("side", "side", "prediction: upper, or lower, where 95% confidence is --level 0.05 [default: upper]"),
            Self::Level => ("level", "$γ$", "The pivot's lower-tail probability, such as 0.95"),
            Self::LevelOf => ("level_of", "value", "In place of --level: find the level at which the factor has this value"),
        }
    }

    pub fn column(self) -> &'static str {
        self.words().0
    }

    pub fn flag(self) -> String {
        self.column().replace('_', "-")
    }

    /// Source for `Text::math`.
    pub fn symbol(self) -> &'static str {
        self.words().1
    }

    /// `$n = 23$`, as source for `Text::math`.
    pub fn equation(self, setting: &Setting) -> String {
        match self.symbol().strip_suffix('$') {
            Some(open) => format!("{open} = {setting}$"),
            None => format!("{} = {setting}", self.symbol()),
        }
    }

    /// The key for a column's or a flag's name, in any case.
    pub fn from_column(name: &str) -> Option<Self> {
        let name = name.trim().to_lowercase().replace(['-', ' '], "_");
        Self::ALL.into_iter().find(|key| key.column() == name)
    }

    pub fn is_real(self) -> bool {
        matches!(self, Self::P | Self::Estimate | Self::Level | Self::LevelOf)
    }

    /// Reads one value, or says what it should be. The library checks its range.
    pub fn parse(self, text: &str) -> Result<Setting, String> {
        let text = text.trim().to_lowercase();
        match self {
            Self::Observed => lists::ranks(&text).map(|ranks| Setting::Ranks(ranks.into())),
            Self::Statistic => SPREADS
                .iter()
                .find(|spread| spread.0 == text)
                .map(|spread| Setting::Spread(spread.1))
                .ok_or_else(|| "it must be u1, u2, u3, u4 or ua".into()),
            Self::Side if text == "upper" || text == "lower" => Ok(Setting::Lower(text == "lower")),
            Self::Side => Err("it must be upper or lower".into()),
            _ if self.is_real() => (text.replace('−', "-").parse().map(Setting::Real))
                .map_err(|_| "it must be a number, such as 0.95".into()),
            _ => count(&text).map(Setting::Count),
        }
    }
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

impl From<&Setting> for Cell {
    fn from(setting: &Setting) -> Self {
        match setting {
            Setting::Count(count) => (*count).into(),
            Setting::Real(real) => Number::exact(*real).into(),
            other => other.to_string().into(),
        }
    }
}

/// As it would be typed.
impl fmt::Display for Setting {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Count(count) => count.fmt(f),
            Self::Real(real) => Number::exact(*real).fmt(f),
            Self::Ranks(ranks) => {
                let run = |run: &[u64]| match run {
                    [first, .., last] => format!("{first}-{last}"),
                    one => one[0].to_string(),
                };
                f.write_str(&lists::runs(ranks).map(run).collect::<Vec<_>>().join(","))
            }
            Self::Spread(spread) => f.write_str(&format!("{spread:?}").to_lowercase()),
            Self::Lower(lower) => f.write_str(if *lower { "lower" } else { "upper" }),
        }
    }
}

/// The text of each argument that was given as a flag.
#[derive(Debug, Clone)]
pub struct Flags(Vec<(Key, String)>);

impl Flags {
    pub fn texts(&self) -> impl Iterator<Item = (Key, &str)> {
        self.0.iter().map(|(key, text)| (*key, text.as_str()))
    }
}

impl clap::Args for Flags {
    fn augment_args(command: Command) -> Command {
        command.args(Key::ALL.map(|key| {
            let (column, _, help) = key.words();
            let flag = Arg::new(column).long(key.flag()).help(help).help_heading("Query");
            match key {
                Key::LevelOf => {
                    flag.visible_alias("value").value_name("VALUE").allow_hyphen_values(true)
                }
                _ => flag.value_name(column.to_uppercase()).allow_negative_numbers(true),
            }
        }))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl clap::FromArgMatches for Flags {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let given = |key: Key| Some((key, matches.get_one::<String>(key.column())?.clone()));
        Ok(Self(Key::ALL.into_iter().filter_map(given).collect()))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        *self = Self::from_arg_matches(matches)?;
        Ok(())
    }
}
