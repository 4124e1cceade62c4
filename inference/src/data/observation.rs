//! What is known of one unit.

/// What is known of one unit's lifetime, or of one measurement.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Observation {
    /// It failed at this time, or was measured at this value.
    Failed(f64),
    /// It was still running at this time: right-censored.
    Running(f64),
    /// It failed before this time, or is below this detection limit: left-censored.
    Below(f64),
    /// It failed between these two times.
    Between(f64, f64),
}

/// An observation, with the units that it stands for and the age from which they were watched.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Record {
    /// What was seen.
    pub observation: Observation,
    /// Of how many units.
    pub count: u64,
    /// The age at which they came under observation, or 0. Units that failed before it would not
    /// have been recorded (left truncation).
    pub entry: f64,
}

impl Record {
    /// Units that were watched from new.
    pub fn new(observation: Observation, count: u64) -> Self {
        Self { observation, count, entry: 0.0 }
    }

    /// The same units, watched only from `age`.
    #[must_use]
    pub fn entering_at(self, age: f64) -> Self {
        Self { entry: age, ..self }
    }

    /// The observation, in which a failure before a time is one after the entry. Or what is wrong.
    pub(super) fn checked(self, is_signed: bool) -> Result<Observation, String> {
        use Observation::{Below, Between, Failed, Running};
        let Self { observation, entry, .. } = self;
        let valid = |x: f64| x > 0.0 && x.is_finite();
        let [from, to] = match observation {
            Failed(time) | Running(time) | Below(time) => [time; 2],
            Between(from, to) => [from, to],
        };
        for time in [from, to] {
            if is_signed && !time.is_finite() {
                return Err(format!("the value is {time}, and must be finite"));
            } else if !is_signed && !valid(time) {
                return Err(format!("the time is {time}, and must be finite and positive"));
            }
        }
        match observation {
            Between(..) if from >= to => Err(format!("{from} is not below {to}")),
            _ if entry == 0.0 => Ok(observation),
            _ if !valid(entry) => {
                Err(format!("the age at entry is {entry}, and must be finite and 0 or more"))
            }
            Running(_) | Between(..) if entry <= from => Ok(observation),
            Failed(_) if entry < from => Ok(observation),
            Below(_) if entry < from => Ok(Between(entry, to)),
            _ => Err(format!("the age at entry is {entry}, and must be below the time, {from}")),
        }
    }
}

impl From<(Observation, u64)> for Record {
    fn from((observation, count): (Observation, u64)) -> Self {
        Self::new(observation, count)
    }
}
