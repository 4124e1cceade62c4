//! Each design's worst and mean miss rates, method by method.

use super::keys::{Key, Measure};
use super::layout::{Outcome, frame, varying};
use super::study::Study;
use weibull_report::{Cell, Column, Number, Table};

const COLUMNS: [&str; 4] = ["worst", "average", "worst given a bound", "worst for the mean"];

/// The figures of [`COLUMNS`] in percent. The mean has no pivot, so it stands apart from the others.
fn figures(results: &[&Outcome]) -> [Cell; 4] {
    let rates = |of_mean: bool, rate: fn(&Outcome) -> Option<f64>| -> Vec<f64> {
        let wanted =
            results.iter().filter(|one| (one.keys[Key::Quantity as usize] == "mean") == of_mean);
        wanted.filter_map(|one| rate(one)).collect()
    };
    let overall = |one: &Outcome| Some(Measure::Miss.of(&one.tally)?.0);
    let given = |one: &Outcome| Some(1.0 - Measure::Coverage.of(&one.tally)?.0);
    let worst = |rates: Vec<f64>| rates.into_iter().reduce(f64::max);
    let all = rates(false, overall);
    let average = (!all.is_empty()).then(|| all.iter().sum::<f64>() / all.len() as f64);
    [worst(all), average, worst(rates(false, given)), worst(rates(true, overall))]
        .map(|rate| rate.map(|rate| Number::decimals(100.0 * rate, 1)).into())
}

pub fn summary_table(study: &Study, outcomes: &[Outcome]) -> Table {
    const METHOD: usize = Key::Method as usize;
    let mut methods: Vec<&str> = Vec::new();
    for outcome in outcomes {
        if !methods.contains(&&*outcome.keys[METHOD]) {
            methods.push(&outcome.keys[METHOD]);
        }
    }
    let mut keys = varying(outcomes);
    keys.retain(|&key| key < METHOD);
    let columns = methods
        .iter()
        .flat_map(|&method| COLUMNS.map(|name| Column::new(name).under(method.to_owned())));
    let mut table = frame(study, outcomes, &keys, columns.collect());
    for design in outcomes.chunk_by(|one, other| one.keys[..METHOD] == other.keys[..METHOD]) {
        let mut row = design[0].cells(&keys);
        for method in &methods {
            let results: Vec<_> = design.iter().filter(|one| one.keys[METHOD] == *method).collect();
            row.extend(figures(&results));
        }
        table.push(row);
    }
    let meaning = "Misses in percent of all runs, over every quantity but the mean and every side. \
                   The third figure leaves out the runs that gave no bound.";
    table.notes.insert(0, meaning.into());
    table
}
