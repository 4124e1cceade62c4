//! Panels of data on shared axes, with a title and a legend, laid out as a scene.

use super::axis::{Axis, Tick};
use super::layer::{Key, Layer, Mark};
use super::lettering::{fitted, width, wrapped};
use super::scene::{Anchor, Colour, Frame, Label, Outline, Pen, Point, Scene, Shape, corners};

const WIDTH: f64 = 720.0;
/// The height of a panel: alone, in a single row, and otherwise as a share of its width.
const TALL: f64 = 420.0;
const ONE_ROW: f64 = 300.0;
const ASPECT: f64 = 0.8;
const GAP: f64 = 14.0;
/// The sizes of text.
const TITLE: f64 = 16.0;
const AXIS: f64 = 13.0;
const TEXT: f64 = 12.0;
const SMALL: f64 = 10.5;
const LEGEND_ROW: f64 = 19.0;
const INK: Colour = [0x22, 0x22, 0x22, 0xff];
const FAINT_INK: Colour = [0x5a, 0x5a, 0x5a, 0xff];

/// A plot, ready to be drawn.
#[derive(Debug, Clone)]
pub struct Chart {
    /// The title and the subtitle.
    pub(super) headings: [String; 2],
    pub(super) x: Axis,
    pub(super) y: Axis,
    pub(super) panels: Vec<Panel>,
    pub(super) legend: Vec<Key>,
}

#[derive(Debug, Clone, Default)]
pub struct Panel {
    /// The two lines above it, if it is one of several.
    pub headings: [String; 2],
    pub layers: Vec<Layer>,
    /// Its own horizontal and vertical axes, if it does not share the chart's.
    pub axes: Option<[Axis; 2]>,
}

impl Panel {
    /// The layers that have points, in the order in which they are drawn.
    pub fn back_to_front(&self) -> Vec<&Layer> {
        let mut layers: Vec<_> = self.layers.iter().filter(|one| !one.points.is_empty()).collect();
        layers.sort_by_key(|layer| layer.mark);
        layers
    }
}

fn label(text: String, at: Point, size: f64, anchor: Anchor) -> Label {
    Label { text, at, size, colour: INK, anchor, turned: false }
}

fn faint(text: String, at: Point, size: f64) -> Label {
    Label { colour: FAINT_INK, ..label(text, at, size, Anchor::Start) }
}

fn grid_line(ends: [Point; 2], tick: &Tick) -> Shape {
    let grey = if tick.label.is_some() { 0xd9 } else { 0xf0 };
    Shape::line(ends.into(), Pen { colour: [grey, grey, grey, 0xff], width: 0.8 })
}

impl Chart {
    pub(super) fn scene(&self) -> Scene {
        let count = self.panels.len();
        let columns = match count {
            ..=1 => 1,
            2 | 4 => 2,
            3..=9 => 3,
            _ => 4,
        };
        let (size, header) = if count > 1 { (SMALL, 40.0) } else { (TEXT, 12.0) };
        let tall = match count {
            ..=1 => TALL,
            2 | 3 => ONE_ROW,
            _ => (ASPECT * 630.0 / columns as f64).round(),
        };
        let rows = |panel: &Panel| self.axes(panel)[1].ticks(|_| 1.6 * size / tall);
        let labels = self.panels.iter().flat_map(rows).filter_map(|tick| tick.label);
        let widest = labels.map(|text| width(&text, size)).fold(0.0, f64::max);
        let (left, right) = ((widest + 44.0).round(), WIDTH - 28.0);
        // Panels with axes of their own each need room for their labels.
        let is_apart = self.panels.iter().any(|panel| panel.axes.is_some());
        let [gap, footer] = if is_apart { [GAP + widest, 2.0 * size] } else { [GAP, 0.0] };
        let wide = ((right - left + gap) / columns as f64 - gap).floor();

        let mut scene = Scene::default();
        let start = self.add_headings(&mut scene, left, right - left);
        let mut end = start;
        for (at, panel) in self.panels.iter().enumerate() {
            let x = left + (at % columns) as f64 * (wide + gap);
            let top = start + header + (at / columns) as f64 * (tall + header + footer);
            end = top + tall;
            let frame = [x, top, x + wide, end];
            for tick in &self.axes(panel)[0].ticks(|text| (width(text, size) + size) / wide) {
                let x = x + tick.share * wide;
                scene.under.push(grid_line([[x, top], [x, end]], tick));
                // A label that hangs past its panel would run into the next panel's.
                let room = tick.share.min(1.0 - tick.share) * wide + 0.5 * gap - 2.0;
                let fits = |text: &String| count == 1 || 0.5 * width(text, size) <= room;
                let is_lowest = at + columns >= count;
                let text = tick.label.clone().filter(|text| fits(text) && (is_lowest || is_apart));
                let place = [x, end + size + 5.0];
                scene.labels.extend(text.map(|text| label(text, place, size, Anchor::Middle)));
            }
            for tick in &rows(panel) {
                let y = end - tick.share * tall;
                scene.under.push(grid_line([[x, y], [x + wide, y]], tick));
                let text = tick.label.clone().filter(|_| at % columns == 0 || is_apart);
                scene
                    .labels
                    .extend(text.map(|text| label(text, [x - 7.0, y + 4.0], size, Anchor::End)));
            }
            self.add_panel(&mut scene, panel, frame);
        }
        let across = fitted(&self.x.title, AXIS, right - left);
        let upright = fitted(&self.y.title, AXIS, end - start - header);
        let middle = [0.5 * (left + right), 0.5 * (start + header + end)];
        scene.labels.extend([
            label(across, [middle[0], end + 39.0], AXIS, Anchor::Middle),
            Label { turned: true, ..label(upright, [24.0, middle[1]], AXIS, Anchor::Middle) },
        ]);
        scene.size = [WIDTH, self.add_legend(&mut scene, [left, end + 62.0], right) + 18.0];
        scene
    }

