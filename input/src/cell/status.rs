//! What one value of a status column says by itself.

use super::measure::is_non_detect;
use super::number::{Decimal, is_missing, parse};
use crate::words::text::{key, listed, words};
use crate::words::values::*;

/// What a status says of a unit.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Meaning {
    Failed,
    /// Censored, on a side that the status does not give.
    Censored,
    Running,
    Below,
    /// Failed between the two ends of an interval.
    Between,
    /// The status is missing, and the row is to be left out.
    Missing,
}

/// The meaning of a word that has one in any column.
pub fn word(value: &str) -> Option<Meaning> {
    let key = match value {
        "<" | "<=" | "≤" => return Some(Meaning::Below),
        ">" | ">=" | "≥" | "+" => return Some(Meaning::Running),
        "=" => return Some(Meaning::Failed),
        _ if is_non_detect(value) => return Some(Meaning::Below),
        _ => key(value),
    };
    let lists = [
        (Meaning::Failed, FAILED),
        (Meaning::Censored, CENSORED),
        (Meaning::Running, RUNNING),
        (Meaning::Below, LEFT),
        (Meaning::Between, INTERVAL),
    ];
    lists.into_iter().find(|(_, list)| listed(list, &key)).map(|(meaning, _)| meaning)
}

/// The meaning of a word such as "replaced" or "active", if its column is a status.
pub fn weak_word(value: &str) -> Option<Meaning> {
    let key = key(value);
    (listed(PERHAPS_FAILED, &key).then_some(Meaning::Failed))
        .or(listed(PERHAPS_RUNNING, &key).then_some(Meaning::Running))
}

/// A sign or a laboratory's codes, in a column that is empty for an ordinary value.
pub fn qualifier(value: &str) -> Option<Meaning> {
    match value {
        "" | "=" | "EQ" => return Some(Meaning::Failed),
        "LT" => return Some(Meaning::Below),
        "GT" => return Some(Meaning::Running),
        _ if is_missing(value) && value != "*" => return Some(Meaning::Failed),
        "<" | "<=" | "≤" | ">" | ">=" | "≥" | "+" => return word(value),
        _ if is_non_detect(value) => return Some(Meaning::Below),
        _ => {}
    }
    let value = value.to_uppercase();
    let codes = || value.split([' ', ',', ';', '/', '*']).filter(|code| !code.is_empty());
    let known = codes().all(|code| listed(UNDETECTED, code) || listed(MEASURED, code));
    let undetected = codes().any(|code| listed(UNDETECTED, code));
    (known && codes().next().is_some()).then_some(if undetected {
        Meaning::Below
    } else {
        Meaning::Failed
    })
}

/// Whether free text says that a unit did not fail, or that a value was not detected.
pub fn speaks_of_censoring(text: &str) -> bool {
    let spaced = format!(" {} ", words(text).join(" "));
    let says = |phrase: &str| spaced.contains(&format!(" {phrase} "));
    let is_under = |limit: &str| {
        says(&format!("below {limit}")) || text.to_lowercase().contains(&format!("<{limit}"))
    };
    (CENSORING_PHRASES.iter().copied().any(says) && !says("not censored"))
        || spaced.split(' ').any(|word| listed(LIMITS, word) && is_under(word))
}

/// Whether free text counts units that did not fail: "with 5 survivors", "two did not break".
pub fn counts_censored(text: &str) -> bool {
    let words = words(text);
    let is_count = |word: &String| listed(FEW, word) || matches!(word.parse(), Ok(1..1000_u32));
    (0..words.len().min(100)).filter(|&at| is_count(&words[at])).any(|at| {
        // A "suspension" is also a part of a car.
        let after = words[at + 1..].iter().take(4).take_while(|word| !listed(NONE, word));
        let after = after.filter(|word| *word != "suspension");
        speaks_of_censoring(&after.cloned().collect::<Vec<_>>().join(" "))
    })
}

pub fn truth(value: &str) -> Option<bool> {
    let is = |words| listed(words, &value.to_lowercase());
    (is(TRUE).then_some(true)).or(is(FALSE).then_some(false))
}

pub fn code(value: &str) -> Option<f64> {
    parse(value, Decimal::Either)
}

/// Whether a cell, among failure modes or outcomes, is that of a unit with no failure.
pub fn marks_no_failure(value: &str) -> bool {
    let is_word =
        matches!(word(value).or(weak_word(value)), Some(Meaning::Running | Meaning::Censored));
    is_missing(value)
        || matches!(code(value), Some(0.0 | -1.0))
        || listed(NO_MODE, &key(value))
        || (value.len() > 1 && (is_word || speaks_of_censoring(value)))
}
