//! Abernethy's critical r², for judging a probability plot.

use super::layout::{crossed, in_the_style_of};
use crate::factors::{axes::Axes, error::Error, sheet::Sheet};
use weibull_lookup::query::{Key::*, Quantity};

pub(super) fn critical_r_squared(axes: Axes) -> Result<Sheet, Error> {
    let sizes = "3..20,25..50:5,60..100:10,150,200,300,500,1000";
    let axes = axes.or(&[(N, sizes), (Level, "0.1")]);
    let mut sheet = crossed(Quantity::RSquared, &axes, &[N, R], &[Level])?;
    sheet.title = "Critical values of $r²$ on a Weibull plot".into();
    sheet.notes = vec![
        "An entry is the $γ$-quantile of the squared correlation between the log times and their \
         plotting positions, by Benard's ranks, when the data are Weibull. A smaller $r²$ rejects \
         the Weibull model at significance $γ$. The handbook's 90% value is at $γ = 0.1$."
            .into(),
    ];
    Ok(in_the_style_of("Abernethy's New Weibull Handbook", sheet))
}
