//! Which column says how many units a row stands for.

use super::claims::{Claims, labels};
use super::profile::Profile;
use super::times::Times;
use crate::error::{Problem, Result};
use crate::reading::{Role, WarningKind};
use crate::words::names::{HOW_MANY, Hint, SIZES};
use crate::words::text::{key, listed};

/// A column of counts nearly always has a row with no more units than this.
const SMALL: f64 = 3.0;

/// Claims the column of counts, and warns of any other that could be one.
pub fn find(claims: &mut Claims, times: Times, status: Option<usize>) -> Result<Option<usize>> {
    let certain = claims.free(|profile| {
        profile.hint() == Hint::Count && !(key(&profile.name.text) == "n" && profile.is_index())
    });
    if let [column] = certain[..] {
        return Ok(Some(claims.claim(column.at(), Role::Count)));
    }
    let time_columns: Vec<&Profile> =
        times.columns().into_iter().map(|at| &claims.profiles[at]).collect();
    let grouped = is_grouped(&time_columns, status.map(|at| &claims.profiles[at]));
    let binned = grouped
        && (time_columns.iter().any(|time| time.ranges > 1)
            || matches!(times, Times::Interval(..) | Times::Inspected(..) | Times::Surv(..))
                && time_columns[0].least() <= time_columns[1].least()
                && tiles(&time_columns));
    let is_whole =
        |profile: &Profile| profile.is_whole() && !profile.is_index() && profile.most() > 1.0;
    let fits = |profile: &Profile| {
        grouped
            && is_whole(profile)
            && (binned || profile.least() <= SMALL)
            && !profile.is_constant()
            && !is_patterned(profile)
    };
    let possible = claims.free(|profile| {
        let is_weight =
            profile.name.has("weight weights wt units") && profile.least() > 10.0 && !binned;
        let suggestive = (profile.hint() == Hint::PerhapsCount && !is_weight) || !claims.headed;
        profile.hint() == Hint::Count || (suggestive && is_whole(profile))
    });
    match possible[..] {
        // The name and the content agree.
        [column]
            if column.hint() == Hint::PerhapsCount
                && column.name.words.len() == 1
                && fits(column) =>
        {
            return Ok(Some(claims.claim(column.at(), Role::Count)));
        }
        [] => {}
        _ => {
            return Err(Problem::ambiguous(format!(
                "{} may say how many units each row stands for",
                labels(&possible)
            ))
            .help("if so, name the column with --count; if not, give --count none"));
        }
    }
    // Zeros, and otherwise of the size of the times but never above them: that is for another check.
    let is_like_entry = |profile: &Profile| {
        time_columns.last().is_some_and(|time| {
            let below = profile.values.iter().zip(&time.values).all(|(value, time)| value <= time);
            below && profile.least() == 0.0 && profile.most() > time.least()
        })
    };
    let unnamed = claims.free(|profile| {
        let says_so = profile.name.words.len() > 1
            && profile.name.words.first().is_some_and(|first| listed(HOW_MANY, first));
        let words = &profile.name.words;
        let is_size = profile.name.text == "#"
            || (words.last().is_some_and(|last| listed(SIZES, last))
                && (words.len() == 1 || profile.name.has("size")));
        let is_open = is_size
            || matches!(profile.hint(), Hint::Other | Hint::Measure | Hint::Status(_))
            || (binned && profile.hint() == Hint::Time);
        // Two or three small codes are for the check on the status.
        let is_code = status.is_none() && profile.distinct.len() <= 3 && profile.most() <= 3.0;
        (says_so && is_whole(profile) && !profile.is_constant())
            || (is_open && fits(profile) && !is_code && !is_like_entry(profile))
    });
    if let ([column], true) =
        (&unnamed[..], time_columns.iter().any(|time| time.ranges > 1) && binned)
    {
        return Ok(Some(claims.claim(column.at(), Role::Count)));
    }
    for profile in unnamed {
        claims.claim(profile.at(), Role::Unused);
        let (label, typed) = (profile.name.label(), profile.name.typed());
        claims.warn(WarningKind::Count, format!(
            "each row was taken as one unit, but {label} may count the units: if so give --count {typed}, \
             and if not --count none"
        ));
    }
    Ok(None)
}

/// Whether the rows are those of a table of frequencies: sorted by time, with none repeated.
fn is_grouped(times: &[&Profile], status: Option<&Profile>) -> bool {
    let Some(first) = times.first().filter(|first| first.cells.len() >= 4) else { return false };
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
    distinct.len() == rows.len()
        && (!steps().any(|step| step < 0.0) || !steps().any(|step| step > 0.0))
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
