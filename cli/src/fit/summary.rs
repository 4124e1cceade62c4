//! A fit in words and rounded numbers.

use crate::findings::{Findings, census, figures, level_words, method_words, percent};
use weibull_inference::{Bounds, Confidence, Fit, Goodness, Method, Relation, Side, TestOfFit};
use weibull_report::Number;

/// "B10 life", with the name that the composite-materials handbooks give its lower 95% bound.
pub fn quantile_label(p: f64, confidence: Confidence) -> String {
    let basis = match (p, confidence.level(), confidence.side()) {
        (0.1, 0.95, Side::Lower) => " (B-basis)",
        (0.01, 0.95, Side::Lower) => " (A-basis)",
        _ => "",
    };
    format!("B{} life{basis}", percent(p))
}

fn test_words(name: &str, test: TestOfFit) -> String {
    let p = match test.p_value_is {
        Relation::Below => format!("< {}", test.p_value),
        Relation::Above => format!("> {}", test.p_value),
        Relation::Equal => format!(
            "= {:.*}",
            if (0.1..0.99).contains(&test.p_value) { 2 } else { 3 },
            test.p_value
        ),
    };
    format!("{name} {} (p {p})", Number::significant(test.statistic, 3))
}

pub fn goodness_words(gof: Goodness) -> String {
    let tests = [
        ("Anderson-Darling", gof.ad),
        ("Cramér-von Mises", gof.cvm),
        ("Kolmogorov-Smirnov", gof.ks),
    ];
    tests.map(|(name, test)| test_words(name, test)).join(", ")
}

/// The laws are not held far enough into their tails for smaller p-values to mean anything.
pub fn p_words(p: f64) -> String {
    match p {
        ..1e-6 => "p < 0.000001".into(),
        0.9995.. => "p > 0.999".into(),
        _ => format!("p = {}", Number::significant(p, 3)),
    }
}

fn results(fit: &Fit) -> Vec<String> {
    let mut results = Vec::new();
    results.extend(
        fit.unbiased_shape
            .map(|shape| format!("Unbiased shape: {}", Number::significant(shape, 4))),
    );
    results.extend(fit.gof.map(|gof| format!("Tests of fit: {}", goodness_words(gof))));
    results.extend(fit.mean_test.map(|test| {
        let (mean, at_most, at_least) = (Number::exact(test.mean), p_words(test.p_value), p_words(test.p_value_at_least));
        format!("Test that the mean is at most {mean}: {at_most}; that it is at least {mean}: {at_least}")
    }));
    results.extend(fit.region.iter().map(|region| {
        let [shape, scale] = [region.shape, region.scale].map(|range| {
            figures(range.map(Some), 0.0)
                .iter()
                .flatten()
                .map(Number::to_string)
                .collect::<Vec<_>>()
                .join(" to ")
        });
        let exact = if region.exact { "exact" } else { "approximate" };
        format!("Joint {}% region ({exact}): shape {shape}, scale {scale}", percent(region.level))
    }));
    results
}

pub fn findings(fit: &Fit) -> Findings {
    let side = fit.confidence.side();
    let shown = [true, side != Side::Upper, side != Side::Lower];
    let row = |label: String, bounds: Bounds, limit: f64| {
        let approximate = fit.exact && !bounds.exact && fit.method != Method::Chen;
        let numbers = figures([Some(bounds.estimate), bounds.lower, bounds.upper], limit);
        let numbers =
            numbers.into_iter().zip(shown).filter(|(_, shown)| *shown).map(|(number, _)| number);
        (if approximate { label + " (approximate)" } else { label }, numbers.collect())
    };
    let named = [("shape", fit.shape), ("scale", fit.scale), ("mean", fit.mean)];
    let mut rows = Vec::from(named.map(|(name, bounds)| row(name.into(), bounds, 0.0)));
    rows.extend(
        fit.quantiles.iter().map(|one| row(quantile_label(one.p, fit.confidence), one.bounds, 0.0)),
    );
    rows.extend(
        fit.reliability
            .iter()
            .map(|one| row(format!("reliability at {}", Number::exact(one.at)), one.bounds, 1.0)),
    );
    let columns = ["estimate", "lower", "upper"].into_iter().zip(shown).filter(|(_, shown)| *shown);
    Findings {
        heading: vec![
            format!("Weibull fit to {}", census(fit.counts, fit.censoring)),
            format!(
                "{} confidence bounds: {}",
                level_words(fit.confidence),
                method_words(fit.method, fit.exact)
            ),
        ],
        columns: std::iter::once("quantity").chain(columns.map(|(name, _)| name)).collect(),
        rows,
        results: results(fit),
        notes: fit.notes.clone(),
    }
}
