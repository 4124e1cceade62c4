//! What there is to simulate.

use anyhow::Result;
use serde::Serialize;
use std::ops::Range;
use std::time::Instant;
use weibull_engine::lanes::WIDTH;
use weibull_engine::{Block, Isa, Job, KERNEL_VERSION, Schedule};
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
    /// A checksum of all that decides which blocks a shard does, and what is in them.
    pub fingerprint: u32,
    /// The command that does this work, for errors to suggest.
    pub(super) command: String,
    /// The nominal nanoseconds before each cell, and last those of all.
    starts: Vec<u128>,
}

impl Workload {
    /// There must be a cell. `command` is what a user types to do the work, without `--shard`.
    pub fn new(seed: u64, cells: Vec<Cell>, command: String) -> Self {
        let (mut starts, mut hasher) = (vec![0], crc32fast::Hasher::new());
        hasher.update(format!("{KERNEL_VERSION} {seed}\n").as_bytes());
        for cell in &cells {
            hasher.update(format!("{} {} {}\n", cell.name, cell.cost, cell.replicates).as_bytes());
            starts.push(starts[starts.len() - 1] + cell.cost_of(&cell.blocks()));
        }
        Self { seed, cells, fingerprint: hasher.finalize(), command, starts }
    }

    /// The nominal nanoseconds of all blocks.
    pub fn cost(&self) -> u128 {
        self.starts[self.cells.len()]
    }

    /// The nominal nanoseconds before a block of cell number `cell`.
    pub(super) fn cost_before(&self, cell: usize, block: u64) -> u128 {
        self.starts[cell] + self.cells[cell].schedule().cost_before(block)
    }

    /// The cell and the block that start nearest to `cost`. The end counts as a block of the last cell.
    pub(super) fn edge(&self, cost: u128) -> (usize, u64) {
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
}
