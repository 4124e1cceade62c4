//! A fit in words and rounded numbers.

use super::answer;
use super::bounds::{self, Named};
use super::figures::figures;
use super::layout::Summary;
use super::words::{goodness_words, p_words, tabulated_p_words};
use crate::DataKind;
use crate::Number;
use crate::words;
use weibull_inference::{Fit, Method};

/// "1.52 to 2.84".
pub(super) fn span(ends: [f64; 2]) -> String {
    figures(ends.map(Some), 0.0)
        .iter()
        .flatten()
        .map(Number::to_string)
        .collect::<Vec<_>>()
        .join(" to ")
}

fn exactness(exact: bool) -> &'static str {
    if exact { "exact" } else { "approximate" }
}

fn results(fit: &Fit) -> Vec<String> {
    let mut results = Vec::new();
    results.extend(
        fit.unbiased_shape
            .map(|shape| format!("Unbiased shape: {}", Number::significant(shape, 4))),
    );
    results.extend(fit.replacement.iter().filter(|one| one.age.estimate.is_finite()).map(|one| {
        let [saving, failing] = [one.saving, one.failing_first].map(|share| Number::significant(100.0 * share, 2));
        format!("Replacing at the best age saves {saving}% of the cost of running to failure, and {failing}% of units still fail first.")
    }));
    results.extend(fit.threshold.and_then(|threshold| {
        let (test, tested) = (threshold.test?, if threshold.estimated { "0" } else { "no higher" });
        let (ratio, p) = (
            Number::significant(test.statistic, 3),
            tabulated_p_words(test.p_value, test.p_value_is),
        );
        Some(format!("McCool's test that the threshold is {tested}: ratio of shapes {ratio} ({p})"))
    }));
    results.extend(fit.gof.map(|gof| format!("Tests of fit: {}", goodness_words(gof))));
    results.extend(fit.r_squared.map(|test| {
        let [r_squared] = figures([Some(test.statistic)], 1.0)
            .map(|number| number.map_or(String::new(), |number| number.to_string()));
        format!(
            "Probability plot: r² = {r_squared} ({})",
            tabulated_p_words(test.p_value, test.p_value_is)
        )
    }));
    results.extend(fit.lognormal.map(|test| {
        let verdict = if test.better { "fits" } else { "does not fit" };
        format!(
            "The lognormal {verdict} significantly better ({})",
            tabulated_p_words(test.p_value, test.p_value_is)
        )
    }));
    results.extend(fit.tolerance_interval.map(|interval| {
        let (content, level) = (Number::percent(interval.content), Number::percent(fit.confidence.level()));
        let (exact, ends) = (exactness(interval.exact), span([interval.lower, interval.upper]));
        format!("Tolerance interval for {content}% of values, with {level}% confidence ({exact}): {ends}")
    }));
    results.extend(fit.mean_test.map(|test| {
        let (mean, at_most, at_least) = (Number::exact(test.mean), p_words(test.p_value), p_words(test.p_value_at_least));
        format!("Test that the mean is at most {mean}: {at_most}; that it is at least {mean}: {at_least}")
    }));
    results.extend(fit.region.iter().map(|region| {
        let ([shape, scale], exact) =
            ([region.shape, region.scale].map(span), exactness(region.exact));
        format!(
            "Joint {}% region ({exact}): shape {shape}, scale {scale}",
            Number::percent(region.level)
        )
    }));
    results
}

/// The summary of a fit.
pub fn fit(fit: &Fit, kind: DataKind) -> Summary {
    let (confidence, side) = (fit.confidence, fit.confidence.side());
    let row = |named: Named| {
        let has_limits = named.bounds.lower.or(named.bounds.upper).is_some();
        let is_exception =
            fit.exact && !named.bounds.exact && has_limits && fit.method != Method::Chen;
        let has_estimate =
            fit.counts.right_censored < fit.counts.n || named.label.ends_with("(given)");
        let numbers = named.numbers(side, has_estimate);
        (if is_exception { named.label + " (approximate)" } else { named.label }, numbers)
    };
    let mut named = bounds::parameters(fit);
    named.extend(bounds::lives(kind, &fit.quantiles, &fit.reliability, confidence));
    named.extend(fit.replacement.iter().map(|one| Named::new("best age of replacement", one.age)));
    let mut rows: Vec<_> = named.into_iter().map(row).collect();
    if let Some(given) = &fit.given {
        rows.push((
            format!("For units that have reached {}", Number::exact(given.age)),
            Vec::new(),
        ));
        let further = |p| format!("  further {}", kind.quantile(p));
        rows.extend(given.quantiles.iter().map(|one| row(Named::new(further(one.p), one.bounds))));
        for mut named in bounds::lives(kind, &[], &given.reliability, confidence) {
            named.label.insert_str(0, "  ");
            rows.push(row(named));
        }
    }
    let mut heading = vec![
        format!(
            "{} fit to {}",
            words::title(fit.distribution),
            kind.census(fit.counts, fit.censoring)
        ),
        format!(
            "{} confidence bounds: {}",
            words::level(confidence),
            words::method(fit.method, fit.exact)
        ),
    ];
    heading.extend(
        fit.size_ratio.map(|ratio| {
            format!("For a part {} times the size of a specimen", Number::exact(ratio))
        }),
    );
    Summary {
        heading,
        columns: bounds::columns(side),
        rows,
        results: results(fit),
        notes: fit.notes.clone(),
        answer: answer::of_fit(fit, kind),
        ..Summary::default()
    }
}
