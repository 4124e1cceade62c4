use crate::{json, printed, weibull};
use serde_json::Value;

fn value(entry: &Value) -> f64 {
    entry["value"].as_f64().unwrap()
}

#[test]
fn every_preset_prints_from_the_tables_with_its_source_and_largest_error() {
    let list = json("table --list");
    let names = list["rows"].as_array().unwrap().iter().map(|row| row["name"].as_str().unwrap());
    let presets: Vec<&str> = names.skip_while(|&name| name != "tba-shape").collect();
    assert_eq!(presets.len(), 28);
    for name in presets {
        let text = printed(&mut weibull(&format!("table {name} --no-simulate")));
        assert!(text.contains("The layout is") && text.contains("largest error"), "{text}");
    }
}

/// Krishnamoorthy, Lin and Xia (2009), beside a separate program's values.
#[test]
fn klx_table_6_prints_its_204_cells_in_the_published_order() {
    let figures =
        include_str!("../../../report/published/krishnamoorthy_table_6.csv").lines().skip(1);
    let numbers = |line: &str, at: &str| -> Vec<f64> {
        line.split(at)
            .map(|cell| cell.trim_matches([' ', '\\', '*']).parse().unwrap_or(f64::NAN))
            .collect()
    };
    let expected: Vec<Vec<f64>> = figures.map(|line| numbers(line, ",")).collect();
    for (format, between) in [("markdown", "|"), ("latex", "&")] {
        let text = printed(weibull("table klx-table-6 --format").arg(format));
        let rows = text.lines().map(|line| numbers(line.trim_matches('|'), between));
        let rows: Vec<Vec<f64>> = rows.filter(|row| row.len() == 12 && !row[0].is_nan()).collect();
        // Two panels, of 33 and 35 rows, hold three sample sizes each.
        let blocks = [&rows[..33], &rows[33..]].into_iter().flat_map(|panel| {
            (0..3).flat_map(move |block| panel.iter().map(move |row| &row[4 * block..][..4]))
        });
        let cells: Vec<&[f64]> = blocks.filter(|cell| !cell[3].is_nan()).collect();
        assert_eq!(cells.len(), 204, "{text}");
        for (cell, figure) in cells.iter().zip(&expected) {
            assert!(cell[..3] == figure[1..4] && (cell[3] - figure[5]).abs() <= 0.003, "{cell:?}");
        }
    }
}

#[test]
fn klx_table_6_takes_other_sizes_and_plans() {
    let rows = &json("table klx-table-6 --n 12 --locations 3 --at-least 2,3 --of 2")["rows"];
    let single = json("lookup prediction --n 12 --locations 3 --at-least 2 --of 2 --level 0.95");
    assert_eq!(rows[0]["value"]["value"], single["value"]);
    assert_eq!((&rows[1]["at_least"], &rows[1]["value"]), (&3.into(), &Value::Null));
}

#[test]
fn chius_tables_are_within_one_and_a_half_percent_of_a_separate_programs_as_printed() {
    let figures = include_str!("../../../report/published/chiu_tables_5_to_9.csv").lines().skip(1);
    let recomputed = figures.map(|line| line.split(',').nth(6).unwrap().parse::<f64>().unwrap());
    let mut ours = Vec::new();
    for table in 5..=9 {
        let text = printed(&mut weibull(&format!("table chiu-table-{table} --format csv")));
        let cells = text.lines().skip(1).flat_map(|line| line.split(',').skip(7).take(2));
        ours.extend(cells.map(|cell| cell.parse::<f64>().unwrap()));
    }
    assert_eq!(ours.len(), 360);
    for (ours, recomputed) in ours.into_iter().zip(recomputed) {
        assert!((ours / recomputed - 1.0).abs() <= 0.015, "{ours} for {recomputed}");
    }
}

/// The scheme of the second example in Chiu et al. (2006).
#[test]
fn observed_ranks_become_chius_counts() {
    let text = printed(&mut weibull("table chiu-table-6 --n 20 --observed 3-6,9-10 --format csv"));
    let rows: Vec<&str> = text.lines().collect();
    assert!(
        rows[0].starts_with("n,r,k,l,m,s,j,") && rows[1].starts_with("20,2,4,2,2,10,11,"),
        "{text}"
    );
}

/// For large complete samples these are normal, with variances from the Fisher information.
#[test]
fn bains_scaled_pivots_reach_their_normal_limits() {
    let w = (-0.9_f64.ln()).ln();
    for (preset, column, variance) in [
        ("bain-shape", "level=0.95", 0.6079),
        ("bain-scale", "level=0.95", 1.1087),
        ("bain-tolerance", "p=0.1", 1.1087 - 2.0 * 0.2570 * w + 0.6079 * w * w),
    ] {
        let table = json(&format!("table {preset} --n 1e7 --r 1e7 --level 0.95"));
        let z = value(&table["rows"][0][column]);
        assert!((z / (1.6449 * f64::sqrt(variance)) - 1.0).abs() < 0.003, "{preset}: {z}");
    }
}

