//! Comparisons, summed up by grid and quantity.

use super::comparison::{Comparison, Probe};
use crate::console::percent;
use weibull_report::{Cell, Column, Format, Table};

/// A column of a summary.
pub type Measure = (&'static str, fn(&[(Probe, Comparison)]) -> Option<f64>);

/// The names of a grid and a quantity.
type Key = (String, &'static str);

#[derive(Default)]
pub struct Tally {
    /// In the order in which they came.
    groups: Vec<(Key, Vec<(Probe, Comparison)>)>,
}

impl Tally {
    pub const MEDIAN: Measure = ("median", |all| median(all, |one| one.difference));
    pub const LARGEST: Measure = ("largest", |all| largest(all, true));
    pub const FAR: Measure = ("largest, far levels", |all| largest(all, false));
    pub const STATED: Measure = ("median stated", |all| median(all, |one| one.stated));
    pub const REFERENCE: Measure = ("median of reference", |all| median(all, |one| one.reference));

    pub fn add(&mut self, grid: &str, probe: Probe, comparison: Comparison) {
        let key = (grid.to_owned(), probe.name());
        match self.groups.iter_mut().find(|group| group.0 == key) {
            Some(group) => group.1.push((probe, comparison)),
            None => self.groups.push((key, vec![(probe, comparison)])),
        }
    }

    pub fn all(&self) -> impl Iterator<Item = &(Probe, Comparison)> {
        self.groups.iter().flat_map(|group| &group.1)
    }

    /// The comparison with the largest `size`.
    pub fn worst(&self, size: impl Fn(&Comparison) -> f64) -> Option<&(Probe, Comparison)> {
        self.all().max_by(|a, b| size(&a.1).total_cmp(&size(&b.1)))
    }

    /// A Markdown table with a row for each group.
    pub fn table(&self, measures: &[Measure]) -> String {
        let names =
            ["grid", "quantity", "queries"].into_iter().chain(measures.iter().map(|one| one.0));
        let mut table = Table::new(names.map(Column::new).collect());
        for ((grid, quantity), all) in &self.groups {
            let mut row: Vec<Cell> =
                vec![grid.clone().into(), (*quantity).into(), (all.len() as u64).into()];
            row.extend(measures.iter().map(|(_, measure)| measure(all).map(percent).into()));
            table.push(row);
        }
        table.render(Format::Markdown)
    }
}

fn median(all: &[(Probe, Comparison)], size: impl Fn(&Comparison) -> f64) -> Option<f64> {
    let mut sizes: Vec<f64> = all.iter().map(|(_, comparison)| size(comparison)).collect();
    sizes.sort_by(f64::total_cmp);
    sizes.get(sizes.len() / 2).copied()
}

fn largest(all: &[(Probe, Comparison)], central: bool) -> Option<f64> {
    let chosen = all.iter().filter(|(probe, _)| probe.is_central() == central);
    chosen.map(|(_, comparison)| comparison.difference).reduce(f64::max)
}
