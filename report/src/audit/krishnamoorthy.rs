//! The sections on the prediction factors of Krishnamoorthy, Lin and Xia (2009).

use super::comparison::{Comparison, compare, headings, median_and_largest, paragraph, table};
use super::confidence::{summary, true_levels};
use crate::factors::{Error, published};
use crate::{Cell, Number, Text};
use weibull_lookup::Options;
use weibull_lookup::query::Key;

const PLAN: [Key; 4] = [Key::N, Key::Locations, Key::AtLeast, Key::Of];

pub fn table_6(options: &Options) -> Result<String, Error> {
    let all = compare(published::krishnamoorthy_table_6(), options, |_, factor| factor)?;
    let levels = true_levels(&all, options, |one| one.figure.printed)?;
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

pub fn table_4(options: &Options) -> Result<String, Error> {
    let all = compare(published::krishnamoorthy_table_4(), options, |_, factor| factor)?;
    let text = summary(&all, &true_levels(&all, options, |one| one.figure.printed)?);
    Ok(paragraph(&text) + "\n" + &table(&headings(&PLAN), all.iter().map(|one| one.cells(&PLAN))))
}
