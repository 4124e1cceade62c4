//! The Rust side of `array_lookup.py`. Reads queries of four doubles (n, r, p, level) from
//! standard input, and prints the seconds of the best of five passes and the last value.

use std::io::Read;
use std::time::Instant;
use weibull_lookup::{Design, Factor};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut bytes = Vec::new();
    std::io::stdin().read_to_end(&mut bytes)?;
    let numbers: Vec<f64> = bytes.as_chunks().0.iter().map(|&b| f64::from_ne_bytes(b)).collect();
    let (mut best, mut last) = (f64::INFINITY, f64::NAN);
    for _ in 0..5 {
        let start = Instant::now();
        let mut factors: Vec<Factor> = Vec::with_capacity(numbers.len() / 4);
        for &[n, r, p, level] in numbers.as_chunks().0 {
            factors.push(Design::new(n as u64, r as u64)?.tolerance(p, level)?);
        }
        best = best.min(start.elapsed().as_secs_f64());
        last = std::hint::black_box(factors).last().ok_or("no queries")?.value;
    }
    println!("{best} {last}");
    Ok(())
}
