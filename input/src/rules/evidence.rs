//! What the rules may look at: a sample of the rows, beside what was made of them.

use crate::collect::collector::{Collector, Gathered, Tally};
use crate::collect::settle::Settled;
use crate::columns::layout::Layout;
use crate::columns::profile::Profile;
use crate::columns::times::Times;
use crate::options::{ExtraKind, Options};
use crate::table::body::Table;
use crate::table::filter::Filter;
use std::collections::HashMap;
use weibull_inference::Observation::{self, Below, Between, Failed, Running};

/// A list has no rows to sample, so the rules see this many of its first values.
const MOST_LISTED: usize = 100_000;

/// A table whose every row has been read.
pub struct Read {
    pub table: Table,
    pub collector: Collector,
    pub tally: Tally,
    pub filter: Filter,
}

pub struct Evidence<'a> {
    pub options: &'a Options,
    pub read: &'a Read,
    pub layout: &'a Layout,
    pub status: &'a Settled,
    /// Each column, over the sampled rows.
    pub profiles: Vec<Profile<'a>>,
    /// The observations of those rows, in the groups that the analysis keeps apart. Each is sorted
    /// by value.
    pub groups: Vec<Vec<Unit>>,
    /// Whether some unit of the whole file is still running.
    pub has_survivors: bool,
    /// Whether every row was taken as exact only because nothing said otherwise.
    pub lacks_status: bool,
    /// How many leftover columns vary without naming the units, and so may be tested.
    pub candidates: usize,
}

/// The units of one row that share an observation.
#[derive(Debug, Clone, Copy)]
pub struct Unit {
    /// Its place in the columns of [`Evidence::profiles`].
    pub row: usize,
    pub observation: Observation,
    pub count: u64,
    pub entry: f64,
}

impl Unit {
    /// Its time or limit, or the middle of its interval.
    pub fn value(&self) -> f64 {
        match self.observation {
            Failed(value) | Running(value) | Below(value) => value,
            Between(from, to) => from / 2.0 + to / 2.0,
        }
    }

    pub fn survived(&self) -> bool {
        matches!(self.observation, Running(_))
    }
}

impl<'a> Evidence<'a> {
    pub fn new(read: &'a Read, status: &'a Settled, options: &'a Options) -> Self {
        let Collector { layout, rows, sample, .. } = &read.collector;
        let observations = || rows.iter().filter(|row| row.1 > 0).map(|row| row.0);
        let lacks_status = options.status.is_none()
            && !options.wide
            && layout.status.is_none()
            && !matches!(layout.times, Times::Paired(_) | Times::Surv(..))
            && observations().all(|observation| matches!(observation, Failed(_)));
        let mut evidence = Self {
            options,
            read,
            layout,
            status,
            profiles: read
                .table
                .names
                .iter()
                .map(|name| Profile::new(name, &sample.rows))
                .collect(),
            groups: groups(&read.collector, options),
            has_survivors: observations().any(|observation| matches!(observation, Running(_))),
            lacks_status,
            candidates: 0,
        };
        evidence.candidates = evidence
            .leftovers()
            .filter(|column| !column.names_the_units() && evidence.varies(column))
            .count();
        evidence
    }

    /// The columns that have no role and hold something. Beside one of several samples, none is.
    pub fn leftovers(&self) -> impl Iterator<Item = &Profile<'a>> {
        self.profiles.iter().filter(|column| {
            self.layout.roles[column.at()].is_none()
                && !column.distinct.is_empty()
                && !self.options.wide
        })
    }

    pub fn units(&self) -> impl Iterator<Item = &Unit> + Clone {
        self.groups.iter().flatten()
    }

    /// The column of values, if there is just one.
    pub fn time(&self) -> Option<&Profile<'a>> {
        match self.layout.times {
            Times::Column(time) => Some(&self.profiles[time]),
            _ => None,
        }
    }

    /// That column, if the reader chose it and the user did not.
    pub fn guessed_time(&self) -> Option<&Profile<'a>> {
        self.time().filter(|_| self.options.time.is_none())
    }

    /// Whether a column has more than one value within some group.
    pub fn varies(&self, column: &Profile) -> bool {
        let cell = |unit: &Unit| column.cells[unit.row];
        self.groups.iter().any(|units| units.iter().any(|unit| cell(unit) != cell(&units[0])))
    }

    /// How a message refers to a group: `"Lot" is "A"`.
    pub fn group_label(&self, group: usize) -> String {
        let row = self.groups[group][0].row;
        let setting = |&(at, _): &(usize, bool)| {
            format!("{} is {:?}", self.profiles[at].name.label(), self.profiles[at].cells[row])
        };
        self.layout.extras.iter().map(setting).collect::<Vec<_>>().join(" and ")
    }

    /// The line of the file that a sampled row stands on.
    pub fn line(&self, row: usize) -> usize {
        self.read.collector.sample.rows[row].number
    }
}

fn groups(collector: &Collector, options: &Options) -> Vec<Vec<Unit>> {
    let Collector { layout, rows, entries, extras, sample, .. } = collector;
    let list = 0..if layout.times == Times::List { rows.len().min(MOST_LISTED) } else { 0 };
    let spans = sample.observations().enumerate().chain([(0, list)]);
    let parts =
        || extras.iter().zip(&options.extras).filter(|(_, asked)| asked.kind != ExtraKind::Mode);
    let mut groups: Vec<Vec<Unit>> = Vec::new();
    let mut places = HashMap::new();
    for (row, span) in spans {
        for index in span.filter(|&index| rows[index].1 > 0) {
            let setting = parts().map(|(extra, _)| match extra {
                Gathered::Numbers(numbers) => numbers[index].to_bits(),
                Gathered::Text(_, places) => places[index] as u64,
            });
            let place = *places.entry(setting.collect::<Vec<u64>>()).or_insert(groups.len());
            groups.resize_with(groups.len().max(place + 1), Vec::new);
            let (observation, count) = rows[index];
            let entry = entries.get(index).copied().unwrap_or(0.0);
            groups[place].push(Unit { row, observation, count, entry });
        }
    }
    for units in &mut groups {
        units.sort_by(|one, other| one.value().total_cmp(&other.value()));
    }
    groups
}
