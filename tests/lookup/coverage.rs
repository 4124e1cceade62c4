//! Bounds on simulated Weibull data, fitted by code that shares nothing with the engine.

use crate::tabulated;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use weibull_lookup::Plan;

const SHAPE: f64 = 1.7;
const SCALE: f64 = 250.0;
const SAMPLES: u32 = 20_000;

fn sorted_lifetimes(rng: &mut ChaCha8Rng, n: usize) -> Vec<f64> {
    let lifetime = |_| SCALE * (-(1.0 - rng.random::<f64>()).ln()).powf(1.0 / SHAPE);
    let mut times: Vec<f64> = (0..n).map(lifetime).collect();
    times.sort_by(f64::total_cmp);
    times
}

/// Shape and scale from the first `r` of the `times`, by bisection.
fn estimates(times: &[f64], r: usize) -> (f64, f64) {
    let logs: Vec<f64> = times.iter().map(|time| (time / times[r - 1]).min(1.0).ln()).collect();
    let sum =
        |shape: f64, power| logs.iter().map(|x| x.powi(power) * (shape * x).exp()).sum::<f64>();
    let mean = logs[..r].iter().sum::<f64>() / r as f64;
    let (mut low, mut high) = (1e-2_f64, 1e6);
    for _ in 0..22 {
        let shape = (low * high).sqrt();
        let score = sum(shape, 1) / sum(shape, 0) - 1.0 / shape - mean;
        *(if score < 0.0 { &mut low } else { &mut high }) = shape;
    }
    (low, times[r - 1] * (sum(low, 0) / r as f64).powf(1.0 / low))
}

/// Each of the 18 checks allows four standard errors.
#[test]
fn bounds_cover_at_their_level() {
    let mut rng = ChaCha8Rng::seed_from_u64(1);
    for (n, r, level) in [(10, 10, 0.95), (12, 5, 0.9), (25, 22, 0.05)] {
        let design = tabulated(n as u64, r as u64);
        let [shape_factor, scale_factor, b10_factor, prediction_factor, unbiasing] = [
            design.shape(level),
            design.scale(level),
            design.tolerance(0.1, level),
            design.prediction(Plan::new(2, 3, 2).unwrap(), level),
            design.unbiasing(),
        ]
        .map(|factor| factor.unwrap().value);
        let (b10, mut covered, mut shapes) =
            (SCALE * (-0.9_f64.ln()).powf(1.0 / SHAPE), [0; 5], vec![]);
        for _ in 0..SAMPLES {
            let (shape, scale) = estimates(&sorted_lifetimes(&mut rng, n), r);
            let reliability = (-(b10 / scale).powf(shape)).exp().min(1.0 - 1e-15);
            let limit = scale * (prediction_factor / shape).exp();
            let holds = [
                shape / shape_factor <= SHAPE,
                scale * (-scale_factor / shape).exp() <= SCALE,
                scale * (-b10_factor / shape).exp() <= b10,
                design.reliability(reliability, level).unwrap().value <= 0.9,
                (0..2).all(|_| sorted_lifetimes(&mut rng, 3)[1] <= limit),
            ];
            covered.iter_mut().zip(holds).for_each(|(count, holds)| *count += u32::from(holds));
            shapes.push(unbiasing * shape);
        }
        let samples = f64::from(SAMPLES);
        let slack = 4.0 * (level * (1.0 - level) / samples).sqrt();
        assert!(
            covered.iter().all(|&count| (f64::from(count) / samples - level).abs() < slack),
            "{covered:?}"
        );
        let miss = shapes.iter().map(|shape| shape - SHAPE);
        assert!(
            miss.clone().sum::<f64>().abs()
                < 4.0 * miss.map(|miss| miss * miss).sum::<f64>().sqrt()
        );
    }
}
