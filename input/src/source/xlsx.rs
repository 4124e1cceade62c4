//! The sheets of an xlsx workbook, streamed row by row.
//!
//! Libraries that read values alone do not serve: a `<` may be in the number format, a row may be
//! hidden, and a formula may never have been computed.

use super::archive::{Archive, MOST_COLUMNS, Node, damaged};
use super::format::{Format, stored_as};
use super::row::{Row, Stored};
use super::spans::Spans;
use crate::error::Result;
use std::collections::HashMap;

/// The days from 1899-12-30 to the day 0 of workbooks that count from 1904.
const EPOCH_1904: f64 = 1462.0;

pub struct Xlsx {
    /// Each sheet's name, and whether it is shown.
    pub sheets: Vec<(String, bool)>,
    parts: Vec<String>,
    strings: Vec<Box<str>>,
    /// The number format of each style.
    formats: Vec<Format>,
    epoch: f64,
}

/// The cell that is being read.
#[derive(Default)]
struct Cell {
    column: usize,
    kind: String,
    style: usize,
    value: String,
    formula: Option<String>,
}

/// The parts that `part` points to: the last word of each one's type, its id and its name.
fn relations(archive: &mut Archive, part: &str) -> Result<Vec<[String; 3]>> {
    let (folder, file) = part.split_at(part.rfind('/').map_or(0, |slash| slash + 1));
    let mut found = Vec::new();
    archive.walk(&format!("{folder}_rels/{file}.rels"), |node| {
        if let Node::Open("Relationship", link) = node {
            let (kind, target) = (link.text("Type"), link.text("Target"));
            let name =
                target.strip_prefix('/').map_or_else(|| format!("{folder}{target}"), String::from);
            found.push([kind.rsplit('/').next().unwrap_or_default().into(), link.text("Id"), name]);
        }
        Ok(true)
    })?;
    Ok(found)
}

fn shared_strings(archive: &mut Archive, part: &str) -> Result<Vec<Box<str>>> {
    let (mut strings, mut text, mut in_text, mut phonetic) =
        (Vec::new(), String::new(), false, false);
    archive.walk(part, |node| {
        match node {
            Node::Open("t", _) => in_text = !phonetic,
            Node::Close("t") => in_text = false,
            Node::Open("rPh", _) => phonetic = true,
            Node::Close("rPh") => phonetic = false,
            Node::Text(more) if in_text => text.push_str(more),
            Node::Close("si") => strings.push(std::mem::take(&mut text).into()),
            _ => {}
        }
        Ok(true)
    })?;
    Ok(strings)
}

fn formats(archive: &mut Archive, part: &str) -> Result<Vec<Format>> {
    let (mut spelled, mut formats, mut in_styles) = (HashMap::new(), Vec::new(), false);
    archive.walk(part, |node| {
        match node {
            Node::Open("numFmt", format) => {
                // Excel allows 255 characters, and a style holds a copy.
                let code: String = format.text("formatCode").chars().take(255).collect();
                spelled.insert(format.number("numFmtId"), Format::parse(&code));
            }
            Node::Open("cellXfs", _) => in_styles = true,
            Node::Close("cellXfs") => return Ok(false),
            Node::Open("xf", style) if in_styles => {
                let id = style.number("numFmtId");
                formats.push(
                    spelled.get(&id).cloned().unwrap_or_else(|| Format::built_in(id.unwrap_or(0))),
                );
            }
            _ => {}
        }
        Ok(formats.len() <= usize::from(u16::MAX))
    })?;
    Ok(formats)
}

/// The row from 1 and the column from 0 of a reference such as `B7`.
fn place(reference: &str) -> Option<(usize, usize)> {
    let (letters, digits) = reference.split_at(reference.find(|c: char| !c.is_ascii_alphabetic())?);
    let letters = Some(letters).filter(|letters| (1..=3).contains(&letters.len()))?.bytes();
    let column = letters
        .fold(0, |sum, letter| 26 * sum + usize::from(letter.to_ascii_uppercase() - b'A') + 1);
    Some((digits.parse().ok()?, column - 1))
}

/// The last row of each range that is merged downwards, by its first cell.
fn merged_ranges(archive: &mut Archive, part: &str) -> Result<HashMap<(usize, usize), usize>> {
    let mut ranges = HashMap::new();
    if archive.mentions(part, "mergeCell")? {
        archive.walk(part, |node| {
            if let Node::Open("mergeCell", range) = node
                && let Some((first, last)) = range.text("ref").split_once(':')
                && let Some((first, (bottom, _))) = place(first).zip(place(last))
                && bottom > first.0
            {
                ranges.insert(first, bottom);
            }
            Ok(true)
        })?;
    }
    Ok(ranges)
}