    pub(super) fn axes<'a>(&'a self, panel: &'a Panel) -> [&'a Axis; 2] {
        panel.axes.as_ref().map_or([&self.x, &self.y], <[Axis; 2]>::each_ref)
    }

    /// Returns the height at which they end.
    fn add_headings(&self, scene: &mut Scene, left: f64, room: f64) -> f64 {
        let [title, subtitle] = &self.headings;
        scene.title = if title.is_empty() { &self.x.title } else { title }.clone();
        let mut y = 7.0;
        for line in wrapped(title, TITLE, room, 3) {
            y += 21.0;
            scene.labels.push(label(line, [left, y], TITLE, Anchor::Start));
        }
        for line in wrapped(subtitle, TEXT, room, 3) {
            y += 19.0;
            scene.labels.push(faint(line, [left, y], TEXT));
        }
        y
    }

    fn add_panel(&self, scene: &mut Scene, panel: &Panel, frame: Frame) {
        let [left, top, right, bottom] = frame;
        let [across, upright] = self.axes(panel);
        let shapes = panel.back_to_front().into_iter().flat_map(|layer| {
            // Far outside the frame only the direction matters, and renderers lose precision.
            let share = |axis: &Axis, value: f64| axis.share(value).clamp(-20.0, 20.0);
            let pixel = |&[x, y]: &Point| {
                let down = match layer.mark {
                    Mark::Onward => top + 8.0 + 9.0 * y,
                    Mark::Backward => bottom - 8.0 - 9.0 * y,
                    _ => bottom - share(upright, y) * (bottom - top),
                };
                [left + share(across, x) * (right - left), down]
            };
            let pixels = layer.points.iter().map(pixel).filter(|[x, y]| (x + y).is_finite());
            layer.mark.shapes(layer.ink, pixels.collect())
        });
        scene.clipped.push((frame, shapes.collect()));
        let pen = Some(Pen { colour: FAINT_INK, width: 1.0 });
        scene.over.push(Shape { outline: Outline::Polygon(corners(frame)), fill: None, pen });
        let ([name, detail], room) = (&panel.headings, right - left);
        scene.labels.extend([
            label(fitted(name, TEXT, room), [left, top - 19.0], TEXT, Anchor::Start),
            faint(fitted(detail, SMALL, room), [left, top - 5.0], SMALL),
        ]);
    }

    /// Flows the legend under the panels, where it cannot cover data. Returns its last row's height.
    fn add_legend(&self, scene: &mut Scene, [left, top]: Point, right: f64) -> f64 {
        let [mut x, mut y] = [left, top];
        for key in &self.legend {
            let name = fitted(&key.name, TEXT, right - left - 28.0);
            let taken = 28.0 + width(&name, TEXT);
            if x > left && x + taken > right {
                [x, y] = [left, y + LEGEND_ROW];
            }
            scene.over.extend(key.shapes([x + 11.0, y]));
            scene.labels.push(label(name, [x + 28.0, y + 4.0], TEXT, Anchor::Start));
            x += taken + 20.0;
        }
        y
    }
}
