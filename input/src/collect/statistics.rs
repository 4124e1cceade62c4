//! Last rows that have no label, but are the sum, the mean or the deviation of those above.

use super::numbering::Numbering;
use crate::cell::measure::measure;
use crate::cell::number::Decimal;
use crate::cell::status::truth;
use crate::columns::profile::{Content, Profile};
use crate::source::row::Row;
use crate::table::footer::{label, names_a_statistic};
use crate::words::text::letters;
use weibull_inference::Observation;

/// How many of the last rows are examined.
pub const MOST_ROWS: usize = 6;
/// A value is this close to a statistic, in standard deviations, by chance in about 1 file of 500.
const CLOSE: f64 = 0.002;
/// Above so many values the median is not worth a sort.
const MOST_SORTED: usize = 10_000;

/// Whether some last rows are a summary, and what was seen if that is in doubt.
pub type Verdict = (bool, Option<LikeStatistic>);

/// A last row that equals a statistic of the others, and has nothing else to show that it is one.
#[derive(Debug, Clone, Copy)]
pub struct LikeStatistic {
    pub row: usize,
    pub statistic: &'static str,
    pub dropped: bool,
}

/// A column of names or statuses, which every unit fills.
pub struct Anchor {
    column: usize,
    /// The letters that all its names have, as `S1` and `S2` do.
    letters: Option<String>,
    /// Whether it says yes or no.
    has_truths: bool,
}

/// The anchors among the columns, going by all but the last rows.
pub fn anchors(profiles: &[Profile], status: Option<usize>) -> Vec<Anchor> {
    let anchor = |profile: &Profile| {
        let rows = profile.cells.len();
        let body = &profile.cells[..rows.saturating_sub(MOST_ROWS).max(rows.min(3))];
        let names_units =
            profile.content == Content::Text || profile.is_index() || Some(profile.at()) == status;
        let is_numbered = |first: &String| {
            body.iter().take(100).all(|cell| letters(cell) == *first && cell.len() > first.len())
        };
        let letters = body.first().map(|first| letters(first)).filter(is_numbered);
        let has_truths = body.iter().all(|cell| truth(cell).is_some());
        (names_units && !body.contains(&"")).then_some(Anchor {
            column: profile.at(),
            letters,
            has_truths,
        })
    };
    profiles.iter().filter_map(anchor).collect()
}

impl Anchor {
    fn is_unlike(&self, row: &Row) -> bool {
        let cell = row.cell(self.column);
        cell.is_empty() || (self.letters.is_some() && letters(cell) == cell)
    }
}

fn time_of(&(observation, _): &(Observation, u64)) -> f64 {
    match observation {
        Observation::Failed(time)
        | Observation::Running(time)
        | Observation::Below(time)
        | Observation::Between(_, time) => time,
    }
}

/// Sums of the times less the first, kept so that each of the last rows costs no pass over the file.
#[derive(Debug, Clone, Copy, Default)]
pub struct Sums {
    count: usize,
    sum: f64,
    squares: f64,
    least: f64,
    most: f64,
}

impl Sums {
    /// Adds the observations that have come since the last call.
    pub fn catch_up(&mut self, observations: &[(Observation, u64)]) -> Self {
        let shift = observations.first().map_or(0.0, time_of);
        for time in observations[self.count..].iter().map(time_of) {
            let shifted = time - shift;
            (self.sum, self.squares) = (self.sum + shifted, self.squares + shifted * shifted);
            (self.least, self.most) = (self.least.min(shifted), self.most.max(shifted));
        }
        self.count = observations.len();
        *self
    }
}

/// The table that the rows stand under.
pub struct Above<'a> {
    pub observations: &'a [(Observation, u64)],
    pub sums: Sums,
    pub column: usize,
    pub decimal: Decimal,
    pub anchors: &'a [Anchor],
    pub numbering: Option<&'a Numbering>,
}

/// Half a unit in the last place that a cell shows.
fn rounding(cell: &str) -> f64 {
    let decimals = cell
        .rsplit_once(['.', ','])
        .map_or(0, |(_, rest)| rest.bytes().take_while(u8::is_ascii_digit).count());
    0.5 / libm::exp10(decimals as f64)
}

