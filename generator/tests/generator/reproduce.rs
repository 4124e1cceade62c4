//! From a published table's name to the table and its audit.

use crate::{Desk, assert_says, finish};

fn read(desk: &Desk, name: &str) -> String {
    std::fs::read_to_string(desk.path(name)).unwrap()
}

/// The numbers of a CSV file's last column.
fn last_column(csv: &str) -> Vec<f64> {
    csv.lines().skip(1).map(|row| row.rsplit(',').next().unwrap().parse().unwrap()).collect()
}

#[test]
fn both_methods_give_the_factors_of_krishnamoorthy_table_4() {
    let desk = Desk::new("");
    let mut tables = Vec::new();
    for (method, replicates) in [("conditional", "2000"), ("plain", "1e5")] {
        desk.succeeds(&format!(
            "reproduce klx-table-4 --out {method} --method {method} --replicates {replicates}"
        ));
        let factors = last_column(&read(&desk, &format!("{method}/klx-table-4.csv")));
        assert_eq!(factors.len(), 4);
        for (ours, printed) in factors.iter().zip([0.461, 1.079, 0.659, 1.296]) {
            assert!((ours - printed).abs() < 0.02, "{method}: {factors:?}");
        }
        assert_says(&read(&desk, &format!("{method}/klx-table-4-audit.md")), &["Table 4", "1.296"]);
        tables.push(factors);
    }
    assert_ne!(tables[0], tables[1]);
    assert_says(&read(&desk, "plain/klx-table-4.md"), &["100000 replicates"]);
}

#[test]
fn more_replicates_reuse_the_work_and_nothing_else_in_the_folder_is_replaced() {
    let desk = Desk::new("");
    desk.succeeds("reproduce chiu-table-5 --out out --replicates 4000");
    let log = desk.succeeds("reproduce chiu-table-5 --out out --replicates 8000");
    assert!(!log.contains(" 0.0% already"), "{log}");
    assert_says(&read(&desk, "out/chiu-table-5-audit.md"), &["8000 replicates", "1.618781"]);

    let spec = read(&desk, "out/chiu-table-5.toml");
    assert_says(&desk.fails("reproduce chiu-table-5 --out out --seed 2"), &["foreign"]);
    assert_says(&desk.fails("reproduce stephens --out out"), &["not of this table"]);
    assert_eq!(read(&desk, "out/chiu-table-5.toml"), spec);
    desk.write("own/stephens.toml", "seed = 1");
    assert_says(&desk.fails("reproduce stephens --out own"), &["not written by this command"]);
}

#[test]
fn a_bad_request_is_refused_before_anything_is_written() {
    let desk = Desk::new("");
    assert_says(&desk.fails("reproduce stephens --out out --replicates 200"), &["needs 3200"]);
    for (words, cause) in [("klx-table-5", "klx-table-6"), ("stephens --time 5", "--shards")] {
        assert_says(
            &finish(&mut desk.command(&format!("reproduce --out out {words}")), 2),
            &[cause],
        );
    }
    assert!(!desk.path("out").exists());
}
