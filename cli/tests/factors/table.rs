use crate::{json, masked, printed, refused, weibull};

#[test]
fn each_format_is_pinned() {
    let table = "table tolerance --n 10,23 --r 8,23 --p 0.1 --level 0.95 --digits 2";
    for format in ["markdown", "latex", "csv"] {
        let text = printed(weibull(table).args(["--format", format]));
        insta::assert_snapshot!(format, masked(&text, |number| number.starts_with("0.00")));
    }
    let mut data = json(table);
    data["notes"][1] = masked(data["notes"][1].as_str().unwrap(), |_| true).into();
    for row in data["rows"].as_array_mut().unwrap() {
        for entry in row.as_object_mut().unwrap().values_mut().filter(|entry| entry.is_object()) {
            (entry["value"], entry["error"]) = ("#".into(), "#".into());
        }
    }
    insta::assert_snapshot!("json", format!("{data:#}"));
}

#[test]
fn a_cell_is_the_lookup_of_its_row_and_column() {
    let table =
        json("table reliability --n 8..12:2 --estimate 0.8,0.9 --level 0.9,0.95 --across n");
    assert_eq!(table["columns"], serde_json::json!(["estimate", "level", "n=8", "n=10", "n=12"]));
    let single = json("lookup reliability --n 10 --estimate 0.9 --level 0.9");
    assert_eq!(table["rows"][2]["n=10"]["value"], single["value"]);
}

#[test]
fn no_digit_is_printed_that_the_error_does_not_support() {
    let table = json("table tolerance --n 2..6,50 --p 0.001,0.5 --level 0.001,0.5,0.999");
    let entries =
        table["rows"].as_array().unwrap().iter().flat_map(|row| row.as_object().unwrap().values());
    let entries: Vec<_> = entries.filter(|entry| entry.is_object()).collect();
    assert_eq!(entries.len(), 36);
    for entry in entries {
        let text = entry["printed"].as_str().unwrap();
        let (digits, power) = text.split_once('e').unwrap_or((text, "0"));
        let decimals = digits.split_once('.').map_or(0, |(_, decimals)| decimals.len() as i32);
        let last_place = 10_f64.powi(power.parse::<i32>().unwrap() - decimals);
        assert!(last_place >= entry["error"].as_f64().unwrap(), "{entry}");
    }
}

#[test]
fn simulated_cells_are_marked_and_only_they() {
    let text = printed(&mut weibull("table shape --n 10 --level 0.9,0.999999"));
    let row = text.lines().find(|line| line.starts_with("|  10")).unwrap();
    assert_eq!(
        row.split('|').map(|cell| cell.contains('†')).collect::<Vec<_>>(),
        [false, false, false, true, false]
    );
    assert!(text.contains("† were simulated"));
}

#[test]
fn the_output_file_chooses_the_format_and_a_caption_stays_text() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("factors.tex");
    let mut command = weibull("table unbiasing --n 2..4 --label a}b --output");
    assert_eq!(printed(command.arg(&file).args(["--caption", r"50% of $x$ \input{y}"])), "");
    let latex = std::fs::read_to_string(file).unwrap();
    assert!(
        latex.contains(r"\caption{50\% of \$x\$ \textbackslash{}input\{y\}}\label{a-b}"),
        "{latex}"
    );
    assert!(latex.contains(r"2 & \multicolumn{1}{c}{---}"), "{latex}");
}

#[test]
fn a_file_holds_what_its_extension_says() {
    let folder = tempfile::tempdir().unwrap();
    for (name, start) in [("t.xlsx", "PK"), ("t.HTML", "<!"), ("t.txt", "**"), ("t.csv", "n,")] {
        let file = folder.path().join(name);
        printed(weibull("table unbiasing --n 5,6 -o").arg(&file));
        assert!(std::fs::read(file).unwrap().starts_with(start.as_bytes()), "{name}");
    }
    let word = folder.path().join("t.docx");
    refused(weibull("table unbiasing --n 5 -o").arg(&word), 2, "write .html");
    assert!(!word.exists());
}

#[test]
fn bad_requests_are_refused_with_their_cause() {
    for (arguments, words) in [
        ("klx-tabel-6", "nearest names are klx-table-6"),
        ("basis", "nearest names are basis-v-factors"),
        ("shape --n 20..5 --level 0.9", "the range 20..5 runs backwards"),
        ("shape --n 5..9:0 --level 0.9", "step"),
        ("shape --n 5 --level 0.1..0.9", "needs a step"),
        ("shape --n 5 --level 0.9,1", "--level is 1"),
        ("shape --n 2..1e15 --level 0.9", "a million"),
        ("shape --n 2..2000 --r 2..2000 --level 0.9", "3996001 cells"),
        ("shape --n 2..60000 --level 0.9 --simulate", "hours"),
        ("bain-shape --n 2..100000", "a million"),
        ("klx-table-6 --n 5..100000", "a million"),
        ("klx-table-6 --p 0.1", "does not take --p"),
        ("chiu-table-5 --n 11", "both --n and --observed"),
        ("chiu-table-5 --n 11 --observed 1-5 --j 4", "--j is 4"),
        ("chiu-table-5 --n 11 --observed 4,2,1", "out of order"),
        ("stephens --standalone --format csv", "only for --format latex"),
    ] {
        let code = if words == "hours" { 1 } else { 2 };
        refused(&mut weibull(&format!("table {arguments}")), code, words);
    }
}

#[test]
fn days_of_simulation_are_refused_with_their_cost() {
    for (level, cost) in [("0.99999", "seconds of one core"), ("0.9991", "hours of one core")] {
        let output =
            weibull(&format!("table ad --n 1000..40000 --level {level}")).output().unwrap();
        assert!(!output.status.success() && String::from_utf8_lossy(&output.stderr).contains(cost));
    }
}
