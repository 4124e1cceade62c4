//! What a column's name says about its use.

use crate::error::{Problem, Result, quoted_list};
use crate::words::names::*;
use crate::words::text::{key, listed, words};
use crate::words::units::Unit;

/// A column's header.
#[derive(Debug, Clone)]
pub struct Name {
    /// The column's place, from 0.
    pub at: usize,
    /// Empty where the file gives none.
    pub text: String,
    pub hint: Hint,
    /// Its words, but for a remark in brackets.
    pub words: Vec<String>,
}

impl Name {
    pub fn new(at: usize, text: &str) -> Self {
        let bare = without_legend(text.split(['(', '[']).next().unwrap_or_default());
        Self { at, text: text.into(), hint: hint(text), words: words(bare) }
    }

    /// A column of a file that has no header.
    pub fn none(at: usize) -> Self {
        Self { at, text: String::new(), hint: Hint::Other, words: Vec::new() }
    }

    pub fn has(&self, list: &str) -> bool {
        self.words.iter().any(|word| listed(list, word))
    }

    /// How a message refers to the column.
    pub fn label(&self) -> String {
        match self.text.as_str() {
            "" => format!("column {}", self.at + 1),
            text => format!("{text:?}"),
        }
    }

    /// What the name says of the values of a status.
    pub fn sense(&self) -> Sense {
        match self.hint {
            Hint::Status(sense) => sense,
            _ if listed(YES_IS_RUNNING, &self.words.concat()) => Sense::Running,
            _ if listed(YES_IS_FAILED, &self.words.concat()) => Sense::Failed,
            // ProUCL's column for whether Zinc was detected is D_Zinc.
            _ if self.text.starts_with(['d', 'D']) && self.text[1..].starts_with('_') => {
                Sense::Detected
            }
            _ => Sense::Unknown,
        }
    }

    /// The unit in `Life (h)` or `Hours`.
    pub fn unit(&self) -> Option<&'static Unit> {
        let remark = self.text.split(['(', '[', ')', ']']).nth(1).and_then(Unit::named);
        remark.or_else(|| {
            self.words.iter().filter(|word| word.len() > 1).find_map(|word| Unit::named(word))
        })
    }

    /// Whether it names something that describes a unit, and never its fate.
    pub fn is_descriptive(&self) -> bool {
        use Hint::*;
        matches!(self.hint, Id | Group | Population | Note | Condition | Money | Calendar)
    }
}

/// The column with this name or, failing that, with this number from 1. `#3` is always a number.
pub fn find(names: &[Name], wanted: &str) -> Result<usize> {
    let matching = |test: &dyn Fn(&Name) -> bool| -> Vec<usize> {
        names.iter().filter(|name| test(name)).map(|name| name.at).collect()
    };
    let (plain, number) = (key(wanted), wanted.trim_start_matches('#').parse::<usize>().ok());
    let mut found = matching(&|name| name.text == wanted);
    if found.is_empty() && !plain.is_empty() && !(wanted.starts_with('#') && number.is_some()) {
        found = matching(&|name| key(&name.text) == plain);
    }
    if found.is_empty() {
        found = matching(&|name| number == Some(name.at + 1));
    }
    let absent = Problem::options(format!("there is no column {wanted:?}"));
    match found[..] {
        [column] => Ok(column),
        [] if names.iter().all(|name| name.text.is_empty()) => {
            Err(absent
                .help(format!("the file has no header: give a number from 1 to {}", names.len())))
        }
        [] => Err(absent
            .help(format!("the columns are {}", quoted_list(names.iter().map(|name| &name.text))))),
        _ => Err(Problem::options(format!("several columns are named {wanted:?}"))
            .help("give the column's number, counting from 1")),
    }
}

/// The use that a column's name suggests.
pub fn hint(name: &str) -> Hint {
    // No header is this long, and a cell of prose should not cost its length in lookups.
    if name.len() > 300 {
        return Hint::Other;
    }
    let (bare, remark) = name.split_once(['(', '[']).unwrap_or((name, ""));
    let bare = without_legend(bare);
    let whole = key(bare);
    match WHOLE_NAMES.iter().find(|(_, names)| listed(names, &whole)).map(|&(hint, _)| hint) {
        // "status (1 = censored)" overrides the convention, in words that only a person reads.
        Some(Hint::Status(_)) if remark.contains(char::is_numeric) => Hint::Status(Sense::Unknown),
        Some(Hint::Count) if !remark.is_empty() => Hint::PerhapsCount,
        Some(Hint::PerhapsCount)
            if ["Hz", "g)", "g]", "lb"].iter().any(|unit| remark.contains(unit)) =>
        {
            Hint::Condition
        }
        Some(hint) => hint,
        None if whole.is_empty() => Hint::Id,
        None => by_words(&words(&bare.replace('#', " no ")), &words(name)),
    }
}

