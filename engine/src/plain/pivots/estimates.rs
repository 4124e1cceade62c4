//! The pivots of the maximum-likelihood estimates, and those of a later failure.

use crate::lanes::Lanes;
use crate::plain::fit::Distances;
use crate::plain::later::Ranks;
use crate::plain::source::Source;
use crate::symmetric_sample::SymmetricSampler;
use crate::{Sampler, Stream};
use weibull_numerics::stencil::Stencil;

/// The future value's quantiles are held at this many logits, out to the farthest uniform.
pub(super) const LOGITS: usize = 369;
pub(super) const FARTHEST_LOGIT: f64 = 23.0;

/// The statistics that are drawn in double precision. Stored work depends on their every bit.
#[derive(Debug, Clone)]
pub(super) enum Kind {
    Linear(Vec<[f64; 2]>),
    LogHazard(f64),
    Prediction(Vec<f64>),
    ShapeRatio(f64, u64),
    ShapeRange(u64),
    Fit,
    Later(Ranks),
}

impl Kind {
    pub(super) fn source<const FUSED: bool>(
        &self,
        symmetric: Option<SymmetricSampler<Lanes<false>>>,
        n: f64,
        r: u64,
        stream: Stream,
    ) -> impl Source + use<'_, FUSED> {
        let (n2, r2) = match *self {
            Self::ShapeRatio(n2, r2) => (n2, r2),
            Self::ShapeRange(_) => (n, r),
            _ => (1.0, 1),
        };
        let samplers =
            [Sampler::of_precision(n, r as usize), Sampler::of_precision(n2, r2 as usize)];
        Samples::<FUSED> { kind: self, n, samplers, symmetric, stream }
    }
}

struct Samples<'a, const FUSED: bool> {
    kind: &'a Kind,
    n: f64,
    samplers: [Sampler<Lanes<FUSED>>; 2],
    /// It takes the place of the first of those, unless the distribution is the Weibull.
    symmetric: Option<SymmetricSampler<Lanes<false>>>,
    stream: Stream,
}

impl<const FUSED: bool> Source for Samples<'_, FUSED> {
    #[inline(always)]
    fn draw(&mut self, out: &mut [Lanes]) {
        let ([sampler, second], stream) = (&mut self.samplers, &mut self.stream);
        if let Kind::Later(ranks) = self.kind {
            sampler.draw(stream);
            let logs = sampler.logs();
            let wait = logs[logs.len() - 1] - logs[ranks.last()];
            for (out, spread) in out.iter_mut().zip(&ranks.spreads_of(logs)) {
                *out = (wait / *spread).cast();
            }
            return;
        }
        let fit = match &mut self.symmetric {
            Some(symmetric) => symmetric.fit(stream).cast(),
            None => sampler.fit(stream),
        };
        match self.kind {
            Kind::Linear(coefficients) => {
                for (out, &[a, c]) in out.iter_mut().zip(coefficients) {
                    *out = (fit.location.mul_add(a, c) * fit.shape).cast();
                }
            }
            Kind::LogHazard(x) => out[0] = fit.shape.recip().mul_add(*x, fit.location).cast(),
            Kind::Prediction(quantiles) => {
                let uniform = stream.uniform_as::<FUSED>();
                let middle = (LOGITS - 1) as f64 / 2.0;
                let mut future =
                    (uniform / (-uniform + 1.0)).ln().mul_add(middle / FARTHEST_LOGIT, middle);
                for value in &mut future.0 {
                    *value = Stencil::<4>::uniform(*value, LOGITS).apply(|i| quantiles[i]);
                }
                out[0] = ((future - fit.location) * fit.shape).cast();
            }
            // These share an arm so that the second fit is compiled once.
            Kind::ShapeRatio(..) | Kind::ShapeRange(_) => {
                let groups =
                    if let Kind::ShapeRange(groups) = self.kind { Some(*groups) } else { None };
                let [mut least, mut most, mut other] = [fit.shape; 3];
                for _ in 1..groups.unwrap_or(2) {
                    other = second.fit(stream).shape;
                    (least, most) = (least.min(other), most.max(other));
                }
                out[0] = if groups.is_some() { most / least } else { fit.shape / other }.cast();
            }
            Kind::Fit => {
                let logs = sampler.logs();
                let (last, mut distances) = (logs[logs.len() - 1], Distances::new(self.n));
                let hazards = self.symmetric.as_mut().map(|sampler| &*sampler.hazards(&fit.cast()));
                for (i, &value) in logs.iter().enumerate() {
                    distances.add_hazard(match hazards {
                        Some(hazards) => hazards[i].cast(),
                        None => (value - last).mul_add(fit.shape, fit.last_residual).exp(),
                    });
                }
                for (out, statistic) in out.iter_mut().zip(distances.finish()) {
                    *out = statistic.cast();
                }
            }
            Kind::Later(_) => {}
        }
    }
}
