//! A simple regression of 20 units beside R's `survreg.fit`:
//! `cargo bench -p weibull-inference --bench regression`. It needs `Rscript` and R's `survival`.

use std::hint::black_box;
use std::process::Command;
use std::time::Instant;
use weibull_inference::regression::{Covariate, Regression, Transform, Value};
use weibull_inference::{Confidence, Effort, Error, Observation, Questions, Side};

const REPLICATES: u64 = 100_000;

/// Five levels of four units, as in Scholz's notes, and a level for each unit.
const LEVELS: [u32; 2] = [5, 20];

fn fit(levels: u32) -> Result<Regression, Error> {
    // Any times will do, since the simulation depends on the design alone.
    let rows: Vec<_> = (1..=20).map(|i| (Observation::Failed(f64::from(i * 7 % 23)), 1)).collect();
    let x = (0..20).map(|i| f64::from(i % levels)).collect();
    let covariates = vec![Covariate::numeric("x", x, Transform::Linear)];
    Regression::new(&rows, covariates, Effort::new().replicates(REPLICATES)?)
}

/// The least of several timings on `threads`, for other programs only ever add time.
fn seconds<T>(threads: usize, work: impl Fn() -> Result<T, Error> + Sync) -> f64 {
    let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().expect("threads start");
    let once = |_| {
        let start = Instant::now();
        pool.install(|| drop(black_box(work().expect("the data can be fitted"))));
        start.elapsed().as_secs_f64()
    };
    (0..20).map(once).fold(f64::INFINITY, f64::min)
}

fn survreg_rate(levels: u32) -> Option<f64> {
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/benches/survreg_fit.R");
    let output = Command::new("Rscript").arg(script).arg(levels.to_string()).output().ok()?;
    String::from_utf8(output.stdout).ok()?.trim().parse().ok()
}

fn main() -> Result<(), Error> {
    let questions = Questions::new(Confidence::new(0.95, Side::Two)?);
    for levels in LEVELS {
        println!("20 units at {levels} levels, {REPLICATES} replicates");
        let whole = seconds(2, || fit(levels)?.report(&questions, &[vec![Value::Number(0.0)]]));
        println!("  bounds and tests of fit, two threads: {whole:.3} s");
        let ours = REPLICATES as f64 / seconds(1, || fit(levels));
        println!("  samples drawn and fitted a second, one thread: {ours:.0}");
        match survreg_rate(levels) {
            Some(theirs) => println!("  survreg.fit: {theirs:.0}, a ratio of {:.0}", ours / theirs),
            None => println!("  survreg.fit: not measured, as Rscript with survival did not run"),
        }
    }
    Ok(())
}
