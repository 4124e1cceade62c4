//! The statistic of McCool's test for a threshold.

use crate::lanes::Lanes;
use crate::plain::source::Source;
use crate::real::Real;
use crate::{Sampler, Stream};

/// Draws the logarithm of the shape estimated from a sample's first failures, over that from all.
pub(super) struct ThresholdRatios<V: Real> {
    /// One for each number of first failures, and last one for all.
    samplers: Vec<Sampler<V>>,
    shapes: Vec<Lanes>,
    stream: V::Stream,
}

impl<V: Real> ThresholdRatios<V> {
    pub(super) fn new(n: f64, r: u64, firsts: &[u64], stream: Stream) -> Self {
        let sampler = |&failures: &u64| Sampler::of_precision(n, failures as usize);
        let samplers: Vec<_> = firsts.iter().chain([&r]).map(sampler).collect();
        Self { shapes: vec![Lanes::ZERO; samplers.len()], samplers, stream: stream.into() }
    }
}

impl<V: Real> Source for ThresholdRatios<V> {
    #[inline(always)]
    fn draw(&mut self, out: &mut [Lanes]) {
        let (beginnings, whole) = self.samplers.split_at_mut(out.len());
        whole[0].draw_times(&mut self.stream);
        for beginning in beginnings {
            beginning.take_first_times(&whole[0]);
        }
        for (shape, sampler) in self.shapes.iter_mut().zip(&mut self.samplers) {
            *shape = sampler.estimate().shape.widened();
        }
        let whole = self.shapes[out.len()];
        for (out, &shape) in out.iter_mut().zip(&self.shapes) {
            *out = (shape / whole).ln();
        }
    }
}
