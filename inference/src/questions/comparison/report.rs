//! A whole comparison, with notes that say what is exact and what to beware of.

use super::groups::Comparison;
use super::pair::Ratios;
use super::tests_of_equality::ShapeRangeTest;
use crate::model::fit::Model;
use crate::questions::equality::{EqualityTest, row};
use crate::questions::{goodness, route};
use crate::results::notes;
use crate::{Censoring, Confidence, Counts, Error, Goodness, Life, Note, NoteKind, Quantity};
use crate::{Distribution, Parameter, Parameters, Questions, Route, SimulatedBounds, Simulation};
use rayon::prelude::*;
use serde::{Serialize, Serializer};

/// A group's maximum-likelihood estimates from its own data alone. If it has no shape of its own they
/// are NaN, and null in JSON.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Estimates {
    /// In the distribution's own terms.
    #[serde(flatten)]
    pub parameters: Parameters<f64>,
    /// [`Quantity::Shape`]: β, or 1/σ.
    #[serde(skip)]
    pub shape: f64,
    /// [`Quantity::Scale`]: α, or the median.
    #[serde(skip)]
    pub scale: f64,
}

impl Estimates {
    /// From a model and the group's row in it.
    fn new(distribution: Distribution, fit: Option<(&Model, &[f64])>) -> Self {
        let frame = fit.map(|(model, row)| model.frame(row));
        let [shape, scale, mu] =
            frame.map_or([f64::NAN; 3], |frame| [frame.shape, frame.time(0.0), frame.ln_time(0.0)]);
        let parameters = match distribution.standard().is_extreme_value() {
            true => Parameters::ShapeAndScale { shape, scale },
            false => Parameters::MuAndSigma { mu, sigma: 1.0 / shape },
        };
        Self { parameters, shape, scale }
    }
}

/// One group of a comparison.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Group {
    /// Its name.
    pub name: String,
    /// Its units of each kind.
    #[serde(flatten)]
    pub counts: Counts,
    /// The censoring that was found in it.
    pub censoring: Censoring,
    /// Its fit alone.
    pub alone: Estimates,
    /// Its bounds with the common shape.
    #[serde(flatten)]
    pub life: Life,
    /// Its scale over the first group's, with the common shape. That is also the ratio of their
    /// means and of any quantile. The first group has none, nor has any under the normal.
    pub ratio: Option<SimulatedBounds>,
    /// Under the normal, its mean less the first group's.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub difference: Option<SimulatedBounds>,
}

/// A whole comparison. It serializes to the JSON of `weibull compare`.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Report {
    /// The units of each kind in all groups.
    #[serde(flatten)]
    pub counts: Counts,
    /// The simplest pattern of censoring that fits each group.
    pub censoring: Censoring,
    /// The distribution that was fitted.
    pub distribution: Distribution,
    /// Where the bounds with the common shape come from.
    pub method: Route,
    /// Whether those bounds and the tests are exact, but for their simulation error and the means.
    pub exact: bool,
    /// The level and side.
    #[serde(flatten)]
    pub confidence: Confidence,
    /// The common β or σ.
    #[serde(flatten)]
    pub spread: Parameter,
    /// The common [`Quantity::Shape`]: β, or 1/σ.
    #[serde(skip)]
    pub shape: SimulatedBounds,
    /// The greatest log-likelihood with the common shape, of the values as given.
    pub log_likelihood: f64,
    /// The groups, in the order given.
    pub groups: Vec<Group>,
    /// The test of one scale, given one shape: Λ₁ of Lawless (1982).
    pub equal_scales: EqualityTest,
    /// The likelihood-ratio test of one shape, among the groups that have their own. With fewer than
    /// two of those it has no degrees of freedom, and is null in JSON.
    #[serde(serialize_with = "unless_empty_test")]
    pub equal_shapes: EqualityTest,
    /// McCool's test of one shape, likewise.
    #[serde(serialize_with = "unless_empty_range")]
    pub shape_range: ShapeRangeTest,
    /// For two groups with shapes of their own, their ratios with no common shape assumed.
    pub ratios: Option<Ratios>,
    /// The tests of fit on the residuals under the common shape, if all failures were seen.
    pub gof: Option<Goodness>,
    /// What was simulated.
    pub simulation: Simulation,
    /// Sentences for the reader: why the results are exact or not, and what to beware of.
    pub notes: Vec<String>,
    /// The same, each with its kind.
    pub typed_notes: Vec<Note>,
}

impl Comparison {
    /// The tests, and the answers to `questions` for each group.
    ///
    /// # Errors
    /// As [`Comparison::bounds`].
    pub fn report(&self, questions: &Questions) -> Result<Report, Error> {
        self.answer(questions).map_err(Error::untyped)
    }

