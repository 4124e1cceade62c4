//! Points in the units of the axes, and the marks that show them.

use super::scene::{Colour, Outline, Pen, Point, Shape, WHITE, corners};
use std::collections::HashSet;
use std::f64::consts::TAU;

/// The palette of Okabe and Ito for colour-blind readers, without its yellow.
const PALETTE: [u32; 7] = [0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x444444];
/// Past this many, markers shrink.
const CROWD: usize = 60;

/// What sets a series apart: a colour and, for print in grey, a symbol.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Ink {
    Series(usize),
    /// For a key that stands for every series.
    Neutral,
    /// For the other series, behind the one that a panel shows.
    Faint,
}

impl Ink {
    /// How many series can be told apart in one panel.
    pub const SERIES: usize = PALETTE.len();

    fn colour(self) -> Colour {
        let code = match self {
            Self::Series(index) => PALETTE[index],
            Self::Neutral => 0x666666,
            Self::Faint => 0xc4c4c4,
        };
        (code << 8 | 0xff).to_be_bytes()
    }

    /// No symbol is a triangle, since those mark censoring.
    fn symbol(self, [x, y]: Point, radius: f64) -> Outline {
        let star = |points: u32, turn: f64, radii: &[f64]| {
            let corner = |i: u32| {
                let angle = TAU * (f64::from(i) / f64::from(points) + turn);
                let reach = radius * radii[i as usize % radii.len()];
                [x + reach * angle.sin(), y - reach * angle.cos()]
            };
            Outline::Polygon((0..points).map(corner).collect())
        };
        match self {
            Self::Series(1) => star(4, 0.125, &[1.25]),
            Self::Series(2) => star(4, 0.0, &[1.3]),
            Self::Series(3) => star(10, 0.0, &[1.55, 0.75]),
            Self::Series(4) => star(8, 0.125, &[1.55, 0.65]),
            Self::Series(5) => star(8, 0.0, &[1.55, 0.65]),
            Self::Series(6) => star(5, 0.0, &[1.2]),
            _ => Outline::Circle([x, y], radius),
        }
    }
}

/// How a layer's points are shown. Layers are drawn in this order, so that no point hides a line.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Mark {
    /// A tinted polygon.
    Area,
    /// The thin line along the side of an area.
    Edge,
    /// Arrowheads along the top of the frame, pointing right. `y` counts rows from that edge.
    Onward,
    /// Arrowheads along the bottom of the frame, pointing left. `y` counts rows from that edge.
    Backward,
    /// Arrowheads at the points, for values that are higher.
    Upward,
    /// Arrowheads at the points, for values that are lower.
    Downward,
    Rings,
    Dots,
    Line,
}

#[derive(Debug, Clone)]
pub struct Layer {
    pub mark: Mark,
    pub ink: Ink,
    pub points: Vec<Point>,
}

/// An entry of the legend.
#[derive(Debug, Clone)]
pub struct Key {
    pub marks: Vec<Mark>,
    pub ink: Ink,
    pub name: String,
}

impl Mark {
    /// The shapes at these pixels.
    pub fn shapes(self, ink: Ink, mut pixels: Vec<Point>) -> Vec<Shape> {
        let colour @ [red, green, blue, _] = ink.colour();
        match self {
            Self::Line => {
                // Darker than the series' markers, so that it shows on top of a crowd of them.
                let dark = |part: u8| part - part / 4;
                let pen = Pen { colour: [dark(red), dark(green), dark(blue), 0xff], width: 1.6 };
                vec![Shape::line(pixels, pen)]
            }
            Self::Edge => {
                let opacity = if ink == Ink::Faint { 0xff } else { 0xa0 };
                vec![Shape::line(pixels, Pen { colour: [red, green, blue, opacity], width: 0.8 })]
            }
            Self::Area => {
                let fill = Some([red, green, blue, 0x1e]);
                vec![Shape { outline: Outline::Polygon(pixels), fill, pen: None }]
            }
            _ => {
                // Markers that would hide each other are drawn once, so a million make a small file.
                let mut drawn = HashSet::new();
                pixels.retain(|point| drawn.insert(point.map(|pixel| (pixel / 1.5) as i32)));
                let crowded = pixels.len() > CROWD;
                let light = |part: u8| part + (0xff - part) / 5 * 2;
                let tint = [light(red), light(green), light(blue), 0xff];
                let (radius, pen) = match crowded {
                    true => (2.2, Pen { colour: tint, width: 0.8 }),
                    false => (3.0, Pen { colour, width: 1.0 }),
                };
                let fill = Some(if self == Self::Dots { tint } else { WHITE });
                let outlines = pixels.into_iter().map(|at| self.marker(ink, at, radius));
                outlines.map(|outline| Shape { outline, fill, pen: Some(pen) }).collect()
            }
        }
    }

    fn marker(self, ink: Ink, [x, y]: Point, radius: f64) -> Outline {
        let [right, down] = match self {
            Self::Onward => [1.0, 0.0],
            Self::Backward => [-1.0, 0.0],
            Self::Upward => [0.0, -1.0],
            Self::Downward => [0.0, 1.0],
            _ => return ink.symbol([x, y], radius),
        }
        .map(|way| way * (radius + 0.7));
        let base = |side: f64| [x - right + side * down, y - down + side * right];
        Outline::Polygon(vec![base(1.0), [x + right, y + down], base(-1.0)])
    }
}

impl Key {
    /// The sample in the legend, centred on a point.
    pub fn shapes(&self, [x, y]: Point) -> Vec<Shape> {
        let pixels = |mark| match mark {
            Mark::Line | Mark::Edge => vec![[x - 11.0, y], [x + 11.0, y]],
            Mark::Area => corners([x - 11.0, y - 5.0, x + 11.0, y + 5.0]),
            _ => vec![[x, y]],
        };
        self.marks.iter().flat_map(|&mark| mark.shapes(self.ink, pixels(mark))).collect()
    }
}

/// A key for each of these marks that some layer uses.
pub fn keys(layers: &[&Layer], ink: Ink, names: &[(Mark, &str)]) -> Vec<Key> {
    let used = |mark| layers.iter().any(|layer| layer.mark == mark && !layer.points.is_empty());
    let names = names.iter().filter(|(mark, _)| used(*mark));
    names.map(|&(mark, name)| Key { marks: vec![mark], ink, name: name.into() }).collect()
}

/// The area between the limits, and its edges. A missing limit's place is taken by the estimate.
pub fn band(ink: Ink, limits: [Vec<Point>; 2], estimate: &[Point]) -> Vec<Layer> {
    if limits.iter().all(Vec::is_empty) {
        return Vec::new();
    }
    let [lower, upper] =
        limits.each_ref().map(|edge| if edge.is_empty() { estimate } else { edge });
    let outline = lower.iter().chain(upper.iter().rev()).copied().collect();
    let edges = limits.into_iter().map(|points| Layer { mark: Mark::Edge, ink, points });
    [Layer { mark: Mark::Area, ink, points: outline }].into_iter().chain(edges).collect()
}
