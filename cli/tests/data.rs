//! `weibull fit` and `weibull predict`, as a user runs them.

use assert_cmd::Command;
use serde_json::Value;
use std::path::{Path, PathBuf};

/// A bundled sample, or one of the tests' own.
fn sample(name: &str) -> PathBuf {
    let folders = ["../samples", "tests/samples"]
        .map(|folder| Path::new(env!("CARGO_MANIFEST_DIR")).join(folder));
    folders
        .iter()
        .map(|folder| folder.join(format!("{name}.csv")))
        .find(|path| path.exists())
        .unwrap()
}

/// `line` is a subcommand, the name of a sample or `-`, and flags.
fn weibull(line: &str) -> Command {
    let words: Vec<&str> = line.split_whitespace().collect();
    let mut command = Command::new(env!("CARGO_BIN_EXE_weibull"));
    command
        .arg(words[0])
        .arg(if words[1] == "-" { "-".into() } else { sample(words[1]) })
        .args(&words[2..]);
    command
}

fn stdout(command: &mut Command) -> String {
    String::from_utf8(command.assert().success().get_output().stdout.clone()).unwrap()
}

fn json(line: &str) -> Value {
    serde_json::from_str(&stdout(weibull(line).args(["--format", "json"]))).unwrap()
}

#[track_caller]
fn assert_fails(command: &mut Command, code: i32, words: &str) {
    let output = command.assert().code(code).stdout("").get_output().clone();
    let stderr = String::from_utf8(output.stderr).unwrap();
    assert!(stderr.contains(words), "{stderr}");
}

#[test]
fn every_expected_row_is_matched() {
    let mut rows = csv::Reader::from_path(sample("expected")).unwrap();
    let mut checked = 0;
    for row in rows.deserialize::<[String; 6]>() {
        let [name, method, result, level, side, printed] = row.unwrap();
        let flags = result
            .split(' ')
            .filter(|word| word.contains('='))
            .map(|word| format!("--{word} "))
            .collect::<String>();
        let asked = format!("{name} --method {method} --level {level} --side {side} {flags}");
        let (line, pointer) = match result.split(' ').next().unwrap() {
            _ if method == "mle" => (format!("fit {name}"), format!("/{result}/estimate")),
            _ if method == "chen" => {
                (format!("fit {name} --method chen --level {level}"), format!("/shape/{side}"))
            }
            "p-value" => (format!("fit {name} --test-mean 56"), "/mean_test/p_value".into()),
            "prediction" => (format!("predict {asked}"), format!("/{side}")),
            "quantile" => (format!("fit {asked}"), format!("/quantiles/0/{side}")),
            "reliability" => (format!("fit {asked}"), format!("/reliability/0/{side}")),
            _ => (format!("fit {asked}"), format!("/{result}/{side}")),
        };
        let ours = json(&line).pointer(&pointer).and_then(Value::as_f64).unwrap();
        let expected: f64 = printed.parse().unwrap();
        let decimals = printed.split_once('.').map_or(0, |(_, digits)| digits.len());
        let last_digit = 10_f64.powi(-(decimals as i32));
        // Pivotal rows were simulated. The others are good to their last digit.
        let allowed = if method == "pivotal" {
            (1e-3 * expected).max(last_digit)
        } else {
            last_digit.max(1e-5 * expected * f64::from(method != "mle"))
        };
        assert!((ours - expected).abs() <= allowed, "{line}: {pointer} is {ours}, not {printed}");
        checked += 1;
    }
    assert_eq!(checked, 84);
}

#[test]
fn json_has_the_pinned_fields_and_null_for_a_side_not_asked_for() {
    let fit = json("fit airplane_components --side lower --p 0.5 --p 0.2 --at 1");
    assert_eq!((fit["n"].as_u64(), fit["failures"].as_u64()), (Some(13), Some(10)));
    assert_eq!(
        (fit["censoring"].as_str(), fit["method"].as_str()),
        (Some("type-ii"), Some("pivotal"))
    );
    assert_eq!((fit["exact"].as_bool(), fit["mean"]["exact"].as_bool()), (Some(true), Some(false)));
    assert_eq!(
        (fit["quantiles"][1]["p"].as_f64(), fit["reliability"][0]["at"].as_f64()),
        (Some(0.2), Some(1.0))
    );
    for pointer in ["/shape", "/scale", "/mean", "/quantiles/0", "/reliability/0"] {
        let bounds = fit.pointer(pointer).unwrap();
        assert!(bounds["lower"].as_f64().unwrap() < bounds["estimate"].as_f64().unwrap());
        assert_eq!(bounds.get("upper"), Some(&Value::Null));
    }
    for test in ["ks", "cvm", "ad"] {
        assert!(fit["gof"][test]["statistic"].is_f64() && fit["gof"][test]["p_value"].is_f64());
    }
    let next = json("predict airplane_components --j 11");
    assert!(
        next.get("lower") == Some(&Value::Null)
            && next["upper"].as_f64().unwrap() > 3.0
            && next["exact"] == true
    );
}

