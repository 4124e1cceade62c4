//! The sheets of an OpenDocument workbook, streamed row by row.

use super::archive::{Archive, Attributes, MOST_COLUMNS, Node, damaged, too_large};
use super::format::{clock, marked, stored_as};
use super::row::{Row, Stored};
use super::sink::{MOST_ROWS, too_many_rows};
use super::spans::Spans;
use super::survey::Survey;
use crate::cell::measure::is_number;
use crate::cell::number::is_error;
use crate::error::Result;
use std::collections::HashSet;

pub const CONTENT: &str = "content.xml";
/// The most bytes that a row's repeated cells may come to.
const LONGEST_ROW: usize = 32 << 20;

/// The cell that is being read.
#[derive(Default)]
struct Cell {
    kind: String,
    value: String,
    /// The text that the program showed.
    shown: String,
    /// Whether it has a paragraph, as a formula has that gave an empty string.
    has_text: bool,
    formula: Option<String>,
    repeats: usize,
    rows_spanned: usize,
}

impl Cell {
    fn new(start: &Attributes) -> Self {
        let values = ["value", "date-value", "time-value", "boolean-value"];
        Self {
            kind: start.text("value-type"),
            value: values.into_iter().find_map(|name| start.get(name)).unwrap_or_default().into(),
            shown: String::new(),
            has_text: false,
            formula: start.get("formula").map(String::from),
            repeats: start.number("number-columns-repeated").unwrap_or(1),
            rows_spanned: start.number("number-rows-spanned").unwrap_or(1),
        }
    }

    fn show(&self, column: usize, survey: &mut Survey) -> (String, Stored) {
        let shown = self.shown.trim();
        let stored =
            self.formula.as_ref().map_or(Stored::Number, |formula| stored_as(formula, column));
        let before = &shown[..shown.find(|c: char| c.is_ascii_digit()).unwrap_or(0)];
        let after = &shown
            [shown.rfind(|c: char| c.is_ascii_digit()).map_or(shown.len(), |last| last + 1)..];
        match (self.kind.as_str(), &self.formula) {
            (_, Some(_)) if is_error(shown) || shown.starts_with("Err:") => {
                (shown.into(), Stored::Broken)
            }
            ("", Some(formula)) if !self.has_text => (
                format!("={}", formula.trim_start_matches("of:").trim_start_matches('=')),
                Stored::Broken,
            ),
            ("float" | "percentage" | "currency", _) if is_number(&self.value) => {
                (survey.number(column, stored, [before, &self.value, after]), stored)
            }
            ("time", _) => match hours(&self.value) {
                Some(hours) => (marked(clock(hours), before, after), stored),
                None => (shown.into(), Stored::Text),
            },
            ("date" | "boolean", _) => (self.value.clone(), Stored::Text),
            _ => (shown.into(), Stored::Text),
        }
    }
}

/// The hours of a duration such as `PT310H30M00S` or `P2DT3H`.
fn hours(duration: &str) -> Option<f64> {
    let (days, time) = duration.strip_prefix('P')?.split_once('T')?;
    let parts = days.split_inclusive('D').chain(time.split_inclusive(['H', 'M', 'S']));
    let sizes = [('D', 24.0), ('H', 1.0), ('M', 1.0 / 60.0), ('S', 1.0 / 3600.0)];
    let in_hours = |part: &str| {
        sizes.iter().find_map(|&(letter, size)| {
            Some(part.strip_suffix(letter)?.parse::<f64>().ok()? * size)
        })
    };
    parts.map(in_hours).sum()
}

/// Each sheet's name, and whether it is shown.
pub fn sheets(archive: &mut Archive) -> Result<Vec<(String, bool)>> {
    let (mut sheets, mut hidden_styles, mut style) = (Vec::new(), HashSet::new(), String::new());
    archive.walk(CONTENT, |node| {
        match node {
            Node::Open("style", start) => style = start.text("name"),
            Node::Open("table-properties", start) if start.text("display") == "false" => {
                hidden_styles.insert(std::mem::take(&mut style));
            }
            Node::Open("table", start) => {
                sheets
                    .push((start.text("name"), !hidden_styles.contains(&start.text("style-name"))));
            }
            _ => {}
        }
        Ok(true)
    })?;
    Ok(sheets)
}

