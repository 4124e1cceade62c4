//! Rank regression, the tests of fit, the range of shapes and tolerance intervals.

use crate::{designs, seeded, simulated, tabulated, tail_error};
use proptest::prelude::*;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use weibull_lookup::query::{Key, Quantity, Query};
use weibull_lookup::{
    Design, Error, Estimator, FitTest, Method, Options, Plan, Side, Simulate, Truth,
};

const REGRESSIONS: [Estimator; 2] = [Estimator::Rrx, Estimator::Rry];

fn position(n: u64, rank: usize) -> f64 {
    (-(1.0 - (rank as f64 - 0.3) / (n as f64 + 0.4)).ln()).ln()
}

/// The first `r` standard log lifetimes of `n`, by sorting.
fn sample(rng: &mut ChaCha8Rng, n: u64, r: u64) -> Vec<f64> {
    let mut logs: Vec<f64> = (0..n).map(|_| (-(1.0 - rng.random::<f64>()).ln()).ln()).collect();
    logs.sort_by(f64::total_cmp);
    logs.truncate(r as usize);
    logs
}

/// The location and spread of the plot's line, and its r².
fn regress(logs: &[f64], positions: &[f64], estimator: Estimator) -> [f64; 3] {
    let mean = |values: &[f64]| values.iter().sum::<f64>() / values.len() as f64;
    let (y, w) = (mean(logs), mean(positions));
    let [mut yy, mut wy, mut ww] = [0.0; 3];
    for (log, position) in logs.iter().zip(positions) {
        yy += (log - y) * (log - y);
        wy += (log - y) * (position - w);
        ww += (position - w) * (position - w);
    }
    let spread = if estimator == Estimator::Rrx { wy / ww } else { yy / wy };
    [y - spread * w, spread, wy * wy / (ww * yy)]
}

/// Allows 4.5 standard errors in each of 50 rates: a false alarm once in 3,000 seeds.
#[test]
fn bounds_by_rank_regression_hold_their_level() -> Result<(), Error> {
    const RUNS: usize = 20_000;
    let (mut rng, p) = (ChaCha8Rng::seed_from_u64(14), 0.1_f64);
    let w = (-(1.0 - p).ln()).ln();
    for (n, r) in [(7, 2), (4, 3), (9, 9), (30, 13), (33, 33)] {
        let positions: Vec<f64> = (1..=r as usize).map(|rank| position(n, rank)).collect();
        for estimator in REGRESSIONS {
            let design = tabulated(n, r).with_estimator(estimator);
            let (shape, scale) = (design.shape(0.05)?.value, design.scale(0.95)?.value);
            let quantile = design.tolerance(p, 0.95)?.value;
            let poor_fit = if r > 2 { design.r_squared(0.05)?.value } else { 0.0 };
            let mut misses = [0; 5];
            for _ in 0..RUNS {
                let [u, b, r_squared] = regress(&sample(&mut rng, n, r), &positions, estimator);
                let hazard = design.log_hazard((w - u) / b, 0.95)?.value;
                let missed = [
                    1.0 / b < shape,
                    u > scale * b,
                    u - quantile * b > w,
                    hazard < w,
                    r_squared < poor_fit,
                ];
                misses
                    .iter_mut()
                    .zip(missed)
                    .for_each(|(count, missed)| *count += u32::from(missed));
            }
            for (i, &count) in misses.iter().enumerate().take(if r > 2 { 5 } else { 4 }) {
                let (rate, error) =
                    (f64::from(count) / RUNS as f64, (0.05 * 0.95 / RUNS as f64).sqrt());
                assert!(
                    (rate - 0.05).abs() < 4.5 * error,
                    "({n}, {r}), {estimator:?}, {i}: {rate}"
                );
            }
        }
    }
    Ok(())
}

#[test]
fn the_line_through_two_units_has_the_closed_form() -> Result<(), Error> {
    // The gap between two log lifetimes is the size of a logistic variable.
    let run = position(2, 2) - position(2, 1);
    for (estimator, level) in REGRESSIONS.into_iter().zip([0.01, 0.97]) {
        let design = tabulated(2, 2).with_estimator(estimator);
        let shape = design.shape(level)?.value;
        assert!(tail_error(1.0 - (0.5 * run / shape).tanh(), level) < 1e-3);
        assert!(tail_error(design.shape_level(shape)?.value, level) < 1e-6);
    }
    Ok(())
}

#[test]
fn the_range_of_two_shapes_is_their_ratio_either_way_up() -> Result<(), Error> {
    for (n, r) in [(2, 2), (5, 3), (12, 12), (1_000_000_000, 40_000)] {
        for level in [0.02, 0.5, 0.98] {
            let design = tabulated(n, r);
            let range = design.shape_range(2, level)?.value;
            let ratio = design.shape_ratio_level(&design, range)?.value;
            assert!(tail_error(2.0 * ratio - 1.0, level) < 3e-3, "({n}, {r}), {level}: {ratio}");
        }
    }
    Ok(())
}

#[test]
fn the_range_of_many_shapes_agrees_with_counting() -> Result<(), Error> {
    let counting = Options::new().simulate(Simulate::Always).method(Method::Plain);
    let table = tabulated(9, 4).shape_range(12, 0.9)?;
    let counted = Design::with_options(9, 4, &counting)?.shape_range(12, 0.9)?;
    assert!((table.value - counted.value).abs() < table.error + counted.error, "{counted:?}");
    Ok(())
}

