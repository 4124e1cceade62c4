//! A reading as a rule or a refusal proposes it: changes to the options that were given.

use crate::alternative::{Alternative, Analysis};
use crate::options::{CensoredSide, DateOrder, DecimalMark, Extra, ExtraKind, HiddenRows, Options};
use crate::reading::Column;
use crate::role::Role;
use crate::words::text::key;

#[derive(Debug, Clone, PartialEq)]
pub struct Proposal {
    pub meaning: String,
    pub changes: Vec<Set>,
}

/// One change to the options. A column is given by its place, from 0.
#[derive(Debug, Clone, PartialEq)]
pub enum Set {
    Column(Role, usize),
    NoColumn(Role),
    Ignore(usize),
    Failed(Vec<String>),
    Below(Vec<String>),
    Censored(CensoredSide),
    Inspected,
    /// A column, and the rest of a condition on it, such as `>0`.
    Only(usize, String),
    /// Takes back a condition.
    NotOnly(String),
    /// Takes back the extra column with this place among the extras.
    NotExtra(usize),
    SkipLast(usize),
    DropMissing,
    KeepMissing,
    FailedCount(usize),
    RunOut(f64),
    Hidden(HiddenRows),
    List,
    Decimal(DecimalMark),
    DateOrder(DateOrder),

    AsOf(String),
    AsOfColumn(usize),
    Sheet(String),
    Skip(usize),
    Warranty(f64),
    By(usize),
    Regress(usize),
    Modes(usize),
}

impl Proposal {
    pub fn new(meaning: impl Into<String>, changes: impl Into<Vec<Set>>) -> Self {
        Self { meaning: meaning.into(), changes: changes.into() }
    }

    pub fn date_orders() -> [Self; 2] {
        [
            Self::new("day first", [Set::DateOrder(DateOrder::Dmy)]),
            Self::new("month first", [Set::DateOrder(DateOrder::Mdy)]),
        ]
    }

    pub fn decimal_marks() -> [Self; 2] {
        [
            Self::new("decimal points", [Set::Decimal(DecimalMark::Point)]),
            Self::new("decimal commas", [Set::Decimal(DecimalMark::Comma)]),
        ]
    }

    /// The whole reading, given the options so far and the file's columns.
    pub fn applied_to(&self, given: &Options, columns: &[Column]) -> Alternative {
        let mut reading =
            Alternative { meaning: self.meaning.clone(), options: given.clone(), analyses: vec![] };
        for change in &self.changes {
            change.clone().apply(&mut reading, |at| reference(columns, at));
        }
        reading
    }
}

impl Set {
    fn apply(self, reading: &mut Alternative, name: impl Fn(usize) -> String) {
        let Alternative { options, analyses, .. } = reading;
        let mut analyse = |at: usize, kind, analysis: fn(String) -> Analysis| {
            options.extras.push(Extra { name: name(at), kind });
            analyses.push(analysis(name(at)));
        };
        match self {
            Self::By(at) => analyse(at, ExtraKind::Text, Analysis::By),
            Self::Regress(at) => analyse(at, ExtraKind::Inferred, Analysis::Regress),
            Self::Modes(at) => analyse(at, ExtraKind::Mode, Analysis::Modes),
            Self::Column(role, at) => options.assign_named(name(at), role),
            Self::NoColumn(role) => options.assign_none(role),
            Self::Ignore(at) => options.assign_named(name(at), Role::Unused),
            Self::Failed(values) => options.failed = values,
            Self::Below(values) => options.below = values,
            Self::Censored(side) => options.censored = Some(side),
            Self::Inspected => options.inspected = true,
            Self::Only(at, rest) => options.only.push(name(at) + &rest),
            Self::NotOnly(condition) => options.only.retain(|other| *other != condition),
            Self::NotExtra(place) => drop(options.extras.remove(place)),
            Self::SkipLast(rows) => options.skip_last = Some(rows),
            Self::DropMissing => options.drop_missing = true,
            Self::KeepMissing => options.drop_missing = false,
            Self::FailedCount(at) => options.failed_count = Some(name(at)),
            Self::RunOut(time) => options.run_out = Some(time),
            Self::Hidden(choice) => options.hidden = Some(choice),
            Self::List => options.list = true,
            Self::Decimal(mark) => options.decimal = Some(mark),
            Self::DateOrder(order) => options.date_order = Some(order),
            Self::AsOf(date) => options.as_of = Some(date),
            Self::AsOfColumn(at) => options.as_of = Some(name(at)),
            Self::Sheet(sheet) => options.sheet = Some(sheet),
            Self::Skip(lines) => options.skip = lines,
            Self::Warranty(age) => options.warranty = Some(age),
        }
    }
}

/// How an option refers to a column: by its name if that is its alone and easy to type.
fn reference(columns: &[Column], at: usize) -> String {
    let name = &columns[at].name;
    let is_unique = columns.iter().filter(|column| column.name == *name).count() == 1;
    let is_typable = !name.contains(|c: char| c.is_control() || c == ',') && name.len() <= 80;
    let number = (at + 1).to_string();
    if is_unique && is_typable && !name.is_empty() && name != "none" {
        name.clone()
    } else if columns.iter().any(|column| key(&column.name) == number) {
        format!("#{number}")
    } else {
        number
    }
}
