//! Chiu, Lu, Wu and Lu (2006), Tables 5 to 9: percentiles for a later failure of the same test.

use crate::figures::{Row, parse, rows};
use std::sync::LazyLock;
use weibull_lookup::{Options, Scheme, Simulate, Spread};

static TABLES: LazyLock<Vec<(Row, f64)>> = LazyLock::new(|| {
    let tables_only = Options::new().simulate(Simulate::Never);
    let answered = |row| {
        let value = ours(&row, &tables_only);
        (row, value)
    };
    rows(include_str!("../../report/published/chiu_tables_5_to_9.csv"))
        .into_iter()
        .map(answered)
        .collect()
});

fn ours(row: &Row, options: &Options) -> f64 {
    let run = |run: &'static str| {
        let (first, last) = run.split_once('-').unwrap_or((run, run));
        parse::<u64>(first)..=parse(last)
    };
    let observed: Vec<u64> = row.text("observed").split(' ').flat_map(run).collect();
    let spread = match row.text("statistic") {
        "u1" => Spread::U1,
        "u2" => Spread::U2,
        "u3" => Spread::U3,
        "u4" => Spread::U4,
        _ => Spread::Ua,
    };
    let scheme = Scheme::with_options(row.count("n"), &observed, options).unwrap();
    scheme.order_statistic(row.count("j"), spread, row.real("level")).unwrap().value
}

fn judged(verdict: &str) -> Vec<&'static (Row, f64)> {
    TABLES.iter().filter(|(row, _)| row.text("verdict") == verdict).collect()
}

fn off(value: f64, from: f64) -> f64 {
    (value / from - 1.0).abs()
}

#[test]
fn all_360_percentiles_are_within_one_and_a_half_percent_of_the_recomputed_ones() {
    assert_eq!(TABLES.len(), 360);
    for (row, ours) in TABLES.iter() {
        assert!(off(*ours, row.real("recomputed")) <= 0.015, "{row:?}: {ours}");
    }
}

/// A 1% tail error is about 0.5% of the value, and is itself a 99% bound, so 1.5% is over seven
/// standard errors.
#[test]
fn live_simulation_gives_the_recomputed_percentiles_of_the_schemes_with_a_gap() {
    let live = Options::new().simulate(Simulate::Always).precision(0.01).unwrap();
    let gapped = |row: &&Row| row.count("n") <= 13 && row.text("observed").contains(' ');
    let rows: Vec<&Row> = TABLES.iter().map(|(row, _)| row).filter(gapped).collect();
    assert_eq!(rows.len(), 80);
    for row in rows {
        assert!(off(ours(row, &live), row.real("recomputed")) <= 0.015, "{row:?}");
    }
}

/// They are within 2% of the recomputed values, and ours add 0.5%.
#[test]
fn most_printed_percentiles_agree() {
    assert_eq!(judged("ok").len(), 317);
    for (row, ours) in judged("ok") {
        assert!(off(row.real("printed"), *ours) < 0.025, "{row:?}: {ours}");
    }
}

#[test]
fn four_misprints_are_each_one_wrong_digit_or_a_shifted_point() {
    // The last is corrected only as far as its scheme, whose other entries are 6% low, allows.
    let corrections = [
        (1.618_781, 0.618_781),
        (0.345_067, 0.355_067),
        (0.032_243_9, 0.322_439),
        (0.898_447, 0.598_447),
    ];
    assert_eq!(judged("misprint").len(), corrections.len());
    for (row, ours) in judged("misprint") {
        let (printed, meant) =
            corrections.into_iter().find(|c| c.0 == row.real("printed")).unwrap();
        let allowed = if row.text("statistic") == "ua" { 0.07 } else { 0.015 };
        assert!(off(printed, *ours) > allowed && off(meant, *ours) < allowed, "{row:?}: {ours}");
    }
}

#[test]
fn ua_with_a_gap_and_ranks_4_to_7_of_10_do_not_reproduce() {
    assert_eq!(judged("disagrees").len(), 39);
    for (row, ours) in judged("disagrees") {
        let gapped_ua = row.text("statistic") == "ua" && row.text("observed").contains(' ');
        assert!(gapped_ua || (row.count("n"), row.text("observed")) == (10, "4-7"), "{row:?}");
        assert!(off(row.real("printed"), *ours) > 0.04, "{row:?}: {ours}");
    }
}
