//! The pivots that plain simulation can count.

use super::fit::Distances;
use super::later::Ranks;
use crate::lanes::Lanes;
use crate::{Sampler, Stream};
use weibull_numerics::stencil::Stencil;
use weibull_numerics::{Future, Tails};

/// The future value's quantiles are held at this many logits, out to the farthest uniform.
const LOGITS: usize = 369;
const FARTHEST_LOGIT: f64 = 23.0;

/// Statistics that are computed together from each simulated sample.
#[derive(Debug, Clone)]
pub struct Pivots {
    n: f64,
    pub(super) r: u64,
    kind: Kind,
}

#[derive(Debug, Clone)]
enum Kind {
    Linear(Vec<[f64; 2]>),
    LogHazard(f64),
    Prediction(Vec<f64>),
    ShapeRatio(f64, u64),
    Fit,
    Later(Ranks),
}

impl Pivots {
    /// `(a u* + c) / b*` for each `[a, c]`. Shape is `[0, 1]`, and tolerance is `[1, -w]`.
    pub fn linear(n: f64, r: u64, coefficients: Vec<[f64; 2]>) -> Self {
        Self { n, r, kind: Kind::Linear(coefficients) }
    }

    /// `u* + x b*`.
    pub fn log_hazard(n: f64, r: u64, x: f64) -> Self {
        Self { n, r, kind: Kind::LogHazard(x) }
    }

    /// `(T - u*) / b*`, with `T` drawn from `future`.
    pub fn prediction(n: f64, r: u64, future: &Future) -> Self {
        let quantile = |i: usize| {
            let odds = libm::exp(FARTHEST_LOGIT * (2.0 * i as f64 / (LOGITS - 1) as f64 - 1.0));
            future.quantile(Tails { below: odds / (1.0 + odds), above: 1.0 / (1.0 + odds) }.score())
        };
        Self { n, r, kind: Kind::Prediction((0..LOGITS).map(quantile).collect()) }
    }

    /// The first design's shape pivot over the second's.
    pub fn shape_ratio(n: f64, r: u64, n2: f64, r2: u64) -> Self {
        Self { n, r, kind: Kind::ShapeRatio(n2, r2) }
    }

    /// D, W² and A², as in [`fit_statistics`](super::fit_statistics).
    pub fn fit(n: u64, r: u64) -> Self {
        Self { n: n as f64, r, kind: Kind::Fit }
    }

    /// U1, U2, U3, U4 and Ua for the `j`-th failure, which is after the observed ones.
    pub fn later(ranks: Ranks, j: u64) -> Self {
        Self { n: ranks.n as f64, r: j, kind: Kind::Later(ranks) }
    }

    /// How many statistics there are.
    pub fn count(&self) -> usize {
        match &self.kind {
            Kind::Linear(coefficients) => coefficients.len(),
            Kind::LogHazard(_) | Kind::Prediction(_) | Kind::ShapeRatio(..) => 1,
            Kind::Fit => 3,
            Kind::Later(_) => 5,
        }
    }

    /// Nominal nanoseconds to draw one sample and count its statistics.
    pub fn cost(&self) -> u64 {
        let extra = match self.kind {
            Kind::Linear(_) | Kind::LogHazard(_) => 0,
            Kind::Prediction(_) => 10,
            Kind::ShapeRatio(_, r2) => 3 * r2 + 10,
            Kind::Fit => 11 * self.r / 4 + 5,
            Kind::Later(_) => self.r / 2,
        };
        3 * self.r + 10 + extra + 7 * self.count() as u64
    }

    /// Working space for [`Self::draw`].
    pub(super) fn samplers(&self) -> [Sampler; 2] {
        let (n2, r2) = if let Kind::ShapeRatio(n2, r2) = self.kind { (n2, r2) } else { (1.0, 1) };
        [Sampler::new(self.n, self.r as usize), Sampler::new(n2, r2 as usize)]
    }

    /// Draws sixteen samples, and puts their statistics in `out`.
    #[inline(always)]
    pub(super) fn draw(
        &self,
        [sampler, second]: &mut [Sampler; 2],
        stream: &mut Stream,
        out: &mut [Lanes],
    ) {
        if let Kind::Later(ranks) = &self.kind {
            sampler.draw(stream);
            let logs = sampler.logs();
            let wait = logs[logs.len() - 1] - logs[ranks.last()];
            for (out, spread) in out.iter_mut().zip(&ranks.spreads_of(logs)) {
                *out = wait / *spread;
            }
            return;
        }
        let fit = sampler.fit(stream);
        match &self.kind {
            Kind::Linear(coefficients) => {
                for (out, &[a, c]) in out.iter_mut().zip(coefficients) {
                    *out = fit.location.mul_add(a, c) * fit.shape;
                }
            }
            Kind::LogHazard(x) => out[0] = fit.shape.recip().mul_add(*x, fit.location),
            Kind::Prediction(quantiles) => {
                let uniform = stream.uniform();
                let middle = (LOGITS - 1) as f64 / 2.0;
                let mut future =
                    (uniform / (-uniform + 1.0)).ln().mul_add(middle / FARTHEST_LOGIT, middle);
                for value in &mut future.0 {
                    *value = Stencil::<4>::uniform(*value, LOGITS).apply(|i| quantiles[i]);
                }
                out[0] = (future - fit.location) * fit.shape;
            }
            Kind::ShapeRatio(..) => out[0] = fit.shape / second.fit(stream).shape,
            Kind::Fit => {
                let (logs, mut distances) = (sampler.logs(), Distances::new(self.n));
                let last = logs[logs.len() - 1];
                for &value in logs {
                    distances.add((value - last).mul_add(fit.shape, fit.last_residual));
                }
                out.copy_from_slice(&distances.finish());
            }
            Kind::Later(_) => {}
        }
    }
}
