//! The statistic of Dumonceaux and Antle (1973): Weibull against lognormal.

use crate::lanes::Lanes;
use crate::plain::source::Source;
use crate::real::Real;
use crate::{Sampler, Stream};

/// `(ln 2π - 1) / 2`: what is left of the two log-likelihoods' constants.
const CONSTANT: f64 = 0.418_938_533_204_672_7;

/// Draws `ln(L_Weibull / L_lognormal) / n` for complete samples.
pub(super) struct Ratios<V: Real> {
    lognormal: bool,
    sampler: Sampler<V>,
    stream: V::Stream,
}

impl<V: Real> Ratios<V> {
    pub(super) fn new(n: u64, lognormal: bool, stream: Stream) -> Self {
        Self {
            lognormal,
            sampler: Sampler::of_precision(n as f64, n as usize),
            stream: stream.into(),
        }
    }
}

impl<V: Real> Source for Ratios<V> {
    #[inline(always)]
    fn draw(&mut self, out: &mut [Lanes]) {
        if self.lognormal {
            self.sampler.draw_lognormal_times(&mut self.stream);
        } else {
            self.sampler.draw_times(&mut self.stream);
        }
        let fit = self.sampler.estimate();
        let logs = self.sampler.logs();
        let (last, mut squares) = (logs[logs.len() - 1], [V::ZERO]);
        for &value in logs {
            let deviation = (value - last).mul_add(fit.shape, -fit.mean_depth);
            squares[0] += deviation * deviation;
            V::hold(&mut squares);
        }
        // In standardized log times, the Weibull log-likelihood is their mean less 1 for each unit.
        let ln_deviation = (squares[0] * (1.0 / logs.len() as f64)).ln() * 0.5;
        out[0] = (ln_deviation + fit.last_residual + fit.mean_depth).widened() + CONSTANT;
    }
}
