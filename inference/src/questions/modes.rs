//! Competing modes of failure: each mode, the system, and what removing a mode would gain.

use super::fit::{self, Fit, Request};
use crate::methods::{competing, procedure::Fitted};
use crate::model::system::{At, Component, System, survival, time_of_hazard, total_hazard};
use crate::results::notes;
use crate::{Bounds, Confidence, Counts, Error, Modes, Note, NoteKind, Quantity};
use crate::{QuantileBounds, ReliabilityBounds};
use libm::{exp, log1p};
use serde::Serialize;

/// The shares of the failures are summed over this many steps of the system's log cumulative hazard,
/// each of this size.
const STEPS: u32 = 600;
const STEP: f64 = 0.03;

/// The fits of competing modes. It serializes to the JSON of `weibull fit --modes`.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct ModesReport {
    /// The units of each kind, with a failure by any mode as a failure.
    #[serde(flatten)]
    pub counts: Counts,
    /// The level and side.
    #[serde(flatten)]
    pub confidence: Confidence,
    /// The modes, in alphabetical order.
    pub modes: Vec<ModeFit>,
    /// The life of units that fail by the first of them.
    pub system: SystemLife,
    /// Sentences for the reader.
    pub notes: Vec<String>,
    /// The same, each with its kind.
    pub typed_notes: Vec<Note>,
}

/// One mode.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct ModeFit {
    /// Its name.
    pub mode: String,
    /// The life that units would have under it alone. Those that failed by another are right-censored.
    #[serde(flatten)]
    pub fit: Fit,
    /// Its estimated share of all the failures by each age asked for or, with none, by the oldest seen.
    pub shares: Vec<Share>,
    /// The life of the system if this mode were removed, unless there is no other.
    pub removed: Option<SystemLife>,
}

/// A mode's share of the failures by an age.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Share {
    /// The age.
    pub at: f64,
    /// The share.
    pub share: f64,
}

/// Bounds on the life of a system.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct SystemLife {
    /// The quantiles, in the order asked for.
    pub quantiles: Vec<QuantileBounds>,
    /// The reliabilities, in the order asked for.
    pub reliability: Vec<ReliabilityBounds>,
}

/// Competing modes, fitted.
pub struct ModesAnalysis<'a> {
    modes: &'a Modes,
    fits: Vec<Fitted<'a>>,
    system: System,
    request: Request,
    notes: Vec<Note>,
}

impl std::fmt::Debug for ModesAnalysis<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("ModesAnalysis").field("modes", self.modes).finish_non_exhaustive()
    }
}

impl<'a> ModesAnalysis<'a> {
    pub(crate) fn new(
        modes: &'a Modes,
        fits: Vec<Fitted<'a>>,
        request: Request,
        notes: Vec<Note>,
    ) -> Result<Self, Error> {
        let system = competing::system(&fits, modes.all(), request.confidence)?;
        Ok(Self { modes, fits, system, request, notes })
    }

    /// Bounds on the time by which a fraction of the units fails by any mode.
    ///
    /// # Errors
    /// If the fraction is not strictly between 0 and 1.
    pub fn system_quantile(&self, p: f64) -> Result<Bounds, Error> {
        self.bounds(&self.system.components(), Quantity::Quantile(crate::error::fraction("p", p)?))
    }

