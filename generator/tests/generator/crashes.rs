//! Kills, signals and failed writes lose no finished work and spoil no grid.

use crate::{Desk, EXPECTED, PROGRAM, SMALL, assert_says, finish};
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use std::os::unix::process::ExitStatusExt;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

const RUN: &str = "run spec.toml --out out";

#[test]
fn killed_at_many_moments_it_resumes_to_the_same_bytes() {
    let spec = SMALL.replace("50000", "150000").replace("700000", "2000000");
    let (desk, began) = (Desk::new(&spec), Instant::now());
    desk.succeeds("run spec.toml --out calm");
    let (expected, mut longest) = (desk.files("calm", "grid"), began.elapsed());

    let (mut rng, mut kills) = (ChaCha8Rng::seed_from_u64(1), 0);
    while kills < 24 {
        let mut child =
            desk.command(RUN).stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap();
        std::thread::sleep(longest.mul_f64(rng.random::<f64>().powi(2)));
        child.kill().unwrap();
        let status = child.wait().unwrap();
        let grids = desk.files("out", "grid");
        assert!(grids.iter().all(|(name, bytes)| *bytes == expected[name]));
        if status.signal().is_some() {
            kills += 1;
        } else {
            // It finished first. Start over, with the old grids in place.
            assert!(status.success() && grids.len() == expected.len());
            std::fs::remove_dir_all(desk.path("out/work")).unwrap();
            longest = longest.mul_f64(0.9);
        }
    }
    assert!(!desk.succeeds(RUN).contains("damaged"));
    assert!(desk.files("out", "grid") == expected);
}

#[test]
fn a_signal_saves_the_work_and_ends_the_run() {
    for signal in ["TERM", "INT"] {
        // Days of work, so that only the signal can end it.
        let desk = Desk::new(&SMALL.replace("50000", "1e12"));
        let child = desk.command(RUN).stderr(Stdio::piped()).spawn().unwrap();
        while desk.files("out/work", "work").is_empty() {
            std::thread::sleep(Duration::from_millis(5));
        }
        let before = desk.files("out/work", "work").len();
        finish(Command::new("sh").args(["-c", &format!("kill -{signal} {}", child.id())]), 0);
        let output = child.wait_with_output().unwrap();
        assert_eq!(output.status.code(), Some(1));
        assert_says(&String::from_utf8_lossy(&output.stderr), &["signal", "saved", "resumes"]);
        // The blocks that were under way are saved too.
        assert!(desk.files("out/work", "work").len() > before);
    }
}

#[test]
fn a_failed_write_is_reported_and_leaves_the_old_grids_whole() {
    let desk = Desk::new(SMALL);
    // A limit of a kilobyte or two on the size of a file fails a write as a full disk does.
    let on_a_full_disk = || {
        let script = format!("trap '' XFSZ; ulimit -f 2; exec \"$0\" {RUN}");
        finish(Command::new("sh").args(["-c", &script, PROGRAM]).current_dir(desk.path("")), 1)
    };
    for name in EXPECTED.keys() {
        desk.write(&format!("out/{name}"), "an old grid");
    }
    let old = desk.files("out", "grid");
    assert_says(&on_a_full_disk(), &["cannot write", ".work", "resumes"]);
    assert_eq!(std::fs::read_dir(desk.path("out/work")).unwrap().count(), 0);

    desk.succeeds(&format!("{RUN} --shard 0/1"));
    assert_says(&on_a_full_disk(), &["cannot write", ".grid"]);
    assert!(desk.files("out", "grid") == old);
    assert_eq!(std::fs::read_dir(desk.path("out")).unwrap().count(), old.len() + 1);

    desk.succeeds(RUN);
    assert!(desk.files("out", "grid") == *EXPECTED);
}
