//! From the rows that were collected to the data, with the warnings that need the whole file.

use crate::collect::collector::{Collector, Gathered, Tally};
use crate::collect::levels::Watch;
use crate::collect::settle::settle;
use crate::columns::paired::Paired;
use crate::columns::times::Times;
use crate::data::{Data, Values};
use crate::echo;
use crate::error::{Problem, Result, counted, excerpt, quoted_list};
use crate::leftover::{codes, populations};
use crate::options::Options;
use crate::reading::{Column, Reading, Role, Warning, WarningKind};
use crate::source::row::Row;
use crate::table::body::Table;
use crate::table::chart::Chart;
use crate::table::filter::Filter;
use std::collections::HashMap;
use unicode_normalization::UnicodeNormalization;
use weibull_inference::Observation;

/// How many of a column's cells are shown as examples.
const EXAMPLES: usize = 5;

/// A table whose every row has been read.
pub struct Read {
    pub table: Table,
    pub collector: Collector,
    pub tally: Tally,
    pub filter: Filter,
}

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
    let meanings = settle(&mut read.collector, &read.table.names, options, &mut read.tally)?;
    let mut warnings = std::mem::take(&mut read.collector.layout.warnings);
    warnings.extend(leftover_labels(&read, options));
    warnings.extend(rows_in_doubt(&read, options));
    // These know least about the cause, so they give way to any other warning of their kind.
    for warning in last_doubts(&read, options) {
        if warnings.iter().all(|other| other.kind != warning.kind) {
            warnings.push(warning);
        }
    }

    let Read { table, collector, tally, .. } = read;
    let (names, layout) = (&table.names, &collector.layout);
    let form = format!("{name}: {}", echo::form(origin, &table, layout.decimal, &tally, options));
    let uses = echo::uses(&collector, names, &meanings, options);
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

    let Collector { mut rows, mut entries, extras, .. } = collector;
    let values = |gathered| match gathered {
        Gathered::Numbers(numbers) => Values::Numbers(numbers),
        Gathered::Text(levels, places) => Values::Text { levels: levels.texts, places },
    };
    let mut extras: Vec<Values> = extras.into_iter().map(values).collect();
    if rows.iter().any(|&(_, count)| count == 0) {
        let kept: Vec<usize> = (0..rows.len()).filter(|&index| rows[index].1 > 0).collect();
        extras = extras.iter().map(|values| values.select(&kept)).collect();
        entries = kept.iter().filter_map(|&index| entries.get(index).copied()).collect();
        rows.retain(|&(_, count)| count > 0);
    }
    if rows.is_empty() {
        return Err(no_units(&tally));
    }
    if entries.iter().all(|&entry| entry == 0.0) {
        entries = Vec::new();
    }
    warnings.extend(
        extras.iter().zip(&extra_names).filter_map(|(values, name)| look_alikes(values, name)),
    );
    let reading = Reading {
        rows: tally.rows,
        dropped: tally.missing,
        form,
        uses,
        columns: columns.to_vec(),
        warnings,
    };
    Ok(Data { name: name.into(), time_name, rows, entries, extras, extra_names, reading })
}

fn no_units(tally: &Tally) -> Problem {
    Problem::invalid(match tally.missing {
        0 => "no row has a unit with a time above 0",
        _ => "no row is left when those with a missing value are dropped",
    })
}

/// Whether every row was taken as exact only because nothing said otherwise.
fn lacks_status(Collector { layout, rows, .. }: &Collector, options: &Options) -> bool {
    options.status.is_none()
        && !options.wide
        && !options.suspended
        && layout.status.is_none()
        && rows.iter().all(|row| matches!(row, (Observation::Failed(_), _) | (_, 0)))
}

fn last_doubts(Read { table, collector, .. }: &Read, options: &Options) -> Vec<Warning> {
    let stray = collector.numbering.as_ref().and_then(|numbering| numbering.warning(&table.names));
    let mut warnings = Vec::from_iter(stray.filter(|_| options.skip_last != Some(0)));
    if lacks_status(collector, options) {
        warnings.extend(table.remark.as_ref().map(|(row, text)| Warning::new(WarningKind::Status, format!(
            "every row was taken as failed, but row {row} says {}: add such units, marked with +, or give --status none",
            excerpt(text)
        ))));
        warnings.extend(codes::common_end(&collector.rows));
    }
    warnings
}

