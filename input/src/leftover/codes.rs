//! Leftover codes and words: a status, a qualifier or a failure mode.

use crate::cell::number::is_missing;
use crate::cell::status::{Meaning, code, qualifier, speaks_of_censoring, weak_word, word};
use crate::collect::levels::{Levels, Watch};
use crate::columns::layout::Layout;
use crate::columns::profile::{Content, Profile};
use crate::columns::status::MOST_VALUES;
use crate::columns::times::Times;
use crate::error::{excerpt, quoted_list, shell_word};
use crate::options::Options;
use crate::reading::{Warning, WarningKind};
use crate::table::footer::{is_summary, label};
use crate::table::name::Name;
use crate::words::names::{A_STATUS, Hint, LETTERED, OF_A_FAILURE};
use crate::words::values::MAINTENANCE;
use weibull_inference::Observation;

/// Longer files are not sorted to look for ties.
const MOST_SORTED: usize = 100_000;

/// The leftover columns whose values are few enough to be codes or labels.
pub fn watches(layout: &Layout, profiles: &[Profile]) -> Vec<Watch> {
    let has_few = |profile: &&Profile| match profile.content {
        _ if layout.roles[profile.at()].is_some() => false,
        Content::Empty | Content::Text => profile.distinct.len() <= MOST_VALUES,
        Content::Numbers | Content::Quantities => {
            profile.distinct.len() <= 30 && !layout.ends_early
        }
        Content::Dates | Content::NumberedDates => false,
    };
    let reads_all = |profile: &Profile| {
        profile.has_gaps() || !(profile.name.is_descriptive() || profile.is_measured())
    };
    profiles
        .iter()
        .filter(has_few)
        .map(|profile| Watch::new(profile.at(), reads_all(profile)))
        .collect()
}

/// A value that says that its unit was censored, in a row that was taken as exact.
pub fn censoring_remark(
    watch: &Watch,
    name: &Name,
    rows: &[(Observation, u64)],
    has_status: bool,
) -> Option<Warning> {
    let is_open = !name.is_descriptive() || name.hint == Hint::Note || name.has("code");
    let says_censored = |text: &str| {
        let is_sign =
            text.len() <= 2 && qualifier(text).is_some_and(|meaning| meaning != Meaning::Failed);
        let is_word =
            text.len() > 3 && matches!(word(text), Some(Meaning::Below | Meaning::Censored));
        // A "suspension" is also a part of a car.
        is_open
            && (is_word && !name.has(LETTERED)
                || (is_sign
                    && watch.levels.texts.iter().all(|other| {
                        qualifier(other).is_some() || (name.has("code") && other.len() == 1)
                    }))
                || (speaks_of_censoring(text)
                    && (!has_status || !text.to_lowercase().contains("suspension"))))
    };
    let is_exact = |place: usize| {
        let mut own = watch.sampled().filter(|&(_, other)| other == place).peekable();
        (own.peek().is_none() && !has_status)
            || own.any(|(index, _)| matches!(rows[index], (Observation::Failed(_), 1..)))
    };
    let (place, text) = watch
        .levels
        .texts
        .iter()
        .enumerate()
        .find(|(place, text)| says_censored(text) && is_exact(*place))?;
    let (row, typed) = (watch.levels.first_rows[place], name.typed());
    Some(Warning::new(
        WarningKind::Status,
        format!(
            "{} says {} in row {row}, but such rows were taken as failed or measured: mark them with + or <, or \
         give --status {typed} with --failed, or --ignore {typed}",
            name.label(),
            excerpt(text)
        ),
    ))
}

/// In a file with no status: two or three codes, or words with gaps.
pub fn status(watch: &Watch, name: &Name, rows: &[(Observation, u64)]) -> Option<Warning> {
    let all = watch.levels.values();
    let filled: Vec<&str> =
        all.iter().copied().filter(|value| !is_missing(value) || *value == "*").collect();
    let meanings: Option<Vec<Meaning>> = filled
        .iter()
        .map(|value| word(value).or(weak_word(value)).filter(|_| value.len() > 1))
        .collect();
    let has_both_outcomes = meanings
        .is_some_and(|all| all.contains(&Meaning::Failed) && all.contains(&Meaning::Running));
    if watch.overflowed
        || all.len() < 2
        || filled.is_empty()
        || (name.is_descriptive() && name.hint != Hint::Note && !has_both_outcomes)
        || filled.iter().all(|value| label(value).is_some())
    {
        return None;
    }
    let (has_gaps, few) = (filled.len() < all.len(), all.len() <= 3 && rows.len() > all.len());
    let are_codes = filled
        .iter()
        .all(|value| code(value).is_some_and(|code| [-1.0, 0.0, 1.0, 2.0, 3.0].contains(&code)));
    let are_words = filled.iter().all(|value| code(value).is_none());
    let are_letters = are_words && filled.iter().all(|value| value.chars().count() == 1);
    let from_a = filled.iter().all(|value| {
        ["A", "B", "C"][..filled.len().min(3)].contains(&value.to_uppercase().as_str())
    });
    let are_states = name.words == ["state"]
        && filled.iter().all(|value| value.len() == 2 && *value == value.to_uppercase());
    let has_status_word =
        filled.iter().any(|value| value.len() > 3 && word(value).or(weak_word(value)).is_some());
    let only_remarks =
        filled.iter().all(|value| qualifier(value) == Some(Meaning::Failed)) && has_gaps;
    let could_be = match name.hint {
        _ if are_states || only_remarks => false,
        _ if has_both_outcomes || MAINTENANCE.iter().all(|kind| all.contains(kind)) => true,
        Hint::Note => {
            ends_alike(watch, rows).is_some_and(|place| !all[place].is_empty() && all.len() <= 3)
        }
        Hint::Mode => {
            has_gaps
                || has_status_word
                    && filled.iter().any(|value| weak_word(value) == Some(Meaning::Running))
                || filled.contains(&"0")
                || (all.len() == 2 && ends_alike(watch, rows).is_some())
        }
        _ if has_gaps => {
            (are_codes || are_words)
                && (filled.len() <= 2 || rows.len() - gaps(watch) > filled.len())
                && filled.iter().all(|value| value.split(' ').count() <= 3)
                && (!name.has("remark remarks") || filled.iter().all(|value| value.len() <= 2))
        }
        _ if are_codes => few && (!takes_turns(watch) || name.hint == Hint::PerhapsStatus),
        _ if !are_words && name.has("status state outcome code flag tag indicator ind event") => {
            few && !takes_turns(watch)
        }
        _ if !are_words || !few => has_status_word && all.len() <= 6,
        Hint::PerhapsStatus if name.has(A_STATUS) => true,
        _ => {
            has_status_word
                || (!takes_turns(watch)
                    && ((are_letters && !from_a) || ends_alike(watch, rows).is_some()))
        }
    };
    let (typed, failed) = (
        name.typed(),
        if has_gaps && name.hint == Hint::Mode {
            shell_word(&filled.join(","))
        } else {
            "VALUES".into()
        },
    );
    could_be.then(|| Warning::new(WarningKind::Status, format!(
        "every row was taken as failed or measured, but {} holds {}, and may say which were: if so give \
         --status {typed} --failed {failed}, and if not --status none",
        name.label(), quoted_list(&all)
    )))
}

