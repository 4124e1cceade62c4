//! The probability plot, of one group or several, on their distribution's own paper.

use super::axis::{Axis, Scale};
use super::chart::{Chart, Panel};
use super::error::Error;
use super::layer::{self, Ink, Key, Layer, Mark};
use super::scene::Point;
use super::style::Style;
use super::variable::Variable;
use crate::words;
use weibull_inference::{Bounds, Confidence, Distribution, Observation, Position, Sample};

/// Parts into which a line is cut.
const PARTS: u32 = 48;
/// Ten rows of panels.
const MOST_GROUPS: usize = 40;
/// More bands than this on top of each other cannot be told apart.
const MOST_OVERLAID: usize = 2;

/// The bounds on a group's `p`-quantile.
pub type Quantile<'a> = Box<dyn Fn(f64) -> Result<Bounds, weibull_inference::Error> + 'a>;

/// One sample, with its fitted distribution.
pub struct Group<'a> {
    pub name: String,
    /// A line with no data, as at the setting of use, has none.
    pub sample: Option<&'a Sample>,
    pub positions: Vec<Position>,
    pub distribution: Distribution,
    /// The estimates, as [`weibull_inference::Quantity`] defines them for any distribution. A
    /// [`Group::curve`] has NaN.
    pub shape: f64,
    pub scale: f64,
    pub quantile: Option<Quantile<'a>>,
}

impl<'a> Group<'a> {
    /// A sample under these estimates of the shape and the scale, with no bounds.
    pub fn new(
        name: String,
        sample: Option<&'a Sample>,
        distribution: Distribution,
        [shape, scale]: [f64; 2],
    ) -> Self {
        let tails = |age: f64| {
            let distance =
                if distribution.is_logarithmic() { (age / scale).ln() } else { age - scale };
            distribution.standard().tails(shape * distance)
        };
        let positions = sample.map_or_else(Vec::new, |sample| sample.positions_given(tails));
        Self { name, sample, positions, distribution, shape, scale, quantile: None }
    }

    /// A line with its bounds that need not be straight, and has no data and no parameters.
    pub fn curve(name: String, distribution: Distribution, quantile: Quantile<'a>) -> Self {
        Self { quantile: Some(quantile), ..Self::new(name, None, distribution, [f64::NAN; 2]) }
    }

    fn fitted_quantile(&self, p: f64) -> f64 {
        let distance = self.distribution.standard().quantile(p) / self.shape;
        if self.distribution.is_logarithmic() {
            self.scale * distance.exp()
        } else {
            self.scale + distance
        }
    }
}

/// What a plot says.
pub struct Words<'a> {
    pub title: &'a str,
    pub subtitle: String,
    pub variable: Variable<'a>,
    /// The band's name.
    pub band: String,
}

/// Refuses, before any work, more groups than one plot can show.
///
/// # Errors
/// If there are more than 40.
pub fn check_groups(count: usize) -> Result<(), Error> {
    if count > MOST_GROUPS {
        Err(Error::TooManyGroups { count, most: MOST_GROUPS })
    } else {
        Ok(())
    }
}

/// "Two-sided 95% pointwise bounds (pivotal method, exact)".
pub fn band_name(confidence: Confidence, method: impl std::fmt::Display, exact: bool) -> String {
    format!("{} pointwise bounds ({})", words::level(confidence), words::method(method, exact))
}

/// Groups share a panel while they can be told apart, and otherwise have one each.
pub fn chart(groups: &[Group], words: &Words, style: &Style) -> Result<Chart, Error> {
    check_groups(groups.len())?;
    let distribution =
        groups.first().map_or_else(Distribution::default, |group| group.distribution);
    let standard = distribution.standard();
    // The axis reaches a little past the points, and always past 10%.
    let beyond = |point: &Position| {
        [-0.7, 0.4].map(|step| {
            standard.tails(standard.quantile(point.fraction) + step).below.min(1.0 - 1e-12)
        })
    };
    let mut shown: Vec<f64> =
        groups.iter().flat_map(|group| &group.positions).flat_map(beyond).collect();
    shown.extend(if shown.is_empty() { [0.008, 0.92] } else { [0.09, 0.12] });
    let y = style.y(Axis::spanning(
        words.variable.percent(),
        Scale::Probability(distribution),
        shown,
        0.0,
    ))?;
    let fractions: Vec<f64> =
        (0..=PARTS).map(|i| y.value(f64::from(i) / f64::from(PARTS))).collect();

    let traces = groups.iter().map(|group| Trace::new(group, &fractions));
    let traces = traces.collect::<Result<Vec<_>, _>>()?;
    let times = traces.iter().flat_map(Trace::times);
    let x = style.x(Axis::spanning(
        words.variable.name(),
        Scale::of_values(distribution),
        times,
        0.08,
    ))?;

    let (panels, mut legend) = match groups.len() > Ink::SERIES || deepest(&traces) > MOST_OVERLAID
    {
        true => apart(&traces),
        false => together(&traces),
    };
    let alike = panels.len() > 1 || groups.len() == 1;
    let layers: Vec<&Layer> = panels.iter().flat_map(|panel| &panel.layers).collect();
    let names = [
        (Mark::Dots, "Observed"),
        (Mark::Rings, words.variable.by_then()),
        (Mark::Onward, words.variable.above()),
        (Mark::Backward, words.variable.below()),
        (Mark::Area, &words.band),
    ];
    // Where each group's key has its symbol, that needs no key of its own.
    let (ink, names) =
        if alike { (Ink::Series(0), &names[..]) } else { (Ink::Neutral, &names[1..]) };
    legend.extend(layer::keys(&layers, ink, names));
    Ok(Chart { headings: style.headings(words.title, &words.subtitle), x, y, panels, legend })
}

