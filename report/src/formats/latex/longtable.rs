//! A table as a `longtable`, which breaks across pages.

use super::tabular::{Layout, notes};
use crate::Table;

/// Text widths in points: the article class's default, and A4 with our margins.
const FRAGMENT_WIDTH: f64 = 345.0;
const DOCUMENT_WIDTH: f64 = 480.0;
/// A page does not break within this many rows of either end.
const KEPT_TOGETHER: usize = 4;

pub fn fragment(table: &Table) -> String {
    format!("% Needs \\usepackage{{booktabs,dcolumn,longtable}}\n{}", body(table, FRAGMENT_WIDTH))
}

/// A whole document that holds these tables.
pub fn latex_document(tables: &[Table]) -> String {
    let tables: Vec<String> = tables.iter().map(in_document).collect();
    document("booktabs,dcolumn,longtable", &tables.join("\n"))
}

/// A table as wide as the text of a [`document`].
pub fn in_document(table: &Table) -> String {
    body(table, DOCUMENT_WIDTH)
}

/// An A4 article that loads these packages.
pub fn document(packages: &str, content: &str) -> String {
    format!(
        "\\documentclass[a4paper]{{article}}\n\
         \\IfFileExists{{lmodern.sty}}{{\\usepackage[T1]{{fontenc}}\\usepackage{{lmodern}}}}{{}}\n\
         \\usepackage[margin=2cm]{{geometry}}\n\
         \\usepackage{{{packages}}}\n\
         \\begin{{document}}\n{content}\\end{{document}}\n"
    )
}

fn body(table: &Table, points: f64) -> String {
    let layout = Layout::new(table, points);
    let mut out =
        format!("\\begingroup{}\\setlength{{\\LTcapwidth}}{{\\linewidth}}\n", layout.settings());
    for (i, columns) in layout.panels.iter().enumerate() {
        // Every longtable takes a number, with or without a caption.
        if i > 0 || table.caption.is_empty() {
            out += "\\addtocounter{table}{-1}\n";
        }
        out += &format!("\\begin{{longtable}}{{{}}}\n", layout.specifiers(columns));
        out += &heads(&layout, columns, i == 0);
        let rows = layout.rows(columns);
        for (i, (row, _)) in rows.iter().enumerate() {
            let left = rows.len() - 1 - i;
            let kept = left > 0 && (i + 1 < KEPT_TOGETHER || left < KEPT_TOGETHER);
            out.extend([row.as_str(), if kept { " \\\\*\n" } else { " \\\\\n" }]);
        }
        out += "\\end{longtable}\n";
    }
    out + "\\endgroup\n" + &notes(&table.notes)
}

/// The caption and headings of a panel's first page and of its later ones.
fn heads(layout: &Layout, columns: &[usize], first_panel: bool) -> String {
    let (headings, caption) = (layout.headings(columns), layout.caption());
    let continued = if caption.is_some() { "\\caption[]{(continued)} \\\\\n" } else { "" };
    let opening = caption.filter(|_| first_panel).map_or(continued.into(), |line| line + " \\\\\n");
    format!(
        "{opening}{headings}\\endfirsthead\n{continued}{headings}\\endhead\n\\bottomrule\n\\endfoot\n"
    )
}
