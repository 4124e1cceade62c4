//! Whether printed values lean to one side. Noise may be blamed only where they do not.

use super::comparison::Comparison;
use std::fmt;
use weibull_numerics::{Tails, binomial::AtLeast};

/// The sign test's false-alarm rate. It is low because entries may share simulated samples.
const SIGNIFICANCE: f64 = 0.001;

/// How many printed values are above and below ours, by more than their rounding and our error.
#[derive(Debug, Clone, Copy)]
pub struct Signs {
    above: u64,
    below: u64,
}

impl Signs {
    pub fn of<'a>(all: impl Iterator<Item = &'a Comparison> + Clone) -> Self {
        let count = |sign: f64| {
            all.clone()
                .filter(|one| sign * one.difference() > one.last_place() / 2.0 + one.ours.error)
                .count() as u64
        };
        Self { above: count(1.0), below: count(-1.0) }
    }

    /// The two-sided p-value of the sign test.
    fn p_value(self) -> f64 {
        if self.above == self.below {
            return 1.0;
        }
        let lean = AtLeast::new(self.above.max(self.below), self.above + self.below);
        (2.0 * lean.chance(Tails { below: 0.5, above: 0.5 }).below).min(1.0)
    }

    pub fn show_bias(self) -> bool {
        self.p_value() < SIGNIFICANCE
    }

    /// Whether the test would show a bias if every value leant one way.
    pub fn can_show_bias(self) -> bool {
        Self { above: self.above + self.below, below: 0 }.show_bias()
    }

    pub fn lean_high(self) -> bool {
        self.above > self.below
    }
}

/// A sentence, which starts with a number.
impl fmt::Display for Signs {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} are above ours and {} below, ", self.above, self.below)?;
        if self.show_bias() {
            write!(f, "which is a bias (sign test, p < {SIGNIFICANCE}).")
        } else if self.can_show_bias() {
            write!(f, "which shows no bias (sign test, p = {:.2}).", self.p_value())
        } else {
            f.write_str("which are too few to test for bias.")
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_sign_test_is_the_binomial_one() {
        // 2 × (1 + 10 + 45) / 1024
        assert!((Signs { above: 2, below: 8 }.p_value() - 112.0 / 1024.0).abs() < 1e-12);
        assert!(Signs { above: 356, below: 0 }.show_bias());
        assert!(!Signs { above: 110, below: 94 }.show_bias());
        assert!(!Signs { above: 4, below: 0 }.can_show_bias());
    }
}
