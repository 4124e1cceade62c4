//! ASTM C1239: the strength of advanced ceramics. Its modulus m is the shape, and its
//! characteristic strength σ_θ the scale.

use super::layout::{crossed, in_the_style_of};
use crate::factors::{axes::Axes, error::Error, sheet::Sheet};
use weibull_lookup::query::{Key::*, Quantity};

const SIZES: &str = "5..40,42..80:2,85..100:5,110,120";
const ESTIMATES: &str = "Here $m̂$ and $σ̂_θ$ are the maximum-likelihood Weibull modulus and \
    characteristic strength of $n$ specimens, all broken by one population of flaws.";

pub(super) fn unbiasing(axes: Axes) -> Result<Sheet, Error> {
    let sheet = crossed(Quantity::Unbiasing, &axes.or(&[(N, SIZES)]), &[N], &[])?;
    let meaning = "$B m̂$ is an unbiased estimate of the modulus.";
    Ok(worded(sheet, "Unbiasing factors $B$ for the Weibull modulus", meaning))
}

pub(super) fn modulus(axes: Axes) -> Result<Sheet, Error> {
    let meaning = "$q$ is the $γ$-quantile of $m̂/m$. The 90% confidence bounds on the modulus are \
        $m̂/q$: the lower with $q$ at $γ = 0.95$, and the upper with $q$ at $γ = 0.05$. Use the estimate \
        before it is unbiased.";
    Ok(worded(
        bounds(Quantity::Shape, axes)?,
        "Factors $q$ for bounds on the Weibull modulus",
        meaning,
    ))
}

pub(super) fn strength(axes: Axes) -> Result<Sheet, Error> {
    let meaning = "$t$ is the $γ$-quantile of $m̂ ln(σ̂_θ/σ_θ)$. The 90% confidence bounds on the \
        characteristic strength are $σ̂_θ exp(−t/m̂)$: the lower with $t$ at $γ = 0.95$, and the upper \
        with $t$ at $γ = 0.05$. Use the modulus before it is unbiased.";
    let title = "Factors $t$ for bounds on the characteristic strength";
    Ok(worded(bounds(Quantity::Scale, axes)?, title, meaning))
}

fn bounds(quantity: Quantity, axes: Axes) -> Result<Sheet, Error> {
    crossed(quantity, &axes.or(&[(N, SIZES), (Level, "0.05,0.95")]), &[N], &[Level])
}

fn worded(mut sheet: Sheet, title: &str, meaning: &str) -> Sheet {
    sheet.title = title.into();
    sheet.notes = vec![format!("{meaning} {ESTIMATES}")];
    in_the_style_of("ASTM C1239", sheet)
}
