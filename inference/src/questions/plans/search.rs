//! The search over whole numbers that both plans make.

use crate::Error;
use std::ops::RangeInclusive;

/// The first count in `range` at which `measure` is at most `target`, or else the count at which it
/// came nearest. The measure must fall, and may rise again later.
pub(super) fn fewest(
    range: RangeInclusive<u64>,
    target: f64,
    measure: impl Fn(u64) -> Result<f64, Error>,
) -> Result<Result<u64, u64>, Error> {
    let (mut low, mut nearest) = (range.start() - 1, (f64::INFINITY, 0));
    let mut high = None;
    for count in ladder(range) {
        let found = measure(count)?;
        if found <= target {
            high = Some(count);
            break;
        }
        (low, nearest) = (count, if found < nearest.0 { (found, count) } else { nearest });
    }
    let Some(mut high) = high else { return Ok(Err(nearest.1)) };
    while high - low > 1 {
        let middle = low + (high - low) / 2;
        *(if measure(middle)? <= target { &mut high } else { &mut low }) = middle;
    }
    Ok(Ok(high))
}

/// Counts from one end of `range` to the other, close enough not to pass over a measure's turn.
pub(super) fn ladder(range: RangeInclusive<u64>) -> impl Iterator<Item = u64> {
    let next =
        move |&count: &u64, end: u64| (count < end).then(|| (count + 1 + count / 16).min(end));
    std::iter::successors(Some(*range.start()), move |count| next(count, *range.end()))
}

pub(super) fn usual_level() -> f64 {
    0.95
}
