//! Named samples, fitted together and apart.

use crate::model::simulation::draws::Draws;
use crate::model::{fit::Model, single::Single};
use crate::{Confidence, Effort, Error, Quantity, Refusal, Sample, Settings, SimulatedBounds};
use weibull_lookup::{Design, Options, Simulate};

/// Samples fitted together and apart, and the simulation for their common shape.
#[derive(Debug, Clone)]
pub struct Comparison {
    pub(super) groups: Vec<(String, Sample)>,
    /// Each group's own fit.
    pub(super) separate: Vec<Model>,
    pub(super) pooled: Draws,
}

/// A group's row of the design, in which the first group is the baseline.
pub(super) fn row(group: usize, groups: usize) -> Vec<f64> {
    (0..groups).map(|column| f64::from(column == 0 || column == group)).collect()
}

fn fit_alone(name: &str, sample: &Sample) -> Result<Model, Error> {
    let known = sample.counts().qualifier();
    let problem = match sample.counts().located() {
        0 => format!("has no failures{known}, so its life cannot be estimated"),
        1 => format!("has only one failure{known}, and its own shape needs two"),
        _ => match Single::new(crate::Distribution::Weibull, sample) {
            Ok(single) => return Ok(single.model),
            Err(error) => format!("cannot be fitted: {error}"),
        },
    };
    Err(Refusal::Data.because(format!("the group {name:?} {problem}")))
}

impl Comparison {
    /// Fits named samples, and simulates. Where no pivot exists the route is
    /// [`Route::Conditional`](crate::Route): for guarded bounds use [`Comparison::with_settings`].
    ///
    /// # Errors
    /// If there are fewer than two, one has fewer than two failures or no estimate of its own, or
    /// the work would take hours.
    pub fn new(groups: Vec<(String, Sample)>, effort: Effort) -> Result<Self, Error> {
        Self::with_settings(groups, &Settings::unguarded(effort)).map_err(Error::untyped)
    }

    /// As [`Comparison::new`], but guarded unless `settings` say otherwise.
    ///
    /// # Errors
    /// As [`Comparison::new`], or if the method does not apply or the work is cancelled.
    pub fn with_settings(
        groups: Vec<(String, Sample)>,
        settings: &Settings,
    ) -> Result<Self, Error> {
        let count = groups.len();
        if count < 2 {
            return Err(Error::argument("the number of groups", count, "at least 2"));
        }
        let separate = groups.iter().map(|(name, sample)| fit_alone(name, sample));
        let separate = separate.collect::<Result<_, _>>()?;
        Model::check_size(count, count)?;
        let cells =
            groups.iter().enumerate().map(|(group, (_, sample))| (row(group, count), sample));
        let model =
            Model::new(crate::Distribution::Weibull, cells.collect(), 1..count, |dependence| {
                let name = &groups[dependence.column].0;
                Refusal::Data
                    .because(format!("the group {name:?} has too large a share of the failures"))
            })?;
        Ok(Self { pooled: Draws::new(model, settings.clone())?, groups, separate })
    }

    /// A group's type II design, which answers from the tables or not at all.
    pub(super) fn design(&self, group: usize) -> Option<Design> {
        let (sample, options) = (&self.groups[group].1, Options::new().simulate(Simulate::Never));
        let counts = sample.censoring().is_tabulated().then(|| sample.counts())?;
        Design::with_options(counts.n, counts.failures, &options).ok()
    }

    /// The names and the samples, in the order given.
    pub fn groups(&self) -> impl ExactSizeIterator<Item = (&str, &Sample)> {
        self.groups.iter().map(|(name, sample)| (name.as_str(), sample))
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
        let count = self.groups.len();
        if group >= count {
            return Err(Error::argument("the group's index", group, format!("below {count}")));
        }
        self.pooled.bounds(&row(group, count), quantity, confidence).map_err(Error::untyped)
    }
}
