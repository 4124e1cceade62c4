//! Which side of its time a censored value is on.

use super::names::{Role, Sense};
use super::status::Meaning;
use super::{CensoredSide, Problem};
use weibull_inference::Observation;

/// What a file shows about the side, besides its rows.
pub struct Hints {
    pub flag: Option<CensoredSide>,
    /// What the names of the time column and the status column suggest.
    pub time: Role,
    pub status: Sense,
    /// Whether another column has `<` marks, on censored rows only.
    pub marked_elsewhere: bool,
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
        (self.log_sum, self.rows) = (self.log_sum + time.ln(), self.rows + 1.0);
    }
}

/// What "censored" means here: still running, unless the file shows or hints otherwise.
pub fn decide(
    rows: impl Iterator<Item = (Observation, Meaning)>,
    hints: &Hints,
) -> Result<Meaning, Problem> {
    match hints.flag {
        Some(CensoredSide::Left) => return Ok(Meaning::Below),
        Some(CensoredSide::Right) => return Ok(Meaning::Running),
        None if hints.marked_elsewhere => return Ok(Meaning::Below),
        None => {}
    }
    let (mut failed, mut censored, mut marked) = (Extent::EMPTY, Extent::EMPTY, false);
    for row in rows {
        match row {
            (Observation::Failed(time), Meaning::Failed) => failed.add(time),
            (Observation::Failed(time), Meaning::Censored) => censored.add(time),
            (Observation::Below(_), Meaning::Censored) => marked = true,
            _ => {}
        }
    }
    if censored.rows == 0.0 {
        return Ok(if marked { Meaning::Below } else { Meaning::Running });
    }
    let all_lowest = failed.rows > 0.0 && censored.most <= failed.least;
    // Several detection limits overlap the measurements, but they start lower and stay lower.
    let mostly_low = !matches!(hints.status, Sense::Status | Sense::Failed)
        && censored.least <= failed.least
        && censored.log_sum / censored.rows < failed.log_sum / failed.rows;
    let look_like_limits = hints.time != Role::Time && (all_lowest || mostly_low);
    if marked || look_like_limits || hints.time == Role::Concentration {
        return Err(Problem::new("the censored values may be non-detects, or units still running")
            .help(
                "give --censored left for values below a limit, or --censored right for units \
                 still running",
            ));
    }
    Ok(Meaning::Running)
}

/// Joins what the time says with what the status says. `None` if they disagree.
pub fn with_status(
    read: Observation,
    status: Meaning,
    side: Meaning,
    flags_censoring: bool,
) -> Option<Observation> {
    use Observation::{Below, Between, Failed, Running};
    match (read, status) {
        (Failed(_), Meaning::Censored) => with_status(read, side, side, flags_censoring),
        (Failed(time), Meaning::Running) => Some(Running(time)),
        (Failed(time), Meaning::Below) => Some(Below(time)),
        (Failed(_), Meaning::Failed) | (_, Meaning::Censored) => Some(read),
        (Running(_), Meaning::Running) | (Below(_), Meaning::Below) => Some(read),
        // A unit that failed before some time has failed, but is not "uncensored".
        (Below(_) | Between(..), Meaning::Failed) if !flags_censoring => Some(read),
        _ => None,
    }
}
