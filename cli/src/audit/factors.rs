//! The sections on tables whose entries come from our grids.

use super::comparison::{
    Comparison, answers, compare, headings, median_and_largest, paragraph, table,
};
use crate::published;
use crate::query::{Key, Query};
use crate::simulation::Oracle;
use crate::table::presets::{handbook, stephens};
use anyhow::Result;
use weibull_report::{Cell, Number, Text};

const PLAN: [Key; 4] = [Key::N, Key::Locations, Key::AtLeast, Key::Of];

/// A 95% limit whose true confidence is further off than this is not explained by simulation
/// noise: it is over four standard errors of 10,000 runs.
const MOST_NOISE: f64 = 0.01;

/// The confidence that each printed factor really has.
fn true_levels(
    all: &[Comparison],
    oracle: &Oracle,
    factor: fn(&Comparison) -> f64,
) -> Result<Vec<f64>> {
    let inverse = |one: &Comparison| one.figure.query.clone().with(Key::LevelOf, factor(one));
    let queries: Vec<Query> = all.iter().map(inverse).collect();
    let levels = answers(&queries.iter().collect::<Vec<_>>(), oracle)?;
    Ok(levels.iter().map(|level| level.value).collect())
}

fn summary(all: &[Comparison], levels: &[f64]) -> String {
    let [median, largest] = median_and_largest(all.iter().map(Comparison::difference));
    let least = levels.iter().copied().fold(1.0, f64::min);
    let most = levels.iter().copied().fold(0.0, f64::max);
    let verdict = match levels.iter().filter(|&level| (level - 0.95).abs() > MOST_NOISE).count() {
        0 => "Simulation noise explains that, and no value is a misprint.".to_owned(),
        wrong => format!("Simulation noise does not explain {wrong} of them."),
    };
    format!(
        "The {} printed factors are off by {median:.4} in the median, and by at most {largest:.4}. \
         Their true confidence runs from {least:.4} to {most:.4}, for a stated 0.95. {verdict}",
        all.len()
    )
}

pub fn krishnamoorthy_table_6(oracle: &Oracle) -> Result<String> {
    let all = compare(published::krishnamoorthy_table_6(), oracle, |_, factor| factor)?;
    let levels = true_levels(&all, oracle, |one| one.figure.printed)?;
    let mut text = summary(&all, &levels);
    for pair in all.windows(2).filter(|pair| pair[0].figure.query == pair[1].figure.query) {
        text += &format!(
            " The row for {} is printed twice, as {} and {}.",
            Text::math(&pair[0].figure.query.describe(&PLAN)),
            pair[0].figure.printed,
            pair[1].figure.printed
        );
    }
    text += " The table's second page is headed n = 5, 8 and 10, and holds n = 15, 20 and 30.";

    let size = |one: &Comparison| one.figure.query.count(Key::N);
    let rows = all.chunk_by(|a, b| size(a) == size(b)).map(|block| {
        let sizes = median_and_largest(block.iter().map(Comparison::difference));
        let counts = [size(&block[0]), block.len() as u64].map(Cell::from);
        counts.into_iter().chain(sizes.map(|size| Number::decimals(size, 4).into())).collect()
    });
    let by_size = table(&["n", "factors", "median difference", "largest difference"], rows);
    Ok(paragraph(&text) + "\n" + &by_size)
}

pub fn krishnamoorthy_table_4(oracle: &Oracle) -> Result<String> {
    let all = compare(published::krishnamoorthy_table_4(), oracle, |_, factor| factor)?;
    let text = summary(&all, &true_levels(&all, oracle, |one| one.figure.printed)?);
    Ok(paragraph(&text) + "\n" + &table(&headings(&PLAN), all.iter().map(|one| one.cells(&PLAN))))
}

pub fn v_factors(oracle: &Oracle) -> Result<String> {
    const KEYS: [Key; 2] = [Key::P, Key::N];
    let all = compare(published::v_factors(), oracle, handbook::v_factor)?;
    let levels = true_levels(&all, oracle, |one| {
        handbook::tolerance_of(&one.figure.query, one.figure.printed)
    })?;
    let text = summary(&all, &levels) + " B-basis is p = 0.1, and A-basis p = 0.01.";
    Ok(paragraph(&text) + "\n" + &table(&headings(&KEYS), all.iter().map(|one| one.cells(&KEYS))))
}

pub fn stephens(oracle: &Oracle) -> Result<String> {
    let all = compare(published::stephens(), oracle, stephens::modified)?;
    let [median, largest] = median_and_largest(all.iter().map(|one| 100.0 * one.relative()));
    let text = format!(
        "Stephens gives one approximate critical value of each modified A² and W² for every n, and \
         the limit of √n D. Against ours at n = 10⁹, his {} values are off by {median:.1}% in the \
         median, and by at most {largest:.1}%. `weibull table stephens` shows how the exact values \
         move with n.",
        all.len()
    );
    let rows = all.iter().map(|one| {
        let statistic = Text::math(stephens::formula(one.figure.query.quantity)).into();
        [vec![statistic], one.cells(&[Key::Level])].concat()
    });
    Ok(paragraph(&text)
        + "\n"
        + &table(&[vec!["statistic"], headings(&[Key::Level])].concat(), rows))
}