impl Above<'_> {
    /// Judges `rows`, which are the last of the file.
    pub fn judge(&self, rows: &[Row]) -> Verdict {
        // In a column of yes and no, an N is not the number of units.
        let is_label = |(at, cell): (usize, &str)| {
            label(cell).is_some()
                && !(truth(cell).is_some()
                    && self.anchors.iter().any(|anchor| anchor.column == at && anchor.has_truths))
        };
        let is_labelled = |row: &Row| row.cells().enumerate().any(is_label);
        let is_stray = |row: &Row| self.numbering.is_some_and(|numbering| !numbering.admits(row));
        if let Some(Numbering { column, .. }) = self.numbering
            && rows.iter().all(|row| is_stray(row) && names_a_statistic(row.cell(*column)))
        {
            return (true, None);
        }
        let is_bare = |row: &Row| {
            is_labelled(row)
                || is_stray(row)
                || self.anchors.iter().any(|anchor| anchor.is_unlike(row))
        };
        let bare = rows.iter().all(is_bare);
        if self.observations.len() < 3 || (!self.anchors.is_empty() && !bare && rows.len() > 1) {
            return (false, None);
        }
        let (n, shift) = (self.observations.len() as f64, time_of(&self.observations[0]));
        let Sums { sum, squares, least, most, .. } = self.sums;
        let (least, most) = (shift + least, shift + most);
        let spread = squares - sum * sum / n;
        let deviation = (spread / (n - 1.0)).sqrt();
        let mut statistics = vec![
            ("sum", sum + n * shift),
            ("mean", shift + sum / n),
            ("standard deviation", deviation),
        ];
        if bare || rows.len() > 1 {
            statistics.extend([("standard deviation", (spread / n).sqrt()), ("count", n)]);
            if self.observations.len() <= MOST_SORTED {
                let mut sorted: Vec<f64> = self.observations.iter().map(time_of).collect();
                sorted.sort_by(f64::total_cmp);
                statistics.push((
                    "median",
                    (sorted[sorted.len() / 2] + sorted[(sorted.len() - 1) / 2]) / 2.0,
                ));
            }
            statistics.extend([("least", least), ("largest", most)]);
        }
        // Each row's statistic, and whether the match is too close for chance.
        let matched = |row: &Row| {
            let cell = row.cell(self.column);
            let value = measure(cell, row.decimal(self.column, self.decimal))?.value;
            let slack = rounding(cell).max(1e-9 * value);
            let &(name, exact) =
                statistics.iter().find(|(_, exact)| (exact - value).abs() <= slack * 1.000_001)?;
            let is_derived = matches!(name, "mean" | "standard deviation");
            Some((
                name,
                name == "sum"
                    || (is_derived && (exact - value).abs().max(slack / n) < CLOSE * deviation),
            ))
        };
        // Under a first that is known, a labelled row needs no match.
        let unknown = |(place, row): (usize, &Row)| {
            matched(row).or((place > 0 && is_labelled(row)).then_some(("", false)))
        };
        let Some(found) = rows.iter().enumerate().map(unknown).collect::<Option<Vec<_>>>() else {
            return (false, None);
        };
        let names: Vec<&str> = found.iter().map(|(name, _)| *name).collect();
        let different =
            (1..names.len()).all(|at| names[at].is_empty() || !names[..at].contains(&names[at]));
        let close = found.iter().any(|(_, close)| *close);
        let is_extreme = |name: &&str| matches!(*name, "least" | "largest" | "median" | "count");
        let telling = rows.iter().all(is_labelled) || !names.iter().all(is_extreme);
        if !different || !telling {
            return (false, None);
        }
        if bare
            || (self.anchors.is_empty()
                && close
                && (rows[0].after_gap
                    || (names.contains(&"mean") && names.contains(&"standard deviation"))))
        {
            return (true, None);
        }
        if rows.len() > 1 || !close || (!self.anchors.is_empty() && (names != ["sum"] || n < 4.0)) {
            return (false, None);
        }
        let dropped = names == ["sum"] && n >= 5.0 && statistics[0].1 > 2.5 * most;
        (dropped, Some(LikeStatistic { row: rows[0].number, statistic: names[0], dropped }))
    }
}
