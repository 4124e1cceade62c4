//! A joint confidence region.

use serde::Serialize;

/// A region that holds the shape and the scale together.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Region {
    /// The chance that it holds both.
    pub level: f64,
    /// Whether that chance is exact.
    pub exact: bool,
    /// The least and the greatest shape in it.
    pub shape: [f64; 2],
    /// The least and the greatest scale in it.
    pub scale: [f64; 2],
    /// `[shape, scale]` at points once round its edge.
    pub boundary: Vec<[f64; 2]>,
}

impl Region {
    /// Whether the polygon through [`Region::boundary`] holds this shape and scale.
    pub fn contains(&self, shape: f64, scale: f64) -> bool {
        // Contours of the likelihood are convex in these coordinates, with the point at the origin.
        let place = |&[b, a]: &[f64; 2]| [b - shape, b * libm::log(a / scale).clamp(-1e3, 1e3)];
        let crosses_above = |([x1, y1], [x2, y2]): &([f64; 2], [f64; 2])| {
            (*x1 < 0.0) != (*x2 < 0.0) && y1 - x1 * (y2 - y1) / (x2 - x1) > 0.0
        };
        self.sides().map(|(from, to)| (place(from), place(to))).filter(crosses_above).count() % 2
            == 1
    }

    /// The area of that polygon, in units of shape times scale.
    pub fn area(&self) -> f64 {
        if self.scale[1].is_infinite() {
            return f64::INFINITY;
        }
        self.sides().map(|([b1, a1], [b2, a2])| 0.5 * (a1 + a2) * (b2 - b1)).sum::<f64>().abs()
    }

    fn sides(&self) -> impl Iterator<Item = (&[f64; 2], &[f64; 2])> {
        self.boundary.iter().zip(self.boundary.iter().cycle().skip(1))
    }
}
