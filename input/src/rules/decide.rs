//! The one place where findings become warnings.

use super::evidence::Evidence;
use super::rule::{Finding, Rule, Strength, Subject};
use super::{codes, counts, limits, modes, not_lives, populations, rows, statuses, times};
use crate::columns::claims::labels;
use crate::columns::profile::Profile;
use crate::proposal::Set;
use crate::reading::{Column, Warning, WarningKind};
use std::cmp::Reverse;

const TABLES: [&[Rule]; 9] = [
    codes::RULES,
    counts::RULES,
    limits::RULES,
    modes::RULES,
    not_lives::RULES,
    populations::RULES,
    rows::RULES,
    statuses::RULES,
    times::RULES,
];

/// When one rule finds many columns, readings are offered for so many of them.
const MOST_COLUMNS: usize = 3;

fn rules() -> impl Iterator<Item = &'static Rule> {
    TABLES.into_iter().flatten()
}

/// A warning for each rule that finds something, the strongest first.
pub fn warnings(evidence: &Evidence, columns: &[Column]) -> Vec<Warning> {
    let mut rules: Vec<&Rule> = rules().collect();
    rules.sort_by_key(|rule| (Reverse(rule.strength), rule.name));
    let mut by_column: Vec<_> =
        evidence.leftovers().filter_map(|column| strongest(&rules, evidence, column)).collect();
    let mut warnings: Vec<Warning> = Vec::new();
    for rule in rules {
        let finding = match rule.looks_at {
            Subject::File(_)
                if rule.strength == Strength::Weak
                    && warnings.iter().any(|other| other.kind == rule.kind) =>
            {
                None
            }
            Subject::File(find) => find(evidence),
            Subject::Leftover(_) => {
                let own = by_column.extract_if(.., |(name, _)| *name == rule.name);
                joined(own.map(|(_, finding)| finding).collect(), rule, evidence)
            }
        };
        warnings.extend(finding.map(|finding| {
            let whole =
                finding.readings.iter().map(|one| one.applied_to(evidence.options, columns));
            Warning {
                kind: rule.kind,
                message: finding.message,
                rule: rule.name,
                columns: finding.columns.iter().map(|at| at + 1).collect(),
                readings: whole.collect(),
            }
        }));
    }
    warnings
}

/// The strongest finding on a column, with the readings of the others too, so that none is hidden.
fn strongest(
    rules: &[&'static Rule],
    evidence: &Evidence,
    column: &Profile,
) -> Option<(&'static str, Finding)> {
    let mut findings = rules.iter().filter_map(|rule| match rule.looks_at {
        Subject::Leftover(find) => Some((rule.name, find(evidence, column)?)),
        Subject::File(_) => None,
    });
    let (name, first) = findings.next()?;
    let others = findings.flat_map(|(_, finding)| finding.readings);
    Some((name, first.readings(others).about(column.at())))
}

/// One rule's findings on several columns as one, with the reading that ignores them all.
fn joined(mut findings: Vec<Finding>, rule: &Rule, evidence: &Evidence) -> Option<Finding> {
    findings.sort_by(|one, other| one.p_value.total_cmp(&other.p_value));
    let mut findings = findings.into_iter();
    let mut all = findings.next()?;
    for other in findings {
        if all.columns.len() < MOST_COLUMNS {
            all.readings.extend(other.readings);
        }
        all.columns.extend(other.columns);
    }
    let columns: Vec<&Profile> = all.columns.iter().map(|&at| &evidence.profiles[at]).collect();
    if columns.len() > 1 {
        all.message += &format!(". The same goes for {}", labels(&columns[1..]));
    }
    let meaning = match rule.kind {
        WarningKind::Populations => "pooled anyway",
        _ => "as it was read",
    };
    let ignored: Vec<Set> = all.columns.iter().map(|&at| Set::Ignore(at)).collect();
    Some(all.reading(meaning, ignored))
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    #[test]
    fn each_rule_has_a_name_of_its_own_and_a_file_of_that_name() {
        let folder = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/rules"));
        let stem = |path: std::path::PathBuf| path.file_stem().unwrap().to_str().unwrap().into();
        let files: BTreeSet<String> =
            folder.unwrap().map(|file| stem(file.unwrap().path())).collect();
        let mut names: Vec<&str> = super::rules().map(|rule| rule.name).collect();
        names.sort_unstable();
        assert_eq!(names, Vec::from_iter(&files));
    }
}
