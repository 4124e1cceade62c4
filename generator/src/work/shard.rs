//! One of several equal shares of a workload.

use std::fmt;
use std::str::FromStr;

/// Share `index` of `count`, counted from 0.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Shard {
    pub index: u64,
    pub count: u64,
}

impl Shard {
    /// All the work.
    pub const WHOLE: Self = Self { index: 0, count: 1 };

    /// The most shards. Each writes files of its own, and a folder slows down past millions.
    pub const MOST: u64 = 100_000;

    /// Reads a number of shards from the command line.
    pub fn parse_count(text: &str) -> Result<u64, String> {
        let count = text.parse().ok().filter(|count| (1..=Self::MOST).contains(count));
        count.ok_or_else(|| format!("the number of shards must be from 1 to {}", Self::MOST))
    }
}

impl FromStr for Shard {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let (index, count) = text.split_once('/').ok_or("a shard is written I/N, as in 0/8")?;
        let count = Self::parse_count(count)?;
        match index.parse() {
            Ok(index) if index < count => Ok(Self { index, count }),
            _ => Err(format!("I counts from 0, so it must be from 0 to {}", count - 1)),
        }
    }
}

impl fmt::Display for Shard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.index, self.count)
    }
}
