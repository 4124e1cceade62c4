//! The section on Chiu et al. (2006), whose tables have misprints and rows that do not reproduce.

use super::bias::Signs;
use super::comparison::{Comparison, compare, headings, median_and_largest, paragraph, table};
use crate::factors::presets::chiu::PRECISION;
use crate::factors::{Error, aiming_for, published};
use crate::{Cell, Number};
use weibull_lookup::Options;
use weibull_lookup::query::{Key, runs};

/// The paper's 600,000 runs leave a standard error of up to about 0.5%.
const AGREEMENT: f64 = 0.02;
const KEYS: [Key; 5] = [Key::Statistic, Key::N, Key::Observed, Key::J, Key::Level];

/// Audits the table of one statistic, or all five.
pub fn section(statistic: Option<&str>, options: &Options) -> Result<String, Error> {
    let mut figures = published::chiu_tables();
    figures.retain(|figure| statistic.is_none_or(|one| figure.query.word(Key::Statistic) == one));
    let all = compare(figures, &aiming_for(Some(PRECISION), options)?, |_, u| u)?;
    let (mut misprints, mut others) = (Vec::new(), Vec::new());
    for scheme in all.chunk_by(|a, b| same(a, b, &KEYS[..3])) {
        for one in scheme.iter().filter(|one| is_off(one)) {
            if is_misprint(one, scheme) { &mut misprints } else { &mut others }.push(one);
        }
    }

    let by_table = all.chunk_by(|a, b| same(a, b, &KEYS[..1])).map(|entries| {
        let agreeing = || entries.iter().filter(|one| !is_off(one));
        let [median, _] = median_and_largest(agreeing().map(|one| 100.0 * one.relative()));
        let statistic = entries[0].figure.query.get(Key::Statistic).into();
        let counts = [entries.len(), agreeing().count()].map(|count| Cell::from(count as u64));
        [&[statistic], &counts[..], &[Number::decimals(median, 1).into()]].concat()
    });
    let listed =
        |rows: &[&Comparison]| table(&headings(&KEYS), rows.iter().map(|one| one.cells(&KEYS)));
    let gapped = others.iter().filter(|one| runs(one.figure.query.observed()).count() > 1);
    let gapped = gapped.count();
    Ok([
        paragraph(&format!(
            "Of the {} printed percentiles, {} are within {}% of ours. Among those, {}",
            all.len(),
            all.len() - misprints.len() - others.len(),
            100.0 * AGREEMENT,
            Signs::of(all.iter().filter(|one| !is_off(one))),
        )),
        table(&["statistic", "entries", "agreeing", "their median difference, %"], by_table),
        "### Misprints\n".into(),
        paragraph(&format!(
            "These {} are taken for misprints. Each is the only entry of its scheme that is off, or \
             is above the printed percentile at a higher level.",
            misprints.len()
        )),
        listed(&misprints),
        "### Schemes that do not reproduce\n".into(),
        paragraph(&format!(
            "In these {} entries the whole scheme is off: {gapped} with a gap in the observed ranks, \
             and {} without. The rows printed for ranks 4-7 of 10 nearly repeat those for ranks 3-7.",
            others.len(),
            others.len() - gapped
        )),
        listed(&others),
    ]
    .join("\n"))
}

fn same(a: &Comparison, b: &Comparison, keys: &[Key]) -> bool {
    keys.iter().all(|&key| a.figure.query.get(key) == b.figure.query.get(key))
}

fn is_off(one: &Comparison) -> bool {
    one.difference().abs() > AGREEMENT * one.ours.value.abs() + one.ours.error
}

fn is_misprint(one: &Comparison, scheme: &[Comparison]) -> bool {
    let level = |entry: &Comparison| entry.figure.query.real(Key::Level);
    let out_of_order = |other: &Comparison| {
        same(one, other, &[Key::J])
            && level(other) > level(one)
            && other.figure.printed < one.figure.printed
    };
    scheme.iter().filter(|entry| is_off(entry)).count() == 1 || scheme.iter().any(out_of_order)
}