    /// Each mode, the system, and the system without each mode.
    ///
    /// # Errors
    /// As [`Analysis::report`](crate::Analysis::report).
    pub fn report(&self) -> Result<ModesReport, Error> {
        let (components, all) = (self.system.components(), self.modes.all());
        let ages = if self.request.times.is_empty() {
            vec![all.range()[1]]
        } else {
            self.request.times.clone()
        };
        let shares: Vec<_> = ages.iter().map(|&age| shares(&components, age)).collect();
        let (mut modes, mut notes) = (Vec::new(), self.notes.clone());
        for (place, (fitted, (name, _))) in self.fits.iter().zip(self.modes.each()).enumerate() {
            let fit = fit::report(fitted, &self.request)?;
            let is_its_own = |note: &&Note| note.warning || matches!(note.kind, NoteKind::PoorFit);
            let of_mode = |note: &Note| Note {
                message: format!("Mode {name:?}: {}", note.message),
                ..note.clone()
            };
            notes.extend(fit.typed_notes.iter().filter(is_its_own).map(of_mode));
            modes.push(ModeFit {
                mode: name.clone(),
                fit,
                shares: ages
                    .iter()
                    .zip(&shares)
                    .map(|(&at, shares)| Share { at, share: shares[place] })
                    .collect(),
                removed: self.without(place)?,
            });
        }
        notes.push(NoteKind::Exactness.note(
            "Approximate: the modes are taken to be independent, which the data cannot show, and each is \
             fitted with the others' failures as survivors. The bounds are guarded, and rest on simulation: \
             a lower 95% bound on a system's life missed at most 6.5% of the time, but an upper one up to 16%.",
        ));
        Ok(ModesReport {
            counts: all.counts(),
            confidence: self.request.confidence,
            modes,
            system: self.life_by(|quantity| self.bounds(&components, quantity))?,
            notes: notes::sentences(&notes),
            typed_notes: notes,
        })
    }

    /// The life of the system without one mode. If one other is left, its own bounds are the system's.
    fn without(&self, mode: usize) -> Result<Option<SystemLife>, Error> {
        let mut others = self.system.components();
        others.remove(mode);
        match others.len() {
            0 => Ok(None),
            1 => self
                .life_by(|quantity| self.fits[1 - mode].bounds(quantity, self.request.confidence))
                .map(Some),
            _ => self.life_by(|quantity| self.bounds(&others, quantity)).map(Some),
        }
    }

    fn life_by(
        &self,
        bounds: impl Fn(Quantity) -> Result<Bounds, Error> + Copy,
    ) -> Result<SystemLife, Error> {
        Ok(SystemLife {
            quantiles: QuantileBounds::list(&self.request.quantiles, bounds)?,
            reliability: ReliabilityBounds::list(&self.request.times, bounds)?,
        })
    }

    fn bounds(&self, components: &[Component], quantity: Quantity) -> Result<Bounds, Error> {
        let value = |at: At| match quantity {
            Quantity::Quantile(p) => time_of_hazard(components, -log1p(-p), at),
            Quantity::Reliability(age) => survival(total_hazard(components, age, at)),
            _ => unreachable!("a system has quantiles and reliabilities alone"),
        };
        let [lower, upper] = self.system.limits(self.request.confidence, value)?;
        Ok(Bounds { estimate: value(At::Estimates), lower, upper, exact: false })
    }
}

/// Each mode's `∫ R dH` up to an age, over their sum. `R` is the system's reliability, and `H` the mode's
/// cumulative hazard.
fn shares(components: &[Component], age: f64) -> Vec<f64> {
    // Past a hazard of 40 no unit is left to fail.
    let last = total_hazard(components, age, At::Estimates).clamp(1e-280, 40.0);
    let mut failed = vec![0.0; components.len()];
    let mut before = failed.clone();
    for step in (0..=STEPS).rev() {
        let time = time_of_hazard(components, last * exp(-STEP * f64::from(step)), At::Estimates);
        let hazard =
            |component: &Component| component.hazard(component.frame.residual(time), At::Estimates);
        let after: Vec<f64> = components.iter().map(hazard).collect();
        let reliability = survival(0.5 * before.iter().chain(&after).sum::<f64>());
        for (mode, failed) in failed.iter_mut().enumerate() {
            *failed += reliability * (after[mode] - before[mode]);
        }
        before = after;
    }
    let total: f64 = failed.iter().sum();
    failed.iter().map(|failed| failed / total).collect()
}