#[test]
fn a_tolerance_interval_is_two_one_sided_limits_at_one_confidence() -> Result<(), Error> {
    for (n, r, content, level) in [(2, 2, 0.9, 0.95), (40, 6, 0.5, 0.2), (900, 900, 0.999, 0.999)] {
        let (design, outside) = (Design::new(n, r)?, 0.5 * (1.0 - content));
        let [lower, upper] =
            [Side::Lower, Side::Upper].map(|side| design.tolerance_interval(content, side, level));
        let (lower, upper) = (lower?.value, upper?.value);
        let one_sided = design.tolerance_level(outside, lower)?.value;
        let other = design.tolerance_level(1.0 - outside, upper)?.value;
        assert!(tail_error(1.0 - other, one_sided) < 0.01, "({n}, {r}): {one_sided}, {other}");
        // Both limits holding is enough for the content, so Bonferroni's bound holds.
        assert!(2.0 * one_sided - 1.0 < level);
        let found = design.tolerance_interval_level(content, Side::Upper, upper)?.value;
        assert!(tail_error(found, level) < 0.01, "({n}, {r}): {found}");
    }
    Ok(())
}

/// A thinned plot and the fitted limits, against samples of which every failure is drawn.
#[test]
fn the_largest_sizes_agree_with_simulation() -> Result<(), Error> {
    let always = Options::new().simulate(Simulate::Always).replicates(100_000)?;
    for (n, r) in [(2000, 2000), (2001, 2000), (9000, 2000)] {
        let (table, live) = (tabulated(n, r), Design::with_options(n, r, &always)?);
        let ask = |design: &Design| match n - r {
            0 => Ok([design.r_squared(0.5)?, design.likelihood_ratio(Truth::Lognormal, 0.5)?]),
            _ => Ok([design.r_squared(0.5)?, design.fit_test(FitTest::Ks, 0.5)?]),
        };
        let (table, live): (Result<_, Error>, Result<_, Error>) = (ask(&table), ask(&live));
        for (table, live) in table?.iter().zip(live?) {
            assert!(
                (table.value - live.value).abs() < table.error + live.error,
                "{table:?} {live:?}"
            );
        }
    }
    Ok(())
}

/// As n grows the last failure's fitted hazard tends to r/n, a whole step from the one before.
#[test]
fn the_stated_errors_cover_the_atom_of_the_kolmogorov_smirnov_statistic() -> Result<(), Error> {
    for design in [tabulated(1_000_000_000, 3), simulated(1_000_000_000, 3)] {
        let quantile = design.fit_test(FitTest::Ks, 0.3)?;
        assert!((quantile.value - 1e-9).abs() < quantile.error && quantile.error < 1e-11);
        assert!(design.fit_test_level(FitTest::Ks, quantile.value)?.error > 0.4);
    }
    Ok(())
}

#[test]
fn what_does_not_exist_is_refused_by_name() {
    let (design, plan) = (tabulated(9, 5), Plan::new(1, 1, 1).unwrap());
    let line = design.clone().with_estimator(Estimator::Rrx);
    let refusals = [
        (line.unbiasing(), "estimator"),
        (line.prediction(plan, 0.9), "estimator"),
        (line.shape_range(3, 0.9), "estimator"),
        (design.shape_ratio(&line, 0.9), "estimator"),
        (line.tolerance_interval(0.9, Side::Lower, 0.9), "estimator"),
        (design.likelihood_ratio(Truth::Weibull, 0.05), "r"),
        (tabulated(2, 2).likelihood_ratio(Truth::Weibull, 0.05), "r"),
        (tabulated(9, 2).r_squared(0.1), "r"),
        (simulated(u64::MAX, u64::MAX).r_squared(0.1), "r"),
        (design.r_squared_level(1.1), "value"),
        (design.r_squared_level(f64::NAN), "value"),
        (design.shape_range(1, 0.9), "groups"),
        (design.shape_range_level(3, 0.5), "value"),
        (design.shape_range_level(3, f64::NAN), "value"),
        (design.tolerance_interval(1.0, Side::Upper, 0.9), "content"),
    ];
    for (i, (answer, cause)) in refusals.into_iter().enumerate() {
        assert!(
            matches!(answer, Err(Error::Argument { name, .. }) if name == cause),
            "{i}: {answer:?}"
        );
    }
}

/// The queries that the tables must answer for a design, without their levels.
fn promised(n: u64, r: u64, p: f64, groups: u64) -> Vec<Query> {
    let query = |quantity| Query::new(quantity).with(Key::N, n).with(Key::R, r);
    let mut queries = vec![query(Quantity::ShapeRange).with(Key::Groups, groups)];
    if r >= 3 {
        queries.extend([Quantity::Ks, Quantity::Cvm, Quantity::Ad, Quantity::RSquared].map(query));
    }
    if r >= 3 && n == r {
        let ratio = |truth| query(Quantity::LikelihoodRatio).with(Key::Truth, truth);
        queries.extend(["weibull", "lognormal"].map(ratio));
    }
    for estimator in ["rrx", "rry"].into_iter().filter(|_| r <= 1000) {
        let all = [
            query(Quantity::Shape),
            query(Quantity::Scale),
            query(Quantity::Tolerance).with(Key::P, p),
        ];
        queries.extend(all.map(|query| query.with(Key::Estimator, estimator)));
    }
    queries
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn the_tables_answer_rise_and_invert(
        (n, r) in designs(1e9),
        level in 0.01..0.985_f64,
        p in 1e-4..0.999_f64,
        groups in 2..=20_u64,
    ) {
        let options = Options::new().simulate(Simulate::Never);
        for query in promised(n, r, p, groups) {
            let at = |level: f64| query.clone().with(Key::Level, level).answer(&options).unwrap();
            let (factor, higher) = (at(level), at(level + 0.005));
            prop_assert!(factor.value <= higher.value, "{query}");
            let found = query.level_of(factor.value).answer(&options).unwrap();
            prop_assert!((found.value - level).abs() <= 0.1 * found.error + 1e-6, "{query}: {found:?}");
        }
    }
}
