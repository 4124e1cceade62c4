//! Named samples, fitted together and apart.

use crate::model::fit::Model;
use crate::model::simulation::draws::Draws;
use crate::questions::equality::{check_life, one_way, own_fit, row};
use crate::questions::route;
use crate::{Confidence, Effort, Error, Quantity, Refusal, Sample};
use crate::{Distribution, Settings, SimulatedBounds};
use weibull_lookup::{Design, Options, Simulate};

/// Samples fitted together and apart, and the simulation for their common shape.
#[derive(Debug, Clone)]
pub struct Comparison {
    pub(super) groups: Vec<(String, Sample)>,
    /// Each group's own fit, if it has a shape of its own.
    pub(super) separate: Vec<Option<Model>>,
    pub(super) pooled: Draws,
}

impl Comparison {
    /// Fits named samples, and simulates. Where no pivot exists the route is
    /// [`Route::Conditional`](crate::Route): for guarded bounds use [`Comparison::with_settings`].
    ///
    /// # Errors
    /// If there are fewer than two, one has no failure, the common shape has no estimate, or the
    /// work would take hours.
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
        groups
            .iter()
            .try_for_each(|(name, sample)| check_life(format_args!("{name:?}"), sample.counts()))?;
        let stopped = groups.into_iter().map(|(name, sample)| Ok((name, settings.stop(sample)?)));
        let groups = stopped.collect::<Result<Vec<_>, Error>>()?;
        let distribution = settings.distribution;
        let samples: Vec<&Sample> = groups.iter().map(|(_, sample)| sample).collect();
        let has_repeats = samples.iter().any(|sample| sample.counts().failed() > 1);
        if !has_repeats && distribution != Distribution::Exponential {
            let message = "every group has only one failure, and the common shape needs a second";
            return Err(Refusal::Data.because(message));
        }
        let pooled = route::simulate(one_way(distribution, &samples)?, settings)?;
        let separate = samples.iter().map(|sample| own_fit(distribution, sample)).collect();
        Ok(Self { groups, separate, pooled })
    }

    /// A Weibull group's type II design, which answers from the tables or not at all.
    pub(super) fn design(&self, group: usize) -> Option<Design> {
        let (sample, options) = (&self.groups[group].1, Options::new().simulate(Simulate::Never));
        let is_weibull = self.pooled.model.distribution == Distribution::Weibull;
        let counts = (is_weibull && sample.censoring().is_tabulated()).then(|| sample.counts())?;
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
