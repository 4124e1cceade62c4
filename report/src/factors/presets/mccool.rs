//! McCool's test that several samples have one shape.

use super::layout::{crossed, in_the_style_of};
use crate::factors::{axes::Axes, error::Error, sheet::Sheet, sheet::Slot};
use weibull_lookup::query::{Key::*, Quantity};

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
