//! Where the prose above a table ends, whatever commas, quotes or numbers it holds.
//!
//! Rows are known by their shape: as many cells as the others, with numbers in the same places. No
//! word is looked up. Prose is only split off if nothing in it has the shape of a row, so a table
//! with damaged rows at its top stays whole, and gets an error that names the first.

use super::row::Row;
use super::separator::{CANDIDATES, Separator};
use crate::cell::date::is_date;
use crate::cell::measure::{is_measure, is_non_detect, is_number};
use crate::cell::number::{is_error, is_infinite, is_missing};
use crate::words::units::is_unit;
use std::collections::HashMap;

/// How many cells of a line show its shape.
const TELLING_CELLS: usize = 32;
/// A line with this many words is a sentence, and no column's name.
const WORDS_OF_A_SENTENCE: usize = 4;
/// This many lines of one shape, one under another, are a table of their own.
const ROWS_OF_A_TABLE: usize = 3;

/// A line that is neither empty nor a rule.
pub struct Line {
    pub number: usize,
    pub text: String,
    /// Whether an empty line stands directly above it.
    pub after_gap: bool,
    /// Whether a rule does.
    pub after_rule: bool,
}

/// The top of a table.
#[derive(Default)]
pub struct Top {
    /// How many lines stand above it.
    pub prose: usize,
    /// What stands for its first line, where the names run over several.
    pub header: Option<String>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
enum Kind {
    Number,
    Date,
    /// No value, which any column may have.
    Absent,
    Text,
}

fn kind(cell: &str) -> Kind {
    let has_digit = cell.contains(char::is_numeric);
    if has_digit && is_number(cell) {
        Kind::Number
    } else if has_digit && is_date(cell) {
        Kind::Date
    } else if has_digit && is_measure(cell) {
        Kind::Number
    } else if is_missing(cell) || is_error(cell) || is_infinite(cell) || is_non_detect(cell) {
        Kind::Absent
    } else {
        Kind::Text
    }
}

/// What the cells of a line hold.
#[derive(Debug, Clone, Default, PartialEq, Eq, Hash)]
struct Shape {
    width: usize,
    kinds: Vec<Kind>,
}

impl Shape {
    /// A line that leaves a quote open is taken without its quotes, as it may be a damaged row.
    fn of(text: &str, separator: Separator) -> Self {
        let mut row = Row::default();
        if !separator.split(text, &mut row) {
            row = separator.row(&text.replace('"', ""));
        }
        Self { width: row.len(), kinds: row.cells().take(TELLING_CELLS).map(kind).collect() }
    }

    fn has_value(&self) -> bool {
        self.kinds.iter().any(|kind| matches!(kind, Kind::Number | Kind::Date))
    }

    /// For each place where `usual` has a value, whether this has one of that kind, or none at all.
    fn agreements<'a>(&'a self, usual: &'a Self) -> impl Iterator<Item = bool> + 'a {
        let pairs = self.kinds.iter().zip(&usual.kinds);
        let valued = pairs.filter(|(_, usual)| matches!(usual, Kind::Number | Kind::Date));
        valued.map(|(own, usual)| own == usual || *own == Kind::Absent)
    }

    fn is_like(&self, usual: &Self) -> bool {
        self.width == usual.width && self.agreements(usual).all(|agrees| agrees)
    }

    fn is_partly_like(&self, usual: &Self) -> bool {
        self.width == usual.width && self.has_value() && self.agreements(usual).any(|agrees| agrees)
    }
}

/// The lines, split at the separator that gives the most of them one shape.
struct Split<'a> {
    lines: &'a [Line],
    separator: Separator,
    shapes: Vec<Shape>,
    usual: Shape,
    /// How many lines have the usual shape.
    support: usize,
}

/// Finds the top of the table among the first lines of a file.
pub fn find(lines: &[Line]) -> Top {
    let splits = CANDIDATES.into_iter().rev().filter_map(|separator| Split::new(lines, separator));
    splits.max_by_key(|split| split.support).and_then(|split| split.top()).unwrap_or_default()
}

