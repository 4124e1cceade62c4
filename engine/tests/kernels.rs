//! The two kernels against closed forms, each other, and themselves on other instruction sets.

use weibull_engine::conditional::Conditional;
use weibull_engine::plain::{Ladder, Pivots, Plain, Ranks, Regression};
use weibull_engine::{Block, Isa, Job, JointDistribution};
use weibull_numerics::{Future, extreme};

fn assert_same_on_every_instruction_set<J: Job<Part: PartialEq + std::fmt::Debug>>(job: &J) {
    let block = Block { index: 3, replicates: 203 };
    let parts: Vec<J::Part> = Isa::available().map(|isa| job.run(block, isa)).collect();
    assert!(parts.iter().all(|part| *part == parts[0]));
    assert_ne!(parts[0], job.run(Block { index: 4, ..block }, Isa::best()));
}

#[test]
fn rounding_twice_moves_a_simulation_only_by_rounding() {
    let block = Block { index: 3, replicates: 4000 };
    let conditional = Conditional::new(23.0, 9, 5);
    let tail = |isa: Isa| {
        let mut total = conditional.empty();
        for index in 0..8 {
            let block = Block { index, replicates: 200 };
            conditional.merge(&mut total, block, &conditional.run(block, isa));
        }
        conditional.distributions(&total).all.tolerance(-2.25, 5.0).above
    };
    let [fused, unfused] = [Isa::best(), Isa::UNFUSED].map(tail);
    assert!((unfused / fused - 1.0).abs() < 1e-8, "{fused} {unfused}");
    for pivots in [Pivots::fit(30, 9), Pivots::later(Ranks::new(10, &[2, 3, 6]), 8)] {
        let plain = Plain::new(pivots, 5);
        let mean = |isa: Isa| plain.histograms(&plain.run(block, isa))[2].mean().0;
        let [fused, unfused] = [Isa::best(), Isa::UNFUSED].map(mean);
        assert!((unfused / fused - 1.0).abs() < 1e-8, "{fused} {unfused}");
    }
}

#[test]
fn vector_and_portable_kernels_give_the_same_bits() {
    for (n, r) in [(2.0, 2), (7.5, 3), (23.0, 23), (1e9, 40)] {
        assert_same_on_every_instruction_set(&Conditional::new(n, r, 5));
        assert_same_on_every_instruction_set(&Plain::new(
            Pivots::linear(n, r, vec![[0.0, 1.0], [1.0, 2.25]]),
            5,
        ));
    }
    for pivots in [
        Pivots::fit(12, 12),
        Pivots::fit(30, 9),
        Pivots::quick_fit(30.0, 9),
        Pivots::likelihood_ratio(19, true),
        Pivots::likelihood_ratio(2001, false),
        Pivots::logit_r_squared(1e6, 999_999),
        Pivots::regression_log_hazard(9.0, 4, Regression::OnY, -2.0),
        Pivots::shape_ratio(8.0, 5, 9.0, 9),
        Pivots::prediction(9.0, 9, &Future::new(2, 3, 4, false)),
        Pivots::later(Ranks::new(20, &[3, 4, 5, 6, 9, 10]), 12),
    ] {
        assert_same_on_every_instruction_set(&Plain::new(pivots, 5));
    }
    assert_same_on_every_instruction_set(&Ladder::new(9.0, 7, -0.5, &[[0.6, 0.8]], 5));
}

#[test]
fn the_thread_count_changes_no_bit() {
    let job = Conditional::new(12.0, 10, 9);
    let on = |threads| {
        rayon::ThreadPoolBuilder::new()
            .num_threads(threads)
            .build()
            .unwrap()
            .install(|| job.simulate(60_001))
    };
    assert_eq!(on(1), on(3));
}

#[test]
fn heavy_censoring_gives_the_gamma_distribution_of_the_spread() {
    // As n grows, r b* tends to Gamma(r - 1), so the mean of 1/b* is r/(r - 2).
    for r in [3, 5, 8, 10, 16, 300] {
        let distribution = Conditional::new(1e15, r, 0).solve(128).all;
        let r = r as f64;
        for b in [0.1, 0.5, 0.9, 1.0, 1.2, 2.5] {
            let (tails, below) =
                (distribution.spread(b), statrs::function::gamma::gamma_lr(r - 1.0, r * b));
            assert!(
                (tails.below - below).abs() < 1e-5 * tails.smaller() + 1e-11,
                "r {r}, b {b}: {tails:?}, {below}"
            );
        }
        assert!((distribution.mean_shape() * (r - 2.0) / r - 1.0).abs() < 3e-6, "r {r}");
    }
}

/// Allows 4.5 standard errors in each of 105 comparisons: a false alarm once in 1,400 seeds.
#[test]
fn conditional_and_plain_simulation_agree() {
    const REPLICATES: u64 = 1_000_000;
    let ws = [-30.0, extreme::quantile(0.1), 0.0, 2.0];
    for (n, r) in [(2.0, 2), (3.0, 3), (9.0, 4), (10.0, 10), (25.0, 25), (100.0, 20), (1e7, 6)] {
        let distribution = Conditional::new(n, r, 1).solve(40_000).all;
        let coefficients = ws.iter().map(|w| [1.0, -w]).chain([[0.0, 1.0]]).collect();
        for (i, histogram) in
            Plain::new(Pivots::linear(n, r, coefficients), 1).solve(REPLICATES).iter().enumerate()
        {
            for level in [0.002, 0.5, 0.97] {
                let t = histogram.quantile(level);
                let below = ws.get(i).map_or_else(
                    || distribution.spread(1.0 / t).above,
                    |&w| distribution.tolerance(w, t).below,
                );
                let error = (level * (1.0 - level) / REPLICATES as f64).sqrt();
                assert!(
                    (below - level).abs() < 4.5 * error,
                    "({n}, {r}), pivot {i}: {below} for {level}"
                );
            }
        }
    }
}

#[test]
fn two_failures_have_one_distribution_whatever_the_sample() {
    // Two residuals ±c about their mean solve c tanh c = 1, and exp of them averages 1.
    let c = 1.199_678_640_257_734_f64;
    let mean = -c.cosh().ln();
    let own = JointDistribution::of_sample(2.0, mean, |z| z * mean + (2.0 * (c * z).cosh()).ln());
    let simulated = Conditional::new(2.0, 2, 0).solve(128).all;
    for b in [1e-4, 0.3, 1.0, 4.0] {
        // The density of b* is proportional to 1 / cosh²(c b).
        for distribution in [&own, &simulated] {
            assert!(
                (distribution.spread(b).below - (c * b).tanh()).abs()
                    < 3e-5 * distribution.spread(b).smaller(),
                "{b}"
            );
            assert!(
                (distribution.spread_density(b) * (c * b).cosh().powi(2) / c - 1.0).abs() < 3e-5,
                "{b}"
            );
        }
    }
    // The mean log time, u* + mean × b*, has the extreme-value distribution's mean.
    assert!((own.expect(|u, b| u + mean * b) + 0.577_215_665).abs() < 1e-5);
}
