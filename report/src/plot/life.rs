//! A quantile of life against a covariate, with its bounds and the data.

use super::axis::{Axis, Scale};
use super::chart::{Chart, Panel};
use super::error::Error;
use super::layer::{self, Ink, Key, Layer, Mark};
use super::probability::Words;
use super::scene::Point;
use super::style::Style;
use rayon::prelude::*;
use std::collections::HashSet;
use weibull_inference::regression::{Covariate, Transform};
use weibull_inference::{Bounds, Observation};

/// Parts into which a line is cut.
const PARTS: u32 = 32;

/// The share of the axis between neighbouring series' points, and the most values that allow it.
const DODGE: f64 = 0.013;
const MOST_DODGED: usize = 8;

/// Over a wider ratio of absolute temperatures, the margin of an axis in 1/T would pass infinity.
const WIDEST_RATIO: f64 = 10.0;

/// One line, and the data that belong to it.
pub struct Series {
    pub name: String,
    /// Whether its bounds are drawn.
    pub banded: bool,
    /// Each observation, after its value of the covariate.
    pub data: Vec<(f64, Observation)>,
}

/// The covariate along the plot.
pub struct Across {
    title: String,
    scale: Scale,
    /// Those that were tested or asked for.
    values: Vec<f64>,
}

impl Across {
    /// The axis follows the covariate's transform, so that the model is a straight line.
    pub fn new(covariate: &Covariate, values: Vec<f64>) -> Self {
        let coldest = values.iter().copied().fold(f64::INFINITY, f64::min);
        let hottest = values.iter().copied().fold(f64::NEG_INFINITY, f64::max);
        let arrhenius = |zero: f64| match hottest - zero < WIDEST_RATIO * (coldest - zero) {
            true => (Scale::Reciprocal(zero), ", spaced as 1/T"),
            false => (Scale::Linear, ""),
        };
        let (scale, spacing) = match covariate.transform() {
            Some(Transform::Log) => (Scale::Log, ""),
            Some(Transform::Arrhenius) => arrhenius(-273.15),
            Some(Transform::ArrheniusKelvin) => arrhenius(0.0),
            _ => (Scale::Linear, ""),
        };
        Self { title: format!("{}{spacing}", covariate.name()), scale, values }
    }
}

/// A series' quantile at a value of the covariate.
pub type Curve<'a> = dyn Fn(usize, f64) -> Result<Bounds, weibull_inference::Error> + Sync + 'a;

fn marked(&(x, observation): &(f64, Observation)) -> (Mark, Point) {
    match observation {
        Observation::Below(time) => (Mark::Downward, [x, time]),
        Observation::Running(time) => (Mark::Upward, [x, time]),
        Observation::Between(_, time) => (Mark::Rings, [x, time]),
        Observation::Failed(time) => (Mark::Dots, [x, time]),
    }
}

pub fn chart(
    series: &[Series],
    across: &Across,
    time_scale: Scale,
    curve: &Curve,
    words: &Words,
    style: &Style,
) -> Result<Chart, Error> {
    let axis = |margin| Axis::spanning(&across.title, across.scale, across.values.clone(), margin);
    let x = style.x(axis(0.05))?;
    // The lines stop at the outermost values, past which a transform may not be defined.
    let span = axis(0.0);
    let xs: Vec<f64> = (0..=PARTS).map(|i| span.value(f64::from(i) / f64::from(PARTS))).collect();
    // At a few tested values, the series stand side by side so that none hides another.
    let values: HashSet<u64> = across.values.iter().map(|x| x.to_bits()).collect();
    let is_dodged = series.len() > 1 && values.len() <= MOST_DODGED;
    let gap = if is_dodged { DODGE } else { 0.0 };
    let names = [
        (Mark::Dots, "Observed"),
        (Mark::Rings, words.variable.by_then()),
        (Mark::Upward, words.variable.above()),
        (Mark::Downward, "Below a limit"),
        (Mark::Area, &words.band),
    ];
    let several = series.len() > 1;
    let (mut layers, mut legend) = (Vec::new(), Vec::new());
    for (index, one) in series.iter().enumerate() {
        let ink = Ink::Series(index);
        let bounds = xs.par_iter().map(|&x| curve(index, x)).collect::<Result<Vec<_>, _>>()?;
        let trace = |time: fn(&Bounds) -> Option<f64>| -> Vec<Point> {
            xs.iter().zip(&bounds).filter_map(|(&x, bounds)| Some([x, time(bounds)?])).collect()
        };
        let fitted = trace(|bounds| Some(bounds.estimate));
        if one.banded {
            let limits = [trace(|bounds| bounds.lower), trace(|bounds| bounds.upper)];
            layers.extend(layer::band(ink, limits, &fitted));
        }
        layers.push(Layer { mark: Mark::Line, ink, points: fitted });
        let shift = gap * (index as f64 - 0.5 * (series.len() - 1) as f64);
        for (mark, _) in names {
            let points = one.data.iter().map(marked).filter(|(kind, _)| *kind == mark);
            let points = points.map(|(_, [at, time])| [x.value(x.share(at) + shift), time]);
            layers.push(Layer { mark, ink, points: points.collect() });
        }
        let marks = if several { vec![Mark::Line, Mark::Dots] } else { vec![Mark::Line] };
        legend.push(Key { marks, ink, name: one.name.clone() });
    }
    let (ink, names) =
        if several { (Ink::Neutral, &names[1..]) } else { (Ink::Series(0), &names[..]) };
    legend.extend(layer::keys(&layers.iter().collect::<Vec<_>>(), ink, names));
    let y = style.y(time_axis(words.variable.name(), time_scale, &layers))?;
    let panels = vec![Panel { layers, ..Panel::default() }];
    let moved = if is_dodged { ". Points are moved sideways to be seen" } else { "" };
    let headings = style.headings(words.title, &format!("{}{moved}", words.subtitle));
    Ok(Chart { headings, x, y, panels, legend })
}

/// A band from very few failures may run off the plot, or it would squash the rest.
fn time_axis(title: &str, scale: Scale, layers: &[Layer]) -> Axis {
    let times = |banded: bool| {
        let layers = layers.iter().filter(move |layer| banded == (layer.mark <= Mark::Edge));
        layers.flat_map(|layer| &layer.points).map(|&[_, time]| time)
    };
    let core = Axis::spanning(title, scale, times(false), 0.5);
    let near = times(true).map(|time| core.value(core.share(time).clamp(0.0, 1.0)));
    Axis::spanning(title, scale, times(false).chain(near), 0.04)
}