fn together(traces: &[Trace]) -> (Vec<Panel>, Vec<Key>) {
    let layers =
        traces.iter().enumerate().flat_map(|(index, trace)| trace.layers(&traces[..index]));
    let key = |(index, trace): (usize, &Trace)| Key {
        marks: if traces.len() > 1 && !trace.group.positions.is_empty() {
            vec![Mark::Line, Mark::Dots]
        } else {
            vec![Mark::Line]
        },
        ink: Ink::Series(index),
        name: format!("{}: {}", trace.group.name, trace.parameters()).trim_end_matches(": ").into(),
    };
    let fitted = traces.iter().enumerate().filter(|(_, trace)| !trace.line.is_empty());
    (vec![Panel { layers: layers.collect(), ..Panel::default() }], fitted.map(key).collect())
}

fn apart(traces: &[Trace]) -> (Vec<Panel>, Vec<Key>) {
    // Of a straight line, the ends are enough.
    let behind = traces.iter().map(|other| {
        let step = if other.group.shape.is_nan() { 1 } else { PARTS as usize };
        Layer {
            mark: Mark::Edge,
            ink: Ink::Faint,
            points: other.line.iter().copied().step_by(step).collect(),
        }
    });
    let panel = |trace: &Trace| Panel {
        headings: [trace.group.name.clone(), trace.parameters()],
        layers: behind.clone().chain(trace.layers(&[])).collect(),
        axes: None,
    };
    let key = |mark, ink, name: &str| Key { marks: vec![mark], ink, name: name.into() };
    let legend = vec![
        key(Mark::Line, Ink::Series(0), "Fit"),
        key(Mark::Edge, Ink::Faint, "The other groups"),
    ];
    (traces.iter().map(panel).collect(), legend)
}

/// The most bands that share a point, where the data are: two thirds of the way up.
fn deepest(traces: &[Trace]) -> usize {
    let at = 2 * PARTS as usize / 3;
    let span = |trace: &Trace| {
        trace.group.quantile.as_ref()?;
        let [lower, upper] =
            trace.limits.each_ref().map(|edge| edge.get(at).or(trace.line.get(at)));
        Some(lower?[0]..=upper?[0])
    };
    let spans: Vec<_> = traces.iter().filter_map(span).collect();
    let depth = |time: &f64| spans.iter().filter(|span| span.contains(time)).count();
    spans.iter().map(|span| depth(span.start())).max().unwrap_or(0)
}

/// What is drawn of one group.
struct Trace<'a> {
    group: &'a Group<'a>,
    /// Empty if there is no estimate, as when no unit has failed.
    line: Vec<Point>,
    limits: [Vec<Point>; 2],
    /// The times of the right-censored units, and of the left-censored ones.
    censored: [Vec<f64>; 2],
}

impl<'a> Trace<'a> {
    fn new(group: &'a Group, fractions: &[f64]) -> Result<Self, Error> {
        let fitted = |&p: &f64| [group.fitted_quantile(p), p];
        let mut line: Vec<Point> =
            fractions.iter().filter(|_| group.scale.is_finite()).map(fitted).collect();
        let mut limits = [Vec::new(), Vec::new()];
        if let Some(quantile) = &group.quantile {
            for &p in fractions {
                let Bounds { estimate, lower, upper, .. } = quantile(p)?;
                line.extend(group.shape.is_nan().then_some([estimate, p]));
                limits[0].extend(lower.map(|time| [time, p]));
                limits[1].extend(upper.map(|time| [time, p]));
            }
        }
        let mut censored = [Vec::new(), Vec::new()];
        for (observation, _) in group.sample.iter().flat_map(|sample| sample.observations()) {
            match observation {
                Observation::Running(time) => censored[0].push(time),
                Observation::Below(time) => censored[1].push(time),
                Observation::Failed(_) | Observation::Between(..) => {}
            }
        }
        Ok(Self { group, line, limits, censored })
    }

    /// The times that the axis must reach.
    fn times(&self) -> impl Iterator<Item = f64> {
        let line = if self.line.is_empty() { &self.limits[0] } else { &self.line };
        let data = self.group.positions.iter().map(|point| point.time);
        data.chain(self.censored.concat()).chain(line.iter().map(|&[time, _]| time))
    }

    fn parameters(&self) -> String {
        let Group { distribution, shape, scale, .. } = *self.group;
        if shape.is_nan() { String::new() } else { words::estimates(distribution, shape, scale) }
    }

    /// Its layers, in a panel that already holds the groups `before`.
    fn layers(&self, before: &[Trace]) -> Vec<Layer> {
        let ink = Ink::Series(before.len());
        let points = |seen| {
            let points = self.group.positions.iter().filter(|point| point.seen == seen);
            points.map(|point| [point.time, point.fraction]).collect()
        };
        // Censored units move one row in for each group whose own would hide them.
        let row = |side: usize| {
            let reach = |trace: &Trace| {
                let times = &trace.censored[side];
                times.first().zip(times.last()).map(|(first, last)| (0.9 * first, *last))
            };
            let pairs = before.iter().filter_map(|other| reach(other).zip(reach(self)));
            let hidden = pairs.filter(|(one, other)| one.0 <= other.1 && other.0 <= one.1).count();
            self.censored[side].iter().map(|&time| [time, hidden as f64]).collect()
        };
        let marked = [
            (Mark::Line, self.line.clone()),
            (Mark::Dots, points(true)),
            (Mark::Rings, points(false)),
            (Mark::Onward, row(0)),
            (Mark::Backward, row(1)),
        ];
        let mut layers = layer::band(ink, self.limits.clone(), &self.line);
        layers.extend(marked.map(|(mark, points)| Layer { mark, ink, points }));
        layers
    }
}
