//! The table of a quantity: one argument runs across, and the others down.

use super::axes::Axes;
use super::sheet::Sheet;
use crate::failure::Failure;
use crate::query::{Key, Quantity, Spelling};

/// Without `--across`, the first of these that has a few values runs across.
const ACROSS: [Key; 8] =
    [Key::Level, Key::LevelOf, Key::P, Key::Statistic, Key::N2, Key::R, Key::Of, Key::Estimate];
const MOST_COLUMNS_UNASKED: usize = 20;

pub fn arrange(quantity: Quantity, axes: &Axes, across: Option<Key>) -> Result<Sheet, Failure> {
    quantity.check(&axes.keys(), Spelling::Flags)?;
    axes.check_size(1)?;
    if axes.list(Key::Side).len() > 1 {
        return Err(Failure::usage(
            "--side takes one value, since it changes what the level means",
        ));
    }
    if let Some(key) = across.filter(|&key| !axes.has(key)) {
        return Err(Failure::usage(format!("--across is {0}, but there is no --{0}", key.flag())));
    }
    let fits = |&key: &Key| (2..=MOST_COLUMNS_UNASKED).contains(&axes.list(key).len());
    let across: Vec<Key> = across.or_else(|| ACROSS.into_iter().find(fits)).into_iter().collect();
    let down: Vec<Key> =
        quantity.keys().iter().copied().filter(|key| !across.contains(key)).collect();
    Sheet::grid(&axes.cross(quantity, &down), &down, &axes.cross(quantity, &across), &across)
}
