//! What the counting kernel draws from.

use crate::lanes::Lanes;

/// Simulated statistics, with their random stream and working space.
pub(super) trait Source {
    /// Draws sixteen samples, and puts their statistics in `out`. Mark it `#[inline(always)]`.
    fn draw(&mut self, out: &mut [Lanes]);
}

/// What takes a source, and is compiled for each kind.
pub(super) trait Consumer {
    fn consume(self, source: impl Source);

    /// The same for a source that runs only where nothing is fused, and so is compiled once.
    fn consume_unfused(self, source: impl Source);
}
