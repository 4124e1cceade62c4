//! A whole regression, with notes that say what is exact and what to beware of.

use super::fitted::{Coefficient, Regression};
use crate::data::covariate::{Transform, Value};
use crate::questions::{goodness, life::exactness};
use crate::results::notes;
use crate::{Censoring, Confidence, Counts, Error, Goodness, Life, Note, NoteKind, Quantity};
use crate::{Questions, Route, SimulatedBounds, Simulation};
use serde::{Serialize, Serializer};

/// Below this share of its own spread, a column is nearly given by the others.
const NEARLY_COLLINEAR: f64 = 0.03;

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
    /// Where the bounds come from.
    pub method: Route,
    /// Whether the bounds and tests are exact, but for their simulation error and the means.
    pub exact: bool,
    /// The level and side.
    #[serde(flatten)]
    pub confidence: Confidence,
    /// The intercept, then the covariates' coefficients.
    pub coefficients: Vec<Coefficient>,
    /// β.
    pub shape: SimulatedBounds,
    /// The life at each setting that was asked for.
    pub predictions: Vec<LifeAt>,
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
    /// The coefficients, the shape, the tests of fit, and the answers to `questions` at `settings`.
    ///
    /// # Errors
    /// As [`Regression::bounds`].
    pub fn report(&self, questions: &Questions, settings: &[Vec<Value>]) -> Result<Report, Error> {
        self.answer(questions, settings).map_err(Error::untyped)
    }

    fn answer(&self, questions: &Questions, settings: &[Vec<Value>]) -> Result<Report, Error> {
        let (draws, model, confidence) = (&self.draws, &self.draws.model, questions.confidence);
        let mut notes = vec![exactness(draws, "setting")];
        let mut predictions = Vec::new();
        let stage = draws.settings.progress.stage("finding the bounds", settings.len() as u64);
        for setting in settings {
            stage.advance(1)?;
            let codes = self.codes(setting)?;
            let warnings = self.extrapolations(&codes);
            let names = self.covariates().iter().map(|covariate| covariate.name().to_owned());
            predictions.push(LifeAt {
                setting: names.zip(setting.iter().cloned()).collect(),
                extrapolated: !warnings.is_empty(),
                life: Life::new(draws, &self.design.row(&codes), questions)?,
            });
            for warning in warnings.into_iter().map(|text| NoteKind::Extrapolation.note(text)) {
                if !notes.contains(&warning) {
                    notes.push(warning);
                }
            }
        }
        let coefficients = self.coefficients(confidence)?;
        let shape = draws.bounds(&model.cells[0].row, Quantity::Shape, confidence)?;
        let (gof, failed) = goodness::of_model(draws)?.unzip();
        let simulation = Simulation::new(draws, failed.unwrap_or(0));
        notes.extend(self.cautions().into_iter().map(|caution| NoteKind::Data.note(caution)));
        notes.extend(notes::rejection(crate::Distribution::Weibull, gof));
        notes.extend(notes::infinite(predictions.iter().any(|one| one.life.overflows())));
        notes.push(simulation.note());
        Ok(Report {
            counts: model.counts(),
            settings: model.cells.len(),
            censoring: model.censoring(),
            method: draws.route,
            exact: draws.is_exact(),
            confidence,
            coefficients,
            shape,
            predictions,
            gof,
            simulation,
            notes: notes::sentences(&notes),
            typed_notes: notes,
        })
    }

    /// "voltage = 20, batch = B".
    fn describe(&self, codes: &[f64]) -> String {
        let parts = self.covariates().iter().zip(codes);
        let parts = parts.map(|(one, &code)| format!("{} = {}", one.name(), one.value(code)));
        parts.collect::<Vec<_>>().join(", ")
    }

    /// Warnings that a setting is outside those that were tested.
    fn extrapolations(&self, codes: &[f64]) -> Vec<String> {
        const TRUST: &str = "The bounds assume that the model holds there.";
        let outside = self.covariates().iter().enumerate().filter_map(|(at, covariate)| {
            let [low, high] = self.design.range(at);
            (!(low..=high).contains(&codes[at])).then(|| {
                let [value, low, high] = [codes[at], low, high].map(Value::Number);
                let name = covariate.name();
                format!("{name} = {value} is outside the range tested, {low} to {high}. {TRUST}")
            })
        });
        let mut warnings: Vec<String> = outside.collect();
        // Leverage is convex, so a row with more of it than any cell is outside their hull.
        let model = &self.draws.model;
        let greatest = model.cells.iter().map(|cell| model.leverage(&cell.row)).fold(0.0, f64::max);
        if warnings.is_empty() && model.leverage(&self.design.row(codes)) > greatest * (1.0 + 1e-6)
        {
            let setting = self.describe(codes);
            warnings.push(format!("{setting} is outside the combinations tested. {TRUST}"));
        }
        warnings
    }

    /// Warnings about the data.
    fn cautions(&self) -> Vec<String> {
        let (model, mut cautions) = (&self.draws.model, Vec::new());
        let (counts, parameters) = (model.counts(), model.parameters() as u64);
        if counts.located() < parameters + 3 {
            let failures = counts.located();
            cautions.push(format!("The data say little: there are only {failures} failures for {parameters} parameters."));
        }
        // A single unit that is still running is not a test that saw no failures.
        let mut idle = self.design.settings.iter().filter(|(_, sample)| {
            sample.counts().n > 1 && sample.counts().right_censored == sample.counts().n
        });
        if let Some((codes, _)) = idle.next() {
            let more = match idle.count() {
                0 => String::new(),
                1 => ", nor at one other setting".into(),
                count => format!(", nor at {count} other settings"),
            };
            let setting = self.describe(codes);
            cautions.push(format!(
                "No unit failed at {setting}{more}. The life there rests on the model."
            ));
        }
        for (name, &novelty) in self.design.column_names().iter().zip(&model.basis.novelty) {
            if novelty < NEARLY_COLLINEAR {
                cautions.push(format!("{name:?} is nearly collinear with the covariates before it, so their separate coefficients say little."));
            }
        }
        for (at, covariate) in self.covariates().iter().enumerate() {
            let (name, [coldest, _]) = (covariate.name(), self.design.range(at));
            match covariate.transform() {
                Some(Transform::Arrhenius) if coldest >= 273.0 => cautions.push(format!(
                    "{name:?} is taken as degrees Celsius, and all are above 273. For kelvins use arrhenius_kelvin."
                )),
                Some(Transform::ArrheniusKelvin) if coldest < 200.0 => cautions.push(format!(
                    "{name:?} is taken as kelvins, and some are below 200. For degrees Celsius use arrhenius."
                )),
                _ => {}
            }
        }
        if counts.left_censored + counts.interval_censored > 0 {
            cautions.push("There are no tests of fit, because some failures were not seen.".into());
        } else if counts.late_entries > 0 {
            cautions.push("There are no tests of fit, because units entered late.".into());
        }
        cautions
    }
}
