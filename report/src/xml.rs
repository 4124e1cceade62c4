//! Text in HTML, SVG and a workbook's XML.

/// Whether XML 1.0 forbids a character, or it would not show.
pub fn is_forbidden(character: char) -> bool {
    character.is_control() || matches!(character, '\u{fffe}' | '\u{ffff}')
}

/// Text for an element or a quoted attribute, with a space for each forbidden character.
pub fn escape(text: &str) -> String {
    let mut out = String::with_capacity(text.len());
    for character in text.chars() {
        match character {
            '&' => out += "&amp;",
            '<' => out += "&lt;",
            '>' => out += "&gt;",
            '"' => out += "&quot;",
            _ => out.push(if is_forbidden(character) { ' ' } else { character }),
        }
    }
    out
}
