//! Tables that have a column for the failures and another for the suspensions, and no status.

use super::columns::is_numeric;
use super::names::{self, listed};
use super::number::Decimal;
use super::row::Row;
use super::{Problem, cell};
use weibull_inference::Observation::{self, Failed, Running};

const FAILURES: &str = "failed failure failures event events dead deaths ausfälle ausgefallen";
const SUSPENSIONS: &str = "suspended suspension suspensions censored censor censoring survivors \
    runouts withdrawn removed";
const CODES: &str = "event failure censor censoring";
/// Words that leave a name's meaning as it is.
const FILLERS: &str = "n no num number of to count qty right time times hours cycles";

/// The two columns, which hold times or, beside a column of times, counts.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Paired {
    pub time: Option<usize>,
    pub failed: usize,
    pub running: usize,
}

impl Paired {
    /// The one column among `free` for each of the two kinds, if there are such.
    pub fn find(names: &[String], free: &[usize], rows: &[Row]) -> Option<Self> {
        let only = |kind| {
            let is_of_kind = |&&at: &&usize| {
                let mut words = names::words(&names[at]);
                words.retain(|word| !listed(FILLERS, word));
                matches!(&words[..], [word] if listed(kind, word)) && is_numeric(rows, at)
            };
            let mut found = free.iter().filter(is_of_kind);
            found.next().copied().filter(|_| found.next().is_none())
        };
        Some(Self { time: None, failed: only(FAILURES)?, running: only(SUSPENSIONS)? })
    }

    /// Whether the two columns are two lists of times. A time beside a status code is not, and
    /// nor is a failure time beside the time at which the same unit would have been censored.
    pub fn are_times(self, names: &[String], rows: &[Row]) -> bool {
        let has_both =
            |row: &Row| ![self.failed, self.running].iter().any(|&at| row.cell(at).is_empty());
        let is_code = |row: &Row| listed("-1 0 1 2 3 0.0 1.0", row.cell(self.running));
        let coded = rows.iter().all(|row| row.cell(self.running).is_empty() || is_code(row));
        let plural = names::words(&names[self.failed]).iter().any(|word| word.ends_with('s'));
        !rows.iter().any(has_both) || (plural && !coded)
    }

    /// Whether the two columns count units. A bare "event" or "censor" is a code.
    pub fn are_counts(self, names: &[String], rows: &[Row]) -> bool {
        let is_code = |at: usize| listed(CODES, &names::key(&names[at]));
        let differ = rows.iter().any(|row| row.cell(self.failed) != row.cell(self.running));
        differ && !is_code(self.failed) && !is_code(self.running)
    }

    /// A row's failures and its suspensions. `count` is that of a column of counts, or 1.
    pub fn read(
        self,
        row: &Row,
        decimal: Decimal,
        count: u64,
    ) -> Result<[Option<(Observation, u64)>; 2], Problem> {
        let time = |at: usize| cell::positive(row.cell(at), decimal, "the time");
        let entry = |at: usize, kind: fn(f64) -> Observation| -> Result<_, Problem> {
            Ok(match self.time {
                _ if row.cell(at).is_empty() => None,
                Some(shared) => Some((kind(time(shared)?), cell::count(row.cell(at), decimal)?)),
                None => Some((kind(time(at)?), count)),
            })
        };
        match [entry(self.failed, Failed)?, entry(self.running, Running)?] {
            [None, None] => Err(Problem::new("it has neither a failure nor a suspension")
                .help("fill it in, or delete the row")),
            entries => Ok(entries),
        }
    }
}
