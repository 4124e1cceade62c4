//! Users' own specs, good and bad.

use crate::{Desk, SMALL, assert_says};
use weibull_lookup::internal::{Grid, read_grid};
use weibull_lookup::{Design, Error, Factor, Options, Plan, Scheme, Simulate, Spread, Tables};

const OWN: &str = r#"
seed = 3

[[grid]]
name = "as-in-1970"
quantity = "tolerance"
method = "plain"
r = [8]
n_nodes = 1
p_nodes = 13
level_nodes = 9
tail = 0.01
replicates = 10000

[[grid]]
name = "wells"
quantity = "prediction"
n = [12]
plans = [{ at_least = 2, of = 3, locations = 8 }, { at_least = 1, of = 1, locations = 1, lower = true }]
level_nodes = 21
tail = 0.01
replicates = 5000

[[grid]]
name = "counted-wells"
quantity = "prediction"
method = "plain"
n = [9, 20]
r = [15]
plans = [{ at_least = 2, of = 3, locations = 8 }]
level_nodes = 21
tail = 0.01
replicates = 1e5

[[grid]]
name = "next-failure"
quantity = "order-statistic"
schemes = [{ n = 9, observed = [2, 3, 5], j = [6, 8] }]
level_nodes = 31
tail = 0.01
replicates = 2e5
"#;

const COUNTED: &str = r#"
seed = 3
format = 2

[[grid]]
name = "on-y"
quantity = "rank-regression"
estimator = "rry"
r = [8]
n_nodes = 9
p_nodes = 13
level_nodes = 9
tail = 0.01
replicates = 4e4

[[grid]]
name = "stopped"
quantity = "censored-fit"
r = [12, 16, 22, 40]
to_infinity = true
n_nodes = 5
level_nodes = 21
tail = 0.01
replicates = 2e4

[[grid]]
name = "straightness"
quantity = "r-squared"
r = [8, 5000]
n_nodes = 1
level_nodes = 21
tail = 0.01
replicates = 4e4

[[grid]]
name = "or-lognormal"
quantity = "likelihood-ratio"
n = [7, 10, 15, 30]
to_infinity = true
level_nodes = 21
tail = 0.01
replicates = 4e4
"#;

#[test]
fn every_kind_of_counted_grid_is_planned_made_and_verified() {
    let desk = Desk::new(COUNTED);
    assert_says(&desk.succeeds("plan spec.toml"), &["on-y", "or-lognormal"]);
    desk.succeeds("run spec.toml --out out");
    assert_says(
        &desk.succeeds("verify out --designs 4"),
        &["| reliability", "| cvm", "| r-squared", "| likelihood-ratio"],
    );
    assert_says(&desk.succeeds("inspect out/on-y.grid"), &["by rry"]);
}

#[test]
fn own_tables_answer_what_they_list_and_agree_with_live_simulation() -> Result<(), Error> {
    let desk = Desk::new(OWN);
    desk.succeeds("run spec.toml --out out");
    let ask = |options: &Options| -> Result<[Factor; 5], Error> {
        let (design, wells) = (|n, r| Design::with_options(n, r, options), Plan::new(2, 3, 8)?);
        Ok([
            design(8, 8)?.tolerance(0.1, 0.95)?,
            design(12, 12)?.prediction(wells, 0.95)?,
            design(12, 12)?.prediction(Plan::new(1, 1, 1)?.for_lower_limit(), 0.05)?,
            design(20, 15)?.prediction(wells, 0.9)?,
            Scheme::with_options(9, &[2, 3, 5], options)?.order_statistic(8, Spread::U4, 0.9)?,
        ])
    };
    let own = Options::new().tables(Tables::from_dir(desk.path("out"))?).simulate(Simulate::Never);
    for (table, live) in ask(&own)?.iter().zip(ask(&Options::new().simulate(Simulate::Always))?) {
        assert!((table.value - live.value).abs() < table.error + live.error, "{table:?} {live:?}");
        assert!(table.error < 0.1 * table.value.abs(), "{table:?}");
    }
    assert_eq!(Design::with_options(9, 8, &own)?.shape(0.5), Err(Error::OffTable));
    Ok(())
}

#[test]
fn the_spec_that_a_grid_shows_makes_that_grid() {
    let desk = Desk::new(OWN);
    desk.succeeds("run spec.toml --out out");
    for (name, bytes) in desk.files("out", "grid") {
        let shown = desk.succeeds(&format!("inspect out/{name}"));
        assert_says(&shown, &["format version  1", "seed            3", "median stated"]);
        desk.write("shown.toml", shown.split_once("makes the grid:").unwrap().1);
        desk.succeeds(&format!("run shown.toml --out again/{name}"));
        assert!(desk.files(&format!("again/{name}"), "grid")[&name] == bytes);
    }
}

