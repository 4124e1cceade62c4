//! A chart as numbers, for a language that draws with its own graphics.

use super::axis::{Axis, Scale};
use super::chart::Chart;
use super::layer::{Ink, Layer, Mark};
use serde_json::{Value, json};

impl Chart {
    /// The axes, the layers from back to front, and the legend. On a distribution's scale, values are
    /// fractions. The `y` of an `onward` or `backward` mark counts rows from the frame's edge.
    pub fn data(&self) -> Value {
        let layers = self.panels.iter().enumerate().flat_map(|(panel, content)| {
            content.back_to_front().into_iter().map(move |Layer { mark, ink, points }| {
                let [x, y] = [0, 1].map(|axis| points.iter().map(|at| at[axis]).collect::<Value>());
                json!({"mark": name(*mark), "panel": panel, "series": series(*ink), "x": x, "y": y})
            })
        });
        let legend = self.legend.iter().map(|key| {
            let marks: Value = key.marks.iter().map(|&mark| name(mark)).collect();
            json!({"marks": marks, "series": series(key.ink), "name": key.name})
        });
        json!({
            "title": self.headings[0],
            "subtitle": self.headings[1],
            "x": axis(&self.x),
            "y": axis(&self.y),
            "panels": self.panels.iter().map(|panel| panel.headings[0].as_str()).collect::<Value>(),
            "panel_axes": self.panels.iter().map(|panel| self.axes(panel).map(axis)).collect::<Value>(),
            "layers": layers.collect::<Value>(),
            "legend": legend.collect::<Value>(),
        })
    }
}

fn axis(axis: &Axis) -> Value {
    let scale = match axis.scale {
        Scale::Linear => "linear",
        Scale::Log => "log",
        Scale::Reciprocal(0.0) => "arrhenius_kelvin",
        Scale::Reciprocal(_) => "arrhenius",
        Scale::Probability(distribution) => distribution.name(),
    };
    json!({"label": axis.title, "scale": scale, "range": [axis.value(0.0), axis.value(1.0)]})
}

fn name(mark: Mark) -> String {
    format!("{mark:?}").to_lowercase()
}

fn series(ink: Ink) -> Option<usize> {
    if let Ink::Series(index) = ink { Some(index) } else { None }
}
