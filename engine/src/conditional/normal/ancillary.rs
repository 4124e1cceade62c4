//! The vector kernel that accumulates the moments of `ln a`.

use crate::conditional::moments::{self, Moments};
use crate::lanes::Lanes;
use crate::symmetric_sample::SymmetricSampler;
use crate::{Block, Isa, Kernel, Stream};
use weibull_numerics::standard::Normal;

/// The ancillary of the first `r` of `n` normal values.
pub(in crate::conditional) struct Ancillary {
    n: f64,
    r: u64,
    seed: u64,
    /// About the mean of `ln a`. Moments are taken about it, so that they keep their digits.
    centre: f64,
}

impl Ancillary {
    /// Finds the centre with a few samples from a stream of their own.
    pub(in crate::conditional) fn new(n: f64, r: u64, seed: u64) -> Self {
        let pilot = Self { n, r, seed, centre: 0.0 };
        let block = Block { index: u64::MAX, replicates: 16 };
        let sums = pilot.run(block, Isa::for_simulation()).sums[0];
        Self { centre: sums[1] / sums[0], ..pilot }
    }

    pub(in crate::conditional) fn run(&self, block: Block, isa: Isa) -> Moments {
        isa.run(Pass(self, block, isa))
    }

    /// Three values of `a`, each with its probability, that stand for all that were simulated.
    pub(in crate::conditional) fn rule(&self, moments: &Moments) -> [(f64, f64); 3] {
        let (points, probabilities) = moments::gauss_rule(&moments.sums[0]);
        [0, 1, 2].map(|i| (libm::exp(self.centre + points[i]), probabilities[i]))
    }
}

struct Pass<'a>(&'a Ancillary, Block, Isa);

impl Kernel for Pass<'_> {
    type Output = Moments;

    #[inline(always)]
    fn run(self) -> Moments {
        let Self(job, block, isa) = self;
        let r = job.r as f64;
        let mut stream = Stream::new(job.seed, *b"normal a", job.r, block.index);
        let mut sampler =
            SymmetricSampler::<Lanes<false>>::new(&Normal, job.n, job.r as usize, isa)
                .expect("the normal distribution is symmetric");
        let mut sums = [Lanes::<false>::ZERO; 6];
        for live in block.passes() {
            let values = sampler.draw(&mut stream);
            let last = values[values.len() - 1];
            let (mut total, mut squares) = (Lanes::<false>::ZERO, Lanes::<false>::ZERO);
            for &value in values {
                let distance = last - value;
                total += distance;
                squares = distance.mul_add(distance, squares);
            }
            // Only rounding, among values that all but tie, could take a² out of this range.
            let square = total * total / (squares * r - total * total);
            let square = square.max(1.0 / (r - 1.0)).min(r - 1.0);
            let offset = square.ln().mul_add(0.5, -job.centre);
            let mut term = Lanes::first(live);
            for sum in &mut sums {
                *sum += term;
                term *= offset;
            }
        }
        Moments { replicates: block.replicates, sums: vec![sums.map(Lanes::sum)] }
    }
}
