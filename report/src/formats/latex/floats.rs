//! A table as plain floats, which a two-column document takes.
//!
//! It is a `table` if it fits one of two columns, and otherwise a `table*`. A float cannot break
//! across pages, so a long table is continued in further floats under the same number.

use super::tabular::{Layout, lines, notes};
use crate::Table;

/// Widths in points, in the article class: one of two columns, and a page of one column.
const COLUMN_WIDTH: f64 = 229.0;
const PAGE_WIDTH: f64 = 345.0;
/// The article class's page holds 45 lines.
const MOST_LINES: usize = 42;
/// The lines that a panel's headings, rules and the gap below it take.
const PANEL_LINES: usize = 4;
/// A panel does not start at the foot of a float with fewer rows than this.
const FEWEST_ROWS: usize = 12;
/// LaTeX stops when too many floats are waiting for a page: 18, in old versions.
const MOST_WAITING: usize = 12;

pub fn fragment(table: &Table) -> String {
    let narrow = Layout::new(table, COLUMN_WIDTH);
    let (layout, name, width) = match narrow.fits_whole {
        true => (narrow, "table", COLUMN_WIDTH),
        false => (Layout::new(table, PAGE_WIDTH), "table*", PAGE_WIDTH),
    };
    let mut out = String::from("% Needs \\usepackage{booktabs,dcolumn}\n");
    for (i, content) in contents(&layout, width).iter().enumerate() {
        if i > 0 && i % MOST_WAITING == 0 {
            out += "\\clearpage\n";
        }
        let caption = match layout.caption() {
            None => String::new(),
            Some(caption) if i == 0 => caption + "\\smallskip\n",
            Some(_) => "{\\centering\\tablename~\\thetable{} (continued)\\par}\\smallskip\n".into(),
        };
        out += &format!("\\begin{{{name}}}[tp]\n{caption}{content}\\end{{{name}}}\n");
    }
    out
}

/// What each float holds under its caption.
fn contents(layout: &Layout, points: f64) -> Vec<String> {
    let table = layout.table;
    let (mut floats, mut float) = (Vec::new(), String::new());
    let mut used = lines(&table.caption, points / 10.0) + 1;
    let mut turn = |float: &mut String, used: &mut usize| {
        floats.push(std::mem::take(float));
        *used = 2;
    };
    for columns in &layout.panels {
        let rows = layout.rows(columns);
        let mut rest = &rows[..];
        loop {
            let mut taken = used + PANEL_LINES;
            let fitting = rest.iter().take_while(|(_, lines)| {
                taken += lines;
                taken <= MOST_LINES
            });
            let count = fitting.count();
            if count < rest.len().min(FEWEST_ROWS) && !float.is_empty() {
                turn(&mut float, &mut used);
                continue;
            }
            let (part, later) = rest.split_at(count.max(1).min(rest.len()));
            float += &tabular(layout, columns, part);
            used += PANEL_LINES + part.iter().map(|(_, lines)| lines).sum::<usize>();
            rest = later;
            if rest.is_empty() {
                break;
            }
        }
    }
    for note in &table.notes {
        // Notes are in 8 pt type, whose lines are four fifths as tall.
        let needed = (lines(note, points / 8.5) * 4).div_ceil(5);
        if used + needed > MOST_LINES && !float.is_empty() {
            turn(&mut float, &mut used);
        }
        float += &notes(std::slice::from_ref(note));
        used += needed;
    }
    floats.push(float);
    floats
}

fn tabular(layout: &Layout, columns: &[usize], rows: &[(String, usize)]) -> String {
    let rows: String = rows.iter().flat_map(|(row, _)| [row.as_str(), " \\\\\n"]).collect();
    format!(
        "\\begingroup\\centering{}\n\\begin{{tabular}}{{{}}}\n{}{rows}\\bottomrule\n\
         \\end{{tabular}}\\par\\endgroup\\medskip\n",
        layout.settings(),
        layout.specifiers(columns),
        layout.headings(columns),
    )
}
