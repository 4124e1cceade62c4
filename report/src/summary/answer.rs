//! A result's main bounds as sentences, with which a report opens.

use super::figures::figures;
use super::words::quantile_label;
use crate::DataKind;
use crate::Number;
use weibull_inference::{Bounds, Confidence, Fit};

/// "with 95% confidence, the B10 life is at least 12.3". Its digits tell the bounds from `limit`.
fn claim(subject: &str, ends: [Option<f64>; 2], confidence: Confidence, limit: f64) -> String {
    let range = match figures(ends, limit) {
        [Some(lower), Some(upper)] => format!("between {lower} and {upper}"),
        [Some(lower), None] => format!("at least {lower}"),
        [None, Some(upper)] => format!("at most {upper}"),
        [None, None] => return format!("this method does not bound {subject}"),
    };
    format!("with {}% confidence, {subject} is {range}", Number::percent(confidence.level()))
}

/// A claim, with its estimate and whether it is exact.
fn of_bounds(subject: &str, bounds: Bounds, confidence: Confidence, limit: f64) -> String {
    let claim = claim(subject, [bounds.lower, bounds.upper], confidence, limit);
    let exactness = if bounds.exact { "exact" } else { "approximate" };
    match figures([Some(bounds.estimate).filter(|value| value.is_finite())], limit) {
        [Some(estimate)] => capitalized(&format!("{claim} ({exactness}; estimate {estimate})")),
        [None] => capitalized(&format!("{claim} ({exactness})")),
    }
}

/// The first quantile, and each reliability that was asked for.
pub fn of_life(
    kind: DataKind,
    quantile: Option<(f64, Bounds)>,
    reliabilities: impl Iterator<Item = (f64, Bounds)>,
    confidence: Confidence,
) -> Vec<String> {
    let quantile = quantile.map(|(p, bounds)| {
        of_bounds(&format!("the {}", quantile_label(kind, p, confidence)), bounds, confidence, 0.0)
    });
    let reliabilities = reliabilities.map(|(at, bounds)| {
        of_bounds(&format!("the {}", kind.reliability(at)), bounds, confidence, 1.0)
    });
    quantile.into_iter().chain(reliabilities).collect()
}

pub fn of_fit(fit: &Fit, kind: DataKind) -> Vec<String> {
    // With no failure there is a bound, but no estimate.
    let has_estimate = fit.counts.right_censored < fit.counts.n;
    let shown = |mut bounds: Bounds| {
        bounds.estimate = if has_estimate { bounds.estimate } else { f64::NAN };
        bounds
    };
    let mut sentences = of_life(
        kind,
        fit.quantiles.first().map(|one| (one.p, shown(one.bounds))),
        fit.reliability.iter().map(|one| (one.at, shown(one.bounds))),
        fit.confidence,
    );
    sentences.extend(fit.replacement.iter().map(|one| match one.pays {
        true => of_bounds("the best age of replacement", one.age, fit.confidence, 0.0),
        false => "The data do not show that replacing units before they fail pays".into(),
    }));
    sentences
}

fn capitalized(sentence: &str) -> String {
    let mut letters = sentence.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}
