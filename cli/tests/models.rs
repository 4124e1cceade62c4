//! `weibull compare` and `weibull regress`, as a user runs them.

use assert_cmd::Command;
use serde_json::Value;

/// Runs `line`, whose arguments hold no spaces, among the bundled samples.
fn weibull(line: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_weibull"));
    command.current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../samples"));
    command.args(line.split_whitespace()).args(["--replicates", "4000"]);
    command
}

fn stdout(command: &mut Command) -> String {
    String::from_utf8(command.assert().success().get_output().stdout.clone()).unwrap()
}

fn json(command: &mut Command) -> Value {
    serde_json::from_str(&stdout(command.args(["--format", "json"]))).unwrap()
}

#[track_caller]
fn assert_estimates(report: &Value, expected: &[(&str, f64)]) {
    for (pointer, expected) in expected {
        let bounds = report.pointer(pointer).unwrap();
        let [estimate, lower, upper] =
            ["estimate", "lower", "upper"].map(|field| bounds[field].as_f64().unwrap());
        assert!((estimate / expected - 1.0).abs() < 1e-6, "{pointer}: {bounds}");
        assert!(lower < estimate && estimate < upper, "{pointer}: {bounds}");
    }
}

#[test]
fn an_arrhenius_model_has_the_estimates_of_survreg() {
    let line = "regress motorettes.csv --covariates arrhenius(celsius) --where celsius=130";
    let report = json(&mut weibull(line));
    // survreg(Surv(hours, status == "F") ~ I(11604.518 / (celsius + 273.15)), weights = count)
    let expected = [
        ("/coefficients/0", -13.3530032),
        ("/coefficients/1", 0.83793907),
        ("/shape", 3.07272251),
        ("/predictions/0/quantiles/0", 22796.9505),
    ];
    assert_estimates(&report, &expected);
    assert!(report["exact"] == false && report["predictions"][0]["extrapolated"] == true);
    assert!(stdout(&mut weibull(line)).contains("celsius = 130 is outside the range tested"));
}

#[test]
fn a_power_law_with_a_factor_has_the_estimates_of_survreg() {
    let line = "regress cables.csv --covariates log(kV),resin";
    let report = json(&mut weibull(line));
    // survreg(Surv(hours, status == "F") ~ log(kV) + resin, weights = count)
    assert_estimates(
        &report,
        &[
            ("/coefficients/1", -5.96334922),
            ("/coefficients/2", 1.39190789),
            ("/shape", 1.74004007),
        ],
    );
    assert!(report["exact"] == true && report["coefficients"][0]["name"] == "intercept");

    let turned = json(weibull(line).args(["--baseline", "resin=silicone", "--side", "lower"]));
    assert!(turned["coefficients"][2]["name"] == "resin=epoxy");
    assert!(turned["coefficients"][2]["estimate"].as_f64().unwrap() < 0.0);
    assert_eq!(turned["shape"].get("upper"), Some(&Value::Null));
}

#[test]
fn an_accelerated_test_has_the_likelihood_ratios_of_survreg() {
    let line = "regress motorettes.csv --covariates arrhenius(celsius) --where celsius=130";
    let report = json(&mut weibull(line));
    // No unit failed at 150 °C, so the wider models leave it out.
    for (pointer, expected) in [
        ("/log_likelihood", -146.25429608),
        ("/equal_shapes/statistic", 7.1422217882),
        ("/lack_of_fit/statistic", 4.1760027899),
        ("/acceleration/3/estimate", 81.602615102),
        ("/acceleration/3/where/celsius", 220.0),
    ] {
        let ours = report.pointer(pointer).unwrap().as_f64().unwrap();
        assert!((ours / expected - 1.0).abs() < 1e-7, "{pointer}: {ours}");
    }
}

#[test]
fn an_interaction_has_the_estimates_of_survreg_however_it_is_written() {
    let report = json(&mut weibull("regress cables.csv --covariates log(kV),resin,kV:resin"));
    // survreg(Surv(hours, status == "F") ~ log(kV) * resin, weights = count)
    assert_estimates(&report, &[("/coefficients/3", 2.327161451), ("/shape", 2.0083191561)]);
    assert_eq!(report["coefficients"][3]["name"], "log(kV):resin=silicone");
    let line = "regress cables.csv --covariates log(kV):resin,log(kV),resin";
    assert_eq!(json(&mut weibull(line)), report);
}

/// The method, and the limits on the shape and on the first B10 life, that commit 077dd84 printed.
#[test]
fn the_defaults_give_the_released_limits() {
    for (line, method, released) in [
        (
            "regress type-i-groups.csv --covariates log(volts)",
            "guarded",
            [0.8597265, 2.126369, 6.498913, 74.5629],
        ),
        (
            "regress left-groups.csv --covariates log(volts)",
            "guarded",
            [1.697312, 3.37153, 20.63087, 68.6383],
        ),
        (
            "regress interval-groups.csv --covariates log(volts)",
            "guarded",
            [1.103464, 2.700171, 15.28981, 88.90676],
        ),
        (
            "compare multiple-groups.csv --group lot",
            "guarded",
            [1.158548, 2.467519, 12.21208, 48.60223],
        ),
        (
            "compare left-and-right-groups.csv --group lot",
            "guarded",
            [0.683643, 1.989407, 2.666299, 37.83383],
        ),
        (
            "compare type-ii-groups.csv --group lot",
            "pivotal",
            [0.9864405, 2.494357, 10.73198, 57.24157],
        ),
    ] {
        let is_regression = line.starts_with("regress");
        let mut command = weibull(line);
        command.current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/pinned/data"));
        let report = json(command.args(is_regression.then_some("--where=volts=5")));
        let life = &report[if is_regression { "predictions" } else { "groups" }][0];
        let limits = [&report["shape"], &life["quantiles"][0]].map(|b| [&b["lower"], &b["upper"]]);
        assert_eq!(report["method"], method, "{line}");
        for (ours, released) in limits.as_flattened().iter().zip(released) {
            assert!((ours.as_f64().unwrap() / released - 1.0).abs() < 2e-6, "{line}: {ours}");
        }
    }
}

