//! The like charts of several groups as one, with a panel for each.

use super::axis::{Axis, Scale};
use super::chart::{Chart, Panel};
use super::error::Error;
use super::layer::Key;
use super::probability::check_groups;

/// Sets the charts of named groups side by side, on axes that take in all of theirs.
///
/// # Errors
/// If there are none, or too many: see [`check_groups`].
pub fn side_by_side(charts: &[(String, Chart)]) -> Result<Chart, Error> {
    let [(_, first), ..] = charts else { return Err(Error::Needs("a group with a result")) };
    check_groups(charts.iter().map(|(_, chart)| chart.panels.len()).sum())?;
    let shared_heading = |line: usize| {
        let heading = &first.headings[line];
        let is_shared = charts.iter().all(|(_, chart)| chart.headings[line] == *heading);
        is_shared.then(|| heading.clone())
    };
    let subtitle = match charts {
        [(name, only)] => [name.as_str(), &only.headings[1]].join(". "),
        _ => shared_heading(1).unwrap_or_default(),
    };
    Ok(Chart {
        headings: [shared_heading(0).unwrap_or_default(), subtitle],
        x: spanning_all(&first.x, charts.iter().map(|(_, chart)| &chart.x))?,
        y: spanning_all(&first.y, charts.iter().map(|(_, chart)| &chart.y))?,
        panels: charts.iter().flat_map(|(name, chart)| panels(name, chart)).collect(),
        legend: legend(charts),
    })
}

fn spanning_all<'a>(
    first: &Axis,
    axes: impl Iterator<Item = &'a Axis> + Clone,
) -> Result<Axis, Error> {
    let scale = match first.scale {
        scale if axes.clone().all(|axis| axis.scale == scale) => scale,
        Scale::Linear | Scale::Log | Scale::Reciprocal(_) => Scale::Linear,
        Scale::Probability(_) => return Err(Error::Needs("one distribution for all the groups")),
    };
    let ends = axes.flat_map(|axis| [axis.value(0.0), axis.value(1.0)]);
    Ok(Axis::spanning(&first.title, scale, ends, 0.0))
}

/// A key such as "Fit: shape 2, scale 30" as its name, and the estimates that are one group's own.
fn parts(key: &Key) -> (&str, Option<&str>) {
    key.name.rsplit_once(": ").map_or((&key.name, None), |(name, own)| (name, Some(own)))
}

fn panels(name: &str, chart: &Chart) -> Vec<Panel> {
    let estimates: Vec<&str> = chart.legend.iter().filter_map(|key| parts(key).1).collect();
    let named = |panel: &Panel| {
        let headings = match (&panel.headings, &estimates[..]) {
            ([own, detail], _) if !own.is_empty() => [format!("{name}: {own}"), detail.clone()],
            (_, [estimates]) => [name.to_owned(), (*estimates).to_owned()],
            _ => [name.to_owned(), String::new()],
        };
        Panel { headings, ..panel.clone() }
    };
    chart.panels.iter().map(named).collect()
}

/// Each key once. One whose look means something else in other panels names its own.
fn legend(charts: &[(String, Chart)]) -> Vec<Key> {
    let mut keys: Vec<(Key, Vec<&str>)> = Vec::new();
    let looks_alike = |one: &Key, other: &Key| one.marks == other.marks && one.ink == other.ink;
    for (group, chart) in charts {
        for key in &chart.legend {
            let key = Key { name: parts(key).0.into(), ..key.clone() };
            match keys.iter_mut().find(|(seen, _)| looks_alike(seen, &key) && seen.name == key.name)
            {
                Some((_, groups)) => groups.push(group),
                None => keys.push((key, vec![group])),
            }
        }
    }
    let worded = |(key, groups): &(Key, Vec<&str>)| {
        let meanings = keys.iter().filter(|(other, _)| looks_alike(other, key)).count();
        let name = match meanings {
            1 => key.name.clone(),
            _ => format!("{}, in {}", key.name, groups.join("; ")),
        };
        Key { name, ..key.clone() }
    };
    keys.iter().map(worded).collect()
}
