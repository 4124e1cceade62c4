//! A confidence band that holds for the whole fitted line at once.
//!
//! It is the envelope of all the lines in the joint region, so it holds whenever that region does. The
//! region is convex in `(u, z)`, so a two-sided band holds at no other time, and has the same level.

use crate::methods::procedure::Fitted;
use crate::model::working::Working;
use crate::{Bounds, Confidence, Error, Method, Quantity, Region, Side};
use serde::{Deserialize, Serialize};

/// What the bounds beside a fitted line hold for.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Band {
    /// Each quantile alone.
    #[default]
    Pointwise,
    /// All quantiles together.
    Simultaneous,
}

/// The bounds on the quantile at each fraction.
pub(crate) fn bounds<'a>(
    fitted: &'a Fitted,
    confidence: Confidence,
    band: Band,
) -> Result<impl Fn(f64) -> Result<Bounds, Error> + 'a, Error> {
    // With a known shape all quantiles move together.
    let needs_region = band == Band::Simultaneous && fitted.method != Method::KnownShape;
    let region =
        needs_region.then(|| fitted.procedure.region(fitted, confidence.level())).transpose()?;
    Ok(move |p| match &region {
        Some(region) => envelope(fitted, region, Quantity::Quantile(p), confidence.side()),
        None => fitted.bounds(Quantity::Quantile(p), confidence),
    })
}

fn envelope(
    fitted: &Fitted,
    region: &Region,
    quantile: Quantity,
    side: Side,
) -> Result<Bounds, Error> {
    let frame = &fitted.single.frame;
    let working = Working::new(quantile, frame)?;
    let on_line = |&[shape, scale]: &[f64; 2]| {
        let z = shape / frame.shape;
        working.value(working.at(-z * frame.without_threshold().residual(scale), z), frame)
    };
    let values = || region.boundary.iter().map(on_line);
    Ok(Bounds {
        estimate: fitted.estimate(working),
        lower: (side != Side::Upper).then(|| values().fold(f64::INFINITY, f64::min)),
        upper: (side != Side::Lower).then(|| values().fold(f64::NEG_INFINITY, f64::max)),
        exact: region.exact && side == Side::Two && fitted.method != Method::Chen,
    })
}
