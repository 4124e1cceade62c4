//! A quantile of life against a covariate, with its bounds and the data.

use super::axis::{Axis, Scale};
use super::chart::{Chart, Layer, Mark, colour};
use super::scene::Point;
use rayon::prelude::*;
use std::collections::HashSet;
use weibull_inference::{Bounds, Error, Observation};

/// Parts into which a line is cut.
const PARTS: u32 = 32;

/// The share of the axis between neighbouring series' points, and the most values that allow it.
const DODGE: f64 = 0.013;
const MOST_DODGED: usize = 8;

/// One line, and the data that belong to it.
pub struct Series {
    /// What sets it apart from the other lines, if anything.
    pub name: String,
    /// Whether its bounds are drawn.
    pub banded: bool,
    /// Each observation, after its value of the covariate.
    pub data: Vec<(f64, Observation)>,
}

const MARKS: [(Mark, &str); 4] = [
    (Mark::Downward, "Below a limit"),
    (Mark::Upward, "Still running"),
    (Mark::Rings, "Failed by this time"),
    (Mark::Dots, "Observed"),
];

fn marked(&(x, observation): &(f64, Observation)) -> (Mark, Point) {
    match observation {
        Observation::Below(time) => (Mark::Downward, [x, time]),
        Observation::Running(time) => (Mark::Upward, [x, time]),
        Observation::Between(_, time) => (Mark::Rings, [x, time]),
        Observation::Failed(time) => (Mark::Dots, [x, time]),
    }
}

/// The plot over the values `across`. `curve` gives a series' quantile at a value of the covariate.
pub fn life(
    series: &[Series],
    across: &[f64],
    logarithmic: bool,
    curve: &(dyn Fn(usize, f64) -> Result<Bounds, Error> + Sync),
    [covariate, time, quantile, band]: [&str; 4],
) -> Result<Chart, Error> {
    let scale = if logarithmic { Scale::Log } else { Scale::Linear };
    let axis = |margin| Axis::spanning(covariate, scale, across.iter().copied(), margin);
    // The lines stop at the outermost values, past which a transform may not be defined.
    let span = axis(0.0);
    let xs: Vec<f64> = (0..=PARTS).map(|i| span.value(f64::from(i) / f64::from(PARTS))).collect();
    // At a few tested values, the series stand side by side so that none hides another.
    let values: HashSet<u64> = across.iter().map(|x| x.to_bits()).collect();
    let gap = if values.len() <= MOST_DODGED { DODGE } else { 0.0 };
    let dodge = |x: f64, index: usize| {
        span.value(span.share(x) + gap * (index as f64 - 0.5 * (series.len() - 1) as f64))
    };
    let (mut bands, mut lines, mut data) = (Vec::new(), Vec::new(), Vec::<Layer>::new());
    for (index, one) in series.iter().enumerate() {
        let layer = |mark, points, name| Layer { mark, colour: colour(index), points, name };
        let bounds = xs.par_iter().map(|&x| curve(index, x)).collect::<Result<Vec<_>, _>>()?;
        let trace = |time: fn(&Bounds) -> Option<f64>| -> Vec<Point> {
            xs.iter().zip(&bounds).filter_map(|(&x, bounds)| Some([x, time(bounds)?])).collect()
        };
        let fitted = trace(|bounds| Some(bounds.estimate));
        let edges = [trace(|bounds| bounds.lower), trace(|bounds| bounds.upper)];
        if one.banded {
            let [lower, upper] =
                edges.each_ref().map(|edge| if edge.is_empty() { &fitted } else { edge });
            let outline = lower.iter().chain(upper.iter().rev()).copied().collect();
            bands.push(layer(Mark::Area, outline, bands.is_empty().then(|| band.into())));
            let edges = edges.into_iter().filter(|edge| !edge.is_empty());
            bands.extend(edges.map(|edge| layer(Mark::DashedLine, edge, None)));
        }
        let name = if one.name.is_empty() { quantile } else { &one.name };
        lines.push(layer(Mark::Line, fitted, Some(name.into())));
        for (mark, name) in MARKS {
            let points = one.data.iter().map(marked).filter(|(kind, _)| *kind == mark);
            let points: Vec<Point> = points.map(|(_, [x, time])| [dodge(x, index), time]).collect();
            // What a mark means is said once.
            let first = data.iter().all(|layer| layer.mark != mark);
            data.extend(
                (!points.is_empty()).then(|| layer(mark, points, first.then(|| name.into()))),
            );
        }
    }
    // The legend runs from the front layer to the back, and failures must show over the rest.
    lines.reverse();
    data.sort_by_key(|layer| MARKS.iter().position(|(mark, _)| *mark == layer.mark));
    let layers: Vec<Layer> = [bands, lines, data].concat();
    // A band from very few failures may run off the plot, or it would squash the rest.
    let times = |banded: bool| {
        let layers = layers
            .iter()
            .filter(move |layer| banded == matches!(layer.mark, Mark::Area | Mark::DashedLine));
        layers.flat_map(|layer| &layer.points).map(|&[_, time]| time)
    };
    let core = Axis::spanning(time, Scale::Log, times(false), 0.5);
    let near = times(true).map(|time| core.value(core.share(time).clamp(0.0, 1.0)));
    let y = Axis::spanning(time, Scale::Log, times(false).chain(near), 0.04);
    Ok(Chart { title: String::new(), subtitle: String::new(), x: axis(0.05), y, layers })
}
