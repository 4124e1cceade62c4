//! The best age at which to replace a unit that has not yet failed.

use crate::methods::procedure::Fitted;
use crate::model::replacement::Policy;
use crate::{Bounds, Confidence, Error, Note, NoteKind, Quantity};
use serde::Serialize;

/// Points of the curve of costs.
const POINTS: u32 = 120;

/// The age of replacement at which the cost for each unit of time is least.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Replacement {
    /// The cost of a failure, in planned replacements.
    pub cost_ratio: f64,
    /// The age. It is infinite where it is best to run to failure.
    pub age: Bounds,
    /// The share of the cost of running to failure that is saved, at the estimates.
    pub saving: f64,
    /// The fraction of units that would still fail before they are replaced.
    pub failing_first: f64,
    /// Whether the data show, at the level, that replacing units pays at all.
    pub pays: bool,
    /// Ages, each with the cost of replacing there over that of running to failure.
    #[serde(skip)]
    pub costs: Vec<[f64; 2]>,
}

pub(super) fn report(
    fitted: &Fitted,
    cost_ratio: f64,
    confidence: Confidence,
    notes: &mut Vec<Note>,
) -> Result<Replacement, Error> {
    let frame = fitted.single.frame;
    let (standard, quantity) = (frame.standard(), Quantity::ReplacementAge { cost_ratio });
    // Under rank regression the estimates are the line's.
    let [shape, scale] = [Quantity::Shape, Quantity::Scale].map(|one| fitted.estimate_of(one));
    let (policy, scale) = (Policy { standard, shape: shape?, cost_ratio }, scale?);
    let best = policy.best();
    let [_, probability_of_infinite] = fitted.p_values(quantity, f64::MAX)?;
    let pays = best.is_finite() && probability_of_infinite < 1.0 - confidence.level();
    if !pays {
        notes.push(NoteKind::Data.note(match best.is_finite() {
            true => "The data do not show wear-out: at this confidence it may be best to run to failure, and replacing units early would then only add cost.",
            false => "The data do not show wear-out: at the estimates no age of replacement costs less than running to failure.",
        }));
    }
    let [first, last] = [(0.01 / cost_ratio).max(1e-12), 0.995].map(|p| standard.quantile(p));
    let first = first.min(best - 1.0);
    let cost = |point: u32| {
        let w = first + (last - first) * f64::from(point) / f64::from(POINTS);
        [scale * libm::exp(w / policy.shape), policy.relative_cost(w)]
    };
    Ok(Replacement {
        cost_ratio,
        age: fitted.bounds(quantity, confidence)?,
        saving: (1.0 - policy.relative_cost(best)).max(0.0),
        failing_first: if best.is_finite() { standard.tails(best).below } else { 1.0 },
        pays,
        costs: (0..=POINTS).map(cost).collect(),
    })
}
