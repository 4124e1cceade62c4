//! What can be asked of a forecast, and the steps that answer it.

use super::count::Count;
use super::fleet::{self, Cohort, Fleet, Future, Moments, Span};
use super::report::{ExpectedOfMode, Failures, Forecast};
use crate::error::positive;
use crate::methods::{choice::Choice, competing, procedure::Fitted};
use crate::model::system::{At, System};
use crate::questions::cautions;
use crate::results::{confidence::End, notes};
use crate::{Bounds, Confidence, Distribution, Error, Modes, Note, NoteKind, Parameters, Refusal};
use crate::{Method, Sample, Side, Stop};
use rayon::prelude::*;
use serde::Deserialize;
use std::borrow::Cow;
use weibull_lookup::Options;

/// The most periods, and the most horizons.
const MOST_SPANS: usize = 240;

/// What `weibull forecast` can ask, in the manner of [`FitRequest`](crate::FitRequest).
///
/// ```
/// use weibull_inference::{ForecastRequest, Observation, Options, Sample};
///
/// // None of 500 units has failed in 1,000 hours. How many may fail in the next 1,000?
/// let sample = Sample::new([(Observation::Running(1000.0), 500)])?;
/// let mut request = ForecastRequest::default();
/// request.shape = Some(1.0);
/// request.horizon = vec![1000.0];
/// let forecast = request.answer(&sample, &Options::new())?;
/// assert_eq!(forecast.forecast[0].upper, Some(5));
/// # Ok::<(), weibull_inference::Error>(())
/// ```
#[derive(Debug, Clone, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct ForecastRequest {
    /// The probability that the limits hold. At first 0.95.
    pub level: f64,
    /// Which limits are wanted. At first both.
    pub side: Side,
    /// The distribution to fit. At first the Weibull.
    pub distribution: Distribution,
    /// How the test was stopped, if that is known.
    pub stopped: Option<Stop>,
    /// The shape, if it is known. The data then need no failure.
    pub shape: Option<f64>,
    /// How far ahead to count, in the units of the data's times. There must be at least one.
    pub horizon: Vec<f64>,
    /// The length of a period. With none, the periods run from each horizon to the next.
    pub period: Option<f64>,
    /// The age past which a unit's failure does not count.
    pub warranty: Option<f64>,
    /// The cost of a failure.
    pub cost: Option<f64>,
    /// The new units that enter service at the start of each period, the first of which starts now.
    pub ship: Vec<u64>,
}

impl Default for ForecastRequest {
    fn default() -> Self {
        Self {
            level: 0.95,
            side: Side::Two,
            distribution: Distribution::Weibull,
            stopped: None,
            shape: None,
            horizon: Vec::new(),
            period: None,
            warranty: None,
            cost: None,
            ship: Vec::new(),
        }
    }
}

impl ForecastRequest {
    /// Finds what is wrong with the request itself, before any data are read.
    ///
    /// # Errors
    /// If an argument is out of range, or two do not go together.
    pub fn check(&self) -> Result<(), Error> {
        System::check(self.confidence()?)?;
        self.choice().method()?;
        if !(1..=MOST_SPANS).contains(&self.horizon.len()) {
            let given = format_args!("{} times", self.horizon.len());
            return Err(Error::argument("horizon", given, format!("from 1 to {MOST_SPANS} times")));
        }
        self.horizon.iter().try_for_each(|&horizon| positive("horizon", horizon).map(drop))?;
        for (name, value) in
            [("period", self.period), ("warranty", self.warranty), ("cost", self.cost)]
        {
            value.map(|value| positive(name, value)).transpose()?;
        }
        let shortest = self.last_horizon() / MOST_SPANS as f64;
        if let Some(period) = self.period.filter(|&period| period < shortest) {
            return Err(Error::argument(
                "period",
                period,
                format!("at least {shortest}, which makes {MOST_SPANS} periods"),
            ));
        }
        if self.ship.iter().fold(0_u64, |total, &units| total.saturating_add(units))
            > Sample::MOST_UNITS
        {
            return Err(Error::argument(
                "ship",
                format_args!("too many units"),
                format!("at most {}", Sample::MOST_UNITS),
            ));
        }
        Ok(())
    }

