//! A printed figure beside ours, and the tables that show it.

use crate::factors::published::Figure;
use crate::factors::{Error, answers};
use crate::{Cell, Column, Format, Number, Table};
use weibull_lookup::query::{Key, Query};
use weibull_lookup::{Factor, Options, Source};

pub struct Comparison {
    pub figure: Figure,
    pub ours: Factor,
}

/// `entry` turns a factor into the form that is printed.
pub fn compare(
    figures: Vec<Figure>,
    options: &Options,
    entry: fn(&Query, Factor) -> Factor,
) -> Result<Vec<Comparison>, Error> {
    let queries: Vec<&Query> = figures.iter().map(|figure| &figure.query).collect();
    let factors = answers(&queries, options, &mut |_, _| true)?;
    let pair =
        |(figure, factor): (Figure, _)| Comparison { ours: entry(&figure.query, factor), figure };
    Ok(figures.into_iter().zip(factors).map(pair).collect())
}

impl Comparison {
    pub fn difference(&self) -> f64 {
        self.figure.printed - self.ours.value
    }

    pub fn relative(&self) -> f64 {
        self.difference() / self.ours.value
    }

    /// One unit in the last printed place.
    pub fn last_place(&self) -> f64 {
        1.0 / 10_u64.pow(self.figure.decimals as u32) as f64
    }

    /// The arguments `keys`, then the printed value, ours and the difference.
    pub fn cells(&self, keys: &[Key]) -> Vec<Cell> {
        let Factor { value, error, source, .. } = self.ours;
        let numbers = [
            Number::decimals(self.figure.printed, self.figure.decimals),
            Number::supported_up_to(value, error, 4).simulated(source == Source::Simulation),
            Number::supported_up_to(self.difference(), error, 4),
        ];
        let arguments = keys.iter().map(|&key| self.figure.query.get(key).into());
        arguments.chain(numbers.map(Cell::from)).collect()
    }
}

/// The headings for [`Comparison::cells`].
pub fn headings(keys: &[Key]) -> Vec<&'static str> {
    keys.iter().map(|key| key.name()).chain(["printed", "ours", "difference"]).collect()
}

pub fn table(headings: &[&str], rows: impl IntoIterator<Item = Vec<Cell>>) -> String {
    let mut table = Table::new(headings.iter().map(|name| Column::new(name)).collect());
    rows.into_iter().for_each(|row| table.push(row));
    table.render(Format::Markdown)
}

pub fn paragraph(text: &str) -> String {
    textwrap::fill(text, 100) + "\n"
}

/// The median and the largest of the values' sizes.
pub fn median_and_largest(values: impl Iterator<Item = f64>) -> [f64; 2] {
    let mut sizes: Vec<f64> = values.map(f64::abs).collect();
    sizes.sort_by(f64::total_cmp);
    [sizes.len() / 2, sizes.len().saturating_sub(1)].map(|i| sizes.get(i).copied().unwrap_or(0.0))
}
