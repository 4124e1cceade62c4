//! Which column says what became of each unit.

use super::claims::{Claims, one_of};
use super::counts;
use super::meanings::{self, Basis};
use super::profile::{Content, Profile};
use super::times::Times;
use crate::cell::status::{Meaning, qualifier, weak_word, word};
use crate::error::Result;
use crate::options::Options;
use crate::role::Role;
use crate::table::legend::Legend;
use crate::words::names::{Hint, LETTERED, STRENGTHS, Sense};
use crate::words::text::{key, listed};
use crate::words::values::OF_A_RECORD;

/// More different values than this are not a status.
pub const MOST_VALUES: usize = 200;

/// What each row's value means, if that is clear.
fn read(profile: &Profile) -> Option<(Vec<Meaning>, Basis)> {
    let values = Some(profile.levels()).filter(|values| values.len() <= MOST_VALUES)?;
    let (meanings, basis) = meanings::decide(&values, profile.name).ok()?;
    let meaning =
        |cell: &&str| meanings[values.iter().position(|value| value == cell).unwrap_or(0)];
    Some((profile.cells.iter().map(meaning).collect(), basis))
}

/// Whether the cells of a column with no telling name say that it is a status.
fn could_be(profile: &Profile, of_lifetimes: bool, is_life_test: bool) -> bool {
    let (distinct, name) = (&profile.distinct, profile.name);
    if distinct.is_empty()
        || distinct.len() > MOST_VALUES
        || name.hint == Hint::Count
        || profile.is_dated()
    {
        return false;
    }
    let is_spelled = |cell: &&str| cell.len() > 3 && word(cell).is_some();
    let has = |meaning| distinct.iter().any(|cell| word(cell) == Some(meaning));
    let censors =
        distinct.iter().any(|cell| word(cell).is_some_and(|meaning| meaning != Meaning::Failed));
    let all_words = distinct.iter().all(|cell| word(cell).is_some());
    if name.has(LETTERED) {
        return false;
    }
    if distinct.iter().all(|cell| qualifier(cell).is_some())
        && distinct.iter().any(|cell| qualifier(cell) != Some(Meaning::Failed))
    {
        // Alone, U may be "up" or "unfailed".
        let is_letter = |cell: &&str| cell.len() == 1 && cell.starts_with(char::is_alphabetic);
        let is_lab = !of_lifetimes
            && (profile.has_gaps() || distinct.contains(&"J") || name.hint == Hint::PerhapsStatus);
        return if name.hint == Hint::Group
            && distinct.iter().all(|cell| cell.len() == 2 && *cell != "ND")
        {
            distinct.contains(&"EQ")
        } else if distinct.iter().all(is_letter) {
            is_lab && (!name.is_descriptive() || name.hint == Hint::Note)
        } else {
            true
        };
    }
    if name.is_descriptive() {
        let only_marks =
            name.hint == Hint::Note && profile.has_gaps() && distinct.iter().all(is_spelled);
        return all_words && censors && (has(Meaning::Failed) || only_marks);
    }
    // One letter among others is more often a grade or a group.
    let worded = profile
        .cells
        .iter()
        .filter(|cell| !cell.is_empty() && distinct.len() <= 20 && word(cell).is_some());
    let mostly_letters =
        censors && has(Meaning::Failed) && 2 * worded.count() > profile.cells.len();
    // In a life test, a "result" that is always "passed" says that no unit failed.
    let none_failed = is_life_test
        && profile.levels().iter().all(|cell| weak_word(cell) == Some(Meaning::Running));
    let is_in = |words| distinct.iter().any(|cell| listed(words, &cell.to_lowercase()));
    all_words
        || none_failed
        || (is_in("ok") && is_in("ng nok"))
        || (profile.content == Content::Text && !profile.is_constant() && read(profile).is_some())
        || (distinct.iter().any(is_spelled) && distinct.len() <= 20)
        || mostly_letters
        || profile.is_flag()
}

/// Claims the status column. `of_lifetimes` says that the times are named as such.
pub fn find(
    claims: &mut Claims,
    options: &Options,
    times: Times,
    of_lifetimes: bool,
) -> Result<Option<usize>> {
    if let Times::Column(time) = times {
        set_aside_flags_of_others(claims, time, of_lifetimes);
    }
    let is_named = |profile: &Profile| {
        matches!(profile.hint(), Hint::Status(_))
            && !profile.is_dated()
            && !(counts::of_failures(profile) && profile.most() > 2.0 && options.failed.is_empty())
    };
    let holds_failed = |profile: &Profile| {
        let holds =
            |typed: &String| profile.levels().iter().any(|value| meanings::is_same(value, typed));
        profile.distinct.len() <= MOST_VALUES && options.failed.iter().all(holds)
    };
    let mut found = claims.free(is_named);
    // A "status" that is always "Final" describes the record, and an empty qualifier says nothing.
    let is_silent = |profile: &&Profile| match read(profile) {
        Some((meanings, _)) => {
            profile.name.sense() == Sense::Qualifier
                && meanings.iter().all(|&meaning| meaning == Meaning::Failed)
        }
        None => {
            profile.is_constant()
                && profile.content == Content::Text
                && !profile.has_gaps()
                && listed(OF_A_RECORD, &profile.distinct[0].to_lowercase())
        }
    };
    if found.iter().all(is_silent) {
        let is_strength = times.columns().iter().any(|&at| claims.profiles[at].name.has(STRENGTHS));
        let others = claims.free(|profile| {
            !is_named(profile) && could_be(profile, of_lifetimes, of_lifetimes && !is_strength)
        });
        if !others.is_empty() || found.iter().all(|profile| read(profile).is_none()) {
            found = others;
        }
    }
    if !options.failed.is_empty() {
        if found.is_empty() {
            found = claims.free(|profile| {
                holds_failed(profile)
                    && !profile.is_index()
                    && !matches!(profile.hint(), Hint::Count | Hint::Id)
            });
        }
        if found.iter().any(|profile| holds_failed(profile)) {
            found.retain(|profile| holds_failed(profile));
        }
    } else if found.len() > 1 {
        found = agreed(&found).map_or(found, |one| vec![one]);
    }
    match found[..] {
        [] => Ok(None),
        [column] => Ok(Some(claims.claim(column.at(), Role::Status))),
        _ => Err(one_of(Role::Status, "status", &found)),
    }
}

