//! The tolerance pivots of rank regression, counted in many directions at once.
//!
//! A histogram for each direction would take far longer to fill than the samples take to draw.
//! These distributions are smooth, so a few rungs describe each, and comparisons vectorize.

use super::pivots::line::{Line, Regression};
use crate::lanes::WIDTH;
use crate::real::Real;
use crate::singles::Singles;
use crate::stream::QuickStream;
use crate::{Block, Isa, Job, Kernel, Stream};
use weibull_numerics::normal;

/// The rungs of a ladder stand near evenly spaced normal scores, out to this one.
const RUNGS: usize = 32;
const REACH: f64 = 3.3;

/// The samples that place the rungs: eight lie beyond each end.
const PILOT: usize = 16_384;

/// Samples that are compared at once. Their pivots stay in the first-level cache.
const CHUNK: usize = 1024;

const REGRESSIONS: [Regression; 2] = [Regression::OnX, Regression::OnY];

/// A value of a pivot, and the share of the samples below it.
#[derive(Debug, Clone, Copy)]
pub struct Rung {
    /// The value.
    pub value: f64,
    /// The share below it.
    pub level: f64,
}

/// Counts `(a (q - centre) + c) / b` for each direction `[a, c]`, where `b` is the estimated spread
/// and `q` the estimate of the log-quantile `centre`.
pub struct Ladder {
    n: f64,
    r: u64,
    seed: u64,
    line: Line,
    centre: f64,
    directions: Vec<[f32; 2]>,
    /// For each regression in turn, for each direction.
    rungs: Vec<[f32; RUNGS]>,
}

impl Ladder {
    /// The smallest tail that the rungs reach.
    pub const FARTHEST_TAIL: f64 = 0.001;

    /// Places the rungs with a pilot sample from a stream of its own.
    pub fn new(n: f64, r: u64, centre: f64, directions: &[[f64; 2]], seed: u64) -> Self {
        let directions = directions.iter().map(|pair| pair.map(|value| value as f32)).collect();
        let mut job = Self { n, r, seed, line: Line::new(n, r), centre, directions, rungs: vec![] };
        job.rungs = job.pilot();
        job
    }

    fn pilot(&self) -> Vec<[f32; RUNGS]> {
        let (mut samples, mut pivots) = (Samples::new(self, u64::MAX), vec![0.0; PILOT]);
        Isa::best().run(Draw(&mut samples, PILOT));
        let ladder = |index| {
            samples.pivots(index, &mut pivots);
            pivots.sort_unstable_by(f32::total_cmp);
            std::array::from_fn(|rung| {
                let score = REACH * (2.0 * rung as f64 / (RUNGS - 1) as f64 - 1.0);
                pivots[(PILOT as f64 * normal::cdf(score)) as usize]
            })
        };
        (0..REGRESSIONS.len() * self.directions.len()).map(ladder).collect()
    }

    /// [`Job::cost`], without the work of making the job.
    pub fn cost_for(n: f64, r: u64, directions: usize) -> u64 {
        Line::new(n, r).cost() + 5 + 2 * directions as u64
    }

    /// The rungs of each direction, from merged blocks.
    pub fn rungs(&self, total: &[u64], regression: Regression) -> Vec<Vec<Rung>> {
        let replicates = total[total.len() - 1] as f64;
        let ladder = |(values, counts): (&[f32; RUNGS], &[u64])| {
            let rung = |(&value, &count): (&f32, &u64)| Rung {
                value: value.into(),
                level: count as f64 / replicates,
            };
            values.iter().zip(counts).map(rung).collect()
        };
        let count = self.directions.len();
        let all = self.rungs.iter().zip(total.chunks(RUNGS));
        all.skip(regression as usize * count).take(count).map(ladder).collect()
    }

    /// Whether `counts` has the shape of this job's parts.
    pub fn accepts(&self, counts: &[u64]) -> bool {
        counts.len() == self.rungs.len() * RUNGS + 1
    }
}

