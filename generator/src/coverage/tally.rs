//! The running sums for one question.

use super::question::Verdict;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// A count, a mean and the sum of squares about it, merged as by Chan, Golub and LeVeque (1979).
#[derive(Debug, Clone, Copy, Default, Serialize, Deserialize)]
pub struct Mean {
    pub count: u64,
    mean: f64,
    squares: f64,
}

impl Mean {
    fn add(&mut self, value: f64) {
        self.merge(&Self { count: 1, mean: value, squares: 0.0 });
    }

    fn merge(&mut self, other: &Self) {
        if other.count > 0 {
            let (gap, before) = (other.mean - self.mean, self.count as f64);
            self.count += other.count;
            let share = other.count as f64 / self.count as f64;
            self.mean += gap * share;
            self.squares += other.squares + before * share * gap * gap;
        }
    }

    /// The mean and its standard error, if there are two values or more.
    pub fn estimate(&self) -> Option<(f64, f64)> {
        let count = self.count as f64;
        (self.count > 1).then(|| (self.mean, (self.squares / (count - 1.0) / count).sqrt()))
    }
}

/// What became of one question in some runs. Work files store it.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub struct Tally {
    /// Over the runs that gave limits.
    pub coverage: Mean,
    /// Over those of them whose length is finite.
    pub length: Mean,
    pub log_length: Mean,
    pub unbounded: u64,
    /// The runs that gave no limits, by cause.
    pub failures: BTreeMap<String, u64>,
}

impl Tally {
    pub fn add(&mut self, verdict: Result<Verdict, weibull_inference::Error>) {
        match verdict {
            Err(error) => *self.failures.entry(error.to_string()).or_default() += 1,
            Ok(Verdict { held, length }) => {
                self.coverage.add(held);
                match length {
                    // A longer one would overflow the sum of squares.
                    Some(length @ ..1e150) => {
                        self.length.add(length);
                        self.log_length.add(length.max(f64::MIN_POSITIVE).ln());
                    }
                    Some(_) => self.unbounded += 1,
                    None => {}
                }
            }
        }
    }

    pub fn merge(&mut self, other: &Self) {
        self.coverage.merge(&other.coverage);
        self.length.merge(&other.length);
        self.log_length.merge(&other.log_length);
        self.unbounded += other.unbounded;
        for (cause, count) in &other.failures {
            *self.failures.entry(cause.clone()).or_default() += count;
        }
    }

    /// The misses over all runs, those without limits included.
    pub fn miss(&self) -> Mean {
        let mut miss = Mean { mean: 1.0 - self.coverage.mean, ..self.coverage };
        miss.merge(&Mean { count: self.failed(), ..Mean::default() });
        if self.coverage.count == 0 { Mean { count: miss.count, ..Mean::default() } } else { miss }
    }

    pub fn failed(&self) -> u64 {
        self.failures.values().sum()
    }
}