/// Claims the one column whose codes the prose above the table explains.
pub fn explained(claims: &mut Claims, legend: &Legend) -> Option<usize> {
    let found = claims
        .free(|column| column.distinct.len() > 1 && legend.explains(&column.levels()).is_some());
    found.first().filter(|_| found.len() == 1).map(|column| claims.claim(column.at(), Role::Status))
}

/// Where each analyte has its flags, as `Zinc` has `Zinc flag`, those of the others are not in use.
fn set_aside_flags_of_others(claims: &mut Claims, time: usize, of_lifetimes: bool) {
    let is_flags = |column: &Profile| {
        !column.is_continuous_measure()
            && (matches!(column.hint(), Hint::Status(_)) || could_be(column, of_lifetimes, false))
    };
    let mut results = claims
        .free(|column| column.is_measured() && !is_flags(column) && !column.name.is_descriptive());
    results.push(&claims.profiles[time]);
    let results: Vec<(String, usize)> =
        results.iter().take(200).map(|column| (key(&column.name.text), column.at())).collect();
    let owner = |flags: &Profile| {
        let name = key(&flags.name.text);
        let owns = |(own, _): &&(String, usize)| {
            own.len() > 1 && (name.starts_with(own) || name.ends_with(own))
        };
        results.iter().filter(owns).max_by_key(|(own, _)| own.len()).map(|&(_, at)| at)
    };
    let owned = claims.free(|column| owner(column).is_some() && is_flags(column));
    let has_own = owned.iter().any(|flags| owner(flags) == Some(time));
    for flags in owned {
        let is_of_a_laboratory = flags.distinct.iter().all(|cell| qualifier(cell).is_some())
            || matches!(flags.name.sense(), Sense::Detected | Sense::NonDetect | Sense::Qualifier);
        if owner(flags) != Some(time) && (has_own || (is_of_a_laboratory && !of_lifetimes)) {
            claims.claim(flags.at(), Role::Unused);
        }
    }
}

/// The clearest of several columns, if the others say nothing against it.
fn agreed<'a>(found: &[&'a Profile<'a>]) -> Option<&'a Profile<'a>> {
    let readings: Vec<_> = found.iter().map(|profile| (*profile, read(profile))).collect();
    let clear =
        readings.iter().filter_map(|(profile, reading)| Some((*profile, reading.as_ref()?)));
    let rank = |(profile, (meanings, basis)): &(&Profile, &(Vec<Meaning>, Basis))| {
        let sided =
            meanings.iter().any(|meaning| matches!(meaning, Meaning::Running | Meaning::Below));
        let censors = meanings.iter().any(|&meaning| meaning != Meaning::Failed);
        (
            *basis != Basis::WeakWords,
            censors,
            profile.hint() != Hint::Mode,
            sided,
            *basis == Basis::Words,
        )
    };
    let (best, (meanings, _)) = clear.max_by_key(rank)?;
    let failed = |meaning: &Meaning| *meaning == Meaning::Failed;
    let agrees = |(profile, reading): &(&Profile, Option<(Vec<Meaning>, Basis)>)| {
        let is_named = matches!(profile.hint(), Hint::Status(_));
        match reading {
            Some((other, Basis::Words | Basis::Name | Basis::OneAndTwo)) => {
                other.iter().map(failed).eq(meanings.iter().map(failed))
                    || (other.iter().all(failed) && profile.name.sense() != Sense::Status)
            }
            // Codes agree if each always goes with a failure, or never.
            _ if is_named => {
                profile.distinct.len() <= 3
                    && profile.levels().iter().all(|value| {
                        let mut beside = profile
                            .cells
                            .iter()
                            .zip(meanings)
                            .filter(|(cell, _)| *cell == value)
                            .map(|(_, meaning)| failed(meaning));
                        beside.next().is_none_or(|first| beside.all(|other| other == first))
                    })
                    && !profile.is_constant()
            }
            _ => !meanings.iter().all(failed),
        }
    };
    readings.iter().all(|one| one.0.at() == best.at() || agrees(one)).then_some(best)
}
