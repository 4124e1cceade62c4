//! A whole comparison, with notes that say what is exact and what to beware of.

use super::{Comparison, EqualityTest, Ratios, row};
use crate::report::{INFINITE, REJECTED};
use crate::{Censoring, Confidence, Counts, Error, Goodness, Life, Quantity, Questions};
use crate::{Route, SimulatedBounds, Simulation};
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
    /// For two groups, their ratios with no common shape assumed.
    pub ratios: Option<Ratios>,
    /// The tests of fit on the residuals under the common shape, if all failures were seen.
    pub gof: Option<Goodness>,
    /// What was simulated.
    pub simulation: Simulation,
    /// Sentences for the reader: why the results are exact or not, and what to beware of.
    pub notes: Vec<String>,
}

impl Comparison {
    /// The tests, and the answers to `questions` for each group.
    ///
    /// # Errors
    /// As [`Comparison::bounds`].
    pub fn report(&self, questions: &Questions) -> Result<Report, Error> {
        let (law, model, confidence) = (&self.pooled, &self.pooled.model, questions.confidence);
        let groups = (0..self.names.len()).map(|group| self.group(group, questions));
        let groups = groups.collect::<Result<Vec<_>, _>>()?;
        let (equal_shapes, failed) = self.equal_shapes(confidence.level)?;
        let (ratios, in_pair) =
            (groups.len() == 2).then(|| self.ratios(questions)).transpose()?.unzip();
        let (gof, in_gof) = model.goodness(law.route, law.effort)?.unzip();
        let mut simulation = law.simulation();
        simulation.failed_fits += failed + in_pair.unwrap_or(0) + in_gof.unwrap_or(0);

        let mut notes = vec![law.exactness("group")];
        if ratios.is_some() {
            notes.push("With separate shapes, only their own ratio has an exact pivot. The others come from generalized pivots, and are close to their level.".into());
        }
        let shapes_test = ratios.as_ref().map_or(equal_shapes.test, |ratios| ratios.shape_test);
        if shapes_test.p_value < 0.05 {
            notes.push("Warning: the shapes differ at 5%. The test of equal scales and the bounds with a common shape assume that they do not.".into());
        }
        notes.extend(gof.filter(|gof| gof.ad.p_value < 0.05).map(|_| REJECTED.into()));
        let unbounded = |ratios: &Ratios| ratios.mean.bounds.upper.is_some_and(f64::is_infinite);
        if groups.iter().any(|group| group.life.overflows())
            || ratios.as_ref().is_some_and(unbounded)
        {
            notes.push(INFINITE.into());
        }
        notes.push(simulation.note());
        Ok(Report {
            counts: model.counts(),
            censoring: model.censoring(),
            method: law.route,
            exact: law.is_exact(),
            confidence,
            shape: self.bounds(0, Quantity::Shape, confidence)?,
            groups,
            equal_scales: self.equal_scales(confidence.level)?,
            equal_shapes,
            ratios,
            gof,
            simulation,
            notes,
        })
    }

    fn group(&self, group: usize, questions: &Questions) -> Result<Group, Error> {
        let (law, alone) = (&self.pooled, &self.separate[group]);
        let mut row = row(group, self.names.len());
        let life = law.life(&row, questions)?;
        // Without the intercept, the row is its difference from the first group's.
        row[0] = 0.0;
        let ratio = (group > 0).then(|| law.bounds(&row, Quantity::Scale, questions.confidence));
        Ok(Group {
            name: self.names[group].clone(),
            counts: alone.counts(),
            censoring: alone.censoring(),
            alone: Estimates { shape: alone.shape, scale: libm::exp(alone.location(&[1.0])) },
            life,
            ratio: ratio.transpose()?,
        })
    }
}
