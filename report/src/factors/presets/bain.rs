//! Bain (1978): pivots of censored samples, scaled by √n so that they settle as n grows.

use super::handbook;
use super::layout::{in_the_style_of, rescaled, root_n};
use crate::factors::sheet::notation;
use crate::factors::{axes::Axes, error::Error, sheet::Sheet};
use weibull_lookup::query::Key::{self, *};
use weibull_lookup::query::{Quantity, Query};

const LEVELS: &str = "0.01,0.05,0.1,0.5,0.9,0.95,0.99";

pub fn shape(axes: Axes) -> Result<Sheet, Error> {
    let mut sheet = censored(Quantity::Shape, axes.or(&[(Level, LEVELS)]), Level)?;
    sheet.entry = |query, factor| rescaled(factor, -1.0, root_n(query));
    Ok(worded(sheet, "√n (β̂/β − 1)", "the shape is at least $β̂/(1 + z/√n)$"))
}

pub fn scale(axes: Axes) -> Result<Sheet, Error> {
    let mut sheet = censored(Quantity::Scale, axes.or(&[(Level, LEVELS)]), Level)?;
    sheet.entry = |query, factor| rescaled(factor, 0.0, root_n(query));
    Ok(worded(sheet, "√n β̂ ln(α̂/α)", "the scale is at least $α̂ exp(−z/(β̂ √n))$"))
}

pub fn tolerance(axes: Axes) -> Result<Sheet, Error> {
    let axes = axes.or(&[(Level, "0.9,0.95"), (P, "0.02,0.05,0.1,0.2,0.3,0.4,0.5")]);
    let mut sheet = censored(Quantity::Tolerance, axes, P)?;
    sheet.entry = handbook::v_factor;
    let bound = "the $p$-quantile of life $x_p$ is at least $α̂ exp((w_p − z/√n)/β̂)$, where \
                 $w_p = ln(−ln(1 − p))$";
    Ok(worded(sheet, "√n (β̂ ln(α̂/x_p) + w_p)", bound))
}

/// Without `--r`, each n has a row for the failures nearest to each tenth of it.
fn censored(quantity: Quantity, axes: Axes, across: Key) -> Result<Sheet, Error> {
    let axes = axes.or(&[(N, "5,10,20,40..120:20")]);
    axes.check_size(if axes.has(R) { 1 } else { 10 })?;
    let down: Vec<Key> = [Level, N, R].into_iter().filter(|&key| key != across).collect();
    let mut rows = axes.cross(quantity, &down);
    if !axes.has(R) {
        let tenths = |row: &Query| {
            let n = u128::from(row.count(N));
            let mut failures: Vec<u64> = (1..=10).map(|i| ((n * i + 5) / 10) as u64).collect();
            failures.dedup();
            // An n below 2 keeps its row, for the library to refuse.
            failures.retain(|&r| r >= 2 || u128::from(r) == n);
            failures.into_iter().map(|r| row.clone().with(R, r)).collect::<Vec<_>>()
        };
        rows = rows.iter().flat_map(tenths).collect();
    }
    Sheet::grid(&rows, &down, &axes.cross(quantity, &[across]), &[across])
}

fn worded(mut sheet: Sheet, pivot: &str, bound: &str) -> Sheet {
    sheet.title = format!("Percentage points $z$ of ${pivot}$");
    sheet.notes = vec![format!(
        "$z$ is the $γ$-quantile of ${pivot}$. With confidence $γ$, {bound}. For an upper bound, \
         take $z$ at $1 − γ$. {}",
        notation(&Query::new(Quantity::Shape))
    )];
    in_the_style_of("Bain (1978)", sheet)
}
