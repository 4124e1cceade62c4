//! The two-sided tolerance interval.
//!
//! Its limits are one-sided bounds on the quantiles at `(1 ∓ content) / 2`, at one confidence. That is
//! solved so that the interval holds the content with the probability asked.

use super::factors::short_of;
use crate::error::{fraction, settled};
use crate::methods::procedure::Fitted;
use crate::model::working::Working;
use crate::results::confidence::End;
use crate::{Error, Method};
use serde::Serialize;
use weibull_lookup::Side;
use weibull_numerics::{normal, root};

/// Limits that hold at least a share of the population between them, at the fit's level.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[non_exhaustive]
pub struct ToleranceInterval {
    /// The share.
    pub content: f64,
    /// The lower limit.
    pub lower: f64,
    /// The upper limit.
    pub upper: f64,
    /// Whether they hold it at exactly the level.
    pub exact: bool,
}

impl ToleranceInterval {
    pub(super) fn new(fitted: &Fitted, content: f64, level: f64) -> Result<Self, Error> {
        fraction("content", content)?;
        let residuals = if fitted.method == Method::Pivotal && fitted.single.is_weibull() {
            let limit = |side| {
                Ok::<_, Error>(-fitted.design()?.tolerance_interval(content, side, level)?.value)
            };
            [limit(Side::Lower)?, limit(Side::Upper)?]
        } else {
            from_posterior(fitted, content, level)?
        };
        let [lower, upper] = residuals.map(|t| fitted.single.frame.time(t));
        Ok(Self { content, lower, upper, exact: fitted.is_exact() })
    }
}

fn from_posterior(fitted: &Fitted, content: f64, level: f64) -> Result<[f64; 2], Error> {
    let (joint, standard) = (fitted.joint()?, fitted.single.frame.standard());
    let [low, high] =
        [-0.5, 0.5].map(|side| Working::Quantile(standard.quantile(0.5 + side * content)));
    let limits = |score: f64| -> Result<[f64; 2], Error> {
        let each = normal::cdf(score.clamp(-6.0, 6.0));
        Ok([fitted.solve(low, each, End::Low)?, fitted.solve(high, 1.0 - each, End::High)?])
    };
    let miss = |ends| {
        short_of(standard, joint, ends, standard.quantile(content)).clamp(1e-300, 1.0 - 1e-16)
    };
    let target = normal::quantile(level);
    let excess =
        |score| limits(score).map_or(f64::NAN, |ends| -normal::quantile(miss(ends)) - target);
    limits(settled(
        root::increasing(excess, target, 1.0, 1e-5),
        "the search for a tolerance interval",
    )?)
}
