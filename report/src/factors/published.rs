//! The figures that the papers print. `published/README.md` credits them.

use weibull_lookup::query::{Key, Quantity, Query};

/// A printed value, and the query that it answers.
pub struct Figure {
    pub query: Query,
    pub printed: f64,
    /// How many decimals were printed.
    pub decimals: usize,
}

/// Stands for an infinite sample: the largest that the tables must cover.
pub const LARGE_N: u64 = 1_000_000_000;

pub fn krishnamoorthy_table_4() -> Vec<Figure> {
    read(include_str!("../../published/krishnamoorthy_table_4.csv"), &at_95(Quantity::Prediction))
}

pub fn krishnamoorthy_table_6() -> Vec<Figure> {
    read(include_str!("../../published/krishnamoorthy_table_6.csv"), &at_95(Quantity::Prediction))
}

pub fn chiu_tables() -> Vec<Figure> {
    read(
        include_str!("../../published/chiu_tables_5_to_9.csv"),
        &Query::new(Quantity::OrderStatistic),
    )
}

pub fn v_factors() -> Vec<Figure> {
    read(include_str!("../../published/mil_hdbk_17_v_factors.csv"), &at_95(Quantity::Tolerance))
}

pub fn stephens() -> Vec<Figure> {
    let limit = Query::new(Quantity::Ad).with(Key::N, LARGE_N);
    read(include_str!("../../published/stephens_critical_values.csv"), &limit)
}

fn at_95(quantity: Quantity) -> Query {
    Query::new(quantity).with(Key::Level, 0.95)
}

/// The files are part of the program and hold no quoted fields.
fn read(file: &str, shared: &Query) -> Vec<Figure> {
    const VALID: &str = "the published figures are valid";
    let mut lines = file.lines();
    let header = lines.next().expect(VALID);
    let figure = |line: &str| {
        let mut figure = Figure { query: shared.clone(), printed: f64::NAN, decimals: 0 };
        for (column, text) in header.split(',').zip(line.split(',')) {
            if let Some(key) = Key::from_name(column) {
                figure.query = figure.query.with(key, key.parse(text).expect(VALID));
            } else if column == "quantity" {
                figure.query = Query::new(text.parse().expect(VALID)).and(&figure.query);
            } else if column == "printed" {
                figure.printed = text.parse().expect(VALID);
                figure.decimals = text.split_once('.').map_or(0, |(_, decimals)| decimals.len());
            }
        }
        figure
    };
    lines.map(figure).collect()
}
