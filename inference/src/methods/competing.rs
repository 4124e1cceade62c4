//! The fit of each of several failure modes, and the system that they make.

use super::choice::Choice;
use super::guarded::has_posterior;
use super::procedure::Fitted;
use crate::Stop;
use crate::model::guard::Guard;
use crate::model::system::{Mode, System};
use crate::{Confidence, Distribution, Error, Method, Modes, Note, NoteKind, Refusal, Sample};
use std::borrow::Cow;
use weibull_lookup::Options;

/// Fits each mode. One with too few failures for a shape of its own takes a constant rate, with a
/// warning, so that it stays in the system.
pub(crate) fn fit_each<'a>(
    choice: Choice,
    modes: &'a Modes,
    options: &Options,
    notes: &mut Vec<Note>,
) -> Result<Vec<Fitted<'a>>, Error> {
    // Taking survivors back to each mode's own last failure would throw away time that they ran.
    if choice.stopped == Some(Stop::Failure) {
        return Err(Refusal::Method.because(
            "competing modes cannot be fitted as a test stopped at a failure, since that failure is of one mode only",
        ));
    }
    let mut fit = |(name, sample): &'a (String, Sample)| match choice
        .fit(Cow::Borrowed(sample), options)
    {
        Err(cause @ (Error::NoEstimate(_) | Error::TooFewFailures(..))) => {
            notes.push(NoteKind::Assumption.note(format!(
                "mode {name:?} has no shape of its own, because {cause}. It stays in the system with a \
                 constant rate of failure, which understates it at later ages if it is wear-out."
            )));
            Choice { distribution: Distribution::Exponential, ..Choice::default() }
                .fit(Cow::Borrowed(sample), options)
        }
        fitted => fitted,
    };
    let fits = modes.each().iter().map(&mut fit).collect();
    let counts = modes.all().counts();
    if modes.each().len() > 1 && counts.left_censored + counts.interval_censored > 0 {
        notes.push(NoteKind::Data.note(
            "A unit that failed in an interval is taken to have survived the other modes to the middle of it.",
        ));
    }
    fits
}

/// The system of these fits, which are of the modes of `all`, or of `all` itself.
///
/// Each mode's shape has its own guard. A lower limit on the system's life allows for one more failure
/// in all, times the share of the system's hazard that is in units which are truly still running.
pub(crate) fn system(
    fits: &[Fitted],
    all: &Sample,
    confidence: Confidence,
) -> Result<System, Error> {
    let mut modes = Vec::new();
    for fitted in fits {
        let (single, distribution) = (&fitted.single, fitted.distribution());
        if !has_posterior(distribution, fitted.sample.counts()) {
            return Err(Refusal::Method.because(format!(
                "this needs a posterior, and the {distribution} has none when every unit entered late; the Weibull has"
            )));
        }
        let is_shape_known = fitted.method == Method::KnownShape;
        let mut guard = Guard::new(&single.model.cells[0], &single.model.terms[0]);
        if is_shape_known {
            guard = Guard { unseen_failures: f64::from(!fitted.is_exact()), ..Guard::default() };
        }
        modes.push(Mode { single, is_shape_known, guard });
    }
    if fits.len() > 1 {
        let hazard_at = |fitted: &Fitted, time| {
            -fitted.single.frame.standard().ln_survival(fitted.single.frame.residual(time))[0]
        };
        let hazard = |&(time, count): &(f64, u64)| {
            count as f64 * fits.iter().map(|fitted| hazard_at(fitted, time)).sum::<f64>()
        };
        let failed = all.counts().failed() as f64;
        let share = all.running.iter().map(hazard).sum::<f64>() / failed;
        let share = if all.censoring().has_pivots() { 0.0 } else { share.min(1.0) };
        modes.iter_mut().for_each(|mode| mode.guard.unseen_failures = share / fits.len() as f64);
    }
    System::new(&modes, confidence)
}
