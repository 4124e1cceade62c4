//! A forecast in words and rounded numbers.

use super::bounds::{Row, shown};
use super::layout::Summary;
use crate::DataKind;
use crate::{Number, words};
use weibull_inference::{Failures, Forecast, Parameters};

/// The summary of a forecast. `calendar` names the period that ends so long from now, if the data do.
pub fn forecast(
    forecast: &Forecast,
    kind: DataKind,
    calendar: impl Fn(f64) -> Option<String>,
) -> Summary {
    let side = forecast.confidence.side();
    let row = |label: String, failures: &Failures| -> Row {
        let count = |count: Option<u64>| count.map(|count| Number::decimals(count as f64, 0));
        let decimals = if failures.expected < 1.0 { 2 } else { 1 };
        let expected = Some(Number::decimals(failures.expected, decimals));
        let mut numbers = shown(side, [expected, count(failures.lower), count(failures.upper)]);
        if let Some(cost) = failures.cost {
            let decimals = if cost.estimate < 100.0 { 2 } else { 0 };
            let costs = shown(side, [Some(cost.estimate), cost.lower, cost.upper]);
            numbers.extend(
                costs.into_iter().map(|cost| cost.map(|cost| Number::decimals(cost, decimals))),
            );
        }
        (label, numbers)
    };
    let until = |horizon: f64| match calendar(horizon) {
        Some(period) => format!("to the end of {period}"),
        None => format!("in the next {}", time(horizon)),
    };
    let mut rows: Vec<Row> = Vec::new();
    if forecast.periods.len() > 1 {
        rows.push(("In each period".into(), Vec::new()));
        for period @ Failures { from, horizon, .. } in &forecast.periods {
            let label = match (calendar(from + 1.0), calendar(*horizon)) {
                (Some(first), Some(last)) if first == last => last,
                (Some(first), Some(last)) => format!("{first} to {last}"),
                _ => format!("{} to {}", time(*from), time(*horizon)),
            };
            rows.push(row(format!("  {label}"), period));
        }
    }
    rows.push(("In all".into(), Vec::new()));
    rows.extend(
        forecast.forecast.iter().map(|total| row(format!("  {}", until(total.horizon)), total)),
    );

    let mut columns = [vec!["failures"], shown(side, ["expected", "lower", "upper"])].concat();
    if forecast.forecast[0].cost.is_some() {
        columns.extend(shown(side, ["expected cost", "lower cost", "upper cost"]));
    }
    let mut results = vec![basis(forecast, kind)];
    for total in forecast.forecast.iter().filter(|total| !total.modes.is_empty()) {
        let modes = total
            .modes
            .iter()
            .map(|one| format!("{} {}", one.mode, Number::decimals(one.expected, 1)));
        results.push(format!(
            "Expected by each mode {}: {}",
            until(total.horizon),
            modes.collect::<Vec<_>>().join(", ")
        ));
    }
    let answer = |total: &Failures| {
        let range = match (total.lower, total.upper) {
            (Some(lower), Some(upper)) => format!("from {lower} to {upper}"),
            (Some(lower), None) => format!("at least {lower}"),
            (_, upper) => format!("at most {}", upper.unwrap_or_default()),
        };
        let (level, expected) =
            (Number::percent(forecast.confidence.level()), Number::decimals(total.expected, 1));
        format!(
            "With {level}% probability, {range} units will fail {} (approximate; {expected} expected)",
            until(total.horizon)
        )
    };
    Summary {
        answer: forecast.forecast.iter().map(answer).collect(),
        heading: vec![
            format!("Failures to come among {}", words::at_risk(forecast)),
            format!(
                "{} prediction limits: {}",
                words::level(forecast.confidence),
                words::method(forecast.method, false)
            ),
        ],
        columns,
        rows,
        results,
        notes: forecast.notes.clone(),
        ..Summary::default()
    }
}

/// A multiple of a period, without the rounding of its product.
fn time(time: f64) -> Number {
    Number::exact(format!("{time:.11e}").parse().unwrap_or(time))
}

/// The fit behind the forecast.
fn basis(forecast: &Forecast, kind: DataKind) -> String {
    let (title, census) =
        (words::title(forecast.distribution), kind.census(forecast.counts, forecast.censoring));
    let estimates = forecast.parameters.map(Parameters::named).into_iter().flatten();
    let estimates = estimates.filter(|(_, bounds)| bounds.estimate.is_finite());
    let estimates: String = estimates
        .map(|(name, bounds)| format!(", {name} {}", Number::significant(bounds.estimate, 4)))
        .collect();
    format!("{title} fit to {census}{estimates}")
}
