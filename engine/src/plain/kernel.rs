//! The vector kernel that counts pivots.

use super::histogram::{Bins, Counts, Histogram};
use super::pivots::Pivots;
use crate::lanes::Lanes;
use crate::{Block, Isa, Job, Kernel, Stream};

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
        Isa::best().run(Pass { pivots: &pivots, seed, block, sink: &mut pilot });
        let bins = match pilot {
            Sink::Values(mut values) => {
                values.iter_mut().map(|values| Bins::from_pilot(values)).collect()
            }
            Sink::Counts(..) => Vec::new(),
        };
        Self { pivots, seed, bins }
    }

    /// Simulates and returns the law of each statistic.
    pub fn solve(&self, replicates: u64) -> Vec<Histogram> {
        self.histograms(&self.simulate(replicates))
    }

    /// The law of each statistic, from merged blocks.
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
        isa.run(Pass {
            pivots: &self.pivots,
            seed: self.seed,
            block,
            sink: &mut Sink::Counts(&self.bins, &mut counts),
        });
        counts
    }

    fn empty(&self) -> Vec<Counts> {
        vec![Counts::new(); self.bins.len()]
    }

    fn merge(&self, total: &mut Vec<Counts>, _: Block, part: &Vec<Counts>) {
        total.iter_mut().zip(part).for_each(|(total, part)| total.add(part));
    }
}

/// Where the statistics go. It is an enum so that the kernel is compiled once.
enum Sink<'a> {
    Values(Vec<Vec<f64>>),
    Counts(&'a [Bins], &'a mut [Counts]),
}

struct Pass<'a, 'b> {
    pivots: &'a Pivots,
    seed: u64,
    block: Block,
    sink: &'a mut Sink<'b>,
}

impl Kernel for Pass<'_, '_> {
    type Output = ();

    #[inline(always)]
    fn run(self) {
        let Self { pivots, seed, block, sink } = self;
        let mut stream = Stream::new(seed, *b"counted.", pivots.r, block.index);
        let mut samplers = pivots.samplers();
        let mut drawn = vec![Lanes::ZERO; pivots.count()];
        let mut sums = vec![[Lanes::ZERO; 2]; pivots.count()];
        for live in block.passes() {
            pivots.draw(&mut samplers, &mut stream, &mut drawn);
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
