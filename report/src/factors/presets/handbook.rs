//! MIL-HDBK-17: the V factors behind A- and B-basis values of composite materials.

use super::layout::{crossed, head_by_basis, rescaled, root_n};
use crate::factors::sheet::notation;
use crate::factors::{axes::Axes, error::Error, sheet::Sheet};
use weibull_lookup::Factor;
use weibull_lookup::query::Key::*;
use weibull_lookup::query::{Quantity, Query};
use weibull_numerics::extreme;

/// V = √n (k + w_p), from the tolerance factor k.
pub fn v_factor(query: &Query, tolerance: Factor) -> Factor {
    rescaled(tolerance, w_p(query), root_n(query))
}

/// The tolerance factor that a V factor stands for.
pub fn tolerance_of(query: &Query, v: f64) -> f64 {
    v / root_n(query) - w_p(query)
}

fn w_p(query: &Query) -> f64 {
    extreme::quantile(query.real(P))
}

pub(super) fn v_factors(axes: Axes) -> Result<Sheet, Error> {
    let sizes = "10..50,55..100:5,120..200:20,300,500,1000";
    let axes = axes.or(&[(N, sizes), (Level, "0.95"), (P, "0.1,0.01")]);
    let mut sheet = crossed(Quantity::Tolerance, &axes, &[Level, N, R], &[P])?;
    head_by_basis(&mut sheet, "$V$");
    sheet.title = "Factors $V$ for Weibull basis values".into();
    sheet.notes = vec![
        format!(
            "$V = √n (k + w_p)$, where $k$ is the tolerance factor and $w_p = ln(−ln(1 − p))$. The \
             basis value is $α̂ exp((w_p − V/√n)/β̂)$, with $p = 0.1$ for B and $p = 0.01$ for A. \
             {}",
            notation(&Query::new(Quantity::Tolerance))
        ),
        "The layout is in the style of MIL-HDBK-17. The entries are computed afresh.".into(),
    ];
    (sheet.entry, sheet.decimals) = (v_factor, Some(3));
    Ok(sheet)
}
