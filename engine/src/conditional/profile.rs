//! A conditional distribution as a smooth function of `z = b*`.

use super::nodes::Nodes;

/// The log density less its power of `z`, three slopes `ln(S(z) / r) / (z - 1)`, and their chances.
/// Unlike the moments they come from, all seven can be interpolated freely.
pub(super) type Row = [f64; 7];

/// A distribution's rows at the nodes.
pub(super) struct Profile {
    r: f64,
    pub(super) nodes: Nodes,
    rows: Vec<Row>,
}

/// The distribution at one value of `z`.
///
/// Given `z`, the location is a mixture of three parts. In each, it is below `u` when the model's
/// tabulated variable is below `u × stretch + shift`.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Section {
    pub(super) s: f64,
    pub(super) z: f64,
    /// The density of `s = ln z`.
    pub(super) density: f64,
    pub(super) stretches: [f64; 3],
    /// For the Weibull, three values of `ln(S(z) / r)`.
    pub(super) shifts: [f64; 3],
    /// For the normal, where each part stands among the rows of the table.
    pub(super) rows: [f64; 3],
    pub(super) chances: [f64; 3],
}

impl Section {
    /// The tabulated variable in one `part`, at this `location`.
    #[inline]
    pub(super) fn variable(&self, part: usize, location: f64) -> f64 {
        location * self.stretches[part] + self.shifts[part]
    }
}

impl Profile {
    pub(super) fn row(ln_weight: f64, slopes: [f64; 3], chances: [f64; 3]) -> Row {
        [ln_weight, slopes[0], slopes[1], slopes[2], chances[0], chances[1], chances[2]]
    }

    pub(super) fn new(r: f64, nodes: Nodes, rows: Vec<Row>) -> Self {
        Self { r, nodes, rows }
    }

    /// The profile of one sample: see [`JointDistribution::of_sample`](super::JointDistribution::of_sample).
    pub(super) fn of_sample(r: f64, mean_residual: f64, ln_sum: impl Fn(f64) -> f64) -> Self {
        let ln_r = libm::log(r);
        let ln_weight = |z: f64, ln_sum: f64| r * ((z - 1.0) * mean_residual - (ln_sum - ln_r));
        let ends =
            Nodes::ends(r, |s| (r - 1.0) * s + ln_weight(libm::exp(s), ln_sum(libm::exp(s))));
        // Irregular censoring can bend `S` more sharply than type II does.
        let count = if r < 12.0 {
            256
        } else if r < 100.0 {
            96
        } else {
            48
        };
        let nodes = Nodes::between(ends, count, false);
        let rows = (0..count).map(|j| {
            let (z, ln_sum) = (nodes.z(j), ln_sum(nodes.z(j)));
            Self::row(ln_weight(z, ln_sum), [(ln_sum - ln_r) / (z - 1.0); 3], [0.0, 1.0, 0.0])
        });
        Self { r, nodes, rows: rows.collect() }
    }

    /// Divides the density by `total`.
    pub(super) fn normalize(&mut self, total: f64) {
        let ln_total = libm::log(total);
        self.rows.iter_mut().for_each(|row| row[0] -= ln_total);
    }

    pub(super) fn at(&self, s: f64) -> Section {
        let z = libm::exp(s);
        let stencil = self.nodes.stencil(s, z);
        let mut row = [0.0; 7];
        for (weight, node) in stencil.weights.iter().zip(&self.rows[stencil.start..]) {
            for (sum, value) in row.iter_mut().zip(node) {
                *sum += weight * value;
            }
        }
        Section {
            s,
            z,
            density: libm::exp(row[0] + (self.r - 1.0) * s),
            stretches: [1.0; 3],
            rows: [0.0; 3],
            shifts: [row[1], row[2], row[3]].map(|slope| slope * (z - 1.0)),
            chances: [row[4], row[5], row[6]],
        }
    }
}
