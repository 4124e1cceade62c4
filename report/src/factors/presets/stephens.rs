//! Stephens (1986): tests of fit, modified so that their critical values hardly depend on n.

use super::layout::{rescaled, root_n};
use crate::factors::published::LARGE_N;
use crate::factors::sheet::{Sheet, Slot, heading, stub_column};
use crate::factors::{axes::Axes, error::Error};
use crate::{Cell, Column, Text};
use weibull_lookup::Factor;
use weibull_lookup::query::Key::*;
use weibull_lookup::query::{Quantity, Query};

const TESTS: [Quantity; 3] = [Quantity::Ad, Quantity::Cvm, Quantity::Ks];

/// The modified statistic, as source for `Text::math`.
pub fn formula(test: Quantity) -> &'static str {
    match test {
        Quantity::Ad => "$A² (1 + 0.2/√n)$",
        Quantity::Cvm => "$W² (1 + 0.2/√n)$",
        _ => "$√n D$",
    }
}

/// The critical value of the modified statistic, from that of the plain one.
pub fn modified(query: &Query, critical: Factor) -> Factor {
    let root_n = root_n(query);
    rescaled(
        critical,
        0.0,
        if query.quantity() == Quantity::Ks { root_n } else { 1.0 + 0.2 / root_n },
    )
}

pub(super) fn critical_values(axes: Axes) -> Result<Sheet, Error> {
    let sizes = format!("10,20,50,{LARGE_N}");
    let axes = axes.or(&[(N, &sizes), (Level, "0.75,0.9,0.95,0.975,0.99")]);
    axes.check_size(TESTS.len())?;
    let levels = axes.cross(Quantity::Ad, &[Level]);

    let mut sheet = Sheet::like(&levels[0]);
    sheet.columns = vec![Column::new("statistic"), stub_column(N)];
    sheet.stub = 2;
    sheet.columns.extend(levels.iter().map(|level| heading(level, &[Level], "")));
    for row in TESTS.iter().flat_map(|&test| axes.cross(test, &[N])) {
        let names: [Cell; 2] = [Text::math(formula(row.quantity())).into(), row.count(N).into()];
        let entries = levels.iter().map(|level| Slot::asking(row.and(level)));
        sheet.rows.push(names.into_iter().map(Slot::Given).chain(entries).collect());
    }
    sheet.title = "Critical values of the modified tests of fit".into();
    sheet.notes = vec![
        "An entry is the $γ$-quantile of the modified Anderson–Darling $A²$, Cramér–von Mises $W²$ \
         or Kolmogorov–Smirnov $D$, for a complete sample of $n$ with both parameters estimated. \
         Reject the Weibull model at significance $1 − γ$ if the modified statistic exceeds it."
            .into(),
        "The layout is in the style of Stephens (1986). The entries are computed afresh, for each \
         $n$."
            .into(),
    ];
    (sheet.entry, sheet.decimals) = (modified, Some(3));
    Ok(sheet)
}
