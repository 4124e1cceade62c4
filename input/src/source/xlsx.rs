//! The sheets of an xlsx workbook, streamed row by row.
//!
//! Libraries that read values alone do not serve: a `<` may be in the number format, a row may be
//! hidden, and a formula may never have been computed.

use super::archive::{Archive, MOST_COLUMNS, Node, damaged};
use super::format::{Format, Shown, stored_as};
use super::row::{Row, Stored};
use super::spans::Spans;
use super::survey::Survey;
use crate::error::Result;
use std::borrow::Cow;
use std::collections::HashMap;

/// The days from 1899-12-30 to the day 0 of workbooks that count from 1904.
const EPOCH_1904: f64 = 1462.0;

#[derive(Default)]
pub struct Xlsx {
    /// Each sheet's name, and whether it is shown.
    pub sheets: Vec<(String, bool)>,
    parts: Vec<String>,
    strings: Vec<Box<str>>,
    /// The number format of each style.
    formats: Vec<Format>,
    epoch: f64,
    /// Whether the program that wrote it left the formulas for the next one to compute.
    is_stale: bool,
}

/// The cell that is being read.
#[derive(Default)]
struct Cell {
    column: usize,
    kind: String,
    style: usize,
    value: String,
    formula: Option<String>,
    /// The number of the formula, if several cells share it.
    shared: Option<usize>,
    /// The column that the formula was written for.
    formula_column: usize,
}

/// The name of the part that a link in `folder` points to.
fn resolve(folder: &str, target: &str) -> String {
    let folder = if target.starts_with('/') { "" } else { folder };
    let mut steps = Vec::new();
    for step in folder.split('/').chain(target.split(['/', '\\'])) {
        match step {
            "" | "." => {}
            ".." => drop(steps.pop()),
            _ => steps.push(step),
        }
    }
    steps.join("/")
}

/// The text with its control characters, which xlsx writes as `_x000D_`.
fn unescaped(text: &str) -> String {
    let (mut plain, mut rest) = (String::new(), text);
    while let Some((before, after)) = rest.split_once("_x") {
        let code = after.get(..5).and_then(|code| code.strip_suffix('_'));
        let letter = code.and_then(|code| char::from_u32(u32::from_str_radix(code, 16).ok()?));
        plain.push_str(before);
        match letter {
            Some(letter) => plain.push(letter),
            None => plain.push_str("_x"),
        }
        rest = if letter.is_some() { &after[5..] } else { after };
    }
    plain + rest
}

/// The parts that `part` points to: the last word of each one's type, its id and its name.
fn relations(archive: &mut Archive, part: &str) -> Result<Vec<[String; 3]>> {
    let (folder, file) = part.split_at(part.rfind('/').map_or(0, |slash| slash + 1));
    let mut found = Vec::new();
    archive.walk(&format!("{folder}_rels/{file}.rels"), |node| {
        if let Node::Open("Relationship", link) = node {
            let (kind, target) = (link.text("Type"), link.text("Target"));
            let name = resolve(folder, &target);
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
            Node::Close("si") => strings.push(unescaped(&std::mem::take(&mut text)).into()),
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
        let mut book = Self::default();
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
                Node::Open("calcPr", computing) => {
                    book.is_stale =
                        computing.is_set("fullCalcOnLoad") || computing.is_set("forceFullCalc");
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

    fn show(&self, cell: &Cell, survey: &mut Survey) -> Result<(Cow<'_, str>, Stored)> {
        let value = cell.value.trim();
        let formula = cell.formula.as_ref();
        let stored =
            formula.map_or(Stored::Number, |formula| stored_as(formula, cell.formula_column));
        let is_placeholder = self.is_stale
            && formula.is_some()
            && stored != Stored::Aggregate
            && survey.is_placeholder(cell.column, value);
        Ok(match (cell.kind.as_str(), formula) {
            ("e", _) => (value.to_owned().into(), Stored::Broken),
            ("" | "n", Some(formula)) if value.is_empty() || is_placeholder => {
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
            ("b", _) if value == "0" => ("false".into(), Stored::Text),
            ("b", _) if value == "1" => ("true".into(), Stored::Text),
            ("" | "n", _) if value.parse().is_ok_and(f64::is_finite) => {
                let number: f64 = value.parse().unwrap_or_default();
                let format = self.formats.get(cell.style);
                let plain = Shown::Number { before: "", after: "" };
                let text = match format.map_or(plain, |format| format.show(number, self.epoch)) {
                    Shown::Text(text) => text,
                    Shown::Number { before, after } => {
                        survey.number(cell.column, stored, [before, &number.to_string(), after])
                    }
                };
                (text.into(), stored)
            }
            _ => (unescaped(value).into(), Stored::Text),
        })
    }

    /// Hands the rows of a sheet to `take`, for as long as it returns true. Until the `survey`
    /// is over, merged cells are left as they are stored.
    pub fn rows(
        &self,
        archive: &mut Archive,
        sheet: usize,
        survey: &mut Survey,
        take: &mut dyn FnMut(&mut Row) -> Result<bool>,
    ) -> Result<()> {
        let part = &self.parts[sheet];
        let merged = if survey.is_over { merged_ranges(archive, part)? } else { HashMap::new() };
        let mut shared_formulas = HashMap::new();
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
                    cell.formula_column = cell.column;
                    cell.value.clear();
                }
                Node::Open("rPh", _) => phonetic = true,
                Node::Close("rPh") => phonetic = false,
                Node::Open("v" | "t", _) if !phonetic => inside = "v",
                Node::Open("f", formula) => {
                    inside = "f";
                    cell.formula = Some(String::new());
                    cell.shared = formula.number("si");
                }
                Node::Close("v" | "t" | "f") => inside = "",
                Node::Text(text) => match (inside, &mut cell.formula) {
                    ("v", _) => cell.value.push_str(text),
                    ("f", Some(formula)) => formula.push_str(text),
                    _ => {}
                },
                Node::Close("c") => {
                    if let (Some(formula), Some(shared)) = (&mut cell.formula, cell.shared) {
                        // Only the first of the cells that share a formula spells it.
                        if !formula.is_empty() {
                            shared_formulas.insert(shared, (formula.clone(), cell.column));
                        } else if let Some((spelled, column)) = shared_formulas.get(&shared) {
                            formula.push_str(spelled);
                            cell.formula_column = *column;
                        }
                    }
                    let (text, stored) =
                        self.show(&cell, survey).map_err(|problem| problem.row(number))?;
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
