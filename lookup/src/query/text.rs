//! Arguments as people type them. Each error is a clause that follows the argument's name and text.

use super::alloc::borrow::ToOwned;
use super::alloc::format;
use super::alloc::string::String;
use super::alloc::vec::Vec;

/// No list of ranks or of a table's values is longer than this.
pub const MOST_ENTRIES: u64 = 1_000_000;

/// Past 2⁵³ an `f64` no longer holds every whole number.
const MOST_EXACT: f64 = 9_007_199_254_740_992.0;

/// A whole number, which may be written as `1e6` or `23.0`.
pub fn count(text: &str) -> Result<u64, String> {
    if text.split_once('.').is_some_and(|(_, rest)| rest == "000") {
        return Err("its point may set off thousands, so write it without one".into());
    }
    text.parse().or_else(|_| {
        let number = text.parse().unwrap_or(f64::NAN);
        whole(number).ok_or_else(|| match (MOST_EXACT..u64::MAX as f64).contains(&number) {
            true => "a number this large must be written in full".into(),
            false => "it must be a whole number from 0 to 2^64 - 1, with no separators".into(),
        })
    })
}

/// The number as a count, if it is exactly one.
pub(super) fn whole(number: f64) -> Option<u64> {
    let count = number as u64;
    (count as f64 == number && number <= MOST_EXACT).then_some(count)
}

pub(super) fn real(text: &str) -> Result<f64, String> {
    (text.parse().or_else(|_| text.replace('−', "-").parse()))
        .map_err(|_| "it must be a number, such as 0.95".into())
}

/// `0.9` or `90%`. Its range is not checked.
pub fn probability(text: &str) -> Result<f64, String> {
    let text = text.trim();
    (text.strip_suffix('%').map_or_else(|| real(text).ok(), percent))
        .ok_or_else(|| "it must be a number, such as 0.95 or 95%".into())
}

/// A [`probability`], or the name of a life: `B10` and `L10` are 0.1.
pub fn fraction_failed(text: &str) -> Result<f64, String> {
    let life = text.trim().strip_prefix(['b', 'B', 'l', 'L']);
    let life = life.map(|life| life.strip_prefix('-').unwrap_or(life));
    (life.map_or_else(|| probability(text).ok(), percent))
        .ok_or_else(|| "it must be a fraction, such as 0.1, 10% or B10".into())
}

/// Moving the decimal point in the text makes 99.9% the same number as 0.999, as dividing would not.
fn percent(text: &str) -> Option<f64> {
    let (digits, power) = text.trim().split_once(['e', 'E']).unwrap_or((text.trim(), "0"));
    format!("{digits}e{}", i32::from(power.parse::<i16>().ok()?) - 2).parse().ok()
}

/// Ranks such as `3-6,9-10`, separated by commas or spaces. Their order is not checked.
pub(super) fn ranks(text: &str) -> Result<Vec<u64>, String> {
    let mut ranks = Vec::new();
    for item in text.split([',', ' ', ';']).filter(|item| !item.is_empty()) {
        let ends = item.split_once("..").or_else(|| item.split_once(['-', '–']));
        let (first, last) = ends.unwrap_or((item, item));
        let rank = |text| count(text).map_err(|_| "it must be ranks, such as 3-6,9-10".to_owned());
        let (first, last) = (rank(first)?, rank(last)?);
        if first > last {
            return Err(format!("the range {item} runs backwards"));
        }
        if last - first >= MOST_ENTRIES - ranks.len() as u64 {
            return Err(format!("the range {item} takes it past the limit of a million entries"));
        }
        ranks.extend(first..=last);
    }
    Ok(ranks)
}

/// The runs of consecutive ranks.
pub fn runs(ranks: &[u64]) -> impl Iterator<Item = &[u64]> {
    ranks.chunk_by(|a, b| a.checked_add(1) == Some(*b))
}

/// Whether two names are the same, but for case and what stands between their words.
pub(super) fn same_name(a: &str, b: &str) -> bool {
    let plain = |byte: u8| if b"_ .".contains(&byte) { b'-' } else { byte.to_ascii_lowercase() };
    a.trim().bytes().map(plain).eq(b.trim().bytes().map(plain))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_percentage_or_a_life_is_the_fraction_to_the_last_bit() {
        for (text, fraction) in
            [("90%", 0.9), ("99.9 %", 0.999), ("1e-3%", 1e-5), ("B10", 0.1), ("l0.1", 0.001)]
        {
            assert_eq!(fraction_failed(text), Ok(fraction), "{text}");
        }
        for text in ["B", "%", "B10%", "90%%", "inf%", "ninety"] {
            assert!(fraction_failed(text).is_err(), "{text}");
        }
        assert!(probability("B10").is_err());
    }

    #[test]
    fn a_count_is_whole_and_exact() {
        assert_eq!(["23.0", "1e6"].map(count), [Ok(23), Ok(1_000_000)]);
        for text in ["2.5", "-1", "nan", "1e18", "1e30", "2.000"] {
            assert!(count(text).is_err(), "{text}");
        }
    }
}
