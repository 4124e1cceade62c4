//! The largest of several independent shape pivots over the smallest, as an integral of one.

use crate::compound::{self, QUADRATURE_ERROR};
use crate::pivot::{Ask, Estimate};
use crate::solve::{self, Aim, Axis, Solution};
use weibull_numerics::{Tails, sqrt};

/// The range of `groups` samples with `failures` each.
#[derive(Clone, Copy)]
pub(crate) struct Range {
    pub(crate) groups: u64,
    pub(crate) failures: u64,
}

impl Range {
    /// The range's tails at `value`, from one pivot's quantile at a normal score and its tails.
    pub(crate) fn tails(
        self,
        value: f64,
        aim: Aim,
        quantile: impl Fn(f64) -> f64,
        tails: impl Fn(f64) -> Tails,
    ) -> Tails {
        let groups = self.groups as f64;
        aim.complete(compound::over_scores(aim, |score| {
            // The smallest pivot has this normal score among the smallest of so many.
            let least = Tails::of_score(score);
            let ln_all =
                if score < 0.0 { libm::log1p(-least.below) } else { libm::log(least.above) };
            let one =
                Tails { below: -libm::expm1(ln_all / groups), above: libm::exp(ln_all / groups) };
            let beyond = (tails(value * quantile(one.score())).above / one.above).min(1.0);
            let ln_within = (groups - 1.0) * libm::log1p(-beyond);
            if aim.upper { -libm::expm1(ln_within) } else { libm::exp(ln_within) }
        }))
    }

    /// Answers `ask`, given the range's `tails` at a value and the error of its level there.
    pub(crate) fn answer(
        self,
        ask: Ask,
        numerics: f64,
        tails: impl Fn(f64) -> Tails,
        level_error: impl Fn(f64) -> f64,
    ) -> Solution {
        // The search is for √r times the range's logarithm, which is near 1 for every design.
        let root = sqrt(self.failures as f64);
        let range = |scaled: f64| libm::exp((scaled / root).min(200.0));
        let scaled = match ask {
            Ask::Level(value) => Ask::Level(root * libm::log(value)),
            Ask::Quantile(_) => ask,
        };
        let mut solution = solve::answer(
            scaled,
            Axis::Log { step: 1.0 / sqrt(self.groups.min(25) as f64) },
            numerics + QUADRATURE_ERROR,
            |scaled| tails(range(scaled)),
            |scaled| level_error(range(scaled)),
        );
        if let Ask::Quantile(_) = ask {
            let Estimate { value, error } = solution.estimate;
            solution.estimate =
                Estimate { value: range(value), error: range(value) * error / root };
        }
        solution
    }
}
