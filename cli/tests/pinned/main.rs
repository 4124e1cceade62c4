//! The whole JSON of each line of `commands.txt`, held against what release 0.1.0 printed.
//!
//! `record` makes `released.jsonl` from that release. The files in `data/` are simulated. Fields may
//! be added. A number may move by rounding or, if it rests on a table, within the table's error.

mod answers;

use rayon::prelude::*;
use serde_json::Value;
use std::process::Command;

/// Searches end within this share of their answer.
const ROUNDING: f64 = 1e-6;
/// A bound moves by less than this share when its factor moves within the tables' stated accuracy.
const TABULATED: f64 = 1e-3;
/// Four standard errors of the fewest replicates behind a p-value of fit in these cases.
const P_VALUE_OF_FIT: f64 = 0.013;

/// Sentences are for people, and these phrases in them have been put more plainly since.
const REWORDED: &[(&str, &str)] = &[
    (
        "rejects the Weibull law at 5%, and every bound assumes that law",
        "rejects the Weibull distribution at 5%, and every bound assumes it",
    ),
    ("the normal law", "the normal distribution"),
    ("a normal law", "a normal distribution"),
    ("chi-squared law", "chi-squared distribution"),
    ("shows as inf, and as null in JSON", "shows as inf"),
];

/// How far the number at `path`, a field of the released `parent`, may move.
fn allowance(command: &str, path: &str, parent: &Value, released: f64) -> f64 {
    let field = path.rsplit('/').next().unwrap();
    let is_fit = command.starts_with("fit");
    let is_tabulated = ["pivotal", "yang"].iter().any(|method| command.contains(method));
    let stated = |name: &str| parent[name].as_f64().unwrap_or(0.0);
    let relative = |share: f64| share * released.abs();
    let beyond_rounding = match field {
        "value" => stated("error"),
        "p_value" if is_fit && path.starts_with("/gof") => P_VALUE_OF_FIT,
        "p_value" if path.starts_with("/ratios/shape_test") => stated("p_value_error"),
        "lower" | "upper" if path.starts_with("/ratios/shape") => stated(&format!("{field}_error")),
        "lower" | "upper" | "factors" if is_tabulated => relative(TABULATED),
        "unbiased_shape" => relative(1e-4),
        _ => 0.0,
    };
    beyond_rounding + relative(ROUNDING) + 1e-12
}

fn compare(command: &str, path: &str, parent: &Value, pair: [&Value; 2], faults: &mut Vec<String>) {
    let is_table = command.starts_with("table");
    let holds = match pair {
        [Value::Object(released), now] => {
            for (key, value) in released {
                let path = format!("{path}/{key}");
                match now.get(key) {
                    Some(now) => compare(command, &path, pair[0], [value, now], faults),
                    None => faults.push(format!("{command}: {path} is gone")),
                }
            }
            true
        }
        [Value::Array(released), Value::Array(now)] => {
            released
                .iter()
                .zip(now)
                .for_each(|(a, b)| compare(command, path, parent, [a, b], faults));
            released.len() == now.len()
        }
        // A stated error may shrink, and grow by the little that compressing a table adds.
        [Value::Number(released), Value::Number(now)]
            if path.ends_with("/error")
                || path.starts_with("/ratios/shape") && path.ends_with("_error") =>
        {
            (0.0..=2.0 * released.as_f64().unwrap()).contains(&now.as_f64().unwrap())
        }
        [Value::Number(released), Value::Number(now)] => {
            let (released, now) = (released.as_f64().unwrap(), now.as_f64().unwrap());
            (now - released).abs() <= allowance(command, path, parent, released)
        }
        // The digits shown follow from the stated error, and the last note names the tables.
        [Value::String(_), Value::String(now)] if is_table && path.ends_with("/printed") => {
            let unit = 0.1_f64.powi(now.split_once('.').map_or(0, |(_, rest)| rest.len()) as i32);
            let (value, error) =
                (parent["value"].as_f64().unwrap(), parent["error"].as_f64().unwrap());
            (now.parse::<f64>().unwrap() - value).abs() <= error + 0.51 * unit
        }
        [Value::String(released), Value::String(now)] if released.starts_with("Computed by") => {
            now.starts_with("Computed by")
        }
        [Value::String(released), Value::String(now)] if path.starts_with("/notes") => {
            *now == REWORDED
                .iter()
                .fold(released.clone(), |note, (old, new)| note.replace(old, new))
        }
        // Tests of fit are now given for more kinds of censoring.
        [Value::Null, Value::Object(_)] => path == "/gof",
        [released, now] => released == now,
    };
    if !holds {
        faults.push(format!("{command}: {path} was {}, and is {}", pair[0], pair[1]));
    }
}

fn run(command: &str) -> Value {
    let is_model = command.starts_with("compare") || command.starts_with("regress");
    let output = Command::new(env!("CARGO_BIN_EXE_weibull"))
        .current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/pinned/data"))
        .args(command.split_whitespace())
        .args(is_model.then_some("--method=conditional"))
        .args(["--format", "json"])
        .output()
        .unwrap();
    assert!(output.status.success(), "{command}: {}", String::from_utf8_lossy(&output.stderr));
    serde_json::from_slice(&output.stdout).unwrap()
}

fn faults(command: &str, released: &Value, now: &Value) -> Vec<String> {
    let mut faults = Vec::new();
    compare(command, "", &Value::Null, [released, now], &mut faults);
    faults
}

#[test]
fn every_command_prints_what_the_release_did() {
    let commands: Vec<_> = include_str!("commands.txt").lines().collect();
    let released: Vec<_> = include_str!("released.jsonl").lines().collect();
    assert_eq!(commands.len(), released.len());
    let check = |(command, json): (&str, &str)| {
        faults(command, &serde_json::from_str(json).unwrap(), &run(command))
    };
    let faults: Vec<String> = commands.into_par_iter().zip(released).flat_map(check).collect();
    assert!(faults.is_empty(), "{} faults:\n{}", faults.len(), faults.join("\n"));
}

#[test]
fn a_moved_number_or_a_lost_field_is_a_fault_and_a_new_field_is_not() {
    let released = serde_json::json!({"shape": {"lower": 1.0, "upper": null}, "notes": ["a"]});
    for (now, count) in [
        (r#"{"shape": {"lower": 1.0, "upper": null, "new": 1}, "notes": ["a"]}"#, 0),
        (r#"{"shape": {"lower": 1.00001, "upper": null}, "notes": ["a"]}"#, 1),
        (r#"{"shape": {"lower": 1.0}, "notes": ["a", "b"]}"#, 2),
    ] {
        let found = faults("fit --method wald", &released, &serde_json::from_str(now).unwrap());
        assert_eq!(found.len(), count, "{found:?}");
    }
}
