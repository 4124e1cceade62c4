//! What the reports of comparisons and regressions share.

use crate::error::{fraction, possible};
use crate::model::simulation::draws::Draws;
use crate::results::parameters::Transform;
use crate::{Confidence, Distribution, Error, Note, NoteKind, Quantity, SimulatedBounds};
use crate::{SimulatedQuantile, SimulatedReliability};
use serde::Serialize;

/// What to bound for each group, or at each setting, besides the scale and the mean.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Questions {
    /// The level and side of every bound.
    pub confidence: Confidence,
    /// Fractions whose quantiles are wanted.
    pub quantiles: Vec<f64>,
    /// Times at which the reliability is wanted.
    pub times: Vec<f64>,
}

impl Questions {
    /// The B10 life, and nothing more.
    pub fn new(confidence: Confidence) -> Self {
        Self { confidence, quantiles: vec![0.1], times: vec![] }
    }

    /// Finds what a report would refuse, before anything is simulated.
    ///
    /// # Errors
    /// If a fraction is not strictly between 0 and 1, or a time is not positive.
    pub fn check(&self) -> Result<(), Error> {
        self.check_under(Distribution::Weibull)
    }

    /// The same under any distribution. The normal takes times of any sign.
    ///
    /// # Errors
    /// As [`Questions::check`].
    pub fn check_under(&self, distribution: Distribution) -> Result<(), Error> {
        self.quantiles.iter().try_for_each(|&p| fraction("p", p).map(drop))?;
        self.times.iter().try_for_each(|&at| possible(distribution, "at", at).map(drop))
    }
}

/// Bounds on one of the parameters by which the distribution is usually written. In JSON it is a
/// field of that name.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Parameter {
    /// β, of the Weibull or the exponential.
    Shape(SimulatedBounds),
    /// Their α.
    Scale(SimulatedBounds),
    /// μ, of the others.
    Mu(SimulatedBounds),
    /// Their σ.
    Sigma(SimulatedBounds),
}

impl Parameter {
    /// β or σ, from `shape`, which bounds `1 / σ`. Also gives those bounds at `confidence`.
    pub(super) fn spread(
        distribution: Distribution,
        confidence: Confidence,
        shape: impl Fn(Confidence) -> Result<SimulatedBounds, Error>,
    ) -> Result<(Self, SimulatedBounds), Error> {
        let bounds = shape(confidence)?;
        Ok(match distribution.standard().is_extreme_value() {
            true => (Self::Shape(bounds), bounds),
            false => (Self::Sigma(shape(confidence.opposite())?.reciprocal()), bounds),
        })
    }

    /// α or μ, from bounds on [`Quantity::Scale`].
    fn location(distribution: Distribution, scale: SimulatedBounds) -> Self {
        match (distribution.standard().is_extreme_value(), distribution.is_logarithmic()) {
            (true, _) => Self::Scale(scale),
            (false, true) => Self::Mu(scale.ln()),
            (false, false) => Self::Mu(scale),
        }
    }

    /// Its name, and its bounds.
    pub fn named(self) -> (&'static str, SimulatedBounds) {
        match self {
            Self::Shape(bounds) => ("shape", bounds),
            Self::Scale(bounds) => ("scale", bounds),
            Self::Mu(bounds) => ("mu", bounds),
            Self::Sigma(bounds) => ("sigma", bounds),
        }
    }
}

/// The answers to [`Questions`] for one group, or at one setting.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Life {
    /// α or μ.
    #[serde(flatten)]
    pub location: Parameter,
    /// [`Quantity::Scale`]: α, or the median.
    #[serde(skip)]
    pub scale: SimulatedBounds,
    /// The mean. Unless it is the scale, its bounds come from a generalized pivot and are never exact.
    pub mean: SimulatedBounds,
    /// The quantiles, in the order asked for.
    pub quantiles: Vec<SimulatedQuantile>,
    /// The reliabilities, in the order asked for.
    pub reliability: Vec<SimulatedReliability>,
}

impl Life {
    pub(super) fn new(
        distribution: Distribution,
        questions: &Questions,
        bounds: impl Fn(Quantity) -> Result<SimulatedBounds, Error>,
    ) -> Result<Self, Error> {
        let scale = bounds(Quantity::Scale)?;
        Ok(Self {
            quantiles: SimulatedQuantile::list(&questions.quantiles, &bounds)?,
            reliability: SimulatedReliability::list(&questions.times, &bounds)?,
            location: Parameter::location(distribution, scale),
            scale,
            mean: bounds(Quantity::Mean)?,
        })
    }

    pub(super) fn overflows(&self) -> bool {
        let mut all = self.quantiles.iter().map(|one| one.bounds).chain([self.scale, self.mean]);
        all.any(|one| one.bounds.overflows())
    }
}

/// What was simulated.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Simulation {
    /// The replicates behind the bounds: none for a regression with no covariates.
    pub replicates: u64,
    /// The seed.
    pub seed: u64,
    /// Simulated fits, for bounds or for tests, that did not converge and were left out.
    pub failed_fits: u64,
}

impl Simulation {
    /// `in_tests` is how many fits failed in the simulations of tests.
    pub(super) fn new(draws: &Draws, in_tests: u64) -> Self {
        let (failed, seed) = (draws.rows.failed, draws.settings.effort.seed);
        Self {
            replicates: draws.rows.rows().len() as u64 + failed,
            seed,
            failed_fits: failed + in_tests,
        }
    }

    pub(super) fn note(&self) -> Note {
        let failed = match self.failed_fits {
            0 => "No simulated fit failed.".into(),
            count => format!("Simulated fits that did not converge, and were left out: {count}."),
        };
        if self.replicates == 0 {
            let message = "With no covariates, the bounds are those of a fit of one sample.";
            return NoteKind::Simulation.note(message);
        }
        NoteKind::Simulation.note(format!(
            "From {} replicates with seed {}. The simulation error of each limit holds with 99% confidence. {failed}",
            self.replicates, self.seed
        ))
    }
}
