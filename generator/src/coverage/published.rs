//! A preset's results beside those that its paper prints.

use super::keys::{KEYS, Measure};
use super::layout::{Outcome, frame, varying};
use super::study::Study;
use anyhow::{Context, Result};
use std::collections::BTreeMap;
use weibull_report::{Column, Number, Table};

/// A difference of more standard errors than this is counted in the notes.
const ALLOWED: f64 = 3.5;

/// The printed value less ours, in standard errors of both simulations and of the rounding.
fn score(measure: Measure, printed: &str, runs: f64, outcome: &Outcome) -> Result<Option<f64>> {
    let Some((ours, error)) = measure.of(&outcome.tally) else { return Ok(None) };
    let theirs = error * (outcome.tally.coverage.count as f64 / runs).sqrt();
    let decimals = printed.split_once('.').map_or(0, |(_, digits)| digits.len());
    let rounding = 10_f64.powi(-(decimals as i32)) / 12_f64.sqrt();
    Ok(Some((printed.parse::<f64>()? - ours) / error.hypot(theirs).hypot(rounding)))
}

/// `figures` has a header, then lines of the keys, the paper's runs, its coverage and its length,
/// separated by semicolons.
pub fn comparison(study: &Study, outcomes: &[Outcome], figures: &str) -> Result<Table> {
    let keys = varying(outcomes);
    let columns = ["measure", "printed", "ours", "standard_errors"].map(Column::new);
    let mut table = frame(study, outcomes, &keys, columns.into());
    let mut groups: BTreeMap<String, Vec<f64>> = BTreeMap::new();
    for &measure in &study.show {
        for line in figures.lines().skip(1) {
            let cells: Vec<&str> = line.split(';').collect();
            let (name, figures) = cells.split_at(KEYS.len());
            let outcome = outcomes.iter().find(|outcome| outcome.keys == name);
            let outcome = outcome.with_context(|| format!("the study has no row for {line}"))?;
            let printed = figures[1 + measure as usize];
            if printed.is_empty() {
                continue;
            }
            let score = score(measure, printed, figures[0].parse()?, outcome)?;
            let mut row = outcome.cells(&keys);
            row.extend([
                measure.name().into(),
                Number::exact(printed.parse()?).into(),
                measure.of(&outcome.tally).map(|estimate| measure.number(estimate)).into(),
                score.map(|score| Number::decimals(score, 1)).into(),
            ]);
            table.push(row);
            let [.., method, quantity, _, _] = &outcome.keys;
            let quantity = quantity.split(' ').next().unwrap_or_default();
            groups
                .entry(format!("{method} {quantity} {}", measure.name()))
                .or_default()
                .extend(score);
        }
    }
    for (group, scores) in groups {
        let beyond = scores.iter().filter(|score| score.abs() > ALLOWED).count();
        let (count, sum) = (scores.len(), scores.iter().sum::<f64>());
        let mean = sum / count.max(1) as f64;
        table.notes.push(
            format!("{group}: {beyond} of {count} differ by over {ALLOWED} standard errors, and the mean difference is {mean:.1}.").into(),
        );
    }
    Ok(table)
}
