//! Numbers as people type them: decimal commas, grouped digits, and the ways to write none.

use crate::words::values::{INFINITE, MISSING};

/// The mark between a number's whole part and its fraction.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Decimal {
    Point,
    Comma,
    /// Whichever the cell has, as among the text cells of a workbook that several people typed.
    Either,
}

/// The digits and signs that East Asian keyboards type, in the order of ASCII's.
const FULL_WIDTH: std::ops::RangeInclusive<char> = '＋'..='９';

/// Reads a finite number. Digits may be grouped, but only in threes.
pub fn parse(cell: &str, decimal: Decimal) -> Option<f64> {
    let (point, group) = match decimal {
        Decimal::Comma => (',', '.'),
        Decimal::Either if cell.contains(',') => (',', '.'),
        Decimal::Point | Decimal::Either => ('.', ','),
    };
    if point == '.'
        && let Ok(value) = cell.parse::<f64>()
    {
        return value.is_finite().then_some(value);
    }
    if !cell.contains(char::is_numeric) {
        return None;
    }
    if cell.contains(|c| FULL_WIDTH.contains(&c)) {
        let narrow =
            |c| if FULL_WIDTH.contains(&c) { (c as u32 - 0xfee0) as u8 as char } else { c };
        return parse(&cell.chars().map(narrow).collect::<String>(), decimal);
    }
    let (sign, digits) = match cell.strip_prefix(['-', '−']) {
        Some(rest) => (-1.0, rest),
        None => (1.0, cell),
    };
    let (whole, fraction) = digits.split_once(point).unwrap_or((digits, ""));
    let separators = [group, ' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’'];
    let mut plain = String::with_capacity(cell.len());
    if whole.contains(separators) {
        for (place, part) in whole.split(separators).enumerate() {
            let fits = match place {
                0 => (1..=3).contains(&part.len()) && !part.starts_with('0'),
                _ => part.len() == 3,
            };
            if !fits || !is_digits(part) {
                return None;
            }
            plain.push_str(part);
        }
    } else {
        plain.push_str(whole);
    }
    if !fraction.is_empty() {
        plain.push('.');
        plain.push_str(fraction);
    } else if whole.len() < digits.len() {
        return None;
    }
    let value = plain.parse::<f64>().ok()?;
    (value.is_finite() && !plain.starts_with('-')).then_some(sign * value)
}

/// Whether the text is one or more digits and nothing else.
pub fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// The number in whichever notation reads it, for judging a column before its mark is known.
pub fn parse_either(cell: &str) -> Option<f64> {
    parse(cell, Decimal::Point).or_else(|| parse(cell, Decimal::Comma))
}

/// Whether a cell is one of the ways to write that there is no value.
pub fn is_missing(cell: &str) -> bool {
    MISSING.iter().any(|word| cell.eq_ignore_ascii_case(word))
}

/// Whether a cell is one of the ways to write infinity.
pub fn is_infinite(cell: &str) -> bool {
    INFINITE.iter().any(|word| cell.eq_ignore_ascii_case(word))
}

/// Whether a cell is a spreadsheet's error, such as `#N/A` or `#DIV/0!`.
pub fn is_error(cell: &str) -> bool {
    cell.starts_with('#') && (cell.ends_with(['!', '?']) || cell == "#N/A")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_notations_read_grouped_digits_and_exponents() {
        for (cell, decimal, value) in [
            ("1,234.5", Decimal::Point, 1234.5),
            ("1.234,5", Decimal::Comma, 1234.5),
            ("1\u{a0}234,5", Decimal::Comma, 1234.5),
            ("1'234'567", Decimal::Point, 1_234_567.0),
            ("2,5E-3", Decimal::Comma, 0.0025),
            ("１７．８８", Decimal::Point, 17.88),
            ("−40", Decimal::Point, -40.0),
            ("1.234", Decimal::Either, 1.234),
        ] {
            assert_eq!(parse(cell, decimal), Some(value), "{cell}");
        }
    }

    #[test]
    fn a_misplaced_separator_is_not_a_number() {
        for cell in ["12,5", "0,123", "1,23,456", "1 2", "NaN", "inf", "1e999", "--1", "", "1.2,"] {
            assert_eq!(parse(cell, Decimal::Point), None, "{cell}");
        }
        assert_eq!(parse("12.5", Decimal::Comma), None);
    }
}
