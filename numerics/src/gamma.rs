//! The gamma distribution with unit scale, and the digamma function.

use crate::{Tails, normal, root};
use libm::{cbrt, exp, lgamma, log};

/// From this shape the cube root of a gamma variable is as good as normal (Wilson and Hilferty, 1931).
const NEARLY_NORMAL: f64 = 1e6;

/// The tails of Gamma(`shape`) at `x`. A χ² with `k` degrees of freedom is twice a Gamma(`k` / 2).
pub fn tails(shape: f64, x: f64) -> Tails {
    if x <= 0.0 || x.is_infinite() {
        return Tails { below: f64::from(x > 0.0), above: f64::from(x <= 0.0) };
    }
    if shape > NEARLY_NORMAL {
        return Tails::of_score((cbrt(x / shape) - 1.0 + 1.0 / (9.0 * shape)) * 3.0 * shape.sqrt());
    }
    let front = exp(shape * log(x) - x - lgamma(shape));
    if x < shape + 1.0 {
        let (mut term, mut total, mut next) = (1.0 / shape, 0.0, shape);
        while term > 1e-17 * total {
            (total, next) = (total + term, next + 1.0);
            term *= x / next;
        }
        return Tails { below: front * total, above: 1.0 - front * total };
    }
    // Legendre's continued fraction, from its far end. It settles within some √shape terms.
    let level = |rest: f64, k: f64| k * (shape - k) / (x - shape + 2.0 * k + 1.0 + rest);
    let rest = (1..(100.0 + 2.0 * shape.sqrt()) as u32).rev().map(f64::from).fold(0.0, level);
    let above = front / (x - shape + 1.0 + rest);
    Tails { below: 1.0 - above, above }
}

/// The `p`-quantile of Gamma(`shape`).
pub fn quantile(shape: f64, p: f64) -> f64 {
    let score = normal::quantile(p);
    let at = |x: f64| shape * exp((x / shape.sqrt()).clamp(-600.0, 600.0));
    at(root::increasing(|x| tails(shape, at(x)).score() - score, score, 1.0, 1e-10))
}

/// The derivative of `ln Γ`, for `x` above 0.
pub fn digamma(mut x: f64) -> f64 {
    let mut total = 0.0;
    while x < 20.0 {
        (total, x) = (total - 1.0 / x, x + 1.0);
    }
    let y = 1.0 / (x * x);
    total + log(x) - 0.5 / x - y * (1.0 / 12.0 - y * (1.0 / 120.0 - y * (1.0 / 252.0 - y / 240.0)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use statrs::function::gamma::{self, gamma_lr, gamma_ur};

    #[test]
    fn tails_quantiles_and_digamma_match_statrs() {
        for shape in [0.5, 1.0, 2.3, 40.0, 9000.0, 9e5, 3e6] {
            for p in [1e-6, 0.05, 0.5, 0.7, 0.999_99] {
                let x = quantile(shape, p);
                assert!((gamma_lr(shape, x) / p - 1.0).abs() < 1e-5, "{shape} {p}");
                assert!((gamma_ur(shape, x) / (1.0 - p) - 1.0).abs() < 1e-5, "{shape} {p}");
            }
            assert!((digamma(shape) - gamma::digamma(shape)).abs() < 1e-10);
        }
    }
}
