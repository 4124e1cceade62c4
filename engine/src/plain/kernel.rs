//! The vector kernel that counts pivots.

use super::histogram::{Bins, Counts, Histogram};
use super::pivots::Pivots;
use super::source::{Consumer, Source};
use crate::lanes::Lanes;
use crate::{Block, Isa, Job, Kernel};

/// Nominal nanoseconds for the pilot sample that places the bins.
const PILOT_COST: u64 = 2_000_000;

/// Plain Monte Carlo for some [`Pivots`].
pub struct Plain {
    pivots: Pivots,
    seed: u64,
    bins: Vec<Bins>,
}

impl Plain {
    /// Places the bins with a pilot sample from a stream of its own.
    pub fn new(pivots: Pivots, seed: u64) -> Self {
        let block =
            Block { index: u64::MAX, replicates: (PILOT_COST / pivots.cost()).clamp(64, 4096) };
        let mut pilot = Sink::Values(vec![Vec::new(); pivots.count()]);
        pilot.fill(&pivots, seed, block, Isa::for_simulation());
        let bins = match pilot {
            Sink::Values(mut values) => {
                values.iter_mut().map(|values| Bins::from_pilot(values)).collect()
            }
            Sink::Counts(..) => Vec::new(),
        };
        Self { pivots, seed, bins }
    }

    /// Simulates and returns the distribution of each statistic.
    pub fn solve(&self, replicates: u64) -> Vec<Histogram> {
        self.histograms(&self.simulate(replicates))
    }

    /// The distribution of each statistic, from merged blocks.
    pub fn histograms(&self, total: &[Counts]) -> Vec<Histogram> {
        self.bins
            .iter()
            .zip(total)
            .map(|(bins, counts)| Histogram::new(bins.clone(), counts))
            .collect()
    }

    /// Whether `counts` has the shape of this job's parts.
    pub fn accepts(&self, counts: &[Counts]) -> bool {
        counts.len() == self.bins.len() && counts.iter().all(Counts::is_whole)
    }
}

impl Job for Plain {
    type Part = Vec<Counts>;
    type Total = Vec<Counts>;

    fn cost(&self) -> u64 {
        self.pivots.cost()
    }

    fn run(&self, block: Block, isa: Isa) -> Vec<Counts> {
        let mut counts = self.empty();
        Sink::Counts(&self.bins, &mut counts).fill(&self.pivots, self.seed, block, isa);
        counts
    }

    fn empty(&self) -> Vec<Counts> {
        vec![Counts::new(); self.bins.len()]
    }

    fn merge(&self, total: &mut Vec<Counts>, _: Block, part: &Vec<Counts>) {
        total.iter_mut().zip(part).for_each(|(total, part)| total.add(part));
    }
}

/// Where the statistics go. It is an enum so that each source is compiled once.
enum Sink<'a> {
    Values(Vec<Vec<f64>>),
    Counts(&'a [Bins], &'a mut [Counts]),
}

impl Sink<'_> {
    /// Takes the statistics of one block.
    fn fill(&mut self, pivots: &Pivots, seed: u64, block: Block, isa: Isa) {
        let filling = Filling { count: pivots.count(), block, isa, sink: self };
        pivots.feed(seed, block.index, isa, filling);
    }
}

struct Filling<'a, 'b> {
    count: usize,
    block: Block,
    isa: Isa,
    sink: &'a mut Sink<'b>,
}

impl Consumer for Filling<'_, '_> {
    fn consume(self, source: impl Source) {
        self.isa.run(Pass { source, count: self.count, block: self.block, sink: self.sink });
    }

    fn consume_unfused(self, source: impl Source) {
        Pass { source, count: self.count, block: self.block, sink: self.sink }.run();
    }
}

struct Pass<'a, 'b, S> {
    source: S,
    count: usize,
    block: Block,
    sink: &'a mut Sink<'b>,
}

impl<S: Source> Kernel for Pass<'_, '_, S> {
    type Output = ();

    #[inline(always)]
    fn run(self) {
        let Self { mut source, count, block, sink } = self;
        let mut drawn = vec![Lanes::ZERO; count];
        let mut sums = vec![[Lanes::ZERO; 2]; count];
        for live in block.passes() {
            source.draw(&mut drawn);
            for (i, values) in drawn.iter().enumerate() {
                match sink {
                    Sink::Values(kept) => kept[i].extend_from_slice(&values.0[..live]),
                    Sink::Counts(bins, counts) => bins[i].count(values, live, &mut counts[i]),
                }
                let counted = *values * Lanes::first(live);
                sums[i] = [sums[i][0] + counted, counted.mul_add(counted, sums[i][1])];
            }
        }
        if let Sink::Counts(_, counts) = sink {
            counts
                .iter_mut()
                .zip(sums)
                .for_each(|(counts, sums)| counts.sums = sums.map(Lanes::sum));
        }
    }
}
