//! A picture as outlines and labels, in pixels from the top left.

use ttf_parser::{Face, GlyphId};

pub type Point = [f64; 2];
/// Red, green, blue and opacity.
pub type Colour = [u8; 4];

/// Left, top, right and bottom.
pub type Frame = [f64; 4];

#[derive(Debug, Clone, Copy)]
pub struct Pen {
    pub colour: Colour,
    pub width: f64,
    pub dashed: bool,
}

impl Pen {
    /// The lengths of a dash and of the gap after it.
    pub const DASHES: [f32; 2] = [5.0, 4.0];

    pub const fn solid(colour: Colour, width: f64) -> Self {
        Self { colour, width, dashed: false }
    }
}

#[derive(Debug, Clone)]
pub enum Outline {
    Line(Vec<Point>),
    Polygon(Vec<Point>),
    Circle(Point, f64),
}

#[derive(Debug, Clone)]
pub struct Shape {
    pub outline: Outline,
    pub fill: Option<Colour>,
    pub pen: Option<Pen>,
}

/// The part of a label that stands at its place.
#[derive(Debug, Clone, Copy)]
pub enum Anchor {
    Start,
    Middle,
    End,
}

#[derive(Debug, Clone)]
pub struct Label {
    pub text: String,
    /// A point on the baseline.
    pub at: Point,
    pub size: f64,
    pub colour: Colour,
    pub anchor: Anchor,
    /// Whether it reads upwards.
    pub turned: bool,
}

/// Drawn in order: `under`, `clipped` within `frame`, `over`, and the labels.
#[derive(Debug, Clone, Default)]
pub struct Scene {
    pub title: String,
    pub size: Point,
    pub frame: Frame,
    pub under: Vec<Shape>,
    pub clipped: Vec<Shape>,
    pub over: Vec<Shape>,
    pub labels: Vec<Label>,
}

/// DejaVu Sans, which is in the program so that no font need be installed. The system does not load
/// its bytes until a plot reads them.
pub struct Font(pub Face<'static>);

impl Font {
    pub fn new() -> Self {
        Self(Face::parse(dejavu::sans::regular(), 0).expect("the embedded font is valid"))
    }

    /// A character's glyph, or the box for a missing one, and its width in the font's units.
    pub fn glyph(&self, character: char) -> (GlyphId, f64) {
        let glyph = self.0.glyph_index(character).unwrap_or(GlyphId(0));
        (glyph, self.0.glyph_hor_advance(glyph).map_or(0.0, f64::from))
    }

    /// Pixels for each of the font's units.
    pub fn scale(&self, size: f64) -> f64 {
        size / f64::from(self.0.units_per_em())
    }

    pub fn width(&self, text: &str, size: f64) -> f64 {
        text.chars().map(|character| self.glyph(character).1).sum::<f64>() * self.scale(size)
    }

    /// A user's text on one line, cut short where it would be wider than `room`.
    pub fn fitted(&self, text: &str, size: f64, room: f64) -> String {
        let mut fitted = String::new();
        for character in text.chars() {
            if self.width(&fitted, size) > room - size {
                return fitted + "…";
            }
            // XML can hold neither control characters nor these two.
            let forbidden = character.is_control() || matches!(character, '\u{fffe}' | '\u{ffff}');
            fitted.push(if forbidden { ' ' } else { character });
        }
        fitted
    }
}
