//! A whole comparison, with notes that say what is exact and what to beware of.

use super::equality::{EqualityTest, ShapeRangeTest};
use super::groups::{Comparison, row};
use super::pair::Ratios;
use crate::questions::{goodness, life::exactness};
use crate::results::notes;
use crate::{Censoring, Confidence, Counts, Error, Goodness, Life, Note, NoteKind, Quantity};
use crate::{Questions, Route, SimulatedBounds, Simulation};
use rayon::prelude::*;
use serde::Serialize;

/// A group's maximum-likelihood estimates from its own data alone.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Estimates {
    /// β.
    pub shape: f64,
    /// α.
    pub scale: f64,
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
    /// means and of any quantile. The first group has none.
    pub ratio: Option<SimulatedBounds>,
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
    /// Where the bounds with the common shape come from.
    pub method: Route,
    /// Whether those bounds and the tests are exact, but for their simulation error and the means.
    pub exact: bool,
    /// The level and side.
    #[serde(flatten)]
    pub confidence: Confidence,
    /// The common shape.
    pub shape: SimulatedBounds,
    /// The groups, in the order given.
    pub groups: Vec<Group>,
    /// The test of one scale, given one shape: Λ₁ of Lawless (1982).
    pub equal_scales: EqualityTest,
    /// The likelihood-ratio test of one shape.
    pub equal_shapes: EqualityTest,
    /// McCool's test of one shape.
    pub shape_range: ShapeRangeTest,
    /// For two groups, their ratios with no common shape assumed.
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
        let (ratios, in_pair) =
            (groups.len() == 2).then(|| self.ratios(questions)).transpose()?.unzip();
        let (gof, in_gof) = goodness::of_model(draws)?.unzip();
        let simulation =
            Simulation::new(draws, failed + in_pair.unwrap_or(0) + in_gof.unwrap_or(0));

        let mut notes = vec![exactness(draws, "group")];
        if ratios.is_some() {
            notes.push(NoteKind::Exactness.note("With separate shapes, only their own ratio has an exact pivot. The others come from generalized pivots, and are close to their level."));
        }
        let shapes_test = ratios.as_ref().map_or(equal_shapes.test, |ratios| ratios.shape_test);
        if shapes_test.p_value < 0.05 {
            notes.push(NoteKind::UnequalShapes.note("the shapes differ at 5%. The test of equal scales and the bounds with a common shape assume that they do not."));
        }
        notes.extend(notes::rejection(crate::Distribution::Weibull, gof));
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
            shape: self.bounds(0, Quantity::Shape, confidence)?,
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

    fn group(&self, group: usize, questions: &Questions) -> Result<Group, Error> {
        let (draws, alone) = (&self.pooled, &self.separate[group]);
        let mut row = row(group, self.groups.len());
        let life = Life::new(draws, &row, questions)?;
        // Without the intercept, the row is its difference from the first group's.
        row[0] = 0.0;
        let ratio = (group > 0).then(|| draws.bounds(&row, Quantity::Scale, questions.confidence));
        Ok(Group {
            name: self.groups[group].0.clone(),
            counts: alone.counts(),
            censoring: alone.censoring(),
            alone: Estimates { shape: alone.shape, scale: alone.frame(&[1.0]).time(0.0) },
            life,
            ratio: ratio.transpose()?,
        })
    }
}
