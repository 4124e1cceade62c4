//! How a simulated test is censored, as a study spells it.

use anyhow::{Context, Result, bail};
use std::fmt;

/// The fraction that has failed by the last inspection, unless the study gives another.
const INSPECTED: f64 = 0.9;

/// How a test is censored. A fraction is that of the units which are censored on average.
#[derive(Debug, Clone, PartialEq)]
pub enum Censoring {
    None,
    /// It stops at this failure.
    TypeIi(u64),
    /// The same, but the survivors are logged later than that failure by this fraction of its time.
    LoggedLate(u64, f64),
    /// It stops at this failure, and an equal number of units is withdrawn at each before it.
    Progressive(u64),
    /// It stops at a fixed time.
    TypeI(f64),
    /// Units enter at random over the whole length of the test.
    Staggered(f64),
    /// The same, in this many evenly spaced cohorts.
    Cohorts(f64, u64),
    /// Each value has one of these detection limits, at random.
    NonDetects(Vec<f64>),
    /// There is a detection limit, and the test stops at a fixed time.
    Mixed(f64, f64),
    /// Failures are found only at this many evenly spaced inspections, the last when this fraction
    /// has failed.
    Inspections(u64, f64),
    /// Each unit is inspected once, at a random age up to that by which this fraction fails.
    OneInspection(f64),
    /// Units enter at random ages up to that by which the first fraction fails, and are watched up
    /// to that by which the second does.
    LateEntry(f64, f64),
    /// Only the failures in these runs of ranks are seen.
    Ranks(Vec<[u64; 2]>),
}

impl Censoring {
    /// Whether every sample has exact pivots.
    pub fn has_pivots(&self) -> bool {
        matches!(self, Self::None | Self::TypeIi(_) | Self::Progressive(_))
    }

    /// Whether each unit is watched from new until it fails or the clock stops it.
    pub fn is_timed(&self) -> bool {
        matches!(self, Self::TypeI(_) | Self::Staggered(_) | Self::Cohorts(..))
    }

    pub fn parse(text: &str) -> Result<Self> {
        let count = |word: &str| word.parse().with_context(|| format!("{word} is not a count"));
        let fraction = |word: &str| {
            let fraction = word.parse().ok().filter(|p| (1e-6..=0.999_999).contains(p));
            fraction.with_context(|| format!("{word} is not a fraction from 0.000001 to 0.999999"))
        };
        let run = |run: &str| {
            let (first, last) = run.split_once('-').unwrap_or((run, run));
            Ok([count(first)?, count(last)?])
        };
        Ok(match text.split_whitespace().collect::<Vec<_>>()[..] {
            ["none"] => Self::None,
            ["type-ii", r] => Self::TypeIi(count(r)?),
            ["type-ii", r, "logged-late", delay] => Self::LoggedLate(count(r)?, fraction(delay)?),
            ["progressive", r] => Self::Progressive(count(r)?),
            ["type-i", p] => Self::TypeI(fraction(p)?),
            ["staggered", p] => Self::Staggered(fraction(p)?),
            ["staggered", p, "in", cohorts] => Self::Cohorts(fraction(p)?, count(cohorts)?),
            ["non-detects", p] => {
                Self::NonDetects(p.split(',').map(fraction).collect::<Result<_>>()?)
            }
            ["non-detects", p, "type-i", q] => Self::Mixed(fraction(p)?, fraction(q)?),
            ["inspections", times] => Self::Inspections(count(times)?, INSPECTED),
            ["inspections", times, "to", p] => Self::Inspections(count(times)?, fraction(p)?),
            ["one-inspection", p] => Self::OneInspection(fraction(p)?),
            ["late-entry", p, "to", q] => Self::LateEntry(fraction(p)?, fraction(q)?),
            ["ranks", runs] => Self::Ranks(runs.split(',').map(run).collect::<Result<_>>()?),
            _ => bail!(
                "it must be none, type-ii R, type-ii R logged-late P, progressive R, type-i P, \
                 staggered P, staggered P in K, non-detects P, non-detects P type-i P, \
                 inspections K, inspections K to P, one-inspection P, late-entry P to P, \
                 or ranks and a list such as 3-6,9-10"
            ),
        })
    }
}

impl fmt::Display for Censoring {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::None => write!(f, "none"),
            Self::TypeIi(r) => write!(f, "type-ii {r}"),
            Self::LoggedLate(r, delay) => write!(f, "type-ii {r} logged-late {delay}"),
            Self::Progressive(r) => write!(f, "progressive {r}"),
            Self::TypeI(p) => write!(f, "type-i {p}"),
            Self::Staggered(p) => write!(f, "staggered {p}"),
            Self::Cohorts(p, cohorts) => write!(f, "staggered {p} in {cohorts}"),
            Self::NonDetects(limits) => {
                let limits: Vec<_> = limits.iter().map(f64::to_string).collect();
                write!(f, "non-detects {}", limits.join(","))
            }
            Self::Mixed(p, q) => write!(f, "non-detects {p} type-i {q}"),
            Self::Inspections(times, INSPECTED) => write!(f, "inspections {times}"),
            Self::Inspections(times, p) => write!(f, "inspections {times} to {p}"),
            Self::OneInspection(p) => write!(f, "one-inspection {p}"),
            Self::LateEntry(p, q) => write!(f, "late-entry {p} to {q}"),
            Self::Ranks(runs) => {
                let run = |&[first, last]: &[u64; 2]| match first == last {
                    true => first.to_string(),
                    false => format!("{first}-{last}"),
                };
                write!(f, "ranks {}", runs.iter().map(run).collect::<Vec<_>>().join(","))
            }
        }
    }
}
