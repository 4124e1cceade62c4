//! A fit in words and rounded numbers.

use super::answer;
use super::figures::figures;
use super::layout::Summary;
use super::words::{goodness_words, p_words, quantile_label, tabulated_p_words};
use crate::Number;
use crate::words;
use weibull_inference::{Bounds, Distribution, Fit, Method, Side};

/// "1.52 to 2.84".
fn span(ends: [f64; 2]) -> String {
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
pub fn fit(fit: &Fit) -> Summary {
    let side = fit.confidence.side();
    let shown = [true, side != Side::Upper, side != Side::Lower];
    let row = |label: String, bounds: Bounds, limit: f64| {
        let approximate = fit.exact
            && !bounds.exact
            && fit.method != Method::Chen
            && bounds.lower.or(bounds.upper).is_some();
        let has_estimate = fit.counts.right_censored < fit.counts.n;
        let estimate = Some(bounds.estimate).filter(|_| has_estimate || label.starts_with("shape"));
        let numbers = figures([estimate, bounds.lower, bounds.upper], limit);
        let numbers =
            numbers.into_iter().zip(shown).filter(|(_, shown)| *shown).map(|(number, _)| number);
        (if approximate { label + " (approximate)" } else { label }, numbers.collect())
    };
    let mut named = fit.parameters.named().to_vec();
    match fit.distribution {
        Distribution::Weibull if fit.method == Method::KnownShape => named[0].0 = "shape (given)",
        Distribution::Exponential => named = vec![("mean", fit.mean)],
        _ => {}
    }
    if fit.distribution.is_logarithmic() && !fit.distribution.standard().is_extreme_value() {
        named.push(("median", fit.scale));
    }
    // The exponential's mean and the normal's are parameters, and are there already.
    if !matches!(fit.distribution, Distribution::Exponential | Distribution::Normal) {
        named.push(("mean", fit.mean));
    }
    let mut rows: Vec<_> =
        named.into_iter().map(|(name, bounds)| row(name.into(), bounds, 0.0)).collect();
    rows.extend(
        fit.quantiles.iter().map(|one| row(quantile_label(one.p, fit.confidence), one.bounds, 0.0)),
    );
    rows.extend(
        fit.reliability
            .iter()
            .map(|one| row(format!("reliability at {}", Number::exact(one.at)), one.bounds, 1.0)),
    );
    if let Some(given) = &fit.given {
        rows.push((
            format!("For units that have reached {}", Number::exact(given.age)),
            Vec::new(),
        ));
        let further = |p| format!("  further B{} life", Number::percent(p));
        rows.extend(given.quantiles.iter().map(|one| row(further(one.p), one.bounds, 0.0)));
        let at = |age| format!("  reliability at {}", Number::exact(age));
        rows.extend(given.reliability.iter().map(|one| row(at(one.at), one.bounds, 1.0)));
    }
    let columns = ["estimate", "lower", "upper"].into_iter().zip(shown).filter(|(_, shown)| *shown);
    Summary {
        heading: vec![
            format!(
                "{} fit to {}",
                words::title(fit.distribution),
                words::census(fit.counts, fit.censoring)
            ),
            format!(
                "{} confidence bounds: {}",
                words::level(fit.confidence),
                words::method(fit.method, fit.exact)
            ),
        ],
        columns: std::iter::once("quantity").chain(columns.map(|(name, _)| name)).collect(),
        rows,
        results: results(fit),
        notes: fit.notes.clone(),
        answer: answer::of_fit(fit),
        ..Summary::default()
    }
}
