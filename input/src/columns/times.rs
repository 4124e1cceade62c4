//! Which columns hold the times.

use super::choices::{date_spans, failed_between, several, watched_between};
use super::claims::{Claims, each_as, labels};
use super::dates::{self, Dates, Pair};
use super::paired::Paired;
use super::profile::Profile;

use crate::error::{Problem, Result};
use crate::options::Options;
use crate::role::Role;
use crate::words::names::{Hint, LAST_DATE, OF_AN_END, TIME};
use crate::words::text::{key, listed};

/// Where a row's time is.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Times {
    Column(usize),
    Interval(usize, usize),
    /// The last inspection that a unit passed, and the time of its state.
    Inspected(usize, usize),
    /// R's `Surv`: two times and a code, where the second time counts only under code 3.
    Surv(usize, usize, usize),
    Dates(Dates),
    Paired(Paired),
    /// Every cell is a time.
    List,
}

impl Times {
    /// The columns that hold times. The last has those at which units failed or were stopped.
    pub fn columns(self) -> Vec<usize> {
        match self {
            Self::Column(time) | Self::Paired(Paired { time: Some(time), .. }) => vec![time],
            Self::Interval(lower, upper) | Self::Inspected(lower, upper) => vec![lower, upper],
            Self::Surv(first, second, _) => vec![second, first],
            Self::Dates(dates) => vec![dates.from, dates.to],
            Self::Paired(Paired { failed, running, .. }) => vec![running, failed],
            Self::List => Vec::new(),
        }
    }
}

/// Finds the times when no flag names them.
pub fn find(claims: &mut Claims, options: &Options) -> Result<Times> {
    if let Some(times) = interval(claims) {
        return Ok(times);
    }
    let pair = dates::pair(&claims.free(|_| true));
    let mut found = named(claims);
    if found.is_empty() {
        let unnamed = unnamed(claims);
        let has_status =
            !claims.free(|profile| matches!(profile.hint(), Hint::Status(_))).is_empty();
        let cannot_be_life = |profile: &&Profile| match profile.hint() {
            Hint::Money | Hint::Group | Hint::Calendar => true,
            Hint::Condition => {
                has_status
                    || pair.as_ref().is_some_and(|pair| {
                        pair.named && profile.distinct.len() <= profile.cells.len() / 2
                    })
            }
            _ => false,
        };
        match &pair {
            Some(pair)
                if unnamed.is_empty()
                    || options.as_of.is_some()
                    || (pair.named && unnamed.iter().all(cannot_be_life)) =>
            {
                return from_dates(claims, pair, options);
            }
            _ => found = unnamed,
        }
    }
    if found.is_empty() {
        found = last_resort(claims)?;
    }
    check_ends(claims, &mut found)?;
    let time = match found[..] {
        [time] => time,
        [] => return Err(Problem::ambiguous("no column holds times").help("name it with `time`")),
        _ => return Err(several(claims, &found, pair)),
    };
    Ok(Times::Column(claims.claim(time.at(), Role::Time)))
}

/// The times, with the last inspection that each unit passed if a column has that.
pub fn with_inspections(claims: &mut Claims, times: Times) -> Times {
    let before =
        claims.free(|profile| profile.hint() == Hint::LastInspected && profile.is_measured());
    match (times, &before[..]) {
        (Times::Column(time), [before]) => Times::Inspected(
            claims.claim(before.at(), Role::Lower),
            claims.claim(time, Role::Upper),
        ),
        _ => times,
    }
}

fn from_dates(claims: &mut Claims, pair: &Pair, options: &Options) -> Result<Times> {
    Dates::new(claims, pair.from.at(), pair.to.at(), options).map(Times::Dates)
}

