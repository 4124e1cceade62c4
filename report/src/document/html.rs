//! A document as HTML. Word processors drop much of a style sheet, so blocks carry their own styles.

use super::{Block, Document};
use crate::plot::{Chart, ImageFormat};
use crate::xml::escape;
use base64::Engine;
use base64::engine::general_purpose::STANDARD;

/// The most room for a plot, in pixels: an A4 or Letter page within its margins.
const PAGE: [f64; 2] = [620.0, 860.0];

const STYLE: &str = "\
@page { margin: 2cm }
@media screen { body { max-width: 46em; margin: 2em auto; padding: 0 1em } .sheet { overflow-x: auto } }
h2 { break-after: avoid }
img, tr { break-inside: avoid }
img { max-width: 100%; height: auto }
p { overflow-wrap: anywhere }";

pub fn render(document: &Document) -> String {
    let title = escape(&document.title);
    let blocks: String = document.blocks.iter().map(block).collect();
    format!(
        "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n\
         <meta http-equiv=\"Content-Type\" content=\"text/html; charset=utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         <title>{title}</title>\n<style>\n{STYLE}\n</style>\n</head>\n\
         <body style=\"font-family:Cambria,'Times New Roman',serif;font-size:11pt\">\n<main>\n\
         <h1 style=\"font-size:17pt\">{title}</h1>\n{blocks}</main>\n</body>\n</html>\n"
    )
}

fn block(block: &Block) -> String {
    let paragraph =
        |style: &str, text: &str| format!("<p style=\"{style}\">{}</p>\n", escape(text));
    match block {
        Block::Heading(text) => format!("<h2 style=\"font-size:13pt\">{}</h2>\n", escape(text)),
        Block::Paragraph(text) => format!("<p>{}</p>\n", escape(text)),
        Block::Warning(text) => paragraph("border:1pt solid #a04000;padding:4pt 6pt", text),
        Block::Code(text) => {
            paragraph("font-family:Consolas,monospace;font-size:9pt;white-space:pre-wrap", text)
        }
        Block::Table(table) => {
            format!("<div class=\"sheet\" tabindex=\"0\">\n{}</div>\n", table.html_fragment())
        }
        Block::Chart(chart) => image(chart),
    }
}

/// A PNG, which every word processor takes, unless it cannot be drawn or lacks some letter.
fn image(chart: &Chart) -> String {
    let png = chart.render(ImageFormat::Png).ok().filter(|image| image.warning.is_none());
    let (kind, bytes) = match png {
        Some(image) => ("png", image.bytes),
        None => ("svg+xml", chart.svg().into_bytes()),
    };
    let [width, height] = chart.size_within(PAGE);
    format!(
        "<p><img alt=\"{}\" width=\"{width:.0}\" height=\"{height:.0}\" \
         src=\"data:image/{kind};base64,{}\"></p>\n",
        escape(&chart.description()),
        STANDARD.encode(bytes)
    )
}
