//! The section on the critical values of Stephens (1986).

use super::bias::Signs;
use super::comparison::{compare, headings, median_and_largest, paragraph, table};
use crate::Text;
use crate::factors::presets::stephens::{formula, modified};
use crate::factors::{Error, published};
use weibull_lookup::Options;
use weibull_lookup::query::Key;

pub fn section(options: &Options) -> Result<String, Error> {
    let all = compare(published::stephens(), options, modified)?;
    let [median, largest] = median_and_largest(all.iter().map(|one| 100.0 * one.relative()));
    let text = format!(
        "Stephens gives one approximate critical value of each modified A² and W² for every n, and \
         the limit of √n D. Against ours at n = 10⁹, his {} values are off by {median:.1}% in the \
         median, and by at most {largest:.1}%. Of them, {} `weibull table stephens` shows how the \
         exact values move with n.",
        all.len(),
        Signs::of(all.iter()),
    );
    let rows = all.iter().map(|one| {
        let statistic = Text::math(formula(one.figure.query.quantity())).into();
        [vec![statistic], one.cells(&[Key::Level])].concat()
    });
    let headings = [vec!["statistic"], headings(&[Key::Level])].concat();
    Ok(paragraph(&text) + "\n" + &table(&headings, rows))
}
