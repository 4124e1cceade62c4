//! What the published layouts share.

use crate::factors::axes::Axes;
use crate::factors::error::Error;
use crate::factors::sheet::Sheet;
use crate::{Column, Text};
use weibull_lookup::Factor;
use weibull_lookup::query::{Key, Quantity, Query};

/// The lists crossed, with `down` as rows and `across` as columns.
pub fn crossed(
    quantity: Quantity,
    axes: &Axes,
    down: &[Key],
    across: &[Key],
) -> Result<Sheet, Error> {
    axes.check_size(1)?;
    Sheet::grid(&axes.cross(quantity, down), down, &axes.cross(quantity, across), across)
}

/// Credits a layout whose printed original was not at hand.
pub fn in_the_style_of(source: &str, mut sheet: Sheet) -> Sheet {
    sheet.notes.push(format!(
        "The layout is in the style of {source}. The entries are computed afresh, and have not \
         been compared with the printed ones."
    ));
    sheet.decimals = Some(3);
    sheet
}

/// Names the two columns of a sheet whose `p` is 0.1 and then 0.01.
pub fn head_by_basis(sheet: &mut Sheet, symbol: &str) {
    sheet.columns.truncate(sheet.stub);
    for (key, letter) in [("b_basis", "B"), ("a_basis", "A")] {
        sheet.columns.push(Column::headed(key, Text::math(&format!("{letter}-basis {symbol}"))));
    }
}

/// `times × (factor + plus)`, with its error.
pub fn rescaled(mut factor: Factor, plus: f64, times: f64) -> Factor {
    factor.value = times * (factor.value + plus);
    factor.error *= times;
    factor
}

pub fn root_n(query: &Query) -> f64 {
    (query.count(Key::N) as f64).sqrt()
}
