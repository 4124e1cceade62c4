//! The list of values for each argument of a table.

use crate::failure::Failure;
use crate::query::lists::{self, MOST_CELLS};
use crate::query::{Flags, Key, Quantity, Query, Setting, Spelling};

#[derive(Debug, Clone, Default)]
pub struct Axes(Vec<(Key, Vec<Setting>)>);

impl Axes {
    pub fn parse(flags: &Flags) -> Result<Self, Failure> {
        let axis = |(key, text)| match lists::settings(key, text) {
            Ok(list) => Ok((key, list)),
            Err(why) => Err(Spelling::Flags.unreadable(key, text, &why)),
        };
        flags.texts().map(axis).collect::<Result<_, _>>().map(Self)
    }

    /// Takes these lists, written as flags would have them, for the keys that have none.
    #[must_use]
    pub fn or(mut self, defaults: &[(Key, &str)]) -> Self {
        for &(key, text) in defaults {
            if !self.has(key) {
                self.0.push((key, lists::settings(key, text).expect("a preset's list is valid")));
            }
        }
        self
    }

    pub fn keys(&self) -> Vec<Key> {
        self.0.iter().map(|axis| axis.0).collect()
    }

    pub fn has(&self, key: Key) -> bool {
        !self.list(key).is_empty()
    }

    pub fn list(&self, key: Key) -> &[Setting] {
        self.0.iter().find(|axis| axis.0 == key).map_or(&[], |axis| &axis.1)
    }

    /// Refuses a table that has `times` cells for each combination of all the lists, if too large.
    pub fn check_size(&self, times: usize) -> Result<(), Failure> {
        check_cells(self.0.iter().map(|axis| axis.1.len() as f64).product::<f64>() * times as f64)
    }

    /// Every combination of the lists for `keys`. The last key runs fastest.
    pub fn cross(&self, quantity: Quantity, keys: &[Key]) -> Vec<Query> {
        let mut queries = vec![Query::new(quantity)];
        for &key in keys.iter().filter(|&&key| self.has(key)) {
            let pairs =
                queries.iter().flat_map(|query| self.list(key).iter().map(move |s| (query, s)));
            queries =
                pairs.map(|(query, setting)| query.clone().with(key, setting.clone())).collect();
        }
        queries
    }
}

pub fn check_cells(cells: f64) -> Result<(), Failure> {
    if cells <= MOST_CELLS as f64 {
        return Ok(());
    }
    Err(Failure::usage(format!("the table would have {cells} cells, and the limit is a million"))
        .help("shorten a list, or give a range a step, as in 10..1000:10"))
}
