//! Text that may hold formulas.

use std::fmt;

/// A caption, heading, note or cell.
///
/// Whatever comes from a `&str` or `String` is literal: no character in it is markup in any format.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Text(pub(crate) Vec<Span>);

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum Span {
    Literal(String),
    Formula(String),
}

impl Text {
    /// The program's own text, with formulas between dollar signs. Never pass it a user's text.
    ///
    /// Formulas are written as they read, such as `$√n (β̂/β − 1)$` or `$w_p$`, and LaTeX gets them
    /// in math mode.
    pub fn math(source: &str) -> Self {
        let spans = source.split('$').enumerate().filter(|(_, part)| !part.is_empty());
        let span = |(i, part): (usize, &str)| match i % 2 {
            0 => Span::Literal(part.into()),
            _ => Span::Formula(part.into()),
        };
        Self(spans.map(span).collect())
    }

    /// This text followed by another.
    #[must_use]
    pub fn then(mut self, more: impl Into<Text>) -> Self {
        self.0.extend(more.into().0);
        self
    }

    /// Whether there is nothing to print.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}

impl From<String> for Text {
    fn from(literal: String) -> Self {
        Self(if literal.is_empty() { Vec::new() } else { vec![Span::Literal(literal)] })
    }
}

impl From<&str> for Text {
    fn from(literal: &str) -> Self {
        literal.to_owned().into()
    }
}

/// The text as it reads, unescaped.
impl fmt::Display for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|(Span::Literal(part) | Span::Formula(part))| f.write_str(part))
    }
}
