//! The one maximizer: Newton's method, in which each lane shortens its own step until it climbs.

use super::expansion::{Expansion, Size};
use super::likelihood::Terms;
use super::real::Real;
use crate::Distribution;

/// Most samples need five steps. A shape that is 2ᵏ times its first guess needs k more.
const MOST_STEPS: usize = 200;

/// The state of a search, kept so that many searches allocate once.
pub(crate) struct Search<R> {
    /// `u`, then `z`: the maximum, after a search.
    pub point: Vec<R>,
    /// After a search its information is factored.
    pub expansion: Expansion<R>,
    step: Vec<R>,
    trial: Vec<R>,
    scratch: Vec<R>,
    /// Whether `z` stays at 1.
    holds_shape: bool,
}

impl<R: Real> Search<R> {
    pub fn new(Size { levels, parameters, distribution, .. }: Size) -> Self {
        let [point, step, trial, scratch] = [(); 4].map(|()| vec![0.0.into(); parameters]);
        let expansion = Expansion::new(levels, parameters);
        let holds_shape = distribution == Distribution::Exponential;
        Self { point, expansion, step, trial, scratch, holds_shape }
    }

    /// Climbs from `u = 0, z = 1`, to within about `error` standard errors of the maximum. Gives the
    /// greatest log-likelihood, or NaN in a lane that did not converge.
    #[inline(always)]
    pub fn maximize(&mut self, cells: &[Terms<R>], error: f64) -> R {
        let (last, zero, one) = (self.point.len() - 1, R::from(0.0), R::from(1.0));
        self.point.fill(zero);
        self.point[last] = one;
        self.step.fill(zero);
        let (mut value, mut size, mut share) = (R::from(-1e300), R::from(f64::INFINITY), zero);
        for _ in 0..MOST_STEPS {
            for i in 0..=last {
                self.trial[i] = self.step[i].mul_add(share, self.point[i]);
            }
            self.expansion.fill::<R, true>(cells, &self.trial);
            let Expansion { value: reached, gradient, information } = &mut self.expansion;
            // The gradient becomes Newton's step. Their product is not finite unless the
            // information is positive definite.
            information.factor(&mut self.scratch);
            if self.holds_shape {
                // With no variance in `z`, the step is that for a known shape.
                information.diagonal[last] = zero;
            }
            information.forward(gradient);
            let mut gain = zero;
            for (slope, &inverse) in gradient.iter_mut().zip(&information.diagonal) {
                (gain, *slope) = ((*slope * *slope).mul_add(inverse, gain), *slope * inverse);
            }
            information.backward(gradient);
            // Rounding in the sum can hide the gain of a short step.
            let loss = value - value.max(-value).mul_add(1e-9, 1e-9) - *reached;
            // Below zero in the lanes that take the step. A NaN is not.
            let verdict = gain.if_below(f64::INFINITY, loss, one);
            for (i, &step) in gradient.iter().enumerate() {
                self.point[i] = verdict.if_below(0.0, self.trial[i], self.point[i]);
                self.step[i] = verdict.if_below(0.0, step, self.step[i]);
            }
            let growth = self.step[last] / self.point[last];
            value = verdict.if_below(0.0, *reached, value);
            size = verdict.if_below(0.0, growth.mul_add(growth, gain), size);
            // No step takes `z` below a tenth of what it is.
            share = verdict.if_below(0.0, one / (growth / -0.9).max(1.0), share * 0.4);
            // `size` is the square of the next step, and so the error that is left after it.
            if size.all_within(error) {
                break;
            }
        }
        for i in 0..=last {
            self.point[i] = self.point[i] + self.step[i];
        }
        size.if_below(error, value, f64::NAN.into())
    }
}
