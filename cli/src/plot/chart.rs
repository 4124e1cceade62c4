//! Layers of data on two axes, with a title and a legend, laid out as a scene.

use super::axis::Axis;
use super::scene::{Anchor, Colour, Font, Frame, Label, Outline, Pen, Point, Scene, Shape};
use std::collections::HashSet;

const WIDTH: f64 = 720.0;
const FRAME_HEIGHT: f64 = 420.0;
const TEXT: f64 = 12.0;
const LEGEND_ROW: f64 = 19.0;
const INK: Colour = [0x22, 0x22, 0x22, 0xff];
const FAINT_INK: Colour = [0x5a, 0x5a, 0x5a, 0xff];
const WHITE: Colour = [0xff; 4];

/// How many series have a colour of their own.
pub const COLOURS: usize = 7;

/// The colour of the `index`-th series, from the palette of Okabe and Ito for colour-blind readers.
pub fn colour(index: usize) -> Colour {
    const PALETTE: [u32; COLOURS] =
        [0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x000000];
    (PALETTE[index % PALETTE.len()] << 8 | 0xff).to_be_bytes()
}

/// How a layer's points are shown.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Mark {
    Dots,
    Rings,
    Line,
    DashedLine,
    /// A tinted polygon.
    Area,
    /// Arrowheads along the top of the frame, pointing right. Only `x` counts.
    Onward,
    /// Arrowheads along the bottom of the frame, pointing left. Only `x` counts.
    Backward,
    /// Arrowheads at the points, for values that are higher.
    Upward,
    /// Arrowheads at the points, for values that are lower.
    Downward,
}

#[derive(Debug, Clone)]
pub struct Layer {
    pub mark: Mark,
    pub colour: Colour,
    /// In the units of the axes.
    pub points: Vec<Point>,
    /// Its entry in the legend, if it has one.
    pub name: Option<String>,
}

#[derive(Debug, Clone)]
pub struct Chart {
    pub title: String,
    pub subtitle: String,
    pub x: Axis,
    pub y: Axis,
    /// From the back to the front.
    pub layers: Vec<Layer>,
}

fn line(points: Vec<Point>, pen: Pen) -> Shape {
    Shape { outline: Outline::Line(points), fill: None, pen: Some(pen) }
}

fn corners([left, top, right, bottom]: Frame) -> Vec<Point> {
    vec![[left, top], [right, top], [right, bottom], [left, bottom]]
}

impl Layer {
    /// The layer's shapes at these pixels.
    fn shapes(&self, mut pixels: Vec<Point>) -> Vec<Shape> {
        let colour @ [red, green, blue, _] = self.colour;
        let pen = Pen::solid(colour, 1.2);
        let marker = |[x, y]: Point| {
            let arrow = |way: f64| {
                Outline::Polygon(vec![
                    [x - 3.5 * way, y - 4.0],
                    [x + 3.5 * way, y],
                    [x - 3.5 * way, y + 4.0],
                ])
            };
            let upright = |way: f64| {
                let (tip, base) = (y - 4.0 * way, y + 3.0 * way);
                Outline::Polygon(vec![[x - 4.0, base], [x, tip], [x + 4.0, base]])
            };
            match self.mark {
                Mark::Upward => (upright(1.0), WHITE),
                Mark::Downward => (upright(-1.0), WHITE),
                Mark::Onward => (arrow(1.0), WHITE),
                Mark::Backward => (arrow(-1.0), WHITE),
                Mark::Rings => (Outline::Circle([x, y], 3.2), WHITE),
                _ => (Outline::Circle([x, y], 2.6), colour),
            }
        };
        match self.mark {
            Mark::Line => vec![line(pixels, Pen::solid(colour, 1.8))],
            Mark::DashedLine => vec![line(pixels, Pen { dashed: true, ..pen })],
            Mark::Area => vec![Shape {
                outline: Outline::Polygon(pixels),
                fill: Some([red, green, blue, 0x24]),
                pen: None,
            }],
            _ => {
                // Markers that would hide each other are drawn once, so a million make a small file.
                let mut drawn = HashSet::new();
                pixels.retain(|point| drawn.insert(point.map(|pixel| (pixel / 1.5) as i32)));
                let shape = |(outline, fill)| Shape { outline, fill: Some(fill), pen: Some(pen) };
                pixels.into_iter().map(marker).map(shape).collect()
            }
        }
    }

