//! The plot of a joint region for the scale and the shape.

use super::axis::{Axis, Scale};
use super::chart::{Chart, Layer, Mark, colour};
use super::scene::Point;
use weibull_inference::{Fit, Method, Region};
use weibull_report::Number;
use weibull_report::summary::words::{method_words, percent};

/// `unit` names the time column, if it has a name.
pub fn region(region: &Region, fit: &Fit, unit: Option<&str>) -> Chart {
    let edge: Vec<Point> = region
        .boundary
        .iter()
        .chain(region.boundary.first())
        .map(|&[shape, scale]| [scale, shape])
        .collect();
    let estimate = [fit.scale.estimate, fit.shape.estimate];
    let axis = |title: &str, [low, high]: [f64; 2], estimate: f64| {
        let scale = if high > 3.0 * low { Scale::Log } else { Scale::Linear };
        Axis::spanning(title, scale, [low, high, estimate], 0.12)
    };
    let method = if fit.method == Method::Chen { Method::Chen } else { Method::Conditional };
    let name =
        format!("{}% region ({})", percent(region.level), method_words(method, region.exact));
    let [scale, shape] = estimate.map(|value| Number::significant(value, 4));
    let layer = |mark, points, name| Layer { mark, colour: colour(0), points, name };
    Chart {
        title: "Joint confidence region for the scale and the shape".into(),
        subtitle: String::new(),
        x: axis(
            &unit.map_or("Scale".into(), |unit| format!("Scale ({unit})")),
            region.scale,
            estimate[0],
        ),
        y: axis("Shape", region.shape, estimate[1]),
        layers: vec![
            layer(Mark::Area, edge.clone(), Some(name)),
            layer(Mark::Line, edge, None),
            layer(
                Mark::Dots,
                vec![estimate],
                Some(format!("Estimate: shape {shape}, scale {scale}")),
            ),
        ],
    }
}
