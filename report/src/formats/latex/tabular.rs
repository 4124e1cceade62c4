//! The columns, headings and rows that a `longtable` and a `tabular` share.
//!
//! A wide table gets a smaller font, and failing that is cut into panels. Widths are estimated, in
//! ems.

use super::escape::escape;
use crate::formats::panels;
use crate::{Cell, Number, Table, Text};
use unicode_width::UnicodeWidthStr;

/// Font commands, with the width of their em in points.
const SIZES: [(&str, f64); 3] = [("", 10.0), (r"\small", 9.25), (r"\footnotesize", 8.5)];
/// Space on each side of a column.
const GUTTER: f64 = 0.5;
const DIGIT: f64 = 0.5;
/// Wider than the average letter, to leave room for capitals.
const LETTER: f64 = 0.56;
/// Longer text is wrapped.
const WIDEST_TEXT: f64 = 16.0;

/// A table, fitted to a width.
pub struct Layout<'a> {
    pub table: &'a Table,
    /// The columns of each panel.
    pub panels: Vec<Vec<usize>>,
    /// Whether it is one panel, and within the width.
    pub fits_whole: bool,
    size: &'static str,
    specifiers: Vec<String>,
}

impl<'a> Layout<'a> {
    /// The largest font that gives the fewest panels within `points`.
    pub fn new(table: &'a Table, points: f64) -> Self {
        let (specifiers, mut widths): (Vec<_>, Vec<_>) =
            (0..table.columns.len()).map(|column| measure(table, column)).unzip();
        widen_for_groups(table, &mut widths);
        let layouts = SIZES.map(|(size, em)| {
            let mut panels = panels::split(table, &widths, points / em);
            panels.retain(|columns| !columns.is_empty());
            (size, panels, em * widths.iter().sum::<f64>() <= points)
        });
        let best = layouts.into_iter().min_by_key(|(_, panels, fits)| (panels.len(), !fits));
        let (size, panels, fits) = best.expect("there are three sizes");
        Self { table, fits_whole: fits && panels.len() <= 1, panels, size, specifiers }
    }

    /// The commands that set the font and the gutters.
    pub fn settings(&self) -> String {
        format!("{}\n\\setlength{{\\tabcolsep}}{{{GUTTER}em}}", self.size)
    }

    pub fn specifiers(&self, columns: &[usize]) -> String {
        columns.iter().map(|&c| self.specifiers[c].as_str()).collect()
    }

    /// From the top rule to the rule under the headings.
    pub fn headings(&self, columns: &[usize]) -> String {
        let table = self.table;
        let mut out = String::from("\\toprule\n");
        let (mut spans, mut rules, mut start) = (Vec::new(), String::new(), 1);
        for (group, count) in panels::groups(table, columns) {
            spans.push(format!("\\multicolumn{{{count}}}{{c}}{{{}}}", escape(group)));
            if !group.is_empty() {
                rules += &format!("\\cmidrule(lr){{{start}-{}}}", start + count - 1);
            }
            start += count;
        }
        if !spans.is_empty() {
            out += &format!("{} \\\\\n{rules}\n", spans.join(" & "));
        }
        let heading = |&c: &usize| {
            let side = if table.is_numeric(c) { 'c' } else { 'l' };
            format!("\\multicolumn{{1}}{{{side}}}{{{}}}", escape(&table.columns[c].heading))
        };
        out + &columns.iter().map(heading).collect::<Vec<_>>().join(" & ") + " \\\\\n\\midrule\n"
    }

    /// Each row of a panel without its ending, and about how many lines it takes.
    pub fn rows(&self, columns: &[usize]) -> Vec<(String, usize)> {
        let numeric: Vec<bool> = columns.iter().map(|&c| self.table.is_numeric(c)).collect();
        let row = |row: &Vec<Cell>| {
            let cells = columns.iter().zip(&numeric).map(|(&c, &numeric)| entry(&row[c], numeric));
            let lines = columns.iter().map(|&c| match &row[c] {
                Cell::Text(text) => lines(text, WIDEST_TEXT),
                _ => 1,
            });
            (cells.collect::<Vec<_>>().join(" & "), lines.fold(1, usize::max))
        };
        self.table.rows[..panels::height(self.table, columns)].iter().map(row).collect()
    }

