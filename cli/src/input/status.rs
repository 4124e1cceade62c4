//! What the values of a status column mean. The name and all the values decide together.

use super::names::{Sense, key, listed};
use super::number::{Decimal, parse};
use super::{Problem, quoted_list};

/// More different values than this are not a status.
const MOST_VALUES: usize = 200;

/// What a status says of a unit.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Meaning {
    Failed,
    /// Censored, on a side that the status does not give.
    Censored,
    Running,
    Below,
}

const WORDS: [(Meaning, &str); 4] = [
    (
        Meaning::Failed,
        "f fail failed failure failures event dead died death broken broke exact observed \
         uncensored notcensored detected detect ausgefallen ausfall defekt défaillance défaillant \
         falla fallo falha",
    ),
    (Meaning::Censored, "c cens censored censor zensiert censuré censurado"),
    (
        Meaning::Running,
        "s r susp suspended suspension suspend running stillrunning survived survivor alive \
         working operating inservice unfailed notfailed nofailure runout removed withdrawn right \
         rightcensored inbetrieb intakt durchläufer nichtausgefallen suspendu suspendido",
    ),
    (Meaning::Below, "l nd nondetect notdetected bdl leftcensored"),
];

fn word(value: &str) -> Option<Meaning> {
    let value = match value {
        "<" => return Some(Meaning::Below),
        ">" | "+" => return Some(Meaning::Running),
        "=" => return Some(Meaning::Failed),
        _ => key(value),
    };
    WORDS.iter().find(|(_, words)| listed(words, &value)).map(|&(meaning, _)| meaning)
}

/// Whether a cell says by itself what became of a unit.
pub fn is_word(cell: &str) -> bool {
    word(cell).is_some()
}

/// Whether a cell is a word for a value below its detection limit.
pub fn is_non_detect(cell: &str) -> bool {
    cell.len() > 1 && word(cell) == Some(Meaning::Below)
}

/// A sign or a laboratory's code, in a column that is empty for an ordinary value.
fn qualifier(value: &str, sense: Sense) -> Option<Meaning> {
    match (value.to_lowercase().as_str(), sense) {
        ("", _) | ("j", Sense::Qualifier) => Some(Meaning::Failed),
        ("u" | "uj", Sense::Qualifier) => Some(Meaning::Below),
        ("<" | ">" | "+" | "=" | "nd", _) => word(value),
        _ => None,
    }
}

fn truth(value: &str) -> Option<bool> {
    let is = |words| listed(words, &value.to_lowercase());
    (is("true t yes y ja wahr oui vrai").then_some(true))
        .or(is("false f no n nein falsch non faux").then_some(false))
}

fn code(value: &str) -> Option<f64> {
    parse(value, Decimal::Either)
}

/// Whether the cells of a column with no telling name could be a status.
pub fn could_be(cells: &[&str]) -> bool {
    let filled = || cells.iter().filter(|cell| !cell.is_empty());
    let mut distinct: Vec<&str> = filled().copied().collect();
    distinct.sort_unstable();
    distinct.dedup();
    if distinct.len() > MOST_VALUES {
        return false;
    }
    let censors = |cell: &&str| word(cell).is_some_and(|meaning| meaning != Meaning::Failed);
    let all_words = !distinct.is_empty() && distinct.iter().all(|cell| is_word(cell));
    let is_flag = |cell: &&str| truth(cell).is_some() || matches!(code(cell), Some(0.0 | 1.0));
    // One letter among others is more often a grade or a group.
    let spelled_out = distinct.iter().any(|cell| cell.len() > 3 && is_word(cell));
    let mostly_letters = distinct.iter().any(censors)
        && distinct.iter().any(|cell| word(cell) == Some(Meaning::Failed))
        && 2 * filled().filter(|cell| is_word(cell)).count() > cells.len();
    let two_valued = distinct.len() > 1 || filled().count() < cells.len();
    let has = |words| distinct.iter().any(|cell| listed(words, &cell.to_lowercase()));
    all_words
        || (has("ok") && has("ng nok"))
        || spelled_out
        || mostly_letters
        || (two_valued && !distinct.is_empty() && distinct.iter().all(is_flag))
}

/// The different values of a status column, each with the first row that has it.
#[derive(Debug, Default)]
pub struct Values(Vec<(String, usize)>);

