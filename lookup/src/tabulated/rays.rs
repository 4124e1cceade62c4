//! The rays that cross a contour of a pivot, and the trapezoid rule over them.

use crate::pivot::Estimate;
use weibull_numerics::{normal, root};

/// The trapezoid rule runs out to this `s`, in so many steps at first, and at most.
const REACH: f64 = 5.0;
pub(super) const FIRST_STEPS: usize = 10;
pub(super) const MOST_STEPS: usize = 40;

/// No point moves by more than this in a round, nor goes farther out than the other.
const LONGEST_STEP: f64 = 2.0;
const FARTHEST: f64 = 9.0;

/// A secant over a longer span of `d` may hide a bend, and is not trusted.
const LONGEST_SPAN: f64 = 0.5;

/// The error in the level's normal score that each ray may leave.
pub(super) const TOLERANCE: f64 = 5e-7;

/// The `s` of a ray.
pub(super) fn along(ray: usize) -> f64 {
    (ray as f64 * (2.0 / MOST_STEPS as f64) - 1.0) * REACH
}

pub(super) struct Search {
    /// The unit vector of `d`.
    pub(super) across: [f64; 2],
    /// The first guess at `d`, which for a quantile is its level's score, and the pivot's slope there.
    pub(super) distance: f64,
    pub(super) slope: f64,
    /// The contour's height.
    pub(super) target: f64,
    /// The rule takes every so many rays.
    pub(super) stride: usize,
}

impl Search {
    pub(super) fn sums(&self, rays: &[Ray]) -> Sums {
        let upper = self.distance > 0.0;
        let (mut tail, mut density, mut error) = (0.0, 0.0, 0.0);
        for (i, ray) in rays.iter().enumerate().step_by(self.stride) {
            let (s, d) = (along(i), ray.crossing(self.target));
            let weight = self.weight(s);
            let share = weight * normal::density(d);
            tail += weight * normal::cdf(if upper { -d } else { d });
            density += share * ray.run;
            error += share * (ray.height.error * ray.run).min(1.0);
        }
        Sums { upper, tail, density, error }
    }

    fn weight(&self, s: f64) -> f64 {
        (along(self.stride) + REACH) * normal::density(s)
    }

    /// The probability that the fourth differences of `d` amount to.
    pub(super) fn roughness(&self, rays: &[Ray]) -> f64 {
        let d: [f64; FIRST_STEPS + 1] =
            core::array::from_fn(|i| rays[i * self.stride].crossing(self.target));
        let term = |(i, d): (usize, &[f64])| {
            let difference = d[0] - 4.0 * d[1] + 6.0 * d[2] - 4.0 * d[3] + d[4];
            self.weight(along((i + 2) * self.stride)) * normal::density(d[2]) * difference.abs()
        };
        d.windows(5).enumerate().map(term).sum()
    }

    /// Puts a new ray between each two.
    pub(super) fn refine(&mut self, rays: &mut [Ray]) {
        self.stride /= 2;
        for i in (self.stride..MOST_STEPS).step_by(2 * self.stride) {
            let [left, right] = [rays[i - self.stride], rays[i + self.stride]];
            let d = 0.5 * (left.crossing(self.target) + right.crossing(self.target));
            rays[i] = Ray::new(d, 0.5 * (left.run + right.run));
        }
    }
}

/// The search along one ray: its latest point, and the secant through the one before.
#[derive(Clone, Copy)]
pub(super) struct Ray {
    distance: f64,
    height: Estimate,
    /// The change in `d` for a unit of height, and the span of `d` that it was measured over.
    run: f64,
    span: f64,
    /// Where to measure next, unless the secant is good enough.
    pub(super) next: Option<f64>,
}

impl Ray {
    pub(super) fn new(distance: f64, run: f64) -> Self {
        let height = Estimate { value: f64::NAN, error: 0.0 };
        Self { distance, height, run, span: FARTHEST, next: Some(distance) }
    }

    pub(super) fn record(&mut self, distance: f64, height: Estimate) {
        let (span, rise) = (distance - self.distance, height.value - self.height.value);
        if span * rise > 0.0 {
            (self.run, self.span) = (span / rise, span.abs());
        }
        (self.distance, self.height) = (distance, height);
    }

    /// Finds the crossing however the ray bends, as it does where few failures meet far levels.
    #[cold]
    pub(super) fn bracket(&mut self, target: f64, height: impl Fn(f64) -> Estimate) {
        let miss = |d: f64| match d.abs() - FARTHEST {
            ..=0.0 => height(d).value - target,
            _ => d,
        };
        let d = root::increasing(miss, self.distance, self.run, 1e-9);
        self.record(d + 1e-4, height(d + 1e-4));
        self.record(d, height(d));
        (self.height.value, self.span) = (target, 0.0);
    }

    /// Where the secant meets the contour at `target`.
    fn crossing(&self, target: f64) -> f64 {
        (self.distance + (target - self.height.value) * self.run).clamp(-FARTHEST, FARTHEST)
    }

    /// Decides whether to measure again, given the ray's `s` and the level's normal `score`.
    pub(super) fn aim(&mut self, target: f64, s: f64, score: f64) {
        let (here, crossing) = (self.distance, self.crossing(target));
        let step = (crossing - here).clamp(-LONGEST_STEP, LONGEST_STEP);
        let nearest = crossing.abs().min(here.abs());
        let influence = 0.4 * libm::exp(0.5 * (score * score - nearest * nearest - s * s));
        // A secant misses by the curvature, which is some 0.1, times the distances to its two points.
        let is_close = 0.1 * step.abs() * (step.abs() + self.span) * influence <= TOLERANCE;
        // A point short of the contour bounds a ray's influence, whatever the secant says.
        let is_beyond = step * here > 0.0 && influence <= TOLERANCE;
        let settled = is_beyond || is_close && self.span <= LONGEST_SPAN;
        self.next = (!settled).then_some(here + step.abs().max(1e-6).copysign(step));
    }
}

/// The rule applied to the secants.
pub(super) struct Sums {
    pub(super) upper: bool,
    pub(super) tail: f64,
    /// The change in the level for a unit of height.
    pub(super) density: f64,
    /// The error of the level that the pivot's own errors make.
    pub(super) error: f64,
}

impl Sums {
    pub(super) fn smaller(&self) -> f64 {
        self.tail.min(1.0 - self.tail)
    }

    pub(super) fn score(&self) -> f64 {
        let score = normal::quantile(self.tail.clamp(1e-300, 1.0 - f64::EPSILON));
        if self.upper { -score } else { score }
    }
}
