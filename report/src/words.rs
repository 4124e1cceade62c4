//! Phrases that summaries and plots share.

use crate::Number;
use std::fmt::Display;
use weibull_inference::regression::Value;
use weibull_inference::{Confidence, Counts, Distribution, Forecast, Side};

/// "Two-sided 95%", "Lower 90%".
pub fn level(confidence: Confidence) -> String {
    let side = match confidence.side() {
        Side::Two if confidence.is_shortest() => "Shortest",
        Side::Two => "Two-sided",
        Side::Lower => "Lower",
        Side::Upper => "Upper",
    };
    // A level that was worked out, and not typed, has more digits than anyone reads.
    format!("{side} {}%", Number::percent((confidence.level() * 1e7).round() / 1e7))
}

/// "13 units: 10 failed, 3 still running".
pub fn units(counts: Counts) -> String {
    let has_only_non_detects = counts.left_censored > 0
        && counts.failures + counts.left_censored == counts.n
        && counts.late_entries == 0;
    let kinds = [
        (counts.failures, if has_only_non_detects { "measured" } else { "failed" }),
        (counts.interval_censored, "failed in an interval"),
        (counts.left_censored, "below a limit"),
        (counts.right_censored, "still running"),
    ];
    let present = kinds.iter().filter(|(count, _)| *count > 0);
    let parts: Vec<_> = present.map(|(count, kind)| format!("{count} {kind}")).collect();
    format!("{} units: {}", counts.n, parts.join(", "))
}

/// "1200 units in service and 500 to be shipped, each until the age of 24".
pub fn at_risk(forecast: &Forecast) -> String {
    let mut words = format!("{} units in service", forecast.at_risk);
    if forecast.to_ship > 0 {
        words += &format!(" and {} to be shipped", forecast.to_ship);
    }
    words.extend(
        forecast.warranty.map(|age| format!(", each until the age of {}", Number::exact(age))),
    );
    words
}

/// "a, b and c".
pub fn list(items: &[String]) -> String {
    match items {
        [first @ .., last] if !first.is_empty() => format!("{} and {last}", first.join(", ")),
        _ => items.concat(),
    }
}

/// "Lognormal", to open a heading.
pub fn title(distribution: Distribution) -> String {
    let mut title = distribution.to_string();
    title[..1].make_ascii_uppercase();
    title
}

/// "shape 2.102, scale 81.88" or "mu 4.150, sigma 0.5215", from the shape and the scale as
/// [`weibull_inference::Quantity`] defines them for any distribution.
pub fn estimates(distribution: Distribution, shape: f64, scale: f64) -> String {
    let shown = |value| Number::significant(value, 4);
    if distribution.standard().is_extreme_value() {
        return format!("shape {}, scale {}", shown(shape), shown(scale));
    }
    let mu = if distribution.is_logarithmic() { scale.ln() } else { scale };
    format!("mu {}, sigma {}", shown(mu), shown(1.0 / shape))
}

/// "pivotal method, exact".
pub fn method(method: impl Display, exact: bool) -> String {
    format!("{method} method, {}", if exact { "exact" } else { "approximate" })
}

/// "voltage = 20, batch = B".
pub fn setting<'a>(pairs: impl Iterator<Item = (&'a str, &'a Value)>) -> String {
    pairs.map(|(name, value)| format!("{name} = {value}")).collect::<Vec<_>>().join(", ")
}