impl Values {
    /// The place of `cell` among the values, which it joins if it is new.
    pub fn place(&mut self, cell: &str, row: usize) -> Result<u8, Problem> {
        let place = self.0.iter().position(|(value, _)| value == cell).unwrap_or(self.0.len());
        if place == MOST_VALUES {
            let message = format!("the status has more than {MOST_VALUES} different values");
            return Err(Problem::new(message)
                .help("name the right column with --status, or give --status none"));
        }
        if place == self.0.len() {
            self.0.push((cell.to_owned(), row));
        }
        Ok(place as u8)
    }

    pub fn texts(&self) -> impl Iterator<Item = &str> + Clone {
        self.0.iter().map(|(value, _)| value.as_str())
    }

    /// The meaning of each value, when the user has listed those that are failures.
    pub fn as_listed(&self, failed: &[String], column: &str) -> Result<Vec<Meaning>, Problem> {
        let same = |one: &str, other: &str| {
            one.to_lowercase() == other.trim().to_lowercase()
                || (code(one).is_some() && code(one) == code(other))
        };
        if let Some(absent) =
            failed.iter().find(|name| !self.texts().any(|value| same(value, name)))
        {
            return Err(Problem::new(format!("no row has {absent:?} in {column}"))
                .help(format!("--failed takes some of {}", quoted_list(self.texts()))));
        }
        let meaning = |value| match word(value) {
            _ if failed.iter().any(|name| same(value, name)) => Meaning::Failed,
            // A failure of a kind that is not under study ends the unit's time on test.
            Some(Meaning::Failed) if truth(value).is_none() => Meaning::Running,
            Some(Meaning::Failed) | None => Meaning::Censored,
            Some(censored) => censored,
        };
        Ok(self.texts().map(meaning).collect())
    }

    /// The meaning of each value, going by the column's name where the values are not words.
    pub fn meanings(&self, sense: Sense, column: &str) -> Result<Vec<Meaning>, Problem> {
        let qualified: Option<Vec<_>> = self.texts().map(|value| qualifier(value, sense)).collect();
        // An empty status says nothing, unless some other row has a sign.
        let signed = |meanings: &Vec<Meaning>| {
            sense == Sense::Qualifier || meanings.iter().any(|&meaning| meaning != Meaning::Failed)
        };
        // To a laboratory R is a rejected result, and not a unit still running.
        let words =
            || self.texts().map(word).collect::<Option<_>>().filter(|_| sense != Sense::Qualifier);
        if let Some(meanings) = qualified.filter(signed).or_else(words) {
            return Ok(meanings);
        }
        let advice = "say which values are failures with --failed; the others are then censored";
        let kinds: [fn(&str) -> bool; 3] =
            [is_word, |value| truth(value).is_some(), |value| code(value).is_some()];
        if let Some((value, row)) =
            self.0.iter().find(|(value, _)| !kinds.iter().any(|is| is(value)))
        {
            let message = match value.as_str() {
                "" => format!("the status in {column} is empty"),
                _ => format!("{value:?} in {column} is not a known status"),
            };
            return Err(Problem::new(message).row(*row).help(advice));
        }
        let (yes, no) = match sense {
            Sense::Status | Sense::Failed | Sense::Qualifier | Sense::Unknown => {
                (Meaning::Failed, Meaning::Censored)
            }
            Sense::Censored | Sense::Censoring => (Meaning::Censored, Meaning::Failed),
            Sense::Running => (Meaning::Running, Meaning::Failed),
            Sense::Detected => (Meaning::Failed, Meaning::Below),
            Sense::NonDetect => (Meaning::Below, Meaning::Failed),
        };
        let coded = |unset: f64| -> Option<Vec<bool>> {
            let step = |value| code(value).map(|code| code - unset);
            self.texts()
                .map(|value| step(value).filter(|&s| s == 0.0 || s == 1.0).map(|s| s == 1.0))
                .collect()
        };
        let truths = || self.texts().map(truth).collect::<Option<Vec<bool>>>();
        let is_logical = |value: &str| listed("true false t f", &value.to_lowercase());
        let flags = match sense {
            Sense::Qualifier | Sense::Unknown => None,
            Sense::Censoring => truths(),
            Sense::Status => coded(0.0)
                .or_else(|| coded(1.0))
                .or_else(|| truths().filter(|_| self.texts().all(is_logical))),
            _ => coded(0.0).or_else(truths),
        };
        let flags = flags.ok_or_else(|| {
            let values = quoted_list(self.texts());
            Problem::new(format!(
                "{column} holds {values}, and its name does not say which is a failure"
            ))
            .help(advice)
        })?;
        Ok(flags.into_iter().map(|set| if set { yes } else { no }).collect())
    }
}
