//! LaTeX tables that break across pages and fit their width.
//!
//! Only booktabs, dcolumn and longtable are needed. A longtable cannot be scaled, so a wide table
//! gets a smaller font, and failing that is cut into panels. Widths are estimated, in ems.

use crate::tex::escape;
use crate::{Cell, Number, Table, Text, panels};
use unicode_width::UnicodeWidthStr;

/// Text widths in points: the article class's default, and A4 with our margins.
const FRAGMENT_WIDTH: f64 = 345.0;
const DOCUMENT_WIDTH: f64 = 480.0;

/// Font commands, with the width of their em in points.
const SIZES: [(&str, f64); 3] = [("", 10.0), (r"\small", 9.25), (r"\footnotesize", 8.5)];
/// Space on each side of a column.
const GUTTER: f64 = 0.5;
const DIGIT: f64 = 0.5;
/// Wider than the average letter, to leave room for capitals.
const LETTER: f64 = 0.56;
/// Longer text is wrapped.
const WIDEST_TEXT: f64 = 16.0;

pub(crate) fn fragment(table: &Table) -> String {
    format!("% Needs \\usepackage{{booktabs,dcolumn,longtable}}\n{}", body(table, FRAGMENT_WIDTH))
}

/// A whole document that holds these tables.
pub fn latex_document(tables: &[Table]) -> String {
    let tables: Vec<String> = tables.iter().map(|table| body(table, DOCUMENT_WIDTH)).collect();
    format!(
        "\\documentclass[a4paper]{{article}}\n\
         \\IfFileExists{{lmodern.sty}}{{\\usepackage[T1]{{fontenc}}\\usepackage{{lmodern}}}}{{}}\n\
         \\usepackage[margin=2cm]{{geometry}}\n\
         \\usepackage{{booktabs,dcolumn,longtable}}\n\
         \\begin{{document}}\n{}\\end{{document}}\n",
        tables.join("\n")
    )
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

fn body(table: &Table, points: f64) -> String {
    let (specifiers, mut widths): (Vec<_>, Vec<_>) =
        (0..table.columns.len()).map(|column| measure(table, column)).unzip();
    widen_for_groups(table, &mut widths);
    let layouts = SIZES.map(|(size, em)| (size, panels::split(table, &widths, points / em)));
    let (size, panels) =
        layouts.iter().min_by_key(|(_, panels)| panels.len()).expect("there are three sizes");

    let mut out = format!(
        "\\begingroup{size}\n\\setlength{{\\tabcolsep}}{{{GUTTER}em}}\
         \\setlength{{\\LTcapwidth}}{{\\linewidth}}\n"
    );
    for (i, columns) in panels.iter().enumerate().filter(|(_, columns)| !columns.is_empty()) {
        // Every longtable takes a number, with or without a caption.
        if i > 0 || table.caption.is_empty() {
            out += "\\addtocounter{table}{-1}\n";
        }
        let specifiers: String = columns.iter().map(|&c| specifiers[c].as_str()).collect();
        out += &format!("\\begin{{longtable}}{{{specifiers}}}\n");
        out += &heads(table, columns, i == 0);
        out += &rows(table, columns);
        out += "\\end{longtable}\n";
    }
    out += "\\endgroup\n";
    if !table.notes.is_empty() {
        out += "\\begingroup\\footnotesize\\sloppy\n";
        out.extend(table.notes.iter().map(|note| format!("\\noindent {}\\par\n", escape(note))));
        out += "\\endgroup\n";
    }
    out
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

/// The caption and headings of a panel's first page and of its later ones.
fn heads(table: &Table, columns: &[usize], first_panel: bool) -> String {
    let mut headings = String::from("\\toprule\n");
    if columns.iter().any(|&c| !table.columns[c].group.is_empty()) {
        let (mut spans, mut rules, mut start) = (Vec::new(), String::new(), 1);
        for run in columns.chunk_by(|&a, &b| table.columns[a].group == table.columns[b].group) {
            let group = &table.columns[run[0]].group;
            spans.push(format!("\\multicolumn{{{}}}{{c}}{{{}}}", run.len(), escape(group)));
            if !group.is_empty() {
                rules += &format!("\\cmidrule(lr){{{start}-{}}}", start + run.len() - 1);
            }
            start += run.len();
        }
        headings += &format!("{} \\\\\n{rules}\n", spans.join(" & "));
    }
    let heading = |&c: &usize| {
        let side = if table.is_numeric(c) { 'c' } else { 'l' };
        format!("\\multicolumn{{1}}{{{side}}}{{{}}}", escape(&table.columns[c].heading))
    };
    headings += &columns.iter().map(heading).collect::<Vec<_>>().join(" & ");
    headings += " \\\\\n\\midrule\n";

    let continued = if table.caption.is_empty() { "" } else { "\\caption[]{(continued)} \\\\\n" };
    let opening = if first_panel && !table.caption.is_empty() {
        let label = table.label.as_ref().map_or_else(String::new, |label| {
            format!("\\label{{{}}}", label.replace(|c| !fits_label(c), "-"))
        });
        format!("\\caption{{{}}}{label} \\\\\n", escape(&table.caption))
    } else {
        continued.into()
    };
    format!(
        "{opening}{headings}\\endfirsthead\n{continued}{headings}\\endhead\n\\bottomrule\n\\endfoot\n"
    )
}

fn rows(table: &Table, columns: &[usize]) -> String {
    /// A page does not break within this many rows of either end.
    const KEPT_TOGETHER: usize = 4;
    let numeric: Vec<bool> = columns.iter().map(|&c| table.is_numeric(c)).collect();
    let mut out = String::new();
    let height = panels::height(table, columns);
    for (i, row) in table.rows[..height].iter().enumerate() {
        let cells = columns.iter().zip(&numeric).map(|(&c, &numeric)| entry(&row[c], numeric));
        out += &cells.collect::<Vec<_>>().join(" & ");
        let left = height - 1 - i;
        let kept = left > 0 && (i + 1 < KEPT_TOGETHER || left < KEPT_TOGETHER);
        out += if kept { " \\\\*\n" } else { " \\\\\n" };
    }
    out
}

fn entry(cell: &Cell, numeric: bool) -> String {
    let words = |words| if numeric { format!("\\multicolumn{{1}}{{c}}{{{words}}}") } else { words };
    match cell {
        Cell::Blank => String::new(),
        Cell::Dash => words("---".to_owned()),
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
