//! Fits of the simulated files in `tests/answers`, against values from a separate program that
//! shares no code with this one.

use serde_json::{Value, json};
use weibull_inference::Observation::{Below, Between, Failed, Running};
use weibull_inference::{FitRequest, Options, Record, Sample};

fn read(name: &str) -> String {
    std::fs::read_to_string(format!("{}/tests/answers/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

pub fn sample(name: &str) -> Sample {
    let number = |cell: &str| cell.parse::<f64>().unwrap();
    let record = |line: &str| {
        let cells: Vec<_> = line.split(',').collect();
        let observation = match cells[..] {
            [limit] if limit.starts_with('<') => Below(number(&limit[1..])),
            [time] | [time, "F", ..] => Failed(number(time)),
            [time, "S" | "", ..] => Running(number(time)),
            ["0", time] => Below(number(time)),
            [from, to] if from == to => Failed(number(to)),
            [from, to] => Between(number(from), number(to)),
            _ => panic!("{line}"),
        };
        Record::new(observation, 1).entering_at(cells.get(2).map_or(0.0, |age| number(age)))
    };
    Sample::from_records(read(name).lines().skip(1).map(record)).unwrap()
}

/// A request from flags such as `--level 0.9`.
fn request(flags: &[&str]) -> FitRequest {
    let field = |pair: &[&str]| {
        let value = pair[1].parse::<f64>().map_or(json!(pair[1]), Value::from);
        (pair[0][2..].to_owned(), if pair[0] == "--p" { json!([value]) } else { value })
    };
    serde_json::from_value(Value::Object(flags.chunks(2).map(field).collect())).unwrap()
}

#[test]
fn every_answer_holds() {
    let mut wrong = Vec::new();
    for line in read("answers.csv").lines().skip(1) {
        let [command, field, value, tolerance] = line.split(',').collect::<Vec<_>>()[..] else {
            panic!("{line}")
        };
        let words: Vec<_> = command.split(' ').collect();
        let fit = request(&words[2..]).answer(&sample(words[1]), &Options::new()).unwrap();
        let ours =
            json!(fit).pointer(&format!("/{}", field.replace('.', "/"))).unwrap().as_f64().unwrap();
        if (ours / value.parse::<f64>().unwrap() - 1.0).abs() > tolerance.parse().unwrap() {
            wrong.push(format!("{line}: {ours}"));
        }
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
}
