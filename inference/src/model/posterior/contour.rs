//! Joint regions whose edges are contours of the likelihood.

use super::joint::Joint;
use super::surface::Surface;
use crate::model::frame::Frame;
use crate::results::confidence::End;
use crate::{Error, Region};
use libm::{acos, cos, exp, log, log1p};
use std::f64::consts::PI;
use weibull_numerics::{minimum, root, stencil::Stencil};

/// Points on a contour. Interpolation between them is good to about 10⁻⁶ of its width.
const POINTS: usize = 96;

/// The contour that holds `level` of `joint`: the smallest such region in log shape and log scale.
pub(crate) fn holding(surface: &Surface, joint: &Joint, level: f64) -> Result<Region, Error> {
    // In large samples the probability of a miss is exp(-depth).
    let nominal = -log1p(-level);
    let contour = |x: f64| Contour::new(surface, nominal * exp(x.clamp(-5.0, 5.0)));
    let excess = |x| log((-log(contour(x).miss(joint)) / nominal).clamp(1e-9, 1e9));
    let found = root::increasing(excess, 0.0, 1.0, 1e-6);
    if !found.is_finite() {
        return Err(Error::NotConverged("the search for the joint region"));
    }
    Ok(contour(found).region(&surface.single.frame, level))
}

/// The contour of the likelihood-ratio test at `level`, unless the likelihood never falls so far.
pub(crate) fn nominal(surface: &Surface, level: f64) -> Option<Region> {
    let (single, depth) = (surface.single, -log1p(-level));
    let floor = single.profile(1.0) - depth;
    let is_closed = single.profile(1e-6) < floor;
    is_closed.then(|| Contour::new(surface, depth).region(&single.frame, level))
}

/// The region whose edge is `(z, u) = point(turn)`, drawn at increasing `turns`.
pub(crate) fn trace(
    frame: &Frame,
    level: f64,
    turns: &[f64],
    point: impl Fn(f64) -> (f64, f64),
) -> Region {
    let frame = frame.without_threshold();
    let points: Vec<_> = turns.iter().map(|&turn| point(turn)).collect();
    let extreme = |sign: f64| {
        let measure = |(z, u): (f64, f64)| -sign * u / z;
        let order = |&i: &usize, &j: &usize| measure(points[i]).total_cmp(&measure(points[j]));
        let best = (0..points.len()).min_by(order).unwrap_or(0);
        let (from, to) = (turns[best.saturating_sub(1)], turns[(best + 1).min(turns.len() - 1)]);
        let refined = point(minimum(|turn| measure(point(turn)), from, to, 2));
        frame.time(sign * measure(refined).min(measure(points[best])))
    };
    let shapes = || points.iter().map(|&(z, _)| frame.shape * z);
    Region {
        level,
        exact: false,
        shape: [shapes().fold(f64::INFINITY, f64::min), shapes().fold(0.0, f64::max)],
        scale: [extreme(1.0), extreme(-1.0)],
        boundary: points.iter().map(|&(z, u)| [frame.shape * z, frame.time(-u / z)]).collect(),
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
        let peak = surface.section(1.0)(0.0)[0];
        // Distances are nearly proportional to the root of the fall in the log-likelihood.
        let distance = |from: f64, to: f64| (2.0 * (from - to)).max(0.0).sqrt();
        let ridge = |s: f64| {
            let section = surface.section(exp(s));
            let mode = surface.single.mode(exp(s), &section);
            (mode, section(mode)[0], section)
        };
        let reach = |excess: &dyn Fn(f64) -> f64, guess: f64| {
            let ln_excess = |x: f64| log(excess(exp(x.min(6.0))).clamp(1e-9, 1e9));
            exp(root::increasing(ln_excess, log(guess.min(1.0)), 1.0, 1e-7))
        };
        let radius = distance(depth, 0.0);
        let [low, high] = [-1.0, 1.0].map(|side| {
            let excess = |s| distance(peak, ridge(side * s).1) / radius;
            side * reach(&excess, radius * surface.single.shape_error)
        });
        let (middle, half) = (0.5 * (low + high), 0.5 * (high - low));
        let mut locations = [0.0; POINTS];
        for i in 0..=POINTS / 2 {
            let (mode, height, section) = ridge(middle - half * cos(Self::angle(i as f64)));
            let room = distance(height, peak - depth);
            for (place, side) in [(i, -1.0), ((POINTS - i) % POINTS, 1.0)] {
                let excess = |u: f64| distance(height, section(mode + side * u)[0]) / room;
                let at_an_end = i % (POINTS / 2) == 0 || room == 0.0;
                let guess = room * surface.single.location_error;
                locations[place] =
                    mode + if at_an_end { 0.0 } else { side * reach(&excess, guess) };
            }
        }
        Self { middle, half, locations }
    }

    fn region(&self, frame: &Frame, level: f64) -> Region {
        let places: Vec<_> = (0..=POINTS).map(|place| place as f64).collect();
        let mut region = trace(frame, level, &places, |place| self.point(place));
        region.boundary.pop();
        region
    }

    fn angle(place: f64) -> f64 {
        2.0 * PI * place / POINTS as f64
    }

    /// `(z, u)` at a place from 0 to [`POINTS`].
    fn point(&self, place: f64) -> (f64, f64) {
        let stencil = Stencil::<6>::uniform(place + POINTS as f64, 3 * POINTS);
        let s = self.middle - self.half * cos(Self::angle(place));
        (exp(s), stencil.apply(|i| self.locations[i % POINTS]))
    }

    /// The probability of being outside the contour.
    fn miss(&self, joint: &Joint) -> f64 {
        joint.outside(|z, end| {
            let place =
                acos(((self.middle - log(z)) / self.half).clamp(-1.0, 1.0)) / Self::angle(1.0);
            self.point(if end == End::Low { place } else { POINTS as f64 - place }).1
        })
    }
}
