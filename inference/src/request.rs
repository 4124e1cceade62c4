//! Whole questions about one sample as plain data, for the command and for other languages.

use crate::error::{fraction, possible};
use crate::methods::choice::{Choice, only_weibull};
use crate::questions::{fit, predict};
use crate::{Analysis, Confidence, Error, Fit, Method, Prediction, Refusal, Request, RunningTest};
use crate::{Distribution, Sample, Side, Stop, Target};
use serde::Deserialize;
use std::borrow::Cow;
use weibull_lookup::{Options, Spread};

/// All that `weibull fit` can ask. Its keys in JSON are the names of its fields, and each may be left out.
///
/// ```
/// use weibull_inference::{FitRequest, Observation, Options, Sample, Side};
///
/// // Twenty units ran for 1,000 hours with no failure.
/// let sample = Sample::new([(Observation::Running(1000.0), 20)])?;
/// let mut request = FitRequest::default();
/// (request.shape, request.side, request.at) = (Some(2.0), Side::Lower, vec![1000.0]);
/// let fit = request.answer(&sample, &Options::new())?;
/// assert!((fit.reliability[0].bounds.lower.unwrap().powi(20) - 0.05).abs() < 1e-8);
/// # Ok::<(), weibull_inference::Error>(())
/// ```
#[derive(Debug, Clone, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct FitRequest {
    /// The confidence of every bound. At first 0.95.
    pub level: f64,
    /// Which limits are wanted. At first both.
    pub side: Side,
    /// Whether the intervals are to be the shortest, by the conditional method.
    pub shortest: bool,
    /// The distribution to fit. At first the Weibull.
    pub distribution: Distribution,
    /// How the test was stopped, if that is known: see [`Sample::stopped`].
    pub stopped: Option<Stop>,
    /// The method, in place of [`Method::default_for`].
    pub method: Option<Method>,
    /// The shape, if it is known. The data then need no failure.
    pub shape: Option<f64>,
    /// Fractions whose quantiles are wanted. At first 0.1 and 0.01.
    pub p: Vec<f64>,
    /// Ages at which the reliability is wanted.
    pub at: Vec<f64>,
    /// An age below all of those. `p` and `at` are then also answered for units that have reached it.
    pub given: Option<f64>,
    /// A value to test the mean against.
    pub test_mean: Option<f64>,
    /// Whether the joint region is wanted.
    pub region: bool,
    /// The share of the population that a two-sided tolerance interval must hold, if one is wanted.
    pub content: Option<f64>,
}

impl Default for FitRequest {
    fn default() -> Self {
        Self {
            level: 0.95,
            side: Side::Two,
            shortest: false,
            distribution: Distribution::Weibull,
            stopped: None,
            method: None,
            shape: None,
            p: vec![0.1, 0.01],
            at: vec![],
            given: None,
            test_mean: None,
            region: false,
            content: None,
        }
    }
}

impl FitRequest {
    /// Fits a sample and answers.
    ///
    /// # Errors
    /// As [`FitRequest::analysis`] and [`FitRequest::report`].
    pub fn answer(&self, sample: &Sample, options: &Options) -> Result<Fit, Error> {
        self.report(&self.analysis(sample, options)?)
    }

    /// Finds what is wrong with the request itself, before any data are read.
    ///
    /// # Errors
    /// If an argument is out of range, or two do not go together.
    pub fn check(&self) -> Result<(), Error> {
        self.request().and(self.choice()).map(drop)
    }

    /// Fits a sample, for [`FitRequest::report`] and for other questions.
    ///
    /// # Errors
    /// As [`FitRequest::check`] and [`Analysis::new`].
    pub fn analysis<'a>(
        &self,
        sample: &'a Sample,
        options: &Options,
    ) -> Result<Analysis<'a>, Error> {
        self.request()?;
        self.choice()?.fit(Cow::Borrowed(sample), options).map(Analysis)
    }

    /// The method that the sample takes when the request names none.
    pub fn default_method(&self, sample: &Sample) -> Method {
        Method::default_under(self.distribution, sample.censoring(), sample.counts())
    }

    /// Answers from a sample that is already fitted.
    ///
    /// # Errors
    /// As [`Analysis::report`].
    pub fn report(&self, analysis: &Analysis) -> Result<Fit, Error> {
        fit::report(&analysis.0, &self.request()?)
    }

    fn choice(&self) -> Result<Choice, Error> {
        let &Self { distribution, method, shape, stopped, .. } = self;
        let choice = Choice { distribution, method, shape, stopped };
        if self.region {
            only_weibull(distribution, "a joint region")?;
        }
        if self.shortest {
            only_weibull(distribution, "a shortest interval")?;
        }
        match (choice.method()?, self.shortest) {
            (_, false) => Ok(choice),
            (None | Some(Method::Conditional), true) if self.side == Side::Two => {
                Ok(Choice { method: Some(Method::Conditional), ..choice })
            }
            _ => Err(Refusal::Method
                .because("shortest intervals need two sides and the conditional method")),
        }
    }

    fn request(&self) -> Result<Request, Error> {
        let &Self { shortest, given, test_mean, region, content, .. } = self;
        let confidence = Confidence { shortest, ..Confidence::new(self.level, self.side)? };
        let possible = |name, value| possible(self.distribution, name, value);
        let age = given.map_or(Ok(f64::NEG_INFINITY), |age| possible("given", age))?;
        test_mean.map(|mean| possible("test_mean", mean)).transpose()?;
        content.map(|content| fraction("content", content)).transpose()?;
        let later = |&at: &f64| match possible("at", at)? > age {
            true => Ok(at),
            false => Err(Error::argument("at", at, format!("an age past the one given, {age}"))),
        };
        let quantiles = self.p.iter().map(|&p| fraction("p", p)).collect::<Result<_, _>>()?;
        let times = self.at.iter().map(later).collect::<Result<_, _>>()?;
        Ok(Request { confidence, quantiles, times, test_mean, region, given, content })
    }
}

/// What `weibull predict` can ask, in the manner of [`FitRequest`]. At first it is the next value.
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
}

impl Default for PredictionRequest {
    fn default() -> Self {
        Self {
            level: 0.95,
            side: None,
            distribution: Distribution::Weibull,
            stopped: None,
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
        let confidence = Confidence::new(self.level, self.side.unwrap_or(usual))?;
        let &Self { distribution, method, shape, stopped, .. } = self;
        let choice = Choice { distribution, method, shape, stopped };
        choice.method()?;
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
        match target {
            Some(target) => predict::predict(&choice.fit(sample, options)?, target, confidence),
            None => later(RunningTest::ranked(&sample)?),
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
        let plan = self.at_least.or(self.of).or(self.locations);
        Ok(Some(match (plan, self.smallest_of, self.largest_of, self.j) {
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
                    [self.at_least, self.of, self.locations].map(|count| count.unwrap_or(1));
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
