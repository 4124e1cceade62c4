//! A groundwater plan, and how new results stand against its limit.

use super::layout::Summary;
use crate::Number;
use weibull_inference::{Event, Monitoring, Observation, Standing};

/// The sentences that a site's plan adds to its prediction limit.
pub(super) fn plan(site: &Monitoring) -> [String; 2] {
    let counted =
        |count: u64, noun: &str| format!("{count} {noun}{}", if count == 1 { "" } else { "s" });
    let powers = site.power.iter().map(|one| {
        format!("{}% for {}", Number::decimals(100.0 * one.power, 0), Number::exact(one.shift))
    });
    [
        format!(
            "The level gives the site a {}% probability of a false alarm in a year, with {}, {} and {} a year.",
            Number::percent(site.false_positive_rate),
            counted(site.wells, "well"),
            counted(site.constituents, "constituent"),
            counted(site.events, "event"),
        ),
        format!(
            "Power within a year against a rise at one well, in standard deviations: {}",
            powers.collect::<Vec<_>>().join(", ")
        ),
    ]
}

/// A result as its file would have it.
pub fn result_words(result: Observation) -> String {
    match result {
        Observation::Failed(value) => Number::exact(value).to_string(),
        Observation::Running(value) => format!(">{}", Number::exact(value)),
        Observation::Below(value) => format!("<{}", Number::exact(value)),
        Observation::Between(from, to) => {
            format!("{} to {}", Number::exact(from), Number::exact(to))
        }
    }
}

impl Summary {
    /// Adds a sentence on each of a well's comparisons with the limit.
    pub fn add_events(&mut self, well: &str, events: &[Event]) {
        for event in events {
            let result = |&(result, is_above): &(Observation, Option<bool>)| {
                let remark = match is_above {
                    Some(true) => " (above)",
                    Some(false) => "",
                    None => " (cannot be told from the limit)",
                };
                result_words(result) + remark
            };
            let results: Vec<String> = event.results.iter().map(result).collect();
            let standing = match event.standing {
                Standing::Passed => "passes",
                Standing::Exceeded => "EXCEEDS THE LIMIT",
                _ => "needs a retest",
            };
            self.results.push(format!("{well} {standing}: {}", results.join(", then ")));
        }
    }
}
