//! Finding what separates the cells of a text file, and splitting at it.
//!
//! The `csv` crate does not serve here: it lets an unclosed quote swallow the rows after it.

use super::row::Row;
use crate::cell::date::is_date;
use crate::cell::measure::{is_measure, is_number, is_value, range};
use crate::error::{Problem, Result};
use crate::options::DecimalMark;
use crate::proposal::Set;

/// What stands between the cells of a line.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Separator {
    Character(char),
    Spaces,
    /// Two spaces or more, so that a cell may hold one.
    Gaps,
    /// Each line is one cell.
    None,
}

/// The separators, from the least likely to occur by chance.
pub const CANDIDATES: [Separator; 6] = [
    Separator::Character('\t'),
    Separator::Character(';'),
    Separator::Character('|'),
    Separator::Character(','),
    Separator::None,
    Separator::Spaces,
];

impl Separator {
    pub fn describe(self) -> &'static str {
        match self {
            Self::Character(',') => "comma-separated",
            Self::Character(';') => "semicolon-separated",
            Self::Character('\t') => "tab-separated",
            Self::Character(_) => "bar-separated",
            Self::Spaces | Self::Gaps => "space-separated",
            Self::None => "one column",
        }
    }

    /// Where the first separator in `text` starts.
    fn find(self, text: &str) -> Option<usize> {
        let bytes = text.as_bytes();
        match self {
            // Cells are short, and a plain loop beats a vector search on them.
            Self::Character(separator) => bytes.iter().position(|&byte| byte == separator as u8),
            Self::Spaces => bytes.iter().position(|byte| matches!(byte, b' ' | b'\t')),
            Self::Gaps => bytes.windows(2).position(|pair| matches!(pair, b"  " | [b'\t', _])),
            Self::None => None,
        }
    }

    /// Whether an empty cell cannot be written, so that a short row has lost one.
    pub fn is_white(self) -> bool {
        matches!(self, Self::Spaces | Self::Gaps)
    }

    /// Adds the line's cells to `row`. False if the line ends inside a quoted cell.
    pub fn split(self, line: &str, row: &mut Row) -> bool {
        let mut rest = line;
        loop {
            let is_padding = |byte: &u8| *byte == b' ' || (*byte == b'\t' && self.is_white());
            let start = &rest[rest.bytes().take_while(is_padding).count()..];
            if start.is_empty() && self.is_white() {
                return true;
            }
            let quoted = match start.strip_prefix('"').map(closing_quote) {
                Some(None) => return false,
                Some(Some(inside)) => inside + 2,
                None => 0,
            };
            let end = self.find(&start[quoted..]).map(|end| end + quoted);
            let cell = &start[..end.unwrap_or(start.len())];
            if quoted == 0 {
                row.push(cell);
            } else if cell[quoted..].trim().is_empty() {
                row.push(&cell[1..quoted - 1].replace("\"\"", "\""));
            } else if cell.contains('\n') {
                // This quote opens a cell of a later row, so the first was never closed.
                return false;
            } else {
                row.push(cell);
            }
            match end {
                Some(end) => rest = &start[end + 1..],
                None => return true,
            }
        }
    }

    pub fn row(self, line: &str) -> Row {
        let mut row = Row::default();
        self.split(line, &mut row);
        row
    }

    /// Whether the line splits here into what could be a row of data.
    fn fits(self, line: &str) -> bool {
        let row = self.row(line);
        match self {
            // Unsplit, "100 200" would pass for one number with grouped digits.
            Self::None => {
                row.has_value()
                    && (line.split(' ').filter(|word| is_number(word)).count() < 2
                        || is_worded_range(line))
            }
            _ => row.len() > 1 && row.has_value(),
        }
    }
}

/// Where the quote stands that ends a cell, passing over doubled ones.
fn closing_quote(text: &str) -> Option<usize> {
    let mut from = 0;
    loop {
        let at = from + text[from..].find('"')?;
        if !text[at + 1..].starts_with('"') {
            return Some(at);
        }
        from = at + 2;
    }
}

