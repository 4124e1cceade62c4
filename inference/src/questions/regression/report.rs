//! A whole regression, with notes that say what is exact and what to beware of.

use super::fitted::{Coefficient, Regression};
use crate::data::covariate::Value;
use crate::questions::equality::{EqualityTest, Null, Outcome, own_fit};
use crate::questions::{goodness, route};
use crate::results::notes;
use crate::{Censoring, Confidence, Counts, Error, Goodness, Life, Note, NoteKind, Quantity};
use crate::{Distribution, Parameter, Questions, Route, Sample, SimulatedBounds, Simulation};
use serde::{Serialize, Serializer};

/// With more settings than this, there are no acceleration factors and no tests among the settings.
const MOST_SETTINGS: usize = 50;

/// The default count for a test among the settings. It leaves a standard error of 0.001 at 0.05.
const USUAL: u64 = 50_000;

/// In those tests a setting is scaled down to this many failures, where the statistic is close to χ².
const MOST_FAILURES: u64 = 100;

/// The life at one setting.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct LifeAt {
    /// Each covariate's name and value. In JSON it is an object named `where`.
    #[serde(rename = "where", serialize_with = "as_object")]
    pub setting: Vec<(String, Value)>,
    /// Whether the setting is outside those that were tested.
    pub extrapolated: bool,
    /// The bounds.
    #[serde(flatten)]
    pub life: Life,
}

/// The life at the setting of use over that at a tested setting. It is the same for every quantile.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Acceleration {
    /// The tested setting. In JSON it is an object named `where`.
    #[serde(rename = "where", serialize_with = "as_object")]
    pub setting: Vec<(String, Value)>,
    /// The factor and its limits.
    #[serde(flatten)]
    pub bounds: SimulatedBounds,
}

fn as_object<S: Serializer>(pairs: &[(String, Value)], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_map(pairs.iter().map(|(name, value)| (name, value)))
}

/// A whole regression. It serializes to the JSON of `weibull regress`.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Report {
    /// The units of each kind.
    #[serde(flatten)]
    pub counts: Counts,
    /// How many different settings were tested.
    pub settings: usize,
    /// The simplest pattern of censoring that fits each of them.
    pub censoring: Censoring,
    /// The distribution that was fitted.
    pub distribution: Distribution,
    /// Where the bounds come from.
    pub method: Route,
    /// Whether the bounds and tests are exact, but for their simulation error and the means.
    pub exact: bool,
    /// The level and side.
    #[serde(flatten)]
    pub confidence: Confidence,
    /// The intercept, then the covariates' coefficients.
    pub coefficients: Vec<Coefficient>,
    /// β or σ.
    #[serde(flatten)]
    pub spread: Parameter,
    /// [`Quantity::Shape`]: β, or 1/σ.
    #[serde(skip)]
    pub shape: SimulatedBounds,
    /// The greatest log-likelihood, of the values as given.
    pub log_likelihood: f64,
    /// The life at each setting that was asked for.
    pub predictions: Vec<LifeAt>,
    /// From each tested setting, in increasing order, to the first that was asked for. There are none
    /// for more than 50 settings, nor under the normal, whose quantiles do not keep one ratio.
    pub acceleration: Vec<Acceleration>,
    /// The likelihood-ratio test of one shape, against a shape for each setting that has its own.
    pub equal_shapes: Option<EqualityTest>,
    /// The likelihood-ratio test of the regression, against a scale for each setting. Both tests need
    /// from 2 to 50 settings, with two units or more at each on average.
    pub lack_of_fit: Option<EqualityTest>,
    /// The tests of fit on the residuals. They need more failures than parameters, all at known times.
    pub gof: Option<Goodness>,
    /// What was simulated.
    pub simulation: Simulation,
    /// Sentences for the reader: why the results are exact or not, and what to beware of.
    pub notes: Vec<String>,
    /// The same, each with its kind.
    pub typed_notes: Vec<Note>,
}

impl Regression {
    /// The coefficients, the shape, the tests, and the answers to `questions` at `settings`. The first
    /// of those is the setting of use.
    ///
    /// # Errors
    /// As [`Regression::bounds`].
    pub fn report(&self, questions: &Questions, settings: &[Vec<Value>]) -> Result<Report, Error> {
        self.answer(questions, settings, settings.first()).map_err(Error::untyped)
    }

    /// The same at each setting that was tested, with no setting of use.
    ///
    /// # Errors
    /// As [`Regression::bounds`].
    pub fn report_as_tested(&self, questions: &Questions) -> Result<Report, Error> {
        let settings: Vec<_> = self.settings().map(|(setting, _)| setting).collect();
        self.answer(questions, &settings, None).map_err(Error::untyped)
    }

