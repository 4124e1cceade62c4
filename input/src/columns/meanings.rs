//! What the values of a status column mean. The name and all the values decide together.

use crate::cell::number::is_missing;
use crate::cell::status::{Meaning, code, marks_no_failure, qualifier, truth, weak_word, word};
use crate::error::{Problem, Result, quoted_list};
use crate::options::Options;
use crate::proposal::{Proposal, Set};
use crate::table::name::Name;
use crate::words::names::{Hint, Sense};
use crate::words::text::{key, listed};
use crate::words::values::NO_MODE;

/// What the meanings rest on.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Basis {
    /// The user's options.
    Flags,
    Words,
    /// Words such as "replaced" and "active".
    WeakWords,
    /// The prose above the table.
    Legend,
    /// A convention for the column's name.
    Name,
    /// R's convention that 2 is a failure beside 1.
    OneAndTwo,
}

/// A value whose meaning is not known, or `None` if it is the values together that are unclear.
pub struct Unclear(pub Option<usize>);

/// A reading lists at most so many values as failures.
pub const MOST_LISTED: usize = 12;

/// Programs' codes for a failure and for a value below the one given. The third is a survivor.
const THREE_CODES: [[&str; 2]; 4] = [["0", "-1"], ["1", "2"], ["1", "-1"], ["1", "3"]];

/// The reading in which these values are the failures.
pub fn failing(values: &[&str]) -> Proposal {
    match values {
        [] => Proposal::new("no unit failed", [Set::Failed(vec!["none".into()])]),
        _ => {
            let listed =
                values.iter().map(|value| value.replace(", ", " ").replace(',', " ")).collect();
            Proposal::new(format!("failed if {}", quoted_list(values)), [Set::Failed(listed)])
        }
    }
}

/// The likely readings of a status with these values, the likeliest first.
pub fn proposals(values: &[&str]) -> Vec<Proposal> {
    let all_but = |test: &dyn Fn(&str) -> bool| -> Vec<&str> {
        values.iter().copied().filter(|value| !test(value)).collect()
    };
    let mut sets = vec![all_but(&|value| {
        marks_no_failure(value) || truth(value) == Some(false) && value != "F"
    })];
    sets.retain(|failed| failed.len() < values.len());
    if values.len() <= 4 {
        sets.extend(values.iter().map(|&one| vec![one]));
    }
    if values.len() <= 6 {
        sets.extend(values.iter().map(|&one| all_but(&|value| value == one)));
    }
    let is_fit = |failed: &&Vec<&str>| {
        failed.len() <= MOST_LISTED && (!failed.is_empty() || values.len() == 1)
    };
    let mut proposals: Vec<Proposal> = Vec::new();
    for proposal in sets.iter().filter(is_fit).map(|failed| failing(failed)) {
        if !proposals.contains(&proposal) {
            proposals.push(proposal);
        }
    }
    let has = |code: &&str| values.iter().any(|value| is_same(value, code));
    for [failed, below] in
        THREE_CODES.into_iter().filter(|codes| values.len() == 3 && codes.iter().all(has))
    {
        let changes = [Set::Failed(vec![failed.into()]), Set::Below(vec![below.into()])];
        proposals.push(Proposal::new(
            format!("failed if {failed:?}, and before that time if {below:?}"),
            changes,
        ));
    }
    proposals
}

/// The meaning of each value of a column that the user names as the failure modes.
pub fn of_modes(values: &[&str]) -> std::result::Result<(Vec<Meaning>, Basis), Unclear> {
    // Unless something else marks the survivors, an S or a C may be a mode or may be that mark.
    let is_unclear = |value: &&str| {
        value.len() == 1 && matches!(word(value), Some(Meaning::Running | Meaning::Censored))
    };
    match values.iter().position(is_unclear) {
        Some(place) if !values.iter().any(|value| marks_no_failure(value)) => {
            Err(Unclear(Some(place)))
        }
        _ => {
            let meaning = |value: &&str| {
                if marks_no_failure(value) { Meaning::Running } else { Meaning::Failed }
            };
            Ok((values.iter().map(meaning).collect(), Basis::Words))
        }
    }
}

/// The meaning of each value, when the user has listed those that are failures.
pub fn as_listed(values: &[&str], name: &Name, options: &Options) -> Result<Vec<Meaning>> {
    if options.failed == ["none"] && !values.iter().any(|value| is_same(value, "none")) {
        return Ok(vec![Meaning::Running; values.len()]);
    }
    for (option, listed) in [("`failed`", &options.failed), ("`below`", &options.below)] {
        if let Some(absent) =
            listed.iter().find(|one| !values.iter().any(|value| is_same(value, one)))
        {
            return Err(Problem::options(format!("no row has {absent:?} in {}", name.label()))
                .help(format!("{option} takes some of {}", quoted_list(values))));
        }
    }
    let is_in = |list: &[String], value| list.iter().any(|one| is_same(value, one));
    let meaning = |&value| match word(value) {
        _ if is_in(&options.failed, value) => Meaning::Failed,
        _ if is_in(&options.below, value) => Meaning::Below,
        _ if !options.below.is_empty() => Meaning::Running,
        // A failure of a kind that is not under study ends the unit's time on test.
        Some(Meaning::Failed) if truth(value).is_none() => Meaning::Running,
        None if name.hint == Hint::Mode => Meaning::Running,
        Some(Meaning::Failed | Meaning::Between) | None => Meaning::Censored,
        Some(censored) => censored,
    };
    Ok(values.iter().map(meaning).collect())
}

pub fn is_same(value: &str, typed: &str) -> bool {
    // Commas separate the values of a list, so a space may be typed for one.
    let plain = |text: &str| text.trim().to_lowercase().replace(", ", " ").replace(',', " ");
    plain(value) == plain(typed) || (code(value).is_some() && code(value) == code(typed))
}

