//! Chiu, Lu, Wu and Lu (2006), Tables 5 to 9: percentiles for a later failure of the same test.

use crate::figures::{Row, parse, rows};
use std::sync::LazyLock;
use weibull_lookup::{Options, Scheme, Spread};

/// Each row and our value. A 1% tail error is about 0.5% of the value, and is itself a 99% bound,
/// so the 1.5% allowed below is over seven standard errors.
static TABLES: LazyLock<Vec<(Row, f64)>> = LazyLock::new(|| {
    let options = Options::new().precision(0.01).unwrap();
    let mut rows = rows(include_str!("../../cli/published/chiu_tables_5_to_9.csv"));
    // One simulation serves the five statistics.
    rows.sort_by_key(|row| (row.count("n"), row.text("observed"), row.count("j")));
    let answered = |row: Row| {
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
        let scheme = Scheme::with_options(row.count("n"), &observed, &options).unwrap();
        let ours = scheme.order_statistic(row.count("j"), spread, row.real("level")).unwrap();
        (row, ours.value)
    };
    rows.into_iter().map(answered).collect()
});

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
