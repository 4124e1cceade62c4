//! Thoman, Bain and Antle (1969, 1970), and Thoman and Bain (1969).

use super::layout::{crossed, in_the_style_of};
use crate::factors::{axes::Axes, error::Error, sheet::Sheet};
use crate::{Column, Format, Text};
use weibull_lookup::query::Key::*;
use weibull_lookup::query::{Quantity, Query};

const SIZES: &str = "5..20,22..80:2,85..100:5,110,120";
const LEVELS: &str = "0.02,0.05,0.1,0.25,0.4,0.5,0.6,0.7,0.75,0.8,0.85,0.9,0.95,0.98";
const PAPER_OF_1969: &str = "Thoman, Bain and Antle (1969)";
const PAPER_OF_1970: &str = "Thoman, Bain and Antle (1970)";

pub fn percentage_points(quantity: Quantity, axes: Axes) -> Result<Sheet, Error> {
    let mut sheet = crossed(quantity, &axes.or(&[(N, SIZES), (Level, LEVELS)]), &[N, R], &[Level])?;
    let pivot =
        if quantity == Quantity::Shape { "$q$ of $β̂/β$" } else { "$t$ of $β̂ ln(α̂/α)$" };
    sheet.title = format!("Percentage points {pivot}");
    Ok(in_the_style_of(PAPER_OF_1969, sheet))
}

pub fn unbiasing(axes: Axes) -> Result<Sheet, Error> {
    let sheet = crossed(Quantity::Unbiasing, &axes.or(&[(N, SIZES)]), &[N, R], &[])?;
    Ok(in_the_style_of(PAPER_OF_1969, sheet))
}

pub fn reliability(axes: Axes) -> Result<Sheet, Error> {
    let axes = axes.or(&[
        (Level, "0.75,0.9,0.95,0.98"),
        (Estimate, "0.5..0.98:0.02"),
        (N, "8,10,12,15,20,25,30,40,50,75,100"),
    ]);
    let sheet = crossed(Quantity::Reliability, &axes, &[Level, Estimate], &[N])?;
    Ok(in_the_style_of(PAPER_OF_1970, sheet))
}

pub fn tolerance(axes: Axes, format: Format) -> Result<Sheet, Error> {
    let axes = axes.or(&[(N, SIZES), (Level, "0.9,0.95"), (P, "0.01,0.02,0.05,0.1")]);
    let mut sheet = crossed(Quantity::Tolerance, &axes, &[N, R], &[Level, P])?;
    // Markdown has one row of headings, so there each must name its own level.
    if format == Format::Markdown && axes.list(Level).len() > 1 {
        let headings = axes.cross(Quantity::Tolerance, &[Level, P]);
        for (column, query) in sheet.columns[sheet.stub..].iter_mut().zip(&headings) {
            *column = Column::headed(column.key.clone(), Text::math(&query.describe(&[Level, P])));
        }
    }
    Ok(in_the_style_of(PAPER_OF_1970, sheet))
}

/// Samples of one size, unless `--n2` gives the second.
pub fn two_samples(axes: Axes) -> Result<Sheet, Error> {
    let axes = axes.or(&[(N, SIZES), (Level, "0.6,0.7,0.75,0.8,0.85,0.9,0.95,0.98")]);
    axes.check_size(1)?;
    let paired = |row: Query| {
        let second = row.count(if axes.has(N2) { N2 } else { N });
        row.with(N2, second)
    };
    let quantity = Quantity::ShapeRatio;
    let rows: Vec<Query> = axes.cross(quantity, &[N, N2]).into_iter().map(paired).collect();
    let mut sheet = Sheet::grid(&rows, &[N, N2], &axes.cross(quantity, &[Level]), &[Level])?;
    sheet.title = "Percentage points $q$ of $(β̂₁/β₁)/(β̂₂/β₂)$".into();
    Ok(in_the_style_of("Thoman and Bain (1969)", sheet))
}
