//! What a fit says of a threshold: McCool's (1998) test that there is one, and its bounds.

use super::goodness::tabulated_level;
use crate::methods::procedure::Fitted;
use crate::methods::threshold::ratio_design;
use crate::model::threshold::{Solution, Trials};
use crate::{Bounds, Confidence, Distribution, Error, Method, Note, NoteKind, Sample, TestOfFit};
use serde::Serialize;
use weibull_lookup::{Options, Simulate};

/// The threshold of a fit. Every quantile, and the mean, includes it. The scale does not.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[non_exhaustive]
pub struct ThresholdReport {
    /// Its value, with McCool's limits if it was estimated. A lower limit of 0 or less says only that
    /// there may be no threshold.
    #[serde(flatten)]
    pub bounds: Bounds,
    /// Whether it was estimated, and not given.
    pub estimated: bool,
    /// McCool's test that the threshold is zero or, if one was given, that it is no more than that.
    /// It needs Weibull data with ten failures, and no censoring but right censoring.
    #[serde(flatten)]
    pub test: Option<TestOfFit>,
}

/// A large ratio of the shapes is what a threshold gives. `shape` is that of the whole sample, if it
/// has been found already.
fn test(
    sample: &Sample,
    shape: Option<f64>,
    options: &Options,
) -> Result<Option<TestOfFit>, Error> {
    let counts = sample.counts();
    let is_right_censored =
        counts.failures + counts.right_censored == counts.n && counts.late_entries == 0;
    if !is_right_censored || (sample.failed.len() as u64) < Trials::FEWEST_FAILURES {
        return Ok(None);
    }
    let design = ratio_design(sample, options)?;
    let trials = Trials::new(sample, &design);
    // If the first failures are all tied, their shape has no estimate.
    let Ok(ratio) = trials.ratio(0.0, shape) else { return Ok(None) };
    let level = design.threshold_ratio_level(trials.first, ratio);
    let level = tabulated_level(ratio, level, |level| design.threshold_ratio(trials.first, level));
    Ok(level.map(|level| TestOfFit::new(ratio, 1.0 - level)))
}

/// For a fit that has a threshold.
pub(super) fn report(
    fitted: &Fitted,
    confidence: Confidence,
    notes: &mut Vec<Note>,
) -> Result<ThresholdReport, Error> {
    let estimate = fitted.single.frame.threshold;
    let Some(estimated) = &fitted.estimated else {
        notes.push(NoteKind::Exactness.note(format!(
            "Every bound assumes that nothing fails before {estimate}. Units withdrawn before then are not counted."
        )));
        let is_weibull = fitted.distribution() == Distribution::Weibull;
        let test = if is_weibull { test(&fitted.sample, None, &fitted.options)? } else { None };
        let bounds = Bounds { estimate, lower: None, upper: None, exact: true };
        return Ok(ThresholdReport { bounds, estimated: false, test });
    };
    let sample = &estimated.sample;
    let design = ratio_design(sample, &fitted.options)?;
    let trials = Trials::new(sample, &design);
    let [lower, upper] = confidence.limits(|above, _| {
        Ok(match trials.at_ratio(design.threshold_ratio(trials.first, above)?.value)? {
            Solution::TooLow(_) => f64::NEG_INFINITY,
            Solution::AtFirstFailure(_) => sample.failed[0].0,
            Solution::Found(threshold) => threshold,
        })
    })?;
    if !estimated.is_maximum {
        notes.push(NoteKind::Data.note(
            "The likelihood has no maximum below the first failure, so the threshold is McCool's median-unbiased estimate.",
        ));
    }
    if lower.unwrap_or(estimate) <= 0.0 {
        notes.push(NoteKind::Data.note(
            "The data do not show that the threshold is above 0. Without a physical reason for one, fit without it.",
        ));
    }
    let bounds = Bounds { estimate, lower, upper, exact: sample.censoring().is_tabulated() };
    Ok(ThresholdReport { bounds, estimated: true, test: test(sample, None, &fitted.options)? })
}

/// For a Weibull fit without one: a note if the probability plot curves as a threshold would make it.
pub(super) fn curvature(fitted: &Fitted) -> Option<Note> {
    let (sample, options) = (&fitted.sample, fitted.options.clone().simulate(Simulate::Never));
    if !fitted.single.is_weibull() || fitted.method == Method::KnownShape {
        return None;
    }
    let p_value = test(sample, Some(fitted.single.frame.shape), &options).ok()??.p_value;
    (p_value < 0.05).then(|| {
        NoteKind::PoorFit.note(
            "The probability plot curves down at the first failures, as it would if nothing failed before \
             some age: McCool's test rejects a threshold of 0 at 5%. Try a threshold, or the lognormal.",
        )
    })
}
