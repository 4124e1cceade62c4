//! Whole questions about one sample as plain data, for the command and for other languages.

use crate::error::{fraction, positive};
use crate::questions::{fit, predict};
use crate::{Analysis, Confidence, Error, Fit, Method, Prediction, Refusal, Request, RunningTest};
use crate::{Sample, Side, Target};
use serde::Deserialize;
use weibull_lookup::{Options, Spread};

/// A known shape outside this range would overflow the hazards of ordinary times.
const SHAPES: std::ops::RangeInclusive<f64> = 1e-3..=1e9;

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

/// The method that a request names or implies, if it does.
fn chosen(method: Option<Method>, shape: Option<f64>) -> Result<Option<Method>, Error> {
    match (method, shape) {
        (_, Some(shape)) if !SHAPES.contains(&shape) => {
            Err(Error::argument("shape", shape, "from 0.001 to 1e9"))
        }
        (None | Some(Method::KnownShape), Some(_)) => Ok(Some(Method::KnownShape)),
        (Some(method), Some(_)) => Err(Refusal::Method.because(format!(
            "a known shape has bounds of its own, and cannot go with the {method} method"
        ))),
        (method, None) => Ok(method),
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
        self.request().and(self.chosen()).map(drop)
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
        let method = self.chosen()?.unwrap_or_else(|| Method::default_for(sample));
        method.fit(sample, self.shape, options).map(Analysis)
    }

    /// Answers from a sample that is already fitted.
    ///
    /// # Errors
    /// As [`Analysis::report`].
    pub fn report(&self, analysis: &Analysis) -> Result<Fit, Error> {
        fit::report(&analysis.0, &self.request()?)
    }

    fn chosen(&self) -> Result<Option<Method>, Error> {
        match (chosen(self.method, self.shape)?, self.shortest) {
            (method, false) => Ok(method),
            (None | Some(Method::Conditional), true) if self.side == Side::Two => {
                Ok(Some(Method::Conditional))
            }
            _ => Err(Refusal::Method
                .because("shortest intervals need two sides and the conditional method")),
        }
    }

    fn request(&self) -> Result<Request, Error> {
        let &Self { shortest, given, test_mean, region, content, .. } = self;
        let confidence = Confidence { shortest, ..Confidence::new(self.level, self.side)? };
        let age = given.map_or(Ok(0.0), |age| positive("given", age))?;
        test_mean.map(|mean| positive("test_mean", mean)).transpose()?;
        content.map(|content| fraction("content", content)).transpose()?;
        let later = |&at: &f64| match positive("at", at)? > age {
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
        let (method, target) = (chosen(self.method, self.shape)?, self.target()?);
        let later = |test: RunningTest| {
            test.predict(self.j.unwrap_or(0), self.spread()?, confidence, options)
        };
        if let Some((ranks, n)) = self.observed.as_ref().zip(self.n) {
            return later(RunningTest::with_ranks(sample, ranks, n)?);
        }
        let enlarged = self.n.map(|n| sample.clone().among(n)).transpose()?;
        let sample = enlarged.as_ref().unwrap_or(sample);
        let Some(target) = target else { return later(RunningTest::ranked(sample)?) };
        let method = method.unwrap_or_else(|| Method::default_for(sample));
        predict::predict(&method.fit(sample, self.shape, options)?, target, confidence)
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
                return Ok(None);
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
