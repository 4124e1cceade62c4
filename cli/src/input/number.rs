//! Numbers as people type them: decimal commas, grouped digits, `120+` and `<0.5`.

/// The mark between a number's whole part and its fraction.
#[derive(Debug, Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Decimal {
    /// 1,234.5
    Point,
    /// 1.234,5
    Comma,
    /// A workbook's own numbers, which have points, among text cells that have commas.
    #[value(skip)]
    Either,
}

/// What a sign beside a time says of the true value.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Mark {
    Plain,
    Above,
    Below,
}

/// Splits `120+`, `>120` or `<0.5` into the mark and the number.
pub fn split_mark(cell: &str) -> (Mark, &str) {
    let after = |signs: &[&str]| signs.iter().find_map(|sign| cell.strip_prefix(sign));
    if let Some(rest) = cell.strip_suffix('+') {
        (Mark::Above, rest.trim_end())
    } else if cell.starts_with(|first: char| first.is_ascii_digit()) {
        (Mark::Plain, cell)
    } else if let Some(rest) = after(&[">=", ">", "≥"]) {
        (Mark::Above, rest.trim_start())
    } else if let Some(rest) = after(&["<=", "<", "≤"]) {
        (Mark::Below, rest.trim_start())
    } else {
        (Mark::Plain, cell)
    }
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

/// Whether a cell is a number, marked or not, in either notation.
pub fn is_number(cell: &str) -> bool {
    let (_, number) = split_mark(cell);
    parse(number, Decimal::Point).or_else(|| parse(number, Decimal::Comma)).is_some()
}

/// Whether a cell is one of the ways to write that there is no value.
pub fn is_missing(cell: &str) -> bool {
    const WORDS: [&str; 11] = ["", "na", "n/a", "#n/a", "nan", "null", "none", "-", "–", "*", "."];
    WORDS.iter().any(|word| cell.eq_ignore_ascii_case(word))
}

/// Whether a cell is one of the ways to write infinity.
pub fn is_infinite(cell: &str) -> bool {
    ["inf", "+inf", "infinity", "∞"].iter().any(|word| cell.eq_ignore_ascii_case(word))
}

/// What the cells seen so far say about the decimal mark. Each field keeps its first witness.
#[derive(Debug, Default)]
pub struct Evidence<'a> {
    /// A cell that only reads with a decimal point.
    pub point: Option<&'a str>,
    /// A cell that only reads with a decimal comma.
    pub comma: Option<&'a str>,
    /// A cell such as 1.234 or 1,234, which reads both ways.
    pub doubtful: Option<&'a str>,
    /// Whether a whole number from 100 to 999 was seen, beside which 1.234 may be in thousands.
    pub hundreds: bool,
}

impl<'a> Evidence<'a> {
    /// Weighs one cell. A reading with a fraction does not count if the cell must be `whole`.
    pub fn add(&mut self, cell: &'a str, whole: bool) {
        let (_, number) = split_mark(cell);
        let read = |decimal| parse(number, decimal).filter(|value| !whole || value.fract() == 0.0);
        let witness = match (read(Decimal::Point), read(Decimal::Comma)) {
            (Some(_), None) => &mut self.point,
            (None, Some(_)) => &mut self.comma,
            (Some(one), Some(other)) if one != other => &mut self.doubtful,
            _ => {
                self.hundreds |= !whole && number.len() == 3 && is_digits(number);
                return;
            }
        };
        witness.get_or_insert(cell);
    }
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
