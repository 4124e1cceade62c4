//! The table of a quantity: one argument runs across, and the others down.

use super::axes::Axes;
use super::error::Error;
use super::sheet::Sheet;
use weibull_lookup::query::{Key, Quantity};

/// Without `--across`, the first of these that has a few values runs across.
const ACROSS: &[Key] = {
    use Key::*;
    &[Level, LevelOf, P, Statistic, Groups, Side, N2, R, Of, Estimate]
};
const MOST_COLUMNS_UNASKED: usize = 20;

pub fn arrange(quantity: Quantity, axes: &Axes, across: Option<Key>) -> Result<Sheet, Error> {
    quantity.check(axes.keys())?;
    axes.check_size(1)?;
    if quantity == Quantity::Prediction && axes.list(Key::Side).len() > 1 {
        return Err(Error::layout("`side` takes one value, since it changes what the level means"));
    }
    if across.is_some_and(|key| !axes.has(key)) {
        return Err(Error::layout("`across` names an argument that has no list"));
    }
    let fits = |&key: &Key| (2..=MOST_COLUMNS_UNASKED).contains(&axes.list(key).len());
    let across: Vec<Key> =
        across.or_else(|| ACROSS.iter().copied().find(fits)).into_iter().collect();
    // A quantity of the Weibull alone still gets the distribution, so that it can refuse another.
    let heeded = axes.keys().filter(|key| !quantity.keys().contains(key));
    let keys = quantity.keys().iter().copied().chain(heeded);
    let down: Vec<Key> = keys.filter(|key| !across.contains(key)).collect();
    Sheet::grid(&axes.cross(quantity, &down), &down, &axes.cross(quantity, &across), &across)
}
