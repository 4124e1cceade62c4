//! The plots of a forecast, and of the cost of replacement.

use super::axis::{Axis, Scale};
use super::chart::{Chart, Panel};
use super::error::Error;
use super::layer::{self, Ink, Layer, Mark};
use super::scene::Point;
use super::style::Style;
use crate::{Number, words};
use weibull_inference::{Failures, Fit, Forecast};

const INK: Ink = Ink::Series(0);

/// The failures in each period, with their limits. `now` is the last period observed, if it has a name.
///
/// # Errors
/// If the style has a range that its axis cannot take.
pub fn forecast(forecast: &Forecast, now: Option<&str>, style: &Style) -> Result<Chart, Error> {
    let steps = |value: &dyn Fn(&Failures) -> Option<f64>| -> Vec<Point> {
        let step = |period: &Failures| {
            value(period).map(|value| [[period.from, value], [period.horizon, value]])
        };
        forecast.periods.iter().filter_map(step).flatten().collect()
    };
    let expected = steps(&|period| Some(period.expected));
    let limits = [
        steps(&|period| period.lower.map(|count| count as f64)),
        steps(&|period| period.upper.map(|count| count as f64)),
    ];
    let highest =
        expected.iter().chain(&limits[1]).fold(1.0, |highest, point| point[1].max(highest));
    let across = match (now, &style.variable) {
        (Some(now), _) => format!("Periods after {now}"),
        (None, Some(unit)) => format!("Time from now ({unit})"),
        (None, None) => "Time from now".into(),
    };
    let x = Axis::spanning(&across, Scale::Linear, expected.iter().map(|point| point[0]), 0.0);
    let y = Axis::spanning("Failures in the period", Scale::Linear, [0.0, 1.08 * highest], 0.0);
    let mut layers = layer::band(INK, limits, &expected);
    layers.push(Layer { mark: Mark::Line, ink: INK, points: expected });
    let band =
        format!("{} prediction limits, for each period alone", words::level(forecast.confidence));
    let legend = layer::keys(
        &layers.iter().collect::<Vec<_>>(),
        INK,
        &[(Mark::Line, "Expected"), (Mark::Area, &band)],
    );
    Ok(Chart {
        headings: style
            .headings("Failures to come", &format!("Among {}", words::at_risk(forecast))),
        x: style.x(x)?,
        y: style.y(y)?,
        panels: vec![Panel { layers, ..Panel::default() }],
        legend,
    })
}

/// The cost of replacing units at each age, against that of running them to failure.
///
/// # Errors
/// If the fit was made without a cost, or the style has a range that its axis cannot take.
pub fn cost(fit: &Fit, style: &Style) -> Result<Chart, Error> {
    let replacement =
        fit.replacement.as_ref().ok_or(Error::Needs("a fit with the cost of a failure"))?;
    let curve: Vec<Point> =
        replacement.costs.iter().map(|&[age, cost]| [age, 100.0 * cost]).collect();
    let (best, least) = (replacement.age.estimate, 100.0 * (1.0 - replacement.saving));
    let (last, top) = (curve[curve.len() - 1][0], 160.0);
    let mut layers = vec![
        Layer { mark: Mark::Edge, ink: Ink::Neutral, points: vec![[0.0, 100.0], [last, 100.0]] },
        Layer { mark: Mark::Line, ink: INK, points: curve },
    ];
    if best.is_finite() {
        let upright = |age: f64| vec![[age.min(2.0 * last), 0.0], [age.min(2.0 * last), top]];
        let limits = [replacement.age.lower, replacement.age.upper]
            .map(|age| age.map_or(Vec::new(), upright));
        layers.extend(layer::band(INK, limits, &upright(best)));
        layers.push(Layer { mark: Mark::Dots, ink: INK, points: vec![[best, least]] });
    }
    let names = [
        (Mark::Line, "Cost at the estimates".to_owned()),
        (Mark::Dots, format!("Best age, {}", Number::significant(best, 4))),
        (Mark::Area, format!("{} bounds on the best age", words::level(fit.confidence))),
    ];
    let legend = layer::keys(
        &layers.iter().collect::<Vec<_>>(),
        INK,
        &names.each_ref().map(|(mark, name)| (*mark, name.as_str())),
    );
    let across = style
        .variable
        .as_ref()
        .map_or("Age at replacement".into(), |unit| format!("Age at replacement ({unit})"));
    let subtitle = format!(
        "A failure costs as much as {} planned replacements",
        Number::exact(replacement.cost_ratio)
    );
    Ok(Chart {
        headings: style.headings("The cost of replacing units at a set age", &subtitle),
        x: style.x(Axis::spanning(&across, Scale::Linear, [0.0, last], 0.0))?,
        y: style.y(Axis::spanning(
            "Cost, in percent of running to failure",
            Scale::Linear,
            [0.0, top],
            0.0,
        ))?,
        panels: vec![Panel { layers, ..Panel::default() }],
        legend,
    })
}