impl<'a> Split<'a> {
    fn new(lines: &'a [Line], separator: Separator) -> Option<Self> {
        let shape = |line: &Line| match separator {
            Separator::Character(mark) if !line.text.contains(mark) => Shape::default(),
            _ => Shape::of(&line.text, separator),
        };
        let shapes: Vec<Shape> = lines.iter().map(shape).collect();
        let mut tally = HashMap::new();
        for (place, (shape, line)) in shapes.iter().zip(lines).enumerate() {
            let is_split = shape.width > 1 || separator == Separator::None;
            if is_split && shape.has_value() && !is_remark(&line.text) {
                let (count, last) = tally.entry(shape).or_insert((0, 0));
                *count += 1;
                *last = place;
            }
        }
        let (usual, (support, _)) = tally.into_iter().max_by_key(|&(_, rank)| rank)?;
        let usual = usual.clone();
        Some(Self { lines, separator, shapes, usual, support })
    }

    fn top(&self) -> Option<Top> {
        let is_row = |place: usize| self.shapes[place].is_like(&self.usual);
        let body = (1..self.lines.len()).find(|&place| is_row(place - 1) && is_row(place))? - 1;
        let top = self.underlined(body).unwrap_or_else(|| Top {
            prose: self.headed(body).unwrap_or_else(|| self.unheaded(body)),
            header: None,
        });
        let is_set_apart = self.lines[body].after_rule || self.lines[top.prose].after_gap;
        (!self.holds_a_row(top.prose, is_set_apart)).then_some(top)
    }

    /// The top of a table of aligned columns whose names stand over a rule.
    fn underlined(&self, body: usize) -> Option<Top> {
        let last = body.checked_sub(1).filter(|_| self.lines[body].after_rule)?;
        if self.separator == Separator::None && !is_unit(self.lines[last].text.trim()) {
            return Some(Top { prose: last, header: None });
        }
        if self.separator != Separator::Spaces {
            return None;
        }
        let is_units = Separator::Gaps.row(&self.lines[last].text).filled().all(is_unit);
        if self.names_each_column(last) && !is_units {
            return Some(Top { prose: last, header: None });
        }
        let centres: Vec<usize> = pieces(&self.lines[body].text, " ").map(|(at, _)| at).collect();
        let mut names = vec![String::new(); centres.len()];
        for place in (0..body).rev() {
            for (centre, piece) in pieces(&self.lines[place].text, "  ").rev() {
                let column = (0..centres.len()).min_by_key(|&at| centres[at].abs_diff(centre))?;
                names[column] = format!("{piece} {}", names[column]);
            }
            if names.iter().all(|name| !name.is_empty()) && (place < last || !is_units) {
                let quoted = |name: &String| format!("\"{}\"", name.trim().replace('"', "\"\""));
                let header = names.iter().map(quoted).collect::<Vec<_>>().join("  ");
                return Some(Top { prose: last, header: Some(header) });
            }
            if self.lines[place].after_gap || self.lines[place].after_rule {
                break;
            }
        }
        None
    }

    /// Whether a line has no value, and a name for each column, or for all but that of row names.
    fn names_each_column(&self, place: usize) -> bool {
        let width = self.usual.width;
        let fits = |shape: &Shape| {
            let lacks_row_names = width > 2 && shape.width + 1 == width;
            (shape.width == width || (lacks_row_names && !self.lines[place].text.contains("  ")))
                && !shape.has_value()
        };
        if is_open(&self.lines[place].text) {
            return false;
        }
        fits(&self.shapes[place])
            || (self.separator == Separator::Spaces
                && fits(&Shape::of(&self.lines[place].text, Separator::Gaps)))
    }

    /// The first of the lines above the body that could each be its header.
    fn headed(&self, body: usize) -> Option<usize> {
        let mut first = (self.unheaded(body)..body).rev().find(|&at| self.names_each_column(at))?;
        while first > 0 && !self.lines[first].after_gap {
            let above = &self.lines[first - 1].text;
            // One line makes no paragraph, and may be the long name of the only column.
            let is_in_a_paragraph = first > 1 || above.contains([',', ';']);
            let is_long = words(above) >= WORDS_OF_A_SENTENCE;
            let is_prose = ends_a_sentence(above)
                || is_remark(above)
                || (self.usual.width == 1 && is_in_a_paragraph && is_long);
            let is_too_wide = self.shapes[first - 1].width > self.usual.width + 1;
            if is_prose || is_too_wide || self.shapes[first - 1].has_value() || is_open(above) {
                break;
            }
            first -= 1;
        }
        Some(first)
    }

