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
        let mut key = [0; 32];
        key[..24]
            .copy_from_slice([seed.to_le_bytes(), purpose, failures.to_le_bytes()].as_flattened());
        let mut rng = ChaCha8Rng::from_seed(key);
        rng.set_stream(block);
        Self { rng, rows: [[0; WIDTH]; ROWS], used: ROWS }
    }

    /// Uniform numbers strictly between 0 and 1, with 32 random bits each.
    #[inline(always)]
    pub fn uniform(&mut self) -> Lanes {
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