    /// `\caption` and `\label`, if the table has a caption.
    pub fn caption(&self) -> Option<String> {
        let Table { caption, label, .. } = self.table;
        let label = label.as_ref().map_or_else(String::new, |label| {
            format!("\\label{{{}}}", label.replace(|c| !fits_label(c), "-"))
        });
        (!caption.is_empty()).then(|| format!("\\caption{{{}}}{label}", escape(caption)))
    }
}

/// Paragraphs in small type.
pub fn notes(notes: &[Text]) -> String {
    if notes.is_empty() {
        return String::new();
    }
    let paragraphs: String =
        notes.iter().map(|note| format!("\\noindent {}\\par\n", escape(note))).collect();
    format!("\\begingroup\\footnotesize\\sloppy\n{paragraphs}\\endgroup\n")
}

/// About how many lines a text takes in a width of `ems`.
pub fn lines(text: &Text, ems: f64) -> usize {
    (text_width(text) / ems).ceil() as usize
}

/// Whether `\label` and `\ref` take this key as it is.
pub fn is_valid_label(label: &str) -> bool {
    !label.is_empty() && label.chars().all(fits_label)
}

fn fits_label(c: char) -> bool {
    c.is_ascii_alphanumeric() || ":-._/+".contains(c)
}

/// A column's specifier and its width with gutters.
fn measure(table: &Table, column: usize) -> (String, f64) {
    let words = |cell: &Cell| if let Cell::Text(text) = cell { text_width(text) } else { 1.0 };
    let widest = table.cells(column).map(words).fold(0.0, f64::max);
    let heading = text_width(&table.columns[column].heading);
    let (specifier, width) = if table.is_numeric(column) {
        let places = table.numbers(column).map(places);
        let (left, right) = places.fold((1, 0), |a, b| (a.0.max(b.0), a.1.max(b.1)));
        let point = if right > 0 { 0.28 } else { 0.0 };
        let specifier = match right {
            0 => format!("D{{.}}{{}}{{{left}.0}}"),
            _ => format!("D{{.}}{{.}}{{{left}.{right}}}"),
        };
        (specifier, widest.max((left + right) as f64 * DIGIT + point))
    } else if widest > WIDEST_TEXT {
        (format!(r">{{\raggedright\arraybackslash}}p{{{WIDEST_TEXT}em}}"), WIDEST_TEXT)
    } else {
        ("l".into(), widest)
    };
    (specifier, width.max(heading) + 2.0 * GUTTER)
}

fn text_width(text: &Text) -> f64 {
    text.to_string().width() as f64 * LETTER
}

/// The digits' worth of room that a number takes on each side of its point.
fn places(number: &Number) -> (usize, usize) {
    let (whole, rest) = number.at_point();
    // A minus sign is wider than a digit, and "×10" takes the place of "e".
    let left = whole.len() + usize::from(whole.starts_with('-'));
    let right = rest.len() + if rest.contains('e') { 3 } else { 0 };
    (left, right - usize::from(rest.starts_with('.')) + usize::from(number.simulated))
}

/// A group's heading that is wider than its columns stretches the last of them.
fn widen_for_groups(table: &Table, widths: &mut [f64]) {
    let mut start = 0;
    for group in table.columns.chunk_by(|a, b| a.group == b.group) {
        let end = start + group.len();
        let columns: f64 = widths[start..end].iter().sum();
        widths[end - 1] += (text_width(&group[0].group) + 2.0 * GUTTER - columns).max(0.0);
        start = end;
    }
}

fn entry(cell: &Cell, numeric: bool) -> String {
    let words = |words| if numeric { format!("\\multicolumn{{1}}{{c}}{{{words}}}") } else { words };
    match cell {
        Cell::Blank => String::new(),
        Cell::Dash => words("---".to_owned()),
        Cell::Text(text) if text.to_string().starts_with("  ") => {
            words(format!("\\quad{}", escape(text)))
        }
        Cell::Text(text) => words(escape(text)),
        Cell::Number(number) => {
            let mark = if number.simulated { r"^\dagger" } else { "" };
            let (aligned, hanging) = match number.digits.split_once('e') {
                Some((mantissa, power)) => {
                    let gap = if number.simulated { "{}" } else { "" };
                    (mantissa.into(), format!("{{\\times}}10^{{{power}}}{gap}{mark}"))
                }
                None => (number.digits.replace("inf", r"\infty"), mark.into()),
            };
            // Without a point, dcolumn would take a power or a mark for whole digits.
            if hanging.is_empty() { aligned } else { format!("{aligned}\\rlap{{${hanging}$}}") }
        }
    }
}
