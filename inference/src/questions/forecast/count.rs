//! The distribution of a count of failures, mixed over the points of a posterior.
//!
//! At one point the count is a sum of Bernoulli variables. It is taken as the binomial with the same
//! mean and variance, which is exact for one cohort.

use super::fleet::Moments;
use weibull_numerics::Tails;
use weibull_numerics::binomial::AtLeast;

/// Points whose means differ by less than this many standard deviations of the count are merged.
const NEAR: f64 = 0.1;

/// Past this many standard deviations, and as many units, a binomial tail is nothing.
const FAR: f64 = 9.0;

/// A binomial distribution, and its weight in the mixture.
struct Binomial {
    weight: f64,
    trials: u64,
    mean: f64,
}

pub(super) struct Count {
    parts: Vec<Binomial>,
    units: u64,
}

impl Count {
    /// From the moments at points of equal weight, for so many units in all.
    pub fn new(mut points: Vec<Moments>, units: u64) -> Self {
        let (all, size) = (units as f64, points.len() as f64);
        // On this scale a binomial count has a standard deviation of 1.
        let bin = |moments: &Moments| {
            (2.0 * all.sqrt() * libm::asin((moments.mean / all).min(1.0).sqrt()) / NEAR) as u64
        };
        points.sort_unstable_by(|one, other| one.mean.total_cmp(&other.mean));
        let bins: Vec<(u64, Moments)> =
            points.into_iter().map(|moments| (bin(&moments), moments)).collect();
        let binomial = |near: &[(u64, Moments)]| {
            let mean = near.iter().map(|(_, point)| point.mean).sum::<f64>() / near.len() as f64;
            let middle = near[near.len() / 2].1;
            let trials =
                if middle.squares > 0.0 { middle.mean * middle.mean / middle.squares } else { all };
            let trials = trials.round().max(mean.ceil()).clamp(1.0, all) as u64;
            Binomial { weight: near.len() as f64 / size, trials, mean }
        };
        Self { parts: bins.chunk_by(|one, other| one.0 == other.0).map(binomial).collect(), units }
    }

    /// The least count at which the cumulative probability reaches `level`.
    pub fn quantile(&self, level: f64) -> u64 {
        let (mut low, mut high) = (0, self.units);
        while low < high {
            let middle = low + (high - low) / 2;
            let below: f64 = self.parts.iter().map(|part| part.weight * part.at_most(middle)).sum();
            if below >= level {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        low
    }
}

impl Binomial {
    fn at_most(&self, count: u64) -> f64 {
        let p = (self.mean / self.trials as f64).min(1.0);
        let (excess, deviation) = (count as f64 - self.mean, (self.mean * (1.0 - p)).sqrt());
        if count >= self.trials || excess.abs() > FAR * (deviation + 1.0) {
            return f64::from(excess >= 0.0 || count >= self.trials);
        }
        if deviation > 100.0 {
            // The exact tail would take thousands of terms, and differ by less than the points do.
            return Tails::of_score((excess + 0.5) / deviation).below;
        }
        AtLeast::new(count + 1, self.trials).chance(Tails { below: p, above: 1.0 - p }).above
    }
}
