//! The statistics of the three tests of fit.

use crate::lanes::Lanes;
use crate::{Isa, Kernel};

/// Kolmogorov–Smirnov D, Cramér–von Mises W² and Anderson–Darling A², unmodified.
///
/// `residuals` are the failures' log times in increasing order, standardized by the estimates, each
/// with its count. If they are fewer than `n`, the statistics stop at the last of them: the type II
/// forms of Stephens (1986). Under another distribution, pass the log cumulative hazards.
pub fn fit_distances(n: f64, residuals: impl Iterator<Item = (f64, f64)>) -> [f64; 3] {
    struct One<I>(f64, I);
    impl<I: Iterator<Item = (f64, f64)>> Kernel for One<I> {
        type Output = [f64; 3];
        #[inline(always)]
        fn run(self) -> [f64; 3] {
            let mut sums = <Distances>::new(self.0);
            for (residual, count) in self.1 {
                sums.add_tied(residual.into(), count);
            }
            sums.finish().map(|statistic| statistic.0[0])
        }
    }
    Isa::best().run(One(n, residuals))
}

/// Running distances between the empirical and the fitted distribution.
pub struct Distances<const FUSED: bool = true> {
    n: f64,
    seen: f64,
    widest: Lanes<FUSED>,
    squares: Lanes<FUSED>,
    logs: Lanes<FUSED>,
    /// The last failure's fitted cumulative hazard, and by how much it exceeds the probability.
    hazard: Lanes<FUSED>,
    excess: Lanes<FUSED>,
}

impl<const FUSED: bool> Distances<FUSED> {
    /// Before the first failure of `n` units.
    #[inline(always)]
    pub fn new(n: f64) -> Self {
        let zero = Lanes::ZERO;
        Self { n, seen: 0.0, widest: zero, squares: zero, logs: zero, hazard: zero, excess: zero }
    }

    /// Adds the next failure's standardized log time.
    #[inline(always)]
    pub fn add(&mut self, residual: Lanes<FUSED>) {
        self.add_hazard(residual.exp());
    }

    /// Adds the next failure's fitted cumulative hazard, under any distribution.
    #[inline(always)]
    pub(super) fn add_hazard(&mut self, hazard: Lanes<FUSED>) {
        let (middle, fitted) = ((self.seen + 0.5) / self.n, self.reach(hazard));
        let gap = fitted - middle;
        self.widest = self.widest.max(gap.max(-gap));
        self.squares = gap.mul_add(gap, self.squares);
        self.logs = fitted.ln().mul_add(-middle, self.hazard.mul_add(1.0 - middle, self.logs));
        self.seen += 1.0;
    }

    /// [`Self::add`], `count` times over.
    #[inline(always)]
    fn add_tied(&mut self, residual: Lanes<FUSED>, count: f64) {
        let mut one = Self { seen: self.seen + 0.5 * (count - 1.0), ..Self::new(self.n) };
        one.add(residual);
        let between = count * (count * count - 1.0) / (12.0 * self.n * self.n);
        *self = Self {
            seen: self.seen + count,
            widest: self.widest.max(one.widest + 0.5 * (count - 1.0) / self.n),
            squares: self.squares + one.squares * count + between,
            logs: self.logs + one.logs * count,
            ..one
        };
    }

    /// The distances of `seen` failures whose three sums are known, and whose last cumulative hazard is `last`.
    #[inline(always)]
    pub(super) fn of_sums(n: f64, seen: f64, sums: [Lanes<FUSED>; 3], last: Lanes<FUSED>) -> Self {
        let [widest, squares, logs] = sums;
        let mut distances = Self { seen, widest, squares, logs, ..Self::new(n) };
        if seen < n {
            distances.reach(last);
        }
        distances
    }

    /// Moves on to a cumulative `hazard`, and gives the fitted probability there.
    #[inline(always)]
    fn reach(&mut self, hazard: Lanes<FUSED>) -> Lanes<FUSED> {
        // A series for small hazards, where 1 - exp(-hazard) has lost its digits.
        let series = hazard
            * hazard
            * hazard.polynomial([0.5, -1.0 / 6.0, 1.0 / 24.0, -1.0 / 120.0, 1.0 / 720.0]);
        let excess = hazard.if_below(0.03, series, hazard - 1.0 + (-hazard).exp());
        (self.hazard, self.excess) = (hazard, excess);
        hazard - excess
    }

    /// D, W² and A², as in [`fit_distances`].
    #[inline(always)]
    pub fn finish(&self) -> [Lanes<FUSED>; 3] {
        let (n, r) = (self.n, self.seen);
        let (ks, cvm, ad) =
            (self.widest + 0.5 / n, self.squares + r / (12.0 * n * n), self.logs * 2.0);
        if r == n {
            return [ks, cvm, ad - n];
        }
        let fitted = self.hazard - self.excess;
        let beyond = fitted - r / n;
        let ad_end =
            self.excess * n - self.hazard * (2.0 * r) + (self.hazard + fitted.ln()) * (r * r / n);
        [ks, cvm + beyond * beyond * beyond * (n / 3.0), ad + ad_end]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use weibull_numerics::{extreme, quadrature::integrate};

    #[test]
    fn counts_give_the_statistics_of_the_units_listed_one_by_one() {
        let counted = [(-3.1, 1.0), (-1.2, 3.0), (-0.4, 1.0), (0.2, 2.0), (0.9, 2.0)];
        let listed = || counted.iter().flat_map(|&(a, count)| vec![(a, 1.0); count as usize]);
        for n in [9.0, 10.0, 40.0] {
            let [tied, listed] =
                [fit_distances(n, counted.into_iter()), fit_distances(n, listed())];
            assert!((0..3).all(|i| (tied[i] - listed[i]).abs() < 1e-12), "{tied:?} {listed:?}");
        }
    }

    #[test]
    fn statistics_equal_their_defining_integrals() {
        for (n, scale) in [(4, 1.0), (9, 1.0), (1_000_000_000, 1e-8)] {
            let fitted = [0.02, 0.3, 0.35, 0.8].map(|p| p * scale);
            let mut ends = vec![0.0];
            ends.extend(fitted);
            ends.extend((n == 4).then_some(1.0));
            let distance = |weight: &dyn Fn(f64) -> f64| -> f64 {
                let piece = |(i, ends): (usize, &[f64])| {
                    integrate(
                        |u| (i as f64 / n as f64 - u).powi(2) * weight(u) * n as f64,
                        ends,
                        1e-14 * scale * scale,
                    )
                };
                ends.windows(2).enumerate().map(piece).sum()
            };
            let residuals = fitted.into_iter().map(|p| (extreme::quantile(p), 1.0));
            let [ks, cvm, ad] = fit_distances(n as f64, residuals);
            let widest = (0..4).map(|i| {
                (fitted[i] - i as f64 / n as f64).max((i + 1) as f64 / n as f64 - fitted[i])
            });
            assert!((ks / widest.fold(0.0, f64::max) - 1.0).abs() < 1e-8);
            assert!((cvm / distance(&|_| 1.0) - 1.0).abs() < 1e-8);
            assert!((ad / distance(&|u| 1.0 / (u * (1.0 - u)).max(1e-200)) - 1.0).abs() < 1e-8);
        }
    }
}
