//! Limits for a later failure of the same test (Chiu et al., 2006).

use super::predict::Prediction;
use crate::model::real::ln_ratio;
use crate::results::notes;
use crate::{Censoring, Confidence, Counts, Error, Method, NoteKind, Refusal, Sample};
use weibull_engine::plain::Ranks;
use weibull_lookup::{Distribution, Options, Scheme, Spread};

/// The largest test that [`Scheme`] takes. It is checked before the counts are expanded to ranks.
const MOST_UNITS: u64 = 100_000;

/// A test in which the failures of some ranks have been seen.
#[derive(Debug, Clone)]
pub struct RunningTest {
    counts: Counts,
    censoring: Censoring,
    ranks: Vec<u64>,
    times: Vec<f64>,
    /// The time that the surviving units have reached.
    now: f64,
}

fn unranked(reason: &str) -> Error {
    Refusal::Data
        .because(format!("a later failure needs the ranks of the failures seen, but {reason}"))
}

/// Each failure time once for each of its units.
fn expanded(sample: &Sample, n: u64) -> Result<Vec<f64>, Error> {
    sample.check_support(Distribution::Weibull)?;
    if n.max(sample.counts().n) > MOST_UNITS {
        let message = format!("a later failure can be predicted for at most {MOST_UNITS} units");
        return Err(Refusal::Limit.because(message));
    }
    let units = |&(time, count): &(f64, u64)| std::iter::repeat_n(time, count as usize);
    Ok(sample.failed.iter().flat_map(units).collect())
}

impl RunningTest {
    /// Takes the ranks from the sample. A failure that was missed is one below a limit or in an
    /// interval, which must not span a failure that was seen.
    ///
    /// # Errors
    /// If the sample does not fix the ranks, has under two failures seen, or has no unit running.
    pub fn of_sample(sample: &Sample) -> Result<Self, Error> {
        Self::ranked(sample).map_err(Error::untyped)
    }

    pub(crate) fn ranked(sample: &Sample) -> Result<Self, Error> {
        let counts = sample.counts();
        if counts.late_entries > 0 {
            return Err(unranked("some units entered late"));
        }
        let times = expanded(sample, counts.n)?;
        let [_, .., last] = times[..] else { return Err(unranked("fewer than two were seen")) };
        let idle =
            "no unit is still running: list the survivors, or give the number of units on test";
        let apart = "the survivors have not all reached one time, at or after the last failure";
        let now = match sample.running[..] {
            [] => return Err(Refusal::Data.because(idle)),
            [(now, _)] if now >= last => now,
            _ => return Err(unranked(apart)),
        };
        let mut missed = vec![0; times.len()];
        let below = sample.below.iter().map(|&(to, count)| ((0.0, to), count));
        for ((from, to), count) in below.chain(sample.between.iter().copied()) {
            let next = times.partition_point(|&time| time <= from);
            if times.get(next).is_none_or(|&time| time < to) {
                return Err(unranked(&format!(
                    "the failure from {from} to {to} is not known to come before the next one seen"
                )));
            }
            missed[next] += count;
        }
        let ranks = missed.iter().scan(0, |rank, missed| {
            *rank += missed + 1;
            Some(*rank)
        });
        Ok(Self { counts, censoring: sample.censoring(), ranks: ranks.collect(), times, now })
    }

    /// The failures of a complete `sample` have these increasing `ranks` among `n` units.
    ///
    /// # Errors
    /// If the sample is censored, or there is not one rank for each failure, each below `n`.
    pub fn with_ranks(sample: &Sample, ranks: &[u64], n: u64) -> Result<Self, Error> {
        if sample.censoring() != Censoring::Complete {
            return Err(Error::Unsupported(
                "with the ranks given, the data must list only the failures seen".into(),
            ));
        }
        let times = expanded(sample, n).map_err(Error::untyped)?;
        if ranks.len() != times.len() {
            let allowed = format!("{}, one for each failure", times.len());
            let given = ranks.len();
            return Err(Error::argument("observed", format_args!("{given} ranks"), allowed));
        }
        Scheme::new(n, ranks)?;
        let (seen, first, last) = (ranks.len() as u64, ranks[0], ranks[ranks.len() - 1]);
        let counts = Counts {
            n,
            failures: seen,
            right_censored: n - last,
            left_censored: first - 1,
            interval_censored: last - first + 1 - seen,
            late_entries: 0,
        };
        let censoring = match (counts.left_censored, counts.interval_censored) {
            (0, 0) => Censoring::TypeIi,
            (_, 0) => Censoring::LeftAndRight,
            _ => Censoring::Interval,
        };
        Ok(Self { counts, censoring, ranks: ranks.to_vec(), now: times[times.len() - 1], times })
    }

    /// Limits for the time of the `j`-th failure.
    ///
    /// # Errors
    /// If `j` is not a later rank, ties make the spread zero, or the factor cannot be simulated.
    pub fn predict(
        &self,
        j: u64,
        spread: Spread,
        confidence: Confidence,
        options: &Options,
    ) -> Result<Prediction, Error> {
        let scheme = Scheme::with_options(self.counts.n, &self.ranks, options)?;
        let (last, rank) = (self.times[self.times.len() - 1], self.ranks[self.ranks.len() - 1]);
        let logs: Vec<f64> = self.times.iter().map(|&time| ln_ratio(time, last)).collect();
        if confidence.shortest {
            return Err(Error::Unsupported("predictions have equal tails".into()));
        }
        let order = [Spread::U1, Spread::U2, Spread::U3, Spread::U4, Spread::Ua];
        let mut spreads =
            order.into_iter().zip(Ranks::new(self.counts.n, &self.ranks).spreads(&logs));
        let Some((_, width)) = spreads.find(|&(name, width)| name == spread && width > 0.0) else {
            let message = format!("tied failures leave the statistic {spread:?} with no spread");
            return Err(Error::Unsupported(message));
        };

        // If the test has run on since the last failure, the wait starts from the present.
        let exact = self.now == last;
        let waited = ln_ratio(self.now, last) / width;
        let found =
            confidence.limits(|above, _| Ok(scheme.order_statistic(j, spread, 1.0 - above)?))?;
        let factors = found.map(|factor| factor.map(|factor| waited + factor.value));
        let limits @ [lower, upper] =
            factors.map(|factor| factor.map(|t| last * libm::exp(t * width)));
        let errors = [0, 1].map(|end| Some(limits[end]? * libm::expm1(found[end]?.error * width)));
        let mut notes = vec![NoteKind::Exactness.note(match exact {
            true => format!(
                "Exact, if the ranks to be observed, up to failure {rank}, did not depend on the times."
            ),
            false => format!(
                "Approximate: the survivors have run on since failure {rank}, and the wait is counted from their present time as if that failure were now."
            ),
        })];
        notes.extend(notes::infinite(upper.is_some_and(f64::is_infinite)));
        let Self { counts, censoring, .. } = *self;
        Ok(Prediction {
            lower,
            upper,
            exact,
            confidence,
            factors,
            errors,
            counts,
            censoring,
            distribution: Distribution::Weibull,
            method: Method::Pivotal,
            threshold: None,
            monitoring: None,
            notes: notes::sentences(&notes),
            typed_notes: notes,
        })
    }
}
