//! The section on MIL-HDBK-17's V factors, which follow a smooth curve, with a few slips.

use super::comparison::{Comparison, compare, headings, median_and_largest, paragraph, table};
use super::confidence::{summary, true_levels};
use crate::factors::presets::handbook::{tolerance_of, v_factor};
use crate::factors::{Error, published};
use crate::{Cell, Number};
use weibull_lookup::Options;
use weibull_lookup::query::Key;

const KEYS: [Key; 2] = [Key::P, Key::N];
/// Rounding moves an entry against its neighbours by one unit in the last place at most.
const SLIP: f64 = 2.0;
/// The sizes at which the rows of the summary start.
const BANDS: [u64; 5] = [10, 30, 100, 425, 2000];

pub fn section(options: &Options) -> Result<String, Error> {
    let all = compare(published::v_factors(), options, v_factor)?;
    let levels =
        true_levels(&all, options, |one| tolerance_of(&one.figure.query, one.figure.printed))?;
    let size = |one: &Comparison| one.figure.query.count(Key::N);
    let p = |one: &Comparison| one.figure.query.real(Key::P);
    let columns = || all.chunk_by(|a, b| p(a) == p(b));

    let band = |one: &Comparison| BANDS.partition_point(|&start| start <= size(one));
    let bands = columns().flat_map(|column| column.chunk_by(|a, b| band(a) == band(b)));
    let rows = bands.map(|band| {
        let sizes = format!("{} to {}", size(&band[0]), size(&band[band.len() - 1]));
        let [median, largest] = median_and_largest(band.iter().map(Comparison::difference));
        let names =
            [Number::exact(p(&band[0])).into(), sizes.into(), Cell::from(band.len() as u64)];
        [&names[..], &[median, largest].map(|size| Number::decimals(size, 3).into())].concat()
    });

    let slips: Vec<&Comparison> = columns().flat_map(slips).collect();
    let mut text = format!(
        "{} of the entries are out of line with their neighbours by more than our error, in print or \
         in the copy that was audited.",
        slips.len()
    );
    for [before, after] in columns().flat_map(steps) {
        text += &format!(
            " For p = {}, the difference also steps from {:.3} at n = {} to {:.3} at n = {}.",
            p(before),
            before.difference(),
            size(before),
            after.difference(),
            size(after),
        );
    }
    Ok([
        paragraph(&(summary(&all, &levels) + " B-basis is p = 0.1, and A-basis p = 0.01.")),
        table(&["p", "n", "factors", "median difference", "largest difference"], rows),
        paragraph(&text),
        table(&headings(&KEYS), slips.iter().map(|one| one.cells(&KEYS))),
    ]
    .join("\n"))
}

/// How far rounding and our own error can move a difference against its neighbours.
fn most_scatter(neighbours: &[Comparison]) -> f64 {
    let error = neighbours.iter().map(|one| one.ours.error).fold(0.0, f64::max);
    (SLIP * neighbours[0].last_place()).max(error)
}

/// The entries whose difference is far from the median of the five around them.
fn slips(column: &[Comparison]) -> impl Iterator<Item = &Comparison> {
    column.windows(5).filter_map(|five| {
        let mut differences: Vec<f64> = five.iter().map(Comparison::difference).collect();
        differences.sort_by(f64::total_cmp);
        let one = &five[2];
        ((one.difference() - differences[2]).abs() > most_scatter(five)).then_some(one)
    })
}

/// The neighbours between which the difference jumps, and stays.
fn steps(column: &[Comparison]) -> impl Iterator<Item = [&Comparison; 2]> {
    column.windows(4).filter_map(|four| {
        let jump = |i: usize| (four[i + 1].difference() - four[i].difference()).abs();
        let most = most_scatter(four);
        (jump(0) <= most && jump(2) <= most && jump(1) > 2.0 * most).then_some([&four[1], &four[2]])
    })
}
