//! All that can be asked of a prediction from one sample.

use crate::methods::choice::{Choice, only_weibull};
use crate::questions::predict;
use crate::{
    Confidence, Distribution, Error, Method, Monitoring, Prediction, Refusal, RunningTest, Sample,
};
use crate::{Side, Stop, Target, Threshold};
use serde::Deserialize;
use std::borrow::Cow;
use weibull_lookup::{Options, Spread};

/// What `weibull predict` can ask, in the manner of [`FitRequest`](crate::FitRequest). At first it is the next value.
#[derive(Debug, Clone, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct PredictionRequest {
    /// The chance that the limits hold. At first 0.95.
    pub level: f64,
    /// Which limits are wanted. If none is named, the upper, but the lower for `smallest_of`.
    pub side: Option<Side>,
    /// The distribution to fit. At first the Weibull.
    pub distribution: Distribution,
    /// How the test was stopped, if that is known: see [`Sample::stopped`].
    pub stopped: Option<Stop>,
    /// An age before which nothing fails, if there is one.
    pub threshold: Option<Threshold>,
    /// The method, in place of [`Method::default_for`].
    pub method: Option<Method>,
    /// The shape, if it is known.
    pub shape: Option<f64>,
    /// How many new values must be within the limits at each location. It goes with `of`.
    pub at_least: Option<u64>,
    /// How many new values are taken at each location.
    pub of: Option<u64>,
    /// How many locations there are.
    pub locations: Option<u64>,
    /// In place of those three: the smallest of so many new values.
    pub smallest_of: Option<u64>,
    /// Or the largest.
    pub largest_of: Option<u64>,
    /// Or the failure of this rank in the test that is still running.
    pub j: Option<u64>,
    /// With `j`, Chiu's statistic: `u1`, `u2`, `u3`, `u4` or `ua`. If none is named, `u2`.
    pub statistic: Option<String>,
    /// The units on test, when the sample lists only failures.
    pub n: Option<u64>,
    /// With `j` and `n`, the ranks of those failures, if they are not the first.
    pub observed: Option<Vec<u64>>,
    /// A site's probability of any false alarm in a year. With the next three, it sets the level and the
    /// locations of an upper limit, in place of `level` and `locations`.
    pub false_positive_rate: Option<f64>,
    /// The wells that are compared with the limit.
    pub wells: Option<u64>,
    /// The constituents that are monitored.
    pub constituents: Option<u64>,
    /// The comparisons of each well in a year.
    pub events: Option<u64>,
}

impl Default for PredictionRequest {
    fn default() -> Self {
        Self {
            level: 0.95,
            side: None,
            distribution: Distribution::Weibull,
            stopped: None,
            threshold: None,
            method: None,
            shape: None,
            at_least: None,
            of: None,
            locations: None,
            smallest_of: None,
            largest_of: None,
            j: None,
            statistic: None,
            n: None,
            observed: None,
            false_positive_rate: None,
            wells: None,
            constituents: None,
            events: None,
        }
    }
}

impl PredictionRequest {
    /// Fits a sample and answers.
    ///
    /// # Errors
    /// If fields do not go together, or as [`Analysis::predict`] and [`RunningTest::predict`].
    pub fn answer(&self, sample: &Sample, options: &Options) -> Result<Prediction, Error> {
        let usual = if self.smallest_of.is_some() { Side::Lower } else { Side::Upper };
        let monitoring = self.monitoring()?;
        let level = monitoring.as_ref().map_or(self.level, Monitoring::level);
        let confidence = Confidence::new(level, self.side.unwrap_or(usual))?;
        self.check()?;
        let target = self.target()?;
        let later = |test: RunningTest| {
            test.predict(self.j.unwrap_or(0), self.spread()?, confidence, options)
        };
        if let Some((ranks, n)) = self.observed.as_ref().zip(self.n) {
            return later(RunningTest::with_ranks(sample, ranks, n)?);
        }
        let sample = match self.n {
            Some(n) => Cow::Owned(sample.clone().among(n)?),
            None => Cow::Borrowed(sample),
        };
        let Some(target) = target else { return later(RunningTest::ranked(&sample)?) };
        let fitted = self.choice().fit(sample, options)?;
        let mut prediction = predict::predict(&fitted, target, confidence)?;
        if let Some((monitoring, factor)) = monitoring.zip(prediction.factors[1]) {
            let retests = [self.at_least, self.of].map(|count| count.unwrap_or(1));
            prediction.monitoring = Some(monitoring.with_power(&fitted, retests, factor)?);
        }
        Ok(prediction)
    }

