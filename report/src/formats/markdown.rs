//! Pipe tables, aligned in the source as well.

use super::panels;
use crate::{Cell, Column, Table, Text};
use unicode_width::UnicodeWidthStr;

pub(crate) fn render(table: &Table) -> String {
    let mut blocks = Vec::new();
    if !table.caption.is_empty() {
        blocks.push(format!("**{}**\n", escape(&table.caption)));
    }
    if !table.columns.is_empty() {
        let panels = panels::asked(table);
        blocks.extend(panels.iter().map(|columns| panel(table, columns)));
    }
    blocks.extend(table.notes.iter().map(|note| paragraph(note) + "\n"));
    blocks.join("\n")
}

fn panel(table: &Table, columns: &[usize]) -> String {
    let height = panels::height(table, columns);
    let columns: Vec<Vec<String>> = columns.iter().map(|&c| lines(table, c)).collect();
    let mut out = String::new();
    for line in 0..height + 2 {
        for column in &columns {
            out.extend(["| ", &column[line], " "]);
        }
        out.push_str("|\n");
    }
    out
}

/// A column's heading, rule and cells, all of one width.
fn lines(table: &Table, column: usize) -> Vec<String> {
    let tail = |n: &crate::Number| n.at_point().1.len() + usize::from(n.simulated);
    let longest_tail = table.numbers(column).map(tail).max().unwrap_or(0);
    let entry = |cell: &Cell| match cell {
        Cell::Blank => String::new(),
        Cell::Dash => "—".into(),
        Cell::Text(text) => escape(text),
        Cell::Number(number) => {
            let mark = if number.simulated { "†" } else { "" };
            [&number.digits, mark, &" ".repeat(longest_tail - tail(number))].concat()
        }
    };
    let mut lines = vec![heading(table, column), String::new()];
    lines.extend(table.cells(column).map(entry));

    let width = lines.iter().map(|line| line.width()).max().unwrap_or(0).max(3);
    let numeric = table.is_numeric(column);
    for line in &mut lines {
        let padding = " ".repeat(width - line.width());
        line.insert_str(if numeric { 0 } else { line.len() }, &padding);
    }
    lines[1] = "-".repeat(width - 1) + if numeric { ":" } else { "-" };
    lines
}

/// Markdown has one heading row, so a group's name goes before its first heading, or before each
/// one that is a bare number.
fn heading(table: &Table, column: usize) -> String {
    let Column { group, heading, .. } = &table.columns[column];
    let first = column == 0 || table.columns[column - 1].group != *group;
    let (group, heading) = (escape(group), escape(heading));
    if group.is_empty() || heading.is_empty() {
        group + &heading
    } else if heading.parse::<f64>().is_ok() {
        format!("{group} = {heading}")
    } else if first {
        format!("{group}: {heading}")
    } else {
        heading
    }
}

/// A note, which must not start a list, a heading or a rule.
fn paragraph(note: &Text) -> String {
    let mut text = escape(note);
    let digits = text.bytes().take_while(u8::is_ascii_digit).count();
    let rest = &text[digits..];
    let numbered = digits > 0 && matches!(rest.split(' ').next(), Some("." | ")"));
    if numbered || (digits == 0 && rest.starts_with(['#', '-', '+', '=', '>'])) {
        text.insert(digits, '\\');
    }
    text
}

/// Text on one line, with a backslash before whatever could act as markup where it stands.
fn escape(text: &Text) -> String {
    let spaced = text.to_string().replace(|c: char| c.is_control(), " ");
    let chars: Vec<char> = spaced.trim().chars().collect();
    let mut out = String::new();
    for (i, &c) in chars.iter().enumerate() {
        let before = i.checked_sub(1).map(|i| chars[i]);
        let after = chars.get(i + 1).copied();
        let markup = match c {
            '\\' | '`' | '*' | '[' | ']' | '|' | '~' | '$' => true,
            '_' => ![before, after].iter().all(|c| c.is_some_and(char::is_alphanumeric)),
            '<' | '&' => after != Some(' '),
            _ => false,
        };
        if markup {
            out.push('\\');
        }
        out.push(c);
    }
    out
}
