//! A simulated test: its true distribution, its size and its censoring.

use super::censoring::Censoring;
use anyhow::{Result, ensure};
use rand::RngExt;
use rand_chacha::ChaCha8Rng;
use std::fmt;
use weibull_inference::Observation::{self, Below, Between, Failed, Running};
use weibull_inference::{Distribution, Quantity, Record};
use weibull_numerics::quadrature::integrate;
use weibull_numerics::root;

/// Every unit's lifetime is drawn in every run.
const MOST_UNITS: u64 = 1_000_000;

/// All the samples that one test could give.
#[derive(Debug, Clone, PartialEq)]
pub struct Population {
    pub n: u64,
    pub censoring: Censoring,
    pub distribution: Distribution,
    /// The true values of [`Quantity::Shape`] and [`Quantity::Scale`].
    pub shape: f64,
    pub scale: f64,
    /// When the test ends.
    pub limit: f64,
}

impl fmt::Display for Population {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { n, censoring, shape, scale, .. } = self;
        write!(f, "n {n}, censoring {censoring}, shape {shape}, scale {scale}")?;
        // Stored work is found by this text, which did not always name a distribution.
        match self.distribution {
            Distribution::Weibull => Ok(()),
            other => write!(f, ", {other}"),
        }
    }
}

impl Population {
    pub fn new(
        n: u64,
        censoring: Censoring,
        distribution: Distribution,
        [shape, scale]: [f64; 2],
    ) -> Result<Self> {
        ensure!((2..=MOST_UNITS).contains(&n), "n is {n}, and must be from 2 to {MOST_UNITS}");
        ensure!(
            distribution.is_logarithmic() && distribution != Distribution::Exponential,
            "the {distribution} distribution has no studies of its own: the normal's rates are the \
             lognormal's, and the exponential's those of a known shape"
        );
        // Within these ranges no lifetime can overflow or round to 0.
        ensure!((0.1..=1e6).contains(&shape), "shape is {shape}, and must be from 0.1 to 1e6");
        ensure!(
            (1e-50..=1e50).contains(&scale),
            "scale is {scale}, and must be from 1e-50 to 1e50"
        );
        let mut population =
            Self { n, censoring, distribution, shape, scale, limit: f64::INFINITY };
        let censoring = &population.censoring;
        match censoring {
            &Censoring::TypeIi(r) | &Censoring::LoggedLate(r, _) | &Censoring::Progressive(r) => {
                ensure!((2..=n).contains(&r), "{censoring} needs from 2 to n = {n} failures");
            }
            &Censoring::TypeI(p) => population.limit = population.quantile(1.0 - p),
            &Censoring::Mixed(p, q) => {
                ensure!(p + q < 1.0, "{censoring} leaves no value to be seen");
                population.limit = population.quantile(1.0 - q);
            }
            &Censoring::OneInspection(p) => population.limit = population.quantile(p),
            &Censoring::LateEntry(p, q) => {
                ensure!(p <= q, "{censoring} has units enter after it ends");
                population.limit = population.quantile(q);
            }
            &Censoring::Staggered(p) => {
                let running = |end: f64| {
                    let survival =
                        |s: f64| s.exp() * distribution.standard().tails(shape * (end + s)).above;
                    integrate(survival, &[-40.0, -20.0, -10.0, -5.0, -2.0, 0.0], 1e-12)
                };
                population.limit =
                    scale * root::increasing(|end| p - running(end), 0.0, 1.0, 1e-10).exp();
            }
            &Censoring::Cohorts(p, cohorts) => {
                ensure!((1..=1000).contains(&cohorts), "{censoring} needs from 1 to 1000 cohorts");
                let share = |cohort: u64| cohort as f64 / cohorts as f64;
                let running = |end: f64| {
                    (1..=cohorts)
                        .map(|cohort| population.reliability(scale * end.exp() * share(cohort)))
                        .sum::<f64>()
                        / cohorts as f64
                };
                population.limit =
                    scale * root::increasing(|end| p - running(end), 0.0, 1.0, 1e-10).exp();
            }
            &Censoring::Inspections(times, p) => {
                ensure!(times >= 2, "{censoring} needs at least 2 inspections");
                population.limit = population.quantile(p);
            }
            Censoring::Ranks(runs) => {
                let ends = runs.as_flattened();
                let apart = runs.windows(2).all(|pair| pair[0][1] < pair[1][0]);
                ensure!(
                    ends.is_sorted() && apart && ends.iter().all(|rank| (1..=n).contains(rank)),
                    "{censoring} must increase, from 1 to n = {n}"
                );
            }
            Censoring::None | Censoring::NonDetects(_) => {}
        }
        Ok(population)
    }

    /// The time by which a fraction fails.
    pub fn quantile(&self, p: f64) -> f64 {
        self.time(-(-p).ln_1p())
    }

    /// The fraction that survives a time.
    pub fn reliability(&self, time: f64) -> f64 {
        (-self.hazard(time)).exp()
    }

    /// The true value of a quantity that a study can name.
    pub fn value(&self, quantity: Quantity) -> f64 {
        match quantity {
            Quantity::Shape => self.shape,
            Quantity::Scale => self.scale,
            Quantity::Quantile(p) => self.quantile(p),
            Quantity::Reliability(at) => self.reliability(at),
            _ => self.scale * self.distribution.standard().ln_moment(1.0 / self.shape).exp(),
        }
    }

