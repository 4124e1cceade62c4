//! Threads, shards and reuse change no byte, and `merge` takes only whole and fitting work.

use crate::{Desk, EXPECTED, SMALL, assert_says, finish};
use std::io::{BufRead, BufReader};
use std::process::Stdio;
use weibull_lookup::internal::envelope::{Envelope, PREFIX};

const MERGE: &str = "merge spec.toml --out out";

fn sharded(count: u32) -> Desk {
    let desk = Desk::new(SMALL);
    for index in (0..count).rev() {
        desk.succeeds(&format!("run spec.toml --out out --shard {index}/{count}"));
    }
    desk
}

fn file_of(desk: &Desk, shard: &str) -> (String, Vec<u8>) {
    let (name, bytes) = desk
        .files("out/work", "work")
        .into_iter()
        .find(|(name, _)| name.starts_with(shard))
        .unwrap();
    (format!("out/work/{name}"), bytes)
}

fn percent_reused(log: &str) -> f64 {
    log.split_once("% already").unwrap().0.rsplit(' ').next().unwrap().parse().unwrap()
}

#[test]
fn threads_change_no_byte() {
    let desk = Desk::new(SMALL);
    let log = desk.succeeds("run spec.toml --out out --threads 5");
    assert!(EXPECTED.len() == 2 && desk.files("out", "grid") == *EXPECTED);
    assert_says(&log, &["5 thread(s)", "simulating: done", "fit.grid"]);
    assert!(!log.contains(['\r', '\x1b']));
}

#[test]
fn shards_from_separate_folders_merge_to_the_same_bytes() {
    let desk = Desk::new(SMALL);
    // Shards of different counts overlap. The last run does only what they leave out of its half.
    for (i, shard) in ["6/7", "0/3", "1/2", "2/7", "3/7", "0/1000"].iter().enumerate() {
        desk.succeeds(&format!("run spec.toml --out node{i} --shard {shard}"));
        for (name, bytes) in desk.files(&format!("node{i}/work"), "work") {
            desk.write(&format!("out/work/{name}"), bytes);
        }
    }
    let log = desk.succeeds("run spec.toml --out out --shard 0/2");
    assert!(percent_reused(&log) > 10.0, "{log}");
    desk.succeeds(MERGE);
    assert!(desk.files("out", "grid") == *EXPECTED);
}

#[test]
fn two_processes_on_one_shard_do_no_harm() {
    let desk = Desk::new(SMALL);
    let start = |_| {
        desk.command("run spec.toml --out out")
            .stderr(Stdio::null())
            .stdout(Stdio::null())
            .spawn()
            .unwrap()
    };
    assert!([0, 1].map(start).iter_mut().all(|child| child.wait().unwrap().success()));
    assert!(desk.files("out", "grid") == *EXPECTED);
}

#[test]
fn more_replicates_reuse_the_finished_blocks() {
    let desk = Desk::new(&SMALL.replace("50000", "25000").replace("700000", "350000"));
    desk.succeeds("run spec.toml --out out");
    let fewer = desk.files("out", "grid");
    let first = std::fs::read(desk.path("spec.toml")).unwrap();

    desk.write("spec.toml", SMALL);
    assert_says(
        &desk.succeeds("status spec.toml --out out"),
        &["of another spec", "work is missing"],
    );
    let log = desk.succeeds("run spec.toml --out out");
    assert!((35.0..=50.0).contains(&percent_reused(&log)), "{log}");
    assert!(desk.files("out", "grid") == *EXPECTED);
    assert_says(
        &desk.succeeds("status spec.toml --out out"),
        &["up to date", "All the work is done"],
    );

    desk.write("spec.toml", first);
    desk.succeeds(MERGE);
    assert!(desk.files("out", "grid") == fewer && fewer != *EXPECTED);
}

#[test]
fn merge_names_missing_and_damaged_shards_and_run_redoes_them() {
    let desk = sharded(5);
    std::fs::remove_file(desk.path(&file_of(&desk, "shard-0-").0)).unwrap();
    let (cut, bytes) = file_of(&desk, "shard-2-");
    desk.write(&cut, &bytes[..bytes.len() - 1]);
    let (altered, mut bytes) = file_of(&desk, "shard-3-");
    *bytes.last_mut().unwrap() ^= 1;
    desk.write(&altered, bytes);

    let error = desk.fails(MERGE);
    let redo = |index| format!("weibull-generator run spec.toml --out out --shard {index}/5");
    assert_says(&error, &[&redo(0), &redo(2), &redo(3), &cut, "truncated", &altered, "checksum"]);
    assert!(!error.contains(&redo(1)) && desk.files("out", "grid").is_empty());
    assert_says(&desk.succeeds("status spec.toml --out out"), &[&redo(3), "not merged"]);

    for index in [0, 2, 3] {
        desk.succeeds(redo(index).trim_start_matches("weibull-generator"));
    }
    assert!(!desk.succeeds(MERGE).contains("damaged"));
    assert!(desk.files("out", "grid") == *EXPECTED);
}

