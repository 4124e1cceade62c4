//! Which column says how many units a row stands for.

use super::claims::{Asked, Claims, each_as, labels};
use super::paired::Paired;
use super::profile::Profile;
use super::times::Times;
use crate::error::{ErrorKind, Problem, Result};
use crate::options::Options;
use crate::proposal::{Proposal, Set};
use crate::role::Role;
use crate::words::names::{HOW_MANY, Hint, MANY_FAILURES, OF_FAILURES, SIZES};
use crate::words::text::{key, listed};

/// A column of counts nearly always has a row with no more units than this.
const SMALL: f64 = 3.0;

/// Claims the column of counts.
pub fn find(claims: &mut Claims, times: Times, status: Option<usize>) -> Result<Option<usize>> {
    // An "n" that has each number once may be a rank.
    let certain = claims.free(|profile| {
        profile.hint() == Hint::Count && !(key(&profile.name.text) == "n" && profile.is_numbering())
    });
    if let [column] = certain[..] {
        return Ok(Some(claims.claim(column.at(), Role::Count)));
    }
    let table = Frequencies::new(claims.profiles, times, status);
    let possible = claims.free(|profile| {
        let is_weight = profile.name.has("weight weights wt units")
            && profile.least() > 10.0
            && !table.is_binned;
        let suggestive = (profile.hint() == Hint::PerhapsCount && !is_weight)
            || !claims.headed
            || (status.is_none() && of_failures(profile));
        profile.hint() == Hint::Count || (suggestive && has_counts(profile))
    });
    let found = match possible[..] {
        // The name and the content agree.
        [column]
            if column.hint() == Hint::PerhapsCount
                && column.name.words.len() == 1
                && table.fits(column) =>
        {
            possible
        }
        [] if table.is_binned && table.times.iter().any(|time| time.ranges > 1) => {
            claims.free(|profile| table.could_be_counted_by(profile))
        }
        [] => possible,
        _ => {
            let survivors = if possible.iter().any(|column| of_failures(column)) {
                ", and no survivors are listed"
            } else {
                ""
            };
            let mut readings = each_as(Role::Count, "counts", &possible);
            let is_likely = claims.headed || table.is_distinct;
            let single = Proposal::new("one unit to a row", [Set::NoColumn(Role::Count)]);
            readings.insert(if is_likely { readings.len() } else { 0 }, single);
            let message = format!(
                "{} may say how many units each row stands for{survivors}",
                labels(&possible)
            );
            return Err(Problem::ambiguous(message).readings(readings));
        }
    };
    Ok(found
        .first()
        .filter(|_| found.len() == 1)
        .map(|column| claims.claim(column.at(), Role::Count)))
}

fn has_counts(column: &Profile) -> bool {
    column.is_whole() && !column.is_index() && column.most() > 1.0
}

/// Whether a column is named for failures, and counts them.
pub fn of_failures(column: &Profile) -> bool {
    let is_only_that =
        column.name.words.iter().all(|word| {
            [OF_FAILURES, MANY_FAILURES, "of units"].iter().any(|list| listed(list, word))
        });
    column.is_whole()
        && column.name.has(OF_FAILURES)
        && is_only_that
        && (column.name.has(MANY_FAILURES) || column.most() > 2.0)
}

/// Claims a count of each row's units and a count of those among them that failed.
pub fn with_failures(
    claims: &mut Claims,
    time: usize,
    count: Asked,
    options: &Options,
) -> Result<Option<Paired>> {
    let asked = claims.named(&options.failed_count, Role::Count)?;
    let failed = match (asked, &claims.free(of_failures)[..]) {
        (Some(at), _) => &claims.profiles[at],
        (None, &[column]) => column,
        _ => return Ok(None),
    };
    let holds_them = |all: &Profile| {
        all.is_whole() && all.values.iter().zip(&failed.values).all(|(all, failed)| all >= failed)
    };
    let mut totals = claims.free(|all| {
        all.at() != failed.at()
            && holds_them(all)
            && !all.is_index()
            && (!all.name.is_descriptive() || all.name.has("size inspected units"))
    });
    let is_named = |all: &&Profile| all.hint() == Hint::Count;
    let named = match count {
        Asked::Column(at) => Some(&claims.profiles[at]),
        Asked::NoColumn => None,
        Asked::Nothing => totals.iter().copied().find(is_named),
    };
    if let Some(all) = named
        .or(totals.first().copied())
        .filter(|all| asked.is_none() && count == Asked::Nothing && are_at_risk(all, failed))
    {
        let message = format!(
            "{} counts the failures among the units at risk in {}, as in a life table",
            failed.name.label(),
            all.name.label()
        );
        return Err(Problem::new(ErrorKind::Unsupported, message).help(
            "list the failures and the survivors of each interval, in columns named \
             failed and suspended",
        ));
    }
    if let Some(all) = named.filter(|all| asked.is_some() || holds_them(all)) {
        let [failed, running] = [failed, all].map(|column| claims.claim(column.at(), Role::Count));
        return Ok(Some(Paired { time: Some(time), failed, running, of_all: true }));
    }
    if asked.is_some() {
        return Err(Problem::options("`failed_count` needs a count of all the row's units")
            .readings(each_as(Role::Count, "units on test", &totals)));
    }
    totals.retain(|_| count == Asked::Nothing);
    let Some(all) = totals.first() else { return Ok(None) };
    let both = [Set::Column(Role::Count, all.at()), Set::FailedCount(failed.at())];
    Err(Problem::ambiguous(format!(
        "{} may count the failures among the units in {}",
        failed.name.label(),
        all.name.label()
    ))
    .reading("found failed at one inspection", [&both[..], &[Set::Inspected]].concat())
    .reading("failed at that time", both)
    .reading("every unit failed", [Set::Column(Role::Count, failed.at())])
    .reading("one unit to a row", [Set::NoColumn(Role::Count)]))
}

