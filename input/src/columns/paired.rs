//! Tables that have a column for the failures and another for the suspensions, and no status.

use super::claims::Claims;
use super::profile::Profile;
use crate::role::Role;
use crate::words::names::{CODES, FAILURES, FILLERS, Hint, SUSPENSIONS};
use crate::words::text::{key, listed, words};

/// The two columns, which hold times or, beside a column of times, counts.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Paired {
    pub time: Option<usize>,
    pub failed: usize,
    pub running: usize,
    /// Whether `running` counts all the row's units, those that failed too.
    pub of_all: bool,
}

/// Claims a column of failures and one of suspensions. `time` is the column named by `time`.
pub fn find(claims: &mut Claims, time: Option<usize>) -> Option<Paired> {
    let only = |kind| {
        let found = claims.free(|profile| {
            let mut words = words(&profile.name.text);
            words.retain(|word| !listed(FILLERS, word));
            matches!(&words[..], [word] if listed(kind, word)) && profile.is_numeric()
        });
        found.first().copied().filter(|_| found.len() == 1)
    };
    let (failed, running) = (only(FAILURES)?, only(SUSPENSIONS)?);
    let pair = [failed.at(), running.at()];
    let others =
        |hint| claims.free(|profile| profile.hint() == hint && !pair.contains(&profile.at()));
    let says_time = failed.hint() == Hint::Time || running.hint() == Hint::Time;
    let counts = others(Hint::Count).is_empty() && are_counts(failed, running) && !says_time;
    let mut times = others(Hint::Time);
    if times.is_empty() {
        times = claims.free(|profile| profile.ranges > 1);
    }
    let time = match (time, &times[..]) {
        (None, []) if are_times(failed, running) => None,
        (Some(time), _) if counts => Some(time),
        (None, [time]) if counts => Some(claims.claim(time.at(), Role::Time)),
        _ => return None,
    };
    let [failed, running] =
        pair.map(|at| claims.claim(at, if time.is_some() { Role::Count } else { Role::Time }));
    Some(Paired { time, failed, running, of_all: false })
}

/// Whether the two columns are two lists of times. A time beside a status code is not, and
/// nor is a failure time beside the time at which the same unit would have been censored.
fn are_times(failed: &Profile, running: &Profile) -> bool {
    let has_both = failed
        .cells
        .iter()
        .zip(&running.cells)
        .any(|(one, other)| !one.is_empty() && !other.is_empty());
    let coded = running.distinct.iter().all(|cell| listed("-1 0 1 2 3 0.0 1.0", cell));
    let plural = words(&failed.name.text).iter().any(|word| word.ends_with('s'));
    !has_both || (plural && !coded)
}

/// Whether the two columns count units. A bare "event" or "censor" is a code.
fn are_counts(failed: &Profile, running: &Profile) -> bool {
    let is_code = |profile: &Profile| listed(CODES, &key(&profile.name.text));
    failed.cells != running.cells && !is_code(failed) && !is_code(running)
}
