//! What a counting kernel draws from, and the source of the maximum-likelihood pivots.

use super::fit::Distances;
use super::later::Ranks;
use crate::lanes::Lanes;
use crate::{Sampler, Stream};
use weibull_numerics::stencil::Stencil;

/// The future value's quantiles are held at this many logits, out to the farthest uniform.
pub(super) const LOGITS: usize = 369;
pub(super) const FARTHEST_LOGIT: f64 = 23.0;

/// Simulated statistics, with their random stream and working space.
pub(super) trait Source {
    /// Draws sixteen samples, and puts their statistics in `out`. Mark it `#[inline(always)]`.
    fn draw(&mut self, out: &mut [Lanes]);
}

/// The statistics that are drawn in double precision. Stored work depends on their every bit.
#[derive(Debug, Clone)]
pub(super) enum Kind {
    Linear(Vec<[f64; 2]>),
    LogHazard(f64),
    Prediction(Vec<f64>),
    ShapeRatio(f64, u64),
    Fit,
    Later(Ranks),
}

impl Kind {
    pub(super) fn source(&self, n: f64, r: u64, stream: Stream) -> impl Source {
        let (n2, r2) = if let Self::ShapeRatio(n2, r2) = *self { (n2, r2) } else { (1.0, 1) };
        let samplers = [Sampler::new(n, r as usize), Sampler::new(n2, r2 as usize)];
        Samples { kind: self, n, samplers, stream }
    }
}

struct Samples<'a> {
    kind: &'a Kind,
    n: f64,
    samplers: [Sampler; 2],
    stream: Stream,
}

impl Source for Samples<'_> {
    #[inline(always)]
    fn draw(&mut self, out: &mut [Lanes]) {
        let ([sampler, second], stream) = (&mut self.samplers, &mut self.stream);
        if let Kind::Later(ranks) = self.kind {
            sampler.draw(stream);
            let logs = sampler.logs();
            let wait = logs[logs.len() - 1] - logs[ranks.last()];
            for (out, spread) in out.iter_mut().zip(&ranks.spreads_of(logs)) {
                *out = wait / *spread;
            }
            return;
        }
        let fit = sampler.fit(stream);
        match self.kind {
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
