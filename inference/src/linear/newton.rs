//! Newton's method in sixteen lanes, each of which shortens its own step until it climbs.

use super::terms::{Expansion, Group};
use weibull_engine::lanes::Lanes;
use weibull_engine::{Isa, Kernel};

/// The square of a last step, in standard errors. It leaves an error of about this many of them.
const LAST_STEP: f64 = 1e-6;

/// Most samples need five steps. A shape that is 2ᵏ times its first guess needs k more.
const MOST_STEPS: usize = 200;

/// The state of a search, kept so that many searches allocate once.
pub(super) struct Search {
    /// `u`, then `z`: the start before a search, and the maximum after it.
    pub point: Vec<Lanes>,
    /// After a search its information is `L D Lᵀ`, with `1 / D` on the diagonal of `L`.
    pub expansion: Expansion,
    step: Vec<Lanes>,
    trial: Vec<Lanes>,
    scratch: Vec<Lanes>,
}

impl Search {
    pub fn new(parameters: usize) -> Self {
        let zeros = || vec![Lanes::ZERO; parameters];
        let expansion = Expansion::new(parameters);
        Self { point: zeros(), expansion, step: zeros(), trial: zeros(), scratch: zeros() }
    }

    /// Climbs from `u = 0, z = 1`. Gives the greatest log-likelihood, or NaN in a lane that did not
    /// converge.
    pub fn maximize<T: Copy + Into<Lanes>>(&mut self, groups: &[Group<T>], isa: Isa) -> Lanes {
        struct Climb<'a, T>(&'a mut Search, &'a [Group<T>]);
        impl<T: Copy + Into<Lanes>> Kernel for Climb<'_, T> {
            type Output = Lanes;
            #[inline(always)]
            fn run(self) -> Lanes {
                self.0.climb(self.1)
            }
        }
        isa.run(Climb(self, groups))
    }

    #[inline(always)]
    fn climb<T: Copy + Into<Lanes>>(&mut self, groups: &[Group<T>]) -> Lanes {
        let last = self.point.len() - 1;
        self.point.fill(Lanes::ZERO);
        self.point[last] = 1.0.into();
        self.step.fill(Lanes::ZERO);
        let (mut value, mut size) = (Lanes::from(-1e300), Lanes::from(f64::INFINITY));
        let mut share = Lanes::ZERO;
        for _ in 0..MOST_STEPS {
            for i in 0..=last {
                self.trial[i] = self.step[i].mul_add(share, self.point[i]);
            }
            self.expansion.fill::<T, true>(groups, &self.trial);
            let gain = self.solve();
            // Rounding in the sum can hide the gain of a short step.
            let slack = value.max(-value).mul_add(1e-9, 1e-9);
            let loss = value - slack - self.expansion.value;
            // Below zero in the lanes that take the step. A NaN is not.
            let verdict = gain.if_below(f64::INFINITY, loss, 1.0.into());
            for i in 0..=last {
                self.point[i] = verdict.if_below(0.0, self.trial[i], self.point[i]);
                self.step[i] = verdict.if_below(0.0, self.expansion.gradient[i], self.step[i]);
            }
            let growth = self.step[last] / self.point[last];
            value = verdict.if_below(0.0, self.expansion.value, value);
            size = verdict.if_below(0.0, growth.mul_add(growth, gain), size);
            // No step takes `z` below a tenth of what it is.
            share = verdict.if_below(0.0, (growth / -0.9).max(1.0).recip(), share * 0.4);
            if size.all_within(LAST_STEP) {
                break;
            }
        }
        for i in 0..=last {
            self.point[i] += self.step[i];
        }
        size.if_below(LAST_STEP, value, f64::NAN.into())
    }

    /// Factors the information, and turns the gradient into Newton's step. Gives their product,
    /// which is not finite unless the information is positive definite.
    #[inline(always)]
    fn solve(&mut self) -> Lanes {
        let Expansion { gradient, information, .. } = &mut self.expansion;
        let size = gradient.len();
        let mut gain = Lanes::ZERO;
        for i in 0..size {
            let (above, row) = information.split_at_mut(i * size);
            let (mut pivot, mut slope) = (row[i], gradient[i]);
            for j in 0..i {
                let mut entry = row[j];
                for (scaled, &factor) in self.scratch[..j].iter().zip(&above[j * size..]) {
                    entry = scaled.mul_add(-factor, entry);
                }
                (self.scratch[j], row[j]) = (entry, entry * above[j * size + j]);
                pivot = row[j].mul_add(-entry, pivot);
                slope = row[j].mul_add(-gradient[j], slope);
            }
            (row[i], gradient[i]) = (pivot.max(0.0).recip(), slope);
            gain = (slope * slope).mul_add(row[i], gain);
        }
        for i in (0..size).rev() {
            let mut step = gradient[i] * information[i * size + i];
            for j in i + 1..size {
                step = information[j * size + i].mul_add(-gradient[j], step);
            }
            gradient[i] = step;
        }
        gain
    }
}
