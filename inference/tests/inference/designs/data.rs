//! Tests simulated with no help from the crate.

use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use statrs::distribution::{ContinuousCDF, Normal};
use std::f64::consts::PI;
use weibull_inference::Observation::{self, Below, Between, Failed, Running};
use weibull_inference::{Distribution, Record};

/// A distribution of lives, with this scale or median.
#[derive(Debug, Clone, Copy)]
pub struct Truth(pub Distribution, pub f64);

impl Truth {
    /// `1 / σ`. Each distribution's lives have much the same spread.
    pub fn shape(self) -> f64 {
        match self.0 {
            Distribution::Exponential => 1.0,
            Distribution::Loglogistic => 3.0,
            _ => 2.0,
        }
    }

    pub fn quantile(self, p: f64) -> f64 {
        let z = match self.0 {
            Distribution::Lognormal => Normal::standard().inverse_cdf(p),
            Distribution::Loglogistic => (p / (1.0 - p)).ln(),
            _ => (-(-p).ln_1p()).ln(),
        };
        self.1 * (z / self.shape()).exp()
    }

    pub fn reliability(self, time: f64) -> f64 {
        let z = self.shape() * (time / self.1).ln();
        match self.0 {
            Distribution::Lognormal => Normal::standard().sf(z),
            Distribution::Loglogistic => 1.0 / (1.0 + z.exp()),
            _ => (-z.exp()).exp(),
        }
    }

    pub fn mean(self) -> f64 {
        let sigma = 1.0 / self.shape();
        self.1
            * match self.0 {
                Distribution::Lognormal => (0.5 * sigma * sigma).exp(),
                Distribution::Loglogistic => PI * sigma / (PI * sigma).sin(),
                _ => statrs::function::gamma::gamma(1.0 + sigma),
            }
    }
}

/// How the units at one setting are watched.
#[derive(Debug, Clone, Copy)]
pub enum Watch {
    /// Until this many have failed.
    Failures(usize),
    /// The same, but the survivors are logged 0.1% late.
    LoggedLate(usize),
    /// To the end, but one unit is withdrawn at each of the first two failures.
    Progressive,
    /// Until this time.
    Time(f64),
    /// Each until a random time of its own, with this median.
    Random(f64),
    /// To the end, but a time below this one is not seen.
    Limit(f64),
    /// At 2, 4, 8, 16 and 32.
    Inspections,
    /// Each is inspected once, at a random age up to this.
    Once(f64),
    /// Each from a random age up to the first, until the second.
    LateEntry(f64, f64),
    /// Each from a random age up to the first, for as long as the second.
    Window(f64, f64),
}

impl Watch {
    pub fn has_pivots(self) -> bool {
        matches!(self, Self::Failures(_) | Self::Progressive)
    }
}

/// Seeded tests.
pub struct Laboratory(ChaCha8Rng);

impl Laboratory {
    pub fn new(seed: u64) -> Self {
        Self(ChaCha8Rng::seed_from_u64(seed))
    }

    fn uniform(&mut self) -> f64 {
        self.0.random_range(1e-12..1.0)
    }

    /// The life of a unit that has reached `age`.
    fn life(&mut self, truth: Truth, age: f64) -> f64 {
        truth.quantile(1.0 - truth.reliability(age) * self.uniform())
    }

    pub fn test(&mut self, truth: Truth, units: usize, watch: Watch) -> Vec<Record> {
        let entries: Vec<f64> = match watch {
            Watch::LateEntry(latest, _) | Watch::Window(latest, _) => {
                (0..units).map(|_| latest * self.uniform()).collect()
            }
            _ => vec![0.0; units],
        };
        let lives: Vec<f64> = entries.iter().map(|&age| self.life(truth, age)).collect();
        if matches!(watch, Watch::Progressive) {
            return progressive(lives).map(|observation| Record::new(observation, 1)).collect();
        }
        let mut sorted = lives.clone();
        sorted.sort_by(f64::total_cmp);
        let observe = |(&life, &entry): (&f64, &f64)| {
            let until = |end: f64| if life <= end { Failed(life) } else { Running(end) };
            let observation = match watch {
                Watch::Failures(r) => until(sorted[r - 1]),
                Watch::LoggedLate(r) if life > sorted[r - 1] => Running(1.001 * sorted[r - 1]),
                Watch::Time(end) | Watch::LateEntry(_, end) => until(end),
                Watch::Window(_, length) => until(entry + length),
                Watch::Random(median) => until(median * (-self.uniform().log2()).sqrt()),
                Watch::Limit(limit) if life < limit => Below(limit),
                Watch::Inspections => inspected(life),
                Watch::Once(latest) => match latest * self.uniform() {
                    age if life < age => Below(age),
                    age => Running(age),
                },
                Watch::LoggedLate(_) | Watch::Limit(_) | Watch::Progressive => Failed(life),
            };
            Record::new(observation, 1).entering_at(entry)
        };
        lives.iter().zip(&entries).map(observe).collect()
    }
}

fn progressive(mut left: Vec<f64>) -> impl Iterator<Item = Observation> {
    let mut seen = Vec::new();
    for _ in 0..2 {
        let first = left.iter().copied().fold(f64::INFINITY, f64::min);
        left.retain(|&life| life != first);
        left.pop();
        seen.extend([Failed(first), Running(first)]);
    }
    seen.into_iter().chain(left.into_iter().map(Failed))
}

fn inspected(life: f64) -> Observation {
    match life.log2().ceil().exp2() {
        ..=2.0 => Below(2.0),
        64.0.. => Running(32.0),
        end => Between(end / 2.0, end),
    }
}
