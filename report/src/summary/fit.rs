//! A fit in words and rounded numbers.

use super::figures::figures;
use super::layout::Summary;
use super::words::{
    census, goodness_words, level_words, method_words, p_words, percent, quantile_label,
};
use crate::Number;
use weibull_inference::{Bounds, Fit, Method, Side};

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

/// The summary of a fit.
pub fn fit(fit: &Fit) -> Summary {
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
    Summary {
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
