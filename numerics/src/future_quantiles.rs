//! The quantiles of a [`Future`], interpolated so that each costs a short polynomial.

use crate::{Future, normal};

/// The normal score between two knots, roughly. It gives a quantile's score to about 10⁻⁶.
const STEP: f64 = 0.9;

/// The knots end past this score, and a tangent goes on from there.
const REACH: f64 = 5.0;

/// The most knots on each side of the first.
const SIDE: usize = 10;

/// The terms of a polynomial: a value and a slope at each of four knots.
const TERMS: usize = 8;

/// Hermite interpolation of a future value's quantile in its normal score.
#[derive(Debug, Clone)]
pub struct FutureQuantiles {
    /// Each knot's score, twice over.
    scores: [f64; 4 * SIDE + 2],
    /// The divided differences of each order, from each of those.
    differences: [[f64; 4 * SIDE + 2]; TERMS],
    count: usize,
}

impl FutureQuantiles {
    /// It evaluates the distribution at about fifteen places.
    pub fn new(future: &Future) -> Self {
        let knot = |quantile: f64| {
            let (tails, density) = future.at(quantile);
            let score = tails.score();
            [score, quantile, normal::density(score) / density]
        };
        let mut knots = [knot(future.near_median()); 2 * SIDE + 1];
        let (mut low, mut high) = (SIDE, SIDE);
        while low > 0 && knots[low][0] > -REACH {
            knots[low - 1] = knot(knots[low][1] - STEP * knots[low][2]);
            low -= 1;
        }
        while high < 2 * SIDE && knots[high][0] < REACH {
            knots[high + 1] = knot(knots[high][1] + STEP * knots[high][2]);
            high += 1;
        }
        let (knots, count) = (&knots[low..=high], 2 * (high + 1 - low));
        let mut all = Self { scores: [0.0; _], differences: [[0.0; _]; TERMS], count };
        for i in 0..count {
            [all.scores[i], all.differences[0][i], all.differences[1][i]] = knots[i / 2];
        }
        for order in 1..TERMS {
            // At a doubled knot the first difference is the slope, which is in place.
            for i in (0..count.saturating_sub(order)).filter(|i| order > 1 || i % 2 == 1) {
                let lower = &all.differences[order - 1];
                all.differences[order][i] =
                    (lower[i + 1] - lower[i]) / (all.scores[i + order] - all.scores[i]);
            }
        }
        all
    }

    /// The quantile at the level whose normal score is `score`.
    #[inline]
    pub fn at(&self, score: f64) -> f64 {
        let below = self.scores[..self.count].partition_point(|&knot| knot <= score);
        let (start, terms) = if below == 0 || below == self.count {
            (below.saturating_sub(2), 2)
        } else {
            (below.saturating_sub(TERMS / 2).min(self.count.saturating_sub(TERMS)), TERMS)
        };
        (0..terms).rev().fold(0.0, |sum, order| {
            self.differences[order][start] + (score - self.scores[start + order]) * sum
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn quantiles_have_their_levels_under_small_and_huge_plans() {
        let sites = [
            (1, 1),
            (2, 3),
            (1, 6),
            (6, 6),
            (1, 1_000_000),
            (400_000, 1_000_000),
            (1_000_000, 1_000_000),
        ];
        for (at_least, of) in sites {
            for (locations, from_above) in
                [1, 8, 1_000_000_000].into_iter().flat_map(|count| [(count, false), (count, true)])
            {
                let future = Future::new(at_least, of, locations, from_above);
                let quantiles = FutureQuantiles::new(&future);
                for score in (-45..=45).map(|i| 0.1 * f64::from(i)) {
                    let miss = future.at(quantiles.at(score)).0.score() - score;
                    assert!(miss.abs() < 3e-6, "{future:?} at {score}: {miss}");
                }
                assert!(
                    quantiles.at(-12.0) < quantiles.at(-5.0)
                        && quantiles.at(5.0) < quantiles.at(12.0)
                );
            }
        }
    }
}
