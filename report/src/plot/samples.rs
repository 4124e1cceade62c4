//! The plots of several samples side by side, and of a joint region.

use super::axis::{Axis, Scale};
use super::chart::{Chart, Panel};
use super::error::Error;
use super::layer::{Ink, Key, Layer, Mark};
use super::probability::{self, Group, Words, band_name};
use super::scene::Point;
use super::style::Style;
use super::variable::Variable;
use crate::{Number, words};
use weibull_inference::comparison::{Comparison, Report};
use weibull_inference::{Fit, Method, Quantity};

/// The probability plot of the groups of a comparison, with their common shape.
///
/// # Errors
/// As [`fit`], and if there are too many groups: see [`check_groups`](super::check_groups).
pub fn comparison(comparison: &Comparison, report: &Report, style: &Style) -> Result<Chart, Error> {
    let groups = comparison.groups().zip(&report.groups).enumerate();
    let groups = groups.map(|(index, ((name, sample), group))| {
        let estimates = [report.shape, group.life.scale].map(|one| one.bounds.estimate);
        Group {
            quantile: Some(Box::new(move |p| {
                Ok(comparison.bounds(index, Quantity::Quantile(p), report.confidence)?.bounds)
            })),
            ..Group::new(name.into(), Some(sample), report.distribution, estimates)
        }
    });
    let variable = Variable::new(style, report.counts);
    let words = Words {
        title: &format!(
            "{} probability plot, with a common {}",
            words::title(report.distribution),
            report.spread.named().0
        ),
        subtitle: variable.census(report.counts, report.censoring),
        variable,
        band: band_name(report.confidence, report.method, report.exact),
    };
    probability::chart(&groups.collect::<Vec<_>>(), &words, style)
}

/// The joint confidence region for the scale and the shape.
///
/// # Errors
/// If the fit was made without its region, or the style has a range that its axis cannot take.
pub fn region(fit: &Fit, style: &Style) -> Result<Chart, Error> {
    let region = fit.region.as_ref().ok_or(Error::Needs("a fit with its joint region"))?;
    let closed = region.boundary.iter().chain(region.boundary.first());
    let edge: Vec<Point> = closed.map(|&[shape, scale]| [scale, shape]).collect();
    let estimate = [fit.scale.estimate, fit.shape.estimate];
    let axis = |title: &str, [low, high]: [f64; 2], estimate: f64| {
        let scale = if high > 3.0 * low { Scale::Log } else { Scale::Linear };
        Axis::spanning(title, scale, [low, high, estimate], 0.12)
    };
    let across = style.variable.as_ref().map_or("Scale".into(), |unit| format!("Scale ({unit})"));
    let method = if fit.method == Method::Chen { Method::Chen } else { Method::Conditional };
    let (level, method) = (Number::percent(region.level), words::method(method, region.exact));
    let [scale, shape] = estimate.map(|value| Number::significant(value, 4));

    let ink = Ink::Series(0);
    let layers = [(Mark::Area, edge.clone()), (Mark::Line, edge), (Mark::Dots, vec![estimate])];
    let layers = layers.map(|(mark, points)| Layer { mark, ink, points }).into();
    let legend = [
        (Mark::Dots, format!("Estimate: shape {shape}, scale {scale}")),
        (Mark::Area, format!("{level}% region ({method})")),
    ];
    let variable = Variable::new(style, fit.counts);
    let census = variable.census(fit.counts, fit.censoring);
    Ok(Chart {
        headings: style.headings("Joint confidence region for the scale and the shape", &census),
        x: style.x(axis(&across, region.scale, estimate[0]))?,
        y: style.y(axis("Shape", region.shape, estimate[1]))?,
        panels: vec![Panel { layers, ..Panel::default() }],
        legend: legend.map(|(mark, name)| Key { marks: vec![mark], ink, name }).into(),
    })
}
