//! Labels and tests, in words.

use crate::DataKind;
use crate::Number;
use weibull_inference::comparison::EqualityTest;
use weibull_inference::{Confidence, Goodness, PValue, Relation, Side, TestOfFit};

/// "B10 life", with the name that the composite-materials handbooks give its lower 95% bound.
pub fn quantile_label(kind: DataKind, p: f64, confidence: Confidence) -> String {
    let basis = match (p, confidence.level(), confidence.side()) {
        (0.1, 0.95, Side::Lower) => " (B-basis)",
        (0.01, 0.95, Side::Lower) => " (A-basis)",
        _ => "",
    };
    kind.quantile(p) + basis
}

/// "p = 0.54", or "p < 0.001" for one beyond the tables.
pub fn tabulated_p_words(p: f64, relation: Relation) -> String {
    match relation {
        Relation::Below => format!("p < {}", Number::exact(p)),
        Relation::Above => format!("p > {}", Number::exact(p)),
        Relation::Equal => {
            format!("p = {}", Number::decimals(p, if (0.1..0.99).contains(&p) { 2 } else { 3 }))
        }
    }
}

fn fit_test_words(name: &str, test: TestOfFit) -> String {
    let p = tabulated_p_words(test.p_value, test.p_value_is);
    format!("{name} {} ({p})", Number::significant(test.statistic, 3))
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

/// "p = 0.031 ± 0.002".
pub fn test_words(test: PValue) -> String {
    let (p, error) = (test.p_value, test.p_value_error);
    match test.p_value_is {
        Relation::Below => format!("p < {}", Number::error_bound(p)),
        _ if !(1e-6..0.9995).contains(&p) => p_words(p),
        _ => format!("p = {}", Number::plus_minus(p, error)),
    }
}

/// A simulated test, with its critical point at `level`, beside what χ² would say.
pub fn equality_words(name: &str, test: &EqualityTest, level: f64) -> String {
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
