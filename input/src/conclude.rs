//! From the rows that were collected to the data.

use crate::collect::collector::{Collector, Gathered, Tally};
use crate::collect::settle::settle;
use crate::columns::paired::Paired;
use crate::columns::times::Times;
use crate::data::{Data, Values};
use crate::echo;
use crate::error::{Problem, Result, counted};
use crate::options::Options;
use crate::reading::{Column, Reading, Warning, WarningKind};
use crate::role::Role;
use crate::rules::decide;
use crate::rules::evidence::{Evidence, Read};
use crate::source::row::Row;
use crate::table::chart::Chart;
use weibull_inference::Observation;

/// How many of a column's cells are shown as examples.
const EXAMPLES: usize = 5;

pub fn table(
    mut read: Read,
    options: &Options,
    name: &str,
    origin: &str,
    columns: &[Column],
) -> Result<Data> {
    if read.collector.rows.is_empty() {
        return Err(no_units(&read.tally));
    }
    let status = settle(&mut read.collector, &read.table, options, &mut read.tally)?;
    if read.collector.rows.iter().all(|&(_, count)| count == 0) {
        return Err(no_units(&read.tally));
    }
    let warnings = decide::warnings(&Evidence::new(&read, &status, options), columns);

    let Read { table, collector, tally, .. } = read;
    let (names, layout) = (&table.names, &collector.layout);
    let form = format!("{name}: {}", echo::form(origin, &table, layout.decimal, &tally, options));
    let uses = echo::uses(&collector, names, &status.meanings, options);
    let time_name = match layout.times {
        Times::Column(time) | Times::Paired(Paired { time: Some(time), .. }) => {
            let unit =
                layout.scale.unit.filter(|unit| !layout.scale.named && unit.dimension != "clock");
            let text = Some(&names[time].text).filter(|text| !text.is_empty());
            text.map(|text| unit.map_or(text.clone(), |unit| format!("{text} ({})", unit.name())))
        }
        Times::Dates(dates) => dates.unit().map(|unit| format!("Age ({unit})")),
        _ => None,
    };
    let header = |&(at, _): &(usize, bool)| {
        if names[at].text.is_empty() { names[at].label() } else { names[at].text.clone() }
    };
    let extra_names: Vec<String> = layout.extras.iter().map(header).collect();

    let modes = layout.extras.iter().position(|&(at, _)| layout.modes == Some(at));
    let Collector { mut rows, mut entries, extras, lines, .. } = collector;
    let values = |gathered| match gathered {
        Gathered::Numbers(numbers) => Values::Numbers(numbers),
        Gathered::Text(levels, places) => Values::Text { levels: levels.texts, places },
    };
    let mut extras: Vec<Values> = extras.into_iter().map(values).collect();
    if let Some(place) = modes {
        extras[place] = modes_of_failures(&extras[place], &rows, &lines)?;
    }
    if rows.iter().any(|&(_, count)| count == 0) {
        let kept: Vec<usize> = (0..rows.len()).filter(|&index| rows[index].1 > 0).collect();
        extras = extras.iter().map(|values| values.select(&kept)).collect();
        entries = kept.iter().filter_map(|&index| entries.get(index).copied()).collect();
        rows.retain(|&(_, count)| count > 0);
    }

    if entries.iter().all(|&entry| entry == 0.0) {
        entries = Vec::new();
    }
    let reading = Reading {
        rows: tally.rows,
        dropped: tally.missing,
        form,
        uses,
        columns: columns.to_vec(),
        warnings,
    };
    Ok(Data {
        name: name.into(),
        time_name,
        rows,
        entries,
        extras,
        extra_names,
        reading,
        signed: options.signed,
        chart: None,
    })
}

fn no_units(tally: &Tally) -> Problem {
    Problem::invalid(match tally.missing {
        0 => "no row has a unit with a time above 0",
        _ => "no row is left when those with a missing value are dropped",
    })
}

/// The mode of each failure, and the empty label for each survivor.
fn modes_of_failures(modes: &Values, rows: &[(Observation, u64)], lines: &[u32]) -> Result<Values> {
    let Values::Text { levels, places } = modes else { unreachable!("modes are read as text") };
    let none = String::new();
    let mode = |(index, row): (usize, &(Observation, u64))| match (row, &levels[places[index]]) {
        ((Observation::Running(_), _) | (_, 0), _) => Ok(&none),
        (_, mode) if mode.is_empty() => {
            let problem = Problem::invalid("a unit failed, and has no failure mode")
                .help("give it one, such as \"unknown\"");
            Err(lines
                .get(index)
                .into_iter()
                .fold(problem, |problem, &line| problem.row(line as usize)))
        }
        (_, mode) => Ok(mode),
    };
    let labels = rows.iter().enumerate().map(mode).collect::<Result<Vec<_>>>()?;
    Ok(Values::of_labels(labels.into_iter()))
}

pub fn chart(
    chart: &Chart,
    all: &[Row],
    options: &Options,
    name: &str,
    origin: &str,
    mut columns: Vec<Column>,
) -> Result<Data> {
    let (rows, calendar) = chart.read(all, options)?;
    chart.periods.clone().chain([chart.shipped]).for_each(|at| columns[at].role = Role::Count);
    let uses = chart.uses(all, options)?;
    let doubt = chart.unstated_cover(all).filter(|_| options.warranty.is_none());
    let warnings = Vec::from_iter(doubt.map(|(message, readings)| Warning {
        kind: WarningKind::Truncation,
        message,
        rule: "warranty-cover",
        columns: Vec::new(),
        readings: readings.iter().map(|one| one.applied_to(options, &columns)).collect(),
    }));
    let shipments = all.len() - chart.header - 1;
    let form = format!("{name}: {}, {origin}", counted(shipments, "row"));
    let reading = Reading { rows: shipments, form, uses, columns, warnings, ..Reading::default() };
    let time_name = Some("Time in service (periods)".into());
    Ok(Data {
        name: name.into(),
        time_name,
        rows,
        entries: vec![],
        extras: vec![],
        extra_names: vec![],
        reading,
        signed: false,
        chart: Some(calendar),
    })
}

/// The columns under these names, before any has a role.
pub fn columns<'a>(names: impl Iterator<Item = &'a str>, body: &[Row]) -> Vec<Column> {
    let column = |(at, name): (usize, &str)| Column {
        number: at + 1,
        name: name.into(),
        role: Role::Unused,
        examples: body
            .iter()
            .take(EXAMPLES)
            .map(|row| row.cell(at).chars().take(60).collect())
            .collect(),
        is_sample: false,
    };
    names.enumerate().map(column).collect()
}
