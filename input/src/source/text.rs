//! Lines to rows.

use super::lines::{LONGEST_LINE, Lines};
use super::preamble::{self, Line};
use super::row::Row;
use super::separator::{self, Separator};
use super::sink::{Form, MOST_ROWS, Sink};
use crate::cell::measure::is_number;
use crate::error::{ErrorKind, Problem, Result};
use crate::options::Options;

/// How many lines show where the table starts, and how many of the table's show its separator.
const PROBED_LINES: usize = 400;
const TELLING_LINES: usize = 200;
/// How much of a line is probed. One that is longer may be a list, whose values are read one by one.
const LONG_LINE: usize = 1 << 16;
/// Each column takes about 1 KB.
const MOST_COLUMNS: usize = 100_000;
/// A quoted cell that runs over more lines than this is taken for a quote left open.
const MOST_LINES_IN_A_CELL: usize = 50;

/// What the first lines show of a file.
struct Dialect {
    separator: Separator,
    /// The number of the first line under any prose.
    first: usize,
    /// Whether the values are a list in brackets, as programs print them.
    is_bracketed: bool,
    /// Whether a long line is a list of values, and no row.
    has_lists: bool,
}

/// Hands every row of a text file to `sink`, and returns the file's encoding.
pub fn read(mut lines: Lines, options: &Options, sink: &mut impl Sink) -> Result<&'static str> {
    let mut probed = Vec::new();
    let (mut line, mut bytes) = (String::new(), 0);
    while probed.len() < PROBED_LINES && bytes < LONGEST_LINE && lines.read(&mut line)? {
        if !line.trim().is_empty() && lines.number > options.skip {
            bytes += line.len();
            probed.push((lines.number, std::mem::take(&mut line)));
        }
        line.clear();
    }
    let dialect = Dialect::find(&mut probed, options)?;
    sink.begin(Form::Text(if dialect.is_bracketed { Separator::None } else { dialect.separator }));

    let last_probed = probed.last().map_or(0, |(number, _)| *number);
    let mut probed = probed.into_iter();
    let mut next = |line: &mut String| match probed.next() {
        Some((number, text)) if line.is_empty() => {
            *line = text;
            Ok(Some(number))
        }
        Some((number, text)) => {
            line.push_str(&text);
            Ok(Some(number))
        }
        None => lines.read(line).map(|more| more.then_some(lines.number)),
    };
    let (mut row, mut listed) = (Row::default(), 0);
    while let Some(number) = next(&mut line)? {
        row.restart(number);
        let mut last = number;
        if dialect.is_bracketed {
            line.truncate(line.trim_end().trim_end_matches([']', ')']).len());
        }
        row.is_prose = number < dialect.first;
        if row.is_prose && !is_decoration(&line) {
            row.push(&line);
        }
        while !row.is_prose && !is_decoration(&line) && !dialect.separator.split(&line, &mut row) {
            line.push('\n');
            let room = last - number < MOST_LINES_IN_A_CELL && line.len() < LONGEST_LINE;
            last = next(&mut line)?.filter(|_| room).ok_or_else(|| {
                Problem::unreadable("a quote opens a cell and is never closed").row(number)
            })?;
            row.restart(number);
        }
        row.more_lines = last - number;
        if !row.is_prose && (dialect.is_bracketed || (dialect.has_lists && line.len() > LONG_LINE))
        {
            listed += row.len();
            push_each_cell(&row, listed, sink)?;
        } else if row.len() > MOST_COLUMNS {
            return Err(Problem::new(ErrorKind::TooLarge, "it has more than 100,000 cells")
                .row(number)
                .help("give `list` if every cell is a time"));
        } else {
            if number <= last_probed {
                row.line.push_str(&line);
            }
            sink.push(&mut row)?;
        }
        line.clear();
    }
    Ok(lines.encoding)
}

/// Hands on the values of a list as the rows of one column. `listed` counts them with those before.
fn push_each_cell(list: &Row, listed: usize, sink: &mut impl Sink) -> Result<()> {
    if listed > MOST_ROWS {
        return Err(Problem::new(ErrorKind::TooLarge, "there are more than 10 million values")
            .help("put them in a column, and merge equal ones with a count column"));
    }
    let mut row = Row::default();
    list.filled().try_for_each(|cell| {
        row.restart(list.number);
        row.push(cell);
        sink.push(&mut row)
    })
}

