//! The job of conditional Monte Carlo, for whichever distribution has a kernel.

use super::distribution::{Batched, JointDistribution};
use super::lawless::Lawless;
use super::model::Model;
use super::moments::Moments;
use super::normal::{Ancillary, Mixture};
use crate::{BATCHES, Block, Isa, Job};
use weibull_numerics::standard::{ExtremeValue, Normal, Standard};

/// Conditional Monte Carlo for the first `r` failures of `n` units.
pub struct Conditional {
    n: f64,
    r: u64,
    cost: u64,
    kernel: Kernel,
}

enum Kernel {
    Weibull(Lawless),
    Normal(Ancillary),
}

impl Conditional {
    /// For the Weibull, and `2 <= r <= n`. The random stream does not depend on `n`, so noise is
    /// smooth along it.
    pub fn new(n: f64, r: u64, seed: u64) -> Self {
        Self::under(&ExtremeValue, n, r, seed)
    }

    /// The same for any distribution that it [exists for](Self::exists_for).
    pub fn under(standard: &dyn Standard, n: f64, r: u64, seed: u64) -> Self {
        assert!(Self::exists_for(standard), "{} has no conditional kernel", standard.name());
        let kernel = if standard.is_extreme_value() {
            Kernel::Weibull(Lawless::new(n, r, seed))
        } else {
            Kernel::Normal(Ancillary::new(n, r, seed))
        };
        Self { n, r, cost: Self::cost_under(standard, r), kernel }
    }

    /// Whether a distribution has a conditional kernel. The pivots of others are counted.
    pub fn exists_for(standard: &dyn Standard) -> bool {
        standard.is_extreme_value() || standard.name() == Normal.name()
    }

    /// Whether every sample has the same conditional distribution, so that the fewest replicates
    /// give it exactly. Two residuals are constants, and those of a complete normal sample are
    /// independent of its estimates.
    pub fn is_exact(standard: &dyn Standard, n: f64, r: u64) -> bool {
        r == 2 || standard.name() == Normal.name() && n == r as f64
    }

    /// [`Job::cost`] for the Weibull, without the work of making the job.
    pub fn cost_for(r: u64) -> u64 {
        Self::cost_under(&ExtremeValue, r)
    }

    /// The same for any distribution.
    pub fn cost_under(standard: &dyn Standard, r: u64) -> u64 {
        if standard.is_extreme_value() { Lawless::cost_for(r) } else { 4 * r + 4 }
    }

    /// Simulates and returns the distributions. `replicates` is at least [`Schedule::FEWEST`](crate::Schedule::FEWEST).
    pub fn solve(&self, replicates: u64) -> Batched {
        self.distributions(&self.simulate(replicates))
    }

    /// The distributions from merged blocks, which must have reached every batch.
    pub fn distributions(&self, batches: &[Moments; BATCHES]) -> Batched {
        let mut all = Moments::default();
        batches.iter().for_each(|batch| all.add(batch));
        let accumulators: Vec<&Moments> = std::iter::once(&all).chain(batches).collect();
        let mut distributions = match &self.kernel {
            Kernel::Weibull(lawless) => lawless.distributions(&accumulators),
            Kernel::Normal(ancillary) => {
                let rules: Vec<_> = accumulators.iter().map(|one| ancillary.rule(one)).collect();
                let mixtures = Mixture::of_rules(self.n, self.r, &rules).into_iter();
                mixtures.map(|mixture| JointDistribution::new(Model::Normal(mixture))).collect()
            }
        };
        let shares = batches.iter().map(|batch| batch.replicates as f64 / all.replicates as f64);
        Batched::new(distributions.remove(0), shares.zip(distributions).collect())
    }

    /// Whether `moments` has the shape of this job's parts.
    pub fn accepts(&self, moments: &Moments) -> bool {
        match &self.kernel {
            Kernel::Weibull(lawless) => moments.sums.len() == lawless.nodes.count,
            Kernel::Normal(_) => moments.sums.len() == 1,
        }
    }
}

impl Job for Conditional {
    type Part = Moments;
    type Total = [Moments; BATCHES];

    fn cost(&self) -> u64 {
        self.cost
    }

    fn run(&self, block: Block, isa: Isa) -> Moments {
        match &self.kernel {
            Kernel::Weibull(lawless) => lawless.run(block, isa),
            Kernel::Normal(ancillary) => ancillary.run(block, isa),
        }
    }

    fn empty(&self) -> Self::Total {
        Default::default()
    }

    fn merge(&self, total: &mut Self::Total, block: Block, part: &Moments) {
        total[block.batch()].add(part);
    }
}
