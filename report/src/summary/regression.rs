//! A regression in words and rounded numbers.

use super::layout::Summary;
use super::rows::Rows;
use super::words::{goodness_words, test_words};
use crate::words;
use weibull_inference::regression::{Covariate, Regression, Report, Transform};

/// How a covariate was taken, so that a misreading shows.
fn covariate_words(covariate: &Covariate) -> String {
    let (name, levels) = (covariate.name(), covariate.levels());
    match covariate.transform() {
        None => format!("{name} ({} levels, against {})", levels.len(), levels[0]),
        Some(Transform::Log) => format!("ln {name}"),
        Some(Transform::Arrhenius) => format!("1/kT in 1/eV ({name} in °C)"),
        Some(Transform::ArrheniusKelvin) => format!("1/kT in 1/eV ({name} in K)"),
        Some(_) => name.into(),
    }
}

/// The summary of a regression.
pub fn regression(regression: &Regression, report: &Report) -> Summary {
    let mut rows = Rows::new(report.confidence, report.method);
    for one in &report.coefficients {
        rows.push(&one.name, one.bounds, 0.0);
    }
    rows.push("shape", report.shape, 0.0);
    for one in &report.predictions {
        let setting =
            words::setting(one.setting.iter().map(|(name, value)| (name.as_str(), value)));
        if !setting.is_empty() {
            rows.section(format!("At {setting}"));
        }
        rows.push_life(&one.life);
    }
    let tests = report.coefficients[1..].iter();
    let mut results: Vec<String> = tests
        .map(|one| format!("Test that {} has no effect: {}", one.name, test_words(one.test)))
        .collect();
    results.extend(
        report.gof.map(|gof| format!("Tests of fit on the residuals: {}", goodness_words(gof))),
    );

    let covariates: Vec<_> = regression.covariates().iter().map(covariate_words).collect();
    let model = match covariates.is_empty() {
        true => "The log scale is an intercept alone, as no --covariates are named".into(),
        false => format!(
            "At {} settings, the log scale is linear in {}",
            report.settings,
            covariates.join(", ")
        ),
    };
    let heading =
        format!("Weibull regression on {}", words::census(report.counts, report.censoring));
    rows.summary(vec![heading, model], results, &report.notes)
}
