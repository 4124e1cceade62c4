//! The statistics of the three tests of fit.

use crate::lanes::Lanes;
use crate::{Isa, Kernel};

/// Kolmogorov–Smirnov D, Cramér–von Mises W² and Anderson–Darling A², unmodified.
///
/// `residuals` are the failures' log times in increasing order, standardized by the estimates. If
/// they are fewer than `n`, the statistics stop at the last of them: the type II forms of Stephens (1986).
pub fn fit_statistics(n: u64, residuals: impl Iterator<Item = f64>) -> [f64; 3] {
    struct One<I>(f64, I);
    impl<I: Iterator<Item = f64>> Kernel for One<I> {
        type Output = [f64; 3];
        #[inline(always)]
        fn run(self) -> [f64; 3] {
            let mut sums = Distances::new(self.0);
            for residual in self.1 {
                sums.add(residual.into());
            }
            sums.finish().map(|statistic| statistic.0[0])
        }
    }
    Isa::best().run(One(n as f64, residuals))
}

/// Running distances between the empirical and the fitted distribution.
pub(super) struct Distances {
    n: f64,
    seen: f64,
    widest: Lanes,
    squares: Lanes,
    logs: Lanes,
    /// The last failure's fitted cumulative hazard, and by how much it exceeds the probability.
    hazard: Lanes,
    excess: Lanes,
}

impl Distances {
    #[inline(always)]
    pub(super) fn new(n: f64) -> Self {
        let zero = Lanes::ZERO;
        Self { n, seen: 0.0, widest: zero, squares: zero, logs: zero, hazard: zero, excess: zero }
    }

    #[inline(always)]
    pub(super) fn add(&mut self, residual: Lanes) {
        let hazard = residual.exp();
        // A series for small hazards, where 1 - exp(-hazard) has lost its digits.
        let series = hazard
            * hazard
            * hazard.polynomial([0.5, -1.0 / 6.0, 1.0 / 24.0, -1.0 / 120.0, 1.0 / 720.0]);
        let excess = hazard.if_below(0.03, series, hazard - 1.0 + (-hazard).exp());
        let fitted = hazard - excess;
        let middle = (self.seen + 0.5) / self.n;
        let gap = fitted - middle;
        self.widest = self.widest.max(gap.max(-gap));
        self.squares = gap.mul_add(gap, self.squares);
        self.logs = fitted.ln().mul_add(-middle, hazard.mul_add(1.0 - middle, self.logs));
        (self.seen, self.hazard, self.excess) = (self.seen + 1.0, hazard, excess);
    }

    #[inline(always)]
    pub(super) fn finish(&self) -> [Lanes; 3] {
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
            let [ks, cvm, ad] = fit_statistics(n, fitted.into_iter().map(extreme::quantile));
            let widest = (0..4).map(|i| {
                (fitted[i] - i as f64 / n as f64).max((i + 1) as f64 / n as f64 - fitted[i])
            });
            assert!((ks / widest.fold(0.0, f64::max) - 1.0).abs() < 1e-8);
            assert!((cvm / distance(&|_| 1.0) - 1.0).abs() < 1e-8);
            assert!((ad / distance(&|u| 1.0 / (u * (1.0 - u)).max(1e-200)) - 1.0).abs() < 1e-8);
        }
    }
}