    fn answer(&self, questions: &Questions) -> Result<Report, Error> {
        let (draws, model, confidence) = (&self.pooled, &self.pooled.model, questions.confidence);
        let stage = draws.settings.progress.stage("finding the bounds", self.groups.len() as u64);
        let one = |group| stage.advance(1).and_then(|()| self.group(group, questions));
        // All are gathered before any error is, so that the threads cannot choose which one is shown.
        let groups: Vec<_> = (0..self.groups.len()).into_par_iter().map(one).collect();
        let groups = groups.into_iter().collect::<Result<Vec<_>, _>>()?;
        let (equal_shapes, shape_range, failed) = self.equal_shapes(confidence.level)?;
        let (ratios, in_pair) = self.ratios(questions)?.unzip();
        let (gof, in_gof) = goodness::of_model(draws)?.unzip();
        let simulation =
            Simulation::new(draws, failed + in_pair.unwrap_or(0) + in_gof.unwrap_or(0));
        let (spread, shape) = Parameter::spread(model.distribution, confidence, |confidence| {
            self.bounds(0, Quantity::Shape, confidence)
        })?;
        let (word, _) = spread.named();

        let mut notes = route::notes(draws, "group");
        if ratios.is_some() {
            notes.push(NoteKind::Exactness.note(format!("With separate {word}s, only their own ratio has an exact pivot. The others come from generalized pivots, and are close to their level.")));
        }
        let shapes_test = ratios.as_ref().map_or(equal_shapes.test, |ratios| ratios.shape_test);
        if shapes_test.p_value < 0.05 {
            let location = groups[0].life.location.named().0;
            notes.push(NoteKind::UnequalShapes.note(format!("the {word}s differ at 5%. The test of equal {location}s and the bounds with a common {word} assume that they do not.")));
        }
        notes.extend(self.untested(word));
        notes.extend(notes::rejection(model.distribution, gof));
        let unbounded = ratios.as_ref().is_some_and(|ratios| ratios.mean.bounds.overflows());
        let overflows = groups.iter().any(|group| group.life.overflows());
        notes.extend(notes::infinite(unbounded || overflows));
        notes.push(simulation.note());
        Ok(Report {
            counts: model.counts(),
            censoring: model.censoring(),
            method: draws.route,
            exact: draws.is_exact(),
            confidence,
            distribution: model.distribution,
            spread,
            shape,
            log_likelihood: model.log_likelihood(),
            groups,
            equal_scales: self.equal_scales(confidence.level)?,
            equal_shapes,
            shape_range,
            ratios,
            gof,
            simulation,
            notes: notes::sentences(&notes),
            typed_notes: notes,
        })
    }

    /// A note on the groups that have no shape of their own. `word` is what the reader calls a shape.
    fn untested(&self, word: &str) -> Option<Note> {
        let groups = self.groups.iter().zip(&self.separate);
        let mut names = groups.filter(|(_, own)| own.is_none()).map(|((name, _), _)| name);
        let first = names.next().filter(|_| self.pooled.model.has_shape())?;
        let subject = match names.count() {
            0 => format!("The group {first:?} has"),
            more => format!("The group {first:?} and {more} more each have"),
        };
        Some(NoteKind::Omitted.note(format!(
            "{subject} too few different failures for a {word} of its own. Its bounds assume the common {word}, and it is in no test of that."
        )))
    }

    fn group(&self, group: usize, questions: &Questions) -> Result<Group, Error> {
        let (draws, (name, sample)) = (&self.pooled, &self.groups[group]);
        let (distribution, confidence) = (draws.model.distribution, questions.confidence);
        let mut row = row(group, self.groups.len());
        let life = Life::new(distribution, questions, |quantity| {
            draws.bounds(&row, quantity, confidence)
        })?;
        // With the shape known, the groups share nothing.
        let alone = match draws.model.has_shape() {
            true => self.separate[group].as_ref().map(|model| (model, &[1.0][..])),
            false => Some((&draws.model, &row[..])),
        };
        let alone = Estimates::new(distribution, alone);
        // Without the intercept, the row is its difference from the first group's.
        row[0] = 0.0;
        let contrast = (group > 0).then(|| draws.bounds(&row, Quantity::Scale, confidence));
        let contrast = contrast.transpose()?;
        Ok(Group {
            name: name.clone(),
            counts: sample.counts(),
            censoring: sample.censoring(),
            alone,
            life,
            ratio: contrast.filter(|_| distribution.is_logarithmic()),
            difference: contrast.filter(|_| !distribution.is_logarithmic()),
        })
    }
}

fn unless_empty_test<S: Serializer>(test: &EqualityTest, serializer: S) -> Result<S::Ok, S::Error> {
    (test.degrees_of_freedom > 0).then_some(test).serialize(serializer)
}

fn unless_empty_range<S: Serializer>(
    test: &ShapeRangeTest,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    (test.groups > 0).then_some(test).serialize(serializer)
}
