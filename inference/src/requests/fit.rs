//! All that can be asked of the fit of one sample.

use crate::error::{above_one, fraction, possible};
use crate::methods::choice::{Choice, only_weibull};
use crate::methods::competing;
use crate::questions::{fit, ranking};
use crate::{Analysis, Confidence, Distribution, Error, Fit, Method, Ranking, Refusal, Request};
use crate::{Modes, ModesAnalysis, Sample, Side, Stop, Threshold};
use serde::Deserialize;
use std::borrow::Cow;
use weibull_lookup::Options;

/// Beyond these, the fractions of specimens that stand for a part round to 0 or 1.
const SIZE_RATIOS: std::ops::RangeInclusive<f64> = 1e-12..=1e12;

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
    /// An age before which nothing fails, if there is one.
    pub threshold: Option<Threshold>,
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
    /// Every bound is for a part of this many times the specimens' size, which fails at its weakest
    /// link. A sudden-death test, of the first failure in each set of `m`, has `1 / m`.
    pub size_ratio: Option<f64>,
    /// The cost of a failure in planned replacements, if the best age of replacement is wanted.
    pub cost_ratio: Option<f64>,
}

impl Default for FitRequest {
    fn default() -> Self {
        Self {
            level: 0.95,
            side: Side::Two,
            shortest: false,
            distribution: Distribution::Weibull,
            stopped: None,
            threshold: None,
            method: None,
            shape: None,
            p: vec![0.1, 0.01],
            at: vec![],
            given: None,
            test_mean: None,
            region: false,
            content: None,
            size_ratio: None,
            cost_ratio: None,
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
        let mut fitted = self.choice()?.fit(Cow::Borrowed(sample), options)?;
        fitted.resize(self.size_ratio.unwrap_or(1.0));
        Ok(Analysis(fitted))
    }

    /// Fits each of several competing modes, and the system that they make.
    ///
    /// # Errors
    /// As [`FitRequest::analysis`], or if the request names a method, a threshold or a size ratio.
    pub fn analysis_by_modes<'a>(
        &self,
        modes: &'a Modes,
        options: &Options,
    ) -> Result<ModesAnalysis<'a>, Error> {
        let (request, choice) = (self.request()?, self.choice()?);
        if choice.method.is_some() || self.threshold.is_some() || self.size_ratio.is_some() {
            return Err(Refusal::Method
                .because("competing modes take no method, no threshold and no size ratio"));
        }
        let mut notes = Vec::new();
        let fits = competing::fit_each(choice, modes, options, &mut notes)?;
        ModesAnalysis::new(modes, fits, request, notes)
    }

    /// Fits every distribution in place of [`FitRequest::distribution`], and ranks the fits.
    ///
    /// # Errors
    /// As [`FitRequest::answer`], if no distribution of two parameters can be fitted.
    pub fn ranking(&self, sample: &Sample, options: &Options) -> Result<Ranking, Error> {
        ranking::rank(|distribution| Self { distribution, ..self.clone() }.answer(sample, options))
    }

    /// The method that the sample takes when the request names none.
    pub fn default_method(&self, sample: &Sample) -> Method {
        Choice { distribution: self.distribution, ..Choice::default() }.default_method(sample)
    }

    /// Answers from a sample that is already fitted.
    ///
    /// # Errors
    /// As [`Analysis::report`].
    pub fn report(&self, analysis: &Analysis) -> Result<Fit, Error> {
        fit::report(&analysis.0, &self.request()?)
    }

    fn choice(&self) -> Result<Choice, Error> {
        let &Self { distribution, method, shape, stopped, threshold, .. } = self;
        let choice = Choice { distribution, method, shape, stopped, threshold };
        if self.region {
            only_weibull(distribution, "a joint region")?;
        }
        if self.shortest {
            only_weibull(distribution, "a shortest interval")?;
        }
        self.check_decisions()?;
        match (choice.method()?, self.shortest) {
            (_, false) => Ok(choice),
            (None | Some(Method::Conditional), true) if self.side == Side::Two => {
                Ok(Choice { method: Some(Method::Conditional), ..choice })
            }
            _ => Err(Refusal::Method
                .because("shortest intervals need two sides and the conditional method")),
        }
    }

    fn check_decisions(&self) -> Result<(), Error> {
        let refuse = |message: &str| Err(Refusal::Method.because(message));
        if let Some(ratio) = self.size_ratio {
            if !SIZE_RATIOS.contains(&ratio) {
                return Err(Error::argument("size_ratio", ratio, "from 1e-12 to 1e12"));
            }
            if self.region
                || self.content.is_some()
                || matches!(self.method, Some(Method::Chen | Method::Yang))
            {
                return refuse(
                    "a size ratio does not go with a joint region, a tolerance interval, or Chen's or Yang's method",
                );
            }
        }
        if let Some(ratio) = self.cost_ratio {
            above_one("cost_ratio", ratio)?;
            if self.threshold.is_some()
                || self.size_ratio.is_some()
                || !self.distribution.is_logarithmic()
            {
                return refuse(
                    "an age of replacement needs lives that start at 0: it does not go with a threshold, a size ratio or the normal distribution",
                );
            }
        }
        Ok(())
    }

    fn request(&self) -> Result<Request, Error> {
        let &Self { shortest, given, test_mean, region, content, cost_ratio, .. } = self;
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
        Ok(Request { confidence, quantiles, times, test_mean, region, given, content, cost_ratio })
    }
}
