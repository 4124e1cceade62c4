//! Krishnamoorthy, Lin and Xia (2009), Tables 4 and 6: factors for 95% upper prediction limits.

use crate::figures::{Row, rows};
use weibull_lookup::{Design, Plan, Source};

fn table_6() -> Vec<Row> {
    rows(include_str!("../../report/published/krishnamoorthy_table_6.csv"))
}

fn query(row: &Row) -> (Design, Plan) {
    let plan = Plan::new(row.count("at_least"), row.count("of"), row.count("locations"));
    (Design::new(row.count("n"), row.count("n")).unwrap(), plan.unwrap())
}

fn ours(row: &Row) -> f64 {
    let (design, plan) = query(row);
    let factor = design.prediction(plan, 0.95).unwrap();
    assert_eq!(factor.source, Source::Table, "{row:?}");
    factor.value
}

#[test]
fn all_204_cells_of_table_6_are_within_three_thousandths_of_the_recomputed_ones() {
    assert_eq!(table_6().len(), 204);
    for row in table_6() {
        assert!((ours(&row) - row.real("recomputed")).abs() <= 0.003, "{row:?}: {}", ours(&row));
    }
}

/// The paper's factors are off by up to 0.018, which is little in terms of confidence.
#[test]
fn every_printed_factor_has_close_to_95_percent_confidence() {
    let table_4 = rows(include_str!("../../report/published/krishnamoorthy_table_4.csv"));
    for row in table_4.iter().chain(&table_6()) {
        let (design, plan) = query(row);
        let level = design.prediction_level(plan, row.real("printed")).unwrap().value;
        assert!((level - 0.95).abs() < 0.003, "{row:?}: {level}");
    }
}

#[test]
fn the_row_printed_twice_under_n_20_is_two_simulations_of_one_factor() {
    let table = table_6();
    let key = |row: &Row| ["n", "locations", "at_least", "of"].map(|column| row.count(column));
    let twice: Vec<_> = table.windows(2).filter(|pair| key(&pair[0]) == key(&pair[1])).collect();
    let [[first, second]] = twice[..] else { panic!("{twice:?}") };
    assert_eq!(key(first), [20, 2, 1, 3]);
    assert!((second.real("printed")..first.real("printed")).contains(&ours(first)));
}
