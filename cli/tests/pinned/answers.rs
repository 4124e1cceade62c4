//! Commands on the simulated files of `inference/tests/answers`, against values from a separate program
//! that shares no code with this one.

use rayon::prelude::*;
use serde_json::Value;
use std::collections::BTreeMap;
use std::process::Command;

const FOLDER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../inference/tests/answers");

#[test]
fn every_further_answer_holds() {
    let table = std::fs::read_to_string(format!("{FOLDER}/further.csv")).unwrap();
    let mut commands: BTreeMap<&str, Vec<Vec<&str>>> = BTreeMap::new();
    for line in table.lines().skip(1) {
        let (command, rest) = line.split_once(',').unwrap();
        commands.entry(command).or_default().push(rest.split(',').collect());
    }
    assert!(commands.len() > 15);
    commands.into_par_iter().for_each(|(command, answers)| {
        let mut weibull = Command::new(env!("CARGO_BIN_EXE_weibull"));
        weibull.current_dir(FOLDER).args(command.replace('\'', "").split(' ')).arg("--format=json");
        // The answers of a regression are estimates, which need no long simulation.
        let output = weibull
            .args(command.starts_with("regress").then_some("--replicates=2000"))
            .output()
            .unwrap();
        assert!(output.status.success(), "{command}: {}", String::from_utf8_lossy(&output.stderr));
        let json: Value = serde_json::from_slice(&output.stdout).unwrap();
        for answer in answers {
            let ours =
                json.pointer(&format!("/{}", answer[0].replace('.', "/"))).and_then(Value::as_f64);
            let [value, tolerance] =
                [answer[1], answer[2]].map(|cell| cell.parse::<f64>().unwrap());
            assert!(
                ours.is_some_and(|ours| (ours / value - 1.0).abs() <= tolerance),
                "{command}: {answer:?}: {ours:?}"
            );
        }
    });
}
