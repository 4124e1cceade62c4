//! Text that names options, which each front end spells in its own way.

use serde::Serialize;
use std::fmt::Display;
use weibull_lookup::query::Spelling;

/// Makes a [`Message`] from a template and the values of its `{}`.
macro_rules! message {
    ($template:literal $(, $value:expr)* $(,)?) => {
        $crate::message::Message::new($template, &[$(&$value),*])
    };
}
pub(crate) use message;

/// A sentence in which options stand apart from the words around them.
#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Message(Vec<Part>);

#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(untagged)]
enum Part {
    Text(String),
    Option { option: String, value: Option<String> },
}

impl Message {
    /// In the template, `--at-least` is an option, and `--side=two` is one with its value. Each `{}`
    /// takes the next of `values`, which stays as it is, so that a user's text is never respelled.
    pub fn new(template: &str, values: &[&dyn Display]) -> Self {
        let mut values = values.iter().map(ToString::to_string);
        let mut fill = |text: &str| -> String {
            let filled = |piece: &str| match piece.strip_suffix("{}") {
                Some(before) => before.to_owned() + &values.next().unwrap_or_default(),
                None => piece.to_owned(),
            };
            text.split_inclusive("{}").map(filled).collect()
        };
        let mut pieces = template.split("--");
        let mut parts = vec![Part::Text(fill(pieces.next().unwrap_or_default()))];
        for piece in pieces {
            let end = piece.find([' ', ',', ';', ':', '?', ')', '\n']).unwrap_or(piece.len());
            let (word, rest) = piece.split_at(end);
            let mut halves = word.splitn(2, '=').map(&mut fill);
            let option = halves.next().unwrap_or_default().replace('-', "_");
            parts.push(Part::Option { option, value: halves.next() });
            parts.push(Part::Text(fill(rest)));
        }
        Self(parts)
    }

    /// The reader's text, in which its options stand in backticks.
    pub(crate) fn of_reader(text: &str) -> Self {
        let options = serde_json::json!(weibull_input::Options::default());
        let (mut parts, mut rest) = (Vec::new(), text);
        while let Some((before, after)) = rest.split_once('`') {
            parts.push(Part::Text(before.into()));
            let (part, later) = match after.split_once('`') {
                Some((name, later)) if options.get(name).is_some() => {
                    (Part::Option { option: name.into(), value: None }, later)
                }
                _ => (Part::Text("`".into()), after),
            };
            parts.push(part);
            rest = later;
        }
        parts.push(Part::Text(rest.into()));
        Self(parts)
    }

    /// With each option as a flag, or as a keyword.
    pub fn spelled(&self, spelling: Spelling) -> String {
        let spell = |part: &Part| match (part, spelling) {
            (Part::Text(text), _) => text.clone(),
            (Part::Option { option, value: None }, _) => spelling.of(option),
            (Part::Option { option, value: Some(value) }, Spelling::Flags) => {
                format!("{} {value}", spelling.of(option))
            }
            (Part::Option { option, value: Some(value) }, Spelling::Names) => {
                format!("{option} = {value:?}")
            }
        };
        self.0.iter().map(spell).collect()
    }

    /// This message, and then another.
    #[must_use]
    pub fn then(mut self, other: impl Into<Self>) -> Self {
        self.0.extend(other.into().0);
        self
    }
}

/// The program's own words, as a template.
impl From<&'static str> for Message {
    fn from(template: &'static str) -> Self {
        Self::new(template, &[])
    }
}

/// Text that names no option.
impl From<String> for Message {
    fn from(text: String) -> Self {
        Self(vec![Part::Text(text)])
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn options_are_respelled_and_a_users_text_is_not() {
        let advice = message!("--test-mean is {}: give --{}={}%", "--p {}", "level", 95);
        assert_eq!(advice.spelled(Spelling::Flags), "--test-mean is --p {}: give --level 95%");
        assert_eq!(advice.spelled(Spelling::Names), r#"test_mean is --p {}: give level = "95%""#);
    }
}
