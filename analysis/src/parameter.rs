//! The declaration of an option. Its flag, its keyword in each language and its control follow.

use crate::json::{label, typed};
use serde_json::Value;
use std::path::Path;
use weibull_lookup::query::{Key, Setting, count, fraction_failed, probability};
use weibull_report::plot::ImageFormat;

/// What an option holds. Any value may also be given as the text that its flag takes.
#[derive(Debug, Clone, Copy)]
pub enum Kind {
    /// On or off.
    Switch,
    /// A whole number.
    Count,
    /// A finite number.
    Number,
    /// A number, or one of these words.
    NumberOr(&'static [&'static str]),
    /// A number between 0 and 1, or a percentage.
    Probability,
    /// A probability, or the name of a life such as B10.
    Fraction,
    /// Two numbers, the lower first.
    Range,
    /// Ranks, typed as `3-6,9-10`.
    Ranks,
    /// One of these words.
    Word(&'static [&'static str]),
    /// One of the words that this gives, each with what it means.
    Choice(fn() -> Vec<(&'static str, &'static str)>),
    /// Any text.
    Text,
    /// A column's name or number or, beside a sample in memory, its values.
    Column,
    /// Text with a syntax of its own, such as `A=1,B=2`, or an object that says the same.
    Record,
    /// The name of a file or a folder to read.
    Input,
    /// The name of a file to write.
    Output,
    /// The name of the file for this kind of plot, or just its format: `svg`, `png` or `data`.
    Plot(&'static str),
    /// Observations in memory.
    Sample,
}

impl Kind {
    /// Its word in the catalogue.
    pub fn name(self) -> &'static str {
        match self {
            Self::Switch => "switch",
            Self::Count => "count",
            Self::Number | Self::NumberOr(_) => "number",
            Self::Probability | Self::Fraction => "probability",
            Self::Range => "range",
            Self::Ranks => "ranks",
            Self::Word(_) | Self::Choice(_) => "word",
            Self::Text => "text",
            Self::Column => "column",
            Self::Record => "record",
            Self::Input => "input",
            Self::Output => "output",
            Self::Plot(_) => "plot",
            Self::Sample => "sample",
        }
    }
}

/// Where an option is offered.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Place {
    Everywhere,
    /// On the command line it needs no flag.
    Positional,
    /// Everywhere but on the command line.
    Keyword,
    /// It is taken, and never listed.
    Hidden,
}

/// An option of a command.
#[derive(Debug, Clone, Copy)]
pub struct Parameter {
    /// Its keyword. Its flag has hyphens for the underscores.
    pub name: &'static str,
    pub kind: Kind,
    /// One line, which names other options as a [`Message`](crate::Message)'s template does.
    pub help: &'static str,
    /// What the flag's help calls the value.
    pub value_name: Option<&'static str>,
    /// The value that it has when it is left out, as it would be typed.
    pub default: Option<&'static str>,
    /// What happens when it is left out, if no one value says that.
    pub otherwise: Option<&'static str>,
    pub is_required: bool,
    /// Whether it holds a list, for which one value will do.
    pub is_list: bool,
    /// Whether commas separate the values of its flag.
    pub has_commas: bool,
    /// Another name, which the help shows.
    pub synonym: Option<&'static str>,
    /// Further names, which it does not.
    pub aliases: &'static [&'static str],
    /// Other spellings of its words, each with the word that it stands for.
    pub word_aliases: &'static [(&'static str, &'static str)],
    /// Options that must be given with it.
    pub needs: &'static [&'static str],
    /// Options that must not.
    pub conflicts: &'static [&'static str],
    pub(crate) place: Place,
}

/// Options that belong together. Those with no heading are the command's main ones.
#[derive(Debug, Clone, Copy)]
pub struct Section {
    pub heading: Option<&'static str>,
    pub parameters: &'static [Parameter],
}

impl Section {
    pub const fn main(parameters: &'static [Parameter]) -> Self {
        Self { heading: None, parameters }
    }

    pub const fn headed(heading: &'static str, parameters: &'static [Parameter]) -> Self {
        Self { heading: Some(heading), parameters }
    }
}

/// Each of these sets the field of its name.
impl Parameter {
    pub const fn new(name: &'static str, kind: Kind, help: &'static str) -> Self {
        Self {
            name,
            kind,
            help,
            value_name: None,
            default: None,
            otherwise: None,
            is_required: false,
            is_list: false,
            has_commas: false,
            synonym: None,
            aliases: &[],
            word_aliases: &[],
            needs: &[],
            conflicts: &[],
            place: Place::Everywhere,
        }
    }

    pub const fn value_name(self, name: &'static str) -> Self {
        Self { value_name: Some(name), ..self }
    }

    pub const fn default(self, text: &'static str) -> Self {
        Self { default: Some(text), ..self }
    }

    pub const fn otherwise(self, words: &'static str) -> Self {
        Self { otherwise: Some(words), ..self }
    }

