//! Compressed grids, from a spec, from old work and from old grids.

use crate::{Desk, assert_says, files, finish, repository};

#[test]
fn the_stored_spec_of_version_2_gives_the_stored_bytes_on_any_threads() {
    let (desk, stored) = (Desk::new(""), repository("tests/formats/2"));
    for threads in [1, 3] {
        let words = format!("run --out out{threads} --threads {threads}");
        finish(desk.command(&words).arg(stored.join("spec.toml")), 0);
        assert!(desk.files(&format!("out{threads}"), "grid") == files(&stored, "grid"));
    }
    assert_eq!(files(&stored, "grid").len(), 6);
}

#[test]
fn the_stored_spec_of_version_3_gives_the_stored_bytes_from_shards_and_by_compression() {
    let (desk, stored) = (Desk::new(""), repository("tests/formats/3"));
    let run = |words: &str| finish(desk.command(words).arg(stored.join("spec.toml")), 0);
    run("run --out new --shard 1/2");
    run("run --out new --shard 0/2");
    run("merge --out new --format 1");
    desk.succeeds("compress new --out small");
    run("merge --out new");
    assert_eq!(files(&stored, "grid").len(), 4);
    assert!(["new", "small"].iter().all(|out| desk.files(out, "grid") == files(&stored, "grid")));
}

#[test]
fn old_work_merges_into_either_version_and_old_grids_compress_to_the_same() {
    let (desk, first) = (Desk::new(""), repository("tests/formats/1"));
    let mut second = files(&repository("tests/formats/2"), "grid");
    second.remove("sizes.grid");
    for (name, bytes) in files(&first.join("work"), "work") {
        desk.write(&format!("out/work/{name}"), bytes);
    }
    for (flag, expected) in [("--format 2", &second), ("", &files(&first, "grid"))] {
        finish(desk.command(&format!("merge --out out {flag}")).arg(first.join("spec.toml")), 0);
        assert!(desk.files("out", "grid") == *expected, "merge {flag}");
    }
    desk.succeeds("compress out --out small");
    desk.succeeds("compress small --out again");
    assert!(desk.files("small", "grid") == second && desk.files("again", "grid") == second);

    assert_says(&desk.fails("compress out --out small/../out"), &["cannot be undone"]);
    assert!(desk.files("out", "grid") == files(&first, "grid"));
}