#[test]
fn the_ceramics_presets_hold_the_factors_of_the_shape_and_the_scale() {
    for (preset, column, query) in [
        ("unbiasing", "value", "unbiasing"),
        ("modulus", "level=0.05", "shape --level 0.05"),
        ("strength", "level=0.95", "scale --level 0.95"),
    ] {
        let table = json(&format!("table astm-c1239-{preset}"));
        assert_eq!(table["rows"][5]["n"], 10);
        assert_eq!(
            value(&table["rows"][5][column]),
            value(&json(&format!("lookup {query} --n 10")))
        );
    }
}

/// A ratio at the critical value has the stated significance, from whichever side it is looked up.
#[test]
fn the_critical_likelihood_ratios_reject_either_hypothesis_as_often_as_they_say() {
    let table = json("table dumonceaux-antle --n 20 --level 0.95");
    for (row, sign, level) in [(0, 1.0, 0.95), (1, -1.0, 0.05)] {
        let row = &table["rows"][row];
        let (truth, statistic) =
            (row["truth"].as_str().unwrap(), sign * value(&row["level=0.95"]).ln());
        let query =
            format!("lookup likelihood-ratio --n 20 --truth {truth} --level-of {statistic}");
        assert!(statistic * sign > 0.0 && (value(&json(&query)) - level).abs() < 0.002, "{row}");
    }
}

/// Of two samples, either may have the larger shape.
#[test]
fn mccools_value_for_two_groups_is_the_two_sided_point_of_the_shape_ratio() {
    let range = value(&json("table mccool-shape-range --n 10")["rows"][0]["groups=2"]);
    let ratio = value(&json("lookup shape-ratio --n 10 --n2 10 --level 0.95"));
    assert!((range / ratio - 1.0).abs() < 1e-3, "{range} for {ratio}");
}

#[test]
fn in_markdown_each_tolerance_heading_names_its_level() {
    let text = printed(&mut weibull("table tba-tolerance --n 5"));
    assert!(
        text.contains("| γ = 0.9, p = 0.02 |") && text.contains("| γ = 0.95, p = 0.02 |"),
        "{text}"
    );
}

/// MIL-HDBK-17 prints 6.711 and 12.573. The 0.757 of Stephens (1986) is the limit for large n, and
/// at n = 50 `tests/reference` has 0.7506 for the unmodified statistic.
#[test]
fn handbook_forms_are_near_the_printed_ones() {
    let v = &json("table basis-v-factors")["rows"][0];
    assert!(
        (value(&v["b_basis"]) - 6.711).abs() < 0.03 && (value(&v["a_basis"]) - 12.573).abs() < 0.06
    );
    let stephens = json("table stephens --n 50,1e9");
    for (row, expected) in [0.7506 * (1.0 + 0.2 / 50_f64.sqrt()), 0.757].into_iter().enumerate() {
        assert!((value(&stephens["rows"][row]["level=0.95"]) - expected).abs() < 0.003);
    }
}

/// The noncentral t gives these K to three decimals, as Owen (1963) and the handbooks print them.
#[test]
fn normal_k_factors_are_those_of_the_noncentral_t() {
    let rows = &json("table basis-k-factors --n 5,10,30")["rows"];
    for (row, [b, a]) in [[3.407, 5.741], [2.355, 3.981], [1.777, 3.064]].into_iter().enumerate() {
        assert!((value(&rows[row]["b_basis"]) - b).abs() < 6e-4, "{rows}");
        assert!((value(&rows[row]["a_basis"]) - a).abs() < 6e-4, "{rows}");
    }
}

/// For one future value K is Student's t, 1.8331 on nine degrees of freedom, times √(1 + 1/n).
#[test]
fn the_normal_prediction_factor_for_one_value_is_students() {
    let table = json("table normal-prediction --n 10 --locations 1 --of 1");
    assert!((value(&table["rows"][0]["n=10"]) - 1.8331 * 1.1_f64.sqrt()).abs() < 5e-4, "{table}");
}

/// `tests/reference` has 2.0655 for 7 of 40 at level 0.9.
#[test]
fn mccools_threshold_points_take_his_first_failures() {
    let rows = &json("table mccool-threshold --n 34,40,70")["rows"];
    assert_eq!([0, 1, 2].map(|row| rows[row]["first"].as_u64().unwrap()), [5, 7, 9]);
    assert!((value(&rows[1]["level=0.9"]) - 2.0655).abs() < 0.008, "{rows}");
}

#[test]
fn a_table_refuses_another_distribution_for_a_quantity_of_the_weibull_alone() {
    let output =
        weibull("table unbiasing --n 5..9 --distribution weibull,normal").output().unwrap();
    assert!(String::from_utf8_lossy(&output.stderr).contains("only the Weibull has unbiasing"));
}
