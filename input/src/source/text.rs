//! Lines to rows.

use super::lines::{LONGEST_LINE, Lines};
use super::row::Row;
use super::separator;
use super::sink::{Form, Sink};
use crate::error::{Problem, Result};
use crate::options::Options;

/// How many lines show the separator, and may turn out to be the header.
const PROBED_LINES: usize = 200;
/// A quoted cell that runs over more lines than this is taken for a quote left open.
const MOST_LINES_IN_A_CELL: usize = 50;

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
    let telling: Vec<&str> =
        probed.iter().map(|(_, line)| line.as_str()).filter(|line| !is_decoration(line)).collect();
    let separator = separator::detect(&telling, options.decimal)?;
    sink.begin(Form::Text(separator));

    let last_probed = probed.last().map_or(0, |(number, _)| *number);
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
                Problem::unreadable("a quote opens a cell and is never closed").row(number)
            })?;
            row.restart(number);
        }
        row.more_lines = last - number;
        if number <= last_probed {
            row.line.push_str(&line);
        }
        sink.push(&mut row)?;
        line.clear();
    }
    Ok(lines.encoding)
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
