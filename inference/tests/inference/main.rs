//! The inference crate through its public interface.

// Expected values come from the platform's functions, which share no code with the crate's.
#![allow(clippy::disallowed_methods)]

mod answers;
mod cautions;
mod censoring;
mod comparison;
mod continuity;
mod coverage;
mod decisions;
mod designs;
mod distributions;
mod guarded;
mod known_shape;
mod likelihood;
mod models;
mod papers;
mod plans;
mod posterior;
mod properties;
mod rank_regression;
mod regression;
mod requests;
mod settings;

use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use weibull_inference::{Analysis, Confidence, Quantity, Side};

fn confidence(level: f64, side: Side) -> Confidence {
    Confidence::new(level, side).unwrap()
}

/// The equal-tailed interval.
fn interval(analysis: &Analysis, quantity: Quantity, level: f64) -> [f64; 2] {
    let bounds = analysis.bounds(quantity, confidence(level, Side::Two)).unwrap();
    [bounds.lower.unwrap(), bounds.upper.unwrap()]
}

#[track_caller]
fn assert_near(ours: f64, expected: f64, relative: f64) {
    assert!(
        ours == expected || (ours / expected - 1.0).abs() <= relative,
        "{ours} is not within {relative} of {expected}"
    );
}

/// Seeded lifetimes with shape 2 and scale 10.
struct Lifetimes(ChaCha8Rng);

impl Lifetimes {
    const SHAPE: f64 = 2.0;
    const SCALE: f64 = 10.0;

    fn new(seed: u64) -> Self {
        Self(ChaCha8Rng::seed_from_u64(seed))
    }

    fn draw(&mut self, count: usize) -> Vec<f64> {
        let one = |_| Self::SCALE * (-(1.0 - self.0.random::<f64>()).ln()).powf(1.0 / Self::SHAPE);
        (0..count).map(one).collect()
    }

    fn sorted(&mut self, count: usize) -> Vec<f64> {
        let mut times = self.draw(count);
        times.sort_by(f64::total_cmp);
        times
    }
}
