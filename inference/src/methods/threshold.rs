//! Bounds that allow for an estimated threshold. No exact ones exist.
//!
//! Past a known threshold, the guarded method gives each quantity a confidence distribution. McCool's
//! ratio gives the threshold one. These bounds come from the average of the first over the second,
//! with thresholds below zero included: cutting them off doubles the misses when the true one is zero.

use super::guarded::Guarded;
use super::procedure::{Asked, Estimated, Fitted, Limits, Part, Procedure};
use crate::error::settled;
use crate::model::posterior::curve::stretch;
use crate::model::threshold::{Solution, Trials, past};
use crate::model::{single::Single, working::Working};
use crate::results::confidence::End;
use crate::{Censoring, Distribution, Error, Method, Quantity, Refusal, Sample};
use libm::{exp, log};
use std::borrow::Cow;
use weibull_lookup::{Design, Options};
use weibull_numerics::{Tails, normal, root};

/// The thresholds stand at even steps of their normal score, from the level 0.001 to 0.999.
const SCORE_STEP: f64 = 0.1;
const STEPS_EACH_WAY: i32 = 30;

/// An estimate takes some hundreds of fits.
const MOST_TIMES: usize = 100_000;

/// Past this, the shape only imitates a distribution that is not bounded below.
const LARGEST_SHAPE: f64 = 50.0;

pub(super) struct OverThresholds;

/// The design whose tables describe McCool's ratio for a right-censored sample.
pub(crate) fn ratio_design(sample: &Sample, options: &Options) -> Result<Design, Error> {
    Ok(Design::with_options(sample.counts().n, sample.counts().failures, options)?)
}

fn fit_past(
    sample: &Sample,
    threshold: f64,
    method: (Method, &'static dyn Procedure),
    options: &Options,
) -> Result<Fitted<'static>, Error> {
    let shifted = past(sample, threshold)?;
    let mut single = Single::new(Distribution::Weibull, &shifted)?;
    single.frame.threshold = threshold;
    Fitted::new(Cow::Owned(shifted), single, method, Method::Guarded, options)
}

fn check(sample: &Sample) -> Result<(), Error> {
    let counts = sample.counts();
    if counts.failures + counts.right_censored < counts.n || counts.late_entries > 0 {
        return Err(Refusal::Method.because(format!(
            "a threshold cannot be estimated under {}: give its value",
            sample.censoring()
        )));
    }
    if (sample.failed.len() as u64) < Trials::FEWEST_FAILURES {
        return Err(Refusal::Data.because(format!(
            "estimating a threshold needs failures at {} different times, and there are {}: give its value",
            Trials::FEWEST_FAILURES,
            sample.failed.len()
        )));
    }
    if sample.failed.len() + sample.running.len() > MOST_TIMES {
        let message =
            format!("a threshold can be estimated from at most {MOST_TIMES} different times");
        return Err(Refusal::Limit.because(message));
    }
    Ok(())
}