    fn answer(
        &self,
        questions: &Questions,
        settings: &[Vec<Value>],
        in_use: Option<&Vec<Value>>,
    ) -> Result<Report, Error> {
        let (draws, model, confidence) = (&self.draws, &self.draws.model, questions.confidence);
        let mut notes = route::notes(draws, "setting");
        let predictions = self.predictions(questions, settings, &mut notes)?;
        let acceleration = in_use.map(|setting| self.acceleration(setting, confidence));
        let (spread, shape) = Parameter::spread(model.distribution, confidence, |confidence| {
            self.bounds_at(&model.cells[0].row, Quantity::Shape, confidence)
        })?;
        let (gof, in_gof) = goodness::of_model(draws)?.unzip();
        let tests = self.tests_among_settings(confidence.level)?;
        let in_tests: u64 = tests.iter().flatten().map(|outcome| outcome.failed_fits).sum();
        let [equal_shapes, lack_of_fit] = tests.map(|outcome| Some(outcome?.test));
        let simulation = Simulation::new(draws, in_gof.unwrap_or(0) + in_tests);

        notes.extend(self.cautions().into_iter().map(|caution| NoteKind::Data.note(caution)));
        if equal_shapes.is_some_and(|one| one.test.p_value < 0.05) {
            let (word, _) = spread.named();
            notes.push(NoteKind::UnequalShapes.note(format!("the {word}s at the settings differ at 5%, and every bound assumes that they do not. The cause of failure may change with the stress.")));
        }
        notes.extend(notes::rejection(model.distribution, gof));
        notes.extend(notes::infinite(predictions.iter().any(|one| one.life.overflows())));
        notes.push(simulation.note());
        Ok(Report {
            counts: model.counts(),
            settings: model.cells.len(),
            censoring: model.censoring(),
            distribution: model.distribution,
            method: draws.route,
            exact: draws.is_exact(),
            confidence,
            coefficients: self.coefficients(confidence)?,
            spread,
            shape,
            log_likelihood: model.log_likelihood(),
            predictions,
            acceleration: acceleration.transpose()?.unwrap_or_default(),
            equal_shapes,
            lack_of_fit,
            gof,
            simulation,
            notes: notes::sentences(&notes),
            typed_notes: notes,
        })
    }

    /// The life at each setting. Warnings of extrapolation are added to `notes`.
    fn predictions(
        &self,
        questions: &Questions,
        settings: &[Vec<Value>],
        notes: &mut Vec<Note>,
    ) -> Result<Vec<LifeAt>, Error> {
        let stage = self.draws.settings.progress.stage("finding the bounds", settings.len() as u64);
        let life_at = |setting: &Vec<Value>| {
            stage.advance(1)?;
            let codes = self.codes(setting)?;
            let (row, warnings) = (self.design.row(&codes), self.extrapolations(&codes));
            let extrapolated = !warnings.is_empty();
            for warning in warnings.into_iter().map(|text| NoteKind::Extrapolation.note(text)) {
                if !notes.contains(&warning) {
                    notes.push(warning);
                }
            }
            let bounds = |quantity| self.bounds_at(&row, quantity, questions.confidence);
            let life = Life::new(self.distribution(), questions, bounds)?;
            Ok(LifeAt { setting: self.named(setting.clone()), extrapolated, life })
        };
        settings.iter().map(life_at).collect()
    }

    fn named(&self, setting: Vec<Value>) -> Vec<(String, Value)> {
        self.covariates().iter().map(|covariate| covariate.name().to_owned()).zip(setting).collect()
    }

    /// Each factor is `exp((x_use - x_test) · coefficients)`: the scale at a difference of rows.
    fn acceleration(
        &self,
        in_use: &[Value],
        confidence: Confidence,
    ) -> Result<Vec<Acceleration>, Error> {
        let has_factors = (2..=MOST_SETTINGS).contains(&self.settings().len());
        if !has_factors || !self.distribution().is_logarithmic() {
            return Ok(Vec::new());
        }
        let in_use = self.design.row(&self.codes(in_use)?);
        let factor = |(setting, _): (Vec<Value>, _)| {
            let tested = self.design.row(&self.codes(&setting)?);
            let difference: Vec<f64> = in_use.iter().zip(tested).map(|(x, y)| x - y).collect();
            let bounds = self.draws.bounds(&difference, Quantity::Scale, confidence)?;
            Ok(Acceleration { setting: self.named(setting), bounds })
        };
        self.settings().map(factor).collect()
    }

    /// The tests of equal shapes and of lack of fit. One whose wider model has no estimate is left out.
    fn tests_among_settings(&self, level: f64) -> Result<[Option<Outcome>; 2], Error> {
        let count = self.settings().len();
        let is_repeated = self.draws.model.counts().n >= 2 * count as u64;
        if !is_repeated || !(2..=MOST_SETTINGS).contains(&count) {
            return Ok([None, None]);
        }
        let samples: Vec<&Sample> = self.settings().map(|(_, sample)| sample).collect();
        let fits: Vec<_> = samples.iter().map(|one| own_fit(self.distribution(), one)).collect();
        let own = samples.iter().zip(&fits).filter_map(|(&one, fit)| Some((one, fit.as_ref()?)));
        let null =
            Null { draws: &self.draws, replicates: USUAL, most_failures: MOST_FAILURES, level };
        let if_estimated = |outcome| match outcome {
            Err(Error::NoEstimate(_) | Error::NotConverged(_) | Error::Refused { .. }) => Ok(None),
            outcome => outcome,
        };
        Ok([if_estimated(null.equal_shapes(own))?, if_estimated(null.lack_of_fit(&samples))?])
    }
}