    /// Fits a sample, and forecasts the failures of its units that are still running.
    ///
    /// # Errors
    /// As [`ForecastRequest::check`] and [`Analysis::new`](crate::Analysis::new), or if no unit is at risk.
    pub fn answer(&self, sample: &Sample, options: &Options) -> Result<Forecast, Error> {
        let cohorts = self.cohorts(sample)?;
        let fits = [self.choice().fit(Cow::Borrowed(sample), options)?];
        let bounds = |quantity, confidence| fits[0].bounds(quantity, confidence);
        let parameters = Parameters::new(self.distribution, self.confidence()?, bounds)?;
        let mut notes = Vec::from_iter(cautions::on_stop(&fits[0]));
        notes.extend(cautions::on_known_shape(&fits[0], self.confidence()?));
        notes.extend(cautions::on_data(&fits[0]));
        let forecast = self.forecast(sample, &cohorts, (&fits, &[]), notes)?;
        Ok(Forecast { parameters: Some(parameters), ..forecast })
    }

    /// The same for units that fail by the first of several modes.
    ///
    /// # Errors
    /// As [`ForecastRequest::answer`].
    pub fn answer_by_modes(&self, modes: &Modes, options: &Options) -> Result<Forecast, Error> {
        let cohorts = self.cohorts(modes.all())?;
        let mut notes = vec![
            NoteKind::Exactness
                .note("The modes are taken to be independent, which the data cannot show."),
        ];
        let fits = competing::fit_each(self.choice(), modes, options, &mut notes)?;
        let names: Vec<&str> = modes.each().iter().map(|(name, _)| name.as_str()).collect();
        self.forecast(modes.all(), &cohorts, (&fits, &names), notes)
    }

    fn confidence(&self) -> Result<Confidence, Error> {
        Confidence::new(self.level, self.side)
    }

    fn choice(&self) -> Choice {
        let &Self { distribution, shape, stopped, .. } = self;
        Choice { distribution, shape, stopped, ..Choice::default() }
    }

    fn last_horizon(&self) -> f64 {
        self.horizon.iter().copied().fold(0.0, f64::max)
    }

    /// The times from now at which the periods start, and then the end of the last.
    fn period_ends(&self) -> Vec<f64> {
        let last = self.last_horizon();
        let mut ends = match self.period {
            Some(period) => (1..)
                .map(|i| period * f64::from(i))
                .take_while(|&end| end < last * (1.0 - 1e-9))
                .collect(),
            None => self.horizon.clone(),
        };
        ends.extend([0.0, last]);
        ends.sort_by(f64::total_cmp);
        ends.dedup();
        ends
    }

    /// The units at risk, in order of age.
    fn cohorts(&self, sample: &Sample) -> Result<Vec<Cohort>, Error> {
        self.check()?;
        let ends = self.period_ends();
        if self.ship.len() >= ends.len() {
            let allowed = format!("for at most the {} periods up to the horizon", ends.len() - 1);
            return Err(Error::argument(
                "ship",
                format_args!("for {} periods", self.ship.len()),
                allowed,
            ));
        }
        let shipped = ends.iter().zip(&self.ship).rev().map(|(start, &units)| (-start, units));
        let covered = |&(age, units): &(f64, u64)| {
            units > 0 && self.warranty.is_none_or(|warranty| age < warranty)
        };
        let cohorts = shipped.chain(sample.running.iter().copied()).filter(covered);
        let cohorts: Vec<_> =
            cohorts.map(|(age, units)| Cohort { age, units: units as f64 }).collect();
        match (cohorts.is_empty(), self.warranty) {
            (false, _) => Ok(cohorts),
            (true, Some(warranty)) if !sample.running.is_empty() => Err(Refusal::Data.because(format!(
                "there is nothing to forecast: every unit still running is past the warranty, {warranty}"
            ))),
            (true, _) => Err(Refusal::Data.because(
                "there is nothing to forecast: no unit is still running. List the survivors, or the units to be shipped",
            )),
        }
    }