    pub const fn required(self) -> Self {
        Self { is_required: true, ..self }
    }

    /// A list, whose flag is repeated.
    pub const fn list(self) -> Self {
        Self { is_list: true, ..self }
    }

    /// A list, whose flag is repeated or has commas.
    pub const fn comma_list(self) -> Self {
        Self { has_commas: true, ..self.list() }
    }

    pub const fn synonym(self, name: &'static str) -> Self {
        Self { synonym: Some(name), ..self }
    }

    pub const fn aliases(self, aliases: &'static [&'static str]) -> Self {
        Self { aliases, ..self }
    }

    pub const fn word_aliases(self, word_aliases: &'static [(&'static str, &'static str)]) -> Self {
        Self { word_aliases, ..self }
    }

    pub const fn needs(self, needs: &'static [&'static str]) -> Self {
        Self { needs, ..self }
    }

    pub const fn conflicts(self, conflicts: &'static [&'static str]) -> Self {
        Self { conflicts, ..self }
    }

    /// On the command line it needs no flag.
    pub const fn positional(self) -> Self {
        Self { place: Place::Positional, ..self }
    }

    /// The command line does not have it.
    pub const fn keyword_only(self) -> Self {
        Self { place: Place::Keyword, ..self }
    }

    /// It is taken, and never listed.
    pub const fn hidden(self) -> Self {
        Self { place: Place::Hidden, ..self }
    }
}

impl Parameter {
    pub fn is_positional(&self) -> bool {
        self.place == Place::Positional
    }

    pub fn is_keyword_only(&self) -> bool {
        self.place == Place::Keyword
    }

    pub fn is_hidden(&self) -> bool {
        self.place == Place::Hidden
    }

    pub(crate) fn is_called(&self, name: &str) -> bool {
        self.name == name || self.synonym == Some(name) || self.aliases.contains(&name)
    }

    /// The words that it takes, each with what it means if that is said.
    pub fn words(&self) -> Vec<(&'static str, &'static str)> {
        match self.kind {
            Kind::Word(words) | Kind::NumberOr(words) => {
                words.iter().map(|&word| (word, "")).collect()
            }
            Kind::Choice(choices) => choices(),
            _ => Vec::new(),
        }
    }

    /// One value in the form that its field takes, or a clause that says what it must be.
    pub fn read(&self, value: &Value) -> Result<Value, String> {
        let is_single = value.is_string() || value.is_number() || value.is_boolean();
        let text = || typed(value).trim().to_owned();
        match self.kind {
            Kind::Switch if value.is_boolean() => Ok(value.clone()),
            Kind::Switch => Err("it must be true or false".into()),
            Kind::Range => range(&text()),
            Kind::Ranks => match Key::Observed.parse(&text())? {
                Setting::Ranks(ranks) => Ok(ranks.to_vec().into()),
                _ => Err("it must be ranks".into()),
            },
            Kind::Record if value.is_object() => Ok(value.clone()),
            _ if value.get("float").is_some() => Err("it must be a finite number".into()),
            _ if !is_single => Err("it must be a single value".into()),
            Kind::Count => count(&text()).map(Value::from),
            Kind::Number => number(&text()),
            Kind::NumberOr(words) => (self.word(&text()).or_else(|_| number(&text())))
                .map_err(|_| format!("it must be a number, or {}", words.join(" or "))),
            Kind::Probability => probability(&text()).and_then(finite),
            Kind::Fraction => fraction_failed(&text()).and_then(finite),
            Kind::Word(_) | Kind::Choice(_) => self.word(&text()),
            Kind::Plot(_) if !["svg", "png", "data"].contains(&text().as_str()) => {
                let format = ImageFormat::of_file(Path::new(&typed(value)));
                format.map(|_| value.clone()).map_err(|error| error.to_string())
            }
            _ => Ok(label(value).into()),
        }
    }

    fn word(&self, text: &str) -> Result<Value, String> {
        let words: Vec<&str> = self.words().into_iter().map(|(word, _)| word).collect();
        let mut spellings =
            words.iter().map(|&word| (word, word)).chain(self.word_aliases.to_vec());
        match spellings.find(|(spelling, _)| spelling.eq_ignore_ascii_case(text)) {
            Some((_, word)) => Ok(word.into()),
            None => Err(format!("it must be one of {}", words.join(", "))),
        }
    }
}

fn number(text: &str) -> Result<Value, String> {
    text.trim().parse().map_err(|_| "it must be a number".into()).and_then(finite)
}

fn finite(number: f64) -> Result<Value, String> {
    if number.is_finite() { Ok(number.into()) } else { Err("it must be a finite number".into()) }
}

fn range(text: &str) -> Result<Value, String> {
    let ends = text.split_once(',').or_else(|| text.split_once(".."));
    let ends = ends.and_then(|(low, high)| Some(vec![number(low).ok()?, number(high).ok()?]));
    ends.map(Value::from).ok_or_else(|| "it must be two numbers, such as 10,5000".into())
}
