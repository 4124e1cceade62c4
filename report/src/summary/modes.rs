//! Competing modes of failure, and their system.

use super::answer;
use super::bounds::{self, Named, Row};
use super::layout::Summary;
use crate::DataKind;
use crate::{Number, words};
use weibull_inference::{ModeFit, ModesReport, SystemLife};

/// The summary of a system and each of its modes.
pub fn modes(report: &ModesReport, kind: DataKind) -> Summary {
    let confidence = report.confidence;
    let mut rows: Vec<Row> = Vec::new();
    let mut section = |title: String, named: Vec<Named>| {
        rows.push((title, Vec::new()));
        rows.extend(named.iter().map(|one| one.indented(confidence.side())));
    };
    let lives =
        |life: &SystemLife| bounds::lives(kind, &life.quantiles, &life.reliability, confidence);
    section("The system, with every mode".into(), lives(&report.system));
    for ModeFit { mode, fit, .. } in &report.modes {
        let mut named = bounds::parameters(fit);
        named.extend(bounds::lives(kind, &fit.quantiles, &fit.reliability, confidence));
        named.extend(
            fit.replacement.iter().map(|one| Named::new("best age of replacement", one.age)),
        );
        section(format!("Mode {mode} alone ({} failed, {})", failed(fit), fit.distribution), named);
    }
    for ModeFit { mode, removed, .. } in &report.modes {
        removed.iter().for_each(|life| section(format!("The system without {mode}"), lives(life)));
    }
    let system = &report.system;
    let mut answer = answer::of_life(
        kind,
        system.quantiles.first().map(|one| (one.p, one.bounds)),
        system.reliability.iter().map(|one| (one.at, one.bounds)),
        confidence,
    );
    answer.extend(shares(report));
    Summary {
        answer,
        heading: vec![
            format!("Competing modes of failure among {}", words::units(report.counts)),
            format!(
                "{} confidence bounds: {}",
                words::level(confidence),
                words::method("guarded", false)
            ),
        ],
        columns: bounds::columns(confidence.side()),
        rows,
        results: shares(report),
        notes: report.notes.clone(),
        ..Summary::default()
    }
}

fn failed(fit: &weibull_inference::Fit) -> u64 {
    fit.counts.n - fit.counts.right_censored
}

/// For each age, the modes from the most failures down.
fn shares(report: &ModesReport) -> Vec<String> {
    let at_age = |(place, at): (usize, f64)| {
        let mut modes: Vec<_> =
            report.modes.iter().map(|one| (&one.mode, one.shares[place].share)).collect();
        modes.sort_by(|one, other| other.1.total_cmp(&one.1));
        let shares = modes
            .iter()
            .map(|(mode, share)| format!("{mode} {}%", Number::decimals(100.0 * share, 1)));
        format!(
            "Shares of the failures by {}: {}",
            Number::exact(at),
            shares.collect::<Vec<_>>().join(", ")
        )
    };
    report.modes[0].shares.iter().map(|share| share.at).enumerate().map(at_age).collect()
}
