//! Answers from the grids. Nothing here allocates.

pub(crate) mod curves;
mod site;
mod surface;

pub(crate) use site::Site;
pub(crate) use surface::Surface;

use crate::compound::{self, OverFuture, QUADRATURE_ERROR, Ratio};
use crate::pivot::{Ask, Estimate};
use crate::plan::Plan;
use crate::solve::{self, Aim, Axis};
use weibull_numerics::{Tails, normal};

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
    #[inline]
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
        let score = normal::quantile(level);
        let size = 1.0 + (x - self.centre()).abs();
        let axis = Axis::Sinh { centre: x, spread: size, step: 1.0 / size };
        let (w, slope) =
            axis.invert(0.0, 1e-14 * (size + x.abs()), |w| -x - self.tolerance_at(w, score).value);
        Some(Estimate { value: w, error: self.tolerance_at(w, score).error * slope })
    }

    pub(crate) fn prediction(&self, plan: Plan, ask: Ask) -> Option<Estimate> {
        let tolerance = |w, value| Tails::of_score(self.tolerance_score(w, value).value);
        let aim = Aim::of(ask, |t, aim| OverFuture::new(plan, aim).tails(t, tolerance));
        self.covers(aim.tail / COMPOUND_MARGIN).then(|| {
            let integral = OverFuture::new(plan, aim);
            let error = |t: f64| {
                OverFuture::new(plan, aim.rough())
                    .mean(|w| level_error(self.tolerance_score(w, -t)))
            };
            solve::answer(
                ask,
                integral.axis(),
                QUADRATURE_ERROR,
                |t| integral.tails(t, tolerance),
                error,
            )
            .estimate
        })
    }

    /// This design's shape pivot over that of `other`.
    pub(crate) fn shape_ratio(&self, other: &Self, ask: Ask) -> Option<Estimate> {
        let ratio = Ratio::new((self, self.failures()), (other, other.failures()));
        let wide = |value| Tails::of_score(ratio.wide.shape_score(value).value);
        let tails = |t, aim| ratio.tails(t, aim, wide, |score| ratio.narrow.shape_at(score).value);
        let aim = Aim::of(ask, tails);
        let error = |t| {
            compound::over_scores(aim.rough(), |score| {
                let narrow = ratio.narrow.shape_at(score);
                let [at, shifted] = [0.0, narrow.error]
                    .map(|shift| ratio.wide.shape_score(ratio.partner(t, narrow.value + shift)));
                level_error(Estimate { error: at.error + (shifted.value - at.value).abs(), ..at })
            })
        };
        let covered =
            [self, other].iter().all(|surface| surface.covers(aim.tail / COMPOUND_MARGIN));
        covered.then(|| {
            solve::answer(ask, ratio.axis(), QUADRATURE_ERROR, |t| tails(t, aim), error).estimate
        })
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