/// Two columns that are named as the ends of intervals, with no column of times beside them.
fn interval(claims: &mut Claims) -> Option<Times> {
    let only = |test: &dyn Fn(&Profile) -> bool| {
        Some(claims.free(test)).filter(|found| found.len() == 1).map(|found| found[0])
    };
    let called = |name: &str| only(&|profile| key(&profile.name.text) == name);
    if let (Some(first), Some(second), Some(code)) =
        (called("time1"), called("time2"), called("status"))
        && code.distinct.contains(&"3")
        && code.distinct.iter().all(|code| ["0", "1", "2", "3"].contains(code))
    {
        let (first, second) =
            (claims.claim(first.at(), Role::Lower), claims.claim(second.at(), Role::Upper));
        return Some(Times::Surv(first, second, claims.claim(code.at(), Role::Status)));
    }
    let end = |hint| only(&|profile| profile.hint() == hint && !profile.is_dated());
    // "Start" and "End" are Minitab's names for them, if the rows are counted and have no status.
    let is_end = |profile: &Profile| {
        profile.name.has("end") && profile.name.words.iter().all(|word| listed(OF_AN_END, word))
    };
    let any = |test: fn(Hint) -> bool| !claims.free(|profile| test(profile.hint())).is_empty();
    if let (Some(start), Some(stop)) =
        (end(Hint::Start), only(&|profile| is_end(profile) && profile.is_numeric()))
        && any(|hint| matches!(hint, Hint::Count | Hint::PerhapsCount))
        && claims.free(|_| true).len() == 3
    {
        return Some(Times::Interval(
            claims.claim(start.at(), Role::Lower),
            claims.claim(stop.at(), Role::Upper),
        ));
    }
    let (lower, upper) = (end(Hint::Lower)?, end(Hint::Upper)?);
    let rivals = claims.free(|profile| {
        matches!(profile.hint(), Hint::Time | Hint::Concentration) && !profile.is_dated()
    });
    rivals.is_empty().then(|| {
        Times::Interval(
            claims.claim(lower.at(), Role::Lower),
            claims.claim(upper.at(), Role::Upper),
        )
    })
}

/// Keeps those that pass the test, unless none does.
fn prefer(found: &mut Vec<&Profile>, test: impl Fn(&Profile) -> bool) {
    if found.iter().any(|profile| test(profile)) {
        found.retain(|profile| test(profile));
    }
}

/// Whether a column holds a status, or numbers the rows.
fn is_coded(claims: &Claims, profile: &Profile) -> bool {
    (claims.headed && profile.is_index()) || profile.is_flag()
}

/// The columns that are named as times or results, or that have censoring marks.
fn named<'a>(claims: &Claims<'a>) -> Vec<&'a Profile<'a>> {
    let is_named = |profile: &Profile| {
        matches!(profile.hint(), Hint::Time | Hint::Concentration) && !profile.is_dated()
    };
    let is_marked = |profile: &Profile| {
        profile.marked
            && !matches!(profile.hint(), Hint::Limit | Hint::Note | Hint::Id | Hint::Group)
    };
    let mut found = claims.free(|profile| is_named(profile) || is_marked(profile));
    prefer(&mut found, |profile| profile.is_measured());
    prefer(&mut found, |profile| profile.is_numeric());
    // A dwell time that never changes is a setting, unless it is when the units with no time stopped.
    if !found.iter().any(|profile| profile.has_gaps()) {
        prefer(&mut found, |profile| !profile.is_constant());
    }
    let measures = claims.free(|profile| {
        // The ages of a life table run 1, 2, 3 too.
        let is_ages = profile.is_index() && profile.name.has("age");
        profile.hint() == Hint::Measure
            && profile.is_measured()
            && (is_ages || !is_coded(claims, profile))
    });
    // Beside a result, "Time" may well be the time of day.
    if !measures.is_empty()
        && found.iter().all(|profile| profile.is_clock() || !profile.is_measured())
    {
        found = measures;
        prefer(&mut found, |profile| !profile.is_constant());
    } else if !found.is_empty() && found.iter().all(|profile| profile.is_clock()) {
        let could_be_result = |profile: &Profile| match profile.hint() {
            Hint::Other => {
                profile.is_measured() && !is_coded(claims, profile) && !profile.is_constant()
            }
            hint => hint == Hint::Condition && profile.is_continuous_measure(),
        };
        found.extend(claims.free(could_be_result));
    }
    found
}