#[test]
fn approximate_results_say_so() {
    let fit = json("fit stopped_at_fixed_time");
    assert!(fit["censoring"] == "type-i" && fit["method"] == "guarded" && fit["exact"] == false);
    assert!(stdout(&mut weibull("fit heavy_censoring")).contains("The data say little"));
    assert!(stdout(&mut weibull("fit heavy_censoring --method pivotal")).contains("too narrow"));
    let waiting = json("predict stopped_at_fixed_time --j 4 --side two");
    assert!(waiting["exact"] == false && waiting["lower"].as_f64().unwrap() > 2.0);
    assert!(
        stdout(weibull("predict -").write_stdin("<1\n<1\n1.5\n2\n4\n7\n"))
            .contains("guarded method, approximate")
    );
}

#[test]
fn a_p_value_beyond_the_tables_is_a_bound() {
    let two_clusters: String = (0..60).map(|i| format!("{}\n", i % 2 * 5000 + 100 + i)).collect();
    let text = stdout(weibull("fit -").write_stdin(two_clusters));
    assert!(text.contains("(p < 0.001)") && text.contains("rejects the Weibull"), "{text}");
}

#[test]
fn bad_data_exit_with_1_and_bad_flags_with_2() {
    for (line, code, words) in [
        ("fit all_tied", 1, "all the times are equal"),
        ("fit has_zero", 1, "has_zero.csv, row 2: the time is 0"),
        ("fit heavy_censoring --method chen", 1, "does not apply to type I"),
        ("predict bearings --j 24", 1, "no unit is still running"),
        ("fit bearings --level 95", 2, "--level is 95"),
        ("fit bearings --p 10", 2, "--p is 10"),
        ("fit bearings --at -1", 2, "--at is -1"),
        ("fit bearings --test-mean 0", 2, "--test-mean is 0"),
        ("fit bearings --n 5", 2, "--n is 5"),
        ("fit bearings --plot out.pdf", 2, ".svg or .png"),
        ("fit bearings --shortest --side lower", 2, "--shortest needs"),
        ("predict bearings --at-least 4 --of 3", 2, "--at-least is 4"),
        ("predict airplane_components --j 9", 2, "--j is 9"),
        ("predict bearings --statistic u1", 2, "need --j"),
    ] {
        assert_fails(&mut weibull(line), code, words);
    }
    assert_fails(weibull("fit -").write_stdin("5\n9+\n"), 1, "--method wald");
}

#[test]
fn the_reading_is_echoed_and_every_run_prints_the_same() {
    let [one, other] =
        [0, 1].map(|_| weibull("fit airplane_components --format json").output().unwrap());
    assert_eq!(one, other);
    let echo = String::from_utf8(one.stderr).unwrap();
    assert!(
        echo.contains(
            r#"status in "status" ("F" = failed, "S" = still running); counts in "count""#
        ),
        "{echo}"
    );
}

#[test]
fn each_format_prints_the_b_basis_value() {
    for (format, row) in [
        ("text", "B10 life (B-basis) "),
        ("markdown", "| B10 life (B-basis) "),
        ("latex", "B10 life (B-basis)"),
    ] {
        let text = stdout(&mut weibull(&format!("fit bearings --side lower --format {format}")));
        assert!(text.lines().any(|line| line.starts_with(row) && line.contains("16.61")), "{text}");
        assert!(format != "latex" || text.contains(r"95\%"));
        assert!(format != "text" || text.lines().count() <= 24);
    }
    // Bounds that agree to four digits get more.
    assert!(stdout(&mut weibull("fit tight --side lower")).contains("1001.19"));
}

#[test]
fn plots_are_written_and_keep_a_header_as_text() {
    let folder = tempfile::tempdir().unwrap();
    let mut command = weibull("fit - --time 1 --plot lives.svg --plot-region region.PNG");
    stdout(command.current_dir(&folder).write_stdin("<b>hours & \u{1}more\n3\n5\n8\n9+\n13\n"));
    let svg = std::fs::read_to_string(folder.path().join("lives.svg")).unwrap();
    assert!(svg.contains(">&lt;b&gt;hours &amp;  more</text>") && !svg.contains("NaN"), "{svg}");
    // Four failures, and their key in the legend.
    assert_eq!(svg.matches("<circle").count(), 5);
    let png = tiny_skia::Pixmap::load_png(folder.path().join("region.PNG")).unwrap();
    // The title is drawn, whatever fonts the machine has.
    let title = &png.pixels()[..(png.width() * 80) as usize];
    assert!(title.iter().filter(|pixel| pixel.red() < 100).count() > 1000);
}
