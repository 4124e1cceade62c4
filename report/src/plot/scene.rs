//! A picture as outlines and labels, in pixels from the top left.

pub type Point = [f64; 2];
/// Red, green, blue and opacity.
pub type Colour = [u8; 4];

pub const WHITE: Colour = [0xff; 4];

/// Left, top, right and bottom.
pub type Frame = [f64; 4];

#[derive(Debug, Clone, Copy)]
pub struct Pen {
    pub colour: Colour,
    pub width: f64,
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

impl Shape {
    pub fn line(points: Vec<Point>, pen: Pen) -> Self {
        Self { outline: Outline::Line(points), fill: None, pen: Some(pen) }
    }
}

pub fn corners([left, top, right, bottom]: Frame) -> Vec<Point> {
    vec![[left, top], [right, top], [right, bottom], [left, bottom]]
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

/// Drawn in order: `under`, `clipped` within each frame, `over`, and the labels.
#[derive(Debug, Clone, Default)]
pub struct Scene {
    pub title: String,
    pub size: Point,
    pub under: Vec<Shape>,
    pub clipped: Vec<(Frame, Vec<Shape>)>,
    pub over: Vec<Shape>,
    pub labels: Vec<Label>,
}
