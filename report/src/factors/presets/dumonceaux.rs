//! Dumonceaux and Antle (1973): Weibull or lognormal, by the ratio of the maximized likelihoods.

use super::layout::in_the_style_of;
use crate::factors::sheet::{Sheet, Slot, heading, stub_column};
use crate::factors::{axes::Axes, error::Error};
use crate::{Cell, Column};
use weibull_lookup::Factor;
use weibull_lookup::query::{Key::*, Quantity, Query};

/// Here the level is that of the printed ratio, whose large values reject either hypothesis.
pub(super) fn critical_values(axes: Axes) -> Result<Sheet, Error> {
    let axes = axes.or(&[
        (Truth, "lognormal,weibull"),
        (N, "10..50:10,75,100"),
        (Level, "0.8,0.9,0.95,0.99"),
    ]);
    axes.check_size(1)?;
    let levels = axes.cross(Quantity::LikelihoodRatio, &[Level]);

    let mut sheet = Sheet::like(&levels[0]);
    sheet.columns = vec![Column::headed("truth", "hypothesis"), stub_column(N)];
    sheet.stub = 2;
    sheet.columns.extend(levels.iter().map(|level| heading(level, &[Level], "")));
    for row in axes.cross(Quantity::LikelihoodRatio, &[Truth, N]) {
        let names: [Cell; 2] = [row.get(Truth).into(), row.get(N).into()];
        let entries = levels.iter().map(|level| {
            let level = level.real(Level);
            // A level that is out of range is left as it is, for the library to refuse by name.
            let is_turned = is_of_weibull(&row) && level > 0.0 && level < 1.0;
            Slot::asking(row.clone().with(Level, if is_turned { 1.0 - level } else { level }))
        });
        sheet.rows.push(names.into_iter().map(Slot::Given).chain(entries).collect());
    }
    sheet.title = "Critical values $c$ for choosing between the Weibull and the lognormal".into();
    sheet.notes = vec![
        "Fit both distributions to a complete sample of $n$ by maximum likelihood. Divide the \
         likelihood of the other by that of the hypothesis, and take the $n$-th root. $c$ is the \
         $γ$-quantile of that ratio, so a larger one rejects the hypothesis at significance $1 − γ$."
            .into(),
    ];
    sheet.entry = ratio;
    Ok(in_the_style_of("Dumonceaux and Antle (1973)", sheet))
}

fn is_of_weibull(query: &Query) -> bool {
    query.word(Truth) == "weibull"
}

/// From the logarithm of the Weibull's ratio to the lognormal.
fn ratio(query: &Query, mut factor: Factor) -> Factor {
    factor.value = if is_of_weibull(query) { -factor.value } else { factor.value }.exp();
    factor.error = factor.value * factor.error.exp_m1();
    factor
}
