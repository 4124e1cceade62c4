//! The Weibull probability plot, of one group or several.

use super::axis::{Axis, Scale};
use super::chart::{Chart, Layer, Mark, colour};
use super::scene::Point;
use weibull_inference::{Error, Observation, Position, Sample};
use weibull_numerics::extreme;
use weibull_report::Number;

/// Fractions at which the band is computed.
const BAND_POINTS: u32 = 48;

/// One sample, with its fitted law and its bounds.
pub struct Group<'a> {
    /// Its name in the legend, if there are several.
    pub name: Option<&'a str>,
    pub sample: &'a Sample,
    pub shape: f64,
    pub scale: f64,
    /// The lower and upper limits on the time by which a fraction fails.
    pub limits: &'a dyn Fn(f64) -> Result<[Option<f64>; 2], Error>,
}

impl Group<'_> {
    fn quantile(&self, p: f64) -> f64 {
        self.scale * (extreme::quantile(p) / self.shape).exp()
    }

    /// The band, the fitted line, then the data.
    fn layers(
        &self,
        index: usize,
        positions: &[Position],
        fractions: &[f64],
        band: &str,
    ) -> Result<Vec<Layer>, Error> {
        let colour = colour(index);
        // What the marks mean is said once, in the first group's colour.
        let layer = |mark, points, name: &str| Layer {
            mark,
            colour,
            points,
            name: (index == 0 && !name.is_empty()).then(|| name.into()),
        };
        let fitted: Vec<Point> = fractions.iter().map(|&p| [self.quantile(p), p]).collect();
        let limits = fractions.iter().map(|&p| (self.limits)(p)).collect::<Result<Vec<_>, _>>()?;
        let edges = [0, 1].map(|side| {
            limits
                .iter()
                .zip(fractions)
                .map(|(limits, &p)| Some([limits[side]?, p]))
                .collect::<Option<Vec<Point>>>()
        });
        let mut layers = Vec::new();
        if edges.iter().any(Option::is_some) {
            let [lower, upper] = edges.each_ref().map(|edge| edge.as_ref().unwrap_or(&fitted));
            layers.push(layer(
                Mark::Area,
                lower.iter().chain(upper.iter().rev()).copied().collect(),
                band,
            ));
        }
        layers.extend(edges.into_iter().flatten().map(|edge| layer(Mark::DashedLine, edge, "")));
        let [shape, scale] = [self.shape, self.scale].map(|value| Number::significant(value, 4));
        let name = format!("{}: shape {shape}, scale {scale}", self.name.unwrap_or("Fit"));
        layers.push(Layer { name: Some(name), ..layer(Mark::Line, fitted, "") });

        let (mut running, mut below) = (Vec::new(), Vec::new());
        for (observation, _) in self.sample.observations() {
            match observation {
                Observation::Running(time) => running.push([time, 0.5]),
                Observation::Below(time) => below.push([time, 0.5]),
                Observation::Failed(_) | Observation::Between(..) => {}
            }
        }
        let points = |seen| {
            positions
                .iter()
                .filter(|point| point.seen == seen)
                .map(|point| [point.time, point.fraction])
                .collect()
        };
        layers.extend([
            layer(Mark::Onward, running, "Still running"),
            layer(Mark::Backward, below, "Below a limit"),
            layer(Mark::Rings, points(false), "Failed by this time"),
            layer(Mark::Dots, points(true), "Observed"),
        ]);
        Ok(layers)
    }
}

/// The plot, with `time` as the title of the time axis and `band` as the band's name.
pub fn probability(groups: &[Group], time: &str, band: &str) -> Result<Chart, Error> {
    let positions: Vec<_> = groups.iter().map(|group| group.sample.positions()).collect();
    let points = || positions.iter().flatten();
    // The axis reaches a little past the points, and always past 10%.
    let beyond = |point: &Position| {
        [-0.7, 0.4].map(|step| {
            extreme::tails(extreme::quantile(point.fraction) + step).below.min(1.0 - 1e-12)
        })
    };
    let y = Axis::spanning(
        "Percent failed",
        Scale::Weibull,
        points().flat_map(beyond).chain([0.09, 0.12]),
        0.0,
    );
    let fractions: Vec<f64> =
        (0..=BAND_POINTS).map(|i| y.value(f64::from(i) / f64::from(BAND_POINTS))).collect();

    let mut times: Vec<f64> = points().map(|point| point.time).collect();
    let mut layers = Vec::new();
    for (index, (group, positions)) in groups.iter().zip(&positions).enumerate().rev() {
        times.extend([0.0, 1.0].map(|share| group.quantile(y.value(share))));
        layers.extend(group.layers(index, positions, &fractions, band)?);
    }
    let censored =
        layers.iter().filter(|layer| matches!(layer.mark, Mark::Onward | Mark::Backward));
    times.extend(censored.flat_map(|layer| &layer.points).map(|&[time, _]| time));
    // No group's band may cover another's points.
    layers.sort_by_key(|layer| !matches!(layer.mark, Mark::Area | Mark::DashedLine));
    let x = Axis::spanning(time, Scale::Log, times, 0.08);
    Ok(Chart { title: "Weibull probability plot".into(), subtitle: String::new(), x, y, layers })
}
