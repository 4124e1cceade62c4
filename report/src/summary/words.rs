//! The phrases that summaries and plots share.

use crate::Number;
use weibull_inference::regression::Value;
use weibull_inference::{
    Censoring, Confidence, Counts, Goodness, Method, PValue, Relation, Route, Side, TestOfFit,
};

/// A fraction as a percentage, without the noise that multiplying leaves.
pub fn percent(fraction: f64) -> String {
    let cleaned = format!("{:.12e}", 100.0 * fraction).parse().unwrap_or(fraction);
    Number::exact(cleaned).to_string()
}

/// "Two-sided 95%", "Lower 90%".
pub fn level_words(confidence: Confidence) -> String {
    let side = match confidence.side() {
        Side::Two if confidence.is_shortest() => "Shortest",
        Side::Two => "Two-sided",
        Side::Lower => "Lower",
        Side::Upper => "Upper",
    };
    format!("{side} {}%", percent(confidence.level()))
}

/// "13 units: 10 failed, 3 still running (type II censoring)".
pub fn census(counts: Counts, censoring: Censoring) -> String {
    let kinds = [
        (counts.failures, if censoring == Censoring::Left { "measured" } else { "failed" }),
        (counts.interval_censored, "failed in an interval"),
        (counts.left_censored, "below a limit"),
        (counts.right_censored, "still running"),
    ];
    let present = kinds.iter().filter(|(count, _)| *count > 0);
    let parts: Vec<_> = present.map(|(count, kind)| format!("{count} {kind}")).collect();
    format!("{} units: {} ({censoring})", counts.n, parts.join(", "))
}

/// "pivotal method, exact".
pub fn method_words(method: Method, exact: bool) -> String {
    format!("{method} method, {}", if exact { "exact" } else { "approximate" })
}

/// "B10 life", with the name that the composite-materials handbooks give its lower 95% bound.
pub fn quantile_label(p: f64, confidence: Confidence) -> String {
    let basis = match (p, confidence.level(), confidence.side()) {
        (0.1, 0.95, Side::Lower) => " (B-basis)",
        (0.01, 0.95, Side::Lower) => " (A-basis)",
        _ => "",
    };
    format!("B{} life{basis}", percent(p))
}

fn fit_test_words(name: &str, test: TestOfFit) -> String {
    let p = match test.p_value_is {
        Relation::Below => format!("< {}", test.p_value),
        Relation::Above => format!("> {}", test.p_value),
        Relation::Equal => {
            let decimals = if (0.1..0.99).contains(&test.p_value) { 2 } else { 3 };
            format!("= {}", Number::decimals(test.p_value, decimals))
        }
    };
    format!("{name} {} (p {p})", Number::significant(test.statistic, 3))
}

/// The three tests of fit, each with its p-value.
pub fn goodness_words(gof: Goodness) -> String {
    let tests = [
        ("Anderson-Darling", gof.ad),
        ("Cramér-von Mises", gof.cvm),
        ("Kolmogorov-Smirnov", gof.ks),
    ];
    tests.map(|(name, test)| fit_test_words(name, test)).join(", ")
}

/// "p = 0.0102". The distributions are not held far enough into their tails for smaller p-values to mean anything.
pub fn p_words(p: f64) -> String {
    match p {
        ..1e-6 => "p < 0.000001".into(),
        0.9995.. => "p > 0.999".into(),
        _ => format!("p = {}", Number::significant(p, 3)),
    }
}

/// "pivotal method, exact".
pub fn route_words(route: Route) -> String {
    format!("{route} method, {}", if route == Route::Pivotal { "exact" } else { "approximate" })
}

/// What a plot calls its band.
pub fn band_words(confidence: Confidence, route: Route) -> String {
    format!("{} pointwise bounds ({})", level_words(confidence), route_words(route))
}

/// "p = 0.031 ± 0.002".
pub fn test_words(test: PValue) -> String {
    let (p, error) = (test.p_value, test.p_value_error);
    match test.p_value_is {
        Relation::Below => format!("p < {}", Number::error_bound(p)),
        _ if !(1e-6..0.9995).contains(&p) => p_words(p),
        _ => format!("p = {}", Number::plus_minus(p, error)),
    }
}

/// "voltage = 20, batch = B".
pub fn setting_words<'a>(pairs: impl Iterator<Item = (&'a str, &'a Value)>) -> String {
    pairs.map(|(name, value)| format!("{name} = {value}")).collect::<Vec<_>>().join(", ")
}