impl Dialect {
    /// Leaves the lines as they are to be split: with a header on one line, and no opening bracket.
    fn find(probed: &mut [(usize, String)], options: &Options) -> Result<Self> {
        if open_the_list(probed) {
            let has = |mark: &char| probed.iter().any(|(_, line)| line.contains(*mark));
            let mark = [';', ','].into_iter().find(has);
            let separator = mark.map_or(Separator::Spaces, Separator::Character);
            return Ok(Self { separator, first: 0, is_bracketed: true, has_lists: true });
        }
        let mut lines = telling_lines(probed);
        let top = preamble::find(&lines);
        let first = lines.get(top.prose).map_or(0, |line| line.number);
        if let Some(header) = top.header {
            probed
                .iter_mut()
                .filter(|line| line.0 == first)
                .for_each(|line| line.1 = header.clone());
            lines[top.prose].text = header;
        }
        let table = lines[top.prose..].iter().take(TELLING_LINES);
        let table: Vec<&str> = table.map(|line| line.text.as_str()).collect();
        let separator = separator::detect(&table, options.decimal)?;
        let is_one_line = table.len() == 1 && !options.names_times();
        Ok(Self { separator, first, is_bracketed: false, has_lists: options.list || is_one_line })
    }
}

/// Takes away the bracket of `[1, 2, 3]`, `x = [1, 2]` or `c(1, 2)`, if the file is such a list.
fn open_the_list(probed: &mut [(usize, String)]) -> bool {
    let [(_, first), rest @ ..] = probed else { return false };
    let Some(start) = first.find(['[', '(']) else { return false };
    let name = first[..start].rsplit(['=', '-']).next().unwrap_or_default().trim();
    let values = first[start..].trim_start_matches(['[', '(', ' ']);
    let value = values.split([',', ';', ' ', ']', ')']).next().unwrap_or_default();
    let lines = || std::iter::once(values).chain(rest.iter().map(|(_, line)| line.as_str()));
    let is_closed = |line: &str| line.contains([']', ')']);
    let is_list = (matches!(name, "" | "c") || name.ends_with("array"))
        && (is_number(value) || values.is_empty())
        && !lines().take(rest.len()).any(is_closed)
        && !lines().any(|line| line.contains(['[', '(']));
    if is_list {
        first.drain(..first.len() - values.len());
    }
    is_list
}

/// The start of each line that could be a row. A quoted cell joins the lines that it runs over.
fn telling_lines(probed: &[(usize, String)]) -> Vec<Line> {
    let (mut lines, mut place) = (Vec::new(), 0);
    while let Some((number, text)) = probed.get(place) {
        let above = place.checked_sub(1).map(|above| &probed[above]);
        let after_gap = above.is_some_and(|(above, _)| above + 1 < *number);
        let after_rule = above.is_some_and(|(_, text)| is_decoration(text));
        let length = lines_of_a_row(&probed[place..]);
        if !is_decoration(text) {
            let parts = probed[place..place + length].iter().map(|(_, text)| start_of(text));
            let text = parts.collect::<Vec<_>>().join("\n");
            lines.push(Line { number: *number, text, after_gap, after_rule });
        }
        place += length;
    }
    lines
}

/// How many lines the first row takes, whichever mark separates its cells.
fn lines_of_a_row(probed: &[(usize, String)]) -> usize {
    let first = start_of(&probed[0].1);
    if first.matches('"').count().is_multiple_of(2) {
        return 1;
    }
    let closing = probed.iter().take(MOST_LINES_IN_A_CELL).skip(1);
    let Some(more) = closing.map(|(_, line)| line).position(|line| line.contains('"')) else {
        return 1;
    };
    let joined: Vec<&str> = probed[..more + 2].iter().map(|(_, line)| start_of(line)).collect();
    let closes = |separator: Separator| {
        let splits = |text: &str| separator.split(text, &mut Row::default());
        !splits(first) && splits(&joined.join("\n"))
    };
    if [',', ';', '\t'].map(Separator::Character).into_iter().any(closes) { more + 2 } else { 1 }
}

/// As much of a line as is probed, ending between two values where it can.
fn start_of(line: &str) -> &str {
    if line.len() <= LONG_LINE {
        return line;
    }
    let end = (0..=LONG_LINE).rfind(|&end| line.is_char_boundary(end)).unwrap_or(0);
    let start = &line[..end];
    &start[..start.rfind([' ', '\t', ';']).or(start.rfind(',')).unwrap_or(end)]
}

/// Excel's `sep=;` line, a Markdown code fence, a rule, or the end-of-file mark of DOS.
fn is_decoration(line: &str) -> bool {
    if line.as_bytes().first().is_some_and(u8::is_ascii_digit) {
        return false;
    }
    let line = line.trim();
    line.starts_with("```")
        || line == "\u{1a}"
        || (line.len() <= 5 && line.starts_with("sep="))
        || (line.chars().all(|c| "-=_─|:+,; \t".contains(c))
            && ["---", "===", "___", "───"].iter().any(|rule| line.contains(rule)))
}