/// Whether each row's units are those of the row above, less its failures and perhaps some others.
fn are_at_risk(all: &Profile, failed: &Profile) -> bool {
    let left = all.values.iter().zip(&failed.values).map(|(all, failed)| all - failed);
    all.values.len() > 2
        && !all.is_constant()
        && left.zip(&all.values[1..]).all(|(left, next)| *next <= left)
}

/// How far a table has the form of one of frequencies.
pub struct Frequencies<'a> {
    times: Vec<&'a Profile<'a>>,
    has_status: bool,
    /// Whether no two rows have the same time and status.
    is_distinct: bool,
    is_sorted: bool,
    /// Whether its rows are classes that follow one another.
    is_binned: bool,
}

impl<'a> Frequencies<'a> {
    pub fn new(profiles: &'a [Profile<'a>], layout: Times, status: Option<usize>) -> Self {
        let times: Vec<&Profile> = layout.columns().into_iter().map(|at| &profiles[at]).collect();
        let (is_distinct, is_sorted) = order_of(&times, status.map(|at| &profiles[at]));
        let has_ends =
            matches!(layout, Times::Interval(..) | Times::Inspected(..) | Times::Surv(..));
        let has_classes = times.iter().any(|time| time.ranges > 1)
            || (has_ends && times[0].least() <= times[1].least() && tiles(&times));
        Self {
            times,
            has_status: status.is_some(),
            is_distinct,
            is_sorted,
            is_binned: is_distinct && is_sorted && has_classes,
        }
    }

    /// Whether a column's numbers are those that such a table would have for its counts.
    fn fits(&self, column: &Profile) -> bool {
        ((self.is_distinct && self.is_sorted)
            || (column.is_mostly_ones() && (self.is_distinct || self.has_status)))
            && has_counts(column)
            && (self.is_binned || column.least() <= SMALL)
            && !column.is_constant()
            && !is_patterned(column)
    }

    /// Whether a column whose name does not settle it may count the units.
    pub fn could_be_counted_by(&self, column: &Profile) -> bool {
        let words = &column.name.words;
        let says_so = words.len() > 1 && listed(HOW_MANY, &words[0]);
        let is_size = column.name.text == "#"
            || (words.last().is_some_and(|last| listed(SIZES, last))
                && (words.len() == 1 || column.name.has("size")));
        let is_open = is_size
            || matches!(column.hint(), Hint::Other | Hint::Measure | Hint::Status(_))
            || (column.hint() == Hint::PerhapsStatus && self.has_status && column.is_mostly_ones())
            || (self.is_binned && column.hint() == Hint::Time);
        // Two or three small codes are for the rules on the status.
        let is_code = !self.has_status && column.distinct.len() <= 3 && column.most() <= 3.0;
        // Zeros, and otherwise of the size of the times but never above them: that is late entry.
        let is_like_entry = self.times.last().is_some_and(|time| {
            let below = column.values.iter().zip(&time.values).all(|(value, time)| value <= time);
            below && column.least() == 0.0 && column.most() > time.least()
        });
        (says_so && has_counts(column) && !column.is_constant())
            || (is_open && self.fits(column) && !is_code && !is_like_entry)
    }
}

/// Whether no row is repeated, and whether the rows are sorted by time.
fn order_of(times: &[&Profile], status: Option<&Profile>) -> (bool, bool) {
    let Some(first) = times.first().filter(|first| first.cells.len() >= 4) else {
        return (false, false);
    };
    let rows = 0..first.cells.len();
    let state = |row: usize| status.map_or("", |status| status.cells[row]);
    let cells =
        |row: usize| (state(row), times.iter().map(|time| time.cells[row]).collect::<Vec<_>>());
    let mut distinct: Vec<_> = rows.clone().map(cells).collect();
    distinct.sort_unstable();
    distinct.dedup();
    let time = |row: usize| times.iter().map(|time| time.values[row]).fold(f64::NAN, f64::max);
    // The suspensions may be listed after the failures.
    let steps = || {
        rows.clone()
            .skip(1)
            .filter(|&row| state(row) == state(row - 1))
            .map(|row| time(row) - time(row - 1))
    };
    (
        distinct.len() == rows.len(),
        !steps().any(|step| step < 0.0) || !steps().any(|step| step > 0.0),
    )
}

/// Whether most intervals start where the one above ends.
fn tiles(ends: &[&Profile]) -> bool {
    let joined =
        ends[0].values[1..].iter().zip(&ends[1].values).filter(|(start, end)| start == end);
    2 * joined.count() >= ends[0].values.len()
}

/// Whether the numbers run 1, 2, 3, 1, 2, 3 or 1, 1, 2, 2, 3, 3, or number the rows, as labels do.
fn is_patterned(profile: &Profile) -> bool {
    let (values, levels) = (&profile.values, profile.distinct.len());
    let cycles = levels < values.len() - 1
        && values.iter().zip(&values[levels..]).all(|(one, later)| one == later);
    let block = values.len().div_ceil(levels);
    let climbs =
        values.iter().enumerate().all(|(row, value)| *value == values[0] + (row / block) as f64);
    cycles || climbs || profile.is_numbering()
}