    /// The line after the last sentence above the body, or after a paragraph that a gap closes.
    fn unheaded(&self, body: usize) -> usize {
        let is_plainly_prose = |line: &Line| {
            ends_a_sentence(&line.text) || is_remark(&line.text) || is_open(&line.text)
        };
        let is_under_names = body > 0
            && self.names_each_column(body - 1)
            && !is_plainly_prose(&self.lines[body - 1])
            && (self.usual.width > 2 || !self.lines[body - 1].text.contains(char::is_numeric));
        let is_paragraph = self.lines[..body].iter().any(is_plainly_prose);
        if self.lines[body].after_gap && is_paragraph && !is_under_names {
            return body;
        }
        let usual_words = words(&self.lines[body].text);
        let is_sentence = |&place: &usize| {
            let (text, shape) = (&self.lines[place].text, &self.shapes[place]);
            let is_led_by_words = shape.kinds.first() == Some(&Kind::Text);
            let is_closed = ends_a_sentence(text) || self.lines[place + 1].after_gap;
            let is_wordy = words(text) + 1 >= usual_words + WORDS_OF_A_SENTENCE;
            let has_number_in_words = self.separator.is_white()
                && shape.has_value()
                && is_led_by_words
                && self.usual.kinds[0] != Kind::Text;
            let may_be_names = self.names_each_column(place) && !ends_a_sentence(text);
            is_open(text) || (is_wordy && !may_be_names && (is_closed || has_number_in_words))
        };
        (0..body).rev().find(is_sentence).map_or(0, |place| place + 1)
    }

    /// Whether the first lines hold what may be data. Less is asked of those that are `set_apart`.
    fn holds_a_row(&self, lines: usize, set_apart: bool) -> bool {
        let is_row = |place: usize| {
            let (text, shape) = (&self.lines[place].text, &self.shapes[place]);
            let is_like = shape.is_like(&self.usual) && shape.has_value();
            !is_remark(text) && (is_like || (!set_apart && shape.is_partly_like(&self.usual)))
        };
        let is_a_table = |separator: Separator| {
            let shape = |line: &Line| Some(Shape::of(&line.text, separator));
            let shapes = self.lines[..lines].iter();
            let shapes = shapes.map(|line| shape(line).filter(|_| !is_remark(&line.text)));
            shapes.collect::<Vec<_>>().windows(ROWS_OF_A_TABLE).any(|run| {
                run[0].as_ref().is_some_and(Shape::has_value)
                    && run.iter().all(|shape| *shape == run[0])
            })
        };
        (0..lines).any(is_row) || CANDIDATES.into_iter().any(is_a_table)
    }
}

/// Whether a line is a comment, a setting such as `Load = 40`, or an item of a numbered list.
fn is_remark(text: &str) -> bool {
    let text = text.trim_start();
    let item = text.trim_start_matches(|c: char| c.is_ascii_digit());
    let is_item = (item.starts_with(". ") || item.starts_with(") ")) && words(item) > 1;
    text.starts_with("# ") || text.contains(" = ") || is_item
}

fn ends_a_sentence(text: &str) -> bool {
    text.trim_end().ends_with(['.', ':']) && words(text) > 2
}

/// Whether a line opens a quote that it does not close.
fn is_open(text: &str) -> bool {
    CANDIDATES.into_iter().any(|separator| !separator.split(text, &mut Row::default()))
        && text.matches('"').count() % 2 == 1
}

fn words(text: &str) -> usize {
    let pieces = text.split([' ', '\t', ',', ';', '|']);
    pieces.filter(|piece| piece.contains(char::is_alphabetic)).count()
}

/// The pieces of a line between gaps, each with twice the place of its middle.
fn pieces<'a>(text: &'a str, gap: &str) -> impl DoubleEndedIterator<Item = (usize, &'a str)> {
    let (mut start, mut found) = (0, Vec::new());
    for piece in text.split(gap) {
        let length = piece.chars().count();
        found.extend((!piece.trim().is_empty()).then(|| (2 * start + length, piece.trim())));
        start += length + gap.len();
    }
    found.into_iter()
}
