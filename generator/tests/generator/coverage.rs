//! Coverage studies. Each statistical check allows four standard errors.

use crate::{Desk, assert_says, files, finish, repository};
use std::collections::HashMap;

/// The standard output of a command that succeeds.
fn printed(desk: &Desk, words: &str) -> String {
    let output = desk.command(words).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

/// The numbers in each row of a study.
fn results(study: &str) -> Vec<HashMap<String, f64>> {
    let csv = printed(&Desk::new(study), "coverage spec.toml --format csv");
    // Quoted fields hold commas, and no numbers.
    let csv: String = csv.split('"').step_by(2).collect();
    let mut lines = csv.lines().map(|line| line.split(','));
    let names = lines.next().unwrap();
    let number = |(name, cell): (&str, &str)| Some((name.to_owned(), cell.parse().ok()?));
    lines.map(|cells| names.clone().zip(cells).filter_map(number).collect()).collect()
}

#[test]
fn exact_limits_cover_at_their_level_with_the_binomial_error() {
    let case =
        |rest: &str| format!("[[case]]\nn = 9\nshape = 3\nscale = 50\nlevel = 0.8\n{rest}\n");
    let rows = results(&[
        "runs = 2000\n".into(),
        case("censoring = ['none', 'type-ii 4']\nquantity = ['shape', 'quantile 0.1', 'reliability 30']"),
        case("censoring = 'type-ii 4'\nquantity = 'prediction 2 of 3 at 4'\nside = 'upper'"),
        case("censoring = 'progressive 4'\nquantity = 'scale'\nside = 'lower'"),
        case("method = 'chen'\nquantity = 'region'"),
        case("censoring = 'ranks 2-3,5'\nmethod = ['u1', 'ua']\nquantity = 'failure 7'"),
    ].concat());
    assert_eq!(rows.len(), 11);
    let error = (0.8 * 0.2 / 2000_f64).sqrt();
    for row in &rows {
        assert!((row["coverage"] - 0.8).abs() < 4.0 * error && row["failed"] == 0.0, "{row:?}");
    }
    assert!((rows[0]["coverage_se"] / error - 1.0).abs() < 0.1);
}

/// With n = 10, the mean of β̂/β is 1/0.859, and its 5% and 95% points are 0.738 and 1.807 (Thoman,
/// Bain and Antle, 1969). Those figures are good to about 1%.
#[test]
fn the_mean_length_follows_from_the_published_factors() {
    let rows =
        results("runs = 40000\n[[case]]\nn = 10\nshape = 2\nquantity = 'shape'\nlevel = 0.9");
    let expected = 2.0 / 0.859 * (1.0 / 0.738 - 1.0 / 1.807);
    assert!((rows[0]["length"] / expected - 1.0).abs() < 0.02, "{rows:?}");
}

const FEW_FAILURES: &str = "runs = 3000\ntitle = 'Lot 5_a & 50%'\nacross = ['method']\n[[case]]\n\
    n = [5, 8]\ncensoring = 'type-i 0.8'\nmethod = ['wald', 'pivotal']\nquantity = 'scale'";

#[test]
fn runs_without_limits_are_counted_with_their_cause() {
    let rows = results(FEW_FAILURES);
    // Wald's limits need one failure, and the pivotal ones two.
    let (none, one) = (0.8_f64.powi(5), 5.0 * 0.2 * 0.8_f64.powi(4));
    for (row, share) in rows.iter().zip([none, none + one]) {
        let error = (share * (1.0 - share) / 3000.0).sqrt();
        assert!((row["failed"] / 3000.0 - share).abs() < 4.0 * error, "{row:?}");
    }
    let desk = Desk::new(FEW_FAILURES);
    for format in ["markdown", "latex", "csv", "json"] {
        let text = desk.succeeds(&format!("coverage spec.toml --runs 200 --format {format}"));
        assert_says(&text, &["no unit failed", "at least 2 failures"]);
        assert!(format != "latex" || text.contains(r"Lot 5\_a \& 50\%"), "{text}");
    }
}

#[test]
fn misses_found_from_p_values_are_those_of_the_limits() {
    let study = |show: &str| {
        format!(
            "runs = 128\nshow = [{show}]\n[[case]]\nn = 8\nlevel = 0.7\nside = ['lower', 'two']\n\
             censoring = ['type-i 0.7', 'inspections 3', 'late-entry 0.3 to 0.8']\nquantity = ['shape', 'quantile 0.1']"
        )
    };
    let (quick, full) = (results(&study("'miss'")), results(&study("'miss', 'length'")));
    for (quick, full) in quick.iter().zip(&full) {
        assert!(full.contains_key("length") && !quick.contains_key("length"));
        // The two size their blocks differently after 128 runs, which is why there are no more.
        assert_eq!(quick["coverage"], full["coverage"], "{quick:?}");
        let with_limits = 1.0 - quick["failed"] / 128.0;
        assert!(
            (quick["miss"] - (1.0 - quick["coverage"]) * with_limits).abs() < 1e-5,
            "{quick:?}"
        );
    }
    assert!(quick[0]["failed"] > 0.0 && quick[0]["miss"] > 0.0);

    let desk = Desk::new(&format!("summary = true\n{}", study("'miss'")));
    let worst = quick[..4].iter().map(|row| row["miss"]).fold(0.0, f64::max);
    let table = printed(&desk, "coverage spec.toml");
    let row = table.lines().find(|line| line.contains("type-i 0.7")).unwrap();
    assert_eq!(row.split('|').nth(2).unwrap().trim(), format!("{:.1}", 100.0 * worst), "{table}");
}

#[test]
fn shards_threads_and_restarts_change_nothing() {
    let desk = Desk::new(FEW_FAILURES);
    let direct = printed(&desk, "coverage spec.toml --format json --threads 1");
    desk.succeeds("coverage spec.toml --out out --runs 1000");
    for shard in [2, 0] {
        assert_eq!(printed(&desk, &format!("coverage spec.toml --out out --shard {shard}/3")), "");
    }
    assert_eq!(printed(&desk, "coverage spec.toml --out out --format json --threads 3"), direct);
    assert_says(&desk.succeeds("coverage spec.toml --out out"), &["nothing is left to do"]);
    assert_says(&desk.fails("coverage spec.toml --out out --seed 1"), &["foreign work"]);
}

#[test]
fn a_version_1_study_opens_with_its_work() {
    let stored = repository("tests/formats/1/coverage");
    let read = |name| std::fs::read_to_string(stored.join(name)).unwrap();
    let desk = Desk::new(&read("study.toml"));
    for (name, bytes) in files(&stored.join("work"), "work") {
        desk.write(&format!("out/work/{name}"), bytes);
    }
    let said = desk.succeeds("coverage spec.toml --out out");
    assert_says(&said, &["nothing is left to do", "`default` stays the conditional method"]);
    assert_eq!(printed(&desk, "coverage spec.toml --out out --format csv"), read("results.csv"));
}

#[test]
fn presets_agree_with_their_papers() {
    let desk = Desk::new("");
    for (preset, runs, groups) in [
        ("klx-table-1", 500, &["pivotal mean coverage: 0 of 40", "wald mean coverage: 0 of 40"]),
        ("motaei-table-2", 200, &["conditional shape length: 0 of 18", "scale coverage: 0 of 18"]),
    ] {
        assert_says(
            &desk.succeeds(&format!("coverage {preset} --published --runs {runs}")),
            groups,
        );
    }
    assert_says(
        &desk.succeeds("coverage --list"),
        &["klx-table-5", "motaei-table-3", "chiu-table-2"],
    );
    finish(&mut desk.command("coverage type-i --published"), 2);
}

#[test]
fn a_bad_study_is_refused_with_its_case_and_key() {
    for (case, words) in [
        ("n = 1\nquantity = 'shape'", "case 1: n is 1"),
        ("n = []\nquantity = 'shape'", "a list is empty"),
        ("n = 5\nquantity = 'shape'\nsize = 3", "unknown field `size`"),
        ("n = 5\nquantity = 'quantile 10'", "10 is not a number between 0 and 1"),
        ("n = 5\nquantity = 'shape'\nshape = nan", "shape is NaN"),
        ("n = 5\nquantity = 'shape'\nlevel = 95", "level is 95"),
        ("n = 5\nquantity = 'shape'\nmethod = 'yang'", "yang has no limits for shape"),
        ("n = 5\nquantity = 'shape'\ncensoring = 'type-ii 6'", "from 2 to n = 5 failures"),
        ("n = 5\nquantity = 'shape'\ncensoring = 'ranks 3-1'", "must increase"),
        ("n = 5\nquantity = 'shape'\ncensoring = 'late-entry 0.6 to 0.5'", "enter after it ends"),
        (
            "n = 5\nquantity = 'shape'\ncensoring = 'non-detects 0.6 type-i 0.5'",
            "no value to be seen",
        ),
        ("n = 5\nquantity = 'failure 4'\nmethod = 'u1'", "needs type-ii or ranks"),
    ] {
        let desk = Desk::new(&format!("runs = 10\n[[case]]\n{case}"));
        assert_says(&desk.fails("coverage spec.toml"), &[words]);
    }
    assert_says(&Desk::new("version = 2").fails("coverage spec.toml"), &["version 2"]);
    assert_says(&Desk::new("").fails("coverage klx"), &["--list"]);
}
