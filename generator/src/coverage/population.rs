//! A simulated test: its true distribution, its size and its censoring.

use anyhow::{Context, Result, bail, ensure};
use rand::RngExt;
use rand_chacha::ChaCha8Rng;
use std::fmt;
use weibull_inference::Observation::{self, Below, Between, Failed, Running};
use weibull_numerics::quadrature::integrate;
use weibull_numerics::root;

/// Every unit's lifetime is drawn in every run.
const MOST_UNITS: u64 = 1_000_000;
/// The fraction that has failed by the last inspection.
const INSPECTED: f64 = 0.9;

/// How a test is censored. A fraction is that of the units which are censored on average.
#[derive(Debug, Clone, PartialEq)]
pub enum Censoring {
    None,
    /// It stops at this failure.
    TypeIi(u64),
    /// It stops at this failure, and an equal number of units is withdrawn at each before it.
    Progressive(u64),
    /// It stops at a fixed time.
    TypeI(f64),
    /// Units enter at random over the whole length of the test.
    Staggered(f64),
    /// There is one detection limit.
    NonDetects(f64),
    /// Failures are found only at this many evenly spaced inspections.
    Inspections(u64),
    /// Only the failures in these runs of ranks are seen.
    Ranks(Vec<[u64; 2]>),
}

impl Censoring {
    pub fn parse(text: &str) -> Result<Self> {
        let count = |word: &str| word.parse().with_context(|| format!("{word} is not a count"));
        let fraction = |word: &str| {
            let fraction = word.parse().ok().filter(|p| (1e-6..=0.999_999).contains(p));
            fraction.with_context(|| format!("{word} is not a fraction from 0.000001 to 0.999999"))
        };
        let run = |run: &str| {
            let (first, last) = run.split_once('-').unwrap_or((run, run));
            Ok([count(first)?, count(last)?])
        };
        Ok(match text.split_whitespace().collect::<Vec<_>>()[..] {
            ["none"] => Self::None,
            ["type-ii", r] => Self::TypeIi(count(r)?),
            ["progressive", r] => Self::Progressive(count(r)?),
            ["type-i", p] => Self::TypeI(fraction(p)?),
            ["staggered", p] => Self::Staggered(fraction(p)?),
            ["non-detects", p] => Self::NonDetects(fraction(p)?),
            ["inspections", times] => Self::Inspections(count(times)?),
            ["ranks", runs] => Self::Ranks(runs.split(',').map(run).collect::<Result<_>>()?),
            _ => bail!(
                "it must be none, type-ii R, progressive R, type-i P, staggered P, non-detects P, \
                 inspections K, or ranks and a list such as 3-6,9-10"
            ),
        })
    }
}

impl fmt::Display for Censoring {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::None => write!(f, "none"),
            Self::TypeIi(r) => write!(f, "type-ii {r}"),
            Self::Progressive(r) => write!(f, "progressive {r}"),
            Self::TypeI(p) => write!(f, "type-i {p}"),
            Self::Staggered(p) => write!(f, "staggered {p}"),
            Self::NonDetects(p) => write!(f, "non-detects {p}"),
            Self::Inspections(times) => write!(f, "inspections {times}"),
            Self::Ranks(runs) => {
                let run = |&[first, last]: &[u64; 2]| match first == last {
                    true => first.to_string(),
                    false => format!("{first}-{last}"),
                };
                write!(f, "ranks {}", runs.iter().map(run).collect::<Vec<_>>().join(","))
            }
        }
    }
}

/// All the samples that one test could give.
#[derive(Debug, Clone, PartialEq)]
pub struct Population {
    pub n: u64,
    pub censoring: Censoring,
    pub shape: f64,
    pub scale: f64,
    /// When the test ends, or the detection limit.
    limit: f64,
}

impl fmt::Display for Population {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { n, censoring, shape, scale, .. } = self;
        write!(f, "n {n}, censoring {censoring}, shape {shape}, scale {scale}")
    }
}

impl Population {
    pub fn new(n: u64, censoring: Censoring, shape: f64, scale: f64) -> Result<Self> {
        ensure!((2..=MOST_UNITS).contains(&n), "n is {n}, and must be from 2 to {MOST_UNITS}");
        // Within these ranges no lifetime can overflow or round to 0.
        ensure!((0.1..=1e6).contains(&shape), "shape is {shape}, and must be from 0.1 to 1e6");
        ensure!(
            (1e-50..=1e50).contains(&scale),
            "scale is {scale}, and must be from 1e-50 to 1e50"
        );
        let mut population = Self { n, censoring, shape, scale, limit: f64::INFINITY };
        let censoring = &population.censoring;
        match censoring {
            &Censoring::TypeIi(r) | &Censoring::Progressive(r) => {
                ensure!((2..=n).contains(&r), "{censoring} needs from 2 to n = {n} failures");
            }
            &Censoring::TypeI(p) => population.limit = population.quantile(1.0 - p),
            &Censoring::NonDetects(p) => population.limit = population.quantile(p),
            &Censoring::Staggered(p) => {
                let running = |end: f64| {
                    let survival = |s: f64| s.exp() * (-(shape * (end + s)).exp()).exp();
                    integrate(survival, &[-40.0, -20.0, -10.0, -5.0, -2.0, 0.0], 1e-12)
                };
                population.limit =
                    scale * root::increasing(|end| p - running(end), 0.0, 1.0, 1e-10).exp();
            }
            Censoring::Inspections(times) => {
                ensure!(*times >= 2, "{censoring} needs at least 2 inspections");
                population.limit = population.quantile(INSPECTED);
            }
            Censoring::Ranks(runs) => {
                let ends = runs.as_flattened();
                let apart = runs.windows(2).all(|pair| pair[0][1] < pair[1][0]);
                ensure!(
                    ends.is_sorted() && apart && ends.iter().all(|rank| (1..=n).contains(rank)),
                    "{censoring} must increase, from 1 to n = {n}"
                );
            }
            Censoring::None => {}
        }
        Ok(population)
    }

