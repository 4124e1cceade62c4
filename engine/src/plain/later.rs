//! The five spreads of Chiu et al. (2006), which scale the wait for a later failure of the same test.

use crate::lanes::Lanes;
use weibull_numerics::extreme;

/// The observed ranks of a test, with the weights of their spreads.
#[derive(Debug, Clone)]
pub struct Ranks {
    pub(super) n: u64,
    observed: Vec<Observed>,
    /// `1ᵀM1` and `1ᵀA`, where the log-likelihood's gradient is about `A - M z`.
    curvature: f64,
    pull: f64,
}

#[derive(Debug, Clone, Default)]
struct Observed {
    /// The rank, counted from zero.
    index: usize,
    /// The weight of this distance in U1 and U3.
    seen: f64,
    /// Its weight in U2 and U4, with that of the missing ranks that borrow it.
    filled: f64,
    /// The weight in U2 and U4 of the missing ranks just before it.
    gap: f64,
    /// Its entry in `A`, its diagonal entry in `M`, and the entry that joins it to the rank before.
    constant: f64,
    diagonal: f64,
    joint: f64,
}

impl Ranks {
    /// For two or more increasing `ranks` from 1 to `n`.
    pub fn new(n: u64, ranks: &[u64]) -> Self {
        let mut observed: Vec<Observed> = ranks
            .iter()
            .map(|&rank| Observed { index: rank as usize - 1, ..Observed::default() })
            .collect();
        weigh(n, ranks, &mut observed);
        linearize(n as f64, ranks, &mut observed);
        let curvature = observed.iter().map(|o| o.diagonal + 2.0 * o.joint).sum();
        Self { n, curvature, pull: observed.iter().map(|o| o.constant).sum(), observed }
    }

    /// W for U1, U2, U3, U4 and Ua, from the observed log times in order.
    pub fn spreads(&self, logs: &[f64]) -> [f64; 5] {
        let mut by_rank = vec![<Lanes>::ZERO; self.last() + 1];
        for (observed, &log) in self.observed.iter().zip(logs) {
            by_rank[observed.index] = log.into();
        }
        self.spreads_of(&by_rank).map(|spread| spread.0[0])
    }

    /// The last observed rank, counted from zero.
    pub(super) fn last(&self) -> usize {
        self.observed[self.observed.len() - 1].index
    }

    /// As [`Self::spreads`], from the log times of all ranks.
    #[inline(always)]
    pub(super) fn spreads_of<const FUSED: bool>(&self, logs: &[Lanes<FUSED>]) -> [Lanes<FUSED>; 5] {
        let first = logs[self.observed[0].index];
        let [mut w1, mut w2, mut ln_w3, mut ln_w4, mut before] = [Lanes::<FUSED>::ZERO; 5];
        let [mut quadratic, mut linear, mut pulled] = [Lanes::<FUSED>::ZERO; 3];
        for o in &self.observed[1..] {
            let distance = (logs[o.index] - first).max(1e-300);
            let ln_distance = distance.ln();
            w1 = distance.mul_add(o.seen, w1);
            w2 = distance.mul_add(o.filled, w2);
            ln_w3 = ln_distance.mul_add(o.seen, ln_w3);
            ln_w4 = ln_distance.mul_add(o.filled, ln_w4);
            if o.gap > 0.0 {
                let middle = (before + distance) * 0.5;
                w2 = middle.mul_add(o.gap, w2);
                ln_w4 = middle.ln().mul_add(o.gap, ln_w4);
            }
            quadratic =
                distance.mul_add(distance.mul_add(o.diagonal, before * (2.0 * o.joint)), quadratic);
            linear = distance.mul_add(o.diagonal + o.joint, before.mul_add(o.joint, linear));
            pulled = distance.mul_add(o.constant, pulled);
            before = distance;
        }
        let centre = linear * (1.0 / self.curvature);
        let (b, c) = (centre.mul_add(-self.pull, pulled), centre.mul_add(-linear, quadratic));
        let count = self.observed.len() as f64;
        let approximate = (b.mul_add(b, c * (4.0 * count)).sqrt() - b) * (0.5 / count);
        [w1, w2, ln_w3.exp(), ln_w4.exp(), approximate]
    }
}

/// Weighs each rank by the density at its expected place.
fn weigh(n: u64, ranks: &[u64], observed: &mut [Observed]) {
    let mut next = 0;
    for rank in 2..=n {
        let weight = extreme::density(extreme::expected_order_statistic(n as f64, rank as f64));
        while next < ranks.len() && ranks[next] < rank {
            next += 1;
        }
        match ranks.get(next) {
            Some(&seen) if seen == rank && next == 0 => {}
            Some(&seen) if seen == rank => {
                observed[next].seen += weight;
                observed[next].filled += weight;
            }
            Some(_) if next == 0 => observed[1].filled += weight,
            Some(_) => observed[next].gap += weight,
            None => observed[next - 1].filled += weight,
        }
    }
    let seen: f64 = observed.iter().map(|o| o.seen).sum();
    let filled: f64 = observed.iter().map(|o| o.filled + o.gap).sum();
    for o in observed {
        (o.seen, o.filled, o.gap) = (o.seen / seen, o.filled / filled, o.gap / filled);
    }
}

/// Expands the log-likelihood's gradient to first order about the plotting positions.
fn linearize(n: f64, ranks: &[u64], observed: &mut [Observed]) {
    // The place, the hazard and the density at each observed rank.
    let point = |i: usize| {
        let hazard = extreme::rank_hazard(n, ranks[i] as f64);
        (libm::log(hazard), hazard, hazard * (1.0 - ranks[i] as f64 / (n + 1.0)))
    };
    for (i, o) in observed.iter_mut().enumerate() {
        let (place, hazard, density) = point(i);
        let (mut gradient, mut diagonal, mut neighbours) = (1.0 - hazard, hazard, 0.0);
        // Each run of missing ranks adds its count times the log of the probability between its
        // ends. The runs before the first rank and after the last have one end only.
        let before = (1.0, i.checked_sub(1), 0.0);
        let after = (-1.0, Some(i + 1).filter(|&next| next < ranks.len()), n + 1.0);
        for (sign, other, outer_rank) in [before, after] {
            let span =
                (other.map_or(outer_rank, |other| ranks[other] as f64) - ranks[i] as f64).abs();
            let (missing, probability) = (span - 1.0, span / (n + 1.0));
            let ratio = sign * density / probability;
            gradient += missing * ratio;
            diagonal += missing * ratio * (ratio - 1.0 + hazard);
            if let Some((other_place, _, other_density)) = other.map(point) {
                let joint = -missing * density * other_density / (probability * probability);
                neighbours += joint * other_place;
                if sign > 0.0 {
                    o.joint = joint;
                }
            }
        }
        (o.constant, o.diagonal) = (gradient + diagonal * place + neighbours, diagonal);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn spreads_match_the_airplane_example_of_chiu() {
        // Hours to failure of 10 of 13 components, from Mann and Fertig (1973).
        let logs = [0.22, 0.50, 0.88, 1.00, 1.32, 1.33, 1.54, 1.76, 2.50, 3.00].map(f64::ln);
        let spreads = Ranks::new(13, &[1, 2, 3, 4, 5, 6, 7, 8, 9, 10]).spreads(&logs);
        for (spread, printed) in spreads.iter().zip([1.97010, 2.11594, 1.91200, 2.05240, 0.70759]) {
            assert!((spread - printed).abs() < 1e-5, "{spreads:?}");
        }
    }
}