impl Xlsx {
    pub fn open(archive: &mut Archive) -> Result<Self> {
        let of_kind = |links: &[[String; 3]], wanted: &str| {
            links.iter().find(|[kind, ..]| kind == wanted).map(|[.., name]| name.clone())
        };
        let main = of_kind(&relations(archive, "")?, "officeDocument")
            .ok_or_else(|| damaged("it has no sheets"))?;
        let links = relations(archive, &main)?;
        let mut book =
            Self { sheets: vec![], parts: vec![], strings: vec![], formats: vec![], epoch: 0.0 };
        let sheet_parts: HashMap<_, _> = links
            .iter()
            .filter(|[kind, ..]| kind == "worksheet")
            .map(|[_, id, part]| (id, part))
            .collect();
        archive.walk(&main, |node| {
            match node {
                Node::Open("workbookPr", book_options) if book_options.is_set("date1904") => {
                    book.epoch = EPOCH_1904
                }
                Node::Open("sheet", sheet) => {
                    if let Some(&part) = sheet_parts.get(&sheet.text("id")) {
                        let shown = sheet.get("state").is_none_or(|state| state == "visible");
                        book.sheets.push((sheet.text("name"), shown));
                        book.parts.push(part.clone());
                    }
                }
                _ => {}
            }
            Ok(true)
        })?;
        let part = |kind, usual: &str| {
            Some(of_kind(&links, kind).unwrap_or(usual.into())).filter(|part| archive.has(part))
        };
        let (strings, styles) =
            (part("sharedStrings", "xl/sharedStrings.xml"), part("styles", "xl/styles.xml"));
        if let Some(part) = strings {
            book.strings = shared_strings(archive, &part)?;
        }
        if let Some(part) = styles {
            book.formats = formats(archive, &part)?;
        }
        Ok(book)
    }

    fn show(&self, cell: &Cell) -> Result<(std::borrow::Cow<'_, str>, Stored)> {
        let value = cell.value.trim();
        Ok(match (cell.kind.as_str(), &cell.formula) {
            ("e", _) => (value.to_owned().into(), Stored::Broken),
            ("" | "n", Some(formula)) if value.is_empty() => {
                (format!("={formula}").into(), Stored::Broken)
            }
            _ if value.is_empty() => ("".into(), Stored::Text),
            ("s", _) => {
                let string = value.parse().ok().and_then(|index: usize| self.strings.get(index));
                (
                    string.ok_or_else(|| damaged("a cell's text is missing"))?.as_ref().into(),
                    Stored::Text,
                )
            }
            ("b", _) => (if value == "0" { "false" } else { "true" }.into(), Stored::Text),
            ("" | "n", formula) if value.parse().is_ok_and(f64::is_finite) => {
                let number: f64 = value.parse().unwrap_or_default();
                let format = self.formats.get(cell.style);
                let text = format
                    .map_or_else(|| number.to_string(), |format| format.show(number, self.epoch));
                let stored = formula
                    .as_ref()
                    .map_or(Stored::Number, |formula| stored_as(formula, cell.column));
                (text.into(), stored)
            }
            _ => (value.to_owned().into(), Stored::Text),
        })
    }

    /// Hands the rows of a sheet to `take`, for as long as it returns true. A `glance` leaves
    /// merged cells as they are stored.
    pub fn rows(
        &self,
        archive: &mut Archive,
        sheet: usize,
        glance: bool,
        take: &mut dyn FnMut(&mut Row) -> Result<bool>,
    ) -> Result<()> {
        let part = &self.parts[sheet];
        let merged = if glance { HashMap::new() } else { merged_ranges(archive, part)? };
        let (mut row, mut cell, mut spans) = (Row::default(), Cell::default(), Spans::default());
        let (mut number, mut next_column, mut inside, mut phonetic) = (0, 0, "", false);
        let out_of_place = |number| damaged("a cell is out of place").row(number);
        archive.walk(part, |node| {
            match node {
                Node::Open("row", line) => {
                    let stated = line.number("r").unwrap_or(number + 1);
                    if stated <= number || stated > u32::MAX as usize {
                        return Err(out_of_place(stated));
                    }
                    (number, next_column) = (stated, 0);
                    row.restart(number);
                    row.hidden = line.is_set("hidden");
                }
                Node::Open("c", start) => {
                    cell.column = start
                        .get("r")
                        .and_then(|at| place(&at))
                        .map_or(next_column, |(_, column)| column);
                    if !(next_column..MOST_COLUMNS).contains(&cell.column) || number == 0 {
                        return Err(out_of_place(number));
                    }
                    next_column = cell.column + 1;
                    cell.kind.replace_range(.., &start.get("t").unwrap_or_default());
                    (cell.style, cell.formula) = (start.number("s").unwrap_or(0), None);
                    cell.value.clear();
                }
                Node::Open("rPh", _) => phonetic = true,
                Node::Close("rPh") => phonetic = false,
                Node::Open("v" | "t", _) if !phonetic => inside = "v",
                Node::Open("f", _) => (inside, cell.formula) = ("f", Some(String::new())),
                Node::Close("v" | "t" | "f") => inside = "",
                Node::Text(text) => match (inside, &mut cell.formula) {
                    ("v", _) => cell.value.push_str(text),
                    ("f", Some(formula)) => formula.push_str(text),
                    _ => {}
                },
                Node::Close("c") => {
                    let (text, stored) = self.show(&cell).map_err(|problem| problem.row(number))?;
                    if !text.is_empty() && cell.column >= row.len() {
                        row.put(cell.column, &text, stored);
                        if let Some(&bottom) = merged.get(&(number, cell.column)) {
                            spans.add(cell.column, bottom, &text, stored);
                        }
                    }
                }
                Node::Close("row") => {
                    spans.fill(&mut row);
                    let more = take(&mut row)?;
                    row.restart(number);
                    return Ok(more);
                }
                Node::Close("sheetData") => return Ok(false),
                _ => {}
            }
            Ok(true)
        })
    }
}
