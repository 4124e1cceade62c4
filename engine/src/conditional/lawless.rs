//! The vector kernel that accumulates Lawless's conditional distributions, for the Weibull.

use super::distribution::JointDistribution;
use super::model::Model;
use super::moments::{self, Moments};
use super::nodes::Nodes;
use super::profile::Profile;
use super::tabulated::Tabulated;
use crate::lanes::Lanes;
use crate::{Block, Estimates, Isa, Kernel, Sampler, Stream};
use std::sync::Arc;

/// The first `r` failures of `n` units.
pub(super) struct Lawless {
    n: f64,
    r: u64,
    seed: u64,
    pub(super) nodes: Nodes,
    columns: Vec<Column>,
}

/// What the kernel needs at one node.
struct Column {
    z: f64,
    ln_power: f64,
    /// `1 / (z - 1)`.
    run: f64,
    /// The slope of a typical sample. Moments are taken about it, so that they keep their digits.
    centre: f64,
}

impl Lawless {
    pub(super) fn new(n: f64, r: u64, seed: u64) -> Self {
        let nodes = Nodes::for_failures(r);
        let column = |j| Column {
            z: nodes.z(j),
            ln_power: nodes.ln_power(r as f64, j),
            run: 1.0 / (nodes.z(j) - 1.0),
            centre: 0.0,
        };
        let mut job = Self { n, r, seed, nodes, columns: (0..nodes.count).map(column).collect() };
        let typical = job.pass(Block { index: 0, replicates: 1 }, true, Isa::for_simulation());
        for (column, sums) in job.columns.iter_mut().zip(typical.sums) {
            column.centre = sums[1] / sums[0];
        }
        job
    }

    /// Nominal nanoseconds for a replicate.
    pub(super) fn cost_for(r: u64) -> u64 {
        let nodes = Nodes::count_for(r) as u64;
        // Fitted to timings, so that shards of equal cost take equal time. The sums at the many
        // nodes of the smallest r overflow the first-level cache.
        let per_node = 3 * r + if r < 4 { 8 } else { 4 };
        if Nodes::is_linear(r) { 3 * nodes / 2 + 4 * r } else { nodes * per_node / 4 }
    }

    /// The distribution of each of some accumulators.
    pub(super) fn distributions(&self, accumulators: &[&Moments]) -> Vec<JointDistribution> {
        let gamma = Arc::new(Tabulated::log_gamma(self.r as f64));
        let distribution = |moments: &&Moments| {
            let rows = self.columns.iter().zip(&moments.sums).map(|(column, sums)| {
                let (points, chances) = moments::gauss_rule(sums);
                Profile::row(
                    libm::log(sums[0]) - column.ln_power,
                    points.map(|point| point + column.centre),
                    chances,
                )
            });
            let profile = Profile::new(self.r as f64, self.nodes, rows.collect());
            JointDistribution::new(Model::Weibull(profile, Arc::clone(&gamma)))
        };
        accumulators.iter().map(distribution).collect()
    }

    pub(super) fn run(&self, block: Block, isa: Isa) -> Moments {
        self.pass(block, false, isa)
    }

    fn pass(&self, block: Block, typical: bool, isa: Isa) -> Moments {
        if isa.rounds_twice() {
            Pass::<false> { job: self, block, typical }.run()
        } else {
            isa.run(Pass::<true> { job: self, block, typical })
        }
    }

    /// Sets `sums[j]` to `S(z_j)` over the last failure's term.
    #[inline(always)]
    fn power_sums<const FUSED: bool>(
        &self,
        logs: &[Lanes<FUSED>],
        fit: &Estimates<Lanes<FUSED>>,
        sums: &mut [Lanes<FUSED>],
    ) {
        let (earlier, last) = (&logs[..logs.len() - 1], logs[logs.len() - 1]);
        sums.fill((self.n - earlier.len() as f64).into());
        if !self.nodes.linear {
            for &value in earlier {
                let x = (value - last) * fit.shape;
                for (sum, column) in sums.iter_mut().zip(&self.columns) {
                    *sum += (x * column.z).exp();
                }
            }
            return;
        }
        // Two failures at a time hide the latency of the multiplications. An odd one out is paired
        // with zero.
        for pair in earlier.chunks(2) {
            let (x, y) = ((pair[0] - last) * fit.shape, (pair[pair.len() - 1] - last) * fit.shape);
            let (mut p, p_step) = ((x * self.columns[0].z).exp(), (x * self.nodes.step).exp());
            let (mut q, q_step) = (
                (y * self.columns[0].z).exp() * (pair.len() - 1) as f64,
                (y * self.nodes.step).exp(),
            );
            for sum in sums.iter_mut() {
                *sum += p + q;
                p *= p_step;
                q *= q_step;
            }
        }
    }
}

struct Pass<'a, const FUSED: bool> {
    job: &'a Lawless,
    block: Block,
    typical: bool,
}

impl<const FUSED: bool> Kernel for Pass<'_, FUSED> {
    type Output = Moments;

    #[inline(always)]
    fn run(self) -> Moments {
        let Self { job, block, typical } = self;
        let (r, count) = (job.r as f64, job.nodes.count);
        let mut stream = Stream::new(job.seed, *b"lawless.", job.r, block.index);
        let mut sampler = Sampler::<Lanes<FUSED>>::of_precision(job.n, job.r as usize);
        let (mut values, mut weights) = (vec![Lanes::ZERO; count], vec![Lanes::ZERO; count]);
        let mut sums = vec![[Lanes::ZERO; 6]; count];

        for live in block.passes() {
            let fit = if typical { sampler.fit_typical() } else { sampler.fit(&mut stream) };
            job.power_sums(sampler.logs(), &fit, &mut values);
            // Short loops let the processor overlap the nodes' long chains of arithmetic.
            for value in &mut values {
                *value = (*value * (1.0 / r)).ln() + fit.last_residual;
            }
            let mut total = Lanes::ZERO;
            for ((&value, weight), column) in values.iter().zip(&mut weights).zip(&job.columns) {
                *weight = fit
                    .mean_depth
                    .mul_add(column.z - 1.0, -value)
                    .mul_add(r, column.ln_power)
                    .exp();
                total += *weight;
            }
            let scale = Lanes::first(live) / total;
            for (((&value, &weight), sums), column) in
                values.iter().zip(&weights).zip(&mut sums).zip(&job.columns)
            {
                let slope = value.mul_add(column.run, fit.last_residual - column.centre);
                let mut term = weight * scale;
                for sum in sums {
                    *sum += term;
                    term *= slope;
                }
            }
        }
        Moments {
            replicates: block.replicates,
            sums: sums.iter().map(|sums| sums.map(Lanes::sum)).collect(),
        }
    }
}
