//! The conditional method against a plain grid over the posterior, written from the Weibull cdf.

use crate::{Lifetimes, assert_near, confidence, interval};
use weibull_inference::Observation::{self, Below, Between, Failed, Running};
use weibull_inference::{Analysis, Confidence, Method, Quantity, Sample, Side, Target};

fn survival(time: f64, [shape, scale]: [f64; 2]) -> f64 {
    (-(time / scale).powf(shape)).exp()
}

fn likelihood(data: &[Observation], parameters @ [shape, scale]: [f64; 2]) -> f64 {
    let term = |observation: &Observation| match *observation {
        Failed(time) => shape / time * (time / scale).powf(shape) * survival(time, parameters),
        Running(time) => survival(time, parameters),
        Below(time) => 1.0 - survival(time, parameters),
        Between(from, to) => survival(from, parameters) - survival(to, parameters),
    };
    data.iter().map(term).product()
}

/// Points of a golden-ratio lattice, even in log shape and log scale, with their posterior weights.
struct Lattice(Vec<([f64; 2], f64)>);

impl Lattice {
    fn new(data: &[Observation]) -> Self {
        const POINTS: u32 = 300_000;
        let point = |i: u32| {
            let (x, y) = (
                (f64::from(i) + 0.5) / f64::from(POINTS),
                (f64::from(i) * 0.618_033_988_749_895).fract(),
            );
            let parameters = [(5.0 * x - 2.5).exp(), (7.0 * y - 1.0).exp()];
            (parameters, likelihood(data, parameters))
        };
        Self((0..POINTS).map(point).collect())
    }

    /// The lattice gives a chance to about 0.0003.
    #[track_caller]
    fn assert_mean(&self, expected: f64, f: impl Fn([f64; 2]) -> f64) {
        let total: f64 = self.0.iter().map(|(_, weight)| weight).sum();
        let mean =
            self.0.iter().map(|&(parameters, weight)| weight * f(parameters)).sum::<f64>() / total;
        assert!((mean - expected).abs() < 0.0007, "{mean} against {expected}");
    }
}

fn cases() -> [Vec<Observation>; 3] {
    let seen = [4.1, 5.5, 7.0, 8.3, 9.9, 12.4, 16.0].map(Failed);
    let inspected = [Between(3.0, 6.0), Between(6.0, 9.0), Between(9.0, 14.0), Between(5.0, 12.0)];
    [
        [&seen[..], &[Running(6.0), Running(11.0), Running(17.0)]].concat(),
        [&seen[..], &[Below(4.0), Below(4.0), Below(6.0)]].concat(),
        [&inspected[..], &inspected, &[Below(3.0), Running(14.0), Running(14.0)]].concat(),
    ]
}

fn sample(data: &[Observation]) -> Sample {
    Sample::new(data.iter().map(|&observation| (observation, 1))).unwrap()
}

#[test]
fn estimates_are_at_the_peak_of_the_likelihood() {
    for data in cases() {
        let sample = sample(&data);
        let analysis = Analysis::new(&sample, Method::Wald).unwrap();
        let [shape, scale] =
            [Quantity::Shape, Quantity::Scale].map(|quantity| analysis.estimate(quantity).unwrap());
        for [one, other] in [[1e-6, 0.0], [-1e-6, 0.0], [0.0, 1e-6], [0.0, -1e-6]] {
            assert!(
                likelihood(&data, [shape * (1.0 + one), scale * (1.0 + other)])
                    < likelihood(&data, [shape, scale])
            );
        }
    }
}

