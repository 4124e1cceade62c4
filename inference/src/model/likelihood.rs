//! The log-likelihood in `(u, z)`. Where the parameters stand in a list, `z` is the last.
//!
//! With `r` exact failures it is `r ln z + Σ (a z + u) - e^u S(z) + Σ ln G(u + d(z))`. `S(z)` sums
//! `e^(a z)` over the times that units are known to have reached. The last sum is over the censoring
//! intervals in which units failed unseen, and `e^d` is the hazard that gathers in one. It is concave,
//! but for late entry: a unit first watched at a residual is a negative term of `S(z)` there.

use super::basis::{Row, dot};
use super::real::{Real, sum};
use super::triangle::Triangle;

/// Units that are known to have reached a residual.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Point<T> {
    pub at: T,
    pub units: f64,
    /// Those of them that failed there.
    pub failed: f64,
}

/// A censoring interval in which units failed. It is infinitely wide for a non-detect.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Interval {
    pub end: f64,
    pub width: f64,
    pub count: f64,
}

/// The terms of units that share a row of the design.
#[derive(Debug, Clone)]
pub(crate) struct Terms<T> {
    pub row: Row,
    pub points: Vec<Point<T>>,
    pub intervals: Vec<Interval>,
}

impl Interval {
    /// `d(z)` and its first two derivatives.
    #[inline(always)]
    pub fn depth<R: Real>(&self, z: R) -> [R; 3] {
        if self.width.is_infinite() {
            return [z * self.end, self.end.into(), 0.0.into()];
        }
        let share = (z * self.width).chance();
        let pull = (z * -self.width).exp() * self.width / share;
        [z.mul_add(self.end, share.ln()), pull + self.end, -pull * (pull + self.width)]
    }
}

/// The value, its derivatives in `u` and `z`, and minus its second ones in `uu`, `zu` and `zz`.
type Sums<R> = [R; 6];

#[inline(always)]
fn add_points<R: Real + From<T>, T: Copy>(
    points: &[Point<T>],
    [u, z]: [R; 2],
    sums: Sums<R>,
) -> Sums<R> {
    let [mut value, mut by_u, mut by_z, mut uu, mut zu, mut zz] = sums;
    for &Point { at, units, failed } in points {
        let residual = z.mul_add(at, u);
        let hazard = residual.exp() * units;
        let (surplus, tilted) = (-hazard + failed, hazard * <R as From<T>>::from(at));
        value = value + residual.mul_add(failed, -hazard);
        (by_u, by_z) = (by_u + surplus, surplus.mul_add(at, by_z));
        (uu, zu, zz) = (uu + hazard, zu + tilted, tilted.mul_add(at, zz));
    }
    [value, by_u, by_z, uu, zu, zz]
}

#[inline(always)]
fn add_intervals<R: Real>(intervals: &[Interval], [u, z]: [R; 2], sums: Sums<R>) -> Sums<R> {
    let [mut value, mut by_u, mut by_z, mut uu, mut zu, mut zz] = sums;
    for interval in intervals {
        let ([depth, rise, bend], count) = (interval.depth(z), interval.count);
        let [ln_chance, slope, curve] = (u + depth).ln_cdf();
        let (slope, curve) = (slope * count, curve * count);
        (value, by_u, by_z) = (value + ln_chance * count, by_u + slope, by_z + slope * rise);
        (uu, zu, zz) = (uu - curve, zu - curve * rise, zz - curve * rise * rise - slope * bend);
    }
    [value, by_u, by_z, uu, zu, zz]
}

impl<T: Real> Terms<T> {
    /// Adds all but `r ln z` to `sums`, with `u` the location of this cell.
    #[inline(always)]
    pub fn add<R: Real + From<T>>(&self, at: [R; 2], sums: Sums<R>) -> Sums<R> {
        if self.points.len() + self.intervals.len() <= R::CHUNK {
            return add_intervals(&self.intervals, at, add_points(&self.points, at, sums));
        }
        let zeros = [0.0.into(); 6];
        let seen = sum(&self.points, |part| add_points(part, at, zeros));
        let unseen = sum(&self.intervals, |part| add_intervals(part, at, zeros));
        std::array::from_fn(|i| sums[i] + seen[i] + unseen[i])
    }
}

/// The log-likelihood at a point.
pub(crate) struct Expansion<R> {
    pub value: R,
    pub gradient: Vec<R>,
    /// Minus the second derivatives.
    pub information: Triangle<R>,
}

impl<R: Real> Expansion<R> {
    pub fn new(levels: usize, parameters: usize) -> Self {
        let (zero, information) = (R::from(0.0), Triangle::new(levels, parameters));
        Self { value: zero, gradient: vec![zero; parameters], information }
    }

    /// Expands about `point`. Without `CURVATURE` the information is left as it was.
    #[inline(always)]
    pub fn fill<T: Real, const CURVATURE: bool>(&mut self, cells: &[Terms<T>], point: &[R])
    where
        R: From<T>,
    {
        let (last, zero): (_, R) = (point.len() - 1, 0.0.into());
        let (z, Triangle { diagonal, rows }) = (point[last], &mut self.information);
        self.gradient.fill(zero);
        if CURVATURE {
            diagonal.fill(zero);
            rows.iter_mut().for_each(|row| row.fill(zero));
        }
        let (mut sums, mut failures) = ([zero; 6], 0.0);
        for cell @ Terms { row, points, .. } in cells {
            let u = dot(row, point);
            failures += points.iter().map(|point| point.failed).sum::<f64>();
            (sums[1], sums[3], sums[4]) = (zero, zero, zero);
            sums = cell.add([u, z], sums);
            for (place, &(i, x)) in row.iter().enumerate() {
                self.gradient[i] = sums[1].mul_add(x, self.gradient[i]);
                if CURVATURE {
                    let weight = sums[3] * x;
                    for &(j, other) in &row[..place] {
                        rows[i][j] = weight.mul_add(other, rows[i][j]);
                    }
                    diagonal[i] = weight.mul_add(x, diagonal[i]);
                    rows[last][i] = sums[4].mul_add(x, rows[last][i]);
                }
            }
        }
        let spread = <R as From<f64>>::from(1.0) / z;
        self.value = z.ln().mul_add(failures, sums[0]);
        self.gradient[last] = spread.mul_add(failures, sums[2]);
        if CURVATURE {
            diagonal[last] = (spread * spread).mul_add(failures, sums[5]);
        }
    }
}

/// How large a model is.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Size {
    pub cells: usize,
    /// The coefficients and the shape.
    pub parameters: usize,
    /// Those of them in the leading block of the information.
    pub levels: usize,
}

impl Size {
    /// Nominal nanoseconds in one lane for an expansion, with the solution of its equations if it
    /// has `curvature`.
    pub fn cost(self, terms: f64, curvature: bool) -> f64 {
        let (cells, size) = (self.cells as f64, self.parameters as f64);
        let dense = size + 1.0 - self.levels as f64;
        let square = if curvature { (cells / 2.0 + size / 6.0) * dense * dense } else { 0.0 };
        5.0 + 1.5 * terms + 0.15 * (2.0 * cells * dense + size * dense + square)
    }
}
