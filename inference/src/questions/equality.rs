//! Likelihood-ratio tests among the groups of a comparison, or the settings of a regression.

use crate::model::simulation::scheme::{Keep, Scheme};
use crate::model::simulation::{draws::Draws, replicates::Replicates};
use crate::model::{fit::Model, single::Single};
use crate::{Counts, Distribution, Error, PValue, Refusal, Relation, Sample};
use serde::Serialize;
use weibull_numerics::gamma;

/// A test that the groups do not differ, beside what the χ² approximation would say.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[non_exhaustive]
pub struct EqualityTest {
    /// The statistic.
    pub statistic: f64,
    /// Its p-value under the simulated distribution.
    #[serde(flatten)]
    pub test: PValue,
    /// The point of that distribution at the confidence level, above which the test rejects.
    pub critical: f64,
    /// The simulation error of that point.
    pub critical_error: f64,
    /// Whether that distribution is the statistic's own.
    pub exact: bool,
    /// The number of parameters that the hypothesis fixes. With none, nothing was tested.
    pub degrees_of_freedom: usize,
    /// The p-value under χ².
    pub chi_squared_p_value: f64,
    /// The critical point under χ².
    pub chi_squared_critical: f64,
}

impl EqualityTest {
    /// The test of a hypothesis that fixes nothing, and so is never rejected.
    pub(super) const EMPTY: Self = Self {
        statistic: 0.0,
        test: PValue { p_value: 1.0, p_value_error: 0.0, p_value_is: Relation::Equal },
        critical: 0.0,
        critical_error: 0.0,
        exact: true,
        degrees_of_freedom: 0,
        chi_squared_p_value: 1.0,
        chi_squared_critical: 0.0,
    };

    pub(super) fn new(
        statistic: f64,
        degrees_of_freedom: usize,
        null: &Replicates,
        level: f64,
        exact: bool,
    ) -> Result<Self, Error> {
        let half = 0.5 * degrees_of_freedom as f64;
        let [low, critical, high] = null.quantile(level)?;
        Ok(Self {
            statistic,
            test: null.above(statistic),
            critical,
            critical_error: (critical - low).max(high - critical),
            exact,
            degrees_of_freedom,
            chi_squared_p_value: gamma::tails(half, 0.5 * statistic).above,
            chi_squared_critical: 2.0 * gamma::quantile(half, level),
        })
    }
}

/// A group's row of the design, in which the first group is the baseline.
pub(super) fn row(group: usize, groups: usize) -> Vec<f64> {
    (0..groups).map(|column| f64::from(column == 0 || column == group)).collect()
}

/// Refuses a group whose life has no finite estimate, even with a common shape.
pub(super) fn check_life(name: impl std::fmt::Display, counts: Counts) -> Result<(), Error> {
    let problem = match (counts.failed(), counts.n - counts.left_censored) {
        (0, _) => "no failures",
        (_, 0) => "only values below a limit",
        _ => return Ok(()),
    };
    Err(Refusal::Data
        .because(format!("the group {name} has {problem}, so its life cannot be estimated")))
}

/// The fit with a scale for each sample, and one shape.
pub(super) fn one_way(distribution: Distribution, samples: &[&Sample]) -> Result<Model, Error> {
    let count = samples.len();
    Model::check_size(count, count)?;
    let cells = samples.iter().enumerate().map(|(group, &sample)| (row(group, count), sample));
    Model::new(distribution, cells.collect(), 1..count, |_| {
        Refusal::Data.because("one group has too large a share of the failures")
    })
}

/// A sample's fit alone, if it has a shape of its own. That takes two failures that differ.
pub(super) fn own_fit(distribution: Distribution, sample: &Sample) -> Option<Model> {
    let has_shape = distribution != Distribution::Exponential && sample.counts().failed() >= 2;
    has_shape.then(|| Single::new(distribution, sample).ok())?.map(|single| single.model)
}

/// How a null distribution is to be simulated for the data of `draws`.
pub(super) struct Null<'a> {
    pub draws: &'a Draws,
    /// The default count.
    pub replicates: u64,
    /// A cell with more failures is scaled down to this many.
    pub most_failures: u64,
    /// That of the critical point.
    pub level: f64,
}

/// A simulated test.
pub(super) struct Outcome {
    pub test: EqualityTest,
    /// For a test of shapes, the largest over the smallest in each replicate.
    pub ranges: Vec<f64>,
    pub failed_fits: u64,
}

impl Null<'_> {
    /// A shape and a scale for each sample against one shape, among those that have their `own` fit.
    pub fn equal_shapes<'a>(
        &self,
        own: impl Iterator<Item = (&'a Sample, &'a Model)>,
    ) -> Result<Option<Outcome>, Error> {
        let (samples, separate): (Vec<_>, Vec<_>) = own.unzip();
        if samples.len() < 2 {
            return Ok(None);
        }
        let common = one_way(self.draws.model.distribution, &samples)?;
        let apart = separate.iter().map(|model| model.ln_likelihood).sum();
        self.likelihood_ratio(&common, apart, Keep::SeparateFits, samples.len() - 1).map(Some)
    }

    /// A scale for each sample and one shape, against the model of `draws`.
    pub fn lack_of_fit(&self, samples: &[&Sample]) -> Result<Option<Outcome>, Error> {
        let model = &self.draws.model;
        // A scale of 0 or infinity fits the others perfectly, with a log-likelihood of 0.
        let mut finite = samples.to_vec();
        finite
            .retain(|one| one.counts().failed() > 0 && one.counts().left_censored < one.counts().n);
        let degrees_of_freedom = samples.len() + 1 - model.parameters();
        let failures: u64 = finite.iter().map(|sample| sample.counts().failed()).sum();
        if degrees_of_freedom == 0 || failures <= finite.len() as u64 {
            return Ok(None);
        }
        let free = one_way(model.distribution, &finite)?.ln_likelihood;
        self.likelihood_ratio(model, free, Keep::SeparateScales, degrees_of_freedom).map(Some)
    }

    /// The test of `model` against the wider one that `keep` names, whose log-likelihood is `wider`.
    fn likelihood_ratio(
        &self,
        model: &Model,
        wider: f64,
        keep: Keep,
        degrees_of_freedom: usize,
    ) -> Result<Outcome, Error> {
        let scheme = Scheme::of(model, self.most_failures);
        let simulated = scheme.simulate(keep, &self.draws.settings, self.replicates)?;
        let null = Replicates::independent(simulated.rows().map(|row| row[0].max(0.0)).collect());
        let is_whole = model.cells.iter().all(|cell| cell.counts.failures <= self.most_failures);
        let statistic = (2.0 * (wider - model.ln_likelihood)).max(0.0);
        let exact = self.draws.is_exact() && is_whole;
        Ok(Outcome {
            test: EqualityTest::new(statistic, degrees_of_freedom, &null, self.level, exact)?,
            ranges: simulated.rows().filter_map(|row| row.get(1).copied()).collect(),
            failed_fits: simulated.failed,
        })
    }
}
