//! A column that numbers the units, and the rows whose names break with it.

use crate::columns::layout::Layout;
use crate::columns::profile::Profile;
use crate::source::row::Row;
use crate::words::names::Hint;

/// So many names in a row, each one above the last, show a numbering.
const LEAST_RUN: usize = 4;

/// Names such as `S1`, `S2`, `S3`, or `1`, `2`, `3`.
#[derive(Debug, Clone)]
pub struct Numbering {
    pub column: usize,
    prefix: String,
    /// The last number that was seen.
    last: u64,
    /// The first row that was taken as a unit under some other kind of name.
    pub stray: Option<Stray>,
}

#[derive(Debug, Clone)]
pub struct Stray {
    pub row: usize,
    pub name: String,
    /// The rows from it to the last unit.
    pub rows_to_end: usize,
}

/// `S12b` as `S` and 12. A letter or a mark may follow the number, as for a repeated test, and
/// after a prefix so may words.
fn split(name: &str) -> Option<(&str, u64)> {
    // This runs on every row, so it goes by bytes.
    let (prefix, rest) = name.split_at(name.bytes().position(|byte| byte.is_ascii_digit())?);
    let (digits, suffix) = rest.split_at(rest.bytes().take_while(u8::is_ascii_digit).count());
    let number = digits.parse().ok()?;
    let is_remark = || !prefix.is_empty() && !suffix.contains(|c: char| c.is_ascii_digit());
    (suffix.len() <= 2 || is_remark()).then_some((prefix, number))
}

impl Numbering {
    /// The first leftover column in which two names in three belong to one rising series.
    pub fn find(layout: &Layout, profiles: &[Profile]) -> Option<Self> {
        let of = |profile: &Profile| {
            let names = || profile.cells.iter().filter_map(|cell| split(cell));
            let (prefix, first) = names().next()?;
            let mut next = first;
            let rising = names().filter(|&name| {
                let is_next = name == (prefix, next);
                next = next.wrapping_add(is_next.into());
                is_next
            });
            let run = rising.count();
            (run >= LEAST_RUN && 3 * run >= 2 * profile.cells.len() && !profile.is_dated()).then(
                || Self { column: profile.at(), prefix: prefix.into(), last: first, stray: None },
            )
        };
        let could_name = |profile: &&Profile| {
            layout.roles[profile.at()].is_none() && matches!(profile.hint(), Hint::Id | Hint::Other)
        };
        profiles.iter().filter(could_name).find_map(of).filter(|_| !layout.ends_early)
    }

    /// Whether a row is named like the numbered units.
    pub fn admits(&self, row: &Row) -> bool {
        self.number_of(row.cell(self.column)).is_some()
    }

    /// The number in a name that is of the series, or starts or continues another, or is too long
    /// for a percentile such as B10.
    fn number_of(&self, name: &str) -> Option<u64> {
        let (prefix, number) = split(name)?;
        let is_another = prefix.len() <= self.prefix.len() + 2
            && (!(2..100).contains(&number) || number.wrapping_sub(self.last) <= 1);
        (prefix == self.prefix || is_another).then_some(number)
    }

    /// Takes a row that is read as a unit.
    pub fn see(&mut self, row: &Row) {
        if let Some(stray) = &mut self.stray {
            stray.rows_to_end += 1;
            return;
        }
        let name = row.cell(self.column);
        match self.number_of(name) {
            Some(number) => self.last = number,
            None => {
                self.stray = Some(Stray { row: row.number, name: name.into(), rows_to_end: 1 });
                self.last = split(name).map_or(self.last, |(_, number)| number);
            }
        }
    }
}
