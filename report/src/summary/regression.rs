//! A regression in words and rounded numbers.

use super::layout::Summary;
use super::rows::Rows;
use super::words::{equality_words, goodness_words, test_words};
use crate::DataKind;
use crate::{Number, words};
use weibull_inference::Distribution;
use weibull_inference::regression::{Covariate, Regression, Report, Transform, Value};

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
pub fn regression(regression: &Regression, report: &Report, kind: DataKind) -> Summary {
    let mut rows = Rows::new(kind, report.confidence, report.method, report.distribution);
    for one in &report.coefficients {
        rows.push(&one.name, one.bounds, 0.0);
    }
    if report.distribution != Distribution::Exponential {
        let (word, spread) = report.spread.named();
        rows.push(word, spread, 0.0);
    }
    for one in &report.predictions {
        if !one.setting.is_empty() {
            rows.section(format!("At {}", setting_words(&one.setting)));
        }
        rows.push_life(&one.life);
    }
    if let Some(in_use) = report.predictions.first().filter(|_| !report.acceleration.is_empty()) {
        rows.section(format!("Acceleration factors to {}", setting_words(&in_use.setting)));
        for one in &report.acceleration {
            rows.push(&format!("from {}", setting_words(&one.setting)), one.bounds, 0.0);
        }
    }
    let (title, units) =
        (words::title(report.distribution), kind.census(report.counts, report.censoring));
    let heading = vec![format!("{title} regression on {units}"), model_words(regression, report)];
    rows.summary(heading, results(report), &report.notes)
}

fn setting_words(setting: &[(String, Value)]) -> String {
    words::setting(setting.iter().map(|(name, value)| (name.as_str(), value)))
}

fn model_words(regression: &Regression, report: &Report) -> String {
    let covariates = regression.covariates();
    let product = |places: &Vec<usize>| {
        places.iter().map(|&place| covariates[place].name()).collect::<Vec<_>>().join(" × ")
    };
    let products = regression.interactions().iter().map(product);
    let terms: Vec<_> = covariates.iter().map(covariate_words).chain(products).collect();
    let location = match report.distribution {
        Distribution::Weibull => "log scale",
        Distribution::Exponential => "log mean",
        Distribution::Normal => "mean",
        _ => "log median",
    };
    match terms.is_empty() {
        true => format!("The {location} is an intercept alone, as no --covariates are named"),
        false => {
            format!(
                "At {} settings, the {location} is linear in {}",
                report.settings,
                terms.join(", ")
            )
        }
    }
}

fn results(report: &Report) -> Vec<String> {
    let effects = report.coefficients[1..].iter();
    let mut results: Vec<String> = effects
        .map(|one| format!("Test that {} has no effect: {}", one.name, test_words(one.test)))
        .collect();
    let equal = format!("Equal {}s at all settings", report.spread.named().0);
    for (name, test) in [(&*equal, report.equal_shapes), ("Lack of fit", report.lack_of_fit)] {
        let name = format!("{name}: likelihood ratio");
        results.extend(test.map(|test| equality_words(&name, &test, report.confidence.level())));
    }
    if report.lack_of_fit.is_some_and(|one| one.test.p_value < 0.05) {
        results.push(
            "That rejects the relation to the covariates at 5%, and every bound assumes it.".into(),
        );
    }
    results.extend(
        report.gof.map(|gof| format!("Tests of fit on the residuals: {}", goodness_words(gof))),
    );
    results.push(format!("Log-likelihood: {}", Number::decimals(report.log_likelihood, 3)));
    results
}
