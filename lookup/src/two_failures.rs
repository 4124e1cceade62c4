//! Rank regression on two failures, where its estimates follow exactly from the maximum-likelihood ones.

use crate::pivot::{Ask, Pivot};
use weibull_numerics::{extreme, root};

/// The line through two points has the location `u* + shift × b*` and the spread `stretch × b*`.
pub(crate) struct Line {
    shift: f64,
    stretch: f64,
}

impl Line {
    pub(crate) fn new(n: u64) -> Self {
        let (n, others) = (n as f64, (n - 1) as f64);
        // The likelihood equation, for the gap between the two standardized log times.
        let score = |gap: f64| 0.5 * gap - 1.0 - gap / (1.0 + others * libm::exp(gap));
        let gap = root::increasing(score, 2.0, 2.0, 1e-14);
        let [first, second] = [1.0, 2.0].map(|rank| extreme::plotting_position(n, rank));
        let stretch = gap / (second - first);
        Self { shift: -stretch * second - libm::log(0.5 * (others + libm::exp(-gap))), stretch }
    }

    /// The question about the maximum-likelihood estimates that answers this one, and `[a, c]`
    /// such that its answer `x` gives `a x + c`.
    pub(crate) fn translate(&self, pivot: Pivot, ask: Ask) -> (Pivot, Ask, [f64; 2]) {
        let (pivot, [a, c]) = match pivot {
            Pivot::Tolerance { .. } => (pivot, [1.0 / self.stretch, self.shift / self.stretch]),
            Pivot::LogHazard { x } => {
                (Pivot::LogHazard { x: self.shift + x * self.stretch }, [1.0, 0.0])
            }
            _ => (pivot, [1.0 / self.stretch, 0.0]),
        };
        match ask {
            Ask::Quantile(_) => (pivot, ask, [a, c]),
            Ask::Level(value) => (pivot, Ask::Level((value - c) / a), [1.0, 0.0]),
        }
    }
}
