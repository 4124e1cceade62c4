//! Comparing independent samples: with a common shape and, for two, each with its own.
//!
//! ```
//! use weibull_inference::comparison::Comparison;
//! use weibull_inference::{Confidence, Effort, Questions, Sample, Side};
//!
//! let groups = vec![
//!     ("old".to_owned(), Sample::complete(&[41.0, 66.0, 85.0, 97.0, 130.0])?),
//!     ("new".to_owned(), Sample::type_ii(&[150.0, 210.0, 265.0, 301.0], 6)?),
//! ];
//! let comparison = Comparison::new(groups, Effort::new().replicates(10_000)?)?;
//! let report = comparison.report(&Questions::new(Confidence::new(0.95, Side::Two)?))?;
//! assert!(report.exact && report.equal_scales.test.p_value < 0.01);
//! # Ok::<(), weibull_inference::Error>(())
//! ```
//!
//! Every ratio is that of a later group to the first.

mod equality;
mod pair;
mod report;

pub use equality::EqualityTest;
pub use pair::Ratios;
pub use report::{Estimates, Group, Report};

use crate::linear::{Cell, Law, Model, located};
use crate::{Confidence, Effort, Error, Quantity, Sample, SimulatedBounds};

/// Samples fitted together and apart, and the simulation for their common shape.
#[derive(Debug, Clone)]
pub struct Comparison {
    names: Vec<String>,
    /// Each group's own fit.
    separate: Vec<Model>,
    pooled: Law,
}

/// A group's row of the design, in which the first group is the baseline.
fn row(group: usize, groups: usize) -> Vec<f64> {
    (0..groups).map(|column| f64::from(column == 0 || column == group)).collect()
}

fn fit_alone(name: &str, sample: &Sample) -> Result<Model, Error> {
    let counts = sample.counts();
    let known =
        if counts.left_censored > 0 { " at a known time or in a known interval" } else { "" };
    let problem = match located(counts) {
        0 => format!("has no failures{known}, so its life cannot be estimated"),
        1 => format!("has only one failure{known}, and its own shape needs two"),
        // The one-sample fit knows each reason that there may be no maximum.
        _ => match crate::mle::Mle::new(sample).and_then(|_| Model::of_sample(sample)) {
            Ok(model) => return Ok(model),
            Err(error) => format!("cannot be fitted: {error}"),
        },
    };
    Err(Error::Unsupported(format!("the group {name:?} {problem}")))
}

impl Comparison {
    /// Fits named samples, and simulates.
    ///
    /// # Errors
    /// If there are fewer than two, one has fewer than two failures or no estimate of its own, or
    /// the work would take hours.
    pub fn new(groups: Vec<(String, Sample)>, effort: Effort) -> Result<Self, Error> {
        let count = groups.len();
        if count < 2 {
            return Err(Error::argument("the number of groups", count, "at least 2"));
        }
        let separate = groups.iter().map(|(name, sample)| fit_alone(name, sample));
        let separate = separate.collect::<Result<_, _>>()?;
        Model::check_size(count, count)?;
        let (names, samples): (Vec<_>, Vec<_>) = groups.into_iter().unzip();
        let cell = |(group, sample)| Cell { row: row(group, count), sample };
        let model =
            Model::new(samples.into_iter().enumerate().map(cell).collect(), |dependence| {
                let name = &names[dependence.column];
                Error::Unsupported(format!(
                    "the group {name:?} has too large a share of the failures"
                ))
            })?;
        Ok(Self { pooled: Law::new(model, effort)?, names, separate })
    }

    /// The names and the samples, in the order given.
    pub fn groups(&self) -> impl ExactSizeIterator<Item = (&str, &Sample)> {
        let samples = self.separate.iter().map(|model| &model.cells[0].sample);
        self.names.iter().map(String::as_str).zip(samples)
    }

    /// The estimate and limits of a quantity for the group at an index, with the common shape.
    ///
    /// # Errors
    /// If there is no such group, the quantity's argument is out of range, or the replicates are
    /// too few for the level.
    pub fn bounds(
        &self,
        group: usize,
        quantity: Quantity,
        confidence: Confidence,
    ) -> Result<SimulatedBounds, Error> {
        let count = self.names.len();
        if group >= count {
            return Err(Error::argument("the group's index", group, format!("below {count}")));
        }
        self.pooled.bounds(&row(group, count), quantity, confidence)
    }
}
