//! A comparison in words and rounded numbers.

use super::layout::Summary;
use super::rows::Rows;
use super::words::{goodness_words, p_words, tabulated_p_words, test_words};
use crate::Number;
use crate::words;
use weibull_inference::comparison::{EqualityTest, Group, Report};

fn group_words(group: &Group) -> String {
    let [shape, scale] = [group.alone.shape, group.alone.scale].map(|x| Number::significant(x, 4));
    let units = words::census(group.counts, group.censoring);
    format!("{}: {units}; own shape {shape}, scale {scale}", group.name)
}

fn equality_words(name: &str, test: &EqualityTest, level: f64) -> String {
    format!(
        "{name} = {}, {} ({}% point {}). χ² on {} df would say {} (point {}).",
        Number::significant(test.statistic, 4),
        test_words(test.test),
        Number::percent(level),
        Number::plus_minus(test.critical, test.critical_error),
        test.degrees_of_freedom,
        p_words(test.chi_squared_p_value),
        Number::significant(test.chi_squared_critical, 3),
    )
}

fn shape_range_words(report: &Report, level: f64) -> String {
    let test = &report.shape_range;
    format!(
        "Equal shapes, by McCool's test: largest over smallest = {}, {} ({}% point {}{}).",
        Number::significant(test.statistic, 4),
        tabulated_p_words(test.p_value, test.p_value_is),
        Number::percent(level),
        Number::significant(test.critical, 3),
        if test.exact { "" } else { ", approximate" },
    )
}

/// The summary of a comparison.
pub fn comparison(report: &Report) -> Summary {
    let (level, baseline) = (report.confidence.level(), &report.groups[0].name);
    let mut rows = Rows::new(report.confidence, report.method);
    let mut results = Vec::new();
    if let Some(ratios) = &report.ratios {
        rows.section(format!("With separate shapes, {} over {baseline}", report.groups[1].name));
        rows.push("ratio of shapes", ratios.shape, 0.0);
        rows.push("ratio of scales", ratios.scale, 0.0);
        rows.push("ratio of means", ratios.mean, 0.0);
        for one in &ratios.quantiles {
            rows.push(&format!("ratio of B{} lives", Number::percent(one.p)), one.bounds, 0.0);
        }
        results.push(format!("Equal shapes, by their ratio: {}.", test_words(ratios.shape_test)));
    }
    rows.section("All groups".into());
    rows.push("common shape", report.shape, 0.0);
    for group in &report.groups {
        rows.section(format!("Group {}, with the common shape", group.name));
        rows.push_life(&group.life);
        if let Some(ratio) = group.ratio {
            rows.push("ratio of lives", ratio, 0.0);
        }
    }
    results.extend([
        equality_words("Equal shapes: likelihood ratio", &report.equal_shapes, level),
        shape_range_words(report, level),
        equality_words("Equal scales, given a common shape: Λ₁", &report.equal_scales, level),
    ]);
    results.extend(
        report.gof.map(|gof| format!("Tests of fit on the residuals: {}", goodness_words(gof))),
    );

    let count = report.groups.len();
    let mut heading =
        vec![format!("Comparison of {count} groups, with ratios to group {baseline}")];
    heading.extend(report.groups.iter().map(group_words));
    rows.summary(heading, results, &report.notes)
}
