//! The calls, as each language makes them.

mod interfaces;

use serde_json::{Value, json};
use std::sync::Arc;
use weibull_analysis::{Content, Error, ErrorKind as Kind, Host, Reply, call};

/// Ten failures among thirteen aircraft components (Mann and Fertig, 1973).
const HOURS: [f64; 10] = [0.22, 0.50, 0.88, 1.00, 1.32, 1.33, 1.54, 1.76, 2.50, 3.00];

fn ask(name: &str, request: Value) -> Reply {
    call(name, request, &Host::default()).unwrap()
}

fn refusal(name: &str, request: Value) -> Error {
    call(name, request, &Host::default()).unwrap_err()
}

fn assert_near(found: &Value, expected: f64, relative: f64) {
    assert!((found.as_f64().unwrap() / expected - 1.0).abs() < relative, "{found} for {expected}");
}

fn file(reply: &Reply, name: &str) -> String {
    let output = reply.outputs.iter().find(|output| output.name == name).unwrap();
    String::from_utf8_lossy(&output.bytes).into_owned()
}

#[test]
fn a_query_gives_the_same_factor_however_a_language_writes_its_numbers() {
    let value = |n: Value, p: Value, level: Value| {
        let request = json!({"quantity": "tolerance", "n": n, "r": null, "p": p, "level": level});
        ask("lookup", request).json["value"].take()
    };
    let plain = value(json!(23), json!(0.1), json!(0.95));
    assert_near(&plain, 3.3528, 1e-4);
    assert_eq!(value(json!(23.0), json!("B10"), json!("95%")), plain);
}

#[test]
fn a_bad_request_is_blamed_on_its_key() {
    let sample = json!({"lower": HOURS});
    for (name, request, key) in [
        ("lookup", json!({"quantity": "shape", "n": 2.5, "level": 0.9}), "n"),
        ("lookup", json!({"quantity": "shape", "n": 5, "level": {"float": "NaN"}}), "level"),
        ("lookup", json!({"quantity": "shape", "n": 5, "level": 0.9, "p": 0.1}), "p"),
        ("lookup", json!({"quantity": "shape", "n": 5, "confidence": 0.9}), "confidence"),
        ("table", json!({"name": "shape", "n": 5, "level": 0.9, "formats": "docx"}), "formats"),
        ("fit", json!({"sample": sample, "levle": 0.9}), "levle"),
        ("fit", json!({"sample": sample, "level": 95}), "level"),
        ("fit", json!({"sample": sample, "at": "soon"}), "at"),
        ("fit", json!({"sample": {"lower": HOURS, "counts": [1]}}), "counts"),
        ("fit", json!({"sample": {"lower": [1, null]}}), "sample"),
        ("fit", json!({"sample": sample, "options": {"seed": -1}}), "seed"),
        ("compare", json!({"sample": sample, "group": ["a"]}), "group"),
    ] {
        let error = refusal(name, request);
        assert_eq!((error.kind, error.argument.as_deref()), (Kind::Argument, Some(key)), "{error}");
    }
}

#[test]
fn bad_data_and_uncovered_queries_have_kinds_of_their_own() {
    let error = refusal("fit", json!({"sample": {"lower": [1, 2, {"float": "NaN"}]}}));
    assert!(error.kind == Kind::Data && error.to_string().contains("index 2"), "{error}");
    let options = json!({"simulate": "never"});
    let query = json!({"quantity": "shape", "n": 5, "level": 1e-6, "options": options});
    assert_eq!(refusal("lookup", query).kind, Kind::NotCovered);
}

#[test]
fn a_preview_is_cut_short_and_its_files_are_whole() {
    let request = json!({"name": "shape", "n": "2..101", "level": [0.9, 0.95], "preview": 30, "formats": "csv"});
    let reply = ask("table", request);
    assert_eq!((&reply.json["size"], &reply.json["whole"]), (&json!([100, 3]), &json!(false)));
    assert_eq!(reply.json["result"]["rows"].as_array().unwrap().len(), 10);
    assert_eq!(file(&reply, "csv").lines().count(), 101);
}

#[test]
fn the_host_can_stop_a_simulated_table() {
    let host = Host { progress: Arc::new(|_, _| false), ..Host::default() };
    let error = call("table", json!({"name": "shape", "n": 5, "level": 1e-6}), &host).unwrap_err();
    assert_eq!(error.kind, Kind::Stopped);
}

#[test]
fn running_units_may_be_rows_or_a_count_and_give_the_bound_of_lawless() {
    let fit = |sample: Value, n: Option<u64>| {
        let request = json!({
            "sample": sample, "n": n, "method": "conditional", "side": "lower", "p": "B10",
            "plot": {"title": "<b>"},
        });
        ask("fit", request)
    };
    let lower: Vec<f64> = HOURS.into_iter().chain([3.0, 3.0]).collect();
    let upper: Vec<Value> = HOURS
        .map(Value::from)
        .into_iter()
        .chain([Value::Null, json!({"float": "Infinity"})])
        .collect();
    let counts: Vec<u64> = (0..12).map(|row| 1 + row / 11).collect();
    let rows = fit(json!({"lower": lower, "upper": upper, "counts": counts}), None);
    assert_near(&rows.json["result"]["quantiles"][0]["lower"], 0.11076, 1e-3);
    assert_eq!(rows, fit(json!({"lower": HOURS}), Some(13)));
    assert!(file(&rows, "svg").contains(">&lt;b&gt;</text>"));
}

