//! One answer, in words.

use super::sheet::LOCATION_AND_SCALE;
use crate::{Number, Text};
use weibull_lookup::query::Query;
use weibull_lookup::{Factor, Source};

/// One answer, for a person.
#[derive(Debug, Clone, PartialEq, serde::Serialize)]
pub struct Explained {
    /// The digits that the error supports, and the error.
    pub printed: String,
    /// A sentence that names the quantity, its arguments and the source.
    pub title: String,
    /// What it is, and how to use it.
    pub meaning: String,
}

pub fn explain(query: &Query, factor: Factor) -> Explained {
    let source = if factor.source == Source::Table { "the tables" } else { "simulation" };
    let wording = query.wording();
    let arguments = query.describe(query.quantity().keys());
    let title = format!("{} {} for {arguments}, from {source}.", wording.title, wording.symbol);
    let mut meaning = wording.meaning;
    if meaning.contains("β̂") {
        meaning += &format!(" Here $α̂$ and $β̂$ are the {} scale and shape.", query.estimator());
    } else if meaning.contains("σ̂") {
        meaning += &format!(" {LOCATION_AND_SCALE}");
    }
    Explained {
        printed: Number::plus_minus(factor.value, factor.error),
        title: Text::math(&title).to_string(),
        meaning: Text::math(&meaning).to_string(),
    }
}
