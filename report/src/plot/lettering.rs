//! How much room text takes. The widths are built in, so a layout needs no font.

use crate::xml;
use unicode_width::UnicodeWidthChar;

/// The widths of DejaVu Sans from the space to the tilde, in hundredths of the font's size. The
/// other fonts that an SVG names are no wider.
const ASCII: [u8; 95] = [
    32, 40, 46, 84, 64, 95, 78, 27, 39, 39, 50, 84, 32, 36, 32, 34, 64, 64, 64, 64, 64, 64, 64, 64,
    64, 64, 34, 34, 84, 84, 84, 53, 100, 68, 69, 70, 77, 63, 58, 77, 75, 29, 29, 66, 56, 86, 75,
    79, 60, 79, 69, 63, 61, 73, 68, 99, 69, 61, 69, 39, 34, 39, 84, 50, 50, 61, 63, 55, 63, 62, 35,
    63, 63, 28, 28, 58, 28, 97, 63, 61, 63, 63, 41, 52, 39, 63, 59, 82, 59, 59, 52, 64, 34, 64, 84,
];

fn advance(character: char) -> f64 {
    match (character, character.width()) {
        (' '..='~', _) => f64::from(ASCII[character as usize - 32]) / 100.0,
        (_, Some(0)) => 0.0,
        (_, Some(2)) | ('…', _) => 1.0,
        _ => 0.7,
    }
}

pub fn width(text: &str, size: f64) -> f64 {
    text.chars().map(advance).sum::<f64>() * size
}

/// A user's text on one line, cut short where it would be wider than `room`.
pub fn fitted(text: &str, size: f64, room: f64) -> String {
    wrapped(text, size, room, 1).pop().unwrap_or_default()
}

/// A user's text on at most `most` lines, broken at spaces where it has them.
pub fn wrapped(text: &str, size: f64, room: f64, most: usize) -> Vec<String> {
    let text = text.replace(xml::is_forbidden, " ");
    let (mut rest, mut lines) = (text.trim(), Vec::new());
    let overflow = |text: &str, room: f64| {
        let mut used = 0.0;
        let mut past = text.char_indices().skip_while(|&(_, character)| {
            used += advance(character) * size;
            used <= room
        });
        past.find(|&(at, _)| at > 0).map(|(at, _)| at)
    };
    while let Some(end) = overflow(rest, room) {
        if lines.len() + 1 >= most {
            let end = overflow(rest, room - size).unwrap_or(end);
            lines.push(format!("{}…", &rest[..end]));
            return lines;
        }
        let (line, later) = rest.split_at(rest[..end].rfind(' ').unwrap_or(end));
        lines.push(line.into());
        rest = later.trim_start();
    }
    lines.extend((!rest.is_empty()).then(|| rest.into()));
    lines
}