/// Whether the commas of these lines are inside numbers, not between cells.
fn commas_are_in_numbers(lines: &[&str], decimal: Option<DecimalMark>) -> Result<bool> {
    let comma = Separator::Character(',');
    let starts_data = |line: &&str| comma.fits(line) || Separator::None.row(line).has_value();
    let Some(first) = lines.iter().position(starts_data) else { return Ok(false) };
    let words = || lines[first..].iter().flat_map(|line| line.split([' ', '\t']));
    let with_comma = || words().filter(|word| word.contains(','));
    if !with_comma().all(is_number) && !lines[first..].iter().all(|line| is_measure(line.trim())) {
        return Ok(false);
    }
    if decimal == Some(DecimalMark::Comma) {
        return Ok(true);
    }
    let Some(header) = first.checked_sub(1).map(|above| lines[above]) else {
        return Ok(lines.iter().all(|line| Separator::Spaces.fits(line)));
    };
    if header.contains(',') {
        return Ok(false);
    }
    if with_comma().all(|word| word.ends_with(",0") || word.ends_with(",1")) {
        return Err(Problem::ambiguous(format!(
            "{:?} may be one number, or a time and a status",
            with_comma().next().unwrap_or_default()
        ))
        .help("for a time and a status, name both columns in the header")
        .reading("one number", [Set::Decimal(DecimalMark::Comma)]));
    }
    Ok(true)
}

/// The first separator that fits most of the data.
pub fn detect(lines: &[&str], decimal: Option<DecimalMark>) -> Result<Separator> {
    let [tab, semicolon, _, comma, ..] = CANDIDATES;
    let scores =
        CANDIDATES.map(|separator| lines.iter().filter(|line| separator.fits(line)).count());
    let best = scores.into_iter().max().unwrap_or(0);
    for (separator, score) in CANDIDATES.into_iter().zip(scores) {
        let passed_over = match separator {
            _ if 2 * score <= best => true,
            Separator::Character(',') => commas_are_in_numbers(lines, decimal)?,
            Separator::None => has_second_column(lines),
            _ => false,
        };
        if !passed_over {
            // A mark that stands as often in the header as in every row is the separator, though the
            // cells between hold no bare number.
            let is_regular = |other: &Separator| {
                let cells = other.row(lines[0]).len();
                cells > 1
                    && lines.len() > 2
                    && !separator.fits(lines[0])
                    && lines.iter().all(|line| other.row(line).len() == cells)
                    && separator.row(lines[0]).len() != separator.row(lines[1]).len()
            };
            if let Some(other) = [semicolon, comma]
                .into_iter()
                .filter(|_| separator == Separator::Spaces)
                .find(is_regular)
            {
                return Ok(other);
            }
            let gaps = separator == Separator::Spaces && has_cells_with_spaces(lines);
            return Ok(if gaps { Separator::Gaps } else { separator });
        }
    }
    // No line holds a number. Splitting the last lets the error name a cell.
    let splits_last =
        |separator: &Separator| lines.last().is_some_and(|l| separator.row(l).len() > 1);
    Ok([tab, semicolon, comma].into_iter().find(splits_last).unwrap_or(Separator::None))
}

/// Whether the letters after the numbers are a column, as when "s" is no second because "f" occurs.
fn has_second_column(lines: &[&str]) -> bool {
    let is_pair = |line: &&str| {
        let row = Separator::Spaces.row(line);
        row.len() == 2 && is_number(row.cell(0)) && !Separator::None.fits(line)
    };
    let lettered = |line: &&str| !is_number(line.trim()) && Separator::None.fits(line);
    lines.iter().any(is_pair) && lines.iter().any(lettered)
}

/// Whether the rows of data have as many cells between wide gaps, and not between single spaces.
fn has_cells_with_spaces(lines: &[&str]) -> bool {
    let body = lines.iter().rev().map(|line| Separator::Gaps.row(line));
    let body: Vec<_> = body.take_while(|row| row.len() > 1 && row.has_value()).collect();
    let is_whole =
        |cell: &str| is_date(cell) || cell.split(' ').filter(|word| is_number(word)).count() < 2;
    let is_wordy =
        |cell: &str| cell.contains(' ') && (is_value(cell) || !cell.split(' ').any(is_number));
    body.len() > 2
        && body.iter().all(|row| row.len() == body[0].len() && row.cells().all(is_whole))
        && body.iter().any(|row| row.cells().any(is_wordy))
}

/// `5 to 9` or `5 - 9`. Between spaces, "5 -9" would be two numbers.
fn is_worded_range(line: &str) -> bool {
    range(line.trim()).is_some() && !line.split_whitespace().all(is_number)
}
