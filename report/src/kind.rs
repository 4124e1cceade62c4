//! The words for what was measured. A life ends in a failure; a concentration or a strength does not.

use crate::{Number, words};
use serde::Deserialize;
use weibull_inference::{Censoring, Counts};

/// Words in a column's name that show its kind. The first list that has one decides.
const NAMES: [(DataKind, &str); 5] = [
    (DataKind::Concentration, "concentration conc konzentration ppm ppb"),
    (
        DataKind::Life,
        "time times life lives lifetime lifetimes age ttf duration survival hour hours hr hrs h \
         minutes seconds day days weeks months years cycle cycles kilocycles revolutions revs miles \
         mileage km zeit stunden zyklen lebensdauer laufzeit temps heures durée tiempo horas ciclos",
    ),
    (
        DataKind::Strength,
        "strength stress load force toughness voltage mpa gpa ksi psi kn kv festigkeit résistance",
    ),
    (DataKind::Life, "failure failures fail failed breakdown fracture rupture"),
    (DataKind::Other, "speed wind diameter thickness size weight"),
];

/// A computed fraction has more digits than a label needs.
const LABEL_DIGITS: usize = 6;

/// What the values are. It changes words, and never a number.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum DataKind {
    /// Nothing shows it. Tables then speak of lives, and plots of values.
    #[default]
    Unknown,
    Life,
    /// Lives to some of the failures, so that a censored unit may have failed in another way.
    ChosenFailures,
    /// The lives of a warranty chart.
    Returns,
    Strength,
    Concentration,
    Other,
}

impl DataKind {
    /// The kind that a column's name shows.
    pub fn of_name(name: &str) -> Self {
        let name = name.to_lowercase();
        let has = |list: &str| {
            let mut words = name.split(|c: char| !c.is_alphabetic());
            words.any(|word| list.split_ascii_whitespace().any(|entry| entry == word))
        };
        let named = NAMES.iter().find(|(_, list)| has(list)).map(|&(kind, _)| kind);
        let is_rate = ["/", " per ", "_per_"].iter().any(|mark| name.contains(mark));
        match named {
            _ if ["g/l", "g/kg", "g/m"].iter().any(|unit| name.contains(unit)) => {
                Self::Concentration
            }
            Some(Self::Life) | None if is_rate => Self::Other,
            named => named.unwrap_or_default(),
        }
    }

    /// Whether a table speaks of lives and failures.
    pub fn is_life(self) -> bool {
        !matches!(self, Self::Strength | Self::Concentration | Self::Other)
    }

    /// "B10 life", or "10% quantile".
    pub fn quantile(self, p: f64) -> String {
        let percent = percent(p);
        if self.is_life() { format!("B{percent} life") } else { format!("{percent}% quantile") }
    }

    /// "B10 lives", or "10% quantiles".
    pub fn quantiles(self, p: f64) -> String {
        if self.is_life() { format!("B{} lives", percent(p)) } else { self.quantile(p) + "s" }
    }

    /// "reliability at 500", or "fraction above 500".
    pub fn reliability(self, at: f64) -> String {
        let name = if self.is_life() { "reliability at" } else { "fraction above" };
        format!("{name} {}", Number::exact(at))
    }

    /// "13 units: 10 failed, 3 still running (type II censoring)".
    pub fn census(self, counts: Counts, censoring: Censoring) -> String {
        format!("{} ({censoring})", self.units(counts))
    }

    fn units(self, counts: Counts) -> String {
        let Counts { n, failures, interval_censored, left_censored, right_censored, .. } = counts;
        let listed = |kinds: &[(u64, &str)]| {
            let present = kinds.iter().filter(|(count, _)| *count > 0);
            present.map(|(count, kind)| format!("{count} {kind}")).collect::<Vec<_>>().join(", ")
        };
        let lives = |survivors| {
            listed(&[
                (failures, "failed"),
                (interval_censored, "failed in an interval"),
                (left_censored, "failed before a given time"),
                (right_censored, survivors),
            ])
        };
        let values = |noun: &str| {
            let censored = listed(&[
                (interval_censored, "in an interval"),
                (left_censored, "below a limit"),
                (right_censored, "above a limit"),
            ]);
            format!("{n} {noun}{}{censored}", if censored.is_empty() { "" } else { ", " })
        };
        match self {
            Self::Unknown => words::units(counts),
            Self::Life => format!("{n} units: {}", lives("still running")),
            Self::ChosenFailures => format!("{n} units: {}", lives("censored")),
            Self::Returns => {
                let fates = [(n - right_censored, "returned"), (right_censored, "not returned")];
                format!("{n} units: {}", listed(&fates))
            }
            Self::Strength => values("strengths"),
            Self::Concentration => values("concentrations"),
            Self::Other => values("values"),
        }
    }
}

fn percent(p: f64) -> Number {
    // Near 1 it is the distance from 1 that must show.
    let rounded = |share: f64| format!("{share:.*e}", LABEL_DIGITS - 1).parse().unwrap_or(share);
    Number::percent(if p < 0.5 { rounded(p) } else { 1.0 - rounded(1.0 - p) })
}
