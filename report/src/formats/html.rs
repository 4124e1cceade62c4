//! HTML that pastes into Word as a table.
//!
//! A style sheet does not survive the clipboard, so each cell carries its own rules and alignment.
//! No colour is set, and the table takes those of the page that it is put in.

use super::panels;
use crate::text::Span;
use crate::{Cell, Number, Table, Text, xml};

const PADDING: &str = "padding:2pt 6pt";
const ABOVE: &str = ";border-top:1pt solid";
const BELOW: &str = ";border-bottom:1pt solid";
const THIN_BELOW: &str = ";border-bottom:0.5pt solid";

pub fn document(table: &Table) -> String {
    let caption = xml::escape(&table.caption.to_string());
    format!(
        "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n\
         <meta http-equiv=\"Content-Type\" content=\"text/html; charset=utf-8\">\n\
         <title>{}</title>\n</head>\n\
         <body style=\"font-family:Cambria,'Times New Roman',serif;font-size:11pt\">\n{}</body>\n\
         </html>\n",
        if caption.is_empty() { "Table" } else { &caption },
        fragment(table)
    )
}

pub fn fragment(table: &Table) -> String {
    let mut out = String::new();
    if !table.caption.is_empty() {
        out += &format!("<p><b>{}</b></p>\n", words(&table.caption));
    }
    if !table.columns.is_empty() {
        let panels: Vec<_> = panels::asked(table).iter().map(|one| panel(table, one)).collect();
        // Word joins tables that have no paragraph between them.
        out += &panels.join("<p>&nbsp;</p>\n");
    }
    for note in &table.notes {
        out += &format!("<p style=\"font-size:90%\">{}</p>\n", words(note));
    }
    out
}

fn panel(table: &Table, columns: &[usize]) -> String {
    // LibreOffice heeds this attribute, and not the cells' own padding.
    let mut out =
        String::from("<table cellpadding=\"3\" style=\"border-collapse:collapse\">\n<thead>\n");
    let groups = panels::groups(table, columns);
    if !groups.is_empty() {
        out += &row(groups.iter().map(|(group, count)| {
            let rule = if group.is_empty() { "" } else { THIN_BELOW };
            let style = format!("{PADDING};text-align:center{ABOVE}{rule}");
            format!("<th colspan=\"{count}\" style=\"{style}\">{}</th>", words(group))
        }));
    }
    let side = |&column: &usize| if table.is_numeric(column) { "right" } else { "left" };
    let sides: Vec<_> = columns.iter().map(side).collect();
    let above = if groups.is_empty() { ABOVE } else { "" };
    out += &row(columns.iter().zip(&sides).map(|(&column, side)| {
        let style = format!("{PADDING};text-align:{side}{above}{THIN_BELOW}");
        let heading = words(&table.columns[column].heading);
        format!("<th scope=\"col\" style=\"{style}\">{heading}</th>")
    }));
    out += "</thead>\n<tbody>\n";

    let longest = |&column: &usize| table.numbers(column).map(tail).max().unwrap_or(0);
    let tails: Vec<_> = columns.iter().map(longest).collect();
    let height = panels::height(table, columns);
    for (i, cells) in table.rows[..height].iter().enumerate() {
        let rule = if i + 1 == height { BELOW } else { "" };
        out += &row(columns.iter().enumerate().map(|(at, &column)| {
            let (content, style) = entry(&cells[column], tails[at]);
            format!("<td style=\"{PADDING};text-align:{}{style}{rule}\">{content}</td>", sides[at])
        }));
    }
    out + "</tbody>\n</table>\n"
}

fn row(cells: impl Iterator<Item = String>) -> String {
    format!("<tr>{}</tr>\n", cells.collect::<String>())
}

/// About how many digits' width a number takes from its point on.
fn tail(number: &Number) -> usize {
    let rest = number.at_point().1;
    rest.len() + 2 * usize::from(rest.contains('e')) + usize::from(number.simulated)
}

/// A cell's content, and what it adds to the style.
fn entry(cell: &Cell, longest_tail: usize) -> (String, String) {
    match cell {
        Cell::Blank => Default::default(),
        Cell::Dash => ("—".into(), String::new()),
        Cell::Text(text) => {
            let indent = text.to_string().bytes().take_while(|&byte| byte == b' ').count();
            let style = (indent > 0).then(|| format!(";padding-left:{}pt", 6 + 5 * indent.min(8)));
            (words(text), style.unwrap_or_default())
        }
        Cell::Number(number) => {
            let digits = match number.digits.split_once('e') {
                Some((mantissa, power)) => format!("{mantissa}×10<sup>{power}</sup>"),
                None => number.digits.replace("inf", "∞"),
            };
            // Padding lines the points up. Spaces would turn the number to text in a spreadsheet.
            let style = match longest_tail - tail(number) {
                0 => ";white-space:nowrap".into(),
                short => format!(";white-space:nowrap;padding-right:{}pt", 6 + 6 * short),
            };
            (digits + if number.simulated { "†" } else { "" }, style)
        }
    }
}

fn words(text: &Text) -> String {
    let span = |span: &Span| match span {
        Span::Literal(words) => xml::escape(words),
        Span::Formula(source) => formula(source),
    };
    text.0.iter().map(span).collect()
}

/// Single letters in italics, with subscripts and superscripts.
fn formula(source: &str) -> String {
    let mut out = String::new();
    let mut chars = source.chars().peekable();
    while let Some(c) = chars.next() {
        if matches!(c, '_' | '^') {
            let script: String = match chars.next() {
                Some('{') => chars.by_ref().take_while(|&c| c != '}').collect(),
                single => single.into_iter().collect(),
            };
            let tag = if c == '_' { "sub" } else { "sup" };
            out += &format!("<{tag}>{}</{tag}>", formula(&script));
        } else if c.is_alphabetic() {
            let mut name = String::from(c);
            let longer = |next: &char| c.is_ascii() && next.is_ascii_alphabetic();
            name.extend(std::iter::from_fn(|| chars.next_if(longer)));
            let is_letter = name.chars().count() == 1;
            name.extend(chars.next_if(|mark| ('\u{300}'..='\u{36f}').contains(mark)));
            out += &if is_letter { format!("<i>{name}</i>") } else { name };
        } else {
            out += &xml::escape(c.encode_utf8(&mut [0; 4]));
        }
    }
    out
}
