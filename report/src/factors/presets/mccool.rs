//! McCool's tests: that several samples have one shape, and that one has no threshold.

use super::layout::{crossed, in_the_style_of};
use crate::factors::{axes::Axes, error::Error, sheet::Sheet, sheet::Slot};
use weibull_lookup::Design;
use weibull_lookup::query::{Key::*, Quantity, Query};

pub(super) fn shape_range(axes: Axes) -> Result<Sheet, Error> {
    // The usual stops go only with the usual sizes. Other sizes are of complete samples.
    let is_usual = !axes.has(N);
    let sizes: &[_] = if is_usual { &[(N, "5,10,15,20,30"), (R, "3,5,10,15,20,30")] } else { &[] };
    let axes = axes.or(sizes).or(&[(Groups, "2..6,8,10"), (Level, "0.9")]);
    let mut sheet = crossed(Quantity::ShapeRange, &axes, &[Level, N, R], &[Groups])?;
    if is_usual {
        sheet.rows.retain(|row| row.iter().any(|slot| matches!(slot, Slot::Asked(_))));
    }
    sheet.title = "Critical values $c$ of the largest shape estimate over the smallest".into();
    Ok(in_the_style_of("McCool's tables", sheet))
}

pub(super) fn threshold(axes: Axes) -> Result<Sheet, Error> {
    let axes = axes.or(&[(N, "10,15,20,25,30,40,50,60,80,100"), (Level, "0.5,0.9,0.95")]);
    axes.check_size(1)?;
    let with_first = |row: Query| {
        let design = Design::new(row.count(N), row.count(R)).ok();
        // Below ten failures McCool gives none, and his smallest serves.
        let first = design.and_then(|design| design.threshold_first()).unwrap_or(5);
        if row.get(First).is_some() { row } else { row.with(First, first) }
    };
    let (quantity, down) = (Quantity::ThresholdRatio, [N, R, First]);
    let rows: Vec<Query> = axes.cross(quantity, &down).into_iter().map(with_first).collect();
    let mut sheet = Sheet::grid(&rows, &down, &axes.cross(quantity, &[Level]), &[Level])?;
    sheet.title = "Points $c$ of the ratio of shapes that tests for a threshold".into();
    Ok(in_the_style_of("McCool's tables", sheet))
}
