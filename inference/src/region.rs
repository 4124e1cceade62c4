//! Joint confidence regions for the shape and the scale.

use crate::curve::minimum;
use crate::error::Error;
use crate::law::{End, JointLaw};
use crate::surface::Surface;
use crate::{Analysis, Confidence, Method, Side};
use serde::Serialize;
use std::f64::consts::PI;
use weibull_numerics::root;
use weibull_numerics::stencil::Stencil;

/// Points on a contour. Interpolation between them is good to about 10⁻⁶ of its width.
const POINTS: usize = 96;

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
        let place = |&[b, a]: &[f64; 2]| [b - shape, b * (a / scale).ln().clamp(-1e3, 1e3)];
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

    /// The region whose edge is `(z, u) = point(turn)`, drawn at increasing `turns`.
    pub(crate) fn new(
        analysis: &Analysis,
        level: f64,
        turns: &[f64],
        point: impl Fn(f64) -> (f64, f64),
    ) -> Self {
        let points: Vec<_> = turns.iter().map(|&turn| point(turn)).collect();
        let extreme = |measure: &dyn Fn((f64, f64)) -> f64| {
            let best = (0..points.len())
                .min_by(|&i, &j| measure(points[i]).total_cmp(&measure(points[j])))
                .unwrap_or(0);
            let (from, to) =
                (turns[best.saturating_sub(1)], turns[(best + 1).min(turns.len() - 1)]);
            measure(point(minimum(|turn| measure(point(turn)), from, to, 2)))
                .min(measure(points[best]))
        };
        let mle = &analysis.mle;
        let ratios = || points.iter().map(|&(z, _)| z);
        Self {
            level,
            exact: if analysis.method == Method::Chen { Method::Chen } else { Method::Conditional }
                .is_exact_for(analysis.censoring),
            shape: [ratios().fold(f64::INFINITY, f64::min), ratios().fold(0.0, f64::max)]
                .map(|z| mle.shape * z),
            scale: [extreme(&|(z, u)| -u / z), -extreme(&|(z, u)| u / z)].map(|a| mle.time(a)),
            boundary: points.iter().map(|&(z, u)| mle.parameters(z, u)).collect(),
        }
    }
}

/// Where the log-likelihood is a given depth below its peak. At an angle, `ln z` is
/// `middle - half cos(angle)`. The first half turn has the low `u`, and the second the high.
struct Contour {
    middle: f64,
    half: f64,
    locations: [f64; POINTS],
}

impl Contour {
    fn new(surface: &Surface, depth: f64) -> Self {
        let information = surface.mle.information;
        let peak = surface.section(1.0)(0.0)[0];
        // Distances are nearly proportional to the root of the fall in the log-likelihood.
        let distance = |from: f64, to: f64| (2.0 * (from - to)).max(0.0).sqrt();
        let ridge = |s: f64| {
            let section = surface.section(s.exp());
            let crest = surface.crest(s.exp(), &section);
            (crest, section(crest)[0], section)
        };
        let reach = |excess: &dyn Fn(f64) -> f64, guess: f64| {
            let ln_excess = |x: f64| excess(x.min(6.0).exp()).clamp(1e-9, 1e9).ln();
            root::increasing(ln_excess, guess.min(1.0).ln(), 1.0, 1e-7).exp()
        };
        let radius = distance(depth, 0.0);
        let [low, high] = [-1.0, 1.0].map(|side| {
            side * reach(
                &|s| distance(peak, ridge(side * s).1) / radius,
                radius * information.shape_error(),
            )
        });
        let (middle, half) = (0.5 * (low + high), 0.5 * (high - low));
        let mut locations = [0.0; POINTS];
        for i in 0..=POINTS / 2 {
            let (crest, height, section) = ridge(middle - half * Self::angle(i as f64).cos());
            let room = distance(height, peak - depth);
            for (place, side) in [(i, -1.0), ((POINTS - i) % POINTS, 1.0)] {
                let excess = |u: f64| distance(height, section(crest + side * u)[0]) / room;
                let at_an_end = i % (POINTS / 2) == 0 || room == 0.0;
                locations[place] = crest
                    + if at_an_end {
                        0.0
                    } else {
                        side * reach(&excess, room / information.uu.sqrt())
                    };
            }
        }
        Self { middle, half, locations }
    }

    fn angle(place: f64) -> f64 {
        2.0 * PI * place / POINTS as f64
    }

    /// `(z, u)` at a place from 0 to [`POINTS`].
    fn point(&self, place: f64) -> (f64, f64) {
        let stencil = Stencil::<6>::uniform(place + POINTS as f64, 3 * POINTS);
        (
            (self.middle - self.half * Self::angle(place).cos()).exp(),
            stencil.apply(|i| self.locations[i % POINTS]),
        )
    }

    /// The chance of being outside the contour.
    fn miss(&self, law: &JointLaw) -> f64 {
        law.outside(|z, end| {
            let place =
                ((self.middle - z.ln()) / self.half).clamp(-1.0, 1.0).acos() / Self::angle(1.0);
            self.point(if end == End::Low { place } else { POINTS as f64 - place }).1
        })
    }
}

impl Analysis<'_> {
    /// The joint region for the shape and the scale.
    ///
    /// Under [`Method::Chen`] it is Chen's. Otherwise it is the contour of the likelihood that holds
    /// `level` of the conditional law: the smallest such region in log shape and log scale.
    ///
    /// # Errors
    /// If `level` is out of range, or the method is Wald's or Yang's, which have no region.
    pub fn region(&self, level: f64) -> Result<Region, Error> {
        Confidence::new(level, Side::Two)?;
        let own;
        let law = match self.method {
            Method::Chen => return self.chen_region(level),
            Method::Conditional => self.law()?,
            Method::Pivotal => {
                own = JointLaw::of_sample(&self.mle)?;
                &own
            }
            method => {
                return Err(Error::Unsupported(format!("the {method} method has no joint region")));
            }
        };
        let surface = Surface::new(&self.mle);
        // In large samples the chance of a miss is exp(-depth).
        let nominal = -(-level).ln_1p();
        let contour = |x: f64| Contour::new(&surface, nominal * x.clamp(-5.0, 5.0).exp());
        let excess = |x| (-contour(x).miss(law).ln() / nominal).clamp(1e-9, 1e9).ln();
        let found = root::increasing(excess, 0.0, 1.0, 1e-6);
        if !found.is_finite() {
            return Err(Error::NotConverged("the search for the joint region"));
        }
        let contour = contour(found);
        let places: Vec<f64> = (0..=POINTS).map(|place| place as f64).collect();
        let mut region = Region::new(self, level, &places, |place| contour.point(place));
        region.boundary.pop();
        Ok(region)
    }
}