impl Job for Ladder {
    /// The samples below each rung, and last all of them.
    type Part = Vec<u64>;
    type Total = Vec<u64>;

    fn cost(&self) -> u64 {
        Self::cost_for(self.n, self.r, self.directions.len())
    }

    fn run(&self, block: Block, isa: Isa) -> Vec<u64> {
        isa.run(Pass(self, block, isa))
    }

    fn empty(&self) -> Vec<u64> {
        vec![0; self.rungs.len() * RUNGS + 1]
    }

    fn merge(&self, total: &mut Vec<u64>, _: Block, part: &Vec<u64>) {
        total.iter_mut().zip(part).for_each(|(total, part)| *total += part);
    }
}

/// Samples, each as `(q - centre) / b` and `1 / b` under both regressions.
struct Samples<'a> {
    job: &'a Ladder,
    stream: QuickStream,
    rows: Vec<Singles>,
    pairs: [[Vec<f32>; 2]; 2],
}

impl<'a> Samples<'a> {
    fn new(job: &'a Ladder, block: u64) -> Self {
        let stream = Stream::for_units(job.seed, *b"ladders.", job.n, job.r, block).into();
        Self { job, stream, rows: job.line.rows(), pairs: Default::default() }
    }

    /// Replaces the samples with `count` new ones.
    #[inline(always)]
    fn draw(&mut self, count: usize) {
        let line = &self.job.line;
        self.pairs.as_flattened_mut().iter_mut().for_each(Vec::clear);
        for _ in 0..count.div_ceil(WIDTH) {
            let fitted = line.fit(&mut self.stream, &mut self.rows);
            for ([locations, shapes], regression) in self.pairs.iter_mut().zip(REGRESSIONS) {
                let tilt = fitted.tilt(regression);
                let shape = (tilt + 1.0).recip();
                let location = tilt.mul_add(self.job.centre - line.mean, fitted.height) * shape;
                locations.extend_from_slice(&location.0);
                shapes.extend_from_slice(&shape.0);
            }
        }
    }

    /// Fills `out` with the pivots of ladder `index`.
    #[inline(always)]
    fn pivots(&self, index: usize, out: &mut [f32]) {
        let directions = &self.job.directions;
        let [locations, shapes] = &self.pairs[index / directions.len()];
        let [a, c] = directions[index % directions.len()];
        for ((out, location), shape) in out.iter_mut().zip(locations).zip(shapes) {
            *out = a * location + c * shape;
        }
    }
}

struct Draw<'a, 'b>(&'a mut Samples<'b>, usize);

impl Kernel for Draw<'_, '_> {
    type Output = ();

    #[inline(always)]
    fn run(self) {
        self.0.draw(self.1);
    }
}

struct Pass<'a>(&'a Ladder, Block, Isa);

impl Kernel for Pass<'_> {
    type Output = Vec<u64>;

    #[inline(always)]
    fn run(self) -> Vec<u64> {
        let Self(job, block, isa) = self;
        let (mut samples, mut counts) = (Samples::new(job, block.index), job.empty());
        let mut pivots = [0.0; CHUNK];
        for done in (0..block.replicates).step_by(CHUNK) {
            let live = (block.replicates - done).min(CHUNK as u64) as usize;
            let pivots = &mut pivots[..live];
            isa.run(Draw(&mut samples, live));
            for (index, (rungs, counts)) in
                job.rungs.iter().zip(counts.chunks_mut(RUNGS)).enumerate()
            {
                samples.pivots(index, pivots);
                for (rungs, counts) in rungs.as_chunks::<4>().0.iter().zip(counts.chunks_mut(4)) {
                    let mut below = [0u32; 4];
                    for &pivot in &*pivots {
                        for i in 0..4 {
                            below[i] += u32::from(pivot < rungs[i]);
                        }
                    }
                    for (count, below) in counts.iter_mut().zip(below) {
                        *count += u64::from(below);
                    }
                }
            }
        }
        counts[job.rungs.len() * RUNGS] = block.replicates;
        counts
    }
}
