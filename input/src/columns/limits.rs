//! The columns that bound what could be seen: ages at entry, truncation, and detection limits.

use super::claims::{Claims, one_of};
use super::profile::{Content, Profile};
use super::times::Times;
use crate::cell::measure::is_non_detect;
use crate::cell::number::is_missing;
use crate::error::{ErrorKind, Problem, Result};
use crate::options::Options;
use crate::proposal::Set;
use crate::role::Role;
use crate::words::names::Hint;
use crate::words::text::key;

/// Claims a column that is named as the age at entry, and is never above the time.
pub fn entry(claims: &mut Claims, times: Times) -> Result<Option<usize>> {
    let ages = times.columns().last().map(|&at| &claims.profiles[at]);
    let by_dates = matches!(times, Times::Dates(_));
    let found = claims.free(|profile| {
        let is_below = ages.is_some_and(|ages| {
            !profile.values.iter().zip(&ages.values).any(|(entry, age)| entry > age)
        });
        let fits = profile.is_measured()
            && !profile.is_numbering()
            && profile.least() >= 0.0
            && (is_below || by_dates);
        // A date of entry may be that of the typing, and "truncation" alone has two sides.
        fits && (profile.hint() == Hint::Entry
            || (profile.hint() == Hint::Truncation && is_below && !profile.name.has("right upper")))
    });
    match found[..] {
        [] => Ok(None),
        [column] => Ok(Some(claims.claim(column.at(), Role::Entry))),
        _ => Err(one_of(Role::Entry, "ages at entry", &found)),
    }
}

/// Refuses a column of truncation that has no role.
pub fn check_truncation(claims: &Claims) -> Result<()> {
    let is_set = |profile: &Profile| {
        profile.content != Content::Empty && !(profile.is_numeric() && profile.most() <= 0.0)
    };
    let Some(column) =
        claims.free(|profile| profile.hint() == Hint::Truncation && is_set(profile)).pop()
    else {
        return Ok(());
    };
    let label = column.name.label();
    Err(Problem::new(
        ErrorKind::Unsupported,
        format!(
            "{label} says that the data are truncated, and only left truncation (late entry) \
         can be fitted"
        ),
    )
    .reading("first watched at that age", [Set::Column(Role::Entry, column.at())])
    .reading("no unit was missed", [Set::Ignore(column.at())]))
}

/// Claims the column of detection limits, if some non-detect gives no limit of its own.
pub fn detection(
    claims: &mut Claims,
    times: Times,
    has_status: bool,
    options: &Options,
) -> Result<Option<usize>> {
    let Times::Column(time) = times else { return Ok(None) };
    let lacks_limit =
        |cell: &&str| is_non_detect(cell) || (has_status && (is_missing(cell) || *cell == "0"));
    let time = &claims.profiles[time];
    let unnumbered =
        time.cells.iter().zip(&time.values).filter(|(_, value)| value.is_nan() || **value == 0.0);
    let unnumbered: Vec<&str> = unnumbered.map(|(cell, _)| *cell).collect();
    let mut found = claims.free(|profile| profile.hint() == Hint::Limit && profile.is_measured());
    let Some(lacking) = unnumbered.iter().copied().find(lacks_limit) else {
        let is_blank = |cell: &&str| *cell == "0" || (is_missing(cell) && !options.drop_missing);
        return match found.first().filter(|_| unnumbered.iter().any(is_blank)) {
            None => Ok(None),
            Some(limits) => Err(Problem::ambiguous(format!(
                "{} is empty or 0 in some rows, which may be non-detects below {}",
                time.name.label(),
                limits.name.label()
            ))
            .reading("non-detects", [Set::Column(Role::Limit, limits.at())])
            .reading("missing values", [Set::DropMissing])),
        };
    };
    let is_meant = |profile: &&Profile| profile.name.has(&key(lacking));
    if found.iter().any(is_meant) {
        found.retain(is_meant);
    }
    match found[..] {
        [] => Ok(None),
        [column] => Ok(Some(claims.claim(column.at(), Role::Limit))),
        _ => Err(one_of(Role::Limit, "limits of the non-detects", &found)),
    }
}