    /// The cumulative hazard at a time.
    fn hazard(&self, time: f64) -> f64 {
        -self.distribution.standard().ln_survival(self.shape * libm::log(time / self.scale))[0]
    }

    /// The time at which the cumulative hazard is this.
    fn time(&self, hazard: f64) -> f64 {
        let value = self.distribution.standard().at_ln_cumulative_hazard(libm::log(hazard));
        self.scale * libm::exp(value / self.shape)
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
    pub fn observe(&self, lifetimes: &[f64], rng: &mut ChaCha8Rng) -> Vec<Record> {
        let limit = self.limit;
        let each = |seen: &mut dyn FnMut(f64) -> Observation| {
            lifetimes.iter().map(|&time| Record::new(seen(time), 1)).collect()
        };
        let until = |end: f64, time: f64| if time <= end { Failed(time) } else { Running(end) };
        match &self.censoring {
            Censoring::None => each(&mut Failed),
            &Censoring::TypeIi(r) => each(&mut |time| until(lifetimes[r as usize - 1], time)),
            &Censoring::LoggedLate(r, delay) => {
                let last = lifetimes[r as usize - 1];
                each(&mut |time| {
                    if time <= last { Failed(time) } else { Running(last * (1.0 + delay)) }
                })
            }
            &Censoring::Progressive(r) => {
                let withdrawn = |rank: u64| match rank == r {
                    true => self.n - r - (r - 1) * self.withdrawn(),
                    false => self.withdrawn(),
                };
                let step = |(rank, &time)| [(Failed(time), 1), (Running(time), withdrawn(rank))];
                (1..=r).zip(lifetimes).flat_map(step).map(Record::from).collect()
            }
            Censoring::TypeI(_) => each(&mut |time| until(limit, time)),
            Censoring::Staggered(_) => {
                each(&mut |time| until(limit * (1.0 - rng.random::<f64>()), time))
            }
            &Censoring::Cohorts(_, cohorts) => each(&mut |time| {
                until(limit * rng.random_range(1..=cohorts) as f64 / cohorts as f64, time)
            }),
            Censoring::NonDetects(fractions) => {
                let limits: Vec<f64> = fractions.iter().map(|&p| self.quantile(p)).collect();
                each(&mut |time| {
                    // One limit draws nothing, as in the work that earlier releases stored.
                    let place =
                        if limits.len() > 1 { rng.random_range(0..limits.len() as u32) } else { 0 };
                    if time < limits[place as usize] {
                        Below(limits[place as usize])
                    } else {
                        Failed(time)
                    }
                })
            }
            &Censoring::Mixed(p, _) => {
                let least = self.quantile(p);
                each(&mut |time| if time < least { Below(least) } else { until(limit, time) })
            }
            Censoring::OneInspection(_) => each(&mut |time| {
                let age = limit * (1.0 - rng.random::<f64>());
                if time < age { Below(age) } else { Running(age) }
            }),
            &Censoring::LateEntry(p, _) => {
                let latest = self.quantile(p);
                // The hazard that a unit has left to gather is as it was when new.
                let unit = |&time: &f64| {
                    let entry = latest * rng.random::<f64>();
                    let failure =
                        self.time(self.hazard(entry) + self.hazard(time)).max(entry.next_up());
                    Record::new(until(limit, failure), 1).entering_at(entry)
                };
                lifetimes.iter().map(unit).collect()
            }
            &Censoring::Inspections(times, _) => {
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
                rows.into_iter().map(Record::from).collect()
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
        let distributions = [Distribution::Weibull, Distribution::Lognormal].into_iter().cycle();
        let cases = [
            ("none", Found::Complete, 0.0),
            ("type-ii 10000", Found::TypeIi, 0.75),
            ("type-ii 10000 logged-late 0.001", Found::TypeI, 0.75),
            ("progressive 12000", Found::ProgressiveTypeIi, 0.7),
            ("type-i 0.3", Found::TypeI, 0.3),
            ("staggered 0.6", Found::Multiple, 0.6),
            ("staggered 0.6 in 8", Found::Multiple, 0.6),
            ("non-detects 0.2", Found::Left, 0.2),
            ("non-detects 0.2,0.6", Found::Left, 0.4),
            ("non-detects 0.2 type-i 0.3", Found::LeftAndRight, 0.5),
            ("inspections 4", Found::Interval, 1.0),
            ("inspections 4 to 0.2", Found::Interval, 1.0),
            ("one-inspection 0.9", Found::LeftAndRight, 1.0),
            ("late-entry 0.0001 to 0.6", Found::LateEntry, 0.4),
            ("ranks 3-20001,30000", Found::Interval, 0.5),
        ];
        for ((text, found, share), distribution) in cases.into_iter().zip(distributions) {
            let population =
                Population::new(40_000, Censoring::parse(text).unwrap(), distribution, [1.7, 30.0])
                    .unwrap();
            assert_eq!(population.censoring.to_string(), text);
            let rng = &mut ChaCha8Rng::seed_from_u64(1);
            let sample =
                Sample::from_records(population.observe(&population.lifetimes(rng), rng)).unwrap();
            assert_eq!((sample.censoring(), sample.counts().n), (found, 40_000));
            assert!(
                (1.0 - sample.counts().failures as f64 / 40_000.0 - share).abs() < 0.01,
                "{text}"
            );
        }
    }
}
