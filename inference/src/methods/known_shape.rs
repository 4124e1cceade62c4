//! Bounds on the scale, and so on all else, when the shape is given.
//!
//! The total hazard `e^u S` is then Gamma(r), half a χ² with 2r degrees of freedom. A lower limit on
//! life from a test that stopped by the clock takes Gamma(r + 1), which serves r = 0 too (Weibayes).

use super::procedure::{Fitted, Procedure, TailsAt};
use crate::model::posterior::quantiles::{Quantiles, probability_below};
use crate::model::working::Working;
use crate::results::confidence::End;
use crate::{Censoring, Confidence, Counts, Distribution, Error, Quantity};
use weibull_numerics::{Tails, gamma};

pub(super) struct KnownShape;

fn saw_no_failure(fitted: &Fitted) -> bool {
    fitted.sample.counts().right_censored == fitted.sample.counts().n
}

impl Procedure for KnownShape {
    fn applies_to(&self, _: Censoring) -> bool {
        true
    }

    fn is_exact_for(&self, censoring: Censoring) -> bool {
        censoring.has_pivots()
    }

    fn approximation(&self, fitted: &Fitted) -> String {
        String::from(match fitted.censoring {
            _ if saw_no_failure(fitted) => {
                "no unit failed, so a life has a lower limit and nothing else (Weibayes). That limit holds at least as often as its level says."
            }
            _ if !fitted.single.intervals().is_empty() => {
                "some values are known only by their limits, so the bounds come from the posterior of the scale."
            }
            _ if fitted.sample.counts().right_censored == 0 => {
                "units entered late, and the limits take it that each was to be watched until it failed."
            }
            _ => {
                "units were stopped by the clock, so a lower limit on life allows for one more failure, and errs on the safe side."
            }
        })
    }

    fn caveat(&self, fitted: &Fitted, _: Confidence) -> Option<String> {
        let shape = fitted.single.frame.shape;
        if fitted.distribution() == Distribution::Exponential {
            return Some(
                "Every bound assumes that the rate of failure is the same at all ages.".into(),
            );
        }
        Some(format!(
            "Every bound assumes that the shape is exactly {shape}. Try others that are plausible."
        ))
    }

    fn has_pivot(&self, _: Quantity, _: Confidence) -> bool {
        true
    }

    fn estimate(&self, fitted: &Fitted, working: Working) -> f64 {
        working.at(if saw_no_failure(fitted) { f64::NEG_INFINITY } else { 0.0 }, 1.0)
    }

    fn fewest_failures(&self, _: Counts) -> u64 {
        0
    }

    fn gives(&self, quantity: Quantity) -> bool {
        quantity != Quantity::Shape
    }

    fn predicts(&self) -> bool {
        true
    }

    fn distribution<'a>(&self, fitted: &'a Fitted, end: End) -> Result<TailsAt<'a>, Error> {
        let (single, ln_sum) = (&fitted.single, fitted.single.ln_sum(1.0));
        let is_timed = fitted.sample.counts().right_censored > 0 && !fitted.is_exact();
        let more = f64::from(is_timed && end == End::Low);
        if single.intervals().is_empty() {
            return Ok(Box::new(move |working, t| match single.failures + more {
                0.0 => Tails { below: 0.0, above: 1.0 },
                r => gamma::tails(r, libm::exp(working.location(t, 1.0) + ln_sum)).flipped(),
            }));
        }
        let quantiles = Quantiles::new(&single.weibull_section(1.0, ln_sum), 0.0, [more, 0.0])?;
        Ok(Box::new(move |working, t| {
            let above = probability_below(working.location(t, 1.0), |node| quantiles.of(end)[node]);
            Tails { below: 1.0 - above, above }
        }))
    }
}