#[test]
fn foreign_work_is_named_and_kept() {
    let desk = sharded(2);
    let (name, bytes) = file_of(&desk, "shard-1-");
    let refused = |cause: &str| {
        let before = desk.files("out/work", "work");
        assert_says(&desk.fails(MERGE), &["foreign", "shard 1/2", cause]);
        assert_says(&desk.fails("run spec.toml --out out"), &["foreign", cause, "--out"]);
        assert!(desk.files("out", "grid").is_empty() && desk.files("out/work", "work") == before);
    };
    desk.write("spec.toml", SMALL.replace("seed = 5", "seed = 6"));
    refused("seed 5 in place of 6");
    desk.write("spec.toml", SMALL.replace("[6, 20]", "[6, 21]"));
    refused("fit n=20");

    desk.write("spec.toml", SMALL);
    let work = Envelope { magic: *b"WEIBWORK", version: 1 };
    let (index, stretches) = bytes.split_at(work.prefix(&bytes).unwrap().length as usize);
    desk.write(
        &name,
        [&Envelope { version: 2, ..work }.seal(&index[PREFIX..]), stretches].concat(),
    );
    refused("format version 2");
    // The kernel version is the first byte of the index.
    desk.write(&name, [&work.seal(&[&[9], &index[PREFIX + 1..]].concat()), stretches].concat());
    refused("kernel version 9");
}

#[test]
fn a_bad_shard_is_a_usage_error() {
    let desk = Desk::new(SMALL);
    for (shard, cause) in [("8/8", "from 0 to 7"), ("0/0", "from 1 to"), ("3", "I/N")] {
        let mut command = desk.command(&format!("run spec.toml --out out --shard {shard}"));
        assert_says(&finish(&mut command, 2), &[cause]);
    }
}

/// Puts a folder in the place of each work file that is not spared, so that reading it is an error.
fn make_unreadable(desk: &Desk, is_spared: impl Fn(&str) -> bool) {
    for name in desk.files("out/work", "work").keys().filter(|name| !is_spared(name)) {
        let path = desk.path("out/work").join(name);
        std::fs::remove_file(&path).unwrap();
        std::fs::create_dir(&path).unwrap();
    }
}

#[test]
fn a_shard_reads_no_file_of_the_other_shards() {
    let desk = sharded(5);
    make_unreadable(&desk, |name| name.starts_with("shard-2-"));
    assert_says(&desk.succeeds("run spec.toml --out out --shard 2/5"), &["nothing is left"]);
    assert_says(&desk.fails("run spec.toml --out out --shard 3/5"), &["cannot read"]);
}

#[test]
fn files_without_a_fingerprint_are_read_once_and_then_known_from_the_catalog() {
    let desk = sharded(5);
    for name in desk.files("out/work", "work").keys() {
        let old = format!("out/work/{}.work", name.split('.').next().unwrap());
        std::fs::rename(desk.path("out/work").join(name), desk.path(&old)).unwrap();
    }
    desk.write("out/work/.catalog", "damaged");
    assert_says(&desk.succeeds("run spec.toml --out out --shard 0/3"), &["nothing is left"]);
    make_unreadable(&desk, |name| name.starts_with("shard-2-"));
    assert_says(&desk.succeeds("run spec.toml --out out --shard 2/5"), &["nothing is left"]);
}

#[test]
fn a_shard_reuses_the_work_of_a_spec_with_fewer_replicates_and_refuses_another_seed() {
    let desk = sharded(3);
    desk.write("spec.toml", SMALL.replace("700000", "800000"));
    let logs = [0, 1].map(|i| desk.succeeds(&format!("run spec.toml --out out --shard {i}/2")));
    assert!(logs.iter().all(|log| log.contains("nothing is left") || percent_reused(log) > 50.0));
    desk.write("spec.toml", SMALL.replace("seed = 5", "seed = 6"));
    assert_says(&desk.fails("run spec.toml --out out --shard 1/2"), &["foreign"]);
}

#[test]
fn merge_waits_for_work_that_is_late_and_passes_over_hidden_files() {
    let desk = sharded(2);
    let (name, _) = file_of(&desk, "shard-1-");
    desk.write(&name.replace("shard-", "._shard-"), "left by macOS");
    std::fs::rename(desk.path(&name), desk.path("late")).unwrap();
    let mut command = desk.command(&format!("{MERGE} --wait 600"));
    let mut child = command.stdout(Stdio::null()).stderr(Stdio::piped()).spawn().unwrap();
    let mut log = BufReader::new(child.stderr.take().unwrap()).lines().map(Result::unwrap);
    assert_says(&log.next().unwrap(), &["looking again"]);
    std::fs::rename(desk.path("late"), desk.path(&name)).unwrap();
    assert!(!log.any(|line| line.contains("damaged")) && child.wait().unwrap().success());
    assert!(desk.files("out", "grid") == *EXPECTED);
}
