//! Notes on one sample: why its results are exact or not, and what to beware of.

use crate::methods::procedure::Fitted;
use crate::model::guard;
use crate::{Censoring, Confidence, Method, Note, NoteKind};

/// Under right censoring with up to so many failures, the percentage of simulated tests in which
/// the worst one-sided 95% bound held. A warning is given where that falls below 93. The tests
/// simulate each figure in this file.
const RIGHT_CENSORED: [(u64, u32); 4] = [(3, 85), (7, 87), (14, 90), (29, 92)];
/// With a smaller share still running, the bounds are as good as a complete sample's.
const LEAST_RUNNING: f64 = 0.15;
/// The most measured values, and the least share of non-detects, at which upper bounds fall short.
const NON_DETECTS: (u64, f64) = (19, 0.35);
/// The most failures at which bounds from intervals fall short.
const MOST_IN_INTERVALS: u64 = 19;

/// Whether the method is exact for this sample, and why.
pub(super) fn exactness(fitted: &Fitted) -> Note {
    let r = fitted.sample.counts().failures;
    NoteKind::Exactness.note(match fitted.censoring {
        _ if !fitted.is_exact() => {
            format!("Approximate: {}", fitted.procedure.approximation(fitted))
        }
        Censoring::Complete => "Exact, because the sample is complete.".into(),
        Censoring::TypeIi => {
            format!("Exact, if the test was planned to stop at failure {r} (type II censoring).")
        }
        _ => {
            "Exact, if the number of units withdrawn at each failure was planned in advance.".into()
        }
    })
}

/// What was made of withdrawals that the data leave in doubt, unless the user has settled it.
pub(super) fn on_stop(fitted: &Fitted) -> Option<Note> {
    let (sample, model) = (&fitted.sample, &fitted.single.model);
    if sample.stop.is_some()
        || !matches!(fitted.method, Method::Guarded | Method::Rrx | Method::Rry)
    {
        return None;
    }
    if fitted.censoring == Censoring::Multiple && sample.withdrawals_meet_failures() {
        return Some(NoteKind::Stop.note(
            "every unit that was withdrawn left at the time of a failure, but tied failures show that \
             the times are rounded, so that may be chance. If the withdrawals were planned so, say that \
             the test was stopped at a failure, and the bounds will be exact.",
        ));
    }
    let taken = match guard::clock_weight(&model.cells[0], &model.terms[0]) {
        1.0 => return None,
        0.0 => "The bounds are for a test that did",
        _ => "The bounds lie between those for a test that did and for one stopped by the clock",
    };
    Some(NoteKind::Stop.note(format!(
        "the survivors were logged so soon after the last failure that the test probably stopped at \
         that failure (type II censoring). {taken}. Say whether it was stopped at a failure or at a time."
    )))
}

/// That every limit rests on the shape, if it was given.
pub(super) fn on_known_shape(fitted: &Fitted, confidence: Confidence) -> Option<Note> {
    let caveat =
        fitted.procedure.caveat(fitted, confidence).filter(|_| fitted.method == Method::KnownShape);
    caveat.map(|caveat| NoteKind::Exactness.note(caveat))
}

/// What a change of size assumes.
pub(super) fn on_size(fitted: &Fitted) -> Option<Note> {
    let mut message = String::from(
        "The part is taken to fail at its weakest link, with flaws like the specimens' and a like pattern of stress.",
    );
    if !fitted.single.is_weibull() {
        message += " Only the Weibull keeps its form at another size, so mu, sigma, the median and the mean are the specimens'.";
    }
    (fitted.single.frame.size_ratio != 1.0).then(|| NoteKind::Exactness.note(message))
}

/// Warnings about the data.
pub(super) fn on_data(fitted: &Fitted) -> Vec<Note> {
    let counts = fitted.sample.counts();
    let (n, located) = (counts.n, counts.located());
    let mut cautions = Vec::new();
    if fitted.method == Method::KnownShape || located == 0 && counts.n - counts.right_censored >= 10
    {
        // Neither needs a failure to be located.
    } else if located < 10 && 4 * located < n {
        cautions.push(format!(
            "The data say little: only {located} of {n} units failed at a known time or in a \
             known interval. Results outside the observed times rest on the {} form alone.",
            fitted.distribution()
        ));
    } else if located < 4 {
        let plural = if located == 1 { "" } else { "s" };
        cautions.push(format!("The data say little: only {located} failure{plural}."));
    }
    let (failures, distinct) = (counts.failures, fitted.sample.failed.len() as u64);
    if distinct > 0 && 2 * distinct <= failures {
        let times =
            if distinct == 1 { "one time".into() } else { format!("{distinct} different times") };
        cautions.push(format!(
            "The {failures} failures share {times}. If these are rounded, \
             or times of inspection, give them as intervals."
        ));
    }
    cautions.into_iter().map(|caution| NoteKind::Data.note(caution)).collect()
}

/// Which of the approximate confidence bounds are too narrow on such data, if any are.
pub(super) fn poor_coverage(fitted: &Fitted) -> Option<Note> {
    if fitted.is_exact() || !matches!(fitted.method, Method::Pivotal | Method::Conditional) {
        return None;
    }
    let counts = fitted.sample.counts();
    let located = counts.located();
    let share = |count: u64| count as f64 / counts.n as f64;
    let right = RIGHT_CENSORED.iter().find(|&&(most, _)| located <= most);
    let (bounds, percent) = match right {
        Some(&(_, percent)) if share(counts.right_censored) >= LEAST_RUNNING => (
            "lower bounds on the scale, the mean and lives beyond the data, and upper bounds \
             on the shape,",
            percent,
        ),
        _ if located <= NON_DETECTS.0 && share(counts.left_censored) >= NON_DETECTS.1 => {
            ("upper bounds", 91)
        }
        _ if fitted.censoring == Censoring::Interval && located <= MOST_IN_INTERVALS => {
            ("lower bounds on the mean, and upper bounds on the shape and early lives,", 90)
        }
        _ => return None,
    };
    Some(NoteKind::PoorCoverage.note(format!(
        "on such data, {bounds} are too narrow. In simulation a one-sided 95% bound \
         holds as little as {percent}% of the time."
    )))
}
