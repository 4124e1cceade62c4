//! Lines to rows: finding the separator, and splitting at it.
//!
//! The `csv` crate does not serve here: it lets an unclosed quote swallow the rows after it.

use super::collect::Collector;
use super::lines::{LONGEST_LINE, Lines};
use super::number::{Decimal, is_number};
use super::row::Row;
use super::{Form, Problem};

/// How many lines show the separator.
const PROBED_LINES: usize = 200;
/// A quoted cell that runs over more lines than this is taken for a quote left open.
const MOST_LINES_IN_A_CELL: usize = 50;

/// What stands between the cells of a line.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Separator {
    Character(char),
    Spaces,
    /// Each line is one cell.
    None,
}

impl Separator {
    pub fn describe(self) -> &'static str {
        match self {
            Self::Character(',') => "comma-separated",
            Self::Character(';') => "semicolon-separated",
            Self::Character('\t') => "tab-separated",
            Self::Character(_) => "bar-separated",
            Self::Spaces => "space-separated",
            Self::None => "one column",
        }
    }

    fn is(self, c: char) -> bool {
        match self {
            Self::Character(separator) => c == separator,
            Self::Spaces => c == ' ' || c == '\t',
            Self::None => false,
        }
    }

    /// Adds the line's cells to `row`. False if the line ends inside a quoted cell.
    fn split(self, line: &str, row: &mut Row) -> bool {
        let mut rest = line;
        loop {
            let start =
                rest.trim_start_matches(|c| c == ' ' || (self == Self::Spaces && c == '\t'));
            if start.is_empty() && self == Self::Spaces {
                return true;
            }
            let quoted = match start.strip_prefix('"').map(closing_quote) {
                Some(None) => return false,
                Some(Some(inside)) => inside + 2,
                None => 0,
            };
            let end = start[quoted..].find(|c| self.is(c)).map(|end| end + quoted);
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

    fn row(self, line: &str) -> Row {
        let mut row = Row::default();
        self.split(line, &mut row);
        row
    }

    /// Whether the line splits here into what could be a row of data.
    fn fits(self, line: &str) -> bool {
        let row = self.row(line);
        (row.len() > 1 || self == Self::None) && row.has_number()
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
fn commas_are_in_numbers(lines: &[&str], decimal: Option<Decimal>) -> Result<bool, Problem> {
    let comma = Separator::Character(',');
    let starts_data = |line: &&str| comma.fits(line) || Separator::None.fits(line);
    let Some(first) = lines.iter().position(starts_data) else { return Ok(false) };
    let words = || lines[first..].iter().flat_map(|line| line.split([' ', '\t']));
    let with_comma = || words().filter(|word| word.contains(','));
    if !with_comma().all(is_number) {
        return Ok(false);
    }
    if decimal == Some(Decimal::Comma) {
        return Ok(true);
    }
    let Some(header) = first.checked_sub(1).map(|above| lines[above]) else {
        return Ok(lines.iter().all(|line| Separator::Spaces.fits(line)));
    };
    if header.contains(',') {
        return Ok(false);
    }
    if with_comma().all(|word| word.ends_with(",0") || word.ends_with(",1")) {
        return Err(Problem::new(format!(
            "{:?} may be one number, or a time and a status",
            with_comma().next().unwrap_or_default()
        ))
        .help("for one number give --decimal comma; otherwise name both columns in the header"));
    }
    Ok(true)
}

/// The first separator, from the least likely to occur by chance, that fits most of the data.
fn detect(lines: &[&str], decimal: Option<Decimal>) -> Result<Separator, Problem> {
    let [tab, semicolon, bar, comma] = ['\t', ';', '|', ','].map(Separator::Character);
    let candidates = [tab, semicolon, bar, comma, Separator::None, Separator::Spaces];
    let score = |separator: Separator| {
        // Unsplit, "100 200" would pass for one number with grouped digits.
        let whole = |line: &str| line.split(' ').filter(|word| is_number(word)).count() < 2;
        let fits =
            |line: &str| separator.fits(line) && (separator != Separator::None || whole(line));
        lines.iter().filter(|line| fits(line)).count()
    };
    let scores = candidates.map(score);
    let best = scores.into_iter().max().unwrap_or(0);
    for (separator, score) in candidates.into_iter().zip(scores) {
        if 2 * score > best && !(separator == comma && commas_are_in_numbers(lines, decimal)?) {
            return Ok(separator);
        }
    }
    // No line holds a number. Splitting the last lets the error name a cell.
    let splits_last =
        |separator: &Separator| lines.last().is_some_and(|l| separator.row(l).len() > 1);
    Ok([tab, semicolon, comma].into_iter().find(splits_last).unwrap_or(Separator::None))
}

/// Excel's `sep=;` line, a Markdown code fence, or the rule under a table's header.
fn is_decoration(line: &str) -> bool {
    line.starts_with("```")
        || (line.len() <= 5 && line.starts_with("sep="))
        || (line.starts_with(['-', '=', '|', ':'])
            && (line.contains("---") || line.contains("==="))
            && line.chars().all(|c| "-=|:+ \t".contains(c)))
}

/// Hands every row of a text file to `collector`, and returns the file's encoding.
pub fn read(mut lines: Lines, collector: &mut Collector) -> Result<&'static str, Problem> {
    let mut probed = Vec::new();
    let (mut line, mut bytes) = (String::new(), 0);
    while probed.len() < PROBED_LINES && bytes < LONGEST_LINE && lines.read(&mut line)? {
        bytes += line.len();
        if !line.trim().is_empty() {
            probed.push((lines.number, std::mem::take(&mut line)));
        }
        line.clear();
    }
    let telling: Vec<&str> =
        probed.iter().map(|(_, line)| line.as_str()).filter(|line| !is_decoration(line)).collect();
    let separator = detect(&telling, collector.decimal_flag())?;
    collector.begin(Form::Text(separator));

    let mut probed = probed.into_iter();
    let mut next = |line: &mut String| match probed.next() {
        Some((number, text)) => {
            line.push_str(&text);
            Ok(Some(number))
        }
        None => lines.read(line).map(|more| more.then_some(lines.number)),
    };
    let mut row = Row::default();
    while let Some(number) = next(&mut line)? {
        row.restart(number);
        let mut last = number;
        while !is_decoration(&line) && !separator.split(&line, &mut row) {
            line.push('\n');
            let room = last - number < MOST_LINES_IN_A_CELL && line.len() < LONGEST_LINE;
            last = next(&mut line)?.filter(|_| room).ok_or_else(|| {
                Problem::new("a quote opens a cell and is never closed").row(number)
            })?;
            row.restart(number);
        }
        collector.push(&row, last)?;
        line.clear();
    }
    Ok(lines.encoding)
}
