//! Tolerance and prediction factors for normal and lognormal samples.

use super::layout::{crossed, head_by_basis, in_the_style_of, rescaled};
use crate::factors::{axes::Axes, error::Error, sheet::Sheet};
use weibull_lookup::Factor;
use weibull_lookup::query::Key::*;
use weibull_lookup::query::{Quantity, Query};

const SAMPLE: &str = "The mean and the standard deviation $s$, whose divisor is $n − 1$, are those of \
     a complete normal sample of $n$. For the lognormal, both are of the logarithms.";

pub(super) fn k_factors(axes: Axes) -> Result<Sheet, Error> {
    let sizes = "2..50,55..100:5,120..200:20,300,500,1000";
    let axes = axes.or(&[(N, sizes), (Level, "0.95"), (P, "0.1,0.01"), (Distribution, "normal")]);
    let mut sheet = crossed(Quantity::Tolerance, &axes, &[Distribution, Level, N], &[P])?;
    head_by_basis(&mut sheet, "$K$");
    sheet.title = "Factors $K$ for normal basis values".into();
    sheet.notes = vec![format!(
        "The basis value is the mean less $K s$. With confidence $γ$ it is below the $p$-quantile, for $p = 0.1$ \
         in a B-basis value and $p = 0.01$ in an A-basis one. {SAMPLE}"
    )];
    sheet.entry = for_sample_deviation;
    Ok(in_the_style_of("MIL-HDBK-17", sheet))
}

pub(super) fn censored_tolerance(axes: Axes) -> Result<Sheet, Error> {
    let axes = axes.or(&[
        (N, "10,15,20,25,30,40,50,75,100"),
        (R, "3,5,8,10,15,20,25,30,40,50"),
        (P, "0.1,0.01"),
        (Level, "0.95"),
        (Distribution, "normal"),
    ]);
    let mut sheet = crossed(Quantity::Tolerance, &axes, &[Distribution, Level, P, N], &[R])?;
    sheet.title = "Tolerance factors $k$ for censored normal samples".into();
    sheet.notes.push(
        "With non-detects, where the largest $r$ values are seen, $μ̂ + k σ̂$ is an upper bound on the \
         quantile at $1 − p$. It is exact if the sample is censored at a rank, and approximate if at \
         a fixed limit. The layout is our own."
            .into(),
    );
    sheet.decimals = Some(3);
    Ok(sheet)
}

pub(super) fn prediction(axes: Axes) -> Result<Sheet, Error> {
    let axes = axes.or(&[
        (N, "4,6,8,10,12,16,20,25,30,40,60"),
        (Locations, "1,2,5,10,20,50"),
        (AtLeast, "1"),
        (Of, "2..4"),
        (Level, "0.95"),
        (Distribution, "normal"),
    ]);
    let down = [Distribution, Level, AtLeast, Of, Locations];
    let mut sheet = crossed(Quantity::Prediction, &axes, &down, &[N])?;
    sheet.title = "Factors $K$ for normal upper prediction limits".into();
    sheet.notes = vec![format!(
        "With confidence $γ$, at least $l$ of $m$ future values at each location are below the mean \
         plus $K s$. {SAMPLE}"
    )];
    sheet.entry = for_sample_deviation;
    Ok(in_the_style_of("the tables for groundwater monitoring", sheet))
}

/// The factor that goes with the deviation whose divisor is `n - 1`, and not `n`.
fn for_sample_deviation(query: &Query, factor: Factor) -> Factor {
    let n = query.count(N) as f64;
    rescaled(factor, 0.0, ((n - 1.0) / n).sqrt())
}
