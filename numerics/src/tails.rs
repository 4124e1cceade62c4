//! A probability kept beside its complement.

use crate::normal;

/// `P(X <= x)` and `P(X > x)`. Each is computed on its own, so the smaller keeps its digits.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Tails {
    /// `P(X <= x)`.
    pub below: f64,
    /// `P(X > x)`.
    pub above: f64,
}

impl Tails {
    /// The tails of the standard normal distribution at `score`.
    pub fn of_score(score: f64) -> Self {
        let small = normal::cdf(-score.abs());
        let tails = Self { below: small, above: 1.0 - small };
        if score > 0.0 { tails.flipped() } else { tails }
    }

    /// The normal score with these tails. A tail of zero gives ±37, not an infinity.
    pub fn score(self) -> f64 {
        let score = normal::quantile(self.smaller().max(1e-300));
        if self.below <= self.above { score } else { -score }
    }

    /// The tails of `-X` at `-x`.
    #[must_use]
    pub fn flipped(self) -> Self {
        Self { below: self.above, above: self.below }
    }

    /// The smaller tail.
    pub fn smaller(self) -> f64 {
        self.below.min(self.above)
    }
}