    /// The time by which a fraction fails.
    pub fn quantile(&self, p: f64) -> f64 {
        self.time(-(-p).ln_1p())
    }

    /// The fraction that survives a time.
    pub fn reliability(&self, time: f64) -> f64 {
        (-(time / self.scale).powf(self.shape)).exp()
    }

    fn time(&self, hazard: f64) -> f64 {
        self.scale * libm::pow(hazard, 1.0 / self.shape)
    }

    /// The ranks of the failures that are seen, if the test fixes them.
    pub fn ranks(&self) -> Option<Vec<u64>> {
        match &self.censoring {
            &Censoring::TypeIi(r) => Some((1..=r).collect()),
            Censoring::Ranks(runs) => Some(runs.iter().flat_map(|&[a, b]| a..=b).collect()),
            _ => None,
        }
    }

    /// Under progressive censoring, the units withdrawn at each failure but the last.
    fn withdrawn(&self) -> u64 {
        if let Censoring::Progressive(r) = self.censoring { (self.n - r) / r } else { 0 }
    }

    /// The times of all the failures in order, were the test to run to its end.
    pub fn lifetimes(&self, rng: &mut ChaCha8Rng) -> Vec<f64> {
        let mut hazard = 0.0;
        let next = |at_risk: u64| {
            hazard -= libm::log(rng.sample(rand::distr::Open01)) / at_risk as f64;
            self.time(hazard)
        };
        (1..=self.n).rev().step_by(1 + self.withdrawn() as usize).map(next).collect()
    }

    /// What the test shows of those `lifetimes`.
    pub fn observe(&self, lifetimes: &[f64], rng: &mut ChaCha8Rng) -> Vec<(Observation, u64)> {
        let limit = self.limit;
        let each = |seen: &mut dyn FnMut(f64) -> Observation| {
            lifetimes.iter().map(|&time| (seen(time), 1)).collect()
        };
        let until = |end: f64, time: f64| if time <= end { Failed(time) } else { Running(end) };
        match &self.censoring {
            Censoring::None => each(&mut Failed),
            &Censoring::TypeIi(r) => each(&mut |time| until(lifetimes[r as usize - 1], time)),
            &Censoring::Progressive(r) => {
                let withdrawn = |rank: u64| match rank == r {
                    true => self.n - r - (r - 1) * self.withdrawn(),
                    false => self.withdrawn(),
                };
                let step = |(rank, &time)| [(Failed(time), 1), (Running(time), withdrawn(rank))];
                (1..=r).zip(lifetimes).flat_map(step).collect()
            }
            Censoring::TypeI(_) => each(&mut |time| until(limit, time)),
            Censoring::Staggered(_) => {
                each(&mut |time| until(limit * (1.0 - rng.random::<f64>()), time))
            }
            Censoring::NonDetects(_) => {
                each(&mut |time| if time < limit { Below(limit) } else { Failed(time) })
            }
            &Censoring::Inspections(times) => {
                let gap = limit / times as f64;
                each(&mut |time| match (time / gap).floor() {
                    0.0 => Below(gap),
                    passed if passed < times as f64 => Between(passed * gap, (passed + 1.0) * gap),
                    _ => Running(limit),
                })
            }
            Censoring::Ranks(runs) => {
                let time = |rank: u64| lifetimes[rank as usize - 1];
                let (mut rows, mut last) = (Vec::new(), 0);
                for &[first, end] in runs {
                    let missed = if last == 0 {
                        Below(time(first))
                    } else {
                        Between(time(last), time(first))
                    };
                    rows.push((missed, first - last - 1));
                    rows.extend((first..=end).map(|rank| (Failed(time(rank)), 1)));
                    last = end;
                }
                rows.push((Running(time(last)), self.n - last));
                rows
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use rand::SeedableRng;
    use weibull_inference::{Censoring as Found, Sample};

    /// The censored share of 40,000 units is allowed four standard errors, which is at most 0.01.
    #[test]
    fn each_censoring_reads_back_and_censors_its_share() {
        for (text, found, share) in [
            ("none", Found::Complete, 0.0),
            ("type-ii 10000", Found::TypeIi, 0.75),
            ("progressive 12000", Found::ProgressiveTypeIi, 0.7),
            ("type-i 0.3", Found::TypeI, 0.3),
            ("staggered 0.6", Found::Multiple, 0.6),
            ("non-detects 0.2", Found::Left, 0.2),
            ("inspections 4", Found::Interval, 1.0),
            ("ranks 3-20001,30000", Found::Interval, 0.5),
        ] {
            let population =
                Population::new(40_000, Censoring::parse(text).unwrap(), 1.7, 30.0).unwrap();
            assert_eq!(population.censoring.to_string(), text);
            let rng = &mut ChaCha8Rng::seed_from_u64(1);
            let sample = Sample::new(population.observe(&population.lifetimes(rng), rng)).unwrap();
            assert_eq!((sample.censoring(), sample.counts().n), (found, 40_000));
            assert!(
                (1.0 - sample.counts().failures as f64 / 40_000.0 - share).abs() < 0.01,
                "{text}"
            );
        }
    }
}
