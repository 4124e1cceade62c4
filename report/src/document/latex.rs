//! A document as LaTeX.

use super::{Block, Document};
use crate::formats::latex::{escape, longtable};

/// The most room for a plot, in points: an A4 page within its margins.
const PAGE: [f64; 2] = [475.0, 660.0];

pub fn render(document: &Document) -> String {
    let blocks: Vec<String> = document.blocks.iter().map(block).collect();
    let body = format!(
        "\\setlength{{\\parindent}}{{0pt}}\\setlength{{\\parskip}}{{4pt}}\\sloppy\n\
         {{\\LARGE\\bfseries\\raggedright {}\\par}}\n\n{}",
        literal(&document.title),
        blocks.join("\n")
    );
    longtable::document("booktabs,dcolumn,longtable,tikz", &body)
}

fn literal(text: &str) -> String {
    escape::escape(&text.into())
}

fn block(block: &Block) -> String {
    match block {
        Block::Heading(text) => format!("\\section*{{{}}}\n", literal(text)),
        Block::Paragraph(text) => literal(text) + "\n",
        Block::Warning(text) => format!(
            "\\fbox{{\\parbox{{\\dimexpr\\linewidth-2\\fboxsep-2\\fboxrule}}{{{}}}}}\n",
            literal(text)
        ),
        Block::Code(text) => {
            // A curly quote would not work in a shell.
            let typed = literal(text).replace('\'', "\\textquotesingle{}");
            format!("{{\\ttfamily\\small\\raggedright {typed}\\par}}\n")
        }
        Block::Table(table) => longtable::in_document(table),
        Block::Chart(chart) => format!("\\begin{{center}}\n{}\\end{{center}}\n", chart.tikz(PAGE)),
    }
}