/// The values lie evenly about 1, and so does the interval from 0 to 2. A value below 2 does not.
#[test]
fn among_signed_values_zero_is_an_end_like_any_other() {
    let mean = |lower: Value| {
        let sample = json!({"lower": [-2, 0, 1, 2, 4, lower], "upper": [-2, 0, 1, 2, 4, 2]});
        let request = json!({"sample": sample, "distribution": "normal", "method": "wald"});
        ask("fit", request).json["result"]["mu"]["estimate"].as_f64().unwrap()
    };
    assert!((mean(json!(0)) - 1.0).abs() < 1e-6);
    assert!(mean(json!({"float": "-Infinity"})) < 0.9);
}

/// Each mode's fit takes the other's failures as units still running.
#[test]
fn modes_in_memory_may_be_numbers_and_a_running_unit_needs_none() {
    let lower: Vec<f64> = HOURS.into_iter().chain([4.0]).collect();
    let mode = |at: usize| (at < 10).then_some(1 + at % 2);
    let ends = |is_failed: &dyn Fn(usize) -> bool| -> Value {
        lower.iter().enumerate().map(|(at, time)| json!(is_failed(at).then_some(time))).collect()
    };
    let sample = json!({"lower": lower, "upper": ends(&|at| at < 10)});
    let modes: Vec<_> = (0..11).map(mode).collect();
    let both = ask("fit", json!({"sample": sample, "modes": modes})).json;
    let sample = json!({"lower": lower, "upper": ends(&|at| mode(at) == Some(2))});
    let second = ask("fit", json!({"sample": sample, "method": "wald"})).json;
    let expected = second["result"]["shape"]["estimate"].as_f64().unwrap();
    assert_near(&both["result"]["modes"][1]["shape"]["estimate"], expected, 1e-9);
}

#[test]
fn a_file_is_read_into_columns_and_a_role_overrules_the_reader() {
    let read = |text: &str, request| {
        let files = [("lives.csv".into(), Content::Bytes(text.as_bytes().into()))].into();
        call("read", request, &Host { files, ..Host::default() })
    };
    let text = "hours,load,lot\n12.5,3.1,a\n30+,4.7,b\n<2,5.2,a\n";
    let found = read(text, json!({"file": "lives.csv", "keep": "lot"})).unwrap().json;
    let sample =
        json!({"lower": [12.5, 30.0, 0.0], "upper": [12.5, null, 2.0], "counts": [1, 1, 1]});
    assert_eq!((&found["sample"], &found["kept"][0]["values"]), (&sample, &json!(["a", "b", "a"])));
    assert_eq!(
        read(text, json!({"file": "lives.csv", "roles": {"2": "time"}})).unwrap().json["variable"],
        "load"
    );

    let error = read("hours\n5\n0\n", json!({"file": "lives.csv"})).unwrap_err();
    assert!(
        error.kind == Kind::File && error.to_string().starts_with("lives.csv, row 3"),
        "{error}"
    );
    assert_eq!(error.to_json()["columns"][0]["name"], "hours");
}

/// With no failure allowed and a test as long as the mission, `n` is the least with `0.9ⁿ ≤ 0.1`.
#[test]
fn a_plan_takes_single_values_where_a_fit_takes_lists() {
    let request = json!({"shape": 2, "reliability": "90%", "at": 1000, "level": 0.9});
    assert_eq!(ask("demonstration_plan", request).json["result"]["n"], 22);
    let plan = ask("precision_plan", json!({"shape": 2, "ratio": 2, "p": "B1"})).json;
    assert_eq!(plan["result"]["p"], 0.01);
}

/// Doubling every time of a group doubles its scale, whatever the shape.
#[test]
fn a_comparison_and_a_regression_find_a_doubled_scale_against_their_baseline() {
    let sample = json!({"lower": ([HOURS.map(|time| 2.0 * time), HOURS].concat())});
    let labels = [[2.0; 10], [1.0; 10]].concat();
    let request = json!({"sample": sample, "group": labels, "baseline": 1, "replicates": 2000});
    let groups = ask("compare", request).json["result"]["groups"].take();
    assert_eq!([&groups[0]["name"], &groups[1]["name"]], ["1", "2"]);
    let scale = |group: &Value| group["scale"]["estimate"].as_f64().unwrap();
    assert_near(&groups[1]["scale"]["estimate"], 2.0 * scale(&groups[0]), 1e-6);

    for (transform, baseline, expected) in [("log", None, 1.0), ("factor", Some(1), 2_f64.ln())] {
        let mut sample = sample.clone();
        sample["columns"] = json!([{"name": "x", "values": labels}]);
        let request = json!({
            "sample": sample, "covariates": {"name": "x", "transform": transform},
            "baseline": baseline.map(|level| json!({"x": level})), "where": {"x": 2}, "replicates": 2000,
            "plot": {"format": "data"},
        });
        let reply = ask("regress", request).json;
        assert_near(&reply["result"]["coefficients"][1]["estimate"], expected, 1e-6);
        assert_eq!(reply["plot"]["y"]["scale"], if baseline.is_some() { "weibull" } else { "log" });
    }
}
