//! Detection monitoring of groundwater: each limit's level from the site's false-positive rate, the
//! power of the plan, and the standing of new results (Davis and McNichols, 1987; EPA, 2009).

use super::factors::probability_within;
use crate::error::fraction;
use crate::methods::procedure::Fitted;
use crate::{Error, Observation, Target};
use serde::Serialize;
use weibull_lookup::Plan;

/// The shifts whose power is given, in standard deviations. The EPA's reference curve is at 3 and 4.
const SHIFTS: [f64; 4] = [1.0, 2.0, 3.0, 4.0];

/// A year's comparisons at a site, and what the limit does for them.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Monitoring {
    /// The probability of at least one false alarm at the site in a year.
    pub false_positive_rate: f64,
    /// The wells that are compared with the limit.
    pub wells: u64,
    /// The constituents, each with a limit of its own. They are taken to be independent.
    pub constituents: u64,
    /// The comparisons of each well in a year.
    pub events: u64,
    /// The probability of an alarm within a year at one well whose values have risen.
    pub power: Vec<Power>,
}

/// The power against one rise.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Power {
    /// The rise, in standard deviations of the log values or, for the normal, of the values.
    pub shift: f64,
    /// The probability of an alarm.
    pub power: f64,
}

impl Monitoring {
    pub(crate) fn new(
        false_positive_rate: f64,
        [wells, constituents, events]: [u64; 3],
    ) -> Result<Self, Error> {
        fraction("false_positive_rate", false_positive_rate)?;
        for (name, count) in [("wells", wells), ("constituents", constituents), ("events", events)]
        {
            if !(1..=100_000).contains(&count) {
                return Err(Error::argument(name, count, "from 1 to 100000"));
            }
        }
        let plan = Self { false_positive_rate, wells, constituents, events, power: Vec::new() };
        if !(0.5..=0.99999).contains(&plan.level()) {
            let allowed = format!(
                "one that leaves each of {constituents} constituents a level from 0.5 to 0.99999"
            );
            return Err(Error::argument("false_positive_rate", false_positive_rate, allowed));
        }
        Ok(plan)
    }

    /// The probability that one constituent raises no alarm in a year.
    pub(crate) fn level(&self) -> f64 {
        libm::pow(1.0 - self.false_positive_rate, 1.0 / self.constituents as f64)
    }

    /// With the power of the upper limit whose factor is given, for `at_least` of `of` values.
    pub(crate) fn with_power(
        self,
        fitted: &Fitted,
        [at_least, of]: [u64; 2],
        factor: f64,
    ) -> Result<Self, Error> {
        let one_well = Plan::new(at_least, of, self.events)?;
        // The variance is the second derivative of the log of the moment function at 0.
        let (standard, step) = (fitted.single.frame.standard(), 1e-4);
        let deviation =
            (standard.ln_moment(2.0 * step) - 2.0 * standard.ln_moment(step)).sqrt() / step;
        let power = |shift: f64| {
            Ok(Power {
                shift,
                power: 1.0 - probability_within(fitted, one_well, shift * deviation, factor)?,
            })
        };
        Ok(Self { power: SHIFTS.into_iter().map(power).collect::<Result<_, Error>>()?, ..self })
    }
}

/// How one comparison of a well with the limit stands.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Standing {
    /// Enough results are within the limit.
    Passed,
    /// Too many are above it: the alarm is confirmed.
    Exceeded,
    /// More results are needed to tell.
    Retest,
}

/// A result at a well, with its retests.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Event {
    /// The results in order, each with whether it is above the limit. That is not known of a non-detect
    /// whose own limit is higher, which counts neither way.
    pub results: Vec<(Observation, Option<bool>)>,
    /// What they come to.
    pub standing: Standing,
}

impl Target {
    /// Holds one well's new results, in the order in which they were taken, against an upper limit. Each
    /// result is a retest of the one before until that comparison is settled.
    pub fn compare(self, limit: f64, results: impl IntoIterator<Item = Observation>) -> Vec<Event> {
        let (at_least, of) = match self {
            Self::AtLeast { at_least, of, .. } => (at_least, of),
            Self::SmallestOf(of) => (1, of),
            Self::LargestOf(of) => (of, of),
        };
        let mut events: Vec<Event> = Vec::new();
        for result in results {
            let [least, most] = match result {
                Observation::Failed(value) => [value, value],
                Observation::Running(value) => [value.next_up(), f64::INFINITY],
                Observation::Below(value) => [f64::NEG_INFINITY, value],
                Observation::Between(from, to) => [from, to],
            };
            let is_above = (least > limit || most <= limit).then_some(least > limit);
            let mut results = events
                .pop_if(|event| event.standing == Standing::Retest)
                .map_or(Vec::new(), |event| event.results);
            results.push((result, is_above));
            let count = |wanted| {
                results.iter().filter(|(_, is_above)| *is_above == Some(wanted)).count() as u64
            };
            let standing = match (count(false), count(true)) {
                (within, _) if within >= at_least => Standing::Passed,
                (_, above) if above + at_least > of => Standing::Exceeded,
                _ => Standing::Retest,
            };
            events.push(Event { results, standing });
        }
        events
    }
}
