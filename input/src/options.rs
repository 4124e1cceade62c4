//! What the user says about a file.

use crate::role::Role;

use serde::{Deserialize, Serialize};

/// Settles what a file leaves in doubt. A message names a field in backticks.
///
/// A column is given by its name, or by its number from 1.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Options {
    /// The column of times or measurements.
    pub time: Option<String>,
    /// The column that says which units failed, or `none`.
    pub status: Option<String>,
    /// The column that says how many units a row stands for, or `none`.
    pub count: Option<String>,
    /// The column that says how many of a row's units failed. The rest of its count were running.
    pub failed_count: Option<String>,
    /// The column of the lower ends of intervals.
    pub lower: Option<String>,
    /// The column of the upper ends of intervals.
    pub upper: Option<String>,
    /// The column of the dates on which lives began.
    pub from: Option<String>,
    /// The column of the dates on which lives ended.
    pub to: Option<String>,
    /// The date, or the column of dates, until which a unit with no second date ran.
    pub as_of: Option<String>,
    /// Which of the day and the month comes first in a date such as 01/02/2024.
    pub date_order: Option<DateOrder>,
    /// The column of the ages at which units came under observation, or `none`.
    pub entry: Option<String>,
    /// The column of the detection limits of non-detects, or `none`.
    pub limit: Option<String>,
    /// Columns that have no bearing on the answer.
    pub ignore: Vec<String>,
    /// The status values that mean a failure, or `none`. The others are censored.
    pub failed: Vec<String>,
    /// With `failed`, the status values that mean a value below the one given.
    pub below: Vec<String>,
    /// Which side of its time a censored value is on.
    pub censored: Option<CensoredSide>,
    /// Each unit was inspected once, so that a failure came at some time before its row's.
    pub inspected: bool,
    /// Values at or above this are run-outs: units that were still running.
    pub run_out: Option<f64>,
    /// The periods in service for which a warranty chart counts returns. Other files do not use it.
    pub warranty: Option<f64>,
    /// What a warranty chart's returns say of their ages. Other files do not use it.
    pub returns: Option<Returns>,
    /// Allows values of 0 and below, for a distribution that has them.
    pub signed: bool,
    /// The file lists only units that are still running.
    pub suspended: bool,
    /// Conditions such as `Analyte=Zinc` or `speed>0`. A row must meet them all, but only one of
    /// several `=` on the same column.
    pub only: Vec<String>,
    /// Passes over so many lines at the top.
    pub skip: usize,
    /// Passes over so many rows at the bottom, and looks for no other summary there.
    pub skip_last: Option<usize>,
    /// Leaves out rows that have no value, and counts them.
    pub drop_missing: bool,
    /// What to do with the hidden rows of a workbook.
    pub hidden: Option<HiddenRows>,
    /// Takes every cell as a time.
    pub list: bool,
    /// The decimal mark.
    pub decimal: Option<DecimalMark>,
    /// The sheet of a workbook.
    pub sheet: Option<String>,
    /// Groups or covariates, to be returned beside the observations.
    pub extras: Vec<Extra>,
    /// The time column is one sample among several, so that its empty cells are not units.
    #[serde(skip)]
    pub(crate) wide: bool,
}

/// The side of its recorded value on which a censored value lies.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum CensoredSide {
    /// Below a detection limit.
    Left,
    /// Still running.
    Right,
}

/// The mark between a number's whole part and its fraction.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum DecimalMark {
    /// 1,234.5
    Point,
    /// 1.234,5
    Comma,
}

/// The order of the parts of a date that ends in its year.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum DateOrder {
    /// 31/12/2024
    Dmy,
    /// 12/31/2024
    Mdy,
}

/// What to do with the rows that a workbook hides.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum HiddenRows {
    /// Reads them like the others.
    Keep,
    /// Leaves them out.
    Skip,
}

/// A further column to return beside each observation.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Extra {
    /// Its name, or its number from 1.
    pub name: String,
    /// How it is read.
    #[serde(default)]
    pub kind: ExtraKind,
}

/// How an extra column is read.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum ExtraKind {
    /// As labels.
    #[default]
    Text,
    /// As numbers if most of its first cells are, and otherwise as labels.
    Inferred,
    /// As failure modes. A unit that did not fail has the empty label. If the file has no other
    /// status, this column is also that.
    Mode,
}

impl Options {
    /// Gives a role to the column with this number from 1, in place of any that it was assigned.
    ///
    /// [`Role::Extra`] makes it a column of groups.
    pub fn assign(&mut self, column: usize, role: Role) {
        // A bare number would find a column that is named so.
        self.assign_named(format!("#{column}"), role);
    }

    /// Says that no column has a role.
    pub(crate) fn assign_none(&mut self, role: Role) {
        if let Some(slot) = self.slot(role) {
            *slot = Some("none".into());
        }
        if role == Role::Status {
            self.failed.clear();
            self.below.clear();
        }
    }

    pub(crate) fn assign_named(&mut self, wanted: String, role: Role) {
        let is_other = |name: &String| *name != wanted;
        for other in Role::ALL {
            if let Some(slot) = self.slot(*other) {
                *slot = slot.take().filter(is_other);
            }
        }
        self.ignore.retain(is_other);
        self.extras.retain(|extra| is_other(&extra.name));
        match role {
            Role::Time => (self.lower, self.upper, self.from, self.to) = (None, None, None, None),
            Role::Lower | Role::Upper => (self.time, self.from, self.to) = (None, None, None),
            Role::From | Role::To => (self.time, self.lower, self.upper) = (None, None, None),
            _ => {}
        }
        match self.slot(role) {
            Some(slot) => *slot = Some(wanted),
            None if role == Role::Extra => {
                self.extras.push(Extra { name: wanted, kind: ExtraKind::Text });
            }
            None => self.ignore.push(wanted),
        }
    }

    fn slot(&mut self, role: Role) -> Option<&mut Option<String>> {
        Some(match role {
            Role::Time => &mut self.time,
            Role::Status => &mut self.status,
            Role::Count => &mut self.count,
            Role::Lower => &mut self.lower,
            Role::Upper => &mut self.upper,
            Role::From => &mut self.from,
            Role::To => &mut self.to,
            Role::Entry => &mut self.entry,
            Role::Limit => &mut self.limit,
            Role::Extra | Role::Unused => return None,
        })
    }

    /// The columns that are asked for by name, which help to find the header.
    pub(crate) fn named_columns(&self) -> Vec<&str> {
        let Self { time, status, count, lower, upper, from, to, entry, limit, .. } = self;
        let flags = [time, status, count, lower, upper, from, to, entry, limit];
        let extras = self.extras.iter().map(|extra| &extra.name);
        flags
            .into_iter()
            .flatten()
            .chain(&self.failed_count)
            .chain(extras)
            .map(String::as_str)
            .collect()
    }

    /// Whether the user has said where the times are.
    pub(crate) fn names_times(&self) -> bool {
        let ends = [&self.time, &self.lower, &self.upper, &self.from, &self.to];
        self.list || ends.iter().any(|flag| flag.is_some())
    }
}

/// What a warranty chart's count of returns says of their ages.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Returns {
    /// Each failed at some time within its period in service.
    #[default]
    Intervals,
    /// Each failed at the end of that period, as some programs take it. This raises the shape.
    Exact,
}
