//! The list of values for each argument of a table.

use super::error::Error;
use super::lists;
use weibull_lookup::query::{Key, MOST_ENTRIES, Quantity, Query, QueryError, Setting};

#[derive(Debug, Clone, Default)]
pub struct Axes(Vec<(Key, Vec<Setting>)>);

impl Axes {
    pub fn parse(lists: &[(Key, String)]) -> Result<Self, Error> {
        let axis = |(key, text): &(Key, String)| match lists::settings(*key, text) {
            Ok(list) => Ok((*key, list)),
            Err(why) => Err(QueryError::unreadable(*key, text, why).into()),
        };
        lists.iter().map(axis).collect::<Result<_, _>>().map(Self)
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

    pub fn keys(&self) -> impl Iterator<Item = Key> + Clone {
        self.0.iter().map(|axis| axis.0)
    }

    pub fn has(&self, key: Key) -> bool {
        !self.list(key).is_empty()
    }

    pub fn list(&self, key: Key) -> &[Setting] {
        self.0.iter().find(|axis| axis.0 == key).map_or(&[], |axis| &axis.1)
    }

    /// Refuses a table that has `times` cells for each combination of all the lists, if too large.
    pub fn check_size(&self, times: usize) -> Result<(), Error> {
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

pub fn check_cells(cells: f64) -> Result<(), Error> {
    if cells <= MOST_ENTRIES as f64 { Ok(()) } else { Err(Error::TooManyCells(cells)) }
}