    /// `names` are those of the modes that `fits` are of, or none for one sample.
    fn forecast(
        &self,
        sample: &Sample,
        cohorts: &[Cohort],
        (fits, names): (&[Fitted], &[&str]),
        mut notes: Vec<Note>,
    ) -> Result<Forecast, Error> {
        let (confidence, ends) = (self.confidence()?, self.period_ends());
        let mut times = [&ends[..], &self.horizon].concat();
        times.sort_by(f64::total_cmp);
        times.dedup();
        let place = |time: f64| times.partition_point(|&other| other < time);
        let totals = self.horizon.iter().map(|&horizon| [0, place(horizon)]);
        let spans: Vec<Span> =
            totals.chain(ends.windows(2).map(|pair| [place(pair[0]), place(pair[1])])).collect();
        let future = Future {
            times: &times,
            spans: &spans,
            warranty: self.warranty.unwrap_or(f64::INFINITY),
        };

        let system = competing::system(fits, sample, confidence)?;
        let mut failures = self.failures(&system, cohorts, future)?;
        let periods = failures.split_off(self.horizon.len());
        for total in failures.iter_mut().filter(|_| !names.is_empty()) {
            let parts = fleet::expected_by_mode(
                &system.components(),
                &fleet::merged(cohorts),
                total.horizon,
                future.warranty,
            );
            let scale = total.expected / parts.iter().sum::<f64>().max(f64::MIN_POSITIVE);
            let of_mode = |(&mode, part): (&&str, f64)| ExpectedOfMode {
                mode: mode.into(),
                expected: scale * part,
            };
            total.modes = names.iter().zip(parts).map(of_mode).collect();
        }

        notes.insert(0, NoteKind::Exactness.note(
            "Approximate: the limits allow both for chance and for the error of the fit. In simulation a \
             one-sided 95% limit missed at most about 5% of the time. Units that fail are not replaced.",
        ));
        notes.extend(self.extrapolation(sample, cohorts));
        let to_ship: u64 = self.ship.iter().sum();
        Ok(Forecast {
            counts: sample.counts(),
            censoring: sample.censoring(),
            distribution: self.distribution,
            method: if fits.iter().all(|fitted| fitted.method == Method::KnownShape) {
                Method::KnownShape
            } else {
                Method::Guarded
            },
            confidence,
            parameters: None,
            at_risk: cohorts.iter().map(|cohort| cohort.units as u64).sum::<u64>() - to_ship,
            to_ship,
            warranty: self.warranty,
            forecast: failures,
            periods,
            notes: notes::sentences(&notes),
            typed_notes: notes,
        })
    }

    /// The failures in each span.
    fn failures(
        &self,
        system: &System,
        cohorts: &[Cohort],
        future: Future,
    ) -> Result<Vec<Failures>, Error> {
        let components = system.components();
        let units = cohorts.iter().map(|cohort| cohort.units as u64).sum();
        let expected = fleet::expected(&components, cohorts, future);
        let fleet = Fleet::new(&components, &fleet::merged(cohorts), future);
        // What merging cohorts does to a mean at the estimates is undone at every point.
        let merged = fleet.moments(At::Estimates);
        let corrected = |span: usize, Moments { mean, squares }| {
            let ratio =
                if merged[span].mean > 0.0 { expected[span] / merged[span].mean } else { 1.0 };
            Moments { mean: mean * ratio, squares: squares * ratio * ratio }
        };
        let [lower, upper] = self.confidence()?.limits(|above, end| {
            // The most failures go with the shortest lives.
            let of_life = if end == End::Low { End::High } else { End::Low };
            let points: Vec<_> = (0..system.size)
                .into_par_iter()
                .map(|i| fleet.moments(At::Point(of_life, i)))
                .collect();
            let limit = |span: usize| {
                let moments = points.iter().map(|point| corrected(span, point[span])).collect();
                Count::new(moments, units).quantile(system.guarded_level(above, end))
            };
            Ok((0..future.spans.len()).into_par_iter().map(limit).collect::<Vec<u64>>())
        })?;
        let failures = |(span, &[from, to]): (usize, &Span)| {
            let [lower, upper] =
                [&lower, &upper].map(|limits| limits.as_ref().map(|limits| limits[span]));
            let expected = if system.saw_no_failure { 0.0 } else { expected[span] };
            let cost = |cost: f64| {
                let [lower, upper] =
                    [lower, upper].map(|count| count.map(|count| count as f64 * cost));
                Bounds { estimate: expected * cost, lower, upper, exact: false }
            };
            let [from, horizon] = [from, to].map(|place| future.times[place]);
            Failures {
                from,
                horizon,
                expected,
                lower,
                upper,
                cost: self.cost.map(cost),
                modes: Vec::new(),
            }
        };
        Ok(future.spans.iter().enumerate().map(failures).collect())
    }

    /// A note if the units will be much older than any that has been seen.
    fn extrapolation(&self, sample: &Sample, cohorts: &[Cohort]) -> Option<Note> {
        let oldest =
            (cohorts.last()?.age + self.last_horizon()).min(self.warranty.unwrap_or(f64::INFINITY));
        let [_, seen] = sample.range();
        (oldest > 2.0 * seen).then(|| {
            NoteKind::Extrapolation.note(format!(
                "units will reach an age of {oldest}, more than twice the oldest in the data, {seen}. The limits \
                 do not allow for a way of failing that has not yet been seen."
            ))
        })
    }
}
