//! Speed of the kernels: `cargo bench -p weibull-engine`. Compare ratios from one run.

use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use std::hint::black_box;
use std::time::Instant;
use weibull_engine::conditional::Conditional;
use weibull_engine::lanes::{Lanes, WIDTH};
use weibull_engine::plain::{Ladder, Pivots, Plain, Regression};
use weibull_engine::{Block, Isa, Job, JointDistribution, Sampler, Stream};
use weibull_numerics::{extreme, normal, root};

/// The least of several timings, in seconds, for other programs only ever add time.
fn seconds<T>(repeats: usize, mut work: impl FnMut() -> T) -> f64 {
    let once = |_| {
        let start = Instant::now();
        black_box(work());
        start.elapsed().as_secs_f64()
    };
    (0..repeats).map(once).fold(f64::INFINITY, f64::min)
}

/// Seconds for one replicate on one core.
fn replicate_seconds(job: &impl Job, isa: Isa) -> f64 {
    let replicates = (2_000_000 / job.cost()).next_multiple_of(16);
    seconds(40, || job.run(Block { index: 0, replicates }, isa)) / replicates as f64
}

/// The tolerance pivot as a textbook gives it: inversion, then Newton's method from the true shape.
fn textbook(n: usize, w: f64, replicates: usize) -> Vec<f64> {
    let mut rng = ChaCha8Rng::seed_from_u64(1);
    let mut logs = vec![0.0; n];
    let pivot = |_| {
        logs.fill_with(|| (-(1.0 - rng.random::<f64>()).ln()).ln());
        let mean = logs.iter().sum::<f64>() / n as f64;
        let mut shape = 1.0;
        loop {
            let (mut s0, mut s1, mut s2) = (0.0, 0.0, 0.0);
            for &y in &logs {
                let power = f64::exp(shape * y);
                (s0, s1, s2) = (s0 + power, s1 + power * y, s2 + power * y * y);
            }
            let step = (s1 / s0 - 1.0 / shape - mean)
                / (s2 / s0 - (s1 / s0).powi(2) + 1.0 / (shape * shape));
            if step.abs() < 1e-6 * shape {
                return (s0 / n as f64).ln() - w * shape;
            }
            shape = f64::max(shape - step, 0.5 * shape);
        }
    };
    (0..replicates).map(pivot).collect()
}

fn tolerance_job(n: u64, r: u64, w: f64) -> Plain {
    Plain::new(Pivots::linear(n as f64, r, vec![[1.0, -w]]), 1)
}

fn plain_against_textbook(w: f64) {
    for n in [10, 30, 100] {
        let replicates = 50_000 / n;
        let scalar = seconds(40, || textbook(n, w, replicates)) / replicates as f64;
        print!("plain n = {n:3}: textbook {:5.1} ns an observation", scalar * 1e9 / n as f64);
        for isa in Isa::available().chain([Isa::UNFUSED]) {
            let vector = replicate_seconds(&tolerance_job(n as u64, n as u64, w), isa);
            print!("; {isa} {:.1} ns, {:.1}x", vector * 1e9 / n as f64, scalar / vector);
        }
        println!();
    }
}

fn conditional_against_plain(w: f64) {
    const REPLICATES: u64 = 4096;
    const RUNS: u64 = 100;
    for (n, r) in [(10, 10), (30, 30), (100, 20)] {
        let job = |seed| Conditional::new(n as f64, r, seed);
        let (plain, conditional) = (
            replicate_seconds(&tolerance_job(n, r, w), Isa::best()),
            replicate_seconds(&job(0), Isa::best()),
        );
        let distributions: Vec<_> = (0..RUNS).map(|seed| job(seed).solve(REPLICATES).all).collect();
        for level in [0.95, 0.999] {
            let quantile = || {
                root::increasing(
                    |t| distributions[0].tolerance(w, t).score() - normal::quantile(level),
                    -w,
                    1.0,
                    1e-9,
                )
            };
            let t = quantile();
            let misses: Vec<f64> = distributions
                .iter()
                .map(|distribution| distribution.tolerance(w, t).above / (1.0 - level))
                .collect();
            let mean = misses.iter().sum::<f64>() / RUNS as f64;
            let variance = misses.iter().map(|miss| (miss - mean).powi(2)).sum::<f64>()
                / (RUNS - 1) as f64
                * REPLICATES as f64;
            // The conditional time includes making the job, turning its sums into distributions, and solving.
            let batches = job(0).simulate(128);
            let fixed = seconds(20, || (job(0).distributions(&batches), quantile()));
            let (slow, fast) =
                (plain * level / (1.0 - level) / 1e-6, conditional * variance / 1e-6 + fixed);
            println!(
                "0.1% tail error at ({n}, {r}), level {level}: plain {slow:.2} s, conditional {:.2} ms ({:.0} ns a replicate), {:.0}x",
                fast * 1e3,
                conditional * 1e9,
                slow / fast
            );
        }
    }
}

