//! Which blocks each shard does.

use super::shard::Shard;
use super::workload::{Cell, Workload};
use std::ops::Range;

/// The stretches that a shard is dealt, from all along the list of blocks. Nominal costs are off by
/// up to a third, in ways that differ by kernel and processor, and a mix evens that out.
const ROUNDS: u64 = 8;

/// The list of all blocks, cut into stretches that are dealt to the shards in turn.
///
/// Work files' names rely on it: a change here needs a change in [`Workload::fingerprint`].
pub struct Division<'a> {
    workload: &'a Workload,
    count: usize,
    /// The nominal nanoseconds before each stretch, and last those of all.
    edges: Vec<u128>,
}

impl<'a> Division<'a> {
    /// Each stretch makes up for the rounding of its shard's earlier ones, so that shards differ by
    /// about one block.
    pub fn new(workload: &'a Workload, count: u64) -> Self {
        let rounds = u128::from(if count == 1 { 1 } else { ROUNDS });
        let (mut edges, mut loads, mut dealt) = (vec![0], vec![0; count as usize], 0);
        for round in 1..=rounds {
            // What the shards that still wait for this round should hold between them at its end.
            let mut due = workload.cost() * round / rounds;
            for (load, waiting) in loads.iter_mut().zip((1..=u128::from(count)).rev()) {
                let (cell, block) = workload.edge(dealt + (due / waiting).saturating_sub(*load));
                let edge = workload.cost_before(cell, block);
                *load += edge - dealt;
                (dealt, due) = (edge, due.saturating_sub(*load));
                edges.push(edge);
            }
        }
        Self { workload, count: count as usize, edges }
    }

    fn stretches(&self, index: u64) -> impl Iterator<Item = &[u128]> {
        self.edges.windows(2).skip(index as usize).step_by(self.count)
    }

    /// The blocks of shard `index`, in their order.
    pub fn share(&self, index: u64) -> Vec<(&'a Cell, Range<u64>)> {
        let mut share = Vec::new();
        for stretch in self.stretches(index) {
            let [(first, from), (last, to)] = [0, 1].map(|end| self.workload.edge(stretch[end]));
            for (cell, i) in self.workload.cells[first..=last].iter().zip(first..) {
                let end = if i == last { to } else { cell.blocks().end };
                share.push((cell, if i == first { from } else { 0 }..end));
            }
        }
        share.retain(|(_, blocks)| !blocks.is_empty());
        share
    }

    /// Whether shard `index` has a block in common with a shard of another division.
    pub(super) fn overlaps(&self, index: u64, other: &Self, other_index: u64) -> bool {
        self.stretches(index).any(|ours| {
            other
                .stretches(other_index)
                .any(|theirs| ours[0].max(theirs[0]) < ours[1].min(theirs[1]))
        })
    }

    /// The nominal cost of the largest shard, over the mean.
    pub fn imbalance(&self) -> f64 {
        let cost = |index| self.stretches(index).map(|ends| ends[1] - ends[0]).sum::<u128>();
        let largest = (0..self.count as u64).map(cost).max().unwrap_or(0);
        largest as f64 * self.count as f64 / self.workload.cost() as f64
    }
}

impl Workload {
    /// The blocks of one shard.
    pub(super) fn share(&self, shard: Shard) -> Vec<(&Cell, Range<u64>)> {
        Division::new(self, shard.count).share(shard.index)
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
    fn shards_hold_every_block_once() {
        let workload = workload(&[(2, 128), (10, 5_000_000), (3, 129), (900, 1_000_000)]);
        let sorted = |stretches: Vec<(&Cell, Range<u64>)>| {
            let blocks = stretches
                .into_iter()
                .flat_map(|(cell, blocks)| blocks.map(|i| (cell.name.clone(), i)));
            let mut blocks: Vec<_> = blocks.collect();
            blocks.sort();
            blocks
        };
        let all = sorted(workload.cells.iter().map(|cell| (cell, cell.blocks())).collect());
        for count in [1, 2, 3, 17, 1000] {
            let division = Division::new(&workload, count);
            assert_eq!(sorted((0..count).flat_map(|index| division.share(index)).collect()), all);
        }
    }

    #[test]
    fn shards_of_two_divisions_overlap_just_where_they_share_a_block() {
        let workload = workload(&[(2, 128), (10, 5_000_000), (3, 129), (900, 1_000_000)]);
        let (few, many) = (Division::new(&workload, 7), Division::new(&workload, 200));
        for (i, j) in (0..7).flat_map(|i| (0..200).map(move |j| (i, j))) {
            let shared = few.share(i).iter().any(|(cell, ours)| {
                many.share(j).iter().any(|(other, theirs)| {
                    cell.name == other.name && ours.clone().any(|block| theirs.contains(&block))
                })
            });
            assert_eq!(few.overlaps(i, &many, j), shared, "{i} {j}");
        }
    }

    #[test]
    fn one_huge_cell_spreads_evenly_over_a_thousand_shards() {
        assert!(Division::new(&workload(&[(10, 100_000_000_000)]), 1000).imbalance() < 1.02);
    }

    #[test]
    fn every_shard_has_about_the_same_mix_of_cells() {
        let cost = 1e13;
        let workload = workload(&[5, 50].map(|r| (r, cost as u64 / Conditional::cost_for(r))));
        let division = Division::new(&workload, 100);
        for index in 0..100 {
            let share = division.share(index).into_iter().filter(|(cell, _)| cell.name == "5");
            let first: u128 = share.map(|(cell, blocks)| cell.cost_of(&blocks)).sum();
            assert!((100.0 * first as f64 / cost - 1.0).abs() < 0.02, "{index}");
        }
    }
}
