//! Several populations, or several units of measurement, in one column of values.

use super::evidence::Evidence;
use super::rule::{Finding, Rule, Strength::*, Subject::*};
use super::{dependence, harmless};
use crate::collect::collector::Gathered;
use crate::columns::profile::Profile;
use crate::error::{counted, quoted_list};
use crate::proposal::{Proposal, Set};
use crate::reading::WarningKind::{LookAlike, Populations, Units};
use crate::words::names::{Hint, STRESSES};
use crate::words::units::Unit;
use std::collections::HashMap;
use unicode_normalization::UnicodeNormalization;

pub const RULES: &[Rule] = &[
    Rule { name: "dependence", kind: Populations, strength: Weak, looks_at: Leftover(depends) },
    Rule {
        name: "stress-levels",
        kind: Populations,
        strength: Fair,
        looks_at: Leftover(stress_levels),
    },
    Rule { name: "analytes", kind: Populations, strength: Strong, looks_at: Leftover(analytes) },
    Rule { name: "mixed-units", kind: Units, strength: Strong, looks_at: Leftover(mixed_units) },
    Rule { name: "look-alike", kind: LookAlike, strength: Strong, looks_at: File(look_alike) },
];

/// The share of files in which unrelated columns raise a doubt, however many they are.
const FALSE_ALARMS: f64 = 0.01;
/// The same for one column that is named or set like a stress, where dependence is expected.
const FALSE_ALARMS_OF_A_STRESS: f64 = 0.05;
/// Levels that are closer than this ratio may be one setting, measured again and rounded.
const LEAST_SPREAD: f64 = 1.25;
/// More groups than this are not offered an analysis each.
const MOST_GROUPS: usize = 50;

/// The default: a column that nothing shows to be harmless, and on which the values depend.
fn depends(evidence: &Evidence, column: &Profile) -> Option<Finding> {
    if harmless::is_shown(evidence, column) {
        return None;
    }
    let found = dependence::test(evidence, column);
    let level = match column.name.has(STRESSES) || is_set_in_steps(column) {
        true => FALSE_ALARMS_OF_A_STRESS,
        false => FALSE_ALARMS / evidence.candidates.max(1) as f64,
    };
    let place = found.group.map(|group| format!(" where {}", evidence.group_label(group)));
    let message = format!(
        "the values depend on {} ({}){}, so these rows may not be one population",
        column.name.label(),
        counted(column.distinct.len(), "value"),
        place.unwrap_or_default()
    );
    let finding = Finding { p_value: found.p_value, ..Finding::new(message) };
    (found.p_value < level).then(|| finding.readings(ways_to_part(column)))
}

/// Whether its numbers stand at even steps, as the levels of an experiment do. Labels step by 1.
fn is_set_in_steps(column: &Profile) -> bool {
    let mut levels: Vec<f64> = column.numbers().collect();
    levels.sort_by(f64::total_cmp);
    levels.dedup();
    let step = |pair: &[f64]| pair[1] - pair[0];
    levels.len() > 2
        && column.most() >= LEAST_SPREAD * column.least()
        && step(&levels) != 1.0
        && levels.windows(2).all(|pair| (step(pair) / step(&levels) - 1.0).abs() < 1e-6)
}

/// A stress that was set at a few levels. A small test cannot show that it made no difference.
fn stress_levels(evidence: &Evidence, column: &Profile) -> Option<Finding> {
    let (least, most) = (column.least(), column.most());
    let is_set = column.distinct.len() <= 12 && 2 * column.distinct.len() <= column.cells.len();
    // The temperature of a room, read to the nearest degree, has a few levels too.
    let is_spread = !column.is_measured() || most - least >= 10.0 || most >= LEAST_SPREAD * least;
    let is_stress = column.hint() == Hint::Condition && column.name.has(STRESSES);
    (is_stress && is_set && is_spread && column.distinct.len() > 1 && evidence.varies(column)).then(
        || {
            let (label, levels) = (column.name.label(), quoted_list(&column.distinct));
            Finding::new(format!(
                "the rows were pooled, but {label} is set at several levels ({levels})"
            ))
            .readings(ways_to_part(column))
        },
    )
}

fn analytes(evidence: &Evidence, column: &Profile) -> Option<Finding> {
    let is_repeated = column.distinct.len() < column.cells.len();
    (column.hint() == Hint::Population && is_repeated && evidence.varies(column)).then(|| {
        let (label, held) = (column.name.label(), quoted_list(&column.distinct));
        Finding::new(format!(
            "the rows were pooled, but {label} parts them into groups that may be \
             different things ({held})"
        ))
        .readings([each_alone(column), only_first(column)])
    })
}

fn mixed_units(evidence: &Evidence, column: &Profile) -> Option<Finding> {
    let values = &column.distinct;
    let units: Vec<&Unit> =
        values.iter().take(100).filter_map(|value| Unit::named(value)).collect();
    let are_units = column.name.has("unit units uom einheit")
        || (units.len() == values.len() && values.iter().all(|value| value.len() > 1));
    (are_units && units.iter().any(|unit| *unit != units[0]) && evidence.varies(column)).then(
        || {
            let (label, held) = (column.name.label(), quoted_list(values));
            Finding::new(format!(
                "the values were taken as they stand, but {label} holds {held}: convert them \
             to one unit"
            ))
            .readings([each_alone(column), only_first(column)])
        },
    )
}

/// Two labels of an extra column that may be one name, typed in two ways.
fn look_alike(evidence: &Evidence) -> Option<Finding> {
    let mut extras = evidence.read.collector.extras.iter().zip(&evidence.layout.extras);
    extras.find_map(|(extra, &(at, _))| {
        let Gathered::Text(levels, _) = extra else { return None };
        let mut seen = HashMap::new();
        let pair = levels.texts.iter().find_map(|level| {
            let letters = level.trim_end_matches('.').nfkc().filter(|c| !c.is_whitespace());
            let plain: String = letters.flat_map(char::to_lowercase).collect();
            Some([seen.insert(plain, level)?, level])
        })?;
        let (label, pair) = (evidence.profiles[at].name.label(), quoted_list(pair));
        let message =
            format!("{label} has values that look alike, and they are taken as different: {pair}");
        Some(Finding::new(message).about(at))
    })
}

fn ways_to_part(column: &Profile) -> Vec<Proposal> {
    let has_groups = column.distinct.len() <= MOST_GROUPS && !column.is_continuous();
    let against = format!("against {}", column.name.label());
    let mut ways = Vec::new();
    ways.extend(has_groups.then(|| each_alone(column)));
    ways.extend(
        (has_groups || column.is_numeric())
            .then(|| Proposal::new(against, [Set::Regress(column.at())])),
    );
    ways
}

fn each_alone(column: &Profile) -> Proposal {
    Proposal::new(format!("each {} alone", column.name.label()), [Set::By(column.at())])
}

fn only_first(column: &Profile) -> Proposal {
    let first = column.cells.iter().find(|cell| !cell.is_empty()).copied().unwrap_or_default();
    Proposal::new(
        format!("only {}", quoted_list([first])),
        [Set::Only(column.at(), format!("={first}"))],
    )
}