/// `Failed yes/no` as `Failed`.
fn without_legend(name: &str) -> &str {
    let before = |legend: &&str| {
        let (start, end) =
            name.split_at_checked(name.trim_end().len().checked_sub(legend.len())?)?;
        (end.trim_end().eq_ignore_ascii_case(legend) && !start.is_empty()).then_some(start)
    };
    LEGENDS.iter().find_map(before).unwrap_or(name)
}

/// `all` has the words of the remark too.
fn by_words(bare: &[String], all: &[String]) -> Hint {
    let has = |list| bare.iter().any(|word| listed(list, word));
    let anywhere = |list| all.iter().any(|word| listed(list, word));
    let only = |lists: &[&str]| bare.iter().all(|word| lists.iter().any(|list| listed(list, word)));
    let last = bare.last().map_or("", String::as_str);
    let is_time = anywhere(TIME) && (bare == ["t"] || !anywhere("t date stamp"));
    let is_limit = has(LIMIT) || (has("limit limits") && has(OF_A_LIMIT));
    let negated = has("not non un no");
    match () {
        _ if anywhere("id serial") => Hint::Id,
        _ if bare.iter().any(|word| word.contains("trunc") || word == "trun") => {
            if has("left ltrunc") { Hint::Entry } else { Hint::Truncation }
        }
        _ if is_time && has(SINCE) => Hint::Time,
        _ if is_limit && has(BELOW) => Hint::Status(Sense::NonDetect),
        _ if is_limit => Hint::Limit,
        _ if has(ENTRY) && last != "by" && !has(HOW_MANY) => Hint::Entry,
        _ if has(LOWER) && has(OF_AN_END) && only(&[LOWER, OF_AN_END]) => Hint::Lower,
        _ if has(UPPER) && has(OF_AN_END) && only(&[UPPER, OF_AN_END]) => Hint::Upper,
        _ if has(START) && only(&[START, OF_AN_END, "at of observation"]) => Hint::Start,
        _ if is_time => Hint::Time,
        _ if listed("nd bdl nondetect", last) && !negated => Hint::Status(Sense::NonDetect),
        _ if anywhere(CONCENTRATION) => Hint::Concentration,
        _ if last == "censored" && !negated => {
            Hint::Status(if has("left") { Sense::NonDetect } else { Sense::Censored })
        }
        _ if listed("cens cen", last) && !negated => Hint::Status(Sense::Censoring),
        _ if last == "event" && has("death failure") => Hint::Status(Sense::Failed),
        _ if has("censored censoring censor cens cen") => Hint::Status(Sense::Unknown),
        _ if has("qualifier qualifiers") => Hint::Status(Sense::Qualifier),
        _ if has(HOW_MANY)
            && has(COUNTED)
            && only(&[HOW_MANY, COUNTED, "of"])
            && !listed("no number", last) =>
        {
            Hint::Count
        }
        _ => {
            let by_last = LAST_WORDS.iter().find(|(_, list)| listed(list, last));
            let by_any = ANY_WORD.iter().find(|(_, list)| has(list));
            match (by_any, by_last) {
                (Some(&(hint @ (Hint::Population | Hint::Mode), _)), _) | (_, Some(&(hint, _))) => {
                    hint
                }
                _ if has("count qty quantity number") => Hint::PerhapsCount,
                // A "zip code" or a "lot code" is no status.
                (Some((Hint::PerhapsStatus, _)), _) if last == "code" && bare.len() == 2 => {
                    let owner = LAST_WORDS.iter().find(|(_, list)| listed(list, &bare[0]));
                    owner.map_or(Hint::PerhapsStatus, |&(hint, _)| hint)
                }
                (Some(&(hint, _)), _) => hint,
                (None, None) => Hint::Other,
            }
        }
    }
}
