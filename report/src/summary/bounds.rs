//! Rows of estimates and limits, for the results of one sample.

use super::figures::figures;
use super::words::quantile_label;
use crate::DataKind;
use crate::Number;
use weibull_inference::{Bounds, Confidence, Distribution, Fit, Method, Side};
use weibull_inference::{QuantileBounds, ReliabilityBounds};

/// A label, and its numbers. A label alone heads the rows below it.
pub type Row = (String, Vec<Option<Number>>);

/// A quantity, with the value from which its numbers must have digits enough to be told.
pub struct Named {
    pub label: String,
    pub bounds: Bounds,
    limit: f64,
}

impl Named {
    pub fn new(label: impl Into<String>, bounds: Bounds) -> Self {
        Self { label: label.into(), bounds, limit: 0.0 }
    }

    /// The estimate, and the limits on this side.
    pub fn numbers(&self, side: Side, has_estimate: bool) -> Vec<Option<Number>> {
        let Bounds { estimate, lower, upper, .. } = self.bounds;
        shown(side, figures([has_estimate.then_some(estimate), lower, upper], self.limit))
    }

    /// Its row in a section.
    pub fn indented(&self, side: Side) -> Row {
        (format!("  {}", self.label), self.numbers(side, true))
    }
}

/// Of what stands for an estimate, a lower limit and an upper one, those that a side calls for.
pub fn shown<T>(side: Side, [estimate, lower, upper]: [T; 3]) -> Vec<T> {
    match side {
        Side::Two => vec![estimate, lower, upper],
        Side::Lower => vec![estimate, lower],
        Side::Upper => vec![estimate, upper],
    }
}

pub fn columns(side: Side) -> Vec<&'static str> {
    [vec!["quantity"], shown(side, ["estimate", "lower", "upper"])].concat()
}

/// A fit's threshold, its parameters and its mean.
pub fn parameters(fit: &Fit) -> Vec<Named> {
    let mut named = fit.parameters.named().to_vec();
    match fit.distribution {
        Distribution::Weibull if fit.method == Method::KnownShape => named[0].0 = "shape (given)",
        Distribution::Exponential if fit.threshold.is_none() => named.clear(),
        Distribution::Exponential => drop(named.remove(0)),
        _ => {}
    }
    if let Some(threshold) = fit.threshold {
        named.insert(
            0,
            (if threshold.estimated { "threshold" } else { "threshold (given)" }, threshold.bounds),
        );
    } else if fit.distribution.is_logarithmic() && !fit.distribution.standard().is_extreme_value() {
        named.push(("median", fit.scale));
    }
    // The normal's mean is mu.
    if fit.distribution.is_logarithmic() {
        named.push(("mean", fit.mean));
    }
    named.into_iter().map(|(name, bounds)| Named::new(name, bounds)).collect()
}

/// The quantiles, and then the reliabilities.
pub fn lives(
    kind: DataKind,
    quantiles: &[QuantileBounds],
    reliability: &[ReliabilityBounds],
    confidence: Confidence,
) -> Vec<Named> {
    let quantile =
        |one: &QuantileBounds| Named::new(quantile_label(kind, one.p, confidence), one.bounds);
    let reliability = reliability
        .iter()
        .map(|one| Named { limit: 1.0, ..Named::new(kind.reliability(one.at), one.bounds) });
    quantiles.iter().map(quantile).chain(reliability).collect()
}
