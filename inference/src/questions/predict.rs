//! Prediction limits for new units.

use super::cautions;
use super::factors::{one_sided, two_sided};
use crate::methods::procedure::Fitted;
use crate::results::notes;
use crate::{
    Censoring, Confidence, Counts, Error, Method, Monitoring, Note, Refusal, Side, Target,
};
use serde::Serialize;
use weibull_lookup::{Distribution, Plan};

/// Prediction limits. They serialize to the JSON of `weibull predict`.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Prediction {
    /// The lower limit, if it was asked for.
    pub lower: Option<f64>,
    /// The upper limit, if it was asked for.
    pub upper: Option<f64>,
    /// Whether the limits hold at exactly their level.
    pub exact: bool,
    /// The level and side.
    #[serde(flatten)]
    pub confidence: Confidence,
    /// The factor `t` of each limit. For new units the limit is `scale * exp(t / shape)`, or `μ + t σ`
    /// on the scale of the logarithms or the values. It is `last * exp(t * W)` for a later failure.
    pub factors: [Option<f64>; 2],
    /// For a later failure: how far each limit may be from the truth, through simulation.
    pub errors: [Option<f64>; 2],
    /// The units of each kind.
    #[serde(flatten)]
    pub counts: Counts,
    /// The censoring that was found.
    pub censoring: Censoring,
    /// The distribution that was fitted.
    pub distribution: Distribution,
    /// The method of the limits.
    pub method: Method,
    /// The threshold, if one was given. The limits include it.
    pub threshold: Option<f64>,
    /// The year's comparisons at a site, if they set the level.
    pub monitoring: Option<Monitoring>,
    /// Sentences for the reader: why the limits are exact or not, and what to beware of.
    pub notes: Vec<String>,
    /// The same, each with its kind.
    pub typed_notes: Vec<Note>,
}

pub(crate) fn predict(
    fitted: &Fitted,
    target: Target,
    confidence: Confidence,
) -> Result<Prediction, Error> {
    if fitted.estimated.is_some() || fitted.single.frame.size_ratio != 1.0 {
        let message =
            "predictions are for units like those tested, and need the value of any threshold";
        return Err(Refusal::Method.because(message));
    }
    if !fitted.procedure.predicts() || confidence.shortest {
        let message = "predictions take the pivotal, conditional, guarded or likelihood method, and equal tails";
        return Err(Refusal::Method.because(message));
    }
    let plan = match target {
        Target::AtLeast { at_least, of, locations } => Plan::new(at_least, of, locations)?,
        Target::SmallestOf(of) => Plan::new(1, of, 1)?,
        Target::LargestOf(of) => Plan::new(of, of, 1)?,
    };
    // The limits are then on one random value, whose own quantiles they are.
    let single =
        !matches!(target, Target::AtLeast { .. }) || (plan.of(), plan.locations()) == (1, 1);
    let factors = match confidence.side {
        Side::Two if !single => two_sided(fitted, plan, confidence.level)?.map(Some),
        Side::Lower if !single => {
            confidence.limits(|above, end| one_sided(fitted, plan.for_lower_limit(), above, end))?
        }
        _ => confidence.limits(|above, end| one_sided(fitted, plan, above, end))?,
    };
    let [lower, upper] = factors.map(|factor| factor.map(|t| fitted.single.frame.time(t)));
    let mut notes = vec![cautions::exactness(fitted)];
    notes.extend(cautions::on_known_shape(fitted, confidence));
    notes.extend(cautions::on_stop(fitted));
    notes.extend(cautions::on_data(fitted));
    notes.extend(notes::infinite(lower.into_iter().chain(upper).any(f64::is_infinite)));
    Ok(Prediction {
        lower,
        upper,
        exact: fitted.is_exact(),
        confidence,
        factors,
        errors: [None; 2],
        counts: fitted.sample.counts(),
        censoring: fitted.censoring,
        distribution: fitted.distribution(),
        method: fitted.method,
        threshold: Some(fitted.single.frame.threshold).filter(|&threshold| threshold != 0.0),
        monitoring: None,
        notes: notes::sentences(&notes),
        typed_notes: notes,
    })
}