/// In a file with no status: units that share the largest time, when hardly any others tie.
pub fn common_end(rows: &[(Observation, u64)]) -> Option<Warning> {
    if rows.len() > MOST_SORTED {
        return None;
    }
    let time = |row: &(Observation, u64)| match row {
        (Observation::Failed(time), 1) => Some(*time),
        _ => None,
    };
    let mut times: Vec<f64> = rows.iter().map(time).collect::<Option<_>>()?;
    times.sort_by(f64::total_cmp);
    let mut ties = times.chunk_by(|one, next| one == next).map(<[f64]>::len);
    let (last, others) = (ties.next_back()?, ties.max()?);
    (last >= 3 * others).then(|| Warning::new(WarningKind::Status, format!(
        "every row was taken as failed, but {last} share the largest time, as when a test is stopped: if they \
         were still running mark them with +, and if not give --status none"
    )))
}

/// In a file with no status: a date, a cost or a part that only the failures may have.
pub fn filled_for_failures(
    layout: &Layout,
    profiles: &[Profile],
    options: &Options,
) -> Vec<Warning> {
    let is_complete =
        matches!(layout.times, Times::Column(time) if !profiles[time].marked) && !layout.ends_early;
    let is_partly_filled = |profile: &&Profile| {
        let missing = profile.cells.iter().filter(|cell| is_missing(cell)).count();
        layout.roles[profile.at()].is_none()
            && profile.name.has(OF_A_FAILURE)
            && (profile.name.is_descriptive() || profile.content != Content::Text)
            && (1..profile.cells.len()).contains(&missing)
    };
    let doubt = |profile: &Profile| {
        Warning::new(
            WarningKind::Status,
            format!(
                "every row was taken as failed, but only some have a value in {}: if the others are still running \
         add a status column, and if not give --status none",
                profile.name.label()
            ),
        )
    };
    let asks = is_complete && layout.status.is_none() && options.status.is_none();
    profiles.iter().filter(|_| asks).filter(is_partly_filled).map(doubt).collect()
}

/// The label of a statistic among the names of the units.
pub fn summary_label(watch: &Watch, name: &Name) -> Option<Warning> {
    let Levels { texts, first_rows, .. } = &watch.levels;
    let place = texts.iter().position(|text| name.hint == Hint::Id && is_summary(text))?;
    let (row, text) = (first_rows[place], &texts[place]);
    Some(Warning::new(
        WarningKind::Summary,
        format!(
            "row {row} was taken as a unit, but {} calls it {text:?}: leave out such rows with --only {}, or give --ignore {}",
            name.label(),
            shell_word(&format!("{}!={text}", name.text)),
            name.typed()
        ),
    ))
}

/// How many sampled rows have no value.
fn gaps(watch: &Watch) -> usize {
    watch.sampled().filter(|&(_, place)| is_missing(&watch.levels.texts[place])).count()
}

/// Whether the values come strictly in turn, as they do when units are dealt out among labels.
fn takes_turns(watch: &Watch) -> bool {
    let levels = watch.levels.texts.len();
    watch.sampled().count() >= 2 * levels.max(3)
        && watch.sampled().all(|(index, place)| place == index % levels)
}

/// The value that several rows share with the largest time, as the survivors of a test do.
fn ends_alike(watch: &Watch, rows: &[(Observation, u64)]) -> Option<usize> {
    let times = watch.sampled().filter_map(|(index, place)| match rows[index].0 {
        Observation::Failed(time) => Some((time, place, rows[index].1)),
        _ => None,
    });
    let last = times.clone().fold(0.0, |last, (time, ..)| time.max(last));
    let at_last: Vec<_> = times.filter(|&(time, ..)| time == last).collect();
    let place = at_last.first()?.1;
    (at_last.iter().map(|row| row.2).sum::<u64>() > 1 && at_last.iter().all(|row| row.1 == place))
        .then_some(place)
}
