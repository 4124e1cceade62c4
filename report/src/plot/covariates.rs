//! The plots of a regression.

use super::axis::Scale;
use super::chart::Chart;
use super::error::Error;
use super::layer::Ink;
use super::life::{self, Across, Series};
use super::probability::{self, Group, Words, band_name};
use super::style::Style;
use super::variable::Variable;
use crate::{Number, words};
use weibull_inference::regression::{Covariate, Regression, Report, Value};
use weibull_inference::{Bounds, Observation, Quantity};

/// The `p`-quantile against the covariate at place `against`, or else the first numeric one, over
/// the tested settings and the `asked` ones. A model with no numeric covariate gets the probability
/// plot of each setting.
///
/// # Errors
/// As [`comparison`](super::comparison), and if `against` is not a numeric covariate.
pub fn regression(
    regression: &Regression,
    report: &Report,
    against: Option<usize>,
    p: f64,
    asked: &[Vec<Value>],
    style: &Style,
) -> Result<Chart, Error> {
    let covariates = regression.covariates();
    let is_numeric = |at: &usize| covariates.get(*at).is_some_and(|one| one.transform().is_some());
    let model = Model { regression, report, style };
    match against.or_else(|| (0..covariates.len()).find(is_numeric)) {
        None => model.probability(&[]),
        Some(along) if is_numeric(&along) => model.life(along, p, asked),
        Some(_) => Err(Error::Needs("a numeric covariate along its axis")),
    }
}

/// The probability plot of each tested setting with the model's line, and the lines at the `asked`
/// settings. Where there are such lines, they alone have bounds.
///
/// # Errors
/// As [`comparison`](super::comparison).
pub fn settings(
    regression: &Regression,
    report: &Report,
    asked: &[Vec<Value>],
    style: &Style,
) -> Result<Chart, Error> {
    Model { regression, report, style }.probability(asked)
}

/// The probability plot of the residuals, which follow its line if the model holds.
///
/// # Errors
/// If the style has a range that its axis cannot take.
pub fn residuals(regression: &Regression, report: &Report, style: &Style) -> Result<Chart, Error> {
    let (sample, distribution) = (regression.residuals(), report.distribution);
    let (scale, name) = match distribution {
        _ if !distribution.is_logarithmic() => (0.0, "Residual: (value - mu) / sigma"),
        _ if distribution.standard().is_extreme_value() => {
            (1.0, "Residual: (value / scale) to the power of the shape")
        }
        _ => (1.0, "Residual: (value / median) to the power of 1 / sigma"),
    };
    let group = Group::new("The model".into(), Some(&sample), distribution, [1.0, scale]);
    let mut words = Model { regression, report, style }.words("Probability plot of the residuals");
    words.variable = words.variable.renamed(name);
    probability::chart(&[group], &words, style)
}

struct Model<'a> {
    regression: &'a Regression,
    report: &'a Report,
    style: &'a Style,
}

impl<'a> Model<'a> {
    fn quantile(&self, setting: &[Value], p: f64) -> Result<Bounds, weibull_inference::Error> {
        Ok(self.regression.bounds(setting, Quantity::Quantile(p), self.report.confidence)?.bounds)
    }

    /// A setting in words, without the covariate `along`. With nothing left to say, it is `alone`.
    fn name(&self, setting: &[Value], along: Option<usize>, alone: &str) -> String {
        let pairs = self.regression.covariates().iter().map(Covariate::name).zip(setting);
        let others = pairs.enumerate().filter(|(at, _)| Some(*at) != along).map(|(_, pair)| pair);
        Some(words::setting(others)).filter(|name| !name.is_empty()).unwrap_or_else(|| alone.into())
    }

