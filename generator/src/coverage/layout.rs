//! A study's results as a table.

use super::keys::{KEYS, Measure};
use super::population::Population;
use super::question::Question;
use super::study::Study;
use super::tally::Tally;
use std::collections::{BTreeMap, HashMap};
use weibull_report::{Cell, Column, Number, Table};

/// One row's result.
pub struct Outcome {
    pub keys: [String; 8],
    pub tally: Tally,
}

impl Outcome {
    /// Those of one population, from a tally for each of its questions.
    pub fn list(
        population: &Population,
        questions: &[Question],
        tallies: Vec<Tally>,
    ) -> impl Iterator<Item = Self> {
        questions.iter().zip(tallies).map(move |(question, tally)| {
            let [method, quantity, level, side] = question.words.clone();
            let (n, censoring) = (population.n.to_string(), population.censoring.to_string());
            let [shape, scale] =
                [population.shape, population.scale].map(|x| Number::exact(x).to_string());
            Self { keys: [n, censoring, shape, scale, method, quantity, level, side], tally }
        })
    }

    /// The values of some keys.
    pub fn cells(&self, keys: &[usize]) -> Vec<Cell> {
        let cell = |text: &str| match (text.parse::<u64>(), text.parse()) {
            (Ok(count), _) => count.into(),
            (_, Ok(number)) => Number::exact(number).into(),
            _ => text.into(),
        };
        keys.iter().map(|&key| cell(&self.keys[key])).collect()
    }
}

/// The keys that have more than one value.
pub fn varying(outcomes: &[Outcome]) -> Vec<usize> {
    let varies = |&key: &usize| outcomes.iter().any(|row| row.keys[key] != outcomes[0].keys[key]);
    (0..KEYS.len()).filter(varies).collect()
}

/// An empty table with the study's title and notes, whose columns start with those of `keys`.
pub fn frame(study: &Study, outcomes: &[Outcome], keys: &[usize], more: Vec<Column>) -> Table {
    let mut table =
        Table::new(keys.iter().map(|&key| Column::new(KEYS[key])).chain(more).collect());
    (table.caption, table.stub) = (study.title.as_str().into(), keys.len());
    let varying = varying(outcomes);
    let fixed = (0..KEYS.len()).filter(|key| !varying.contains(key));
    let fixed: String =
        fixed.map(|key| format!(", {} {}", KEYS[key], outcomes[0].keys[key])).collect();
    let mut notes = vec![format!("{} runs each, seed {}{fixed}.", study.runs, study.seed)];
    notes.extend(shortfalls(study, outcomes));
    table.notes = notes.into_iter().map(Into::into).collect();
    table
}

/// A sentence for each cause of runs without limits, and for limits without a length.
pub fn shortfalls(study: &Study, outcomes: &[Outcome]) -> Vec<String> {
    let mut causes: BTreeMap<String, Vec<u64>> = BTreeMap::new();
    for Outcome { tally, .. } in outcomes {
        for (cause, &count) in &tally.failures {
            causes.entry(format!("Left out, because {cause}")).or_default().push(count);
        }
        if tally.unbounded > 0 && study.show.contains(&Measure::Length) {
            causes
                .entry("Left out of the length, being unbounded".into())
                .or_default()
                .push(tally.unbounded);
        }
    }
    let sentence = |(cause, counts): (String, Vec<u64>)| {
        let (most, rows) = (counts.iter().max().unwrap_or(&0), counts.len());
        format!(
            "{cause}: up to {most} of {} runs, in {rows} of {} results.",
            study.runs,
            outcomes.len()
        )
    };
    causes.into_iter().map(sentence).collect()
}

/// A row for each result, with every key and every figure: for programs.
pub fn long_table(study: &Study, outcomes: &[Outcome]) -> Table {
    let figures = [
        "runs",
        "failed",
        "unbounded",
        "coverage",
        "coverage_se",
        "length",
        "length_se",
        "geometric_length",
    ];
    let keys: Vec<usize> = (0..KEYS.len()).collect();
    let has_miss = study.show.contains(&Measure::Miss);
    let figures = figures.into_iter().chain(["miss", "miss_se"].into_iter().filter(|_| has_miss));
    let mut table = frame(study, outcomes, &keys, figures.map(Column::new).collect());
    for outcome @ Outcome { tally, .. } in outcomes {
        let mut row = outcome.cells(&keys);
        row.extend([study.runs, tally.failed(), tally.unbounded].map(Cell::from));
        for estimate in [tally.coverage.estimate(), tally.length.estimate()] {
            row.push(estimate.map(|(value, _)| Number::significant(value, 6)).into());
            row.push(estimate.map(|(_, error)| Number::significant(error, 3)).into());
        }
        row.push(
            tally.log_length.estimate().map(|(log, _)| Number::significant(log.exp(), 6)).into(),
        );
        if has_miss {
            let miss = Measure::Miss.of(tally);
            row.push(miss.map(|(value, _)| Number::significant(value, 6)).into());
            row.push(miss.map(|(_, error)| Number::significant(error, 3)).into());
        }
        table.push(row);
    }
    table
}

