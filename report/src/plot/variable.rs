//! The words for what was measured. A lifetime fails; a concentration or a wind speed does not.

use crate::words;
use weibull_inference::{Censoring, Counts};

/// Words that mark a column as lifetimes or strengths.
#[rustfmt::skip]
const OF_FAILURE: &[&str] = &[
    "time", "times", "life", "lives", "lifetime", "lifetimes", "age", "ttf", "duration", "survival",
    "failure", "failures", "fail", "failed", "breakdown", "fracture", "rupture", "strength",
    "hour", "hours", "hr", "hrs", "h", "minutes", "seconds", "day", "days", "weeks", "months",
    "years", "cycle", "cycles", "kilocycles", "revolutions", "revs", "miles", "mileage", "km",
    "zeit", "stunden", "zyklen", "lebensdauer", "laufzeit", "temps", "heures", "durée", "tiempo",
    "horas", "ciclos",
];

/// What was measured.
#[derive(Debug, Clone, Copy)]
pub struct Variable<'a> {
    name: Option<&'a str>,
    /// Whether its values are those at which units fail.
    fails: bool,
}

impl<'a> Variable<'a> {
    /// Only a name or a unit that is still running shows that values are failures. In doubt the
    /// words are neutral, which is never wrong.
    pub fn new(name: Option<&'a str>, counts: Counts) -> Self {
        let lower = name.unwrap_or_default().to_lowercase();
        let is_rate = lower.contains('/') || lower.contains(" per ") || lower.contains("_per_");
        let named =
            lower.split(|c: char| !c.is_alphabetic()).any(|word| OF_FAILURE.contains(&word));
        let running = counts.right_censored > 0 && counts.left_censored == 0;
        Self { name, fails: running || named && !is_rate }
    }

    /// The same, under another name.
    pub fn renamed(self, name: &'a str) -> Self {
        Self { name: Some(name), ..self }
    }

    fn either(self, failure: &'static str, neutral: &'static str) -> &'static str {
        if self.fails { failure } else { neutral }
    }

    pub fn name(self) -> &'a str {
        self.name.unwrap_or(self.either("Time", "Value"))
    }

    pub fn percent(self) -> &'static str {
        self.either("Percent failed", "Cumulative percent")
    }

    pub fn above(self) -> &'static str {
        self.either("Still running", "Above a limit")
    }

    /// For the end of a censoring interval.
    pub fn by_then(self) -> &'static str {
        self.either("Failed by this time", "At most this value")
    }

    /// "B10 life", or "10% quantile".
    pub fn quantile(self, p: f64) -> String {
        let percent = crate::Number::percent(p);
        if self.fails { format!("B{percent} life") } else { format!("{percent}% quantile") }
    }

    pub fn census(self, counts: Counts, censoring: Censoring) -> String {
        if self.fails {
            return words::census(counts, censoring);
        }
        let kinds = [
            (counts.interval_censored, "in an interval"),
            (counts.left_censored, "below a limit"),
            (counts.right_censored, "above a limit"),
        ];
        let censored = kinds.iter().filter(|(count, _)| *count > 0);
        let censored: String = censored.map(|(count, kind)| format!(", {count} {kind}")).collect();
        format!("{} values{censored} ({censoring})", counts.n)
    }
}
