//! Which side of its time a censored value is on.

use crate::cell::status::Meaning;
use crate::error::{Problem, Result};
use crate::options::CensoredSide;
use crate::proposal::{Proposal, Set};
use crate::words::names::{Hint, Sense};
use weibull_inference::Observation;

/// The two readings of "censored".
pub fn proposals() -> [Proposal; 2] {
    [
        Proposal::new("still running", [Set::Censored(CensoredSide::Right)]),
        Proposal::new("below a limit", [Set::Censored(CensoredSide::Left)]),
    ]
}

/// What a file shows about the side, besides its rows.
pub struct Hints {
    pub flag: Option<CensoredSide>,
    /// What the names of the time column and the status column suggest.
    pub time: Hint,
    pub of_lifetimes: bool,
    pub status: Sense,
    /// Whether the other rows are said to have failed.
    pub speaks_of_failure: bool,
    /// Whether the other rows are said to be detected, or another column has their limits.
    pub speaks_of_detection: bool,
}

/// The unmarked times of one status.
struct Extent {
    least: f64,
    most: f64,
    log_sum: f64,
    rows: f64,
}

impl Extent {
    const EMPTY: Self = Self { least: f64::INFINITY, most: 0.0, log_sum: 0.0, rows: 0.0 };

    fn add(&mut self, time: f64) {
        (self.least, self.most) = (self.least.min(time), self.most.max(time));
        (self.log_sum, self.rows) = (self.log_sum + libm::log(time), self.rows + 1.0);
    }
}

/// What "censored" means here: still running, unless the file shows or hints otherwise. Also
/// whether that is only assumed.
pub fn decide(
    rows: impl Iterator<Item = (Observation, Meaning)>,
    hints: &Hints,
) -> Result<(Meaning, bool)> {
    match hints.flag {
        Some(CensoredSide::Left) => return Ok((Meaning::Below, false)),
        Some(CensoredSide::Right) => return Ok((Meaning::Running, false)),
        None if hints.speaks_of_detection => return Ok((Meaning::Below, false)),
        None => {}
    }
    let (mut failed, mut censored, mut marked, mut unmarked) =
        (Extent::EMPTY, Extent::EMPTY, false, false);
    for row in rows {
        unmarked |= matches!(row, (Observation::Failed(_), Meaning::Censored));
        match row {
            (Observation::Below(_), Meaning::Censored) => marked = true,
            (Observation::Failed(time), _)
                if hints.of_lifetimes || time.is_nan() || time == 0.0 => {}
            (Observation::Failed(time), Meaning::Failed) => failed.add(time),
            (Observation::Failed(time), Meaning::Censored) => censored.add(time),
            _ => {}
        }
    }
    if !unmarked {
        return Ok((if marked { Meaning::Below } else { Meaning::Running }, false));
    }
    let all_lowest = failed.rows > 0.0 && censored.most <= failed.least;
    // Several detection limits overlap the measurements, but they start lower and stay lower.
    let mostly_low = !matches!(hints.status, Sense::Status | Sense::Failed)
        && censored.least <= failed.least
        && censored.log_sum / censored.rows < failed.log_sum / failed.rows;
    let look_like_limits = !hints.of_lifetimes && (all_lowest || mostly_low);
    if marked || look_like_limits || hints.time == Hint::Concentration {
        return Err(Problem::ambiguous(
            "the censored values may be non-detects, or units still running",
        )
        .readings(proposals()));
    }
    let settled = hints.of_lifetimes || hints.speaks_of_failure || censored.least >= failed.most;
    Ok((Meaning::Running, !settled))
}