    fn words(&self, title: &'a str) -> Words<'a> {
        let Report { counts, censoring, confidence, method, exact, .. } = *self.report;
        let variable = Variable::new(self.style, counts);
        let subtitle = variable.census(counts, censoring);
        Words { title, subtitle, variable, band: band_name(confidence, method, exact) }
    }

    fn probability(&self, asked: &[Vec<Value>]) -> Result<Chart, Error> {
        probability::check_groups(self.regression.settings().len())?;
        let tested = self.regression.settings().map(|(setting, sample)| (setting, Some(sample)));
        let mut lines: Vec<_> = tested.collect();
        for setting in asked {
            if lines.iter().all(|(known, _)| known != setting) {
                lines.push((setting.clone(), None));
            }
        }
        let groups = lines.into_iter().map(|(setting, sample)| {
            let estimates = [self.report.shape.bounds.estimate, self.regression.scale(&setting)?];
            let untested = if sample.is_none() { " (not tested)" } else { "" };
            let name = self.name(&setting, None, "Fit") + untested;
            let mut group = Group::new(name, sample, self.report.distribution, estimates);
            if asked.is_empty() || asked.contains(&setting) {
                group.quantile = Some(Box::new(move |p| self.quantile(&setting, p)));
            }
            Ok(group)
        });
        let groups = groups.collect::<Result<Vec<_>, Error>>()?;
        let title = format!("{} probability plot", words::title(self.report.distribution));
        probability::chart(&groups, &self.words(&title), self.style)
    }

    /// Each combination of the other covariates has a line. If they are too many to tell apart,
    /// only those asked for do, and the model moves every time to the first line.
    fn life(&self, along: usize, p: f64, asked: &[Vec<Value>]) -> Result<Chart, Error> {
        asked.iter().try_for_each(|setting| self.regression.scale(setting).map(|_| ()))?;
        let tested: Vec<_> = self.regression.settings().map(|(setting, _)| setting).collect();
        let mut held = lines(tested.iter().chain(asked), along);
        let adjusted = held.len() > Ink::SERIES;
        if adjusted {
            held = lines(asked.iter(), along);
            if !(1..=Ink::SERIES).contains(&held.len()) {
                held = lines([self.typical(&tested)].iter(), along);
            }
        }
        // More than two bands would hide each other.
        let mut banded = lines(asked.iter().chain(&held), along);
        banded.retain(|line| held.contains(line));
        if held.len() > 2 {
            banded.truncate(lines(asked.iter(), along).len().clamp(1, 2));
        }
        let covariate = &self.regression.covariates()[along];
        let distribution = self.report.distribution;
        let quantile = self.words("").variable.quantile(p);
        let series = |line: &Vec<Value>| Series {
            name: self.name(line, Some(along), &quantile),
            banded: banded.contains(line),
            data: Vec::new(),
        };
        let mut series: Vec<Series> = held.iter().map(series).collect();
        for (setting, sample) in self.regression.settings() {
            let (x, own) = (number(&setting[along]), with(&setting, along, 0.0));
            let line = held.iter().position(|line| !adjusted && *line == own).unwrap_or(0);
            let from = self.regression.scale(&setting)?;
            let to =
                if adjusted { self.regression.scale(&with(&held[0], along, x))? } else { from };
            let adjust = |time: f64| match distribution.is_logarithmic() {
                _ if !adjusted => time,
                true => time * (to / from),
                false => time + (to - from),
            };
            series[line].data.extend(sample.observations().map(|(one, _)| (x, moved(one, adjust))));
        }

        let values = tested.iter().chain(asked).map(|setting| number(&setting[along]));
        let across = Across::new(covariate, values.collect());
        let title = format!("{quantile} against {}", covariate.name());
        let Words { subtitle, variable, band, .. } = self.words("");
        let (word, spread) = self.report.spread.named();
        let spread = Number::significant(spread.bounds.estimate, 4);
        let subtitle = match adjusted {
            true => format!("The data are adjusted by the model to {}", series[0].name),
            false => format!("{subtitle}; {word} {spread}"),
        };
        let curve = |line: usize, x: f64| self.quantile(&with(&held[line], along, x), p);
        let words = Words { title: &title, subtitle, variable, band };
        life::chart(&series, &across, Scale::of_values(distribution), &curve, &words, self.style)
    }

    /// Each number's median over the tested settings, and each baseline.
    fn typical(&self, tested: &[Vec<Value>]) -> Vec<Value> {
        let value = |(at, covariate): (usize, &Covariate)| match covariate.levels().first() {
            Some(baseline) => Value::Level(baseline.clone()),
            None => {
                let mut values: Vec<f64> =
                    tested.iter().map(|setting| number(&setting[at])).collect();
                Value::Number(*values.select_nth_unstable_by(tested.len() / 2, f64::total_cmp).1)
            }
        };
        self.regression.covariates().iter().enumerate().map(value).collect()
    }
}

fn number(value: &Value) -> f64 {
    match *value {
        Value::Number(number) => number,
        Value::Level(_) => unreachable!("a plot is along a numeric covariate"),
    }
}

/// A setting with one covariate changed.
fn with(setting: &[Value], along: usize, x: f64) -> Vec<Value> {
    let mut setting = setting.to_vec();
    setting[along] = Value::Number(x);
    setting
}

/// The first few different settings, with the covariate `along` left aside: one more than there
/// are colours, if there are that many.
fn lines<'a>(settings: impl Iterator<Item = &'a Vec<Value>>, along: usize) -> Vec<Vec<Value>> {
    let mut lines = Vec::new();
    for line in settings.map(|setting| with(setting, along, 0.0)) {
        if lines.len() <= Ink::SERIES && !lines.contains(&line) {
            lines.push(line);
        }
    }
    lines
}

fn moved(observation: Observation, adjust: impl Fn(f64) -> f64) -> Observation {
    match observation {
        Observation::Failed(time) => Observation::Failed(adjust(time)),
        Observation::Running(time) => Observation::Running(adjust(time)),
        Observation::Below(time) => Observation::Below(adjust(time)),
        Observation::Between(from, to) => Observation::Between(adjust(from), adjust(to)),
    }
}
