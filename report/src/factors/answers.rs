//! Answers many queries: from the tables first, then by simulation.

use super::error::Error;
use rayon::prelude::*;
use std::collections::HashMap;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher, Hash};
use weibull_lookup::query::{Key, Quantity, Query, QueryError};
use weibull_lookup::{Factor, Options, Simulate};

/// The nominal seconds of one core that the simulations of a table or a batch may take.
const MOST_SECONDS: f64 = 7200.0;
/// The most simulations, whatever their nominal cost: the real one is often a tenth of a second or more.
const MOST_SIMULATIONS: usize = 50_000;
/// However few its replicates, a simulation takes about this long to set up and solve.
const LEAST_SECONDS: f64 = 0.02;
/// This many of the slowest lookups take a fraction of a second.
const LOOKUPS_A_STEP: usize = 4096;

/// Is told the stage of a long piece of work and the share of it that is done. False stops the work.
pub type Progress<'a> = &'a mut dyn FnMut(&str, f64) -> bool;

/// The answers, in order.
///
/// The first pass never simulates, so a bad argument in the last query is refused at once.
pub fn answers(
    queries: &[&Query],
    options: &Options,
    progress: Progress,
) -> Result<Vec<Factor>, Error> {
    let mut answers = from_tables(queries, options, progress)?;
    let mut pending: Vec<usize> = (0..queries.len()).filter(|&i| answers[i].is_none()).collect();
    let mut simulations = Simulations::default();
    pending.iter().try_for_each(|&i| simulations.add(i, queries[i], options))?;

    // The library keeps a few recent simulations, so queries that share one go together.
    pending.sort_by_key(|&i| sample(queries[i]));
    for (done, &i) in pending.iter().enumerate() {
        report(progress, "simulating", done, pending.len())?;
        answers[i] = Some(queries[i].answer(options).map_err(|error| Error::Query(i, error))?);
    }
    Ok(answers.into_iter().flatten().collect())
}

/// Checks every query, and answers those that need no simulation under these options.
pub fn from_tables(
    queries: &[&Query],
    options: &Options,
    progress: Progress,
) -> Result<Vec<Option<Factor>>, Error> {
    let (when, tables_only) =
        (options.when_to_simulate(), options.clone().simulate(Simulate::Never));
    let mut answers = Vec::with_capacity(queries.len());
    for step in queries.chunks(LOOKUPS_A_STEP) {
        if !answers.is_empty() {
            report(progress, "looking up", answers.len(), queries.len())?;
        }
        let looked_up: Vec<_> = step.par_iter().map(|query| query.answer(&tables_only)).collect();
        for answer in looked_up {
            answers.push(match answer {
                Ok(factor) => (when != Simulate::Always).then_some(factor),
                Err(QueryError::Lookup(weibull_lookup::Error::OffTable))
                    if when != Simulate::Never =>
                {
                    None
                }
                Err(error) => return Err(Error::Query(answers.len(), error)),
            });
        }
    }
    Ok(answers)
}

fn report(progress: Progress, stage: &str, done: usize, total: usize) -> Result<(), Error> {
    if progress(stage, done as f64 / total as f64) { Ok(()) } else { Err(Error::Stopped) }
}

/// What a query would simulate.
fn sample(query: &Query) -> impl Ord + Hash {
    let counts = [Key::N, Key::R, Key::N2, Key::R2, Key::J, Key::First].map(|key| query.count(key));
    let words = [Key::Estimator, Key::Truth, Key::Distribution].map(|key| query.word(key));
    (counts, query.observed(), words)
}

/// Adds up what queries would simulate, before any of it is spent.
#[derive(Debug, Default)]
pub struct Simulations {
    /// The seconds of each different simulation, by a hash of what it is of.
    each: HashMap<u64, f64>,
    seconds: f64,
}

impl Simulations {
    /// Refuses the query at `index` if it is too costly alone, or with those before it.
    pub fn add(&mut self, index: usize, query: &Query, options: &Options) -> Result<(), Error> {
        let cost = query.cost(options).map_err(|error| Error::Query(index, error))?;
        let question = (!cost.is_shared).then(|| query.level_of(0.0).to_string());
        let key =
            BuildHasherDefault::<DefaultHasher>::default().hash_one((sample(query), question));
        let counted = self.each.entry(key).or_default();
        let more = (cost.seconds.max(LEAST_SECONDS) - *counted).max(0.0);
        *counted += more;
        self.seconds += more;
        if self.seconds > MOST_SECONDS || self.each.len() > MOST_SIMULATIONS {
            let (count, hours) = (self.each.len(), self.seconds / 3600.0);
            return Err(Error::TooManySimulations { count, hours });
        }
        Ok(())
    }
}

/// A note for a query that is sound, but likely not what was meant.
pub fn doubt(query: &Query) -> Option<&'static str> {
    let is_lower = query.quantity() == Quantity::Prediction && !query.confidence_is_level();
    (is_lower && query.real(Key::Level) > 0.5)
        .then_some("a lower limit has confidence 1 − level: for 95% confidence, give level 0.05")
}
