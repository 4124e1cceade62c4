//! What there is to simulate.

use super::shard::Shard;
use anyhow::Result;
use serde::Serialize;
use std::ops::Range;
use std::time::Instant;
use weibull_engine::lanes::WIDTH;
use weibull_engine::{Block, Isa, Job, Schedule};
use weibull_lookup::internal::encode;

/// Does a block and encodes its part.
pub(super) type Runner = Box<dyn Fn(Block) -> Result<Vec<u8>> + Send + Sync>;

/// One simulation.
pub struct Cell {
    /// With the seed and the kernel version, it must fix the result of every block. Work files
    /// store it, so its wording is part of their format.
    pub(super) name: String,
    cost: u64,
    replicates: u64,
    pub(super) start: Box<dyn Fn() -> Runner + Send + Sync>,
}

impl Cell {
    /// `job` is called only when a block is to be done, and `cost` is its [`Job::cost`].
    pub fn new<J: Job<Part: Serialize> + Send + 'static>(
        name: String,
        cost: u64,
        replicates: u64,
        job: impl Fn() -> J + Send + Sync + 'static,
    ) -> Self {
        let start = move || -> Runner {
            let (job, isa) = (job(), Isa::best());
            Box::new(move |block| Ok(encode(&job.run(block, isa))?))
        };
        Self { name, cost, replicates, start: Box::new(start) }
    }

    pub fn schedule(&self) -> Schedule {
        self.schedule_for(self.replicates)
    }

    /// The blocks that the cell would have with other replicates.
    pub(super) fn schedule_for(&self, replicates: u64) -> Schedule {
        Schedule::new(self.cost, replicates)
    }

    /// The nominal nanoseconds of some blocks.
    pub fn cost_of(&self, blocks: &Range<u64>) -> u128 {
        self.schedule().cost_before(blocks.end) - self.schedule().cost_before(blocks.start)
    }

    /// Does a block of about `cost` nominal nanoseconds. Returns the seconds that each of them took,
    /// and the bytes of its part.
    pub fn time(&self, cost: f64) -> Result<(f64, usize)> {
        let replicates = (cost as u64 / self.cost).max(1).next_multiple_of(WIDTH as u64);
        let (runner, began) = ((self.start)(), Instant::now());
        let part = runner(Block { index: 0, replicates })?;
        Ok((began.elapsed().as_secs_f64() / (replicates * self.cost) as f64, part.len()))
    }

    pub fn blocks(&self) -> Range<u64> {
        0..self.schedule().blocks()
    }
}

/// Cells in a fixed order.
pub struct Workload {
    pub(super) seed: u64,
    pub(super) cells: Vec<Cell>,
    /// The command that does this work, for errors to suggest.
    pub(super) command: String,
    /// The nominal nanoseconds before each cell, and last those of all.
    starts: Vec<u128>,
}

impl Workload {
    /// There must be a cell. `command` is what a user types to do the work, without `--shard`.
    pub fn new(seed: u64, cells: Vec<Cell>, command: String) -> Self {
        let mut starts = vec![0];
        for cell in &cells {
            starts.push(starts[starts.len() - 1] + cell.cost_of(&cell.blocks()));
        }
        Self { seed, cells, command, starts }
    }

    /// A shard's blocks. The shards cut the list of all blocks into stretches of equal cost.
    pub fn share(&self, shard: Shard) -> impl Iterator<Item = (&Cell, Range<u64>)> {
        let [(first, from), (last, to)] =
            [shard.index, shard.index + 1].map(|index| self.cut(index, shard.count));
        (first..=last).filter_map(move |i| {
            let cell = &self.cells[i];
            let blocks =
                if i == first { from } else { 0 }..if i == last { to } else { cell.blocks().end };
            (!blocks.is_empty()).then_some((cell, blocks))
        })
    }

    /// The cell and the block at which shard `index` of `count` starts: the nearest edge between blocks.
    fn cut(&self, index: u64, count: u64) -> (usize, u64) {
        let cost = self.starts[self.cells.len()] * u128::from(index) / u128::from(count);
        let cell = self.starts[1..self.cells.len()].partition_point(|&start| start <= cost);
        let (schedule, within) = (self.cells[cell].schedule(), cost - self.starts[cell]);
        let (mut low, mut high) = (0, schedule.blocks());
        while low < high {
            let block = low + (high - low) / 2;
            if schedule.cost_before(block) + schedule.cost_before(block + 1) < 2 * within {
                low = block + 1;
            } else {
                high = block;
            }
        }
        (cell, low)
    }

    /// A shard's nominal nanoseconds.
    pub fn cost(&self, shard: Shard) -> u128 {
        self.share(shard).map(|(cell, blocks)| cell.cost_of(&blocks)).sum()
    }

    /// The cost of the largest of `count` shards, over their mean.
    pub fn imbalance(&self, count: u64) -> f64 {
        let largest = Shard::all(count).map(|shard| self.cost(shard)).max().unwrap_or(0);
        largest as f64 * count as f64 / self.cost(Shard::WHOLE) as f64
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use weibull_engine::conditional::Conditional;

    fn workload(sizes: &[(u64, u64)]) -> Workload {
        let cell = |&(r, replicates): &(u64, u64)| {
            let job = move || Conditional::new(r as f64, r, 0);
            Cell::new(r.to_string(), Conditional::cost_for(r), replicates, job)
        };
        Workload::new(0, sizes.iter().map(cell).collect(), String::new())
    }

    #[test]
    fn shards_hold_every_block_once_and_in_order() {
        let workload = workload(&[(2, 128), (10, 5_000_000), (3, 129), (900, 1_000_000)]);
        let blocks = |shard| {
            workload.share(shard).flat_map(|(cell, blocks)| blocks.map(|i| (&cell.name, i)))
        };
        let whole: Vec<_> = blocks(Shard::WHOLE).collect();
        assert_eq!(
            whole.len() as u64,
            workload.cells.iter().map(|cell| cell.blocks().end).sum::<u64>()
        );
        for count in [2, 3, 17, 1000] {
            assert_eq!(Shard::all(count).flat_map(blocks).collect::<Vec<_>>(), whole);
        }
    }

    #[test]
    fn one_huge_cell_spreads_evenly_over_a_thousand_shards() {
        assert!(workload(&[(10, 100_000_000_000)]).imbalance(1000) < 1.02);
    }
}
