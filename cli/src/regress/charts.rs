//! The plots of a regression.

use crate::plot::{self, COLOURS, Chart, Group, Series};
use weibull_inference::regression::{Covariate, Regression, Report, Transform, Value};
use weibull_inference::{Bounds, Error, Observation, Quantity};
use weibull_report::Number;
use weibull_report::summary::words::band_words;
use weibull_report::summary::words::setting_words;
use weibull_report::summary::words::{census, percent};

pub struct Charts<'a> {
    pub regression: &'a Regression,
    pub report: &'a Report,
    /// The title of the time axis.
    pub time: &'a str,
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
        if lines.len() <= COLOURS && !lines.contains(&line) {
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

impl Charts<'_> {
    fn quantile(&self, setting: &[Value], p: f64) -> Result<Bounds, Error> {
        Ok(self.regression.bounds(setting, Quantity::Quantile(p), self.report.confidence)?.bounds)
    }

    /// A setting in words, without the covariate `along`.
    fn name(&self, setting: &[Value], along: Option<usize>) -> String {
        let pairs = self.regression.covariates().iter().map(Covariate::name).zip(setting);
        setting_words(pairs.enumerate().filter(|(at, _)| Some(*at) != along).map(|(_, pair)| pair))
    }

    fn band(&self) -> String {
        band_words(self.report.confidence, self.report.method)
    }

    fn census(&self) -> String {
        census(self.report.counts, self.report.censoring)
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

    /// The `p`-quantile against one covariate, over the tested settings and the `asked` ones.
    ///
    /// Each combination of the other covariates has a line. If they are too many to tell apart,
    /// only those asked for do, and the model moves every time to the first line.
    pub fn life(&self, along: usize, p: f64, asked: &[Vec<Value>]) -> Result<Chart, Error> {
        let tested: Vec<Vec<Value>> =
            self.regression.settings().map(|(setting, _)| setting).collect();
        let mut held = lines(tested.iter().chain(asked), along);
        let adjusted = held.len() > COLOURS;
        if adjusted {
            held = lines(asked.iter(), along);
            if !(1..=COLOURS).contains(&held.len()) {
                held = lines([self.typical(&tested)].iter(), along);
            }
        }
        // More than two bands would hide each other.
        let mut banded = lines(asked.iter().chain(&held), along);
        banded.retain(|line| held.contains(line));
        if held.len() > 2 {
            banded.truncate(lines(asked.iter(), along).len().clamp(1, 2));
        }
        let series = |line: &Vec<Value>| Series {
            name: self.name(line, Some(along)),
            banded: banded.contains(line),
            data: Vec::new(),
        };
        let mut series: Vec<Series> = held.iter().map(series).collect();
        for (setting, sample) in self.regression.settings() {
            let (x, own) = (number(&setting[along]), with(&setting, along, 0.0));
            let line = held.iter().position(|line| !adjusted && *line == own).unwrap_or(0);
            let factor = match adjusted {
                true => {
                    self.regression.scale(&with(&held[0], along, x))?
                        / self.regression.scale(&setting)?
                }
                false => 1.0,
            };
            series[line]
                .data
                .extend(sample.observations().map(|(one, _)| (x, scaled(one, factor))));
        }

        let covariate = &self.regression.covariates()[along];
        let curve = |line: usize, x: f64| self.quantile(&with(&held[line], along, x), p);
        let across: Vec<f64> =
            tested.iter().chain(asked).map(|setting| number(&setting[along])).collect();
        let logarithmic = covariate.transform() == Some(Transform::Log);
        let life = format!("B{} life", percent(p));
        let labels = [covariate.name(), self.time, &life, &self.band()];
        let mut chart = plot::life(&series, &across, logarithmic, &curve, labels)?;
        chart.title = format!("{life} against {}", covariate.name());
        chart.subtitle = match adjusted {
            true => format!("Times are adjusted by the model to {}", series[0].name),
            false => format!(
                "{}; shape {}",
                self.census(),
                Number::significant(self.report.shape.bounds.estimate, 4)
            ),
        };
        Ok(chart)
    }

    /// The probability plot of each setting, for a model with no numeric covariate.
    pub fn probability(&self) -> Result<Chart, Error> {
        let settings: Vec<_> = self.regression.settings().collect();
        let names: Vec<String> =
            settings.iter().map(|(setting, _)| self.name(setting, None)).collect();
        let limits = settings.iter().map(|(setting, _)| {
            move |p| self.quantile(setting, p).map(|bounds| [bounds.lower, bounds.upper])
        });
        let limits: Vec<_> = limits.collect();
        let mut groups = Vec::new();
        for (((setting, sample), name), limits) in settings.iter().zip(&names).zip(&limits) {
            let (shape, scale) =
                (self.report.shape.bounds.estimate, self.regression.scale(setting)?);
            let name = Some(name.as_str()).filter(|name| !name.is_empty());
            groups.push(Group { name, sample, shape, scale, limits });
        }
        Ok(Chart {
            subtitle: self.census(),
            ..plot::probability(&groups, self.time, &self.band())?
        })
    }

    /// The probability plot of the residuals, which follow its line if the model holds.
    pub fn residuals(&self) -> Result<Chart, Error> {
        let group = Group {
            name: Some("The model"),
            sample: &self.regression.residuals(),
            shape: 1.0,
            scale: 1.0,
            limits: &|_| Ok([None; 2]),
        };
        let chart =
            plot::probability(&[group], "Residual: (time / scale) to the power of the shape", "")?;
        Ok(Chart {
            title: "Probability plot of the residuals".into(),
            subtitle: self.census(),
            ..chart
        })
    }
}
