//! From a table's name and lists to the table.

use super::answers::Progress;
use super::axes::Axes;
use super::error::Error;
use super::plain;
use super::presets::PRESETS;
use super::sheet::{Filled, Sheet};
use crate::Format;
use weibull_lookup::Options;
use weibull_lookup::query::{Key, Quantity, Query, QueryError};

/// A table that can be asked for by name.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Entry {
    pub name: &'static str,
    pub about: &'static str,
    /// The arguments that it takes lists for.
    pub keys: &'static [Key],
    /// Whether it is a published layout, which needs no list.
    pub is_preset: bool,
}

/// The quantities, and then the presets.
pub fn catalogue() -> impl Iterator<Item = Entry> {
    let quantities = Quantity::ALL.iter().map(|quantity| Entry {
        name: quantity.name(),
        about: quantity.about(),
        keys: quantity.keys(),
        is_preset: false,
    });
    quantities.chain(PRESETS.iter().map(|preset| Entry {
        name: preset.name,
        about: preset.about,
        keys: preset.takes,
        is_preset: true,
    }))
}

/// What table to make.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Request {
    /// A name from the [`catalogue`].
    pub name: String,
    /// Values and ranges as they are typed, such as `5..20,25`. They replace a preset's own.
    pub lists: Vec<(Key, String)>,
    /// The argument whose values run across a quantity's columns.
    pub across: Option<Key>,
    /// Decimals, in place of those that the error supports.
    pub digits: Option<u8>,
    /// Literal text in place of the caption.
    pub caption: Option<String>,
    /// The key for LaTeX's `\ref`, in place of `tab:NAME`.
    pub label: Option<String>,
    /// How it will be printed: a preset may be laid out otherwise for a program than for a page.
    pub layout: Format,
}

impl Request {
    pub fn new(name: &str) -> Self {
        Self {
            name: name.trim().to_lowercase(),
            lists: Vec::new(),
            across: None,
            digits: None,
            caption: None,
            label: None,
            layout: Format::Markdown,
        }
    }

    /// The query of each entry.
    pub fn queries(&self) -> Result<Vec<Query>, Error> {
        Ok(self.arrange()?.queries().cloned().collect())
    }

    /// Whether the columns are others for a program than for a page, so that one table cannot serve both.
    pub fn has_data_layout(&self) -> Result<bool, Error> {
        let keys = |layout| -> Result<Vec<String>, Error> {
            let sheet = Self { layout, ..self.clone() }.arrange()?;
            Ok(sheet.columns.into_iter().map(|column| column.key).collect())
        };
        Ok(keys(Format::Markdown)? != keys(Format::Csv)?)
    }

    pub fn table(&self, options: &Options, progress: Progress) -> Result<Filled, Error> {
        let mut filled = self.arrange()?.fill(options, self.digits, progress)?;
        let table = &mut filled.table;
        if let Some(caption) = &self.caption {
            // The caption named the arguments that no column shows, so it moves to the notes.
            let old = std::mem::replace(&mut table.caption, caption.as_str().into());
            table.notes.insert(0, old.then("."));
        }
        table.label = Some(self.label.clone().unwrap_or_else(|| format!("tab:{}", self.name)));
        Ok(filled)
    }

    fn arrange(&self) -> Result<Sheet, Error> {
        let axes = || Axes::parse(&self.lists);
        match (self.name.parse(), PRESETS.iter().find(|preset| preset.name == self.name)) {
            (Ok(quantity), _) => plain::arrange(quantity, &axes()?, self.across),
            (_, Some(_)) if self.across.is_some() => {
                Err(Error::layout("a preset has a fixed layout, and does not take `across`"))
            }
            (_, Some(preset)) => {
                let given = self.lists.iter().map(|list| list.0);
                QueryError::refuse_others(preset.name, preset.takes, given)?;
                (preset.sheet)(axes()?, self.layout)
            }
            _ => Err(unknown(&self.name)),
        }
    }
}

fn unknown(name: &str) -> Error {
    let nearness =
        |known: &str| strsim::jaro_winkler(name, known) + f64::from(u8::from(known.contains(name)));
    let mut nearest: Vec<&str> = catalogue().map(|entry| entry.name).collect();
    nearest.sort_by(|a, b| nearness(b).total_cmp(&nearness(a)));
    nearest.truncate(3);
    Error::Unknown { name: name.to_owned(), nearest }
}
