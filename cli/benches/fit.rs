//! The time and memory of `weibull fit` as a whole process: `cargo bench -p weibull-cli --bench fit`.

use std::fmt::Write;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

/// A row of a file, from a lifetime and a censoring time.
type Row = fn(f64, f64) -> String;

const KINDS: [(&str, Row); 4] = [
    ("complete", |time, _| format!("{time:.6},F")),
    ("right-censored", |time, end| {
        format!("{:.6},{}", time.min(end), if time < end { 'F' } else { 'S' })
    }),
    ("non-detects", |time, end| {
        format!("{}{:.6},F", if time < end { "<" } else { "" }, time.max(end))
    }),
    ("type II", |time, _| {
        format!("{:.6},{}", time.min(1000.0), if time < 1000.0 { 'F' } else { 'S' })
    }),
];

/// Weibull times with shape 2 and scale 1000, from evenly spread sequences.
fn write_sample(path: &Path, rows: u32, row: Row) {
    let time = |turns: f64| 1000.0 * (-turns.fract().ln()).sqrt();
    // A failure at 1000 makes the survivors at that time a type II sample.
    let mut text = String::from("time,status\n1000,F\n");
    for i in (1..rows).map(f64::from) {
        writeln!(text, "{}", row(time(i * 0.618_033_988_749_895), time(i * 2_f64.sqrt()))).unwrap();
    }
    std::fs::write(path, text).unwrap();
}

/// The peak memory of a running process in MB, on Linux.
fn peak_memory(id: u32) -> Option<f64> {
    let status = std::fs::read_to_string(format!("/proc/{id}/status")).ok()?;
    let line = status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?;
    Some(line.trim().strip_suffix(" kB")?.parse::<f64>().ok()? * 1.024e-3)
}

/// The milliseconds of one run and, if it is `watched`, its peak memory.
fn run(path: &Path, method: &str, watched: bool) -> (f64, Option<f64>) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_weibull"));
    command
        .arg("fit")
        .arg(path)
        .args(["--method", method])
        .stdout(Stdio::null())
        .stderr(Stdio::null());
    let (start, mut memory) = (Instant::now(), None);
    let mut child = command.spawn().unwrap();
    while watched && child.try_wait().unwrap().is_none() {
        memory = peak_memory(child.id()).or(memory);
        std::thread::sleep(Duration::from_millis(1));
    }
    assert!(child.wait().unwrap().success());
    (1e3 * start.elapsed().as_secs_f64(), memory)
}

fn main() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("sample.csv");
    println!(
        "| Data | Method | 30 rows | 100,000 rows | 1,000,000 rows | Its memory |\n|---|---|--:|--:|--:|--:|"
    );
    for (kind, row) in KINDS {
        let methods: &[&str] = match kind {
            "complete" | "type II" => &["pivotal", "conditional"],
            _ => &["conditional"],
        };
        for method in methods {
            print!("| {kind} | {method} |");
            for (rows, repeats) in [(30, 21), (100_000, 5), (1_000_000, 3)] {
                write_sample(&path, rows, row);
                let mut times: Vec<f64> =
                    (0..repeats).map(|_| run(&path, method, false).0).collect();
                times.sort_by(f64::total_cmp);
                print!(" {:.1} ms |", times[repeats / 2]);
            }
            println!(
                " {} |",
                run(&path, method, true).1.map_or("-".into(), |mb| format!("{mb:.0} MB"))
            );
        }
    }
}
