//! A number with what stands round it: `120+`, `ND<0.5`, `0.5 U`, `310 h`, `310:30:00`, `2-4`.

use super::date;
use super::number::{Decimal, is_digits, is_infinite, parse, parse_either};
use crate::words::text::{key, listed};
use crate::words::units::{HOURS, TWO_PART_CLOCK, Unit};
use crate::words::values::{LIMITS, MEASURED, NON_DETECT, RUNNING, UNDETECTED};

/// What a sign beside a time says of the true value.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Mark {
    Plain,
    Above,
    Below,
}

/// A cell taken apart. Its digits are not yet read, as they depend on the decimal mark.
#[derive(Debug, Clone, Copy)]
pub struct Parts<'a> {
    pub mark: Mark,
    pub digits: &'a str,
    pub unit: Option<&'static Unit>,
    /// Whether letters follow the digits, as they also do in a name such as 12B.
    pub lettered: bool,
}

/// A value, in its own unit.
#[derive(Debug, Clone, Copy)]
pub struct Measure {
    pub mark: Mark,
    pub value: f64,
    pub unit: Option<&'static Unit>,
}

/// Splits `120+`, `>120` or `<0.5` into the mark and the rest.
pub fn split_mark(cell: &str) -> (Mark, &str) {
    let after = |signs: &[&str]| signs.iter().find_map(|sign| cell.strip_prefix(sign));
    if let Some(rest) = cell.strip_suffix('+').filter(|rest| !rest.ends_with('J')) {
        (Mark::Above, rest.trim_end())
    } else if cell.starts_with(|first: char| first.is_ascii_digit()) {
        (Mark::Plain, cell)
    } else if let Some(rest) = after(&[">=", ">", "≥", "＞"]) {
        (Mark::Above, rest.trim_start())
    } else if let Some(rest) = after(&["<=", "<", "≤", "＜"]) {
        (Mark::Below, rest.trim_start())
    } else {
        (Mark::Plain, cell)
    }
}

/// Whether a cell is a non-detect that gives no limit: `ND`, `<LOD`.
pub fn is_non_detect(cell: &str) -> bool {
    let (mark, rest) = split_mark(cell);
    let rest = key(rest);
    listed(NON_DETECT, &rest) || (mark == Mark::Below && listed(LIMITS, &rest))
}

/// Whether a word beside a time says that the unit was still running. One letter may be a unit.
pub fn is_running(word: &str) -> bool {
    word.len() > 2 && listed(RUNNING, &key(word))
}

/// The limit in `ND<0.5`, `ND (0.5)`, `<LOD (0.5)` or `U 0.5`. `ND5` is a name.
fn limit_after_word(cell: &str) -> Option<&str> {
    let start = cell.find(|c: char| c.is_ascii_digit())?;
    let start = start - usize::from(cell[..start].ends_with("<."));
    let word = cell[..start].trim_end_matches([' ', '(', '[', '<', '@', '=', ':']);
    // The commonest case, a bare `<`, leaves no word to look up.
    (!word.is_empty() && word.len() < start && (is_non_detect(word) || listed(UNDETECTED, word)))
        .then(|| cell[start..].trim_end_matches([')', ']']))
}

/// The one end of an interval such as `(400,Inf]` or `(-Inf,5]`, and the side that the value is on.
fn open_interval(cell: &str) -> Option<(Mark, &str)> {
    let inside = cell.strip_prefix(['(', '['])?.strip_suffix([')', ']'])?;
    let (before, last) = inside.rsplit_once([',', ';'])?;
    let (first, after) = inside.split_once([',', ';'])?;
    if is_infinite(last.trim()) {
        Some((Mark::Above, before.trim()))
    } else {
        first.trim().strip_prefix('-').is_some_and(is_infinite).then(|| (Mark::Below, after.trim()))
    }
}

/// Where the letters after a number begin. The `e` of an exponent is not one.
fn suffix_start(text: &str) -> usize {
    let is_exponent = |at: usize| {
        let after =
            text[at..].strip_prefix(['e', 'E']).map(|rest| rest.trim_start_matches(['+', '-']));
        after.is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit()))
    };
    let letter = |&(at, c): &(usize, char)| (c.is_alphabetic() || c == '(') && !is_exponent(at);
    text.char_indices().find(letter).map_or(text.len(), |(at, _)| at)
}

/// Takes a cell apart, unless it has words that are neither a unit nor a qualifier.
pub fn parts(cell: &str) -> Option<Parts<'_>> {
    let (mut mark, rest) = open_interval(cell)
        .or_else(|| Some((Mark::Below, limit_after_word(cell)?)))
        .unwrap_or_else(|| split_mark(cell));
    let (digits, suffix) = rest.split_at(suffix_start(rest));
    if digits.is_empty() {
        return None;
    }
    let (mut digits, mut unit) = (digits.trim_end(), None);
    if let (Some(bare), Mark::Plain, false) = (digits.strip_suffix('+'), mark, suffix.is_empty()) {
        (mark, digits) = (Mark::Above, bare.trim_end());
    }
    for word in suffix.split([' ', '(', ')', '\u{a0}']).filter(|word| !word.is_empty()) {
        if listed(UNDETECTED, word) || is_non_detect(word) {
            mark = Some(Mark::Below).filter(|_| mark != Mark::Above)?;
        } else if is_running(word) {
            mark = Some(Mark::Above).filter(|_| mark != Mark::Below)?;
        } else if !listed(MEASURED, word) {
            // A capital S is a suspension more often than a second.
            let named = Unit::named(word).filter(|_| unit.is_none() && word != "S");
            unit = Some(named?);
        }
    }
    Some(Parts { mark, digits, unit, lettered: !suffix.is_empty() })
}

