//! A table as the cells of a worksheet: the caption, the headings, the rows and the notes.

use super::names::FormatError;
use super::panels;
use crate::{Cell, Column, Number, Table, Text, xml};
use unicode_width::UnicodeWidthStr;

/// Excel's limits.
const MOST_ROWS: usize = 1 << 20;
const MOST_COLUMNS: usize = 1 << 14;
const MOST_CHARACTERS: usize = (1 << 15) - 1;
/// Widths in characters: of a column, and the least of a caption or a note.
const WIDTHS: [usize; 2] = [9, 60];
const PARAGRAPH_WIDTH: usize = 80;

/// How a cell is shown. Text is aligned to the side that is named.
#[derive(Debug, PartialEq)]
pub enum Look {
    Paragraph {
        bold: bool,
    },
    Heading(&'static str),
    Text(&'static str),
    /// With this number format.
    Number(String),
    /// A number that heads a column, with this format.
    NumberHeading(String),
}

#[derive(Default)]
pub struct Worksheet {
    /// What stands inside the `worksheet` element.
    pub content: String,
    pub looks: Vec<Look>,
    /// The rows written so far.
    rows: usize,
    merged: Vec<String>,
}

impl Worksheet {
    pub fn new(table: &Table) -> Result<Self, FormatError> {
        within("columns", table.columns.len(), MOST_COLUMNS)?;
        within("rows", table.rows.len() + table.notes.len() + 4, MOST_ROWS)?;
        let columns: Vec<usize> = (0..table.columns.len()).collect();
        let mut widths: Vec<usize> = columns.iter().map(|&column| width(table, column)).collect();
        let (groups, mut end) = (panels::groups(table, &columns), 0);
        for (group, count) in &groups {
            end += count;
            let room: usize = widths[end - count..end].iter().sum();
            widths[end - 1] += (group.to_string().width() + 2).min(WIDTHS[1]).saturating_sub(room);
        }
        let side = |&column: &usize| if table.is_numeric(column) { "right" } else { "left" };
        let sides: Vec<_> = columns.iter().map(side).collect();

        let mut sheet = Self::default();
        if !table.caption.is_empty() {
            sheet.paragraph(&table.caption, true, &widths)?;
        }
        if !groups.is_empty() {
            sheet.groups(&groups)?;
        }
        let headings = table
            .columns
            .iter()
            .zip(&sides)
            .enumerate()
            .map(|(at, (column, side))| sheet.heading(at, column, side));
        let headings: String = headings.collect::<Result<_, _>>()?;
        sheet.row("", &headings);
        let view = frozen(table.stub.min(columns.len()), sheet.rows);
        for row in &table.rows {
            let cells = row.iter().enumerate().map(|(at, cell)| sheet.cell(at, cell, sides[at]));
            let cells: String = cells.collect::<Result<_, _>>()?;
            sheet.row("", &cells);
        }
        sheet.rows += 1;
        table.notes.iter().try_for_each(|note| sheet.paragraph(note, false, &widths))?;

        let columns = (1..).zip(&widths).map(|(at, width): (usize, _)| {
            format!(r#"<col min="{at}" max="{at}" width="{width}" customWidth="1"/>"#)
        });
        let columns = unless_empty("cols", columns.collect());
        let merged = unless_empty("mergeCells", sheet.merged.concat());
        sheet.content = format!("{view}{columns}<sheetData>{}</sheetData>{merged}", sheet.content);
        Ok(sheet)
    }

    fn row(&mut self, attributes: &str, cells: &str) {
        self.rows += 1;
        self.content += &format!("<row r=\"{}\"{attributes}>{cells}</row>\n", self.rows);
    }

    /// Joins `count` cells of the next row.
    fn merge(&mut self, first: usize, count: usize) {
        if count > 1 {
            let [from, to] = [first, first + count - 1].map(|column| address(column, self.rows));
            self.merged.push(format!(r#"<mergeCell ref="{from}:{to}"/>"#));
        }
    }

    fn groups(&mut self, groups: &[(&Text, usize)]) -> Result<(), FormatError> {
        let (mut cells, mut first) = (String::new(), 0);
        for &(group, count) in groups {
            if !group.is_empty() {
                cells += &self.text(first, &group.to_string(), Look::Heading("center"))?;
                self.merge(first, count);
            }
            first += count;
        }
        self.row("", &cells);
        Ok(())
    }

    /// A row of wrapped text. Excel does not fit the height of merged cells, so it is estimated.
    fn paragraph(&mut self, text: &Text, bold: bool, widths: &[usize]) -> Result<(), FormatError> {
        let (mut count, mut room) = (0, 0);
        while room < PARAGRAPH_WIDTH {
            room += widths.get(count).unwrap_or(&WIDTHS[0]);
            count += 1;
        }
        let text = text.to_string();
        let cell = self.text(0, &text, Look::Paragraph { bold })?;
        self.merge(0, count);
        let points = 15 * (text.width() / room + 1).min(27);
        self.row(&format!(r#" ht="{points}" customHeight="1""#), &cell);
        Ok(())
    }

    /// A level under a shared heading is a number, for lookups. Its format shows any name before it.
    fn heading(
        &mut self,
        at: usize,
        column: &Column,
        side: &'static str,
    ) -> Result<String, FormatError> {
        let text = column.heading.to_string();
        let (name, level) = text.split_at(text.find(" = ").map_or(0, |sign| sign + " = ".len()));
        let is_level = level.parse().is_ok_and(f64::is_finite) && !column.group.is_empty();
        if !is_level || name.contains('"') {
            return self.text(at, &text, Look::Heading(side));
        }
        let format = if name.is_empty() { "General".into() } else { format!("\"{name}\"General") };
        Ok(format!("{}><v>{level}</v></c>", self.start(at, Look::NumberHeading(format))))
    }

    fn cell(&mut self, at: usize, cell: &Cell, side: &'static str) -> Result<String, FormatError> {
        match cell {
            // A dash would be text among numbers, and break a formula that reads it.
            Cell::Blank | Cell::Dash => Ok(String::new()),
            Cell::Text(text) => self.text(at, &text.to_string(), Look::Text(side)),
            Cell::Number(number) if number.value.is_finite() => {
                let start = self.start(at, Look::Number(number_format(number)));
                Ok(format!("{start}><v>{}</v></c>", Number::exact(number.value)))
            }
            Cell::Number(number) => self.text(at, &number.digits, Look::Text(side)),
        }
    }

    fn text(&mut self, column: usize, text: &str, look: Look) -> Result<String, FormatError> {
        within("characters in a cell", text.encode_utf16().count(), MOST_CHARACTERS)?;
        let (start, text) = (self.start(column, look), escape(text));
        Ok(format!(r#"{start} t="inlineStr"><is><t xml:space="preserve">{text}</t></is></c>"#))
    }

    /// The opening of a cell in the next row, without its closing bracket.
    fn start(&mut self, column: usize, look: Look) -> String {
        let place = self.looks.iter().position(|known| *known == look).unwrap_or_else(|| {
            self.looks.push(look);
            self.looks.len() - 1
        });
        format!(r#"<c r="{}" s="{}""#, address(column, self.rows), place + 1)
    }
}

fn within(what: &'static str, count: usize, most: usize) -> Result<(), FormatError> {
    if count > most { Err(FormatError::TooLarge { what, count, most }) } else { Ok(()) }
}

fn unless_empty(tag: &str, content: String) -> String {
    if content.is_empty() { content } else { format!("<{tag}>{content}</{tag}>") }
}

/// A view in which this many columns and rows stay in place.
fn frozen(columns: usize, rows: usize) -> String {
    let pane = if columns > 0 { "bottomRight" } else { "bottomLeft" };
    format!(
        r#"<sheetViews><sheetView workbookViewId="0"><pane xSplit="{columns}" ySplit="{rows}" topLeftCell="{}" activePane="{pane}" state="frozen"/></sheetView></sheetViews>"#,
        address(columns.min(MOST_COLUMNS - 1), rows)
    )
}

/// "A1" for column 0 and row 0.
fn address(column: usize, row: usize) -> String {
    let (mut name, mut left) = ((row + 1).to_string(), column + 1);
    while left > 0 {
        name.insert(0, char::from(b'A' + ((left - 1) % 26) as u8));
        left = (left - 1) / 26;
    }
    name
}

fn width(table: &Table, column: usize) -> usize {
    let cells = table.cells(column).map(|cell| match cell {
        Cell::Text(text) => text.to_string().width(),
        // An exponent gains a sign and a digit, and a dagger may follow.
        Cell::Number(number) => number.digits.len() + 2,
        Cell::Blank | Cell::Dash => 0,
    });
    let widest = cells.fold(table.columns[column].heading.to_string().width(), usize::max);
    (widest + 2).clamp(WIDTHS[0], WIDTHS[1])
}

/// The format that shows a number's printed digits.
fn number_format(number: &Number) -> String {
    let rest = number.at_point().1;
    let (decimals, exponent) = rest.split_once('e').map_or((rest, ""), |(ahead, _)| (ahead, "E+0"));
    let decimals = decimals.replace(|c: char| c.is_ascii_digit(), "0");
    format!("0{decimals}{exponent}{}", if number.simulated { "\"†\"" } else { "" })
}

/// A workbook writes a character that XML forbids as `_x0007_`, so that pattern is escaped too.
fn escape(text: &str) -> String {
    let mut out = String::new();
    for (at, c) in text.char_indices() {
        let like_a_code = matches!(&text.as_bytes()[at..], [b'_', b'x', _, _, _, _, next, ..]
            if *next == b'_' || !next.is_ascii_graphic());
        let digits = text.as_bytes().get(at + 2..at + 6).unwrap_or_default();
        if matches!(c, '\n' | '\t') {
            out.push(c);
        } else if xml::is_forbidden(c) || like_a_code && digits.iter().all(u8::is_ascii_hexdigit) {
            out += &format!("_x{:04X}_", u32::from(c));
        } else {
            out += &xml::escape(c.encode_utf8(&mut [0; 4]));
        }
    }
    out
}
