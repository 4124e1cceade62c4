//! What must hold for any sample.

use crate::{assert_near, interval};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use weibull_inference::Observation::{self, Below, Between, Failed, Running};
use weibull_inference::{Analysis, Confidence, Method, Quantity, Request, Sample, Side};

type Rows = Vec<(Observation, u64)>;

/// Two failures, and more rows with none, some or all of the kinds of censoring.
fn rows() -> impl Strategy<Value = Rows> {
    let row = (0..4_u8, -3.0..3.0_f64, 0.01..2.0_f64, 1..4_u64);
    (1..=4_u8, 0.1..2.0_f64, prop::collection::vec(row, 0..14)).prop_map(|(kinds, second, rows)| {
        let observation = |(kind, log, width, count): (u8, f64, f64, u64)| {
            let time = log.exp();
            (
                [Failed(time), Running(time), Below(time), Between(time, time * width.exp())]
                    [usize::from(kind % kinds)],
                count,
            )
        };
        [(Failed(1.0), 1), (Failed(second.exp()), 1)]
            .into_iter()
            .chain(rows.into_iter().map(observation))
            .collect()
    })
}

fn mapped(rows: &Rows, f: impl Fn(f64) -> f64) -> Sample {
    let moved = |observation| match observation {
        Failed(time) => Failed(f(time)),
        Running(time) => Running(f(time)),
        Below(time) => Below(f(time)),
        Between(from, to) => Between(f(from), f(to)),
    };
    Sample::new(rows.iter().map(|&(observation, count)| (moved(observation), count))).unwrap()
}

/// The analyses of every method that applies. The conditional one always does.
/// Rank regression is left out, because these far tails of its pivots would have to be simulated.
fn analyses(sample: &Sample) -> Vec<Analysis<'_>> {
    assert_eq!(Analysis::new(sample, Method::Conditional).err(), None);
    Method::ALL
        .iter()
        .filter(|method| !matches!(method, Method::Rrx | Method::Rry))
        .filter_map(|&method| Analysis::new(sample, method).ok())
        .collect()
}

proptest! {
    #![proptest_config(Config { cases: 64, rng_seed: RngSeed::Fixed(5), failure_persistence: None, ..Config::default() })]

    #[test]
    fn bounds_follow_a_change_of_unit_or_power(rows in rows(), change in 0..4_usize) {
        let (unit, power) = [(1e9, 1.0), (1e-9, 1.0), (1.0, 3.0), (1000.0, 0.001)][change];
        let moved = |time: f64| unit * time.powf(power);
        let (before, after) = (mapped(&rows, |time| time), mapped(&rows, moved));
        for (before, after) in analyses(&before).iter().zip(analyses(&after)) {
            let check = |old, new, expected: &dyn Fn(f64) -> f64| {
                if before.method().gives(old) {
                    for (old, new) in interval(before, old, 0.8).into_iter().zip(interval(&after, new, 0.8)) {
                        if old.is_normal() && expected(old).is_normal() {
                            assert_near(new, expected(old), 1e-5);
                        }
                    }
                }
            };
            check(Quantity::Shape, Quantity::Shape, &|shape| shape / power);
            check(Quantity::Scale, Quantity::Scale, &moved);
            check(Quantity::Quantile(0.1), Quantity::Quantile(0.1), &moved);
            check(Quantity::Reliability(0.7), Quantity::Reliability(moved(0.7)), &|reliability| reliability);
            if power == 1.0 {
                check(Quantity::Mean, Quantity::Mean, &moved);
            }
        }
    }

    #[test]
    fn neither_order_nor_counts_change_a_report((rows, shuffled) in rows().prop_flat_map(|rows| (Just(rows.clone()), Just(rows).prop_shuffle()))) {
        let listed = shuffled.into_iter().flat_map(|(observation, count)| vec![(observation, 1); count as usize]);
        let [one, other] = [Sample::new(rows), Sample::new(listed)].map(|sample| {
            let sample = sample.unwrap();
            let request = Request::new(Confidence::new(0.9, Side::Two).unwrap());
            (Analysis::new(&sample, Method::default_for(&sample)).unwrap().report(&request).unwrap(), sample.positions())
        });
        prop_assert_eq!(one, other);
    }

    #[test]
    fn bounds_are_ordered_and_nested(rows in rows()) {
        let sample = mapped(&rows, |time| time);
        for analysis in analyses(&sample) {
            let times = [1e-300, 1e-9, 1.0, 1e9, 1e300].map(Quantity::Reliability);
            let others = [Quantity::Shape, Quantity::Scale, Quantity::Mean, Quantity::Quantile(1e-9), Quantity::Quantile(0.999)];
            for quantity in times.into_iter().chain(others).filter(|&quantity| analysis.method().gives(quantity)) {
                let ([low, high], [lower, higher]) = (interval(&analysis, quantity, 0.5), interval(&analysis, quantity, 0.99));
                let most = if times.contains(&quantity) { 1.0 } else { f64::INFINITY };
                let ends = [0.0, lower, low, high, higher, most];
                prop_assert!(ends.is_sorted(), "{} {quantity:?}: {ends:?}", analysis.method());
            }
        }
    }

    #[test]
    fn a_bound_on_a_quantile_is_a_bound_on_the_reliability_there(rows in rows(), p in 0.01..0.9_f64) {
        let sample = mapped(&rows, |time| time);
        let analysis = Analysis::new(&sample, Method::default_for(&sample)).unwrap();
        let time = interval(&analysis, Quantity::Quantile(p), 0.8)[0];
        assert_near(interval(&analysis, Quantity::Reliability(time), 0.8)[0], 1.0 - p, 1e-4);
    }

    #[test]
    fn shortest_intervals_are_no_longer_and_the_region_holds_the_estimates(rows in rows()) {
        let sample = mapped(&rows, |time| time);
        let analysis = Analysis::new(&sample, Method::Conditional).unwrap();
        let region = analysis.region(0.9).unwrap();
        for (quantity, [least, most]) in [(Quantity::Shape, region.shape), (Quantity::Scale, region.scale)] {
            let shortest = analysis.bounds(quantity, Confidence::shortest(0.9).unwrap()).unwrap();
            let [lower, upper] = interval(&analysis, quantity, 0.9);
            prop_assert!(shortest.upper.unwrap() - shortest.lower.unwrap() <= 1.0001 * (upper - lower));
            prop_assert!(least < shortest.estimate && shortest.estimate < most);
        }
        let positions = sample.positions();
        prop_assert!(positions.is_sorted_by_key(|point| point.fraction));
        prop_assert!(positions.iter().all(|point| point.fraction > 0.0 && point.fraction < 1.0));
    }
}