fn leftover_labels(Read { table, collector, .. }: &Read, options: &Options) -> Vec<Warning> {
    let (layout, rows) = (&collector.layout, &collector.rows[..]);
    let asks = options.status.is_none() && !options.wide && !collector.watches.is_empty();
    let lacks_status = asks && lacks_status(collector, options);
    let doubt = |watch: &Watch| {
        let name = &table.names[watch.column];
        let status = || {
            let remark = asks
                .then(|| codes::censoring_remark(watch, name, rows, layout.status.is_some()))
                .flatten();
            remark.or_else(|| lacks_status.then(|| codes::status(watch, name, rows)).flatten())
        };
        let groups = populations::examine(watch, name, rows, &collector.extras);
        groups.into_iter().chain(status()).chain(codes::summary_label(watch, name))
    };
    collector.watches.iter().flat_map(doubt).collect()
}

fn rows_in_doubt(
    Read { table, collector, tally, filter }: &Read,
    options: &Options,
) -> Vec<Warning> {
    let mut warnings = Vec::new();
    if tally.hidden > 0 && options.hidden.is_none() {
        warnings.push(Warning::new(WarningKind::HiddenRows, format!(
            "the sheet has {}, and all were read: give --hidden skip for only the rows that it shows, or --hidden keep",
            counted(tally.hidden, "hidden row")
        )));
    }
    if let (Some(row), Times::Interval(_, upper)) =
        (collector.open_by_error, collector.layout.times)
    {
        warnings.push(Warning::new(WarningKind::Status, format!(
            "{} holds the error #N/A in row {row}, which was taken as no upper end: empty such cells if the \
             units are still running", table.names[upper].label()
        )));
    }
    let times = collector.layout.times;
    let cuts_times = filter
        .0
        .iter()
        .find(|condition| condition.cut_positive && times == Times::Column(condition.column));
    warnings.extend(cuts_times.map(|condition| Warning::new(WarningKind::Truncation, format!(
        "--only {:?} leaves out units by their times, which truncates the sample, and the fit does not allow for that",
        condition.text
    ))));
    warnings
}

/// A warning if two values of a text column may be one name, typed in two ways.
fn look_alikes(values: &Values, name: &str) -> Option<Warning> {
    let Values::Text { levels, .. } = values else { return None };
    let mut seen = HashMap::new();
    let pair = levels.iter().find_map(|level| {
        let letters = level.trim_end_matches('.').nfkc().filter(|c| !c.is_whitespace());
        let plain: String = letters.flat_map(char::to_lowercase).collect();
        Some([seen.insert(plain, level)?, level])
    })?;
    let message = format!(
        "{name:?} has values that look alike, and they are taken as different: {}",
        quoted_list(pair)
    );
    Some(Warning::new(WarningKind::LookAlike, message))
}

pub fn chart(
    chart: &Chart,
    all: &[Row],
    name: &str,
    origin: &str,
    mut columns: Vec<Column>,
) -> Result<Data> {
    let rows = chart.observations(all)?;
    chart.periods.clone().chain([chart.shipped]).for_each(|at| columns[at].role = Role::Count);
    let [shipped, first, last] =
        [chart.shipped, chart.periods.start, chart.periods.end - 1].map(|at| &columns[at].name);
    let uses = format!(
        "a warranty chart: units shipped in {shipped:?}; returns in {first:?} to {last:?}, each failed within its \
         period in service; the rest still running"
    );
    let shipments = all.len() - chart.header - 1;
    let form = format!("{name}: {}, {origin}", counted(shipments, "row"));
    let reading = Reading { rows: shipments, form, uses, columns, ..Reading::default() };
    let time_name = Some("Time in service (periods)".into());
    Ok(Data {
        name: name.into(),
        time_name,
        rows,
        entries: vec![],
        extras: vec![],
        extra_names: vec![],
        reading,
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
