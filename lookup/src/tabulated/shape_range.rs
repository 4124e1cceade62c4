//! The range of several shapes, from one design's surface.

use super::COMPOUND_MARGIN;
use super::surface::Surface;
use crate::pivot::{Ask, Estimate};
use crate::range::Range;
use crate::solve::Aim;
use weibull_numerics::Tails;

impl Surface<'_> {
    /// The largest shape pivot of `groups` such designs over the smallest.
    pub(crate) fn shape_range(&self, groups: u64, ask: Ask) -> Option<Estimate> {
        let range = Range { groups, failures: self.failures() };
        // With `stretch` 1, each pivot is moved by its error, away from the other.
        let tails = |value, aim, stretch: f64| {
            let least = |score| {
                let pivot = self.shape_at(score);
                (pivot.value - stretch * pivot.error).max(1e-9)
            };
            let others = |value| {
                let score = self.shape_score(value);
                Tails::of_score(score.value - stretch * score.error.min(1.0))
            };
            range.tails(value, aim, least, others)
        };
        let aim = Aim::of(ask, |value, aim| tails(value, aim, 0.0));
        let error = |value| (tails(value, aim, 1.0).above - tails(value, aim, 0.0).above).abs();
        // The more groups there are, the further out their extremes lie.
        let margin =
            COMPOUND_MARGIN.max(4.0 * groups as f64 * if aim.upper { 1.0 } else { 2.0 * aim.tail });
        self.covers(aim.tail / margin)
            .then(|| range.answer(ask, 0.0, |value| tails(value, aim, 0.0), error).estimate)
    }
}