    /// The layer's sample in the legend, centred on a point.
    fn key(&self, [x, y]: Point) -> Vec<Shape> {
        self.shapes(match self.mark {
            Mark::Line | Mark::DashedLine => vec![[x - 11.0, y], [x + 11.0, y]],
            Mark::Area => corners([x - 11.0, y - 5.0, x + 11.0, y + 5.0]),
            _ => vec![[x, y]],
        })
    }
}

fn label(text: String, at: Point, size: f64, anchor: Anchor) -> Label {
    Label { text, at, size, colour: INK, anchor, turned: false }
}

impl Chart {
    pub fn scene(&self) -> Scene {
        let font = Font::new();
        let rows = self.y.ticks(|_| 1.5 * TEXT / FRAME_HEIGHT);
        let widest = rows
            .iter()
            .flat_map(|tick| &tick.label)
            .map(|text| font.width(text, TEXT))
            .fold(0.0, f64::max);
        let frame @ [left, top, right, bottom] =
            [(widest + 44.0).round(), 60.0, WIDTH - 28.0, 60.0 + FRAME_HEIGHT];
        let across = |share: f64| left + share * (right - left);
        let up = |share: f64| bottom - share * FRAME_HEIGHT;
        let mut scene = Scene { title: self.title.clone(), frame, ..Scene::default() };

        let grid = |labelled: bool| {
            Pen::solid(
                if labelled { [0xd4, 0xd4, 0xd4, 0xff] } else { [0xee, 0xee, 0xee, 0xff] },
                0.8,
            )
        };
        for tick in self.x.ticks(|text| (font.width(text, TEXT) + TEXT) / (right - left)) {
            let x = across(tick.share);
            scene.under.push(line(vec![[x, top], [x, bottom]], grid(tick.label.is_some())));
            scene.labels.extend(
                tick.label.map(|text| label(text, [x, bottom + 17.0], TEXT, Anchor::Middle)),
            );
        }
        for tick in rows {
            let y = up(tick.share);
            scene.under.push(line(vec![[left, y], [right, y]], grid(tick.label.is_some())));
            scene.labels.extend(
                tick.label.map(|text| label(text, [left - 7.0, y + 4.0], TEXT, Anchor::End)),
            );
        }
        for layer in &self.layers {
            // Far outside the frame only the direction matters, and renderers lose precision.
            let share = |axis: &Axis, value: f64| axis.share(value).clamp(-20.0, 20.0);
            let pixel = |&[x, y]: &Point| match layer.mark {
                Mark::Onward => [across(share(&self.x, x)), top + 9.0],
                Mark::Backward => [across(share(&self.x, x)), bottom - 9.0],
                _ => [across(share(&self.x, x)), up(share(&self.y, y))],
            };
            scene.clipped.extend(layer.shapes(layer.points.iter().map(pixel).collect()));
        }
        scene.over.push(Shape {
            outline: Outline::Polygon(corners(frame)),
            fill: None,
            pen: Some(Pen::solid(FAINT_INK, 1.0)),
        });

        let fitted = |text: &str, size: f64| font.fitted(text, size, right - left);
        let upright = font.fitted(&self.y.title, 13.0, FRAME_HEIGHT);
        scene.labels.extend([
            label(fitted(&self.title, 16.0), [left, 28.0], 16.0, Anchor::Start),
            Label {
                colour: FAINT_INK,
                ..label(fitted(&self.subtitle, TEXT), [left, 48.0], TEXT, Anchor::Start)
            },
            label(fitted(&self.x.title, 13.0), [across(0.5), bottom + 39.0], 13.0, Anchor::Middle),
            Label { turned: true, ..label(upright, [24.0, up(0.5)], 13.0, Anchor::Middle) },
        ]);
        scene.size = [WIDTH, self.add_legend(&mut scene, &font) + 18.0];
        scene
    }

    /// Flows the legend under the frame, where it cannot cover data. Returns its last row's height.
    fn add_legend(&self, scene: &mut Scene, font: &Font) -> f64 {
        let [left, _, right, bottom] = scene.frame;
        let [mut x, mut y] = [left, bottom + 62.0];
        for layer in self.layers.iter().rev().filter(|layer| !layer.points.is_empty()) {
            let Some(name) = &layer.name else { continue };
            let name = font.fitted(name, TEXT, right - left - 28.0);
            let width = 28.0 + font.width(&name, TEXT);
            if x > left && x + width > right {
                [x, y] = [left, y + LEGEND_ROW];
            }
            scene.over.extend(layer.key([x + 11.0, y]));
            scene.labels.push(label(name, [x + 28.0, y + 4.0], TEXT, Anchor::Start));
            x += width + 20.0;
        }
        y
    }
}