fn single_against_double_precision() {
    for n in [5, 23, 400] {
        let [double, single] = [Pivots::fit(n, n), Pivots::quick_fit(n as f64, n)]
            .map(|pivots| replicate_seconds(&Plain::new(pivots, 1), Isa::best()));
        println!(
            "tests of fit, n = {n:3}: {:.0} ns a sample, {:.2}x double precision",
            single * 1e9,
            double / single
        );
    }
}

/// Given the residuals, rank regression's spread is a known multiple of the maximum-likelihood
/// one. Averaging its conditional tail saves replicates only while that multiple varies little.
fn conditioning_for_rank_regression() {
    const SAMPLES: usize = 250;
    for (n, level) in [(3, 0.01), (5, 0.01), (10, 0.01), (23, 0.01), (23, 0.99), (100, 0.01)] {
        let counting =
            Plain::new(Pivots::regression_linear(n as f64, n, Regression::OnX, [0.0, 1.0]), 1);
        let shape = counting.solve(1_000_000)[0].quantile(level);
        let mut positions: Vec<f64> =
            (1..=n).map(|rank| extreme::plotting_position(n as f64, rank as f64)).collect();
        let mean = positions.iter().sum::<f64>() / n as f64;
        positions.iter_mut().for_each(|position| *position -= mean);
        let squares: f64 = positions.iter().map(|position| position * position).sum();

        let (mut sampler, mut stream) =
            (Sampler::new(n as f64, n as usize), Stream::new(1, *b"benching", n, 0));
        let mut tails = Vec::new();
        for _ in 0..SAMPLES {
            let (fit, logs) = (sampler.fit(&mut stream), sampler.logs());
            tails.extend((0..WIDTH).map(|lane| {
                let residual = |y: &Lanes| {
                    (y.0[lane] - logs[logs.len() - 1].0[lane]) * fit.shape.0[lane]
                        + fit.last_residual.0[lane]
                };
                let a: Vec<f64> = logs.iter().map(residual).collect();
                let multiple = a.iter().zip(&positions).map(|(a, w)| a * w).sum::<f64>() / squares;
                let ln_sum = |z: f64| a.iter().map(|a| (a * z).exp()).sum::<f64>().ln();
                let given = JointDistribution::of_sample(
                    n as f64,
                    a.iter().sum::<f64>() / n as f64,
                    ln_sum,
                );
                given.spread(1.0 / (shape * multiple)).above
            }));
        }
        let variance =
            tails.iter().map(|tail| (tail - level).powi(2)).sum::<f64>() / tails.len() as f64;
        let dearer = replicate_seconds(&Conditional::new(n as f64, n, 1), Isa::best())
            / replicate_seconds(&Ladder::new(n as f64, n, 0.0, &[[0.6, 0.8]; 33], 1), Isa::best());
        println!(
            "rrx shape, n = {n:3}, level {level}: conditioning leaves {:.1}x less variance, at {:.1}x the time for both estimators",
            level * (1.0 - level) / variance,
            2.0 * dearer
        );
    }
}

fn two_threads_against_one() {
    let job = Conditional::new(30.0, 30, 1);
    let [one, two] = [1, 2].map(|threads| {
        let pool =
            rayon::ThreadPoolBuilder::new().num_threads(threads).build().expect("a thread pool");
        seconds(5, || pool.install(|| job.simulate(3_000_000)))
    });
    println!("two threads against one: {:.2}x", one / two);
}

fn main() {
    let w = extreme::quantile(0.1);
    plain_against_textbook(w);
    conditional_against_plain(w);
    single_against_double_precision();
    conditioning_for_rank_regression();
    two_threads_against_one();
}
