//! Codes that the prose above a table explains, as in "1 = failed, 0 = taken off unfailed".

use crate::cell::status::{Meaning, code, speaks_of_censoring, word};
use crate::source::row::Row;
use crate::words::text::{key, listed};
use crate::words::values::{ARTICLES, MEANS};

/// So many words after a code may say what it means.
const MOST_WORDS: usize = 4;

/// Each code with its meaning. It is empty unless it tells failures from the others.
#[derive(Debug, Default)]
pub struct Legend(Vec<(f64, Meaning)>);

impl Legend {
    pub fn find(titles: &[Row]) -> Self {
        let text = titles.iter().flat_map(Row::filled).collect::<Vec<_>>().join(" ");
        let text = text.replace("=>", "=").replace('=', " = ").to_lowercase();
        let words: Vec<&str> =
            text.split([' ', ',', ';', '(', ')']).filter(|word| !word.is_empty()).collect();
        let entry = |at: usize| {
            let code = code(words[at])
                .filter(|_| words.get(at + 1).is_some_and(|next| listed(MEANS, next)))?;
            let phrase = words[at + 2..].iter().copied().filter(|word| !listed(ARTICLES, word));
            let phrase: Vec<&str> = phrase
                .take_while(|word| !word.contains(char::is_numeric))
                .take(MOST_WORDS)
                .collect();
            Some((code, meaning(&phrase)?))
        };
        let mut entries: Vec<(f64, Meaning)> =
            (0..words.len()).filter_map(entry).take(10).collect();
        let agree = entries
            .iter()
            .all(|one| entries.iter().all(|other| one.0 != other.0 || one.1 == other.1));
        let failures = entries.iter().filter(|entry| entry.1 == Meaning::Failed).count();
        if !agree || failures == 0 || failures == entries.len() {
            entries.clear();
        }
        Self(entries)
    }

    /// The meaning of each value, if it explains them all.
    pub fn explains(&self, values: &[&str]) -> Option<Vec<Meaning>> {
        let meaning = |value: &&str| {
            self.0.iter().find(|entry| Some(entry.0) == code(value)).map(|entry| entry.1)
        };
        values.iter().map(meaning).collect()
    }
}

fn meaning(phrase: &[&str]) -> Option<Meaning> {
    let first = key(phrase.first()?);
    let whole = (1..=phrase.len())
        .rev()
        .find_map(|length| word(&phrase[..length].concat()).filter(|_| first.len() > 1));
    let says_censored = || first == "censoring" || speaks_of_censoring(&phrase.join(" "));
    whole.or_else(|| says_censored().then_some(Meaning::Censored))
}
