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
use weibull_inference::regression::{Covariate, Regression, Report, Transform, Value};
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
        None => model.probability(),
        Some(along) if is_numeric(&along) => model.life(along, p, asked),
        Some(_) => Err(Error::Needs("a numeric covariate along its axis")),
    }
}

/// The probability plot of the residuals, which follow its line if the model holds.
///
/// # Errors
/// If the style has a range that its axis cannot take.
pub fn residuals(regression: &Regression, report: &Report, style: &Style) -> Result<Chart, Error> {
    let sample = &regression.residuals();
    let group = Group {
        name: "The model".into(),
        sample: Some(sample),
        positions: sample.positions_under(1.0, 1.0),
        distribution: weibull_inference::Distribution::Weibull,
        shape: 1.0,
        scale: 1.0,
        quantile: None,
    };
    let mut words = Model { regression, report, style }.words("Probability plot of the residuals");
    words.variable = words.variable.renamed("Residual: (value / scale) to the power of the shape");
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
        let variable = Variable::new(self.style.variable.as_deref(), counts);
        let subtitle = variable.census(counts, censoring);
        Words { title, subtitle, variable, band: band_name(confidence, method, exact) }
    }

    fn probability(&self) -> Result<Chart, Error> {
        probability::check_groups(self.regression.settings().len())?;
        let groups = self.regression.settings().map(|(setting, sample)| {
            let (shape, scale) =
                (self.report.shape.bounds.estimate, self.regression.scale(&setting)?);
            Ok(Group {
                name: self.name(&setting, None, "Fit"),
                sample: Some(sample),
                positions: sample.positions_under(shape, scale),
                distribution: weibull_inference::Distribution::Weibull,
                shape,
                scale,
                quantile: Some(Box::new(move |p| self.quantile(&setting, p))),
            })
        });
        let groups = groups.collect::<Result<Vec<_>, Error>>()?;
        probability::chart(&groups, &self.words("Weibull probability plot"), self.style)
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
            let scale = |setting: &[Value]| self.regression.scale(setting);
            let factor =
                if adjusted { scale(&with(&held[0], along, x))? / scale(&setting)? } else { 1.0 };
            series[line]
                .data
                .extend(sample.observations().map(|(one, _)| (x, scaled(one, factor))));
        }

        let logarithmic = covariate.transform() == Some(Transform::Log);
        let across = Across {
            name: covariate.name(),
            scale: if logarithmic { Scale::Log } else { Scale::Linear },
            values: tested.iter().chain(asked).map(|setting| number(&setting[along])).collect(),
        };
        let title = format!("{quantile} against {}", covariate.name());
        let Words { subtitle, variable, band, .. } = self.words("");
        let shape = Number::significant(self.report.shape.bounds.estimate, 4);
        let subtitle = match adjusted {
            true => format!("The data are adjusted by the model to {}", series[0].name),
            false => format!("{subtitle}; shape {shape}"),
        };
        let curve = |line: usize, x: f64| self.quantile(&with(&held[line], along, x), p);
        let words = Words { title: &title, subtitle, variable, band };
        life::chart(&series, &across, &curve, &words, self.style)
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

fn scaled(observation: Observation, factor: f64) -> Observation {
    match observation {
        Observation::Failed(time) => Observation::Failed(time * factor),
        Observation::Running(time) => Observation::Running(time * factor),
        Observation::Below(time) => Observation::Below(time * factor),
        Observation::Between(from, to) => Observation::Between(from * factor, to * factor),
    }
}
