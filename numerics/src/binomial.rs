//! Tails of the binomial distribution.

use crate::Tails;

/// The event that at least `least` of `trials` trials succeed.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct AtLeast {
    least: f64,
    trials: f64,
    /// The logarithm of `trials` choose `least`.
    ln_ways: f64,
}

impl AtLeast {
    /// For `1 <= least <= trials`.
    pub fn new(least: u64, trials: u64) -> Self {
        let (least, trials) = (least as f64, trials as f64);
        let ln_ways = libm::lgamma(trials + 1.0)
            - libm::lgamma(least + 1.0)
            - libm::lgamma(trials - least + 1.0);
        Self { least, trials, ln_ways }
    }

    /// The event's chance (`below`) and its complement, when a trial succeeds with chance
    /// `success.below`. This is the incomplete beta function `I(least, trials - least + 1)`.
    pub fn chance(&self, success: Tails) -> Tails {
        self.chance_and_slope(success).0
    }

    /// [`Self::chance`], and its derivative with respect to the logarithm of the success chance.
    pub fn chance_and_slope(&self, success: Tails) -> (Tails, f64) {
        let Self { least, trials, ln_ways } = *self;
        let (p, q) = (success.below.max(1e-300), success.above.max(1e-300));
        let exactly = libm::exp(ln_ways + least * libm::log(p) + (trials - least) * libm::log(q));
        // Sum the tail that is away from the mode, where the terms fall.
        let tails = if least >= (trials + 1.0) * p {
            let tail = exactly * (1.0 + further_terms(least, trials, p / q));
            Tails { below: tail, above: 1.0 - tail }
        } else {
            let tail = exactly * further_terms(trials - least, trials, q / p);
            Tails { below: 1.0 - tail, above: tail }
        };
        (tails, least * exactly)
    }
}

/// `P(X > count) / P(X = count)`.
fn further_terms(mut count: f64, trials: f64, odds: f64) -> f64 {
    let (mut term, mut sum) = (1.0, 0.0);
    while count < trials && term > 1e-17 * sum {
        term *= odds * (trials - count) / (count + 1.0);
        sum += term;
        count += 1.0;
    }
    sum
}

#[cfg(test)]
mod tests {
    use super::*;
    use statrs::function::beta::beta_reg;

    #[test]
    fn chance_is_the_incomplete_beta_function() {
        for (least, trials) in [(1, 1), (1, 6), (2, 3), (6, 6), (40, 100), (900, 1000)] {
            for p in [1e-9, 0.01, 0.4, 0.5, 0.9, 0.999] {
                let tails = AtLeast::new(least, trials).chance(Tails { below: p, above: 1.0 - p });
                let (a, b) = (least as f64, (trials - least + 1) as f64);
                assert!((tails.below - beta_reg(a, b, p)).abs() <= 1e-9 * tails.below + 1e-290);
                assert!(
                    (tails.above - beta_reg(b, a, 1.0 - p)).abs() <= 1e-9 * tails.above + 1e-290
                );
            }
        }
    }
}
