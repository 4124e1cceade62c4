//! The two kernels against closed forms, each other, and themselves on other instruction sets.

use weibull_engine::conditional::Conditional;
use weibull_engine::plain::{Ladder, Pivots, Plain, Ranks, Regression};
use weibull_engine::{Block, Isa, Job, JointDistribution};
use weibull_numerics::standard::{ExtremeValue, Normal, Standard};
use weibull_numerics::{Future, gamma};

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
        assert_same_on_every_instruction_set(&Conditional::under(&Normal, n + 1.0, r + 1, 5));
        assert_same_on_every_instruction_set(&Plain::new(
            Pivots::linear(n, r, vec![[0.0, 1.0], [1.0, 2.25]]),
            5,
        ));
    }
    for pivots in [
        Pivots::fit(12, 12),
        Pivots::fit(30, 9),
        Pivots::quick_fit(30.0, 9),
        Pivots::quick_fit(30.0, 9).under(&Normal),
        Pivots::log_hazard(30.0, 9, -1.0).under(&Normal),
        Pivots::threshold_ratios(30.0, 12, &[5, 7]),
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

#[test]
fn complete_normal_samples_give_chi_square_and_students_t() {
    for n in [2, 3, 5, 9, 12, 40, 5000] {
        let distribution = Conditional::under(&Normal, n as f64, n, 0).solve(128).all;
        let n = n as f64;
        for level in [1e-8, 1e-4, 0.05, 0.5, 0.99, 1.0 - 1e-6] {
            let tail = f64::min(level, 1.0 - level);
            let spread = (2.0 * gamma::quantile(0.5 * (n - 1.0), level) / n).sqrt();
            let below = distribution.spread(spread).below;
            // The fallback states this share of a tail for a distribution's own quadrature.
            assert!((below - level).abs() < 1e-4 * tail + 1e-12, "n {n}: {below} for {level}");
        }
        for t in [0.3, 2.0, 5.0] {
            let (freedom, share) = (n - 1.0, (n - 1.0) / (n - 1.0 + t * t));
            let above = 0.5 * statrs::function::beta::beta_reg(0.5 * freedom, 0.5, share);
            let found = distribution.tolerance(0.0, t / freedom.sqrt()).above;
            assert!((found / above - 1.0).abs() < 1e-5, "n {n}, t {t}: {found} for {above}");
        }
    }
}

/// The gap between the first two of `n` values has an integral of its own.
#[test]
fn two_of_many_normal_values_have_the_distribution_of_their_joint_density() {
    use weibull_numerics::quadrature::integrate;
    for n in [3.0, 10.0, 1e4, 1e13] {
        let distribution = Conditional::under(&Normal, n, 2, 0).solve(128).all;
        let centre = Normal.quantile(1.0 / n);
        let wider_than = |gap: f64| {
            let density = |second: f64| {
                let ln = Normal.ln_cdf(second - gap)[0] + Normal.ln_density(second)[0];
                n * (n - 1.0) * (ln + (n - 2.0) * Normal.ln_survival(second)[0]).exp()
            };
            let breaks: Vec<f64> = (-32..=32).map(|i| centre + 0.25 * f64::from(i)).collect();
            integrate(density, &breaks, 1e-15)
        };
        // The estimate of the spread is a fixed multiple of the gap. Find it at the median.
        let root =
            |f: &dyn Fn(f64) -> f64| weibull_numerics::root::increasing(f, 0.0, 1.0, 1e-10).exp();
        let gap = root(&|x| 0.5 - wider_than(x.exp()));
        let spread = root(&|x| distribution.spread(x.exp()).below - 0.5);
        for times in [0.001, 0.2, 3.0, 7.0] {
            let (tails, above) = (distribution.spread(times * spread), wider_than(times * gap));
            assert!(
                (tails.above - above).abs() < 2e-5 * tails.smaller(),
                "{n}, {times}: {tails:?}, {above}"
            );
        }
    }
}

/// Allows 4.5 standard errors in each of 210 comparisons: a false alarm once in 700 seeds.
#[test]
fn conditional_and_plain_simulation_agree() {
    assert_simulations_agree(&ExtremeValue);
    assert_simulations_agree(&Normal);
}

fn assert_simulations_agree(standard: &'static dyn Standard) {
    const REPLICATES: u64 = 1_000_000;
    let ws = [-30.0, standard.quantile(0.1), 0.0, 2.0];
    for (n, r) in [(2.0, 2), (3.0, 3), (9.0, 4), (10.0, 10), (25.0, 25), (100.0, 20), (1e7, 6)] {
        let distribution = Conditional::under(standard, n, r, 1).solve(40_000).all;
        let coefficients = ws.iter().map(|w| [1.0, -w]).chain([[0.0, 1.0]]).collect();
        for (i, histogram) in Plain::new(Pivots::linear(n, r, coefficients).under(standard), 1)
            .solve(REPLICATES)
            .iter()
            .enumerate()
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