#[test]
fn groups_in_one_file_or_in_several_give_the_same_comparison() {
    let report = json(&mut weibull("compare seals.csv --group supplier"));
    // survreg(Surv(hours) ~ supplier)
    assert_estimates(
        &report,
        &[("/shape", 3.44630485), ("/groups/0/scale", 1043.51468), ("/groups/2/ratio", 1.41893392)],
    );

    let folder = tempfile::tempdir().unwrap();
    let rows = include_str!("../../samples/seals.csv").lines();
    for name in ["A", "B", "C"] {
        let times = rows.clone().filter_map(|row| row.strip_suffix(&format!(",{name}")));
        let text: String = times.flat_map(|time| [time, "\n"]).collect();
        std::fs::write(folder.path().join(format!("{name}.csv")), text).unwrap();
    }
    let mut apart = json(weibull("compare A.csv B.csv C.csv").current_dir(&folder));
    apart["files"] = report["files"].clone();
    assert_eq!(apart, report);
}

#[test]
fn names_stay_text_in_every_format_and_plot() {
    let folder = tempfile::tempdir().unwrap();
    let rows = [3, 5, 8, 13].map(|t| format!("{t},<b>|a_1,{t}\n{},50%&\\x,1\n", t + 4));
    let file = format!("hours,lot,$x_1\n{}", rows.concat());
    let run = |line: &str| stdout(weibull(line).current_dir(&folder).write_stdin(file.clone()));
    for line in ["compare - --group lot", "regress - --covariates lot,$x_1"] {
        let latex = run(&format!("{line} --format latex --plot plot.svg"));
        assert!(latex.contains(r"50\%\&\textbackslash{}x") && !latex.contains("a_1"), "{latex}");
        let markdown = run(&format!("{line} --format markdown"));
        let escaped = markdown.matches(r"\<b>\|a_1").count();
        assert!(escaped > 0 && escaped == markdown.matches("<b>").count(), "{markdown}");
        let svg = std::fs::read_to_string(folder.path().join("plot.svg")).unwrap();
        assert!(svg.contains("&lt;b&gt;|a_1") && svg.contains("50%&amp;") && !svg.contains("NaN"));
    }
}

#[test]
fn a_name_that_is_typed_in_two_ways_gets_a_warning() {
    for (first, second, warns) in [
        ("Lot A", "lot  a.", true),
        ("Gen\u{e8}ve", "Gene\u{300}ve", true),
        ("A+", "A-", false),
        ("v1.5", "v15", false),
    ] {
        let rows = [3, 5, 8].map(|t| format!("{t},{first}\n{},{second}\n", t + 4)).concat();
        let mut command = weibull("compare - --group lot");
        let output = command.write_stdin(format!("hours,lot\n{rows}")).output().unwrap();
        let said = String::from_utf8(output.stderr).unwrap();
        assert!(output.status.success() && said.contains("look alike") == warns, "{said}");
    }
}

#[test]
fn bad_data_exit_with_1_and_bad_flags_with_2() {
    for (line, code, words) in [
        ("compare motorettes.csv --group celsius", 1, r#""150" has no failures"#),
        ("regress motorettes.csv --covariates factor(celsius)", 1, r#""150" of "celsius""#),
        ("regress cables.csv --covariates log(resin)", 1, r#"log() needs numbers, and "resin""#),
        ("regress cables.csv --covariates volts", 1, r#"there is no column "volts""#),
        ("compare seals.csv", 2, "no --group"),
        ("compare bearings.csv bearings.csv", 2, "given twice"),
        ("compare seals.csv --group supplier --baseline D", 2, "no such group"),
        ("regress cables.csv --covariates kV,resin --where kV=9", 2, r#"no value for "resin""#),
        ("regress cables.csv --covariates kV --where kV=low", 2, "not a number"),
        ("regress cables.csv --covariates kV:resin", 1, "A:B needs A and B in the list"),
        ("regress cables.csv --covariates kV,kV:kV", 1, "two or three different covariates"),
        ("regress cables.csv --covariates log(kV) --where kV=-1", 2, "above 0"),
        ("regress cables.csv --covariates kV --level 95", 2, "--level is 95"),
    ] {
        let output = weibull(line).assert().code(code).stdout("").get_output().clone();
        let stderr = String::from_utf8(output.stderr).unwrap();
        assert!(stderr.contains(words), "{line}: {stderr}");
    }
}
