//! Leftover labels: several populations, or several units, in one column of values.

use crate::collect::collector::Gathered;
use crate::collect::levels::Watch;
use crate::error::{quoted_list, shell_word};
use crate::reading::{Warning, WarningKind};
use crate::table::name::Name;
use crate::words::names::Hint;
use crate::words::units::Unit;
use statrs::distribution::{ContinuousCDF, FisherSnedecor};
use std::collections::BTreeMap;
use weibull_inference::Observation;

/// Groups plainly differ if they explain this share of the variance of the log times, with a p-value
/// below this. The first pair is for small files; the second lets large ones show a smaller share.
const PLAINLY: [(f64, f64); 2] = [(0.5, 1e-3), (0.15, 1e-6)];

pub fn examine(
    watch: &Watch,
    name: &Name,
    rows: &[(Observation, u64)],
    extras: &[Gathered],
) -> Option<Warning> {
    let values = &watch.levels.texts;
    if values.len() < 2 || name.hint == Hint::Mode {
        return None;
    }
    let setting = |index: usize| -> Vec<u64> {
        let of = |extra: &Gathered| match extra {
            Gathered::Numbers(numbers) => numbers[index].to_bits(),
            Gathered::Text(_, places) => places[index] as u64,
        };
        extras.iter().map(of).collect()
    };
    // The log times by group, within each setting of the columns that the analysis already parts.
    let mut settings: BTreeMap<Vec<u64>, BTreeMap<usize, Vec<f64>>> = BTreeMap::new();
    for (index, place) in watch.sampled().filter(|&(index, _)| rows[index].1 > 0) {
        let logs = settings.entry(setting(index)).or_default().entry(place).or_default();
        match rows[index].0 {
            Observation::Failed(time) => logs.push(libm::log(time)),
            Observation::Between(from, to) => logs.push(libm::log(from / 2.0 + to / 2.0)),
            // Where a unit was stopped says little of its life.
            Observation::Running(_) | Observation::Below(_) => {}
        }
    }
    if settings.values().all(|groups| groups.len() < 2) {
        return None;
    }
    let (label, typed, held) = (name.label(), name.typed(), quoted_list(values));
    let column = if name.text.is_empty() { typed.clone() } else { name.text.clone() };
    let only = shell_word(&format!("{column}={}", values[0]));
    let units: Vec<&Unit> = values.iter().filter_map(|value| Unit::named(value)).collect();
    let are_units = name.has("unit units uom einheit")
        || (units.len() == values.len() && values.iter().all(|value| value.len() > 1));
    if are_units && units.iter().any(|unit| *unit != units[0]) {
        return Some(Warning::new(
            WarningKind::Units,
            format!(
                "the values were taken as they stand, but {label} holds {held}: convert them to one unit, or give \
             --only {only}, or --ignore {typed}"
            ),
        ));
    }
    let differ =
        name.hint == Hint::Population || (!watch.overflowed && plainly_differ(settings.values()));
    differ.then(|| Warning::new(WarningKind::Populations, format!(
        "the rows were pooled, but {label} parts them into groups that {} ({held}): choose one with --only {only}, \
         analyse each with --by {typed}, or pool them with --ignore {typed}",
        if name.hint == Hint::Population { "may be different things" } else { "plainly differ" }
    )))
}

/// The analysis of variance between groups, within settings.
fn plainly_differ<'a>(settings: impl Iterator<Item = &'a BTreeMap<usize, Vec<f64>>>) -> bool {
    let (mut between, mut within, mut between_df, mut within_df) = (0.0, 0.0, 0.0, 0.0);
    for groups in settings {
        let all = groups.values().flatten();
        let overall = all.clone().sum::<f64>() / all.count() as f64;
        for (earlier, logs) in groups.values().filter(|logs| !logs.is_empty()).enumerate() {
            let n = logs.len() as f64;
            let mean = logs.iter().sum::<f64>() / n;
            between += n * (mean - overall) * (mean - overall);
            within += logs.iter().map(|log| (log - mean) * (log - mean)).sum::<f64>();
            between_df += f64::from(earlier > 0);
            within_df += n - 1.0;
        }
    }
    // Labels that are nearly one to a row name units, and those with no spread restate the times.
    if within_df < f64::max(3.0, between_df) || within < 1e-12 * between || between == 0.0 {
        return false;
    }
    let Ok(distribution) = FisherSnedecor::new(between_df, within_df) else { return false };
    let p_value = distribution.sf((between / between_df) / (within / within_df));
    PLAINLY.iter().any(|&(share, most)| between > share * (between + within) && p_value < most)
}
