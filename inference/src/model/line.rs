//! The least-squares line through a probability plot, with Benard's positions.

use super::single::Single;
use crate::Sample;
use weibull_numerics::{extreme, quadrature::integrate};

/// So many tied failures at each end of a tie are summed, and any between them are integrated.
const SUMMED: u64 = 256;

/// The means and the sums of squares of the failures' residuals `y` and positions `w`.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Line {
    y: f64,
    w: f64,
    yy: f64,
    wy: f64,
    ww: f64,
}

impl Line {
    /// For a right-censored sample, with Johnson's adjusted ranks.
    pub fn new(sample: &Sample, single: &Single) -> Self {
        let (n, r) = (sample.counts().n as f64, single.failures);
        let [mut w, mut yy, mut wy, mut ww] = [0.0; 4];
        for (rise, point) in sample.johnson().zip(single.points()) {
            // Measured from the mean residual, which the mean position is near.
            let position = |unit: f64| {
                let rank = rise.from + (rise.to - rise.from) * unit / point.failed;
                extreme::plotting_position(n, rank) - single.mean
            };
            let ([first, second], y) = (moments(rise.count, position), point.at - single.mean);
            (w, ww, wy, yy) = (w + first, ww + second, wy + first * y, yy + point.failed * y * y);
        }
        Self { y: single.mean, w: single.mean + w / r, yy, wy, ww: ww - w * w / r }
    }

    pub fn r_squared(&self) -> f64 {
        (self.wy * self.wy / (self.ww * self.yy)).min(1.0)
    }

    /// The line as `(u, z)`, by least squares of the times or of the positions.
    pub fn parameters(&self, of_times: bool) -> (f64, f64) {
        let z = if of_times { self.ww / self.wy } else { self.wy / self.yy };
        (self.w - self.y * z, z)
    }
}

/// The sums of `f` and of its square over the whole numbers from 1 to `count`.
fn moments(count: u64, f: impl Fn(f64) -> f64) -> [f64; 2] {
    let summed = |total, units: std::ops::RangeInclusive<u64>| {
        units
            .map(|unit| f(unit as f64))
            .fold(total, |[first, second]: [f64; 2], x| [first + x, second + x * x])
    };
    if count <= 4 * SUMMED {
        return summed([0.0; 2], 1..=count);
    }
    let (ends, tolerance) =
        ([SUMMED as f64 + 0.5, (count - SUMMED) as f64 + 0.5], 1e-11 * count as f64);
    let middle = [integrate(&f, &ends, tolerance), integrate(|x| f(x) * f(x), &ends, tolerance)];
    summed(summed(middle, 1..=SUMMED), count - SUMMED + 1..=count)
}
