//! Answers from the grids. Nothing here allocates.

mod contour;
pub(crate) mod curves;
mod rays;
mod shape_range;
mod site;
pub(crate) mod statistics;
mod surface;

pub(crate) use site::Site;
pub(crate) use surface::Surface;

use crate::pivot::{Ask, Estimate};
use crate::solve::Axis;
use contour::Contour;
use weibull_numerics::{Future, FutureQuantiles, normal, root, sqrt};

/// An integral is trusted down to this many times the grid's smallest tail. Below that, too much
/// of it would come from beyond the grid's levels.
const COMPOUND_MARGIN: f64 = 50.0;

impl Surface<'_> {
    /// The shape pivot.
    pub(crate) fn shape(&self, ask: Ask) -> Option<Estimate> {
        match ask {
            Ask::Quantile(level) => {
                self.covers(level).then(|| self.shape_at(normal::quantile(level)))
            }
            Ask::Level(value) => self.level(self.shape_score(value)),
        }
    }

    /// The tolerance pivot at the log-quantile `w`.
    #[inline(always)]
    pub(crate) fn tolerance(&self, w: f64, ask: Ask) -> Option<Estimate> {
        match ask {
            Ask::Quantile(level) => {
                self.covers(level).then(|| self.tolerance_at(w, normal::quantile(level)))
            }
            Ask::Level(value) => self.level(self.tolerance_score(w, value)),
        }
    }

    /// The pivot `u* + x b*`, which is at most `w` exactly when `k(w) <= -x`.
    pub(crate) fn log_hazard(&self, x: f64, ask: Ask) -> Option<Estimate> {
        let level = match ask {
            Ask::Quantile(level) => self.covers(level).then_some(level)?,
            Ask::Level(w) => return self.tolerance(w, Ask::Level(-x)),
        };
        let (score, size) = (normal::quantile(level), 1.0 + (x - self.centre()).abs());
        let spread = size / sqrt(self.failures() as f64);
        // The last two tries, each with its miss, and the error at the last.
        let (mut tries, mut error) = ([[f64::NAN; 2]; 2], 0.0);
        let mut tolerance_at = self.tolerance_along(score);
        let mut miss = |w: f64| {
            let factor = tolerance_at(w);
            (tries, error) = ([tries[1], [w, -x - factor.value]], factor.error);
            -x - factor.value
        };
        // `k` is nearly a straight line in `w`, so a last secant squares what this tolerance leaves.
        let tolerance = 1e-5 * spread + 1e-14 * (size + x.abs());
        let (guess, run) = self.rough_root(x, score);
        let (mut count, nudge) = (0, 100.0 * tolerance);
        let found = root::increasing(
            |w| {
                count += 1;
                miss(w) / size
            },
            guess,
            run * size,
            tolerance / size,
        );
        if count == 1 {
            miss(found + nudge);
        }
        let [[before, missed], [w, miss]] = tries;
        let run = (w - before) / (miss - missed);
        Some(Estimate { value: w - miss * run, error: error * run.abs() })
    }

    /// The pivot `(T - u*) / b*`, which is `-k(T)`.
    pub(crate) fn prediction(&self, future: &Future, ask: Ask) -> Option<Estimate> {
        let future = FutureQuantiles::new(future);
        let centre = future.at(0.0);
        let axis = Axis::Sinh { centre, spread: 1.0 + (centre - self.centre()).abs(), step: 1.0 };
        let pivot = |first, second: f64| {
            let factor = self.tolerance_at(future.at(first), -second);
            Estimate { value: -factor.value, ..factor }
        };
        self.compound(ask, Contour { axis, pivot })
    }

    /// This design's shape pivot over that of `other`.
    pub(crate) fn shape_ratio(&self, other: &Self, ask: Ask) -> Option<Estimate> {
        let pivot = |first, second: f64| {
            let (top, bottom) = (self.shape_at(first), other.shape_at(-second));
            let value = top.value / bottom.value;
            Estimate { value, error: (top.error + value * bottom.error) / bottom.value }
        };
        let shorter = if self.covers(other.smallest_tail()) { other } else { self };
        shorter.compound(ask, Contour { axis: Axis::Log { step: 1.0 }, pivot })
    }

    /// The answer of an integral, if this grid reaches far enough past its level.
    fn compound(
        &self,
        ask: Ask,
        contour: Contour<impl Fn(f64, f64) -> Estimate>,
    ) -> Option<Estimate> {
        let covers = |level: f64| self.covers(level.min(1.0 - level) / COMPOUND_MARGIN);
        match ask {
            Ask::Quantile(level) => covers(level).then(|| contour.answer(ask))?,
            Ask::Level(_) => contour.answer(ask).filter(|level| covers(level.value)),
        }
    }

    /// The level of a normal score, if the grid reaches it.
    fn level(&self, score: Estimate) -> Option<Estimate> {
        let value = normal::cdf(score.value);
        self.covers(value).then(|| Estimate { value, error: level_error(score) })
    }
}

/// How far a level may be from the truth, given its normal score and that score's error.
fn level_error(score: Estimate) -> f64 {
    let error = score.error.min(1.0);
    error * normal::density((score.value.abs() - 0.5 * error).max(0.0))
}