/// The study's own layout: for readers.
pub fn printed_table(study: &Study, outcomes: &[Outcome]) -> Table {
    let across: Vec<usize> = study.across.iter().map(|&key| key as usize).collect();
    let mut down = varying(outcomes);
    down.retain(|key| !across.contains(key));
    if across.is_empty() {
        return listed(study, outcomes, &down);
    }
    let values = |row: &Outcome, keys: &[usize]| -> Vec<String> {
        keys.iter().map(|&key| row.keys[key].clone()).collect()
    };
    let (mut headings, mut stubs) = (Vec::new(), Vec::new());
    let mut tallies = HashMap::new();
    for outcome in outcomes {
        let (stub, heading) = (values(outcome, &down), values(outcome, &across));
        if !headings.contains(&heading) {
            headings.push(heading.clone());
        }
        if stubs.iter().all(|(other, _)| *other != stub) {
            stubs.push((stub.clone(), outcome));
        }
        tallies.insert((stub, heading), &outcome.tally);
    }
    // Columns that share a first heading stand together.
    let order = headings.clone();
    headings.sort_by_key(|heading| order.iter().position(|other| other[0] == heading[0]));
    let entries = || {
        study
            .show
            .iter()
            .flat_map(|&measure| headings.iter().map(move |heading| (measure, heading)))
    };
    let column = |(measure, heading): (Measure, &Vec<String>)| {
        let (last, first) = (heading.len() - 1, (study.show.len() > 1).then(|| measure.name()));
        let name = |place: usize| match heading[place].parse::<f64>() {
            Ok(_) => format!("{} {}", KEYS[across[place]], heading[place]),
            Err(_) => heading[place].clone(),
        };
        let group: Vec<String> =
            first.map(String::from).into_iter().chain((0..last).map(name)).collect();
        Column::new(&name(last)).under(group.join(", "))
    };
    let mut table = frame(study, outcomes, &down, entries().map(column).collect());
    for (stub, first) in stubs {
        let mut row = first.cells(&down);
        row.extend(entries().map(|(measure, heading)| {
            match tallies.get(&(stub.clone(), heading.clone())) {
                Some(tally) => measure.of(tally).map(|estimate| measure.number(estimate)).into(),
                None => Cell::Blank,
            }
        }));
        table.push(row);
    }
    for (place, &measure) in (1..).zip(&study.show) {
        let estimates = outcomes.iter().filter_map(|outcome| measure.of(&outcome.tally));
        let (unit, errors): (_, Vec<f64>) = match measure {
            Measure::Coverage | Measure::Miss => ("", estimates.map(|(_, error)| error).collect()),
            Measure::Length => {
                ("%", estimates.map(|(value, error)| 100.0 * error / value).collect())
            }
        };
        let [least, most] = [f64::min, f64::max].map(|pick| {
            errors.iter().copied().reduce(pick).map(|error| Number::significant(error, 2))
        });
        let note = least.zip(most).map(|(least, most)| {
            format!(
                "The standard error of a {} is from {least}{unit} to {most}{unit}.",
                measure.name()
            )
        });
        if let Some(note) = note {
            table.notes.insert(place.min(table.notes.len()), note.into());
        }
    }
    table
}

/// A row for each result, with the keys that vary.
fn listed(study: &Study, outcomes: &[Outcome], keys: &[usize]) -> Table {
    let columns = study.show.iter().flat_map(|measure| [measure.name(), "s.e."]).chain(["failed"]);
    let mut table = frame(study, outcomes, keys, columns.map(Column::new).collect());
    for outcome in outcomes {
        let mut row = outcome.cells(keys);
        for measure in &study.show {
            let estimate = measure.of(&outcome.tally);
            row.push(estimate.map(|estimate| measure.number(estimate)).into());
            row.push(estimate.map(|(_, error)| Number::significant(error, 2)).into());
        }
        row.push(outcome.tally.failed().into());
        table.push(row);
    }
    table
}