/// The meaning of each value, going by the column's name where the values are not words.
pub fn decide(values: &[&str], name: &Name) -> std::result::Result<(Vec<Meaning>, Basis), Unclear> {
    let sense = name.sense();
    let each = |read: &dyn Fn(&str) -> Option<Meaning>| {
        values.iter().map(|value| read(value)).collect::<Option<Vec<_>>>()
    };
    let censors =
        |meanings: &Vec<Meaning>| meanings.iter().any(|&meaning| meaning != Meaning::Failed);
    // An empty status says nothing, unless some other row has a sign.
    if let Some(meanings) =
        each(&qualifier).filter(|meanings| sense == Sense::Qualifier || censors(meanings))
    {
        return Ok((meanings, Basis::Words));
    }
    // To a laboratory R is a rejected result, and not a unit still running.
    if sense == Sense::Qualifier {
        let spelled = |value: &str| qualifier(value).or(word(value).filter(|_| value.len() > 2));
        return each(&spelled)
            .map(|meanings| (meanings, Basis::Words))
            .ok_or_else(|| Unclear(values.iter().position(|value| spelled(value).is_none())));
    }
    // A specimen that broke may still "pass" its specification.
    let is_verdict = !matches!(name.hint, Hint::Status(_))
        && values.iter().any(|value| key(value).starts_with("pass"));
    // Where only the censored units are marked, the others failed.
    let marked = |value: &str| match value {
        "" => Some(Meaning::Failed),
        _ => {
            word(value).filter(|&meaning| meaning != Meaning::Failed && meaning != Meaning::Between)
        }
    };
    if let Some(meanings) = each(&word).or_else(|| each(&marked).filter(censors)) {
        return Ok((meanings, Basis::Words));
    }
    if let Some(meanings) = each(&|value| word(value).or(weak_word(value)))
        .filter(|_| is_two_sided(values) && !is_verdict)
    {
        return Ok((meanings, Basis::WeakWords));
    }
    if values.iter().all(|value| weak_word(value) == Some(Meaning::Running)) {
        return Ok((vec![Meaning::Running; values.len()], Basis::WeakWords));
    }
    let mode = |value: &str| match word(value) {
        _ if listed(NO_MODE, &key(value)) => Some(Meaning::Running),
        _ if is_missing(value)
            || code(value).is_some()
            || weak_word(value) == Some(Meaning::Running) =>
        {
            None
        }
        Some(Meaning::Running | Meaning::Censored) if value.len() > 1 => Some(Meaning::Running),
        Some(Meaning::Failed) | None => Some(Meaning::Failed),
        Some(_) => None,
    };
    if let Some(meanings) =
        each(&mode).filter(|meanings| name.hint == Hint::Mode && censors(meanings))
    {
        return Ok((meanings, Basis::Words));
    }
    // A column of ticks.
    if let ["", tick] | [tick, ""] = values
        && (listed("x 1 ✓ *", &tick.to_lowercase()) || truth(tick) == Some(true))
        && !matches!(sense, Sense::Status | Sense::Censoring)
    {
        let spelled: Vec<_> =
            values.iter().map(|value| if value.is_empty() { "no" } else { "yes" }).collect();
        if let Some(decided) = by_name(&spelled, sense) {
            return Ok(decided);
        }
    }
    let is_known =
        |value: &&str| word(value).is_some() || truth(value).is_some() || code(value).is_some();
    match values.iter().position(|value| !is_known(value)) {
        Some(place) => Err(Unclear(Some(place))),
        None => by_name(values, sense).ok_or(Unclear(None)),
    }
}

/// Whether the words have both failures and survivors, and no doubt of which is which: beside
/// "failed", a unit that was "replaced" may not have failed.
fn is_two_sided(values: &[&str]) -> bool {
    let has = |read: fn(&str) -> Option<Meaning>, meaning| {
        values.iter().any(|value| read(value) == Some(meaning))
    };
    let survivors = has(word, Meaning::Running)
        || has(word, Meaning::Censored)
        || has(weak_word, Meaning::Running);
    survivors && has(word, Meaning::Failed) != has(weak_word, Meaning::Failed)
}

fn by_name(values: &[&str], sense: Sense) -> Option<(Vec<Meaning>, Basis)> {
    let (yes, no) = match sense {
        Sense::Qualifier | Sense::Unknown => return None,
        Sense::Status | Sense::Failed => (Meaning::Failed, Meaning::Censored),
        Sense::Censored | Sense::Censoring => (Meaning::Censored, Meaning::Failed),
        Sense::Running => (Meaning::Running, Meaning::Failed),
        Sense::Detected => (Meaning::Failed, Meaning::Below),
        Sense::NonDetect => (Meaning::Below, Meaning::Failed),
    };
    let coded = |unset: f64| -> Option<Vec<bool>> {
        let step =
            |value| code(value).map(|code| code - unset).filter(|&step| step == 0.0 || step == 1.0);
        values.iter().map(|value| step(value).map(|step| step == 1.0)).collect()
    };
    let truths = || values.iter().map(|value| truth(value)).collect::<Option<Vec<bool>>>();
    let is_logical = |value: &&str| listed("true false t f", &value.to_lowercase());
    let (flags, basis) = match sense {
        Sense::Censoring => (truths()?, Basis::Name),
        Sense::Status => {
            match coded(0.0).or_else(|| truths().filter(|_| values.iter().all(is_logical))) {
                Some(flags) => (flags, Basis::Name),
                None => (coded(1.0)?, Basis::OneAndTwo),
            }
        }
        _ => (coded(0.0).or_else(truths)?, Basis::Name),
    };
    Some((flags.into_iter().map(|set| if set { yes } else { no }).collect(), basis))
}
