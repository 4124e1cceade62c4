//! A prediction in words and rounded numbers.

use super::figures::figures;
use super::layout::Summary;
use crate::DataKind;
use crate::Number;
use crate::words;
use weibull_inference::{Prediction, Side, Spread, Target};

/// The summary of a prediction of new values.
pub fn prediction(prediction: &Prediction, kind: DataKind, target: Target) -> Summary {
    summary(prediction, kind, target_words(target))
}

/// The summary of a prediction of failure `j` in a test that is still running.
pub fn later_failure(
    prediction: &Prediction,
    kind: DataKind,
    j: u64,
    statistic: Spread,
) -> Summary {
    summary(prediction, kind, format!("failure {j}, by statistic {statistic:?}"))
}

fn target_words(target: Target) -> String {
    let places = |locations| match locations {
        1 => String::new(),
        _ => format!(" at each of {locations} locations"),
    };
    match target {
        Target::SmallestOf(of) => format!("the smallest of {of} new values"),
        Target::LargestOf(of) => format!("the largest of {of} new values"),
        Target::AtLeast { of: 1, locations, .. } => format!("the next value{}", places(locations)),
        Target::AtLeast { at_least, of, locations } => {
            format!("at least {at_least} of {of} new values{}", places(locations))
        }
        _ => "the values to come".into(),
    }
}

fn summary(prediction: &Prediction, kind: DataKind, target: String) -> Summary {
    let limits = [prediction.lower, prediction.upper];
    let rounded = figures(limits, 0.0);
    let (mut columns, mut numbers, mut results) = (vec!["prediction"], Vec::new(), Vec::new());
    for ((name, number), error) in
        ["lower", "upper"].into_iter().zip(rounded).zip(prediction.errors)
    {
        if number.is_some() {
            columns.push(name);
            numbers.push(number);
            results.extend(error.map(|error| {
                format!(
                    "The {name} limit is within {} of its true value.",
                    Number::error_bound(error)
                )
            }));
        }
    }
    results.extend(
        prediction
            .threshold
            .map(|age| format!("The limits include a threshold of {}.", Number::exact(age))),
    );
    results.extend(prediction.monitoring.iter().flat_map(super::monitoring::plan));
    let (confidence, method) =
        (prediction.confidence, words::method(prediction.method, prediction.exact));
    let noun = if confidence.side() == Side::Two { "interval" } else { "limit" };
    let exactness = if prediction.exact { "exact" } else { "approximate" };
    let ends = numbers.iter().flatten().map(Number::to_string).collect::<Vec<_>>().join(" to ");
    let level = words::level(confidence);
    Summary {
        answer: vec![format!("{level} prediction {noun} for {target}: {ends} ({exactness})")],
        heading: vec![
            format!(
                "{} prediction from {}",
                words::title(prediction.distribution),
                kind.census(prediction.counts, prediction.censoring)
            ),
            format!("{} prediction {noun}: {method}", words::level(confidence)),
        ],
        columns,
        rows: vec![(target, numbers)],
        results,
        notes: prediction.notes.clone(),
        ..Summary::default()
    }
}