#[test]
fn verify_and_diff_notice_a_grid_that_is_off() {
    let desk = Desk::new(SMALL);
    desk.succeeds("run spec.toml --out out");
    let grid = read_grid(&desk.path("out/tolerance.grid")).unwrap();
    let scaled: Vec<f32> = grid.values().map(|value| 1.1 * value).collect();
    desk.write("good/tolerance.grid", grid.bytes());
    desk.write("off/tolerance.grid", Grid::new(grid.header(), &scaled).unwrap().bytes());

    assert_says(
        &desk.succeeds("verify good --designs 3"),
        &["against conditional", "against plain"],
    );
    assert_says(&desk.fails("verify off --designs 3"), &["less accurate than they state"]);
    assert_says(&desk.fails("verify good --seed 5"), &["seed 5"]);
    let largest = |words| -> f64 {
        let text = desk.succeeds(words);
        text.split_once("difference is ").unwrap().1.split_once('%').unwrap().0.parse().unwrap()
    };
    assert!(largest("diff good good") < 0.01 && largest("diff good off") > 20.0);
}

#[test]
fn plan_knows_the_size_of_the_grids() {
    let desk = Desk::new(SMALL);
    // Two r nodes have 5 + 2 planes of 9 x 7 + 1 values of four bytes.
    assert_says(
        &desk.succeeds("plan spec.toml --shards 4"),
        &["| 4 kB", "core-hours", "memory", "longest of 4"],
    );
}

#[test]
fn a_bad_spec_is_refused_with_the_cause_before_any_work() {
    let cases = [
        (SMALL, "p_nodes", "p_knots", "unknown field `p_knots`"),
        (SMALL, "seed = 5", "seed = 5\nthreads = 2", "unknown field `threads`"),
        (SMALL, "seed = 5", "", "missing field `seed`"),
        (SMALL, "seed = 5", "version = 2\nsalt = 1", "version 2"),
        (SMALL, "seed = 5", "seed = 5\nformat = 3", "format is 3"),
        (SMALL, "p_nodes = 9", "", "needs `p_nodes`"),
        (SMALL, "n = [6, 20]", "n = [6]\np_nodes = 9", "`p_nodes` does not apply"),
        (SMALL, "p_nodes = 9", "p_nodes = 9_000_000_000", "from 7 to 4097"),
        (SMALL, "5\np_nodes = 9", "4000\np_nodes = 4000", "of memory"),
        (SMALL, "[5, 12]", "[5, 4_000_000_000]", "of memory"),
        (SMALL, "[5, 12]", "[12, 5]", "increasing"),
        (SMALL, "[5, 12]", "[1, 5]", "from 2"),
        (SMALL, "0.001", "nan", "tail is NaN"),
        (SMALL, "50000", "0.5", "whole number"),
        (SMALL, "50000", "0", "from 128"),
        (SMALL, "50000", "5e4\nobservations = 1e6", "not both"),
        (SMALL, "700000", "1000", "needs 1600 replicates"),
        (SMALL, "name = \"fit\"", "name = \"../fit\"", "file name"),
        (SMALL, "name = \"fit\"", "name = \"Tolerance\"", "two grids"),
        (OWN, "at_least = 2", "at_least = 4", "at_least is 4"),
        (OWN, "[2, 3, 5]", "[3, 2, 5]", "increasing ranks"),
        (OWN, "[6, 8]", "[5]", "j is 5"),
        (OWN, "[9, 20]", "[9]", "no case"),
        (COUNTED, "\"r-squared\"", "\"r2\"", "unknown quantity `r2`"),
        (COUNTED, "estimator = \"rry\"", "", "needs `estimator`"),
        (COUNTED, "r = [8]", "r = [2]", "from 3"),
        (COUNTED, "tail = 0.01", "tail = 1e-4", "reaches only 0.001"),
        (COUNTED, "[8, 5000]", "[8, 4_000_000_000]", "at most 1000000000"),
        (COUNTED, "[8, 5000]", "[8]\nto_infinity = true", "`to_infinity` does not apply"),
    ];
    for (spec, good, bad, cause) in cases {
        let desk = Desk::new(&spec.replace(good, bad));
        assert_says(&desk.fails("run spec.toml --out out"), &["spec.toml", cause]);
        assert!(!desk.path("out").exists());
    }
}
