//! What the reports of comparisons and regressions share.

use crate::error::{fraction, positive};
use crate::model::simulation::draws::Draws;
use crate::{Censoring, Confidence, Error, Note, NoteKind, Quantity, Route, SimulatedBounds};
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
        self.quantiles.iter().try_for_each(|&p| fraction("p", p).map(drop))?;
        self.times.iter().try_for_each(|&at| positive("at", at).map(drop))
    }
}

/// The answers to [`Questions`] for one group, or at one setting.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Life {
    /// α.
    pub scale: SimulatedBounds,
    /// The mean, whose bounds come from a generalized pivot and are never exact.
    pub mean: SimulatedBounds,
    /// The quantiles, in the order asked for.
    pub quantiles: Vec<SimulatedQuantile>,
    /// The reliabilities, in the order asked for.
    pub reliability: Vec<SimulatedReliability>,
}

impl Life {
    pub(super) fn new(draws: &Draws, row: &[f64], questions: &Questions) -> Result<Self, Error> {
        let bounds = |quantity| draws.bounds(row, quantity, questions.confidence);
        Ok(Self {
            quantiles: SimulatedQuantile::list(&questions.quantiles, bounds)?,
            reliability: SimulatedReliability::list(&questions.times, bounds)?,
            scale: bounds(Quantity::Scale)?,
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
    /// The replicates behind the bounds.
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
        NoteKind::Simulation.note(format!(
            "From {} replicates with seed {}. The simulation error of each limit holds with 99% confidence. {failed}",
            self.replicates, self.seed
        ))
    }
}

/// Whether the bounds are exact, and why. `cell` is what the reader calls one.
pub(super) fn exactness(draws: &Draws, cell: &str) -> Note {
    let posterior = |reason: &str| {
        format!(
            "Approximate: {reason}. The limits come from the posterior under a prior that brings them close to their level."
        )
    };
    NoteKind::Exactness.note(match (draws.route, draws.model.censoring()) {
            (Route::Pivotal, Censoring::Complete) => "Exact, because the data are complete.".into(),
            (Route::Pivotal, Censoring::TypeIi) => format!("Exact, if the test of each {cell} was planned to stop at the failure where it did (type II censoring)."),
            (Route::Pivotal, _) => format!("Exact, if the number of units withdrawn at each failure in each {cell} was planned in advance."),
            (_, Censoring::LateEntry) => return NoteKind::PoorCoverage.note("units entered late, so the limits come from the normal distribution that the estimates approach. With few failures they are too narrow."),
            (Route::Guarded, _) => "Approximate: no exact pivot exists for such data, so the bounds are guarded. They are made to miss little more often than their level says, and may be wider than they need be. That rests on simulation, not on a theorem.".into(),
            (Route::Normal, _) => "Approximate: the data are too large to simulate, so the limits come from the normal law that the estimates approach.".into(),
        (_, censoring) if censoring.has_pivots() => posterior("the failures are too many to simulate"),
        (_, Censoring::TypeI | Censoring::Multiple) => posterior(&format!("some units were not censored at a failure in their own {cell}, so no exact pivot exists")),
        _ => posterior("some values are known only by their limits, so no exact pivot exists"),
    })
}