/// Hands the rows of a sheet to `take`, for as long as it returns true.
pub fn rows(
    archive: &mut Archive,
    sheet: usize,
    survey: &mut Survey,
    take: &mut dyn FnMut(&mut Row) -> Result<bool>,
) -> Result<()> {
    let (mut row, mut cell, mut spans) = (Row::default(), Cell::default(), Spans::default());
    let (mut tables, mut number, mut column, mut repeats) = (0, 1_usize, 0_usize, 1);
    let (mut in_cell, mut in_text, mut bytes, mut cells) = (false, false, 0_usize, 0_usize);
    // How deep the node is in a comment, a text box or anything else that a cell only anchors.
    let mut depth_aside = 0_usize;
    archive.walk(CONTENT, |node| {
        match node {
            Node::Open(..) if depth_aside > 0 => depth_aside += 1,
            Node::Close(_) if depth_aside > 0 => depth_aside -= 1,
            _ if depth_aside > 0 => {}
            Node::Open(tag, _) if tag == "annotation" || (in_cell && !in_text && tag != "p") => {
                depth_aside = 1;
            }
            Node::Open("table", _) => tables += 1,
            _ if tables != sheet + 1 => {}
            Node::Close("table") => return Ok(false),
            Node::Open("table-row", start) => {
                row.restart(number);
                row.hidden = start.get("visibility").is_some_and(|state| state != "visible");
                (column, bytes, repeats) =
                    (0, 0, start.number("number-rows-repeated").unwrap_or(1));
            }
            Node::Open("table-cell" | "covered-table-cell", start) => {
                cell = Cell::new(&start);
                in_cell = true;
            }
            Node::Open(tag @ ("p" | "s"), _) => {
                in_text |= tag == "p";
                cell.has_text = true;
                cell.shown.push(' ');
            }
            Node::Close("p") => in_text = false,
            Node::Text(text) if in_text => cell.shown.push_str(text),
            // What a merge covers is not shown.
            Node::Close("covered-table-cell") => {
                in_cell = false;
                column = column.saturating_add(cell.repeats);
            }
            Node::Close("table-cell") => {
                in_cell = false;
                let end = column.saturating_add(cell.repeats);
                let (text, stored) = cell.show(column.min(MOST_COLUMNS), survey);
                if end > MOST_COLUMNS && !text.is_empty() {
                    return Err(damaged("a cell is out of place").row(number));
                }
                if !text.is_empty() && column >= row.len() {
                    bytes = bytes.saturating_add(text.len().saturating_mul(cell.repeats));
                    if bytes > LONGEST_ROW {
                        return Err(too_large());
                    }
                    (column..end).for_each(|column| row.put(column, &text, stored));
                    if cell.rows_spanned > 1 {
                        spans.add(
                            column,
                            number.saturating_add(cell.rows_spanned - 1),
                            &text,
                            stored,
                        );
                    }
                }
                column = end;
            }
            Node::Close("table-row") => {
                let next = number.saturating_add(repeats);
                if !row.is_blank() {
                    cells = cells.saturating_add((row.len() + bytes / 8).saturating_mul(repeats));
                    if next > 2 * MOST_ROWS || cells > 10 * MOST_ROWS {
                        return Err(if next > MOST_ROWS { too_many_rows() } else { too_large() });
                    }
                    for number in number..next {
                        let mut copy = row.clone();
                        copy.number = number;
                        spans.fill(&mut copy);
                        if !take(&mut copy)? {
                            return Ok(false);
                        }
                    }
                }
                number = next;
                row.restart(number);
            }
            _ => {}
        }
        Ok(true)
    })
}