/// The columns of numbers that nothing else accounts for.
fn unnamed<'a>(claims: &Claims<'a>) -> Vec<&'a Profile<'a>> {
    use Hint::*;
    let mut found = claims.free(|profile| {
        let spoken_for = matches!(profile.hint(), Status(_) | Count | Id | Note);
        profile.is_measured() && !spoken_for && !is_coded(claims, profile)
    });
    prefer(&mut found, |profile| {
        !matches!(profile.hint(), Limit | Entry | Truncation) || profile.name.has(TIME)
    });
    prefer(&mut found, |profile| !matches!(profile.hint(), Group | Money | Calendar));
    prefer(&mut found, |profile| profile.ranges > 0 || profile.is_numeric());
    if found.iter().any(|profile| profile.ranges > 1 && 2 * profile.ranges >= profile.cells.len())
        && found.len() == 2
    {
        prefer(&mut found, |profile| !profile.is_whole());
    }
    if claims.headed {
        prefer(&mut found, |profile| !profile.is_constant());
        prefer(&mut found, |profile| {
            !matches!(profile.hint(), PerhapsCount | PerhapsStatus) || profile.least() > 3.0
        });
        // "Load" may be the result, and "x" its code, so a name alone does not decide between them.

        if found.iter().any(|profile| profile.hint() != Condition && profile.is_continuous()) {
            found.retain(|profile| {
                profile.hint() != Condition
                    || (profile.is_continuous()
                        && profile.name.has("load stress voltage kv pressure speed"))
            });
        }
    }
    found
}

/// Fatigue data call the cycles to failure N, and a lone column needs no name.
fn last_resort<'a>(claims: &Claims<'a>) -> Result<Vec<&'a Profile<'a>>> {
    let dated = claims.free(|profile| profile.is_dated());
    if !dated.is_empty() {
        let message = format!(
            "{} {} dates, and no column holds lifetimes",
            labels(&dated),
            if dated.len() == 1 { "holds" } else { "hold" }
        );
        return Err(Problem::ambiguous(message)
            .help(
                "a lifetime needs the date on which it began too: name the two with `from` \
             and `to`, or give `time` if these are not dates",
            )
            .readings(date_spans(&dated))
            .readings(each_as(Role::Time, "times", &dated)));
    }
    let alone = claims.profiles.iter().filter(|profile| !profile.distinct.is_empty()).count() == 1;
    let mut found = claims.free(|profile| {
        let other = matches!(profile.hint(), Hint::Status(_) | Hint::Id);
        (alone && !profile.distinct.is_empty()) || (profile.is_numeric() && !other)
    });
    if found.is_empty() {
        found = claims.free(|profile| {
            profile.hint() == Hint::Measure
                || (profile.hint() == Hint::Id && profile.is_numeric() && !profile.is_whole())
        });
    }
    Ok(found)
}

/// Beside a time, the two ends of an interval would otherwise be passed over.
fn check_ends<'a>(claims: &Claims<'a>, found: &mut Vec<&'a Profile<'a>>) -> Result<()> {
    let varying = |hint| {
        claims.free(|profile| {
            profile.hint() == hint && profile.is_measured() && !profile.is_constant()
        })
    };
    let (lower, upper) = (varying(Hint::Lower), varying(Hint::Upper));
    if !lower.is_empty() && !upper.is_empty() {
        found.retain(|profile| !matches!(profile.hint(), Hint::Lower | Hint::Upper));
        found.extend(lower.into_iter().chain(upper));
    }
    let ends: Vec<_> = found.iter().filter(|profile| profile.name.has(LAST_DATE)).collect();
    if let ([start], [end]) = (&varying(Hint::Start)[..], &ends[..]) {
        return Err(Problem::ambiguous(format!(
            "{} can be read in three ways",
            labels(&[start, end])
        ))
        .readings([
            watched_between(start, end),
            failed_between(start, end),
            dates::proposal(start, end),
        ]));
    }
    Ok(())
}
