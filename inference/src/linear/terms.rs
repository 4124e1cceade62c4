//! The log-likelihood in `(u, z)`, in sixteen lanes. It is concave.
//!
//! The terms are those of [`crate::likelihood`], with a location for each cell. Where parameters
//! stand in a list, `z` is the last.

use weibull_engine::lanes::Lanes;

/// Units that are known to have reached a residual. `T` is `f64` for data, and `Lanes` for sixteen
/// simulated samples.
#[derive(Debug, Clone, Copy)]
pub(super) struct Point<T> {
    pub at: T,
    pub units: f64,
    /// Those of them that failed there.
    pub failed: f64,
}

/// A span in which units failed. It is infinitely wide for a non-detect.
#[derive(Debug, Clone, Copy)]
pub(super) struct Window {
    pub end: f64,
    pub width: f64,
    pub count: f64,
}

/// The terms of units that share a row of the design.
#[derive(Debug, Clone)]
pub(super) struct Group<T> {
    pub row: Vec<f64>,
    pub points: Vec<Point<T>>,
    pub windows: Vec<Window>,
}

/// The log-likelihood at a point.
pub(super) struct Expansion {
    pub value: Lanes,
    pub gradient: Vec<Lanes>,
    /// Minus the second derivatives: the lower triangle of a square, row by row.
    pub information: Vec<Lanes>,
}

/// `1 - exp(-hazard)`, by a series where the difference would lose its digits.
#[inline(always)]
pub(super) fn chance(hazard: Lanes) -> Lanes {
    let series = [1.0, -1.0 / 2.0, 1.0 / 6.0, -1.0 / 24.0, 1.0 / 120.0, -1.0 / 720.0];
    hazard.if_below(0.03, hazard * hazard.polynomial(series), -(-hazard).exp() + 1.0)
}

impl<T> Group<T> {
    /// `x · u`.
    #[inline(always)]
    pub fn shift(&self, point: &[Lanes]) -> Lanes {
        let mut total = Lanes::ZERO;
        for (&x, u) in self.row.iter().zip(point) {
            total = u.mul_add(x, total);
        }
        total
    }
}

impl Window {
    /// The log chance of failing in the window once it is reached, its derivatives in `u` and `z`,
    /// and minus its second derivatives in `uu`, `zu` and `zz`.
    #[inline(always)]
    fn expand(&self, u: Lanes, z: Lanes) -> [Lanes; 6] {
        let mut x = z.mul_add(self.end, u);
        let (mut rise, mut bend) = (Lanes::from(self.end), Lanes::ZERO);
        if self.width.is_finite() {
            let share = chance(z * self.width);
            let pull = (z * -self.width).exp() * self.width / share;
            (x, rise, bend) = (x + share.ln(), rise + pull, pull * (pull + self.width));
        }
        let hazard = x.min(6.5).exp();
        let ratio = chance(hazard) / hazard;
        let slope = (-hazard).exp() / ratio;
        let curve = slope * (hazard + slope - 1.0);
        let by_z = curve * rise;
        [x.min(6.5) + ratio.ln(), slope, slope * rise, curve, by_z, by_z * rise + slope * bend]
    }
}

impl Expansion {
    pub fn new(parameters: usize) -> Self {
        let zeros = |count| vec![Lanes::ZERO; count];
        Self {
            value: Lanes::ZERO,
            gradient: zeros(parameters),
            information: zeros(parameters * parameters),
        }
    }

    /// Expands about `point`. Without `CURVATURE` the information is left as it was.
    #[inline(always)]
    pub fn fill<T: Copy + Into<Lanes>, const CURVATURE: bool>(
        &mut self,
        groups: &[Group<T>],
        point: &[Lanes],
    ) {
        let (size, last) = (point.len(), point.len() - 1);
        let z = point[last];
        self.gradient.fill(Lanes::ZERO);
        if CURVATURE {
            self.information.fill(Lanes::ZERO);
        }
        let [mut value, mut by_z, mut zz] = [Lanes::ZERO; 3];
        let mut failures = 0.0;
        for group in groups {
            let u = group.shift(point);
            let [mut by_u, mut uu, mut zu] = [Lanes::ZERO; 3];
            for &Point { at, units, failed } in &group.points {
                let at: Lanes = at.into();
                let residual = at.mul_add(z, u);
                // The cap keeps a step that overshoots finite, so that it can be turned down.
                let hazard = residual.min(300.0).exp() * units;
                let surplus = -hazard + failed;
                failures += failed;
                value += residual.mul_add(failed, -hazard);
                by_u += surplus;
                by_z = surplus.mul_add(at, by_z);
                if CURVATURE {
                    let tilted = hazard * at;
                    (uu, zu, zz) = (uu + hazard, zu + tilted, tilted.mul_add(at, zz));
                }
            }
            for window in &group.windows {
                let (terms, count) = (window.expand(u, z), window.count);
                value += terms[0] * count;
                (by_u, by_z) = (by_u + terms[1] * count, by_z + terms[2] * count);
                (uu, zu, zz) =
                    (uu + terms[3] * count, zu + terms[4] * count, zz + terms[5] * count);
            }
            for (i, &x) in group.row.iter().enumerate() {
                self.gradient[i] = by_u.mul_add(x, self.gradient[i]);
                if CURVATURE {
                    let weight = uu * x;
                    let entries = &mut self.information[i * size..=i * size + i];
                    for (entry, &other) in entries.iter_mut().zip(&group.row) {
                        *entry = weight.mul_add(other, *entry);
                    }
                    let entry = &mut self.information[last * size + i];
                    *entry = zu.mul_add(x, *entry);
                }
            }
        }
        let spread = z.recip();
        self.value = z.ln().mul_add(failures, value);
        self.gradient[last] = spread.mul_add(failures, by_z);
        if CURVATURE {
            self.information[size * size - 1] = (spread * spread).mul_add(failures, zz);
        }
    }
}

/// Nominal nanoseconds in one lane for an expansion, with the solution of its equations if it has
/// `curvature`.
pub(super) fn cost(terms: f64, cells: usize, parameters: usize, curvature: bool) -> f64 {
    let (cells, size) = (cells as f64, parameters as f64);
    let square = if curvature { (cells / 2.0 + size / 6.0) * size * size } else { 0.0 };
    5.0 + 1.5 * terms + 0.15 * (2.0 * cells * size + size * size + square)
}
