//! What a workbook shows for a number: a date, a duration, or a `<` that only its format holds.

use super::row::Stored;
use crate::cell::date::{SPREADSHEET_EPOCH, iso};
use crate::cell::measure::{Mark, is_non_detect, is_number, is_running, split_mark};
use crate::words::text::listed;
use crate::words::values::UNDETECTED;

/// The formulas that sum up a column.
const AGGREGATES: &str = "SUM SUBTOTAL AGGREGATE AVERAGE MEDIAN STDEV STDEVP STDEV.S STDEV.P VAR \
    VAR.S VAR.P COUNT COUNTA GEOMEAN";

/// A number format, in its sections.
#[derive(Debug, Clone, Default)]
pub struct Format(Vec<Section>);

#[derive(Debug, Clone, Default)]
struct Section {
    /// A condition such as `<0.5`, on which the section applies.
    condition: Option<(String, f64)>,
    /// The text that stands before the digits, and after them.
    before: String,
    after: String,
    /// The letters and placeholders, in lower case.
    code: String,
}

/// What a format makes of a number.
pub enum Shown<'a> {
    /// The number itself, between two texts.
    Number { before: &'a str, after: &'a str },
    /// A date, a duration, or what stands in the number's place.
    Text(String),
}

impl Format {
    /// The formats that xlsx does not spell out.
    pub fn built_in(id: usize) -> Self {
        Self::parse(match id {
            14..=17 | 22 | 27..=31 | 36 | 50..=54 | 57 | 58 => "yyyy-mm-dd",
            18..=21 | 32..=35 | 45..=47 | 55 | 56 => "h:mm:ss",
            _ => "0",
        })
    }

    pub fn parse(code: &str) -> Self {
        let (mut sections, mut section, mut letters) =
            (Vec::new(), Section::default(), code.chars());
        while let Some(letter) = letters.next() {
            let text =
                if section.code.is_empty() { &mut section.before } else { &mut section.after };
            match letter {
                ';' => sections.push(std::mem::take(&mut section)),
                '"' => text.extend(letters.by_ref().take_while(|&c| c != '"')),
                '\\' => text.extend(letters.next()),
                '_' | '*' => drop(letters.next()),
                '[' => {
                    section.bracket(&letters.by_ref().take_while(|&c| c != ']').collect::<String>())
                }
                // The sign of an exponent.
                '+' if section.code.ends_with('e') => {}
                '<' | '>' | '≤' | '≥' | '+' | '=' => text.push(letter),
                _ if letter.is_ascii_alphanumeric() || "#?".contains(letter) => {
                    section.code.push(letter.to_ascii_lowercase());
                }
                _ => {}
            }
        }
        sections.push(section);
        Self(sections)
    }

    /// What a cell shows. `epoch` is the day that the number 0 stands for, from 1899-12-30.
    pub fn show(&self, number: f64, epoch: f64) -> Shown<'_> {
        let Some(section) = self.0.iter().find(|section| section.applies(number)) else {
            return Shown::Number { before: "", after: "" };
        };
        let code = section.code.replace("general", "0");
        let has = |letters: &str| code.contains(|c| letters.contains(c));
        if code.is_empty() && is_number(&section.before) {
            return Shown::Text(section.before.clone());
        }
        let digits = if has("yd") || (has("m") && !has("hs0#")) {
            // A format such as `d "days" h:mm` shows a duration: no life began in 1900.
            let date =
                iso(number + epoch + SPREADSHEET_EPOCH).filter(|_| has("y") || number > 366.0);
            date.unwrap_or_else(|| clock(24.0 * number))
        } else if has("hs") {
            clock(24.0 * number)
        } else {
            return Shown::Number { before: &section.before, after: &section.after };
        };
        Shown::Text(marked(digits, &section.before, &section.after))
    }
}

impl Section {
    /// Takes `[h]` or `[<0.5]`, and passes over a colour or a locale.
    fn bracket(&mut self, inside: &str) {
        let bound = inside.trim_start_matches(['<', '>', '=']);
        if bound.len() < inside.len() {
            let sign = inside[..inside.len() - bound.len()].to_owned();
            self.condition = bound.trim().parse().ok().map(|bound| (sign, bound));
        } else if !inside.is_empty() && inside.chars().all(|c| "hmsHMS".contains(c)) {
            self.code.push('h');
        }
    }

    fn applies(&self, number: f64) -> bool {
        self.condition.as_ref().is_none_or(|(sign, bound)| {
            sign.contains(if number < *bound {
                '<'
            } else if number > *bound {
                '>'
            } else {
                '='
            })
        })
    }
}

/// The digits, with the mark that the text round them amounts to.
pub fn marked(digits: String, before: &str, after: &str) -> String {
    let undetected = |text: &str| {
        let word = text.trim_matches([' ', '(', ')', '<']);
        listed(UNDETECTED, word) || is_non_detect(word)
    };
    let says_running = |text: &str| is_running(text.trim_matches([' ', '(', ')']));
    match split_mark(before.trim()).0 {
        _ if undetected(before) || undetected(after) => format!("<{digits}"),
        Mark::Below => format!("<{digits}"),
        Mark::Above if before.trim() != "+" => format!(">{digits}"),
        _ if after.contains('+') || says_running(before) || says_running(after) => {
            format!("{digits}+")
        }
        _ => digits,
    }
}

/// Hours as h:mm:ss, to the millisecond.
pub fn clock(hours: f64) -> String {
    let total = (hours.abs() * 3.6e6).round() as u64;
    let (sign, seconds) = (if hours < 0.0 { "-" } else { "" }, total / 1000);
    let whole = format!("{sign}{}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60);
    if total.is_multiple_of(1000) { whole } else { format!("{whole}.{:03}", total % 1000) }
}

/// The letters of a column, from 0.
fn column_letters(column: usize) -> String {
    let last = char::from(b'A' + (column % 26) as u8);
    if column < 26 { last.into() } else { format!("{}{last}", column_letters(column / 26 - 1)) }
}

/// How a formula's number is stored: as an aggregate if it sums up a stretch of its own column.
pub fn stored_as(formula: &str, column: usize) -> Stored {
    let formula = formula.to_uppercase().replace(['$', '[', ']', ' '], "").replace(":.", ":");
    let formula = formula.trim_start_matches("OF:").trim_start_matches('=');
    let formula = formula.trim_start_matches("ROUND(").trim_start_matches("_XLFN.");
    let Some((function, arguments)) = formula.split_once('(') else { return Stored::Number };
    let letters = column_letters(column);
    let in_column = |end: &str| {
        let end = end.rsplit([',', ';', '.']).next().unwrap_or_default();
        end.trim_end_matches(|c: char| c.is_ascii_digit()) == letters
    };
    let own = match arguments.split([')', ',', ';']).find_map(|range| range.split_once(':')) {
        Some((first, last)) => in_column(first) && in_column(last),
        // A table's total row names its column.
        None => function == "SUBTOTAL",
    };
    if own && listed(AGGREGATES, function) { Stored::Aggregate } else { Stored::Number }
}