/// Estimates the threshold, and fits the sample past it.
pub(super) fn estimate(sample: &Sample, options: &Options) -> Result<Fitted<'static>, Error> {
    check(sample)?;
    sample.check_support(Distribution::Weibull)?;
    let design = ratio_design(sample, options)?;
    let trials = Trials::new(sample, &design);
    let at_level = |level| trials.at_ratio(design.threshold_ratio(trials.first, level)?.value);
    let fit =
        |threshold| fit_past(sample, threshold, (Method::Threshold, &OverThresholds), options);
    let is_sound = |fitted: &Fitted| fitted.single.frame.shape <= LARGEST_SHAPE;

    let maximum = trials.local_maximum().map(fit).transpose()?.filter(is_sound);
    let is_maximum = maximum.is_some();
    let no_estimate =
        |why: &str| Refusal::Data.because(format!("the threshold has no estimate: {why}"));
    let left_skewed = "the values are skewed to the left as much as any Weibull's, so the fit \
                       improves as the threshold falls and the shape grows. Fit without a threshold";
    let mut fitted = match (maximum, at_level(0.5)?) {
        (Some(fitted), _) => fitted,
        (None, Solution::Found(threshold)) => {
            Some(fit(threshold)?).filter(is_sound).ok_or_else(|| no_estimate(left_skewed))?
        }
        (None, Solution::TooLow(_)) => return Err(no_estimate(left_skewed)),
        (None, Solution::AtFirstFailure(_)) => {
            return Err(no_estimate(
                "the fit improves all the way to the first failure. Give a value below it",
            ));
        }
    };

    let part = |step: i32| {
        let below = |half: f64| normal::cdf((f64::from(step) + half) * SCORE_STEP);
        let from = if step == -STEPS_EACH_WAY { 0.0 } else { below(-0.5) };
        let to = if step == STEPS_EACH_WAY { 1.0 } else { below(0.5) };
        let threshold = at_level(below(0.0))?;
        let fitted = fit_past(sample, threshold.finite(), (Method::Guarded, &Guarded), options)?;
        Ok(Part {
            weight: to - from,
            is_unbounded: matches!(threshold, Solution::TooLow(_)),
            fitted,
        })
    };
    let parts = (-STEPS_EACH_WAY..=STEPS_EACH_WAY).map(part).collect::<Result<_, Error>>()?;
    fitted.estimated = Some(Estimated { is_maximum, sample: sample.clone(), parts });
    Ok(fitted)
}

impl Procedure for OverThresholds {
    fn applies_to(&self, _: Censoring) -> bool {
        true
    }

    fn approximation(&self, _: &Fitted) -> String {
        "no exact bounds exist once a threshold is estimated. These are averaged over the thresholds \
         that the data allow. In simulation a one-sided 95% bound on a quantile missed up to about 8% of the time."
            .into()
    }

    fn gives(&self, quantity: Quantity) -> bool {
        quantity.has_pivot() || quantity == Quantity::Mean
    }

    fn tails(
        &self,
        fitted: &Fitted,
        quantity: Quantity,
        value: f64,
        end: End,
    ) -> Result<Tails, Error> {
        let mut sum = Tails { below: 0.0, above: 0.0 };
        for part in fitted.estimated.iter().flat_map(|estimated| &estimated.parts) {
            let is_infinite =
                part.is_unbounded && matches!(quantity, Quantity::Shape | Quantity::Scale);
            let tails = match is_infinite {
                true => Tails { below: 0.0, above: 1.0 },
                false => Guarded.tails(&part.fitted, quantity, value, end)?,
            };
            sum.below += part.weight * tails.below;
            sum.above += part.weight * tails.above;
        }
        Ok(sum)
    }

    fn limits(&self, fitted: &Fitted, Asked(quantity, working, confidence): Asked) -> Limits {
        // Times may be below the estimated threshold, so the search is not on the fit's working scale.
        let estimate = fitted.estimate(working);
        let (start, value): (_, fn(f64) -> f64) = match working {
            Working::Reliability(_) => {
                ((-log(-log(estimate.clamp(1e-9, 1.0 - 1e-4))), 0.5), |t| exp(-exp(-t)))
            }
            Working::Shape | Working::Scale(_) => ((log(estimate), 0.3), exp),
            _ => (
                (estimate, 0.1 * (fitted.single.frame.time(1.0) - fitted.single.frame.time(-1.0))),
                |t| t,
            ),
        };
        confidence.limits(|above, end| {
            let score = -normal::quantile(above);
            let excess = |steps| {
                let tails = self.tails(fitted, quantity, value(stretch(steps, start)), end);
                tails.map_or(f64::NAN, |tails| tails.score() - score)
            };
            let steps =
                settled(root::increasing(excess, score, 1.0, 1e-6), "the search for a limit")?;
            // A threshold below zero lets a life be negative, which says only that it may be near zero.
            Ok(value(stretch(steps, start)).max(0.0))
        })
    }
}
