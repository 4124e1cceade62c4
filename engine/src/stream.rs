//! Seeded random numbers, sixteen at a time.

use crate::lanes::{Lanes, WIDTH};
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

/// Rows drawn at once. A word drawn alone costs several times more than one drawn in bulk.
const ROWS: usize = 64;

/// One of 2⁶⁴ independent ChaCha streams under a key.
pub struct Stream {
    rng: ChaCha8Rng,
    rows: [[u32; WIDTH]; ROWS],
    used: usize,
}

impl Stream {
    /// The stream for one block of work. `purpose` keeps different kinds of job independent, and
    /// `failures` the sample sizes.
    pub fn new(seed: u64, purpose: [u8; 8], failures: u64, block: u64) -> Self {
        Self::for_units(seed, purpose, 0.0, failures, block)
    }

    /// As [`Stream::new`], and independent for each number of `units` too.
    pub(crate) fn for_units(
        seed: u64,
        purpose: [u8; 8],
        units: f64,
        failures: u64,
        block: u64,
    ) -> Self {
        let mut key = [0; 32];
        let parts = [seed.to_le_bytes(), purpose, failures.to_le_bytes(), units.to_le_bytes()];
        key.copy_from_slice(parts.as_flattened());
        let mut rng = ChaCha8Rng::from_seed(key);
        rng.set_stream(block);
        Self { rng, rows: [[0; WIDTH]; ROWS], used: ROWS }
    }

    /// Uniform numbers strictly between 0 and 1, with 32 random bits each.
    #[inline(always)]
    pub fn uniform(&mut self) -> Lanes {
        self.uniform_as()
    }

    /// The same numbers under either rounding, for their arithmetic is exact.
    #[inline(always)]
    pub(crate) fn uniform_as<const FUSED: bool>(&mut self) -> Lanes<FUSED> {
        if self.used >= ROWS {
            self.refill();
        }
        self.used += 1;
        Lanes::uniform(&self.rows[self.used - 1])
    }

    #[inline(never)]
    fn refill(&mut self) {
        self.rng.fill(self.rows.as_flattened_mut());
        self.used = 0;
    }
}

/// Sixteen xoshiro128+ generators (Blackman and Vigna, 2021), seeded from a [`Stream`]. In single
/// precision ChaCha alone would take a third of a kernel's time.
pub struct QuickStream([[u32; WIDTH]; 4]);

impl From<Stream> for QuickStream {
    fn from(mut stream: Stream) -> Self {
        let mut state = [[0; WIDTH]; 4];
        stream.rng.fill(state.as_flattened_mut());
        Self(state)
    }
}

impl QuickStream {
    /// Fills `out` with the midpoints of 2²³ equal parts of (0, 1).
    #[inline(always)]
    pub(crate) fn fill<'a>(&mut self, out: impl Iterator<Item = &'a mut [f32; WIDTH]>) {
        const ONE: u32 = 1f32.to_bits();
        let [mut a, mut b, mut c, mut d] = self.0;
        for row in out {
            for i in 0..WIDTH {
                let high = a[i].wrapping_add(d[i]) >> 9;
                row[i] = f32::from_bits(high | ONE) - (1.0 - 0.5 * f32::EPSILON);
                let shifted = b[i] << 9;
                c[i] ^= a[i];
                d[i] ^= b[i];
                b[i] ^= c[i];
                a[i] ^= d[i];
                c[i] ^= shifted;
                d[i] = d[i].rotate_left(11);
            }
        }
        self.0 = [a, b, c, d];
    }
}
