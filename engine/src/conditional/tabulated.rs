//! A distribution that is tabulated once, because an integral needs it thousands of times.

use weibull_numerics::quadrature::GAUSS;
use weibull_numerics::{Tails, root};

/// Cubic pieces. They keep a tail of 10⁻⁹ right to five digits.
const PIECES: usize = 2048;

/// The table ends where the density has fallen by `e` to this power.
const DEPTH: f64 = 32.0;

pub(super) struct Tabulated {
    pub(super) low: f64,
    pub(super) high: f64,
    /// The width of the density's peak.
    pub(super) spread: f64,
    per_piece: f64,
    knots: Vec<Knot>,
}

#[derive(Clone, Copy, Default)]
struct Knot {
    below: f64,
    above: f64,
    /// The probability in the piece that starts here.
    mass: f64,
    /// The density times a piece's width.
    slope: f64,
}

impl Tabulated {
    /// The distribution of `ln(Gamma(r) / r)`.
    pub(super) fn log_gamma(r: f64) -> Self {
        Self::new(|v| r * (libm::expm1(v) - v), 1.0 / r.sqrt())
    }

    /// The standard normal distribution.
    pub(super) fn normal() -> Self {
        Self::new(|v| 0.5 * v * v, 1.0)
    }

    /// The log density is `fall` below its peak, which is at zero.
    fn new(fall: impl Fn(f64) -> f64, spread: f64) -> Self {
        let [low, high] = [-1.0, 1.0].map(|side| {
            side * root::increasing(|v| fall(side * v.max(0.0)) - DEPTH, spread, spread, 1e-3)
        });
        let width = (high - low) / PIECES as f64;
        let slope = |place: f64| width * libm::exp(-fall(low + width * place));
        let mut knots = vec![Knot::default(); PIECES + 1];
        for i in 0..PIECES {
            knots[i].mass =
                GAUSS.iter().map(|(place, weight)| weight * slope(i as f64 + place)).sum();
            knots[i + 1].below = knots[i].below + knots[i].mass;
        }
        for i in (0..PIECES).rev() {
            knots[i].above = knots[i + 1].above + knots[i].mass;
        }
        let total = knots[0].above;
        for (i, knot) in knots.iter_mut().enumerate() {
            *knot = Knot {
                below: knot.below / total,
                above: knot.above / total,
                mass: knot.mass / total,
                slope: slope(i as f64) / total,
            };
        }
        Self { low, high, spread, per_piece: 1.0 / width, knots }
    }

    #[inline]
    pub(super) fn tails(&self, v: f64) -> Tails {
        let place = ((v - self.low) * self.per_piece).clamp(0.0, PIECES as f64);
        let piece = (place as i32).min(PIECES as i32 - 1);
        let (t, left, right) = (
            place - f64::from(piece),
            &self.knots[piece as usize],
            &self.knots[piece as usize + 1],
        );
        let bend = left.slope + right.slope - 2.0 * left.mass;
        let gained = t * (left.slope + t * (left.mass - left.slope - bend + t * bend));
        Tails { below: left.below + gained, above: left.above - gained }
    }

    /// A trapezoid rule for smooth functions, as (place, weight).
    pub(super) fn rule(&self) -> Vec<(f64, f64)> {
        let stride = ((0.5 * self.spread * self.per_piece) as usize).max(1);
        let point = |(i, knot): (usize, &Knot)| {
            (self.low + i as f64 / self.per_piece, knot.slope * stride as f64)
        };
        self.knots.iter().enumerate().step_by(stride).map(point).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use statrs::function::gamma::{gamma_lr, gamma_ur};

    #[test]
    fn tails_are_the_incomplete_gamma_function() {
        for r in [2.0, 7.0, 150.0, 20_000.0] {
            let distribution = Tabulated::log_gamma(r);
            for step in 0..1000 {
                let v = distribution.low
                    + (distribution.high - distribution.low) * f64::from(step) / 1000.0;
                let tails = distribution.tails(v);
                assert!(
                    (tails.below - gamma_lr(r, r * v.exp())).abs() < 1e-5 * tails.below + 1e-12,
                    "{r} {v}"
                );
                assert!(
                    (tails.above - gamma_ur(r, r * v.exp())).abs() < 1e-5 * tails.above + 1e-12,
                    "{r} {v}"
                );
            }
        }
    }
}