    /// Finds what is wrong with the request itself, before any data are read.
    ///
    /// # Errors
    /// If an argument is out of range, or two do not go together.
    pub fn check(&self) -> Result<(), Error> {
        Confidence::new(self.level, Side::Two)?;
        self.choice().method()?;
        if self.threshold == Some(Threshold::Estimate) {
            return Err(Refusal::Method.because("a prediction needs the value of the threshold"));
        }
        self.target().map(drop)
    }

    fn choice(&self) -> Choice {
        let &Self { distribution, method, shape, stopped, threshold, .. } = self;
        Choice { distribution, method, shape, stopped, threshold }
    }

    fn monitoring(&self) -> Result<Option<Monitoring>, Error> {
        let counts = [self.wells, self.constituents, self.events];
        let others = [self.locations, self.smallest_of, self.largest_of, self.j];
        let refuse = |why| Err(Refusal::Method.because(why));
        match self.false_positive_rate {
            None if counts == [None; 3] => Ok(None),
            None => refuse("wells, constituents and events go with the site's false-positive rate"),
            Some(_) if others != [None; 4] || self.side.is_some_and(|side| side != Side::Upper) => {
                refuse(
                    "a false-positive rate is for an upper limit on at least l of m new values, and sets the locations itself",
                )
            }
            Some(rate) => Monitoring::new(rate, counts.map(|count| count.unwrap_or(1))).map(Some),
        }
    }

    /// The new values that are asked about, or nothing for a later failure.
    ///
    /// # Errors
    /// If fields do not go together.
    pub fn target(&self) -> Result<Option<Target>, Error> {
        let refuse = |why| Err(Refusal::Method.because(why));
        if self.observed.is_some() && self.j.and(self.n).is_none() {
            return refuse("the ranks observed go with j and n");
        }
        let locations = self.monitoring()?.map(|site| site.wells * site.events).or(self.locations);
        let plan = self.at_least.or(self.of).or(locations);
        Ok(Some(match (plan, self.smallest_of, self.largest_of, self.j) {
            (None, None, None, Some(_)) if self.threshold.is_some() => {
                return refuse("a later failure takes no threshold");
            }
            (None, None, None, Some(_)) if self.method.is_none() && self.shape.is_none() => {
                return only_weibull(self.distribution, "a later failure of the same test")
                    .map(|()| None);
            }
            (None, None, None, Some(_)) => {
                return refuse("a later failure takes no method and no known shape");
            }
            _ if self.statistic.is_some() => return refuse("a statistic goes only with j"),
            (None, Some(of), None, None) => Target::SmallestOf(of),
            (None, None, Some(of), None) => Target::LargestOf(of),
            (_, None, None, None) if self.at_least.is_some() == self.of.is_some() => {
                let [at_least, of, locations] =
                    [self.at_least, self.of, locations].map(|count| count.unwrap_or(1));
                Target::AtLeast { at_least, of, locations }
            }
            (_, None, None, None) => return refuse("at_least and of go together"),
            _ => {
                return refuse(
                    "ask for one thing: at least l of m, the smallest, the largest, or failure j",
                );
            }
        }))
    }

    /// The statistic for a later failure.
    ///
    /// # Errors
    /// If it is not one of Chiu's.
    pub fn spread(&self) -> Result<Spread, Error> {
        Ok(match self.statistic.as_deref().unwrap_or("u2") {
            "u1" => Spread::U1,
            "u2" => Spread::U2,
            "u3" => Spread::U3,
            "u4" => Spread::U4,
            "ua" => Spread::Ua,
            other => {
                return Err(Error::argument("statistic", other, "one of u1, u2, u3, u4 and ua"));
            }
        })
    }
}