#[test]
fn limits_and_regions_hold_their_share_of_the_posterior() {
    let value = |quantity, parameters @ [shape, scale]: [f64; 2]| match quantity {
        Quantity::Shape => shape,
        Quantity::Scale => scale,
        Quantity::Quantile(p) => scale * (-(1.0 - p).ln()).powf(1.0 / shape),
        Quantity::Reliability(at) => survival(at, parameters),
        _ => scale * statrs::function::gamma::gamma(1.0 + 1.0 / shape),
    };
    for data in cases() {
        let (sample, lattice) = (sample(&data), Lattice::new(&data));
        let analysis = Analysis::new(&sample, Method::Conditional).unwrap();
        for quantity in [
            Quantity::Shape,
            Quantity::Scale,
            Quantity::Mean,
            Quantity::Quantile(0.01),
            Quantity::Reliability(5.0),
        ] {
            let [lower, upper] = interval(&analysis, quantity, 0.9);
            lattice.assert_mean(0.05, |parameters| f64::from(value(quantity, parameters) < lower));
            lattice.assert_mean(0.05, |parameters| f64::from(value(quantity, parameters) > upper));
            let shortest = analysis.bounds(quantity, Confidence::shortest(0.9).unwrap()).unwrap();
            let range = shortest.lower.unwrap()..shortest.upper.unwrap();
            lattice.assert_mean(0.9, |parameters| {
                f64::from(range.contains(&value(quantity, parameters)))
            });
            // No other split of the tails is shorter.
            for below in [0.001, 0.005, 0.02, 0.04, 0.05, 0.06, 0.08, 0.095] {
                let limit = |level| {
                    analysis
                        .bounds(quantity, confidence(level, Side::Upper))
                        .unwrap()
                        .upper
                        .unwrap()
                };
                assert!(
                    range.end - range.start <= 1.00001 * (limit(below + 0.9) - limit(below)),
                    "{quantity:?}"
                );
            }
        }
        let region = analysis.region(0.9).unwrap();
        let edge = likelihood(&data, region.boundary[0]);
        region
            .boundary
            .iter()
            .for_each(|&parameters| assert_near(likelihood(&data, parameters), edge, 1e-5));
        lattice.assert_mean(0.9, |parameters| f64::from(likelihood(&data, parameters) > edge));
    }
}

#[test]
fn prediction_limits_hold_under_the_posterior_predictive() {
    let two_of_three_at_five = |share: f64| (3.0 * share * share - 2.0 * share.powi(3)).powi(5);
    for data in cases() {
        let (sample, lattice) = (sample(&data), Lattice::new(&data));
        let analysis = Analysis::new(&sample, Method::Conditional).unwrap();
        let limits = |target, side| {
            let limits = analysis.predict(target, confidence(0.9, side)).unwrap();
            assert!(!limits.exact);
            [limits.lower.unwrap_or(0.0), limits.upper.unwrap_or(f64::INFINITY)]
        };
        for side in [Side::Lower, Side::Upper, Side::Two] {
            let [lower, upper] = limits(Target::AtLeast { at_least: 2, of: 3, locations: 5 }, side);
            lattice.assert_mean(0.9, |parameters| {
                two_of_three_at_five(survival(lower, parameters) - survival(upper, parameters))
            });
            let [lower, upper] = limits(Target::SmallestOf(8), side);
            lattice.assert_mean(0.9, |parameters| {
                survival(lower, parameters).powi(8) - survival(upper, parameters).powi(8)
            });
        }
    }
}

/// Intervals this narrow hold what exact times do, but take the path for large samples with intervals.
#[test]
fn thousands_of_narrow_intervals_agree_with_exact_times() {
    for count in [2_000, 150_000] {
        let times = Lifetimes::new(5).draw(count);
        let narrow =
            Sample::new(times.iter().map(|time| (Between(time / 1.000001, time * 1.000001), 1)))
                .unwrap();
        let [ours, exact] = [narrow, Sample::complete(&times).unwrap()].map(|sample| {
            interval(
                &Analysis::new(&sample, Method::Conditional).unwrap(),
                Quantity::Quantile(0.01),
                0.99,
            )
        });
        assert!(
            (0..2).all(|end| (ours[end] - exact[end]).abs() < 1e-4 * (exact[1] - exact[0])),
            "{ours:?} {exact:?}"
        );
    }
}
