//! The accumulator of conditional Monte Carlo.

use serde::{Deserialize, Serialize};

/// At each node of `z`: the summed weight, and that weight times powers 1 to 5 of the slope
/// `ln(S(z) / r) / (z - 1)` less a fixed centre. One serves every p, level and prediction plan.
/// For the normal there is one such row, for the logarithm of the ancillary.
#[derive(Debug, Clone, PartialEq, Default, Serialize, Deserialize)]
pub struct Moments {
    pub(super) replicates: u64,
    pub(super) sums: Vec<[f64; 6]>,
}

impl Moments {
    pub(super) fn add(&mut self, other: &Self) {
        self.replicates += other.replicates;
        self.sums.resize(other.sums.len().max(self.sums.len()), [0.0; 6]);
        for (sum, term) in self.sums.as_flattened_mut().iter_mut().zip(other.sums.as_flattened()) {
            *sum += term;
        }
    }
}

/// Three points and their chances that have the five moments in `sums`: a Gauss rule.
pub(super) fn gauss_rule(sums: &[f64; 6]) -> ([f64; 3], [f64; 3]) {
    let [_, mean, m2, m3, m4, m5] = sums.map(|sum| sum / sums[0]);
    let variance = (m2 - mean * mean).max(0.0);
    let sd = variance.sqrt();
    // Where rounding has eaten the higher moments, the spread is too small for them to matter.
    let (points, chances) = (sd > 1e-7 + 0.02 * mean.abs())
        .then(|| {
            let c3 = m3 - mean * (3.0 * m2 - 2.0 * mean * mean);
            let c4 = m4 - mean * (4.0 * m3 - mean * (6.0 * m2 - 3.0 * mean * mean));
            let c5 = m5
                - mean * (5.0 * m4 - mean * (10.0 * m3 - mean * (10.0 * m2 - 4.0 * mean * mean)));
            standard_rule(
                c3 / (variance * sd),
                c4 / (variance * variance),
                c5 / (variance * variance * sd),
            )
        })
        .flatten()
        .unwrap_or(([-(3f64.sqrt()), 0.0, 3f64.sqrt()], [1.0 / 6.0, 2.0 / 3.0, 1.0 / 6.0]));
    (points.map(|point| mean + sd * point), chances)
}

/// The rule for mean 0, variance 1 and these third to fifth moments, if any distribution has them.
fn standard_rule(m3: f64, m4: f64, m5: f64) -> Option<([f64; 3], [f64; 3])> {
    // The points are the roots of the cubic x³ + ax² + bx + c that is orthogonal to 1, x and x².
    let room = m4 - m3 * m3 - 1.0;
    let a = (m3 * m4 + m3 - m5) / room;
    let (b, c) = (-m4 - a * m3, -m3 - a);
    let radius = ((a * a - 3.0 * b) / 9.0).sqrt();
    let angle =
        libm::acos((2.0 * a * a * a - 9.0 * a * b + 27.0 * c) / (54.0 * radius * radius * radius));
    let points = [0.0, 2.0, 1.0].map(|turn| {
        -2.0 * radius * libm::cos((angle + turn * std::f64::consts::TAU) / 3.0) - a / 3.0
    });
    let chances = [0, 1, 2].map(|i| {
        let (x, y, z) = (points[i], points[(i + 1) % 3], points[(i + 2) % 3]);
        (1.0 + y * z) / ((x - y) * (x - z))
    });
    (room > 1e-6 && chances.iter().all(|&chance| chance > 0.0)).then_some((points, chances))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_rule_recovers_a_three_point_distribution() {
        let (points, chances): ([f64; 3], _) = ([-1.0, 0.25, 3.0], [0.3, 0.6, 0.1]);
        let sums = std::array::from_fn(|k| {
            (0..3).map(|i| 7.0 * chances[i] * points[i].powi(k as i32)).sum()
        });
        let rule = gauss_rule(&sums);
        for i in 0..3 {
            assert!(
                (rule.0[i] - points[i]).abs() < 1e-10 && (rule.1[i] - chances[i]).abs() < 1e-10
            );
        }
    }
}
