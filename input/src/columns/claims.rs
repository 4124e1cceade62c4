//! The columns of a table, and the roles that they have been given so far.

use super::profile::Profile;
use crate::error::{Problem, Result};
use crate::proposal::{Proposal, Set};
use crate::role::Role;
use crate::table::name::{self, Name};

pub struct Claims<'a> {
    pub names: &'a [Name],
    pub profiles: &'a [Profile<'a>],
    pub headed: bool,
    /// `Some(Role::Unused)` for a column that the user has set aside.
    pub roles: Vec<Option<Role>>,
}

/// What a flag says of a role.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Asked {
    Nothing,
    /// The flag is `none`.
    NoColumn,
    Column(usize),
}

impl Asked {
    /// The column that was asked for, or else the one that `find` finds.
    pub fn or_find(self, find: impl FnOnce() -> Result<Option<usize>>) -> Result<Option<usize>> {
        match self {
            Self::Nothing => find(),
            Self::NoColumn => Ok(None),
            Self::Column(column) => Ok(Some(column)),
        }
    }
}

impl<'a> Claims<'a> {
    /// The columns with no role yet that pass a test.
    pub fn free(&self, test: impl Fn(&Profile) -> bool) -> Vec<&'a Profile<'a>> {
        let is_free = |profile: &&Profile| self.roles[profile.at()].is_none() && test(profile);
        self.profiles.iter().filter(is_free).collect()
    }

    pub fn claim(&mut self, column: usize, role: Role) -> usize {
        self.roles[column] = Some(role);
        column
    }

    /// Claims the column that a flag names.
    pub fn take(&mut self, wanted: &str, role: Role) -> Result<usize> {
        let column = name::find(self.names, wanted)?;
        match self.roles[column] {
            Some(Role::Unused) if role == Role::Unused => Ok(column),
            Some(_) => Err(Problem::options(format!(
                "{} is named for two uses",
                self.names[column].label()
            ))),
            None => Ok(self.claim(column, role)),
        }
    }

    pub fn named(&mut self, flag: &Option<String>, role: Role) -> Result<Option<usize>> {
        flag.as_ref().map(|wanted| self.take(wanted, role)).transpose()
    }

    pub fn optional(&mut self, flag: &Option<String>, role: Role) -> Result<Asked> {
        Ok(match flag.as_deref() {
            None => Asked::Nothing,
            Some("none") => Asked::NoColumn,
            Some(wanted) => Asked::Column(self.take(wanted, role)?),
        })
    }
}

/// The first few of these columns, for a message.
pub fn labels(profiles: &[&Profile]) -> String {
    profiles.iter().take(12).map(|profile| profile.name.label()).collect::<Vec<_>>().join(", ")
}

/// A reading for each column, in which it has the role. `what` says what such a column holds.
pub fn each_as(role: Role, what: &str, profiles: &[&Profile]) -> Vec<Proposal> {
    let proposal = |column: &&Profile| {
        Proposal::new(
            format!("{what} in {}", column.name.label()),
            [Set::Column(role, column.at())],
        )
    };
    profiles.iter().take(12).map(proposal).collect()
}

/// Refuses several columns that have a claim to one optional role.
pub fn one_of(role: Role, what: &str, profiles: &[&Profile]) -> Problem {
    Problem::ambiguous(format!("the {what} could be in any of {}", labels(profiles)))
        .readings(each_as(role, what, profiles))
        .reading(format!("no {what}"), [Set::NoColumn(role)])
}