/// `310:30:00` in hours, or `12:30` in the unit of its first part.
fn clock(text: &str) -> Option<(f64, &'static Unit)> {
    let sixtieths = |part: &str| {
        let fits =
            part.split(['.', ',']).next().is_some_and(|whole| whole.len() == 2 && is_digits(whole));
        parse(part, Decimal::Either).filter(|&value| fits && value < 60.0)
    };
    let (first, rest) = text.split_once(':').filter(|(first, _)| is_digits(first))?;
    let first = parse(first, Decimal::Point)?;
    match rest.split_once(':') {
        Some((minutes, seconds)) => {
            Some((first + (sixtieths(minutes)? + sixtieths(seconds)? / 60.0) / 60.0, &HOURS))
        }
        None => Some((first + sixtieths(rest)? / 60.0, &TWO_PART_CLOCK)),
    }
}

/// `1d 4h 30m` or `12 days 04:00:00`, in hours.
fn compound(mut text: &str) -> Option<f64> {
    let (mut seconds, mut larger) = (0.0, f64::INFINITY);
    while !text.is_empty() {
        if let Some((hours, _)) = clock(text).filter(|_| larger > HOURS.size) {
            return Some(seconds / HOURS.size + hours);
        }
        let (digits, rest) = text.split_at(text.find(|c: char| !c.is_ascii_digit())?);
        let rest = rest.trim_start();
        let (name, rest) =
            rest.split_at(rest.find(|c: char| !c.is_alphabetic()).unwrap_or(rest.len()));
        let unit = Unit::named(if name == "m" { "min" } else { name })?;
        if unit.dimension != HOURS.dimension || unit.size >= larger || name == "S" || name == "D" {
            return None;
        }
        (seconds, larger) = (seconds + parse(digits, Decimal::Point)? * unit.size, unit.size);
        text = rest.trim_start_matches([' ', ',']);
    }
    (larger.is_finite() && seconds.is_finite()).then_some(seconds / HOURS.size)
}

/// A duration that is written in several parts.
pub fn duration(cell: &str) -> Option<Measure> {
    let (mark, rest) = split_mark(cell);
    let (value, unit) = clock(rest).or_else(|| Some((compound(rest)?, &HOURS)))?;
    value.is_finite().then_some(Measure { mark, value, unit: Some(unit) })
}

/// Reads a cell that holds one value.
pub fn measure(cell: &str, decimal: Decimal) -> Option<Measure> {
    if let Some(value) = parse(cell, decimal) {
        return Some(Measure { mark: Mark::Plain, value, unit: None });
    }
    let whole = |Parts { mark, digits, unit, .. }| {
        Some(Measure { mark, value: parse(digits, decimal)?, unit })
    };
    parts(cell).and_then(whole).or_else(|| duration(cell))
}

/// The two ends of `2-4`, `2 to 4 h` or `(2, 4]`. The second carries the unit.
pub fn range(cell: &str) -> Option<[&str; 2]> {
    let inside = cell.strip_prefix(['(', '[']).and_then(|rest| rest.strip_suffix([')', ']']));
    let separators: &[&str] = match inside {
        Some(_) => &[";", ", ", ",", "-"],
        None => &[" to ", " bis ", "-<", "–", "—", "..", "~", "-"],
    };
    let text = inside.unwrap_or(cell);
    separators.iter().find_map(|separator| {
        let (lower, upper) = text.split_once(separator)?;
        let (lower, upper) = (lower.trim(), upper.trim().trim_start_matches('<').trim_start());
        let end = parts(upper).filter(|end| end.mark == Mark::Plain)?;
        let ends = (parse_either(lower)?, parse_either(end.digits)?);
        (ends.0 < ends.1 && !is_padded(lower) && !is_padded(upper)).then_some([lower, upper])
    })
}

/// `007` is part of a name.
fn is_padded(digits: &str) -> bool {
    digits.len() > 2 && digits.starts_with('0') && is_digits(digits)
}

/// Whether a cell is a bare number, marked or not, in either notation.
pub fn is_number(cell: &str) -> bool {
    parse_either(split_mark(cell).1).is_some()
}

/// Whether a cell is a number in any dress but that of a date.
pub fn is_measure(cell: &str) -> bool {
    parts(cell).is_some_and(|parts| parse_either(parts.digits).is_some())
        || duration(cell).is_some()
        || range(cell).is_some()
}

/// Whether a cell is one from which a time can be had.
pub fn is_value(cell: &str) -> bool {
    cell.contains(char::is_numeric) && (is_number(cell) || is_measure(cell) || date::is_date(cell))
}
