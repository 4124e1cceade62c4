//! Simulations cut into blocks whose results merge in a fixed order.

use crate::isa::Isa;
use crate::lanes::WIDTH;
use rayon::prelude::*;

/// Blocks are dealt in turn into this many independent batches, whose differences give the error.
pub const BATCHES: usize = 8;

/// The nominal nanoseconds in a block of the second round, and in the largest block.
const FIRST_COST: u64 = 1 << 18;
const LARGEST_COST: u64 = 1 << 28;

/// Blocks that run at once in [`Job::simulate`], which bounds its memory.
const BLOCKS_AT_ONCE: u64 = 128;

/// Replicates that come from one random stream.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Block {
    /// The block's place in its schedule, and its stream.
    pub index: u64,
    /// How many samples it draws.
    pub replicates: u64,
}

impl Block {
    /// The batch that this block belongs to.
    pub fn batch(&self) -> usize {
        (self.index % BATCHES as u64) as usize
    }

    /// How many lanes count in each pass of a kernel: all of them, but perhaps in the last.
    #[inline(always)]
    pub fn passes(&self) -> impl Iterator<Item = usize> + use<> {
        let replicates = self.replicates;
        (0..replicates)
            .step_by(WIDTH)
            .map(move |done| (replicates - done).min(WIDTH as u64) as usize)
    }
}

/// The blocks of one simulation.
///
/// They come in rounds of [`BATCHES`], and grow fourfold each round up to about a quarter of a
/// second. Only the last depends on the total, so a larger total reuses all the others.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Schedule {
    cost: u64,
    replicates: u64,
}

impl Schedule {
    /// The fewest replicates that put some in every batch.
    pub const FEWEST: u64 = (BATCHES * WIDTH) as u64;

    /// The first round in which blocks have their largest size.
    const STEADY_ROUND: u64 = 1 + (LARGEST_COST / FIRST_COST).ilog2() as u64 / 2;

    /// For `replicates` samples that cost `cost` nominal nanoseconds each.
    pub fn new(cost: u64, replicates: u64) -> Self {
        Self { cost, replicates }
    }

    /// The schedule that has exactly `rounds` whole rounds.
    pub fn of_rounds(cost: u64, rounds: u64) -> Self {
        Self { cost, replicates: Self::new(cost, 0).before(rounds * BATCHES as u64) }
    }

    /// The samples in all blocks.
    pub fn replicates(&self) -> u64 {
        self.replicates
    }

    /// The nominal nanoseconds of all blocks.
    pub fn cost(&self) -> f64 {
        self.cost as f64 * self.replicates as f64
    }

    /// The nominal nanoseconds of the blocks before `index`.
    pub fn cost_before(&self, index: u64) -> u128 {
        u128::from(self.cost) * u128::from(self.before(index).min(self.replicates))
    }

    /// How many blocks there are.
    pub fn blocks(&self) -> u64 {
        let steady = Self::STEADY_ROUND * BATCHES as u64;
        (0..steady).find(|&index| self.before(index) >= self.replicates).unwrap_or_else(|| {
            steady
                + self
                    .replicates
                    .saturating_sub(self.before(steady))
                    .div_ceil(self.size(Self::STEADY_ROUND))
        })
    }

    /// The block at `index`, which is below [`Self::blocks`].
    pub fn block(&self, index: u64) -> Block {
        let size = self.size(index / BATCHES as u64);
        Block { index, replicates: size.min(self.replicates - self.before(index)) }
    }

    fn size(&self, round: u64) -> u64 {
        let budget =
            if round == 0 { 0 } else { FIRST_COST << (2 * (round.min(Self::STEADY_ROUND) - 1)) };
        (budget / self.cost / WIDTH as u64).max(1) * WIDTH as u64
    }

    /// The replicates in the blocks before `index`, were they all whole.
    fn before(&self, index: u64) -> u64 {
        let rounds = (index / BATCHES as u64).min(Self::STEADY_ROUND);
        let growing: u64 = (0..rounds).map(|round| self.size(round)).sum();
        growing * BATCHES as u64 + (index - rounds * BATCHES as u64) * self.size(rounds)
    }
}

/// A simulation that can be done a block at a time, anywhere, in any order.
pub trait Job: Sync {
    /// What one block gives.
    type Part: Send;
    /// The parts merged.
    type Total;

    /// Nominal nanoseconds for a replicate. It fixes the block sizes, and so it is part of the result.
    fn cost(&self) -> u64;

    /// Does one block.
    fn run(&self, block: Block, isa: Isa) -> Self::Part;

    /// The total of no blocks.
    fn empty(&self) -> Self::Total;

    /// Adds a block's part. Blocks must come in order, for the sums are rounded.
    fn merge(&self, total: &mut Self::Total, block: Block, part: &Self::Part);

    /// Does all of `replicates` on rayon's threads. The bits do not depend on how many there are.
    fn simulate(&self, replicates: u64) -> Self::Total {
        let (schedule, isa) = (Schedule::new(self.cost(), replicates), Isa::for_simulation());
        let mut total = self.empty();
        for start in (0..schedule.blocks()).step_by(BLOCKS_AT_ONCE as usize) {
            let blocks: Vec<Block> = (start..schedule.blocks().min(start + BLOCKS_AT_ONCE))
                .map(|index| schedule.block(index))
                .collect();
            let run = |&block: &Block| {
                crate::interrupt::check();
                self.run(block, isa)
            };
            // Starting threads takes longer than a job this small.
            let parts: Vec<Self::Part> = if schedule.cost() < 1e6 {
                blocks.iter().map(run).collect()
            } else {
                blocks.par_iter().with_max_len(1).map(run).collect()
            };
            for (&block, part) in blocks.iter().zip(&parts) {
                self.merge(&mut total, block, part);
            }
        }
        total
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn blocks_add_up_and_survive_a_larger_total() {
        for (cost, replicates) in
            [(100, 128), (100, 129), (170, 10_000), (90, 3_000_000_001), (5_000_000, 4000)]
        {
            let (schedule, larger) =
                (Schedule::new(cost, replicates), Schedule::new(cost, 3 * replicates));
            let blocks: Vec<Block> =
                (0..schedule.blocks()).map(|index| schedule.block(index)).collect();
            assert_eq!(blocks.iter().map(|block| block.replicates).sum::<u64>(), replicates);
            assert!(blocks.len() >= BATCHES && blocks.iter().all(|block| block.replicates > 0));
            assert!(
                blocks[..blocks.len() - 1].iter().all(|&block| block == larger.block(block.index))
            );
        }
    }
}
