//! A comparison in words and rounded numbers.

use super::layout::Summary;
use super::rows::Rows;
use super::words::{equality_words, goodness_words, tabulated_p_words, test_words};
use crate::DataKind;
use crate::Number;
use crate::words;
use weibull_inference::Distribution;
use weibull_inference::comparison::{Group, Ratios, Report};

/// The summary of a comparison.
pub fn comparison(report: &Report, kind: DataKind) -> Summary {
    let (distribution, baseline) = (report.distribution, &report.groups[0].name);
    let (word, spread) = report.spread.named();
    let mut rows = Rows::new(kind, report.confidence, report.method, distribution);
    if let Some(ratios) = &report.ratios {
        push_ratios(&mut rows, report, ratios);
    }
    let has_shape = distribution != Distribution::Exponential;
    if has_shape {
        rows.section("All groups".into());
        rows.push(&format!("common {word}"), spread, 0.0);
    }
    for group in &report.groups {
        let shared = if has_shape { format!(", with the common {word}") } else { String::new() };
        rows.section(format!("Group {}{shared}", group.name));
        rows.push_life(&group.life);
        let label = if kind.is_life() { "ratio of lives" } else { "ratio of values" };
        group.ratio.into_iter().for_each(|ratio| rows.push(label, ratio, 0.0));
        group.difference.into_iter().for_each(|one| rows.push("difference of means", one, 0.0));
    }
    let title = match distribution {
        Distribution::Weibull => "Comparison".into(),
        _ => format!("{} comparison", words::title(distribution)),
    };
    let by = if distribution.is_logarithmic() { "ratios to" } else { "differences from" };
    let count = report.groups.len();
    let mut heading = vec![format!("{title} of {count} groups, with {by} group {baseline}")];
    heading.extend(report.groups.iter().map(|group| group_words(kind, group, distribution)));
    rows.summary(heading, tests(report), &report.notes)
}

fn group_words(kind: DataKind, group: &Group, distribution: Distribution) -> String {
    let units = format!("{}: {}", group.name, kind.census(group.counts, group.censoring));
    if group.alone.shape.is_nan() || distribution == Distribution::Exponential {
        return units;
    }
    format!("{units}; own {}", words::estimates(distribution, group.alone.shape, group.alone.scale))
}

fn push_ratios(rows: &mut Rows, report: &Report, ratios: &Ratios) {
    let ((word, spread), distribution) = (ratios.spread.named(), report.distribution);
    let [first, second] = [0, 1].map(|group| &report.groups[group].name);
    let (by, over) =
        if distribution.is_logarithmic() { ("ratio", "over") } else { ("difference", "against") };
    rows.section(format!("With separate {word}s, {second} {over} {first}"));
    rows.push(&format!("ratio of {word}s"), spread, 0.0);
    match distribution {
        Distribution::Weibull => rows.push("ratio of scales", ratios.scale, 0.0),
        Distribution::Normal => {}
        _ => rows.push("ratio of medians", ratios.scale, 0.0),
    }
    if !ratios.mean.bounds.estimate.is_nan() {
        rows.push(&format!("{by} of means"), ratios.mean, 0.0);
    }
    for one in &ratios.quantiles {
        rows.push(&format!("{by} of {}", rows.kind.quantiles(one.p)), one.bounds, 0.0);
    }
}

fn tests(report: &Report) -> Vec<String> {
    let (level, word) = (report.confidence.level(), report.spread.named().0);
    let mut tests = Vec::new();
    if let Some(ratios) = &report.ratios {
        tests.push(format!("Equal {word}s, by their ratio: {}.", test_words(ratios.shape_test)));
    }
    if report.equal_shapes.degrees_of_freedom > 0 {
        let name = format!("Equal {word}s: likelihood ratio");
        tests.push(equality_words(&name, &report.equal_shapes, level));
    }
    let range = &report.shape_range;
    if range.groups > 0 {
        tests.push(format!(
            "Equal {word}s, by McCool's test: largest over smallest = {}, {} ({}% point {}{}).",
            Number::significant(range.statistic, 4),
            tabulated_p_words(range.p_value, range.p_value_is),
            Number::percent(level),
            Number::significant(range.critical, 3),
            if range.exact { "" } else { ", approximate" },
        ));
    }
    let name = match report.distribution {
        Distribution::Weibull => "Equal scales, given a common shape: Λ₁",
        Distribution::Exponential => "Equal means: Λ₁",
        _ => "Equal medians, given a common sigma: Λ₁",
    };
    tests.push(equality_words(name, &report.equal_scales, level));
    tests.extend(
        report.gof.map(|gof| format!("Tests of fit on the residuals: {}", goodness_words(gof))),
    );
    tests
}
